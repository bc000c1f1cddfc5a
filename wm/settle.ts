import { floatsFreely } from "./floating/floats.ts";
import { focusableWindows, setFocus, successor } from "./focus/focus.ts";
import { centerOf, containsPoint, type Point } from "./layouts/geometry.ts";
import { dropOf } from "./moving/drops.ts";
import { moveTo } from "./moving/relocate.ts";
import { planDesktop } from "./plan/plan.ts";
import type { Desktop } from "./state/desktop.ts";
import { outputAt } from "./state/outputs.ts";
import { placementOf, type Plan } from "./state/plan.ts";
import { type Drag, isCarried, pointerOf, type Seat } from "./state/seat.ts";
import { coverOn, isBehind, isInView, mostRecentlyFocused } from "./state/visibility.ts";
import { followFocus } from "./tiling/tiling.ts";

/** A window that is being moved keeps the focus, and goes along when the view changes. */
function settleDrag(desktop: Desktop, seat: Seat, drag: Drag): void {
  const { window, isOfTile, isUnderWay, edges } = drag;
  const isStillDraggable = isOfTile ? !window.floating : !isUnderWay || floatsFreely(window);
  if (desktop.locked || !isStillDraggable || window.hidden || window.fullscreen === "output") {
    seat.end("drag");
  } else if (isUnderWay && edges === 0 && window.output) {
    if (!isOfTile && !isInView(window)) moveTo(desktop, [window], window.output.shown);
    if (seat.focus !== window) setFocus(desktop, seat, window);
    seat.output = (isOfTile && outputAt(desktop, pointerOf(drag))) || window.output;
  }
}

function settleFocus(desktop: Desktop, seat: Seat): void {
  seat.output ??= desktop.outputs[0] ?? null;
  const { focus, output } = seat;
  if (focus && focus === seat.drag?.window && isCarried(desktop, focus)) return;
  const canKeep = focus !== null && focus.output === output && isInView(focus) &&
    !isBehind(focus, coverOn(desktop, output));
  if (canKeep) return;
  // A stopgap while the seat's output is away must not rewrite the history that it returns to.
  if (seat.home) seat.focus = mostRecentlyFocused(focusableWindows(desktop, output));
  else setFocus(desktop, seat, successor(desktop, seat));
}

function settleAgainstPlan(seat: Seat, plan: Plan): void {
  // Two seats may want different windows of one pile. The later wish wins, for both.
  if (seat.focus && !placementOf(plan, seat.focus)) {
    const shown = [...plan.tiles, ...plan.raised].map((each) => each.window);
    seat.focus = mostRecentlyFocused(shown.filter((each) => each.output === seat.output));
  }
}

/**
 * Restores what must hold after any change, above all that each seat's focus is on a window that
 * can be seen, and returns the resulting plan. Events and actions need not see to that.
 */
export function settle(desktop: Desktop): Plan {
  if (desktop.openingAnchors.size > 0) desktop.openingAnchors.clear();
  for (const seat of desktop.seats) {
    if (seat.drag) settleDrag(desktop, seat, seat.drag);
  }
  for (const seat of desktop.seats) settleFocus(desktop, seat);
  for (const output of desktop.outputs) {
    // Scrolling holds still under an edge that follows the pointer.
    const isHeld = desktop.seats.some(({ drag }) =>
      drag?.isOfTile && drag.window.output === output && drag.edges
    );
    if (!isHeld) followFocus(desktop, output);
  }
  desktop.plan = planDesktop(desktop);
  if (desktop.seats.some(({ drag }) => drag)) {
    const lost = desktop.seats.find(({ drag }) => drag && !placementOf(desktop.plan, drag.window));
    if (lost) {
      lost.end("drag");
      return settle(desktop);
    }
    // Where a window would land goes by the plan, and shows in it.
    for (const { drag } of desktop.seats) if (drag) drag.hint = dropOf(desktop, drag)?.box ?? null;
    desktop.plan = planDesktop(desktop);
  }
  for (const seat of desktop.seats) settleAgainstPlan(seat, desktop.plan);
  return desktop.plan;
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
