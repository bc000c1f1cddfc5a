import { rememberFloat } from "../floating/float_memory.ts";
import {
  dropFloat,
  floatArea,
  floatRect,
  floatsFreely,
  resizedTo,
  setFloatRect,
} from "../floating/floats.ts";
import { focusAndRaise } from "../focus/focus.ts";
import { captureArrangement, restoreArrangement } from "../history/arrangement.ts";
import { recordStep } from "../history/history.ts";
import { EDGE, positionOf } from "../layouts/edges.ts";
import { centerOf, type Point, type Rect } from "../layouts/geometry.ts";
import { dropOf } from "../moving/drops.ts";
import { relocate, setTags } from "../moving/relocate.ts";
import { outlineOf } from "../plan/placement.ts";
import { planDesktop } from "../plan/plan.ts";
import { settle } from "../settle.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { outputAt } from "../state/outputs.ts";
import { placementOf } from "../state/plan.ts";
import { type Drag, isCarried, pointerOf, type Seat } from "../state/seat.ts";
import { holds } from "../state/tiles.ts";
import { isInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { cellOf, cellsOn } from "../tiling/cells.ts";
import { leafIn } from "../tiling/groups.ts";
import { selectedPath } from "../tiling/selection.ts";
import { movableEdge, moveSplit, splitAt } from "../tiling/splits.ts";
import { tilingOf } from "../tiling/tiling.ts";
import { isRoot } from "../tiling/view_tree.ts";
import { adjustView } from "../tiling/views.ts";
import { windowClicked } from "./hover.ts";

/** The pixels after which a press is a drag. Tearing a window from its place takes a firmer pull. */
const [THRESHOLD, TEARING_THRESHOLD] = [3, 16];

const AXES = [EDGE.left | EDGE.right, EDGE.top | EDGE.bottom];

function nearestEdges(box: Rect, { x, y }: Point): number {
  const center = centerOf(box);
  return (x < center.x ? EDGE.left : EDGE.right) | (y < center.y ? EDGE.top : EDGE.bottom);
}

/** Of a tile's edges, those that are splits. With `mayFlip`, the opposite one stands in. */
function splitEdges(desktop: Desktop, window: Window, edges: number, mayFlip: boolean): number {
  return AXES.map((axis) => edges & axis).filter((edge) => edge !== 0).reduce((all, edge) => {
    const movable = movableEdge(desktop, window, edge) ?? 0;
    return all | (mayFlip ? movable : movable & edge);
  }, 0);
}

/** A button has gone down to move (no edges) or resize a window. `keepsTile` overrides the config. */
export function startDrag(
  desktop: Desktop,
  seat: Seat,
  window: Window,
  wanted: number | "nearest",
  keepsTile: boolean = desktop.settings.tile_drag === "arrange",
): void {
  const isTaken = desktop.seats.some((each) => each.drag?.window === window);
  if (isTaken || seat.drag || seat.picker || desktop.locked || window.fullscreen === "output") {
    return;
  }
  const selected = seat.focus && selectedPath(desktop, seat, seat.focus).at(-1);
  const group =
    selected?.kind !== "window" && selected && !isRoot(selected) && holds(selected, window)
      ? selected
      : null;
  windowClicked(desktop, seat, window);
  const placement = placementOf(planDesktop(desktop), window);
  if (!placement || placement.box.width === 0) return;
  const startPointer = seat.pointer ?? centerOf(placement.box);
  const isOfTile = keepsTile && !window.floating;
  let edges = wanted === "nearest" ? nearestEdges(placement.box, startPointer) : wanted;
  if (isOfTile) edges = splitEdges(desktop, window, edges, wanted === "nearest");
  if (wanted !== 0 && edges === 0) return;
  seat.operation = {
    kind: "drag",
    chord: seat.chord,
    window,
    tile: isOfTile && edges === 0 && group
      ? { ...group, weight: 1 }
      : leafIn(desktop.tiles, window),
    edges,
    isOfTile,
    isUnderWay: false,
    startBox: placement.box,
    startCell: outlineOf(placement),
    startPointer,
    delta: { x: 0, y: 0 },
    hint: null,
    before: captureArrangement(desktop),
  };
}

/** A tile that is not to stay tiled becomes a float where it stands. */
function getUnderWay(desktop: Desktop, drag: Drag): void {
  const { window, delta, edges, isOfTile, startBox } = drag;
  const tears = isOfTile ? edges === 0 : !floatsFreely(window);
  if (Math.hypot(delta.x, delta.y) < (tears ? TEARING_THRESHOLD : THRESHOLD)) return;
  drag.isUnderWay = true;
  window.opening = null;
  if (isOfTile) return;
  const wasTile = !window.floating;
  updateWindow(desktop, window, { floating: true, maximized: false, raisedAt: ++desktop.counter });
  setFloatRect(window, window.output!, startBox);
  if (wasTile) rememberFloat(desktop, window, true);
}

function resizeFloat(desktop: Desktop, { window, edges, startBox, delta }: Drag): void {
  // The top edge cannot pass the bar, and what it cannot do the bottom edge must not do for it.
  const headroom = Math.max(0, startBox.y - floatArea(desktop, window.output!, window).y);
  const down = edges & EDGE.top ? Math.max(delta.y, -headroom) : delta.y;
  const sign = (near: number, far: number): number => edges & near ? -1 : edges & far ? 1 : 0;
  const { width, height } = resizedTo(
    window,
    startBox.width + sign(EDGE.left, EDGE.right) * delta.x,
    startBox.height + sign(EDGE.top, EDGE.bottom) * down,
  );
  const x = startBox.x + (edges & EDGE.left ? startBox.width - width : 0);
  const y = startBox.y + (edges & EDGE.top ? startBox.height - height : 0);
  setFloatRect(window, window.output!, { x, y, width, height });
}

function moveFloat(desktop: Desktop, seat: Seat, drag: Drag): void {
  const { window, startBox, delta } = drag;
  const under = outputAt(desktop, pointerOf(drag));
  if (under && under !== window.output) {
    relocate(desktop, [window], { workspaces: under.shown });
    focusAndRaise(desktop, seat, window);
  }
  const { width, height } = window.floatBox!;
  const box = { x: startBox.x + delta.x, y: startBox.y + delta.y, width, height };
  setFloatRect(window, window.output!, box);
}

function resizeTile(desktop: Desktop, { window, edges, startCell, delta }: Drag): void {
  for (const edge of AXES.map((axis) => edges & axis)) {
    const split = edge === 0 ? undefined : splitAt(desktop, window, edge);
    if (!split) continue;
    const now = positionOf(cellOf(cellsOn(desktop, window.output!), window)!.rect, edge);
    moveSplit(
      desktop,
      window.output!,
      split,
      positionOf(startCell, edge) + delta[split.axis] - now,
    );
  }
}

/** `delta` counts from the start of the drag. */
export function continueDrag(desktop: Desktop, seat: Seat, delta: Point): void {
  const { drag } = seat;
  if (!drag || (drag.delta.x === delta.x && drag.delta.y === delta.y)) return;
  drag.delta = delta;
  if (!drag.isUnderWay) getUnderWay(desktop, drag);
  if (!drag.isUnderWay) return;
  if (drag.isOfTile) return drag.edges === 0 ? undefined : resizeTile(desktop, drag);
  if (drag.window.home !== null) setTags(desktop, drag.window, drag.window.tags);
  if (drag.edges === 0) moveFloat(desktop, seat, drag);
  else resizeFloat(desktop, drag);
}

/** How near to the side of its output a carried tile scrolls the others, and how far in one step. */
const [SCROLL_ZONE, SCROLL_STEP] = [32, 18];

/** Scrolls one step if a tile is held at the side of tiles that go on. Returns whether it did. */
export function scrollUnderDrag(desktop: Desktop, { drag }: Seat): boolean {
  if (!drag || !isCarried(desktop, drag.window)) return false;
  const point = pointerOf(drag);
  const output = outputAt(desktop, point);
  if (!output) return false;
  const [{ x, width }, tiling] = [output.usable, tilingOf(desktop, output)];
  const side = point.x < x + SCROLL_ZONE ? -1 : point.x >= x + width - SCROLL_ZONE ? 1 : 0;
  const state = side !== 0 && tiling.tiles.length > 0 &&
    tiling.layout.scrolling?.scrollBy(tiling, side * SCROLL_STEP);
  if (state) adjustView(output, state);
  return !!state;
}

export function endDrag(desktop: Desktop, seat: Seat): void {
  const { drag } = seat;
  const drop = drag && dropOf(desktop, drag);
  if (!drag?.isUnderWay) return seat.end("drag");
  const { window } = drag;
  if (!drag.isOfTile && window.output) {
    dropFloat(desktop, window, window.output, floatRect(desktop, window, window.output));
    rememberFloat(desktop, window);
  }
  seat.end("drag");
  if (drop?.isOnBar && !drag.isOfTile) {
    restoreArrangement(desktop, captureArrangement(desktop), drag.before, null);
  }
  drop?.land();
  if (isInView(window)) focusAndRaise(desktop, seat, window);
  settle(desktop);
  recordStep(desktop, seat, drag.before);
}

/** Puts everything back as it was when the button went down. */
export function cancelDrag(desktop: Desktop, seat: Seat): void {
  const before = seat.drag?.before;
  seat.end("drag");
  if (before) restoreArrangement(desktop, captureArrangement(desktop), before, seat);
}
