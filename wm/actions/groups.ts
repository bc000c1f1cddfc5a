import { chooseWindow, followWindow } from "../focus/focus.ts";
import { choice } from "../language/values.ts";
import { type Direction, DIRECTIONS, isAcross, stepOf } from "../layouts/directions.ts";
import { moveTo } from "../moving/relocate.ts";
import { endPausedTabs } from "../moving/windows.ts";
import { lookToward, turnsAround } from "../plan/directions.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { leafOf, parentOf } from "../state/tiles.ts";
import { isInView, neighbourIn, tiledOwnerOf } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import {
  changeGroup,
  groupMatesOf,
  joinGroup,
  leafIn,
  shownGroupOf,
  standBeside,
  tabMatesOf,
} from "../tiling/groups.ts";
import { isRoot, viewTreeOf } from "../tiling/view_tree.ts";
import { layoutOf } from "../tiling/views.ts";
import { type Action, arranging, isSwitchedOn, SWITCH, windowAction } from "./action.ts";
import { SPLIT_ACTIONS } from "./splits.ts";

function stepTab(help: string, step: 1 | -1): Action {
  return windowAction(help, [], ({ desktop, seat, window: focus }) => {
    const window = tiledOwnerOf(focus) ?? focus;
    const rings = [tabMatesOf, groupMatesOf, turnsAround].map((ringOf) => ringOf(desktop, window));
    const next = neighbourIn(rings.find(({ length }) => length > 1) ?? [window], window, step);
    if (next) chooseWindow(desktop, seat, next);
  });
}

/** The tile whose group a window would join. In a pile, that is the group before or after its own. */
function neighbourToJoin(desktop: Desktop, window: Window, direction: Direction): Window | null {
  const own = groupMatesOf(desktop, window);
  const others = turnsAround(desktop, window).filter((each) =>
    each === window || !own.includes(each)
  );
  const piled = isAcross(direction) && others[others.indexOf(window) + stepOf(direction)];
  // A stack is left by its end.
  const from = shownGroupOf(desktop, window)?.kind === "column" && !isAcross(direction)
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
        if (output !== window.output) moveTo(desktop, [window], output.shown);
        const last = groupMatesOf(desktop, neighbour).at(-1)!;
        const fresh = { id: ++desktop.counter, kind: layoutOf(desktop, output).groupKind };
        desktop.tiles = joinGroup(desktop.tiles, leafOf(window), last, true, fresh);
        updateWindow(desktop, window, { maximized: false });
        if (hadFocus) followWindow(desktop, seat, window);
      },
    ),
    ungroup: windowAction(
      "Leave the group",
      [],
      ({ desktop, window }) => {
        if (window.fullscreen === "output") endPausedTabs(desktop, window);
        desktop.tiles = standBeside(desktop.tiles, leafIn(desktop.tiles, window), window, true);
      },
    ),
    toggle_stacked: windowAction(
      "Switch the group between tabs and a stack; `on` is for a stack",
      [SWITCH],
      (target, state) => {
        const { desktop, output, window } = target;
        const group = parentOf(viewTreeOf(desktop, output), window);
        const kind = isSwitchedOn(state, group?.kind !== "tabs") ? "column" : "tabs";
        if (isRoot(group)) SPLIT_ACTIONS.set_group!.run(target, [kind]);
        else if (group) desktop.tiles = changeGroup(desktop.tiles, group.id, { kind });
      },
    ),
  }),
  next_tab: stepTab("Focus the next tab; of the group, or else of the pile", 1),
  prev_tab: stepTab("Focus the previous tab", -1),
};
