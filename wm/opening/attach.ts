import { type Desktop, updateWindow } from "../state/desktop.ts";
import { leafOf } from "../state/tiles.ts";
import type { Window } from "../state/window.ts";
import { insertTiles } from "../tiling/insertion.ts";

/** Gives a new window its leaf. */
export function attach(desktop: Desktop, window: Window): void {
  insertTiles(desktop, [leafOf(window, window.opening!.traits.columnWidth)]);
  updateWindow(desktop, window, { isOpen: true });
}
