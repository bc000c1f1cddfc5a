import { activeSeat, type State, type WindowState } from "../threads/state.ts";
import { sameRect } from "../wm/layouts/geometry.ts";

/** The one table of hooks, for checking an extension and for its types. */
export const HOOKS = {
  start: { help: "The extension has loaded", parameters: "" },
  windowOpened: { help: "A window has opened", parameters: "window: Window" },
  windowClosed: { help: "A window has closed", parameters: "window: Window" },
  windowRetitled: {
    help: "A window has another title or app id",
    parameters: "window: Window, before: Window",
  },
  windowMoved: {
    help: "A window has other tags or another output",
    parameters: "window: Window, before: Window",
  },
  windowFocused: {
    help: "The active seat's focus has moved",
    parameters: "window: Window | null, before: Window | null",
  },
  viewChanged: {
    help: "An output shows other tags or another layout",
    parameters: "output: Output, before: Output",
  },
  outputChanged: {
    help: "An output has come, gone, moved or changed its size",
    parameters: "output: Output | null, before: Output | null",
  },
};

export type HookName = keyof typeof HOOKS;

export interface DesktopEvent {
  name: HookName;
  args: unknown[];
}

function pairsOf<T>(now: T[], before: T[], keyOf: (each: T) => string): [T | null, T | null][] {
  const left = new Map(before.map((each) => [keyOf(each), each]));
  const pairs = now.map((each): [T, T | null] => {
    const earlier = left.get(keyOf(each)) ?? null;
    left.delete(keyOf(each));
    return [each, earlier];
  });
  return [...left.values().map((each): [null, T] => [null, each]), ...pairs];
}

function focusOf(state: State): WindowState | null {
  const focus = activeSeat(state)?.window;
  return state.windows.find(({ id }) => id === focus) ?? null;
}

/** What has happened between two states: to outputs, then to windows, then to the focus. */
export function eventsBetween(before: State, now: State): DesktopEvent[] {
  const events: DesktopEvent[] = [];
  const note = (name: HookName, ...args: unknown[]): unknown => events.push({ name, args });
  for (const [output, old] of pairsOf(now.outputs, before.outputs, ({ name }) => name)) {
    if (!sameRect(output?.box ?? null, old?.box ?? null)) note("outputChanged", output, old);
    if (output && old && (output.tags !== old.tags || output.layout !== old.layout)) {
      note("viewChanged", output, old);
    }
  }
  for (const [window, old] of pairsOf(now.windows, before.windows, ({ id }) => id)) {
    if (!window) note("windowClosed", old);
    else if (!old) note("windowOpened", window);
    else {
      if (window.title !== old.title || window.app_id !== old.app_id) {
        note("windowRetitled", window, old);
      }
      if (window.tags !== old.tags || window.output !== old.output) {
        note("windowMoved", window, old);
      }
    }
  }
  const [focus, oldFocus] = [focusOf(now), focusOf(before)];
  if (focus?.id !== oldFocus?.id) note("windowFocused", focus, oldFocus);
  return events;
}
