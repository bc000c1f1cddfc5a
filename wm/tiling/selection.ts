// `focus_parent` selects a group around the focus. Actions then take the group for the window.
import type { Desktop } from "../state/desktop.ts";
import type { Seat } from "../state/seat.ts";
import { groupsIn, leafOf, pathTo, type Tile, windowsOf } from "../state/tiles.ts";
import { isInView, tilesInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { ROOT, viewTreeOf } from "./view_tree.ts";
import { layoutOf } from "./views.ts";

/** The path, in the view's tree, to what a seat has selected at a window, or else to the window. */
export function selectedPath(desktop: Desktop, seat: Seat, window: Window): Tile<Window>[] {
  const path = window.output ? pathTo(viewTreeOf(desktop, window.output), window) : [];
  const id = seat.focus === window ? seat.selection : null;
  return path.slice(0, path.findIndex((each) => each.kind === "window" || each.id === id) + 1);
}

/** The windows of a selected group that are in view, and float only if this window does. */
export function selectedWindows(desktop: Desktop, seat: Seat, window: Window): Window[] {
  if (seat.focus !== window || seat.selection === null) return [window];
  const group = groupsIn(pathTo(desktop.tiles, window).slice(0, 1)).find(({ id }) =>
    id === seat.selection
  );
  return windowsOf(group?.children ?? (seat.selection === ROOT ? desktop.tiles : [leafOf(window)]))
    .filter((each) =>
      each.output === window.output && isInView(each) && each.floating === window.floating
    );
}

/** Whether the selected group is still around the focus. */
export function isSelectionValid(desktop: Desktop, { focus, selection }: Seat): boolean {
  if (!focus?.output) return false;
  if (selection === ROOT) {
    return !focus.floating && layoutOf(desktop, focus.output).rootKind !== undefined;
  }
  const tiles = focus.floating ? desktop.tiles : tilesInView(desktop, focus.output);
  return pathTo(tiles, focus).some((each) => each.kind !== "window" && each.id === selection);
}
