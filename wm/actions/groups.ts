import { chooseWindow } from "../focus/focus.ts";
import { choice } from "../language/values.ts";
import { moveToOutput } from "../moving/windows.ts";
import {
  type Direction,
  DIRECTIONS,
  isAcross,
  lookToward,
  stepOf,
  turnsAround,
} from "../plan/directions.ts";
import type { Desktop, Window } from "../state/desktop.ts";
import { isInView, neighbourIn, tileOf } from "../state/visibility.ts";
import { groupOf, isStack, joinGroup, setStacked, standBeside } from "../tiling/groups.ts";
import { layoutOf } from "../tiling/views.ts";
import { type Action, arranging, windowAction } from "./action.ts";

function stepTab(help: string, step: 1 | -1): Action {
  return windowAction(help, [], ({ desktop, seat, window: focus }) => {
    const window = tileOf(focus) ?? focus;
    const group = groupOf(desktop, window);
    const next = neighbourIn(group.length > 1 ? group : turnsAround(desktop, window), window, step);
    if (next) chooseWindow(desktop, seat, next);
  });
}

/** The tile whose group a window would join. In a pile, that is the group before or after its own. */
function neighbourToJoin(desktop: Desktop, window: Window, direction: Direction): Window | null {
  const own = groupOf(desktop, window);
  const others = turnsAround(desktop, window).filter((each) =>
    each === window || !own.includes(each)
  );
  const piled = isAcross(direction) && others[others.indexOf(window) + stepOf(direction)];
  // A stack is left by its end.
  const from = isStack(own) && !isAcross(direction)
    ? own.at(stepOf(direction) > 0 ? -1 : 0)!
    : window;
  return piled || (lookToward(desktop, window.output!, from, direction, true)?.window ?? null);
}

export const GROUP_ACTIONS: Record<string, Action> = {
  ...arranging({
    group_direction: windowAction(
      "Join the neighbour's group; a new group is tabs, or in the scroller a stack",
      [{ name: "direction", type: choice(DIRECTIONS) }],
      ({ desktop, seat, window }, direction) => {
        const neighbour = isInView(window) && !window.floating &&
          neighbourToJoin(desktop, window, direction);
        if (!neighbour) return;
        const [output, hadFocus] = [neighbour.output!, seat.focus === window];
        if (output !== window.output) moveToOutput(desktop, window, output, output.tags);
        const last = groupOf(desktop, neighbour).at(-1)!;
        joinGroup(desktop, window, last, true, layoutOf(desktop, output) === "scroller");
        window.maximized = false;
        if (!hadFocus) return;
        chooseWindow(desktop, seat, window);
        seat.wantsWarp = true;
      },
    ),
    ungroup: windowAction(
      "Leave the group",
      [],
      ({ desktop, window }) => standBeside(desktop, window, window, true),
    ),
    toggle_stacked: windowAction(
      "Switch the group between tabs and a stack",
      [],
      ({ desktop, window }) => {
        if (groupOf(desktop, window).length > 1) setStacked(desktop, window, !window.stacked);
      },
    ),
  }),
  next_tab: stepTab("Focus the next tab; of the group, or else of the pile", 1),
  prev_tab: stepTab("Focus the previous tab", -1),
};
