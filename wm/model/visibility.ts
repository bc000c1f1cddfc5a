import type { Desktop, Output, Window } from "./desktop.ts";

// Every key runs these loops. They count, since `for … of` allocates until V8 has optimised it.

/** Whether the window belongs to what its output shows. Another may still lie over it. */
export function isInView(window: Window): boolean {
  return window.output !== null && !window.hidden &&
    (window.sticky || (window.tags & window.output.tags) !== 0);
}

export function windowsInView(desktop: Desktop, output: Output | null): Window[] {
  const { windows } = desktop;
  const inView: Window[] = [];
  for (let index = 0; index < windows.length; index++) {
    const window = windows[index]!;
    if (window.output === output && isInView(window)) inView.push(window);
  }
  return inView;
}

export function tilesInView(desktop: Desktop, output: Output | null): Window[] {
  return windowsInView(desktop, output).filter((window) => !window.floating);
}

export function descendsFrom(window: Window, ancestor: Window): boolean {
  for (let each = window.parent; each; each = each.parent) if (each === ancestor) return true;
  return false;
}

/** A main window with all its dialogs, which change tags and outputs together. */
export function familyOf(desktop: Desktop, window: Window): Window[] {
  let root = window;
  while (root.parent) root = root.parent;
  return desktop.windows.filter((each) => each === root || descendsFrom(each, root));
}

export function joinParent(window: Window, { output, home, tags, sticky, hidden }: Window): void {
  Object.assign(window, { output, home, tags, sticky, hidden });
}

/** The fullscreen window that fills the output, among the windows in its view. */
export function coverOf(inView: Window[]): Window | null {
  let cover: Window | null = null;
  for (let index = 0; index < inView.length; index++) {
    const window = inView[index]!;
    if (window.fullscreen === "output" && (!cover || window.raisedAt > cover.raisedAt)) {
      cover = window;
    }
  }
  return cover;
}

/** A fullscreen window hides all but its dialogs, and floats that were raised after it. */
export function isBehind(window: Window, cover: Window | null): boolean {
  if (cover === null || window === cover) return false;
  if (!window.floating || window.fullscreen === "output") return true;
  return window.raisedAt < cover.raisedAt && !descendsFrom(window, cover);
}

export function mostRecentlyFocused<T extends Pick<Window, "focusedAt">>(windows: T[]): T | null {
  let best: T | null = null;
  for (let index = 0; index < windows.length; index++) {
    if (!best || windows[index]!.focusedAt > best.focusedAt) best = windows[index]!;
  }
  return best;
}

/** The neighbour of `item` in a ring. An item that is not in it counts as before the start. */
export function neighbourIn<T>(ring: T[], item: T | null, step: 1 | -1): T | undefined {
  const index = item === null ? -1 : ring.indexOf(item);
  return index < 0 ? ring.at(step > 0 ? 0 : -1) : ring.at((index + step) % ring.length);
}
