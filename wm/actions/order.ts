import { chooseWindow } from "../focus/focus.ts";
import { choice, NAME } from "../language/values.ts";
import { exchange } from "../moving/drops.ts";
import { moveToOutput, sendToOutput } from "../moving/windows.ts";
import { DIRECTIONS, isAcross, lookToward, tabToward } from "../plan/directions.ts";
import type { Desktop, Output, View, Window } from "../state/desktop.ts";
import {
  followsViews,
  neighbourIn,
  rootOf,
  tilesInView,
  windowsInView,
} from "../state/visibility.ts";
import { groupOf, groupsOf, placeOf, swapGroups, swapWindows } from "../tiling/groups.ts";
import { currentView } from "../tiling/views.ts";
import { type Action, arranging, outputAction, requireOutput, windowAction } from "./action.ts";

interface ViewContents {
  windows: Window[];
  view: View;
  places: ReturnType<typeof placeOf>[];
}

/** Swaps a tile's group with the one that `choose` picks from the first members of all. */
function swapAction(
  help: string,
  choose: (firsts: Window[], own: Window) => Window | undefined,
): Action {
  return windowAction(help, [], ({ desktop, output, window }) => {
    const groups = groupsOf(tilesInView(desktop, output));
    const own = groups.find((each) => each.includes(window))?.[0];
    const other = own && choose(groups.map(([first]) => first!), own);
    if (other) swapGroups(desktop, own, other);
  });
}

/** An output by name or description; or `next`, `prev` or a direction, which may lead nowhere. */
function outputToward(desktop: Desktop, from: Output, where: string): Output | undefined {
  const direction = DIRECTIONS.find((each) => each === where);
  if (direction) return lookToward(desktop, from, null, direction, true)?.output;
  if (where !== "next" && where !== "prev") return requireOutput(desktop, where);
  return neighbourIn(desktop.outputs, from, where === "next" ? 1 : -1);
}

/** The windows take the tags that are shown there, and their groups and layout go along. */
function sendView(help: string, swaps: boolean): Action {
  return outputAction(
    help,
    [{ name: "output", type: NAME }],
    ({ desktop, seat, output }, where) => {
      const other = outputToward(desktop, output, where);
      if (!other || other === output) return;
      const [own, theirs] = [output, other].map((place) => {
        const windows = windowsInView(desktop, place).filter((each) => !followsViews(rootOf(each)));
        return { windows, view: currentView(place), places: windows.map(placeOf) };
      }) as [ViewContents, ViewContents];
      const move = (
        { windows, view, places }: ViewContents,
        to: Output,
        takesLayout: boolean,
      ): void => {
        for (const each of windows) moveToOutput(desktop, each, to, to.tags);
        windows.forEach((each, index) => Object.assign(each, places[index]));
        if (takesLayout) to.views.set(to.tags, view);
      };
      move(own, other, swaps || theirs.windows.length === 0);
      if (swaps) move(theirs, output, true);
      if (!seat.focus || !own.windows.includes(seat.focus)) return;
      chooseWindow(desktop, seat, seat.focus);
      seat.wantsWarp = true;
    },
  );
}

function sendStep(help: string, step: 1 | -1): Action {
  return windowAction(help, [], ({ desktop, seat, output, window }) => {
    sendToOutput(desktop, seat, window, neighbourIn(desktop.outputs, output, step)!);
  });
}

export const ORDER_ACTIONS: Record<string, Action> = arranging({
  zoom: swapAction(
    "Swap with the first tiled window, or with the second if this is the first",
    (firsts, own) => firsts[firsts[0] === own ? 1 : 0],
  ),
  swap_next: swapAction("Swap with the next tiled window", (...ring) => neighbourIn(...ring, 1)),
  swap_prev: swapAction(
    "Swap with the previous tiled window",
    (...ring) => neighbourIn(...ring, -1),
  ),
  swap_direction: windowAction(
    "Swap in a direction, or move to the empty output there",
    [{ name: "direction", type: choice(DIRECTIONS) }],
    ({ desktop, seat, output, window }, direction) => {
      if (!tilesInView(desktop, output).includes(window)) return;
      const found = lookToward(desktop, output, window, direction, true);
      const tab = (isAcross(direction) || !found) && tabToward(desktop, window, direction);
      const other = tab || (found?.output === output && found.window);
      if (other) {
        return (groupOf(desktop, window).includes(other) ? swapWindows : swapGroups)(
          desktop,
          window,
          other,
        );
      }
      if (!found) return;
      const hadFocus = seat.focus === window;
      if (found.window) exchange(desktop, window, found.window);
      else moveToOutput(desktop, window, found.output, found.output.tags);
      if (!hadFocus) return;
      chooseWindow(desktop, seat, window);
      seat.wantsWarp = true;
    },
  ),
  send_to_next_output: sendStep("Send to the next output", 1),
  send_to_prev_output: sendStep("Send to the previous output", -1),
  send_to_output: windowAction(
    "Send the window to an output, by name or description",
    [{ name: "output", type: NAME }],
    ({ desktop, seat, window }, name) =>
      sendToOutput(desktop, seat, window, requireOutput(desktop, name)),
  ),
  send_view_to_output: sendView(
    "Send all that is shown to an output: `next`, `prev`, a direction or a name",
    false,
  ),
  swap_view_with_output: sendView("Swap all that is shown with such an output", true),
});
