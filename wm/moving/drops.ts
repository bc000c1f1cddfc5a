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
  overlaps,
  type Point,
  type Rect,
} from "../layouts/geometry.ts";
import { tileAt } from "../plan/handles.ts";
import { outlineOf, tabBox, tabIndexAt } from "../plan/placement.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { barTagAt, outputAt, workspacesOf } from "../state/outputs.ts";
import type { Placement, TitleBar } from "../state/plan.ts";
import { type Drag, pointerOf } from "../state/seat.ts";
import {
  type Forest,
  holds,
  keepWindows,
  pathTo,
  UNSIZED,
  windowsOf,
  withSizeOf,
} from "../state/tiles.ts";
import { isInView, isTileInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { moveBeside, pairUp, shownGroupOf, standBeside } from "../tiling/groups.ts";
import { boxesAlong } from "../tiling/splits.ts";
import { stateToReveal, tilingArea, tilingOf } from "../tiling/tiling.ts";
import { splitOf } from "../tiling/tree.ts";
import { applyViewTree, isRoot, ROOT, rootKindOf, viewTreeOf } from "../tiling/view_tree.ts";
import { layoutOf } from "../tiling/views.ts";
import { exchange, moveTo, sendTo } from "./relocate.ts";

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

/** A way to put the dragged tile into a view's tree. */
type Landing = (tree: Forest<Window>) => Forest<Window>;

/** An output's tree with the dragged tile in it, at its place in the order. */
function treeWith(desktop: Desktop, output: Output, { tile }: Drag): Forest<Window> {
  const tiles = keepWindows(
    desktop.tiles,
    (each) => holds(tile, each) || (each.output === output && isTileInView(each)),
  );
  const kind = rootKindOf(desktop, output);
  return kind ? [splitOf(ROOT, kind, tiles)] : tiles;
}

function land(desktop: Desktop, drag: Drag, output: Output, landing: Landing): void {
  const { window, tile } = drag;
  if (window.output !== output || !isInView(window)) {
    moveTo(desktop, windowsOf([tile]), output.shown);
  }
  updateWindow(desktop, window, { maximized: false });
  applyViewTree(desktop, output, landing(viewTreeOf(desktop, output)));
}

/** The boxes that the dragged tile and a target would have, tried on a copy of the forest. */
function tryLanding(
  desktop: Desktop,
  output: Output,
  drag: Drag,
  target: Window,
  landing: Landing,
): [Rect, Rect] {
  const [{ window, tile }, tree] = [drag, landing(treeWith(desktop, output, drag))];
  const tiling = tilingOf(desktop, output, isRoot(tree[0]) ? tree[0].children : tree);
  Object.assign(tiling.parameters, stateToReveal(tiling, window));
  const own = boxesAlong(desktop, tiling, window).find((each) =>
    each.tile.kind === "window" || (tile.kind !== "window" && each.tile.id === tile.id)
  )!;
  return [own.box, boxesAlong(desktop, tiling, target).at(-1)!.box];
}

function edgeAt(rect: Rect, { x, y }: Point, zone: number): number {
  const [across, down] = [(x - rect.x) / rect.width, (y - rect.y) / rect.height];
  const shares = [[across, EDGE.left], [1 - across, EDGE.right], [down, EDGE.top], [
    1 - down,
    EDGE.bottom,
  ]] as const;
  const [share, edge] = shares.reduce((a, b) => b[0] < a[0] ? b : a);
  return share < zone ? edge : 0;
}

/** At an edge of another tile: in a place that the layout has there, or else by splitting that tile. */
function dropBeside(
  desktop: Desktop,
  output: Output,
  drag: Drag,
  under: Placement,
  edge: number,
): Drop {
  const [{ tile }, target, layout] = [drag, under.window, layoutOf(desktop, output)];
  const [axis, isAfter, id] = [axisOf(edge), isFar(edge), ++desktop.counter];
  const kind = axis === "x" ? "row" : "column";
  const splitting: Landing = (tree) => {
    const path = pathTo(tree, target);
    // Tabs are split as a whole.
    const level = path.findLastIndex((_, at) =>
      at === 0 || path[at - 1]!.kind !== "tabs" || isRoot(path[at - 1])
    );
    if (path[level - 1]?.kind === kind) {
      return moveBeside(tree, withSizeOf(tile, UNSIZED), path[level]!, isAfter);
    }
    return pairUp(tree, tile, path[level]!, isAfter, { id, kind, isSplit: !layout.scrolling });
  };
  const beside = (isAfter: boolean): Landing => (tree) => standBeside(tree, tile, target, isAfter);
  const across = otherAxis(axis);
  const isAlongside = (a: Rect, b: Rect): boolean =>
    a[across] < b[across] + lengthAlong(b, across) &&
    b[across] < a[across] + lengthAlong(a, across);
  // A layout may move the target far away to make room. Tiles that scroll move as a whole.
  const leadsThere = (way: Landing): boolean => {
    const [own, other] = tryLanding(desktop, output, drag, target, way);
    return isAlongside(own, other) && (!!layout.scrolling || isAlongside(own, outlineOf(under))) &&
      Math.sign(own[axis] - other[axis]) === (isAfter ? 1 : -1);
  };
  const group = shownGroupOf(desktop, target);
  const isInSplit = layout.rootKind || group?.isSplit || group?.kind === kind;
  const places = isInSplit ? [] : [beside(isAfter), beside(!isAfter)];
  // A split whose tile the layout would move away is no better than a place near the pointer.
  const staysNear = (way: Landing): boolean =>
    !!layout.scrolling ||
    overlaps(tryLanding(desktop, output, drag, target, way)[0], outlineOf(under));
  const landing = places.find(leadsThere) ?? [splitting, ...places].find(staysNear) ?? splitting;
  const [box] = tryLanding(desktop, output, drag, target, landing);
  return { box: intersection(box, output.box), land: () => land(desktop, drag, output, landing) };
}

function dropOnTitleBar(
  desktop: Desktop,
  output: Output,
  drag: Drag,
  titleBar: TitleBar,
  x: number,
): Drop | null {
  const { window, tile } = drag;
  const index = tabIndexAt(titleBar, x);
  const [target, own, box] = [
    titleBar.tabs[index]!,
    titleBar.tabs.indexOf(window),
    tabBox(titleBar, index),
  ];
  if (holds(tile, target)) return null;
  const isAfter = own >= 0 ? own < index : x >= centerOf(box).x;
  // A pile's tabs are the layout's doing, and bind nobody once the layout changes.
  const isPile = titleBar.tabs.length > 1 && !shownGroupOf(desktop, target);
  const group = { id: ++desktop.counter, kind: "tabs", isSplit: false } as const;
  const landing: Landing = (tree) => {
    const path = pathTo(tree, target);
    const tabs = path.findLastIndex(({ kind }) => kind === "tabs");
    if (tabs >= 0) return moveBeside(tree, withSizeOf(tile, UNSIZED), path[tabs + 1]!, isAfter);
    return isPile
      ? standBeside(tree, tile, target, isAfter)
      : pairUp(tree, tile, path.at(-1)!, isAfter, group);
  };
  return {
    box: own >= 0 ? box : band(box, "x", isAfter ? box.width >> 1 : 0, Math.ceil(box.width / 2)),
    land: () => land(desktop, drag, output, landing),
  };
}

function dropAmongTiles(desktop: Desktop, output: Output, drag: Drag, pointer: Point): Drop | null {
  // At the screen's side, where a drag scrolls, the pointer counts as on the outermost tile.
  const area = tilingArea(desktop, output);
  const point = { x: clamp(pointer.x, area.x, area.x + area.width - 1), y: pointer.y };
  const [{ window, tile }, under] = [drag, tileAt(desktop, point)];
  if (under && under.window.fullscreen !== "output" && !under.window.maximized) {
    const bar = desktop.plan.tiles.find(({ titleBar }) =>
      titleBar && containsPoint(titleBar.box, point)
    )?.titleBar;
    if (bar) return dropOnTitleBar(desktop, output, drag, bar, point.x);
    if (holds(tile, under.window)) return null;
    const rect = outlineOf(under);
    // A group takes no single window's place, so all of a tile is an edge for it.
    const edge = edgeAt(rect, point, tile.kind === "window" ? EDGE_ZONE : 1);
    if (edge !== 0) return dropBeside(desktop, output, drag, under, edge);
    if (under.titleBar?.tabs.includes(window)) return null;
    return {
      box: intersection(rect, output.box),
      land: () => exchange(desktop, window, under.window),
    };
  }
  if (window.output === output && isInView(window)) return null;
  return {
    box: tryLanding(desktop, output, drag, window, (tree) => tree)[0],
    land: () => land(desktop, drag, output, (tree) => tree),
  };
}

function dropOnBar(
  desktop: Desktop,
  output: Output,
  { tile }: Drag,
  point: Point,
): Drop | undefined {
  const tag = barTagAt(output, point);
  return tag && {
    box: tag.box,
    isOnBar: true,
    land: () => sendTo(desktop, windowsOf([tile]), workspacesOf(desktop, output.name, tag.tags)),
  };
}

/** Null where letting go changes nothing more. */
export function dropOf(desktop: Desktop, drag: Drag): Drop | null {
  const point = pointerOf(drag);
  const output = outputAt(desktop, point);
  if (!output || !drag.isUnderWay || drag.edges !== 0) return null;
  return dropOnBar(desktop, output, drag, point) ??
    (drag.isOfTile ? dropAmongTiles(desktop, output, drag, point) : null);
}
