import { followWindow } from "../focus/focus.ts";
import { choice, integer, NAME } from "../language/values.ts";
import { DIRECTIONS, isAcross } from "../layouts/directions.ts";
import { moveFloatToward, moveTile } from "../moving/directions.ts";
import { exchange, moveTo, sendToOutput } from "../moving/relocate.ts";
import { lookToward, tabToward } from "../plan/directions.ts";
import { indexHolding, windowsOf } from "../state/tiles.ts";
import {
  followsViews,
  isInView,
  isTileInView,
  neighbourIn,
  rootOf,
  tilesInView,
  windowsInView,
} from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { swapBranches } from "../tiling/groups.ts";
import { selectedWindows } from "../tiling/selection.ts";
import { setView, viewOf } from "../tiling/views.ts";
import { type Action, arranging, outputAction, outputCalled, windowAction } from "./action.ts";

/** Swaps a window's top tile with the tile that `choose` picks, each given by its first window. */
function swapAction(
  help: string,
  choose: (firsts: Window[], own: Window) => Window | undefined,
): Action {
  return windowAction(help, [], ({ desktop, output, window }) => {
    const tiles = tilesInView(desktop, output);
    const firsts = tiles.map((tile) => windowsOf([tile])[0]!);
    const own = firsts[indexHolding(tiles, window)];
    const other = own && choose(firsts, own);
    if (other) desktop.tiles = swapBranches(desktop.tiles, own, other);
  });
}

/** The windows take the tags that are shown there, and their groups and layout go along. */
function sendView(help: string, swaps: boolean): Action {
  return outputAction(
    help,
    [{ name: "output", type: NAME }],
    ({ desktop, seat, output }, where) => {
      const other = outputCalled(desktop, output, where);
      if (!other || other === output) return;
      const [own, theirs] = [output, other].map((place) =>
        windowsInView(desktop, place).filter((each) => !followsViews(rootOf(each)))
      ) as [Window[], Window[]];
      const [ownView, theirView] = [viewOf(output.shown), viewOf(other.shown)];
      moveTo(desktop, own, other.shown);
      if (swaps || theirs.length === 0) setView(other.shown, ownView);
      if (swaps) {
        moveTo(desktop, theirs, output.shown);
        setView(output.shown, theirView);
      }
      if (seat.focus && own.includes(seat.focus)) followWindow(desktop, seat, seat.focus);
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
  move_direction: windowAction(
    "Move in a direction; within the group, out of it, past a neighbour or to the next output",
    [{ name: "direction", type: choice(DIRECTIONS) }, {
      name: "pixels",
      type: integer(1, 10_000),
      optional: true,
    }],
    ({ desktop, seat, window }, direction, pixels = 48) => {
      const hadFocus = seat.focus === window;
      if (!window.floating) moveTile(desktop, seat, window, direction);
      else {for (const each of selectedWindows(desktop, seat, window)) {
          moveFloatToward(desktop, each, direction, pixels);
        }}
      if (hadFocus && isInView(window)) followWindow(desktop, seat, window);
    },
  ),
  swap_direction: windowAction(
    "Swap in a direction, or move to the empty output there",
    [{ name: "direction", type: choice(DIRECTIONS) }],
    ({ desktop, seat, output, window }, direction) => {
      if (!isTileInView(window)) return;
      const found = lookToward(desktop, output, window, direction, true);
      const tab = (isAcross(direction) || !found) && tabToward(desktop, window, direction);
      const other = tab || (found?.output === output && found.window);
      if (other) return desktop.tiles = swapBranches(desktop.tiles, window, other);
      if (!found) return;
      const hadFocus = seat.focus === window;
      if (found.window) exchange(desktop, window, found.window);
      else moveTo(desktop, [window], found.output.shown);
      if (hadFocus) followWindow(desktop, seat, window);
    },
  ),
  send_to_next_output: sendStep("Send to the next output", 1),
  send_to_prev_output: sendStep("Send to the previous output", -1),
  send_to_output: windowAction(
    "Send the window to an output, by name or description",
    [{ name: "output", type: NAME }],
    ({ desktop, seat, output, window }, where) =>
      sendToOutput(desktop, seat, window, outputCalled(desktop, output, where) ?? output),
  ),
  send_view_to_output: sendView(
    "Send all that is shown to an output: `next`, `prev`, a direction or a name",
    false,
  ),
  swap_view_with_output: sendView("Swap all that is shown with such an output", true),
});
