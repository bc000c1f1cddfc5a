// The overview and the switcher, as far as they are state: both leave the focus alone until the end.
import { closePicker } from "../focus/seats.ts";
import type { Desktop } from "../state/desktop.ts";
import type { Overview, Seat, Switcher } from "../state/seat.ts";
import { isInView, isSameProgram } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { moveTo, revealWindow } from "./relocate.ts";

export const SCOPES = ["all", "view", "program"] as const;
export type Scope = (typeof SCOPES)[number];

/** River would give a picker no keys under a lock or a launcher, and a drag has Escape for itself. */
function canPick(desktop: Desktop, seat: Seat): boolean {
  return !desktop.locked && seat.layerFocus !== "exclusive" && !seat.drag;
}

export function openOverview(desktop: Desktop): void {
  if (!desktop.seats.every((seat) => canPick(desktop, seat))) return;
  desktop.keyHelp = null;
  const overview: Overview = { kind: "overview", id: ++desktop.counter, isDragging: false };
  for (const seat of desktop.seats) seat.operation = overview;
}

/** Goes to a window. Nothing that is passed on the way enters the focus history. */
export function pickWindow(desktop: Desktop, seat: Seat, window: Window): void {
  closePicker(desktop, seat);
  const stamps = new Map(desktop.windows.map((each) => [each, each.focusedAt]));
  // A scratchpad comes to the user, as it does for its own key.
  if (window.presence.kind === "in_scratchpad" && seat.output) {
    moveTo(desktop, [window], seat.output.shown);
  }
  revealWindow(desktop, seat, window);
  for (const [each, stamp] of stamps) if (each !== seat.focus) each.focusedAt = stamp;
}

/** A terminal that has given up its tile is found as the program that has it. */
export function pickableWindows({ windows }: Desktop): Window[] {
  return windows.filter((each) => each.output && each.presence.kind !== "swallowed");
}

/** By recency, which another seat does not get to change at the front. What was put away is last. */
function ringFor(desktop: Desktop, seat: Seat, scope: Scope): Window[] {
  const { focus, previousFocus, output } = seat;
  const isInScope = (window: Window): boolean => {
    if (scope === "view") return window.output === output && isInView(window);
    return scope === "all" || (focus !== null && isSameProgram(window, focus));
  };
  const rank = (window: Window): number =>
    window.hidden ? 3 : window === focus ? 0 : window === previousFocus ? 1 : 2;
  return pickableWindows(desktop).filter(isInScope)
    .sort((a, b) => rank(a) - rank(b) || b.focusedAt - a.focusedAt);
}

export function stepSwitcher(switcher: Switcher, step: 1 | -1): void {
  switcher.index = (switcher.index + step + switcher.ring.length) % switcher.ring.length;
}

export function finishSwitcher(
  desktop: Desktop,
  seat: Seat,
  switcher: Switcher | null = seat.switcher,
): void {
  if (!switcher) return;
  pickWindow(desktop, seat, switcher.ring[switcher.index]!);
}

/** Opens the switcher or steps in it. With no modifier to wait for, it chooses at once. */
export function switchWindow(desktop: Desktop, seat: Seat, scope: Scope, step: 1 | -1): void {
  if (seat.switcher) return stepSwitcher(seat.switcher, step);
  const ring = desktop.locked ? [] : ringFor(desktop, seat, scope);
  if (ring.length === 0) return;
  const switcher: Switcher = {
    kind: "switcher",
    id: ++desktop.counter,
    ring,
    index: 0,
    modifiers: seat.heldModifiers,
  };
  if (ring[0] === seat.focus || step < 0) stepSwitcher(switcher, step);
  if (switcher.modifiers === 0 || desktop.overview || !canPick(desktop, seat)) {
    finishSwitcher(desktop, seat, switcher);
  } else seat.operation = switcher;
}

/** The choice stays with its window, or passes to the next if the chosen window has closed. */
export function dropFromSwitcher(seat: Seat, window: Window): void {
  const { switcher } = seat;
  const place = switcher?.ring.indexOf(window) ?? -1;
  if (!switcher || place < 0) return;
  switcher.ring.splice(place, 1);
  if (switcher.ring.length === 0) seat.end("switcher");
  else switcher.index = (switcher.index - (place < switcher.index ? 1 : 0)) % switcher.ring.length;
}
