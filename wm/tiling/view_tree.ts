// An output's tiles as they are in view, for changes that must pass over the hidden windows.
import type { GroupKind } from "../layouts/layout.ts";
import type { Desktop } from "../state/desktop.ts";
import { type Forest, type Group, groupsIn, indexHolding, type Tile } from "../state/tiles.ts";
import { tilesInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { rearranged, tilesThatDiffer } from "./rearrange.ts";
import { tilingOf } from "./tiling.ts";
import { splitOf } from "./tree.ts";
import { adjustView, layoutOf } from "./views.ts";

/** The id of the group that stands for a whole view. */
export const ROOT = 0;

/** Undefined unless the layout is manual. */
export function rootKindOf(desktop: Desktop, output: Output): GroupKind | undefined {
  return layoutOf(desktop, output).rootKind?.(tilingOf(desktop, output, []));
}

/** In a manual layout the view is itself a split, and so the only tile of its tree. */
export function viewTreeOf(desktop: Desktop, output: Output): Forest<Window> {
  const [kind, tiles] = [rootKindOf(desktop, output), tilesInView(desktop, output)];
  return kind ? [splitOf(ROOT, kind, tiles)] : tiles;
}

export function isRoot(top: Tile<Window> | undefined): top is Group<Window> & { id: typeof ROOT } {
  return top !== undefined && top.kind !== "window" && top.id === ROOT;
}

/** Makes a changed tree the truth. Windows out of view keep their places, and their groups. */
export function applyViewTree(desktop: Desktop, output: Output, tree: Forest<Window>): void {
  const [before, [first]] = [tilesInView(desktop, output), tree];
  const tiles = isRoot(first) ? first.children : tree;
  if (isRoot(first) && first.kind !== rootKindOf(desktop, output)) {
    adjustView(output, { rootKind: first.kind });
  }
  // A group with one member in view is not in the tree, and has not ended for that.
  const [was, is] = [before, tiles].map((each) => new Set(groupsIn(each).map(({ id }) => id)));
  desktop.tiles = rearranged(
    desktop.tiles,
    tilesThatDiffer(tiles, before),
    (id) => is!.has(id) || !was!.has(id),
  );
}

/** The same for a change of one top tile of the tree. */
export function replaceInViewTree(
  desktop: Desktop,
  output: Output,
  window: Window,
  next: Forest<Window>,
): void {
  const tree = viewTreeOf(desktop, output);
  applyViewTree(desktop, output, tree.toSpliced(indexHolding(tree, window), 1, ...next));
}
