import { rememberFloat } from "../floating/float_memory.ts";
import {
  dropFloat,
  floatArea,
  floatRect,
  floatsFreely,
  resizedTo,
  setFloatRect,
  startFloating,
  unroundedSize,
} from "../floating/floats.ts";
import { choice, PIXEL_OFFSET } from "../language/values.ts";
import { DIRECTIONS } from "../layouts/directions.ts";
import { centeredIn, type Rect, type Size } from "../layouts/geometry.ts";
import { moveFloatToward } from "../moving/directions.ts";
import { setTags } from "../moving/relocate.ts";
import { updateWindow } from "../state/desktop.ts";
import { placementOf } from "../state/plan.ts";
import type { Window } from "../state/window.ts";
import { selectedWindows } from "../tiling/selection.ts";
import { type Action, arranging, isSwitchedOn, SWITCH, windowAction } from "./action.ts";

/** An action that changes a float's box by some pixels, and leaves a tile alone. */
function reshape(help: string, change: (box: Rect, by: number, window: Window) => Rect): Action {
  return windowAction(
    help,
    [{ name: "pixels", type: PIXEL_OFFSET }],
    ({ desktop, output, window }, pixels) => {
      if (!floatsFreely(window) || !window.floatBox?.position) return;
      const box = change(floatRect(desktop, window, output), pixels, window);
      setTags(desktop, window, window.tags);
      dropFloat(desktop, window, output, box);
      rememberFloat(desktop, window);
    },
  );
}

function resize(help: string, side: keyof Size): Action {
  return reshape(help, (box, by, window) => {
    const size = { ...box, [side]: unroundedSize(window, box)[side] + by };
    return { ...box, ...resizedTo(window, size.width, size.height) };
  });
}

export const FLOAT_ACTIONS: Record<string, Action> = arranging({
  toggle_float: windowAction(
    "Float the window, or tile it",
    [SWITCH],
    ({ desktop, seat, output, window }, state) => {
      if (isSwitchedOn(state, window.floating) === window.floating) return;
      const windows = selectedWindows(desktop, seat, window);
      for (const each of windows) {
        updateWindow(desktop, each, { opening: null, maximized: false });
        // The windows of a group stay where they are, and so together.
        const box = windows.length > 1 && !each.floating && placementOf(desktop.plan, each)?.box;
        if (box) setFloatRect(each, output, box);
        if (each.floating) each.floating = false;
        else startFloating(desktop, each);
        if (windows.length === 1) rememberFloat(desktop, each, each.floating);
      }
      if (window.floating) window.raisedAt = ++desktop.counter;
    },
  ),
  snap_float: windowAction(
    "Move a float to an edge",
    [{ name: "direction", type: choice(DIRECTIONS) }],
    ({ desktop, window }, direction) => moveFloatToward(desktop, window, direction, Infinity),
  ),
  center_float: windowAction("Centre a float on its output", [], ({ desktop, output, window }) => {
    if (!floatsFreely(window) || !window.floatBox?.position) return;
    setFloatRect(
      window,
      output,
      centeredIn(floatArea(desktop, output, window), floatRect(desktop, window, output)),
    );
    rememberFloat(desktop, window);
  }),
  move_left: reshape("Move a float left", (box, by) => ({ ...box, x: box.x - by })),
  move_right: reshape("Move a float right", (box, by) => ({ ...box, x: box.x + by })),
  move_up: reshape("Move a float up", (box, by) => ({ ...box, y: box.y - by })),
  move_down: reshape("Move a float down", (box, by) => ({ ...box, y: box.y + by })),
  resize_width: resize("Widen or narrow a float", "width"),
  resize_height: resize("Make a float taller or shorter", "height"),
});
