// Moves a tile or a float in a direction, and brings nothing back.
import { rememberFloat } from "../floating/float_memory.ts";
import {
  dropFloat,
  floatArea,
  floatRect,
  floatsFreely,
  movedInto,
  setFloatRect,
} from "../floating/floats.ts";
import { type Direction, isAcross, stepOf } from "../layouts/directions.ts";
import type { Rect } from "../layouts/geometry.ts";
import { lookToward, outputToward, tabToward } from "../plan/directions.ts";
import type { Desktop } from "../state/desktop.ts";
import { workspacesOf } from "../state/outputs.ts";
import type { Seat } from "../state/seat.ts";
import {
  type Forest,
  holds,
  indexHolding,
  type Tile,
  windowsOf,
  withSizeOf,
} from "../state/tiles.ts";
import { tilesInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { inOrder, moveBeside } from "../tiling/groups.ts";
import { selectedPath } from "../tiling/selection.ts";
import { enterTile, moveAcrossRoot, moveInTree } from "../tiling/tree.ts";
import { applyViewTree, isRoot, replaceInViewTree, viewTreeOf } from "../tiling/view_tree.ts";
import { layoutOf } from "../tiling/views.ts";
import { moveTo, relocate } from "./relocate.ts";

/** Puts tiles that have come from another output at the edge that they came in by. */
function enterOutput(
  desktop: Desktop,
  tile: Tile<Window>,
  output: Output,
  direction: Direction,
): void {
  const before = viewTreeOf(desktop, output);
  moveTo(desktop, windowsOf([tile]), output.shown);
  const [root] = before;
  const entered = isRoot(root) && root.children.length > 0
    ? enterTile(before, tile, root, direction)
    : isRoot(root)
    ? [{ ...root, children: [tile] }]
    : inOrder(before, [tile], stepOf(direction) < 0).flat();
  applyViewTree(desktop, output, entered);
}

/** The view's tree after a step among its layout's places. Null if there is no place that way. */
function moveAmongTops(
  desktop: Desktop,
  window: Window,
  path: Tile<Window>[],
  direction: Direction,
): Forest<Window> | null {
  const [output, top, tile] = [window.output!, path[0]!, path.at(-1)!];
  const tree = tilesInView(desktop, output);
  const index = indexHolding(tree, window);
  if (layoutOf(desktop, output).scrolling && !isAcross(direction)) return null;
  if (windowsOf([top]).length > windowsOf([tile]).length) {
    return moveBeside(
      tree,
      withSizeOf(tile, { ...top, weight: 1 }),
      tree[index]!,
      stepOf(direction) > 0,
    );
  }
  const found = lookToward(desktop, output, window, direction, true);
  const piled = (isAcross(direction) || !found) && tabToward(desktop, window, direction);
  const other = [piled, found?.output === output && found.window].find((each) =>
    each && !holds(top, each)
  );
  if (!other) return null;
  const passed = indexHolding(tree, other);
  return tree.toSpliced(index, 1).toSpliced(passed, 0, tree[index]!);
}

/** Within its group, out of it, past a neighbour, or onto the next output. */
export function moveTile(desktop: Desktop, seat: Seat, window: Window, direction: Direction): void {
  const [output, path] = [window.output!, selectedPath(desktop, seat, window)];
  const tile = path.at(-1);
  if (!tile || isRoot(tile)) return;
  const beyond = outputToward(desktop, output, direction);
  const isOnlyTile = windowsOf(tilesInView(desktop, output)).length === windowsOf([tile]).length;
  const fillsOutput = window.fullscreen === "output" && !layoutOf(desktop, output).scrolling;
  if (!fillsOutput && !(isOnlyTile && beyond)) {
    const within = moveInTree(path, direction) ??
      (isRoot(path[0]) ? moveAcrossRoot(path, direction, ++desktop.counter) : null);
    if (within) return replaceInViewTree(desktop, output, window, within);
    const tree = isRoot(path[0]) ? null : moveAmongTops(desktop, window, path, direction);
    if (tree) return applyViewTree(desktop, output, tree);
  }
  if (beyond) {
    enterOutput(
      desktop,
      withSizeOf(tile, { ...path[isRoot(path[0]) ? 1 : 0]!, weight: 1 }),
      beyond,
      direction,
    );
  }
}

/** A float stops at the edge of its output, and from there goes on to the next. */
export function moveFloatToward(
  desktop: Desktop,
  window: Window,
  direction: Direction,
  pixels: number,
): void {
  const output = window.output!;
  if (!floatsFreely(window) || !window.floatBox?.position) return;
  const [axis, box] = [
    isAcross(direction) ? "x" : "y",
    floatRect(desktop, window, output),
  ] as const;
  const within = (there: Output, start: number): Rect => ({
    ...box,
    [axis]: movedInto(floatArea(desktop, there, window), { ...box, [axis]: start })[axis],
  });
  const wanted = within(output, box[axis] + stepOf(direction) * pixels);
  const canMove = Math.sign(wanted[axis] - box[axis]) === stepOf(direction);
  const beyond = !canMove && Number.isFinite(pixels) && outputToward(desktop, output, direction);
  if (!canMove && !beyond) return;
  relocate(desktop, [window], {
    workspaces: beyond ? beyond.shown : workspacesOf(desktop, output.name, window.tags),
  });
  if (beyond) setFloatRect(window, beyond, within(beyond, box[axis]));
  else dropFloat(desktop, window, output, wanted);
  rememberFloat(desktop, window);
}
