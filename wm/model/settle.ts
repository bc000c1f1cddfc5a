import { centerOf, containsPoint, type Point } from "../layouts/geometry.ts";
import type { Desktop, Seat } from "./desktop.ts";
import { floatsFreely } from "./floats.ts";
import { focusableWindows, setFocus, successor } from "./focus.ts";
import { placementOf, type Plan, planDesktop } from "./plan.ts";
import { followFocus } from "./tiling.ts";
import { layoutOf } from "./views.ts";
import { coverOf, isBehind, isInView, mostRecentlyFocused, windowsInView } from "./visibility.ts";

function settleFocus(desktop: Desktop, seat: Seat): void {
  seat.output ??= desktop.outputs[0] ?? null;
  const { focus, output } = seat;
  const canKeep = focus !== null && focus.output === output && isInView(focus) &&
    !isBehind(focus, coverOf(windowsInView(desktop, output)));
  if (canKeep) return;
  // A stopgap while the seat's output is away must not rewrite the history that it returns to.
  if (seat.home) seat.focus = mostRecentlyFocused(focusableWindows(desktop, output));
  else setFocus(desktop, seat, successor(desktop, seat));
}

function settleAgainstPlan(seat: Seat, plan: Plan): void {
  // Two seats may want different windows of one pile. The later wish wins, for both.
  if (seat.focus && !placementOf(plan, seat.focus)) {
    const shown = [...plan.tiles, ...plan.stack].map((each) => each.window);
    seat.focus = mostRecentlyFocused(shown.filter((each) => each.output === seat.output));
  }
  const dragged = seat.drag?.window;
  if (dragged && (!floatsFreely(dragged) || !placementOf(plan, dragged))) seat.drag = null;
}

/**
 * Restores what must hold after any change, above all that each seat's focus is on a window that
 * can be seen, and returns the resulting plan. Events and actions need not care for it themselves.
 */
export function settle(desktop: Desktop): Plan {
  for (const seat of desktop.seats) {
    if (desktop.locked) seat.drag = null;
    settleFocus(desktop, seat);
  }
  for (const output of desktop.outputs) {
    if (layoutOf(desktop, output) === "scroller") followFocus(desktop, output);
  }
  const plan = desktop.plan = planDesktop(desktop);
  for (const seat of desktop.seats) settleAgainstPlan(seat, plan);
  return plan;
}

/** Where the pointer should jump after a change of focus, if anywhere. Answers once. */
export function takeWarp(desktop: Desktop, seat: Seat, plan: Plan): Point | null {
  if (!seat.wantsWarp) return null;
  seat.wantsWarp = false;
  if (!desktop.settings.pointer_warp_on_focus_change || seat.drag || desktop.locked) return null;
  const box = seat.focus ? placementOf(plan, seat.focus)?.box : seat.output?.usable;
  if (!box || box.width === 0 || (seat.pointer && containsPoint(box, seat.pointer))) return null;
  // Knowing the new position beforehand tells the warp apart from real motion.
  seat.pointer = centerOf(box);
  return seat.pointer;
}
