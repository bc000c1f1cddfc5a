import { floatsFreely } from "./floating/floats.ts";
import { focusableWindows, focusAndRaise, passFocusOn, setFocus } from "./focus/focus.ts";
import { centerOf, containsPoint, type Point } from "./layouts/geometry.ts";
import { dropOf } from "./moving/drops.ts";
import { fitRegion } from "./moving/regions.ts";
import { moveTo } from "./moving/relocate.ts";
import { settleWorkspaces } from "./moving/workspace_kinds.ts";
import { planDesktop } from "./plan/plan.ts";
import { placeTiles } from "./plan/tiles.ts";
import type { Desktop } from "./state/desktop.ts";
import { isMonitorsOwn } from "./state/monitors.ts";
import { outputAt, workspacesOf } from "./state/outputs.ts";
import { placementOf, type Plan, tilePlacementOf } from "./state/plan.ts";
import { type Drag, dragOf, isCarried, pointerOf, type Seat } from "./state/seat.ts";
import { windowsOf } from "./state/tiles.ts";
import {
  coverOn,
  isBehind,
  isInView,
  isTileInView,
  mostRecentlyFocused,
  sharesTag,
  tiledOwnerOf,
} from "./state/visibility.ts";
import type { Window } from "./state/window.ts";
import { isSelectionValid } from "./tiling/selection.ts";
import { followFocus } from "./tiling/tiling.ts";
import { layoutOf } from "./tiling/views.ts";

/** A window that is being moved keeps the focus, and goes along when the view changes. */
function settleDrag(desktop: Desktop, seat: Seat, drag: Drag): void {
  const { window, isOfTile, isUnderWay, edges } = drag;
  const isStillDraggable = isOfTile ? !window.floating : !isUnderWay || floatsFreely(window);
  // The group that is carried must still be what it was.
  const { tile } = drag;
  const isWhole = tile.kind === "window" ||
    windowsOf([tile]).every((each) => !each.floating && !each.hidden && sharesTag(each, window));
  if (
    desktop.locked || !isWhole || !isStillDraggable || window.hidden ||
    window.fullscreen === "output"
  ) {
    seat.end("drag");
  } else if (isUnderWay && edges === 0 && window.output) {
    if (!isOfTile && !isInView(window)) moveTo(desktop, [window], window.output.shown);
    if (seat.focus !== window) setFocus(desktop, seat, window);
    seat.output = (isOfTile && outputAt(desktop, pointerOf(drag))) || window.output;
  }
}

/** The keyboard stays with its window, which its output shows if need be. */
function followFocusToOutput(desktop: Desktop, seat: Seat): void {
  const { focus } = seat;
  if (!focus?.isOpen || !focus.output || focus.hidden || isCarried(desktop, focus)) return;
  const output = seat.output = focus.output;
  if (!isInView(focus)) {
    const isGuest = focus.home !== null || focus.workspaces[0]!.origin !== null;
    output.ownView = isGuest ? output.ownView ?? output.shown : null;
    output.shown = workspacesOf(desktop, output.name, focus.tags);
    settleWorkspaces(desktop);
  }
  const isUnderMaximized = !focus.floating && !desktop.enlarged.has(focus) &&
    !layoutOf(desktop, output).scrolling &&
    [...desktop.enlarged].some((each) =>
      each !== focus && each.output === output && isTileInView(each) &&
      each.focusedAt > focus.focusedAt
    );
  if (isUnderMaximized || isBehind(focus, coverOn(desktop, output))) {
    focusAndRaise(desktop, seat, focus);
  }
}

function settleFocus(desktop: Desktop, seat: Seat): void {
  seat.output ??= desktop.outputs.find(isMonitorsOwn) ?? null;
  const { focus, output } = seat;
  if (focus && focus === seat.drag?.window && isCarried(desktop, focus)) return;
  const canKeep = focus !== null && focus.output === output && isInView(focus) &&
    !isBehind(focus, coverOn(desktop, output));
  if (canKeep) return;
  // A stopgap while the seat's output is away must not rewrite the history that it returns to.
  if (seat.home) seat.focus = mostRecentlyFocused(focusableWindows(desktop, output));
  else passFocusOn(desktop, seat);
}

function settleAgainstPlan(desktop: Desktop, seat: Seat): void {
  const { plan } = desktop;
  // Two seats may want different windows of one pile. The later wish wins, for both.
  if (seat.focus && !placementOf(plan, seat.focus)) {
    const shown = [...plan.tiles, ...plan.raised].map((each) => each.window);
    seat.focus = mostRecentlyFocused(shown.filter((each) => each.output === seat.output));
    desktop.plan = planDesktop(desktop);
  }
}

/** From now on, a dialog that has been placed scrolls with its parent. */
function tieToParent(desktop: Desktop, window: Window): void {
  const { floatBox, output, parent } = window;
  if (!parent || !floatBox?.position || floatBox.parentX !== undefined || dragOf(desktop, window)) {
    return;
  }
  const owner = layoutOf(desktop, output!).scrolling &&
    tilePlacementOf(placeTiles(desktop, output!), tiledOwnerOf(window));
  if (owner && !owner.clip) {
    window.floatBox = { ...floatBox, parentX: owner.box.x - output!.box.x };
  }
}

/**
 * Restores what must hold after any change, above all that each seat's focus is on a window that
 * can be seen, and returns the resulting plan. Events and actions need not see to that.
 */
export function settle(desktop: Desktop): Plan {
  if (desktop.openingAnchors.size > 0) desktop.openingAnchors.clear();
  for (const output of desktop.outputs) if (output.monitor) fitRegion(output, output.monitor);
  settleWorkspaces(desktop);
  for (const seat of desktop.seats) {
    if (seat.followsFocus) followFocusToOutput(desktop, seat);
    seat.followsFocus = false;
    if (seat.drag) settleDrag(desktop, seat, seat.drag);
  }
  for (const seat of desktop.seats) {
    settleFocus(desktop, seat);
    if (seat.selection !== null && !isSelectionValid(desktop, seat)) seat.selection = null;
  }
  for (const output of desktop.outputs) {
    // During a drag, only the pointer scrolls.
    const isHeld = desktop.seats.some(({ drag, stripDrag }) =>
      stripDrag?.output === output ||
      (drag?.isOfTile && (drag.edges ? drag.window.output === output : drag.isUnderWay))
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
  for (const seat of desktop.seats) settleAgainstPlan(desktop, seat);
  for (const placement of desktop.plan.raised) tieToParent(desktop, placement.window);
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
