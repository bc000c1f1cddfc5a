import { rememberFloat } from "../floating/float_memory.ts";
import {
  dropFloat,
  floatArea,
  floatRect,
  floatsFreely,
  movedInto,
  resizedTo,
  setFloatRect,
  startFloating,
  unroundedSize,
} from "../floating/floats.ts";
import { LENGTH, type Length, lengthOf } from "../language/lengths.ts";
import { choice, PIXEL_OFFSET } from "../language/values.ts";
import { DIRECTIONS } from "../layouts/directions.ts";
import {
  type Axis,
  centeredIn,
  centerOf,
  lengthAlong,
  type Rect,
  type Size,
} from "../layouts/geometry.ts";
import { moveFloatToward } from "../moving/directions.ts";
import { moveTo, relocate, setTags } from "../moving/relocate.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { outputAt } from "../state/outputs.ts";
import { placementOf } from "../state/plan.ts";
import { SHOWN, type Window } from "../state/window.ts";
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

/** A float goes to the output that its centre is on. */
function place(desktop: Desktop, window: Window, box: Rect): void {
  const output = outputAt(desktop, centerOf(box)) ?? window.output!;
  if (output !== window.output) moveTo(desktop, [window], output.shown);
  else setTags(desktop, window, window.tags);
  dropFloat(desktop, window, output, box);
  rememberFloat(desktop, window);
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
      else if (desktop.settings.scratchpad_floats_only) {
        relocate(desktop, windows.filter((each) => each.scratchpad !== null), { presence: SHOWN });
      }
    },
  ),
  snap_float: windowAction(
    "Move a float to an edge",
    [{ name: "direction", type: choice(DIRECTIONS) }],
    ({ desktop, window }, direction) => moveFloatToward(desktop, window, direction, Infinity),
  ),
  center_float: windowAction(
    "Centre a float on its output, or on the pointer",
    [{ name: "on", type: choice(["output", "pointer"]), optional: true }],
    ({ desktop, seat, output, window }, on) => {
      if (!floatsFreely(window) || !window.floatBox?.position) return;
      const box = floatRect(desktop, window, output);
      if (on === "pointer" && seat.pointer) {
        const there = outputAt(desktop, seat.pointer) ?? output;
        const around = centeredIn({ ...seat.pointer, width: 0, height: 0 }, box);
        return place(desktop, window, movedInto(floatArea(desktop, there, window), around));
      }
      setFloatRect(window, output, centeredIn(floatArea(desktop, output, window), box));
      rememberFloat(desktop, window);
    },
  ),
  place_float: windowAction(
    "Put a float's corner here; counted from the free part of its output, or of the whole desktop",
    [
      { name: "x", type: LENGTH },
      { name: "y", type: LENGTH },
      { name: "from", type: choice(["output", "desktop"]), optional: true },
    ],
    ({ desktop, output, window }, x, y, from) => {
      if (!floatsFreely(window) || !window.floatBox?.position) return;
      const [area, { usable }] = [floatArea(desktop, output, window), output];
      const coordinate = (axis: Axis, { amount, isPercent }: Length): number =>
        area[axis] - (from === "desktop" ? usable[axis] : 0) +
        Math.round(isPercent ? lengthAlong(usable, axis) * amount / 100 : amount);
      const corner = { x: coordinate("x", lengthOf(x)), y: coordinate("y", lengthOf(y)) };
      place(desktop, window, { ...floatRect(desktop, window, output), ...corner });
    },
  ),
  move_left: reshape("Move a float left", (box, by) => ({ ...box, x: box.x - by })),
  move_right: reshape("Move a float right", (box, by) => ({ ...box, x: box.x + by })),
  move_up: reshape("Move a float up", (box, by) => ({ ...box, y: box.y - by })),
  move_down: reshape("Move a float down", (box, by) => ({ ...box, y: box.y + by })),
  resize_width: resize("Widen or narrow a float", "width"),
  resize_height: resize("Make a float taller or shorter", "height"),
});
