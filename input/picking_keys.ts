// Which bindings work while the overview or the switcher is open. All other keys go to those.
import type { Command } from "../wm/actions/action.ts";
import { commandsOf, type KeyBinding, MODIFIER } from "./keys.ts";

const PRINT = 0xff61;
/** Keysyms below this type a character. */
const FIRST_FUNCTION_KEY = 0xff00;

const SWITCHING = ["switch_window", "switch_window_back"];
const ALWAYS = ["toggle_overview", "close_overview", "exit_river"];

/** In the overview, these work on its selection, and not on the focus behind it. */
const ORDERS: Record<string, string> = {
  focus_next_window: "next",
  focus_prev_window: "previous",
  switch_window: "next",
  switch_window_back: "previous",
  close_window: "close",
};

/** What a binding's action means to the overview, if it is not to run as it is. */
export function overviewOrderFor({ action, args }: Command): string | undefined {
  return action === "focus_direction" ? String(args[0]) : ORDERS[action];
}

export function worksWhilePicking(binding: KeyBinding, picker: "overview" | "switcher"): boolean {
  const { modifiers, key: { keysym }, allowLocked } = binding;
  const [command, ...more] = commandsOf(binding);
  const isTyping = (modifiers & ~MODIFIER.Shift) === 0 && keysym < FIRST_FUNCTION_KEY;
  if (!command || more.length > 0 || isTyping) return false;
  const { action } = command;
  // The volume, and a screenshot.
  if (action === "spawn") return allowLocked || keysym === PRINT;
  if (ALWAYS.includes(action)) return true;
  if (picker === "switcher") return SWITCHING.includes(action);
  return action === "undo" || action === "redo" || overviewOrderFor(command) !== undefined;
}
