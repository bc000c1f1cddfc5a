// Where a dragged window lands.
import { captureArrangement, restoreArrangement } from "../history/history.ts";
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
import { outlineOf, type Placement, type Strip, tabBox, tabIndexAt } from "../plan/placement.ts";
import { type Desktop, type Drag, EDGE, type Output, type Window } from "../state/desktop.ts";
import { pointerOf } from "../state/seat.ts";
import { isInView } from "../state/visibility.ts";
import { cellOf, cellsOn } from "../tiling/cells.ts";
import {
  groupOf,
  isStack,
  joinGroup,
  placeOf,
  standBeside,
  swapWindows,
} from "../tiling/groups.ts";
import { axisOf, isFar } from "../tiling/splits.ts";
import { followFocus } from "../tiling/tiling.ts";
import { layoutOf } from "../tiling/views.ts";
import { barTagAt, outputAt } from "./outputs.ts";
import { moveToOutput } from "./windows.ts";

/** The share of a tile, on each side, that counts as its edge. */
const EDGE_ZONE = 0.25;

/** What letting go would do. */
export interface Drop {
  /** What the hint covers. */
  box: Rect;
  land(): void;
}

/** A way to put a window among the tiles of the view that it has joined. */
type Landing = (desktop: Desktop, window: Window, target: Window) => void;

function bringInto(desktop: Desktop, window: Window, output: Output): void {
  if (window.output !== output || !isInView(window)) {
    moveToOutput(desktop, window, output, output.tags);
  }
  window.maximized = false;
}

/** The cells that the window and its target would have, tried on copies. */
function rehearse(
  desktop: Desktop,
  output: Output,
  window: Window,
  target: Window,
  landing: Landing,
): [Rect, Rect] {
  const place = { ...output, views: new Map(output.views) };
  const copies = new Map(
    desktop.windows.filter((each) =>
      each === window || (each.output === output && isInView(each) && !each.floating)
    )
      .map((each) => [each, { ...each, parent: null, output: place, tags: output.tags }]),
  );
  const trial = { ...desktop, windows: [...copies.values()], seats: [] };
  const [own, other] = [copies.get(window)!, copies.get(target)!];
  landing(trial, own, other);
  own.focusedAt = Infinity;
  if (layoutOf(trial, place) === "scroller") followFocus(trial, place);
  const cells = cellsOn(trial, place);
  return [cellOf(cells, own)!.rect, cellOf(cells, other)!.rect];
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
  const beside = (isAfter: boolean): Landing => (...args) => standBeside(...args, isAfter);
  const stacking: Landing = (...args) => joinGroup(...args, isAfter, true);
  const others = groupOf(desktop, target).filter((each) => each !== window);
  const ways = axis === "y" && isStack(groupOf(desktop, target))
    ? [stacking]
    : [beside(isAfter), beside(!isAfter), ...axis === "y" && others.length === 1 ? [stacking] : []];
  const tried = ways.map((way) =>
    [way, ...rehearse(desktop, output, window, target, way)] as const
  );
  const across = otherAxis(axis);
  const isAlongside = (a: Rect, b: Rect): boolean =>
    a[across] < b[across] + lengthAlong(b, across) &&
    b[across] < a[across] + lengthAlong(a, across);
  // A layout may move the target far away to make room. A scroller's strip moves as a whole.
  const aimedAt = layoutOf(desktop, output) === "scroller" ? null : outlineOf(under);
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
  return {
    box: intersection(box, output.box),
    land() {
      bringInto(desktop, window, output);
      landing(desktop, window, target);
    },
  };
}

function dropOnStrip(
  desktop: Desktop,
  output: Output,
  window: Window,
  strip: Strip,
  x: number,
): Drop | null {
  const index = tabIndexAt(strip, x);
  const [target, own, box] = [strip.tabs[index]!, strip.tabs.indexOf(window), tabBox(strip, index)];
  if (target === window) return null;
  const isAfter = own >= 0 ? own < index : x >= centerOf(box).x;
  const isPile = strip.tabs.some((each) =>
    each !== target && (each.group === 0 || each.group !== target.group)
  );
  return {
    box: own >= 0 ? box : band(box, "x", isAfter ? box.width >> 1 : 0, Math.ceil(box.width / 2)),
    land() {
      bringInto(desktop, window, output);
      // A pile's tabs are the layout's doing, and bind nobody once the layout changes.
      if (isPile && groupOf(desktop, target).length === 1) {
        standBeside(desktop, window, target, isAfter);
      } else joinGroup(desktop, window, target, isAfter, false);
    },
  };
}

/** Two tiles exchange places, and with them outputs and tags if they are in different views. */
export function exchange(desktop: Desktop, a: Window, b: Window): void {
  const [{ output, tags }, places] = [a, [placeOf(a), placeOf(b)]];
  if (output !== b.output || !isInView(a)) {
    moveToOutput(desktop, a, b.output!, b.output!.tags);
    moveToOutput(desktop, b, output!, tags);
  }
  // Moving has taken each out of its group, where the other is to take its place.
  swapWindows(desktop, Object.assign(a, places[0]), Object.assign(b, places[1]));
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
    if (under.strip && containsPoint(under.strip.box, point)) {
      return dropOnStrip(desktop, output, window, under.strip, point.x);
    }
    const rect = outlineOf(under);
    if (edgeAt(rect, point) !== 0) return dropBeside(desktop, output, window, under, point);
    if (under.strip?.tabs.includes(window)) return null;
    return { box: intersection(rect, output.box), land: () => exchange(desktop, window, target) };
  }
  if (window.output === output && isInView(window)) return null;
  return {
    box: rehearse(desktop, output, window, window, () => {})[0],
    land: () => bringInto(desktop, window, output),
  };
}

function dropOnBar(desktop: Desktop, output: Output, drag: Drag, point: Point): Drop | undefined {
  const { window, isOfTile, before } = drag;
  const tag = barTagAt(output, point);
  return tag && {
    box: tag.box,
    land() {
      // A float was only taken to the bar to be sent on.
      if (!isOfTile) restoreArrangement(desktop, captureArrangement(desktop), before, 0);
      moveToOutput(desktop, window, output, tag.tags);
    },
  };
}

/** Null where letting go changes nothing more. */
export function dropOf(desktop: Desktop, drag: Drag): Drop | null {
  const point = pointerOf(drag);
  const output = outputAt(desktop, point);
  if (!output || !drag.isUnderWay || drag.edges !== 0) return null;
  return dropOnBar(desktop, output, drag, point) ??
    (drag.isOfTile ? dropAmongTiles(desktop, output, drag.window, point) : null);
}
