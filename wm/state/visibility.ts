import { pickFields } from "./data.ts";
import type { Desktop } from "./desktop.ts";
import { fieldsFor } from "./lasting_fields.ts";
import { type Forest, keepWindows } from "./tiles.ts";
import { presenceFor, type Window } from "./window.ts";
import type { Output } from "./workspace.ts";

/** A sticky window is in every view, but not while it, or what it is a dialog of, is fullscreen. */
export function followsViews(window: Window): boolean {
  for (let each: Window | null = window; each; each = each.parent) {
    if (!each.sticky || each.fullscreen === "output") return false;
  }
  return true;
}

/** Whether the window belongs to what its output shows. Another may still lie over it. */
export function isInView(window: Window): boolean {
  if (window.hidden) return false;
  for (const workspace of window.workspaces) if (workspace.isShown) return true;
  return followsViews(window) && window.output !== null;
}

export function isTileInView(window: Window): boolean {
  return !window.floating && isInView(window);
}

/** Whether some tag shows both windows. */
export function sharesTag(a: Window, b: Window): boolean {
  return a.output === b.output && (a.tags & b.tags) !== 0;
}

export function windowsInView(desktop: Desktop, output: Output | null): Window[] {
  return desktop.windows.filter((window) => window.output === output && isInView(window));
}

/** The forest less floats, the windows of other views, and the groups that are then empty. */
export function tilesInView(desktop: Desktop, output: Output | null): Forest<Window> {
  return keepWindows(desktop.tiles, (each) => each.output === output && isTileInView(each));
}

export function descendsFrom(window: Window, ancestor: Window): boolean {
  for (let each = window.parent; each; each = each.parent) if (each === ancestor) return true;
  return false;
}

export function rootOf(window: Window): Window {
  while (window.parent) window = window.parent;
  return window;
}

/** A main window with all its dialogs, which change workspaces together. */
export function familyOf(desktop: Desktop, window: Window): Window[] {
  const root = rootOf(window);
  return desktop.windows.filter((each) => each === root || descendsFrom(each, root));
}

export function isSameProgram(a: Window, b: Window): boolean {
  return rootOf(a) === rootOf(b) || (a.pid > 0 && a.pid === b.pid) ||
    (a.appId !== "" && a.appId === b.appId);
}

const OF_A_DIALOG = fieldsFor("dialog");

export function joinParent(dialog: Window, parent: Window): void {
  Object.assign(dialog, pickFields(parent, OF_A_DIALOG));
}

/** A dialog that loses its parent is no scratchpad or terminal, but stays hidden if it was. */
export function replaceParent(desktop: Desktop, window: Window, parent: Window | null): void {
  if (window.parent && !parent) window.presence = presenceFor(null, window.hidden);
  window.parent = parent;
  for (const member of familyOf(desktop, window)) joinParent(member, parent ?? window);
}

/** The terminal whose tile this window has. */
export function swallowedBy({ windows }: Desktop, window: Window): Window | undefined {
  return windows.find((each) => each.swallower === window);
}

/** The fullscreen window that fills an output. */
export function coverOn(desktop: Desktop, output: Output | null): Window | null {
  let cover: Window | null = null;
  for (const window of desktop.enlarged) {
    if (window.fullscreen !== "output" || window.output !== output || !isInView(window)) continue;
    const isAbove = !cover || window.raisedAt > cover.raisedAt ||
      (window.raisedAt === cover.raisedAt &&
        desktop.windows.indexOf(window) < desktop.windows.indexOf(cover));
    if (isAbove) cover = window;
  }
  return cover;
}

/** A fullscreen window hides all but its dialogs, sticky floats, and floats raised after it. */
export function isBehind(window: Window, cover: Window | null): boolean {
  if (cover === null || window === cover) return false;
  if (!window.floating || window.fullscreen === "output") return true;
  if (window.sticky && !window.maximized) return false;
  return window.raisedAt < cover.raisedAt && !descendsFrom(window, cover);
}

export function mostRecentlyFocused<T extends Pick<Window, "focusedAt">>(
  windows: readonly T[],
): T | null {
  let best: T | null = null;
  for (const window of windows) if (!best || window.focusedAt > best.focusedAt) best = window;
  return best;
}

/** The tiled window that a float is a dialog of, or the tiled window itself. Else null. */
export function tiledOwnerOf(window: Window): Window | null {
  let each: Window | null = window;
  while (each?.floating) each = each.parent;
  return each;
}

/** Of some tiled windows, the one that had the keyboard last, itself or in one of `dialogs`. */
export function frontOf(tiled: Window[], dialogs: readonly Window[]): Window | null {
  let front = mostRecentlyFocused(tiled);
  let at = front?.focusedAt ?? 0;
  for (const window of dialogs) {
    const owner = window.parent && window.focusedAt > at ? tiledOwnerOf(window) : null;
    if (owner && tiled.includes(owner)) [front, at] = [owner, window.focusedAt];
  }
  return front;
}

/** The neighbour of `item` in a ring. An item that is not in the ring counts as before its start. */
export function neighbourIn<T>(ring: readonly T[], item: T | null, step: 1 | -1): T | undefined {
  const index = item === null ? -1 : ring.indexOf(item);
  return index < 0 ? ring.at(step > 0 ? 0 : -1) : ring[(index + step + ring.length) % ring.length];
}
