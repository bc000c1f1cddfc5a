import {
  claimKeyboard,
  focusableWindows,
  focusAndRaise,
  focusOutput,
  receiverFor,
  setFocus,
} from "../focus/focus.ts";
import { clamp, containsPoint, inset, type Point } from "../layouts/geometry.ts";
import { outlineOf } from "../plan/placement.ts";
import type { Desktop } from "../state/desktop.ts";
import { outputAt } from "../state/outputs.ts";
import { type Placement, placementOf, type TitleBar } from "../state/plan.ts";
import { ownsKeyboard, type Seat } from "../state/seat.ts";
import { isInView, mostRecentlyFocused } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";

/** Whether a window can be under the pointer only on its way to somewhere else. */
function isPassingBy({ settings, plan }: Desktop, window: Window, point: Point): boolean {
  if (settings.motion_duration === 0) return false;
  const placement = placementOf(plan, window);
  return !placement || !containsPoint(outlineOf(placement), point);
}

/** The topmost window that the plan has at a point, for when river cannot tell. */
export function windowAt({ plan }: Desktop, point: Point | null): Window | null {
  const isThere = (each: Placement): boolean =>
    point !== null && containsPoint(outlineOf(each), point) &&
    (!each.clip || containsPoint(each.clip, point));
  return (plan.raised.findLast(isThere) ?? plan.tiles.find(isThere))?.window ?? null;
}

/** The window that the pointer enters by moving to `position`, by the plan. */
export function windowEntered(desktop: Desktop, seat: Seat, position: Point): Window | null {
  const window = windowAt(desktop, position);
  return window === windowAt(desktop, seat.pointer) ? null : window;
}

/** A window that the pointer leaves within this long was only crossed. */
const CROSSING_MS = 600;

/** Moves the focus, and takes a window that the pointer has only crossed out of the history again. */
function hoverOver(desktop: Desktop, seat: Seat, window: Window): void {
  const { hover, focus } = seat;
  if (focus === window) return;
  const isCrossed = hover?.window === focus && desktop.now - hover.since < CROSSING_MS;
  const previousFocus = isCrossed ? hover.previousFocus : focus;
  if (isCrossed) hover.window.focusedAt = hover.focusedAt;
  seat.hover = { window, since: desktop.now, focusedAt: window.focusedAt, previousFocus };
  setFocus(desktop, seat, window);
  if (previousFocus && previousFocus !== window) seat.previousFocus = previousFocus;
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
  const { mayBePushed } = seat;
  seat.mayBePushed = false;
  if (seat.drag || !ownsKeyboard(desktop, seat)) return;
  const { focus_follows_pointer, output_focus_follows_pointer } = desktop.settings;
  const [from, to] = [outputAt(desktop, before), outputAt(desktop, position)];
  // River moves a pointer whose output has gone or moved, and that is not the user's doing.
  if (!from || (mayBePushed && !(to && containsPoint(inset(to.box, 1), position)))) return;
  const { focus, output } = seat;
  if (focus_follows_pointer && entered && !isPassingBy(desktop, entered, position)) {
    // To focus a column that is partly in sight would scroll it under the pointer.
    const isWhole = entered.floating || !placementOf(desktop.plan, entered)?.clip;
    if (isWhole && focusableWindows(desktop, entered.output).includes(entered)) {
      hoverOver(desktop, seat, entered);
    }
  }
  if (output_focus_follows_pointer && to && to !== from && seat.focus === focus) {
    focusOutput(desktop, seat, to);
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

/** A click on an output's bare background. */
export function outputClicked(desktop: Desktop, seat: Seat, output: Output): void {
  desktop.activeSeat = seat;
  claimKeyboard(seat);
  focusOutput(desktop, seat, output);
}

/** The wheel has turned over tabs. It stops at the first and the last. */
export function stepThroughTabs(
  desktop: Desktop,
  seat: Seat,
  { tabs }: TitleBar,
  steps: number,
): void {
  const open = tabs.filter(isInView);
  if (open.length < 2) return;
  const index = clamp(open.indexOf(mostRecentlyFocused(open)!) + steps, 0, open.length - 1);
  windowClicked(desktop, seat, receiverFor(desktop, open[index]!));
}
