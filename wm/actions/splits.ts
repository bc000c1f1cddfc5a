import { chooseWindow } from "../focus/focus.ts";
import { choice } from "../language/values.ts";
import { GROUP_KINDS, type GroupKind } from "../layouts/layout.ts";
import { pathTo, replaceTile, type Tile, withSizeOf } from "../state/tiles.ts";
import { neighbourIn } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { selectedPath } from "../tiling/selection.ts";
import { splitInTree, splitOf } from "../tiling/tree.ts";
import { applyViewTree, isRoot, replaceInViewTree, ROOT, viewTreeOf } from "../tiling/view_tree.ts";
import { type Action, arranging, outputAction, type OutputTarget, windowAction } from "./action.ts";

const SPLIT_KINDS = { horizontal: "row", vertical: "column" } as const;

function across(kind: GroupKind | "window" | undefined): GroupKind {
  return kind === "column" ? "row" : "column";
}

function split(
  { desktop, seat, output, window }: OutputTarget,
  way: "horizontal" | "vertical" | "toggle",
): void {
  const path = window ? selectedPath(desktop, seat, window) : viewTreeOf(desktop, output);
  const [tile, id] = [path.at(-1), ++desktop.counter];
  const kind = way === "toggle" ? across((path.at(-2) ?? tile)?.kind) : SPLIT_KINDS[way];
  if (!isRoot(tile)) {
    if (window && tile) replaceInViewTree(desktop, output, window, splitInTree(path, kind, id));
    return;
  }
  const inner = tile.children.length > 0 ? [splitOf(id, tile.kind, tile.children)] : [];
  applyViewTree(desktop, output, [splitOf(ROOT, kind, inner)]);
  if (seat.selection === ROOT) seat.selection = id;
}

/** Takes away a split that holds nothing but this tile. */
function unsplit({ desktop, seat, output, window }: OutputTarget): void {
  const path = window ? selectedPath(desktop, seat, window) : [];
  const [tile, group] = [path.at(-1), path.at(-2)];
  if (!group || group.kind === "window" || group.children.length > 1 || isRoot(group)) return;
  const changed = replaceTile([path[0]!], group, withSizeOf(tile!, group));
  replaceInViewTree(desktop, output, window!, changed);
}

/** Changes the group that a tile is in. A top tile is its own group, or else becomes one. */
function setGroup(
  { desktop, seat, output, window }: OutputTarget,
  wanted: GroupKind | "next" | "toggle_split",
): void {
  const path = window ? selectedPath(desktop, seat, window) : viewTreeOf(desktop, output);
  const group = path.at(-2) ?? path[0];
  if (!group) return;
  const kind = wanted === "toggle_split"
    ? group.kind === "row" ? "column" : "row"
    : wanted === "next"
    ? neighbourIn<string>(GROUP_KINDS, group.kind, 1) as GroupKind
    : wanted;
  if (kind === group.kind) return;
  // As in sway, the root stays as it is around the changed group, so that a tile can leave that.
  const staysRoot = isRoot(group) && path.length > 1;
  const changed = group.kind === "window"
    ? splitInTree(path, kind, ++desktop.counter)
    : staysRoot
    ? [{ ...group, children: [splitOf(++desktop.counter, kind, group.children)] }]
    : replaceTile([path[0]!], group, { ...group, kind });
  if (window) replaceInViewTree(desktop, output, window, changed);
  else applyViewTree(desktop, output, changed);
}

/** `choose` picks the level to select from the path to the focus, given the level that is selected. */
function selectAction(
  help: string,
  choose: (level: number, path: Tile<Window>[]) => number,
): Action {
  return windowAction(help, [], ({ desktop, seat, output, window }) => {
    const path = pathTo(viewTreeOf(desktop, output), window);
    const tile = path[choose(selectedPath(desktop, seat, window).length - 1, path)];
    if (!tile) return;
    if (seat.focus !== window) chooseWindow(desktop, seat, window, true);
    seat.selection = tile.kind === "window" ? null : tile.id;
  });
}

export const SPLIT_ACTIONS: Record<string, Action> = {
  ...arranging({
    split: outputAction(
      "Split the tile, so that new windows open beside or below it; `none` takes an unused split back",
      [{ name: "way", type: choice(["horizontal", "vertical", "toggle", "none"]) }],
      (target, way) => way === "none" ? unsplit(target) : split(target, way),
    ),
    set_group: outputAction(
      "Make the group a row, a column or tabs",
      [{ name: "kind", type: choice([...GROUP_KINDS, "next", "toggle_split"]) }],
      setGroup,
    ),
  }),
  focus_parent: selectAction(
    "Select the group around the focus; to move, close, float or resize it whole",
    (level) => level - 1,
  ),
  focus_child: selectAction("Select less again", (level) => level + 1),
  focus_whole_tile: selectAction(
    "Select the outermost group around the focus; in the scroller, the column",
    (_, path) => isRoot(path[0]) ? 1 : 0,
  ),
};
