// The overview and the switcher, as far as they are state: both leave the focus alone until the end.
import type { Desktop, Seat, Window } from "../state/desktop.ts";
import {
  descendsFrom,
  isInView,
  isSameProgram,
  mostRecentlyFocused,
  rootOf,
} from "../state/visibility.ts";
import { moveToOutput, revealWindow } from "./windows.ts";

export const SCOPES = ["all", "view", "program"] as const;
export type Scope = (typeof SCOPES)[number];

/** It covers every output, so it has the keys of every seat. */
export interface Overview {
  readonly id: number;
  /** As the shell has told. Escape then ends only that. */
  isDragging: boolean;
}

export interface Switcher {
  readonly id: number;
  /** Its order stays while it is open. Never empty. */
  ring: Window[];
  index: number;
  /** It lasts until none of these modifiers is held. */
  modifiers: number;
}

/** What has a seat's keys in place of a window. */
export function pickerOf(desktop: Desktop, seat: Seat): Overview | Switcher | null {
  return desktop.overview ?? seat.switcher;
}

/** River would give it no keys under a lock or a launcher, and a drag has Escape for itself. */
function canPick(desktop: Desktop, seat: Seat): boolean {
  return !desktop.locked && seat.layerFocus !== "exclusive" && !seat.drag;
}

export function stopPicking(desktop: Desktop): void {
  desktop.overview = null;
  for (const seat of desktop.seats) seat.switcher = null;
}

export function openOverview(desktop: Desktop): void {
  if (!desktop.seats.every((seat) => canPick(desktop, seat))) return;
  stopPicking(desktop);
  desktop.keyHelp = null;
  for (const seat of desktop.seats) seat.chord = null;
  desktop.overview = { id: ++desktop.counter, isDragging: false };
}

/** Goes to a window. Nothing that is passed on the way enters the focus history. */
export function pickWindow(desktop: Desktop, seat: Seat, window: Window): void {
  desktop.overview = seat.switcher = null;
  const stamps = desktop.windows.map((each) => each.focusedAt);
  // A scratchpad comes to the user, as it does for its own key.
  if (window.hidden && rootOf(window).scratchpad !== null && seat.output) {
    moveToOutput(desktop, window, seat.output, seat.output.tags);
  }
  revealWindow(desktop, seat, window);
  desktop.windows.forEach((each, index) => {
    if (each !== seat.focus) each.focusedAt = stamps[index]!;
  });
}

/** The window, or the dialog over it that had the keyboard later. */
export function frontDialogOf({ windows }: Desktop, window: Window): Window {
  const dialogs = windows.filter((each) => each.floating && descendsFrom(each, window));
  return mostRecentlyFocused([window, ...dialogs])!;
}

/** A terminal that has given up its tile is found as the program that has it. */
export function pickableWindows({ windows }: Desktop): Window[] {
  return windows.filter((each) => each.output && !rootOf(each).swallower);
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

export function finishSwitcher(desktop: Desktop, seat: Seat): void {
  if (!seat.switcher) return;
  const chosen = seat.switcher.ring[seat.switcher.index]!;
  const front = frontDialogOf(desktop, chosen);
  // Switching from a dialog to its parent must lead somewhere.
  pickWindow(desktop, seat, front === seat.focus ? chosen : front);
}

/** Opens the switcher or steps in it. With no modifier to wait for, it chooses at once. */
export function switchWindow(desktop: Desktop, seat: Seat, scope: Scope, step: 1 | -1): void {
  if (seat.switcher) return stepSwitcher(seat.switcher, step);
  const ring = desktop.locked ? [] : ringFor(desktop, seat, scope);
  if (ring.length === 0) return;
  const switcher = { id: ++desktop.counter, ring, index: 0, modifiers: seat.heldModifiers };
  if (ring[0] === seat.focus || step < 0) stepSwitcher(switcher, step);
  seat.switcher = switcher;
  if (switcher.modifiers === 0 || desktop.overview || !canPick(desktop, seat)) {
    finishSwitcher(desktop, seat);
  }
}

/** The choice stays with its window, or passes to the next if that is the one that has closed. */
export function dropFromSwitcher(seat: Seat, window: Window): void {
  const { switcher } = seat;
  const place = switcher?.ring.indexOf(window) ?? -1;
  if (!switcher || place < 0) return;
  switcher.ring.splice(place, 1);
  if (switcher.ring.length === 0) seat.switcher = null;
  else switcher.index = (switcher.index - (place < switcher.index ? 1 : 0)) % switcher.ring.length;
}
