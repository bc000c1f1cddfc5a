import type { Desktop, RememberedFloat } from "../state/desktop.ts";
import type { Window } from "../state/window.ts";

const MAX_KINDS = 200;
/** App ids come from outside, and what is stored must be bounded. */
export const LONGEST_NAME = 256;

function isRemembered({ settings }: Desktop, { appId, parent }: Window): boolean {
  return settings.memory.floats && !parent && appId !== "" && appId.length <= LONGEST_NAME;
}

function kindOf({ scratchpad, kind }: Window): string {
  return (scratchpad === null ? kind : `scratchpad ${scratchpad}`).slice(0, LONGEST_NAME);
}

function isFor(entry: RememberedFloat, window: Window): boolean {
  return entry.appId === window.appId && entry.kind === kindOf(window);
}

function entryOf(desktop: Desktop, window: Window): RememberedFloat | undefined {
  if (!isRemembered(desktop, window)) return undefined;
  return desktop.floatMemory.find((each) => isFor(each, window));
}

function siblingsOf({ windows }: Desktop, window: Window): Window[] {
  return windows.filter((each) =>
    each !== window && !each.parent && each.appId === window.appId &&
    kindOf(each) === kindOf(window)
  );
}

/** Call when the user has placed a float. `floats` is given when they floated or tiled it. */
export function rememberFloat(desktop: Desktop, window: Window, floats?: boolean): void {
  const { position, width = 0, height = 0 } = window.floatBox ?? {};
  if (!position || !isRemembered(desktop, window)) return;
  const entry = {
    appId: window.appId,
    kind: kindOf(window),
    box: { position, width, height },
    floats: floats === undefined
      ? entryOf(desktop, window)?.floats ?? false
      : floats && siblingsOf(desktop, window).length === 0,
  };
  const others = desktop.floatMemory.filter((each) => !isFor(each, window));
  desktop.floatMemory = [...others, entry].slice(-MAX_KINDS);
}

/** Null also while another float of its kind is open, which this window would cover exactly. */
export function recallBox(desktop: Desktop, window: Window): RememberedFloat["box"] | null {
  const entry = entryOf(desktop, window);
  return entry && !siblingsOf(desktop, window).some((each) => each.floating) ? entry.box : null;
}

/** One floated terminal must not float all later terminals, so only a program's first window counts. */
export function floatedLastTime(desktop: Desktop, window: Window): boolean {
  return entryOf(desktop, window)?.floats === true && siblingsOf(desktop, window).length === 0;
}
