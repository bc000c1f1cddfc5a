// Where a new window joins the tiles.
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { indexHolding, leafOf } from "../state/tiles.ts";
import { frontOf, sharesTag, tiledOwnerOf } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";

function anchorKey({ output, tags }: Window): string {
  return `${tags} ${output?.name}`;
}

/** Of the tiles that a new window joins, the last used. Windows that open together search once. */
function lastUsedTile(desktop: Desktop, window: Window): Window | null {
  const isNear = (each: Window): boolean => each.isOpen && !each.hidden && sharesTag(each, window);
  let anchor = desktop.openingAnchors.get(anchorKey(window));
  if (anchor === undefined || (anchor && (anchor.floating || !isNear(anchor)))) {
    const others = desktop.windows.filter(isNear);
    anchor = frontOf(others.filter((each) => !each.floating), others);
  }
  desktop.openingAnchors.set(anchorKey(window), anchor ?? (window.floating ? null : window));
  return anchor;
}

/** Gives a window its leaf, where `attach_mode` says. */
export function attach(desktop: Desktop, window: Window): void {
  const { tiles, settings: { attach_mode } } = desktop;
  const used = attach_mode === "after_focused" && lastUsedTile(desktop, window);
  const index = used ? indexHolding(tiles, used) + 1 : attach_mode === "top" ? 0 : tiles.length;
  desktop.tiles = tiles.toSpliced(index, 0, leafOf(window, window.opening!.traits.columnWidth));
  updateWindow(desktop, window, { isOpen: true });
}

/** Call when a new window has got the focus, so that the next of its batch opens beside it. */
export function noteFocused(desktop: Desktop, window: Window): void {
  if (tiledOwnerOf(window)) desktop.openingAnchors.clear();
  if (!window.floating) desktop.openingAnchors.set(anchorKey(window), window);
}
