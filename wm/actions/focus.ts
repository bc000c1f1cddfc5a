import { chooseOutput, chooseWindow } from "../focus/focus.ts";
import { choice, NAME } from "../language/values.ts";
import { type Direction, DIRECTIONS, isAcross } from "../layouts/directions.ts";
import { revealWindow } from "../moving/relocate.ts";
import { lookToward, tabToward } from "../plan/directions.ts";
import type { Desktop } from "../state/desktop.ts";
import { placementOf } from "../state/plan.ts";
import { mostRecentlyFocused, neighbourIn, rootOf, windowsInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { selectedPath } from "../tiling/selection.ts";
import { lastUsedIn, neighbourInTree, wrappedInTree } from "../tiling/tree.ts";
import { isRoot } from "../tiling/view_tree.ts";
import {
  type Action,
  action,
  outputAction,
  outputCalled,
  type OutputTarget,
  SWITCH,
  windowAction,
} from "./action.ts";

/** Each main window, then those of its dialogs that are in sight. */
function ringOf(desktop: Desktop, output: Output): Window[] {
  const inView = windowsInView(desktop, output);
  if (!inView.some((each) => each.parent)) return inView;
  const dialogs = inView.filter((each) =>
    each.parent && (!each.floating || placementOf(desktop.plan, each))
  );
  return inView.filter((each) => !each.parent)
    .flatMap((root) => [root, ...dialogs.filter((each) => rootOf(each) === root)]);
}

function stepWindow(help: string, step: 1 | -1): Action {
  return outputAction(help, [], ({ desktop, seat, output, window }) => {
    const next = neighbourIn(ringOf(desktop, output), window, step);
    if (next) chooseWindow(desktop, seat, next, true);
  });
}

function stepOutput(help: string, step: 1 | -1): Action {
  return outputAction(help, [], ({ desktop, seat, output }) => {
    chooseOutput(desktop, seat, neighbourIn(desktop.outputs, output, step)!);
  });
}

function focusToward(
  { desktop, seat, output, window }: OutputTarget,
  direction: Direction,
): void {
  const path = window ? selectedPath(desktop, seat, window) : [];
  const isFullscreen = window?.fullscreen === "output";
  // Of a fullscreen tile's neighbours, only its tabs can be reached.
  const near = neighbourInTree(
    isFullscreen ? path.at(-2)?.kind === "tabs" ? path.slice(-2) : [] : path,
    direction,
  );
  if (near) return chooseWindow(desktop, seat, lastUsedIn(near));
  const isManual = isRoot(path[0]) && !isFullscreen;
  const found = lookToward(desktop, output, isManual ? null : window, direction, false);
  // Piles lie side by side. Up and down step through piles and tabs only where nothing else is.
  const tab = window && !isManual && (isAcross(direction) || !found) &&
    tabToward(desktop, window, direction);
  const wrapped = isManual && wrappedInTree(path, direction);
  if (tab) chooseWindow(desktop, seat, tab);
  else if (found?.window) chooseWindow(desktop, seat, found.window);
  else if (found) chooseOutput(desktop, seat, found.output);
  else if (wrapped) chooseWindow(desktop, seat, lastUsedIn(wrapped));
}

export const FOCUS_ACTIONS: Record<string, Action> = {
  focus_next_window: stepWindow("Focus the next window", 1),
  focus_prev_window: stepWindow("Focus the previous window", -1),
  focus_direction: outputAction(
    "Focus in a direction; the next tab, the nearest window, or else the output there",
    [{ name: "direction", type: choice(DIRECTIONS) }],
    focusToward,
  ),
  focus_last_window: action("Focus the window used before", [], ({ desktop, seat }) => {
    const others = desktop.windows.filter((each) => each !== seat.focus && !each.hidden);
    const last = others.find((each) => each === seat.previousFocus) ?? mostRecentlyFocused(others);
    if (last) revealWindow(desktop, seat, last);
  }),
  toggle_float_focus: outputAction(
    "Switch the focus between floats and tiles; `on` is for floats",
    [SWITCH],
    ({ desktop, seat, output, window }, state) => {
      const isWanted = ({ floating }: Window): boolean =>
        state ? floating === (state === "on") : floating !== window?.floating;
      const other = mostRecentlyFocused(windowsInView(desktop, output).filter(isWanted));
      if (other) chooseWindow(desktop, seat, other, true);
    },
  ),
  focus_window: windowAction(
    "Show and focus the window that a command names",
    [],
    ({ desktop, seat, window }) => revealWindow(desktop, seat, window),
  ),
  focus_next_output: stepOutput("Focus the next output", 1),
  focus_prev_output: stepOutput("Focus the previous output", -1),
  focus_output: action(
    "Focus an output by name or description",
    [{ name: "output", type: NAME }],
    ({ desktop, seat, output }, where) => {
      const other = outputCalled(desktop, output, where);
      if (other) chooseOutput(desktop, seat, other);
    },
  ),
};
