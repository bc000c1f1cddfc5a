// Where a dragged window lands.
import { axisOf, EDGE, isFar } from "../layouts/edges.ts";
import {
  band,
  centerOf,
  clamp,
  containsPoint,
  intersection,
  lengthAlong,
  otherAxis,
  type Point,
  type Rect,
} from "../layouts/geometry.ts";
import { tileAt } from "../plan/handles.ts";
import { outlineOf, tabBox, tabIndexAt } from "../plan/placement.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { barTagAt, outputAt, workspacesOf } from "../state/outputs.ts";
import type { Placement, TitleBar } from "../state/plan.ts";
import { type Drag, pointerOf } from "../state/seat.ts";
import { type Forest, keepWindows } from "../state/tiles.ts";
import { isInView, isTileInView, mostRecentlyFocused } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { cellOf, cellsOf } from "../tiling/cells.ts";
import { groupMatesOf, joinGroup, shownGroupOf, standBeside } from "../tiling/groups.ts";
import { stateToReveal, tilingOf } from "../tiling/tiling.ts";
import { layoutOf } from "../tiling/views.ts";
import { exchange, moveTo } from "./relocate.ts";

/** The share of a tile, on each side, that counts as its edge. */
const EDGE_ZONE = 0.25;

/** What letting go would do. */
export interface Drop {
  /** What the hint covers. */
  box: Rect;
  /** The window was only taken there to be sent on. */
  isOnBar?: true;
  land(): void;
}

/** A way to put the dragged window among some tiles. */
type Landing = (tiles: Forest<Window>) => Forest<Window>;

function land(desktop: Desktop, window: Window, output: Output, landing: Landing): void {
  if (window.output !== output || !isInView(window)) moveTo(desktop, [window], output.shown);
  updateWindow(desktop, window, { maximized: false });
  desktop.tiles = landing(desktop.tiles);
}

/** The cells that the window and its target would have, tried on a copy of the forest. */
function tryLanding(
  desktop: Desktop,
  output: Output,
  window: Window,
  target: Window,
  landing: Landing,
): [Rect, Rect] {
  const isThere = (each: Window): boolean =>
    each === window || (each.output === output && isTileInView(each));
  const tiling = tilingOf(desktop, output, landing(keepWindows(desktop.tiles, isThere)));
  Object.assign(tiling.parameters, stateToReveal(tiling, window));
  const cells = cellsOf(
    desktop,
    tiling,
    (all) => all.includes(window) ? window : mostRecentlyFocused(all)!,
  );
  return [cellOf(cells, window)!.rect, cellOf(cells, target)!.rect];
}

function edgeAt(rect: Rect, { x, y }: Point): number {
  const [across, down] = [(x - rect.x) / rect.width, (y - rect.y) / rect.height];
  const shares = [[across, EDGE.left], [1 - across, EDGE.right], [down, EDGE.top], [
    1 - down,
    EDGE.bottom,
  ]] as const;
  const [share, edge] = shares.reduce((a, b) => b[0] < a[0] ? b : a);
  return share < EDGE_ZONE ? edge : 0;
}

