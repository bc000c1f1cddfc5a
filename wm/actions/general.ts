import { UserError } from "../language/user_error.ts";
import { COMMAND, NAME, quote } from "../language/values.ts";
import { DEFAULT_MODE } from "../model/desktop.ts";
import type { Effect } from "../model/effects.ts";
import { type Action, action } from "./action.ts";

/** An action without arguments that the model only passes on. */
export function effectAction(help: string, effect: Effect): Action {
  return action(help, [], ({ desktop }) => desktop.effects.push(effect));
}

export const GENERAL_ACTIONS: Record<string, Action> = {
  spawn: action(
    "Run a shell command",
    [{ name: "command", type: COMMAND }],
    ({ desktop, seat }, command) => {
      seat.expectsWindowSince = desktop.now;
      desktop.effects.push({ kind: "spawn", command });
    },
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
