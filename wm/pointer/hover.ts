import {
  claimKeyboard,
  focusableWindows,
  focusAndRaise,
  focusOutput,
  setFocus,
} from "../focus/focus.ts";
import { containsPoint, type Point } from "../layouts/geometry.ts";
import { outlineOf } from "../plan/placement.ts";
import type { Desktop } from "../state/desktop.ts";
import { outputAt } from "../state/outputs.ts";
import { placementOf } from "../state/plan.ts";
import { ownsKeyboard, type Seat } from "../state/seat.ts";
import { isInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";

/** Whether a window can be under the pointer only on its way to somewhere else. */
function isPassingBy({ settings, plan }: Desktop, window: Window, point: Point): boolean {
  if (settings.motion_duration === 0) return false;
  const placement = placementOf(plan, window);
  return !placement || !containsPoint(outlineOf(placement), point);
}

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
  if (focus_follows_pointer && entered && !isPassingBy(desktop, entered, position)) {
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
