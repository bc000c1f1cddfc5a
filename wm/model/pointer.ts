import type { Point } from "../layouts/geometry.ts";
import type { Desktop, Seat, Window } from "./desktop.ts";
import { claimKeyboard, focusableWindows, focusAndRaise, focusOutput, setFocus } from "./focus.ts";
import { outputAt } from "./outputs.ts";
import { ownsKeyboard } from "./plan.ts";
import { isInView } from "./visibility.ts";

/**
 * The pointer is at `position`, and has just entered `entered`, if any. River also reports entry
 * when windows move under a still pointer, so only a new position moves the focus.
 */
export function pointerMoved(
  desktop: Desktop,
  seat: Seat,
  position: Point,
  entered: Window | null,
): void {
  const before = seat.pointer;
  seat.pointer = position;
  if (!before || (before.x === position.x && before.y === position.y)) return;
  if (seat.drag || !ownsKeyboard(desktop, seat)) return;
  const { focus_follows_pointer, output_focus_follows_pointer } = desktop.settings;
  const [from, to] = [outputAt(desktop, before), outputAt(desktop, position)];
  // River moves a pointer whose output has gone, and that is not the user's doing.
  if (!from) return;
  const { focus, output } = seat;
  if (output_focus_follows_pointer && to && to !== from) focusOutput(desktop, seat, to);
  if (focus_follows_pointer && entered) {
    if (focusableWindows(desktop, entered.output).includes(entered)) {
      setFocus(desktop, seat, entered);
    }
  }
  if (seat.focus !== focus || seat.output !== output) desktop.activeSeat = seat;
}

/** A click, a touch or a pen on a window. */
export function windowClicked(desktop: Desktop, seat: Seat, window: Window): void {
  if (!isInView(window) || desktop.locked) return;
  desktop.activeSeat = seat;
  claimKeyboard(seat);
  focusAndRaise(desktop, seat, window);
}