/** Of the ways to put a window at an edge of another, the first that leads there, or the nearest. */
function dropBeside(
  desktop: Desktop,
  output: Output,
  window: Window,
  under: Placement,
  point: Point,
): Drop {
  const [target, edge] = [under.window, edgeAt(outlineOf(under), point)];
  const [axis, isAfter] = [axisOf(edge), isFar(edge)];
  const beside = (isAfter: boolean): Landing => (tiles) =>
    standBeside(tiles, window, target, isAfter);
  const fresh = { id: ++desktop.counter, kind: "column" } as const;
  const stacking: Landing = (tiles) => joinGroup(tiles, window, target, isAfter, fresh);
  const others = groupMatesOf(desktop, target).filter((each) => each !== window);
  const ways = axis === "y" && shownGroupOf(desktop, target)?.kind === "column"
    ? [stacking]
    : [beside(isAfter), beside(!isAfter), ...axis === "y" && others.length === 1 ? [stacking] : []];
  const tried = ways.map((way) =>
    [way, ...tryLanding(desktop, output, window, target, way)] as const
  );
  const across = otherAxis(axis);
  const isAlongside = (a: Rect, b: Rect): boolean =>
    a[across] < b[across] + lengthAlong(b, across) &&
    b[across] < a[across] + lengthAlong(a, across);
  // A layout may move the target far away to make room. Tiles that scroll move as a whole.
  const aimedAt = layoutOf(desktop, output).scrolling ? null : outlineOf(under);
  const away = (box: Rect): number =>
    Math.hypot(
      point.x - clamp(point.x, box.x, box.x + box.width),
      point.y - clamp(point.y, box.y, box.y + box.height),
    );
  const [landing, box] =
    tried.find(([, own, other]) =>
      isAlongside(own, other) && isAlongside(own, aimedAt ?? other) &&
      Math.sign(own[axis] - other[axis]) === (isAfter ? 1 : -1)
    ) ?? tried.reduce((best, each) => away(each[1]) < away(best[1]) ? each : best);
  return { box: intersection(box, output.box), land: () => land(desktop, window, output, landing) };
}

function dropOnTitleBar(
  desktop: Desktop,
  output: Output,
  window: Window,
  titleBar: TitleBar,
  x: number,
): Drop | null {
  const index = tabIndexAt(titleBar, x);
  const [target, own, box] = [
    titleBar.tabs[index]!,
    titleBar.tabs.indexOf(window),
    tabBox(titleBar, index),
  ];
  if (target === window) return null;
  const isAfter = own >= 0 ? own < index : x >= centerOf(box).x;
  // A pile's tabs are the layout's doing, and bind nobody once the layout changes.
  const isPile = titleBar.tabs.length > 1 && !shownGroupOf(desktop, target);
  const landing: Landing = (tiles) =>
    isPile
      ? standBeside(tiles, window, target, isAfter)
      : joinGroup(tiles, window, target, isAfter, { id: ++desktop.counter, kind: "tabs" });
  return {
    box: own >= 0 ? box : band(box, "x", isAfter ? box.width >> 1 : 0, Math.ceil(box.width / 2)),
    land: () => land(desktop, window, output, landing),
  };
}

function dropAmongTiles(
  desktop: Desktop,
  output: Output,
  window: Window,
  point: Point,
): Drop | null {
  const under = tileAt(desktop, point);
  if (under && under.window.fullscreen !== "output" && !under.window.maximized) {
    const target = under.window;
    if (under.titleBar && containsPoint(under.titleBar.box, point)) {
      return dropOnTitleBar(desktop, output, window, under.titleBar, point.x);
    }
    const rect = outlineOf(under);
    if (edgeAt(rect, point) !== 0) return dropBeside(desktop, output, window, under, point);
    if (under.titleBar?.tabs.includes(window)) return null;
    return { box: intersection(rect, output.box), land: () => exchange(desktop, window, target) };
  }
  if (window.output === output && isInView(window)) return null;
  return {
    box: tryLanding(desktop, output, window, window, (tiles) => tiles)[0],
    land: () => land(desktop, window, output, (tiles) => tiles),
  };
}

function dropOnBar(
  desktop: Desktop,
  output: Output,
  window: Window,
  point: Point,
): Drop | undefined {
  const tag = barTagAt(output, point);
  return tag && {
    box: tag.box,
    isOnBar: true,
    land: () => moveTo(desktop, [window], workspacesOf(desktop, output.name, tag.tags)),
  };
}

/** Null where letting go changes nothing more. */
export function dropOf(desktop: Desktop, drag: Drag): Drop | null {
  const point = pointerOf(drag);
  const output = outputAt(desktop, point);
  if (!output || !drag.isUnderWay || drag.edges !== 0) return null;
  return dropOnBar(desktop, output, drag.window, point) ??
    (drag.isOfTile ? dropAmongTiles(desktop, output, drag.window, point) : null);
}
