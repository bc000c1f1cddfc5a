// What counts as a splash screen. Some windows show it as they open. Any other shows it only by
// closing as its program's real window opens, so what a new window takes is only lent.
import { hasFixedSize } from "../floating/floats.ts";
import type { Desktop } from "../state/desktop.ts";
import { isSameProgram } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { fillsOutput } from "./output_sized.ts";

/** A splash screen stays for no longer than this. */
const SPLASH_MS = 60_000;
/** A splash screen closes within this time of the real window's opening. */
const OVERLAP_MS = 3000;

function ageOf({ now, clockOffset }: Desktop, { openedAt }: Window): number {
  return now + clockOffset - openedAt;
}

export function looksLikeSplash(window: Window): boolean {
  return window.x11Type === "splash" || (hasFixedSize(window) && !fillsOutput(window));
}

/** Whether a window is new, and has not been placed by the user. */
export function mayProveSplash(desktop: Desktop, window: Window): boolean {
  return window.opening !== null && !window.parent && ageOf(desktop, window) < SPLASH_MS;
}

/** The real window, if the window that is closing was its splash screen. */
export function realWindowAfter(desktop: Desktop, closing: Window): Window | undefined {
  if (!mayProveSplash(desktop, closing)) return undefined;
  return desktop.windows.find((each) =>
    each.opening?.match?.splash === closing && !each.parent && !each.hidden &&
    isSameProgram(each, closing) && ageOf(desktop, each) < OVERLAP_MS
  );
}
