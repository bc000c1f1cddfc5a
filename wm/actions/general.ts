import { UserError } from "../language/user_error.ts";
import { APP_ID_GLOB, COMMAND, NAME, quote, text, TITLE_GLOB } from "../language/values.ts";
import { revealWindow } from "../moving/relocate.ts";
import { isStarting, startProgram } from "../opening/launches.ts";
import { matchesGlob, matchRules } from "../settings/rules.ts";
import type { Desktop } from "../state/desktop.ts";
import type { Effect } from "../state/effects.ts";
import { DEFAULT_MODE } from "../state/seat.ts";
import { mostRecentlyFocused, neighbourIn, rootOf } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { type Action, action, type Target } from "./action.ts";

/** An action without arguments that the model only passes on. */
export function effectAction(help: string, effect: Effect): Action {
  return action(help, [], ({ desktop }) => desktop.effects.push(effect));
}

/**
 * The windows to visit. A swallowed terminal is where its tile is. A scratchpad is a last resort,
 * and only if it has more in common with what is wanted than its program.
 */
function windowsToRaise({ windows, settings }: Desktop, appId: string, title: string): Window[] {
  const matches = windows.filter((each) =>
    !each.parent && matchesGlob(appId, each.appId) && matchesGlob(title, each.title)
  );
  const ordinary = matches.filter((each) => each.scratchpad === null);
  const isMeant = (pad: Window): boolean =>
    title !== "*" ||
    matchRules(settings.window_rules, { ...pad, title: "" }).scratchpad !== undefined;
  const tileOf = (each: Window): Window => each.swallower ? tileOf(each.swallower) : each;
  return [...new Set((ordinary.length > 0 ? ordinary : matches.filter(isMeant)).map(tileOf))];
}

function runOrRaise(target: Target, appId: string, command: string, title: string = "*"): void {
  const { desktop, seat } = target;
  const matches = windowsToRaise(desktop, appId, title);
  const current = seat.focus && rootOf(seat.focus);
  const next = current && matches.includes(current)
    ? neighbourIn(matches, current, 1)
    : mostRecentlyFocused(matches);
  if (next) revealWindow(desktop, seat, next);
  else if (!isStarting(desktop, (launch) => launch.command === command)) {
    startProgram(target, { command, appId });
  }
}

export const GENERAL_ACTIONS: Record<string, Action> = {
  spawn: action(
    "Run a shell command",
    [{ name: "command", type: COMMAND }],
    (target, command) => startProgram(target, { command }),
  ),
  run_or_raise: action(
    "Focus or start a program; by globs for its app id and title, and in turn if several match",
    [
      { name: "app_id", type: APP_ID_GLOB },
      { name: "command", type: COMMAND },
      { name: "title", type: TITLE_GLOB, optional: true },
    ],
    runOrRaise,
  ),
  sway_command: action(
    "Run commands in sway's language, with criteria, as the sway socket does",
    [{ name: "commands", type: text("sway's commands", 32_000) }],
    ({ desktop }, text) => desktop.effects.push({ kind: "sway_command", text }),
  ),
  enter_mode: action(
    "Switch to a mode's bindings",
    [{ name: "mode", type: NAME }],
    ({ desktop: { settings: { modeNames } }, seat }, mode) => {
      if (!modeNames.includes(mode)) {
        throw new UserError(`no mode is called ${quote(mode)}`, mode, modeNames);
      }
      seat.mode = mode;
    },
  ),
  exit_mode: action("Return to the default bindings", [], ({ seat }) => seat.mode = DEFAULT_MODE),
  toggle_passthrough: action("Pass all other keys on to programs, or stop", [], ({ seat }) => {
    seat.passthrough = !seat.passthrough;
  }),
  reload_config: effectAction("Read the config again", { kind: "reload" }),
  restart: effectAction("Start cress anew, as after an upgrade; the desktop stays", {
    kind: "restart",
  }),
  exit_river: effectAction("Exit river", { kind: "exit" }),
};
