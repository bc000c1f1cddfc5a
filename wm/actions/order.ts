import { choice, NAME } from "../language/values.ts";
import type { Desktop, Window } from "../model/desktop.ts";
import { DIRECTIONS, lookToward } from "../model/directions.ts";
import { chooseWindow } from "../model/focus.ts";
import { neighbourIn, tilesInView } from "../model/visibility.ts";
import { moveToOutput, sendToOutput } from "../model/windows.ts";
import { type Action, requireOutput, windowAction } from "./action.ts";

function swap({ windows }: Desktop, a: Window, b: Window | undefined): void {
  if (!b) return;
  const [first, second] = [windows.indexOf(a), windows.indexOf(b)];
  windows[first] = b;
  windows[second] = a;
}

function swapStep(help: string, step: 1 | -1): Action {
  return windowAction(help, [], ({ desktop, output, window }) => {
    const tiles = tilesInView(desktop, output);
    if (tiles.includes(window)) swap(desktop, window, neighbourIn(tiles, window, step));
  });
}

function sendStep(help: string, step: 1 | -1): Action {
  return windowAction(help, [], ({ desktop, seat, output, window }) => {
    sendToOutput(desktop, seat, window, neighbourIn(desktop.outputs, output, step)!);
  });
}

export const ORDER_ACTIONS: Record<string, Action> = {
  zoom: windowAction(
    "Swap with the first tiled window, or with the second if this is the first",
    [],
    ({ desktop, output, window }) => {
      const tiles = tilesInView(desktop, output);
      if (tiles.includes(window)) swap(desktop, window, tiles[tiles[0] === window ? 1 : 0]);
    },
  ),
  swap_next: swapStep("Swap with the next tiled window", 1),
  swap_prev: swapStep("Swap with the previous tiled window", -1),
  swap_direction: windowAction(
    "Swap in a direction, or move to the empty output there",
    [{ name: "direction", type: choice(DIRECTIONS) }],
    ({ desktop, seat, output, window }, direction) => {
      if (!tilesInView(desktop, output).includes(window)) return;
      const found = lookToward(desktop, output, window, direction, true);
      if (!found) return;
      swap(desktop, window, found.window ?? undefined);
      if (found.output === output) return;
      const { tags } = window;
      const hadFocus = seat.focus === window;
      moveToOutput(desktop, window, found.output, found.output.tags);
      if (found.window) moveToOutput(desktop, found.window, output, tags);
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
};
