import { startFloating } from "../floating/floats.ts";
import { chooseWindow } from "../focus/focus.ts";
import { COMMAND, NAME } from "../language/values.ts";
import { moveTo, relocate } from "../moving/relocate.ts";
import { isStarting, startProgram } from "../opening/launches.ts";
import { descendsFrom, isInView, mostRecentlyFocused } from "../state/visibility.ts";
import { presenceFor, scratchpadOf, SHOWN } from "../state/window.ts";
import { type Action, arranging, outputAction, windowAction } from "./action.ts";

const SCRATCHPAD = { name: "name", type: NAME };

export const SCRATCHPAD_ACTIONS: Record<string, Action> = {
  toggle_scratchpad: outputAction(
    "Show or hide a scratchpad; with no such window, run the command",
    [SCRATCHPAD, { name: "command", type: COMMAND, optional: true }],
    ({ desktop, seat, output }, name, command) => {
      const members = desktop.windows.filter((each) => each.scratchpad === name);
      const front = mostRecentlyFocused(members);
      if (!front) {
        if (command !== undefined && !isStarting(desktop, (each) => each.scratchpad === name)) {
          startProgram({ desktop, seat, output }, { command, scratchpad: name });
        }
        return;
      }
      const { focus } = seat;
      const isInUse = members.some((each) =>
        each === focus || (focus && descendsFrom(focus, each))
      );
      const isShown = front.output === output && isInView(front);
      if (!isShown) moveTo(desktop, members, output.shown);
      relocate(desktop, members, { presence: presenceFor(name, isShown && isInUse) });
      if (!front.hidden) chooseWindow(desktop, seat, front);
    },
  ),
  ...arranging({
    send_to_scratchpad: windowAction(
      "Hide the window in a scratchpad, or take it out if it is in that one",
      [SCRATCHPAD],
      ({ desktop, window }, name) => {
        const joins = scratchpadOf(window.presence) !== name;
        if (joins) startFloating(desktop, window);
        relocate(desktop, [window], { presence: joins ? presenceFor(name, true) : SHOWN });
      },
    ),
  }),
};
