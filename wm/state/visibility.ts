import type { Desktop, Output, Window } from "./desktop.ts";

/** A sticky window is in every view, but not while it, or what it is a dialog of, is fullscreen. */
export function followsViews(window: Window): boolean {
  for (let each: Window | null = window; each; each = each.parent) {
    if (!each.sticky || each.fullscreen === "output") return false;
  }
  return true;
}

/** Whether the window belongs to what its output shows. Another may still lie over it. */
export function isInView(window: Window): boolean {
  return window.output !== null && !window.hidden &&
    ((window.tags & window.output.tags) !== 0 || followsViews(window));
}

export function windowsInView(desktop: Desktop, output: Output | null): Window[] {
  return desktop.windows.filter((window) => window.output === output && isInView(window));
}

export function tilesInView(desktop: Desktop, output: Output | null): Window[] {
  return windowsInView(desktop, output).filter((window) => !window.floating);
}

export function descendsFrom(window: Window, ancestor: Window): boolean {
  for (let each = window.parent; each; each = each.parent) if (each === ancestor) return true;
  return false;
}

export function rootOf(window: Window): Window {
  while (window.parent) window = window.parent;
  return window;
}

/** A main window with all its dialogs, which change tags and outputs together. */
export function familyOf(desktop: Desktop, window: Window): Window[] {
  const root = rootOf(window);
  return desktop.windows.filter((each) => each === root || descendsFrom(each, root));
}

export function isSameProgram(a: Window, b: Window): boolean {
  return rootOf(a) === rootOf(b) || (a.pid > 0 && a.pid === b.pid) ||
    (a.appId !== "" && a.appId === b.appId);
}

export function joinParent(window: Window, { output, home, tags, sticky, hidden }: Window): void {
  Object.assign(window, { output, home, tags, sticky, hidden });
}

/** The fullscreen window that fills the output, among the windows in its view. */
export function coverOf(inView: Window[]): Window | null {
  let cover: Window | null = null;
  for (const window of inView) {
    if (window.fullscreen === "output" && (!cover || window.raisedAt > cover.raisedAt)) {
      cover = window;
    }
  }
  return cover;
}

export function coverOn(desktop: Desktop, output: Output | null): Window | null {
  const fullscreen = desktop.windows.filter((each) => each.fullscreen === "output");
  return coverOf(fullscreen.filter((each) => each.output === output && isInView(each)));
}

/** A fullscreen window hides all but its dialogs, sticky floats, and floats raised after it. */
export function isBehind(window: Window, cover: Window | null): boolean {
  if (cover === null || window === cover) return false;
  if (!window.floating || window.fullscreen === "output") return true;
  if (window.sticky && !window.maximized) return false;
  return window.raisedAt < cover.raisedAt && !descendsFrom(window, cover);
}

export function mostRecentlyFocused<T extends Pick<Window, "focusedAt">>(windows: T[]): T | null {
  let best: T | null = null;
  for (const window of windows) if (!best || window.focusedAt > best.focusedAt) best = window;
  return best;
}

/** The tile that a float is a dialog of, or the tile itself. Null for a float of its own. */
export function tileOf(window: Window): Window | null {
  let each: Window | null = window;
  while (each?.floating) each = each.parent;
  return each;
}

/** Of some tiles, the one that had the keyboard last, itself or in a dialog among `inView`. */
export function frontOf(tiles: Window[], inView: Window[]): Window | null {
  let front = mostRecentlyFocused(tiles);
  let at = front?.focusedAt ?? 0;
  for (const window of inView) {
    const tile = window.parent && window.focusedAt > at ? tileOf(window) : null;
    if (tile && tiles.includes(tile)) [front, at] = [tile, window.focusedAt];
  }
  return front;
}

/** The neighbour of `item` in a ring. An item that is not in it counts as before the start. */
export function neighbourIn<T>(ring: T[], item: T | null, step: 1 | -1): T | undefined {
  const index = item === null ? -1 : ring.indexOf(item);
  return index < 0 ? ring.at(step > 0 ? 0 : -1) : ring[(index + step + ring.length) % ring.length];
}
