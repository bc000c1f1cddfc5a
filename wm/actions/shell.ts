import { type Action, action, outputAction } from "./action.ts";
import { effectAction } from "./general.ts";

export const SHELL_ACTIONS: Record<string, Action> = {
  toggle_bar: outputAction("Hide or show this output's bar", [], ({ output }) => {
    output.barHidden = !output.barHidden;
  }),
  toggle_key_help: action("Show or hide the list of keys", [], ({ desktop }) => {
    desktop.showsKeyHelp = !desktop.showsKeyHelp;
  }),
  dismiss_message: effectAction("Take the messages off the screen", { kind: "dismiss" }),
};
