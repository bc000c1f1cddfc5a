import { startFloating } from "../floating/floats.ts";
import { chooseWindow } from "../focus/focus.ts";
import { COMMAND, NAME } from "../language/values.ts";
import { moveTo, relocate } from "../moving/relocate.ts";
import { isStarting, startProgram } from "../opening/launches.ts";
import { descendsFrom, isInView, mostRecentlyFocused } from "../state/visibility.ts";
import { presenceFor, scratchpadOf, SHOWN, type Window } from "../state/window.ts";
import { selectedWindows } from "../tiling/selection.ts";
import {
  type Action,
  arranging,
  isSwitchedOn,
  outputAction,
  SWITCH,
  windowAction,
} from "./action.ts";

const SCRATCHPAD = { name: "name", type: NAME };

export const SCRATCHPAD_ACTIONS: Record<string, Action> = {
  toggle_scratchpad: outputAction(
    "Show or hide a scratchpad; with no such window, run the command",
    [SCRATCHPAD, { name: "command", type: COMMAND, optional: true }],
    ({ desktop, seat, window, aim, ...target }, name, command) => {
      // A member that a command names comes and goes alone, and to where the user is.
      const named = aim?.window !== undefined && window?.scratchpad === name ? window : null;
      const output = named && !aim?.output && seat.output || target.output;
      const members = named ? [named] : desktop.windows.filter((each) => each.scratchpad === name);
      const front = mostRecentlyFocused(members);
      if (!front) {
        if (command !== undefined && !isStarting(desktop, (each) => each.scratchpad === name)) {
          startProgram({ desktop, seat, output }, { command, scratchpad: name });
        }
        return;
      }
      const { focus } = seat;
      const isHere = (each: Window): boolean => each.output === output && isInView(each);
      // Of windows that take turns, the turn is of the one in sight, or else of the one shown longest ago.
      const inTurn = members.find(isHere) ??
        members.reduce((a, b) => b.raisedAt < a.raisedAt ? b : a);
      const [first, turn] = desktop.settings.scratchpad_cycle
        ? [inTurn, [inTurn]]
        : [front, members];
      const isInUse = turn.some((each) => each === focus || (focus && descendsFrom(focus, each)));
      const isShown = isHere(first);
      if (!isShown) moveTo(desktop, turn, output.shown);
      relocate(desktop, turn, { presence: presenceFor(name, isShown && isInUse) });
      if (!first.hidden) chooseWindow(desktop, seat, first);
    },
  ),
  ...arranging({
    send_to_scratchpad: windowAction(
      "Hide the window in a scratchpad, or take it out if it is in that one",
      [SCRATCHPAD, SWITCH],
      ({ desktop, seat, window }, name, state) => {
        const isMember = scratchpadOf(window.presence) === name;
        const joins = isSwitchedOn(state, isMember);
        if (!joins && !isMember) return;
        const windows = selectedWindows(desktop, seat, window);
        if (joins) { for (const each of windows) startFloating(desktop, each); }
        relocate(desktop, windows, { presence: joins ? presenceFor(name, true) : SHOWN });
      },
    ),
  }),
};
