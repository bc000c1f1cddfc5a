import {
  type Action,
  action,
  type Command,
  isSwitchedOn,
  outputAction,
  stepsOf,
  SWITCH,
} from "./action.ts";

function pageAction(help: string, step: number): Action {
  return action(help, [], ({ desktop }) => {
    desktop.keyHelp = typeof desktop.keyHelp === "number" ? desktop.keyHelp + step : 0;
  });
}

const KEY_HELP_ACTIONS: Record<string, Action> = {
  toggle_key_help: action("Show or hide the list of keys", [], ({ desktop }) => {
    desktop.keyHelp = typeof desktop.keyHelp === "number" ? null : 0;
  }),
  next_key_page: pageAction("Show the next page of the list of keys", 1),
  prev_key_page: pageAction("Show the previous page of the list of keys", -1),
  show_greeting: action("Show the few keys that matter first", [], ({ desktop }) => {
    desktop.keyHelp = "greeting";
  }),
  close_key_help: action("Close the list of keys or the greeting", [], ({ desktop }) => {
    desktop.keyHelp = null;
  }),
};

/** Any other binding closes the list. */
export function keepsKeyHelp(command: Command): boolean {
  return stepsOf(command).some(({ action }) => action in KEY_HELP_ACTIONS);
}

export const BAR_AND_HELP_ACTIONS: Record<string, Action> = {
  toggle_bar: outputAction("Hide or show this output's bar", [SWITCH], ({ output }, state) => {
    output.barHidden = !isSwitchedOn(state, !output.barHidden);
  }),
  ...KEY_HELP_ACTIONS,
  dismiss_message: action(
    "Take the messages off the screen; also a question",
    [],
    ({ desktop, seat }) => {
      seat.end("chord");
      desktop.effects.push({ kind: "dismiss" });
    },
  ),
};
