// A group is the tiles of one view that have the same number. A lone window is a group of one.
import type { Desktop, Window } from "../state/desktop.ts";
import { isInView, tilesInView } from "../state/visibility.ts";

/** What belongs to a window's place among the tiles, and stays there when two windows swap. */
export const PLACE_FIELDS = ["group", "stacked", "weight", "columnWidth"] as const;
type InPlace = Pick<Window, (typeof PLACE_FIELDS)[number]>;

export function placeOf({ group, stacked, weight, columnWidth }: InPlace): InPlace {
  return { group, stacked, weight, columnWidth };
}

/** Each group stands where its first member does. */
export function groupsOf(tiles: Window[]): Window[][] {
  const groups: Window[][] = [];
  const byNumber = new Map<number, Window[]>();
  for (const window of tiles) {
    const known = byNumber.get(window.group);
    if (known) known.push(window);
    else groups.push([window]);
    if (!known && window.group !== 0) byNumber.set(window.group, groups.at(-1)!);
  }
  return groups;
}

/** The tiles that share this window's, with itself. */
export function groupOf(desktop: Desktop, window: Window): Window[] {
  if (window.group === 0 || window.floating || !isInView(window)) return [window];
  return tilesInView(desktop, window.output).filter((each) => each.group === window.group);
}

export function isStack(group: Window[]): boolean {
  return group.length > 1 && group[0]!.stacked;
}

/** Puts some windows in this order, within the slots that they hold. The others keep theirs. */
export function reorder(desktop: Desktop, wanted: Window[]): void {
  const [moving, queue] = [new Set(wanted), wanted.toReversed()];
  desktop.windows = desktop.windows.map((each) => moving.has(each) ? queue.pop()! : each);
}

/** Moves a window in the order, to just before or after another. */
export function putNextTo(
  desktop: Desktop,
  window: Window,
  anchor: Window,
  isAfter: boolean,
): void {
  if (window === anchor) return;
  desktop.windows = desktop.windows.filter((each) => each !== window);
  desktop.windows.splice(desktop.windows.indexOf(anchor) + (isAfter ? 1 : 0), 0, window);
}

/** Two windows exchange their places, in or out of groups. */
export function swapWindows({ windows }: Desktop, a: Window, b: Window): void {
  const [first, second, place] = [windows.indexOf(a), windows.indexOf(b), placeOf(a)];
  windows[first] = b;
  windows[second] = Object.assign(a, placeOf(b));
  Object.assign(b, place);
}

/** The groups of two tiles of one view exchange their places. */
export function swapGroups(desktop: Desktop, a: Window, b: Window): void {
  const groups = groupsOf(tilesInView(desktop, a.output));
  const [first, second] = [a, b].map((it) => groups.find((each) => each.includes(it))!) as [
    Window[],
    Window[],
  ];
  const widths = [first[0]!.columnWidth, second[0]!.columnWidth] as const;
  for (const each of first) each.columnWidth = widths[1];
  for (const each of second) each.columnWidth = widths[0];
  reorder(
    desktop,
    groups.flatMap((each) => each === first ? second : each === second ? first : each),
  );
}

/** Takes a window out of its group, to stand before or after that of `anchor`. */
export function standBeside(
  desktop: Desktop,
  window: Window,
  anchor: Window,
  isAfter: boolean,
): void {
  const others = groupOf(desktop, anchor).filter((each) => each !== window);
  Object.assign(window, { group: 0, stacked: false, weight: 1 });
  putNextTo(desktop, window, others.at(isAfter ? -1 : 0) ?? window, isAfter);
}

/** Makes a window a member of `anchor`'s group, next to it. `stacked` is for a group that is new. */
export function joinGroup(
  desktop: Desktop,
  window: Window,
  anchor: Window,
  isAfter: boolean,
  stacked: boolean,
): void {
  if (window === anchor) return;
  if (groupOf(desktop, anchor).length === 1) {
    anchor.group ||= ++desktop.counter;
    setStacked(desktop, anchor, stacked);
  }
  if (window.group !== anchor.group) Object.assign(window, placeOf(anchor), { weight: 1 });
  putNextTo(desktop, window, anchor, isAfter);
}

/** Also for the members that are out of view, so that they agree when they return. */
export function setStacked({ windows }: Desktop, window: Window, stacked: boolean): void {
  for (const each of windows) {
    if (each.group === window.group && each.group !== 0) each.stacked = stacked;
  }
}

/** A window that the user has moved stays in its group only if it can still be seen with it. */
export function leaveIfParted({ windows }: Desktop, window: Window): void {
  if (window.group === 0) return;
  const isNear = (other: Window): boolean =>
    other !== window && other.group === window.group && other.output === window.output &&
    (other.tags & window.tags) !== 0;
  if (!windows.some(isNear)) Object.assign(window, { group: 0, stacked: false, weight: 1 });
}
