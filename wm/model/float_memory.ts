import type { Point, Size } from "../layouts/geometry.ts";
import type { Desktop, Window } from "./desktop.ts";

const MAX_PROGRAMS = 200;
/** App ids come from outside, and what is stored must be bounded. */
export const LONGEST_NAME = 256;

/** Where the user last put a program's float. */
export interface RememberedFloat {
  appId: string;
  box: Size & { position: Point };
  /** The user floated the program's only window, so it floats next time too. */
  floats: boolean;
}

function isRemembered({ settings }: Desktop, { appId, parent }: Window): boolean {
  return settings.memory.floats && !parent && appId !== "" && appId.length <= LONGEST_NAME;
}

function entryOf(desktop: Desktop, window: Window): RememberedFloat | undefined {
  if (!isRemembered(desktop, window)) return undefined;
  return desktop.floatMemory.find((each) => each.appId === window.appId);
}

function siblingsOf({ windows }: Desktop, window: Window): Window[] {
  return windows.filter((each) => each !== window && !each.parent && each.appId === window.appId);
}

/** Call when the user has placed a float. `floats` is given when they floated or tiled it. */
export function rememberFloat(desktop: Desktop, window: Window, floats?: boolean): void {
  const { position, width = 0, height = 0 } = window.floatBox ?? {};
  if (!position || !isRemembered(desktop, window)) return;
  const entry = {
    appId: window.appId,
    box: { position, width, height },
    floats: floats === undefined
      ? entryOf(desktop, window)?.floats ?? false
      : floats && siblingsOf(desktop, window).length === 0,
  };
  const others = desktop.floatMemory.filter((each) => each.appId !== window.appId);
  desktop.floatMemory = [...others, entry].slice(-MAX_PROGRAMS);
}

/** Null also while another float of the program is open, which this one would cover exactly. */
export function recallBox(desktop: Desktop, window: Window): RememberedFloat["box"] | null {
  const entry = entryOf(desktop, window);
  return entry && !siblingsOf(desktop, window).some((each) => each.floating) ? entry.box : null;
}

/** One floated terminal must not float all later ones, so only a program's first window counts. */
export function floatedLastTime(desktop: Desktop, window: Window): boolean {
  return entryOf(desktop, window)?.floats === true && siblingsOf(desktop, window).length === 0;
}
