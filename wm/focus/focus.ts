import { sameItems } from "../state/data.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { workspacesOf } from "../state/outputs.ts";
import { placementOf } from "../state/plan.ts";
import type { Seat } from "../state/seat.ts";
import { holds, indexHolding, keepWindows, pathTo, windowsOf } from "../state/tiles.ts";
import {
  coverOn,
  descendsFrom,
  familyOf,
  followsViews,
  isBehind,
  isInView,
  mostRecentlyFocused,
  rootOf,
  tiledOwnerOf,
  windowsInView,
} from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { slotsOf } from "../tiling/cells.ts";
import { tabMatesOf } from "../tiling/groups.ts";
import { tilingOf } from "../tiling/tiling.ts";
import { adjustView, layoutOf, viewOf } from "../tiling/views.ts";

/** Records the focus and its history, and changes nothing else. */
export function setFocus(desktop: Desktop, seat: Seat, window: Window | null): void {
  if (seat.focus !== window) seat.selection = null;
  if (seat.focus !== window && seat.focus) (seat.previousFocus = seat.focus).leftAt = desktop.now;
  seat.focus = window;
  if (!window) return;
  seat.output = window.output;
  window.focusedAt = ++desktop.counter;
}

/** A sticky window stops following the views, and so takes the tags that it is seen on. */
function resumeFullscreen(desktop: Desktop, window: Window): void {
  const wasInView = isInView(window);
  updateWindow(desktop, window, { fullscreen: "output" });
  if (!wasInView || isInView(window)) return;
  for (const member of familyOf(desktop, window)) member.workspaces = window.output!.shown;
}

/**
 * Raises a window in view. A fullscreen window that would cover it waits for the user's return. The
 * next tab of a maximized or fullscreen tile becomes so too.
 */
function bringToFront(desktop: Desktop, window: Window): void {
  window.raisedAt = ++desktop.counter;
  if (window.fullscreen === "paused") resumeFullscreen(desktop, window);
  if (desktop.enlarged.size === 0 || (window.floating && window.fullscreen !== "output")) return;
  for (const other of [...desktop.enlarged]) {
    if (other === window || other.output !== window.output || !isInView(other)) continue;
    const { fullscreen, maximized } = other;
    const isTab = !other.floating && !window.floating &&
      tabMatesOf(desktop, window).includes(other);
    if (isTab) {
      updateWindow(desktop, window, { maximized });
      if (fullscreen === "output") resumeFullscreen(desktop, window);
    }
    const isOtherColumn = !other.floating && layoutOf(desktop, other.output!).scrolling &&
      !holds(pathTo(desktop.tiles, other)[0]!, window);
    updateWindow(desktop, other, {
      fullscreen: fullscreen === "output" ? "paused" : fullscreen,
      maximized: maximized &&
        (other.floating || !!isOtherColumn || (window.fullscreen === "output" && !isTab)),
    });
  }
}

export function focusAndRaise(desktop: Desktop, seat: Seat, window: Window): void {
  bringToFront(desktop, window);
  setFocus(desktop, seat, window);
}

/** The user chose where to work, which also takes the keyboard from an on-demand surface. */
export function claimKeyboard(seat: Seat): void {
  seat.home = seat.hover = seat.selection = null;
  seat.doubtsKeyboard = true;
  if (seat.layerFocus === "on_demand") seat.layerFocus = "none";
}

/** A main window that comes back into sight leaves the keyboard with the dialog that had it. */
export function receiverFor(desktop: Desktop, window: Window): Window {
  if (window.parent || placementOf(desktop.plan, window)) return window;
  const last = mostRecentlyFocused(familyOf(desktop, window));
  return last && last.focusedAt > window.focusedAt && !placementOf(desktop.plan, last)
    ? last
    : window;
}

/** The window, or its dialog if it has any. */
export function frontDialogOf(desktop: Desktop, window: Window): Window {
  let front: Window | null = null;
  for (const each of desktop.windows) {
    if (!each.floating || !descendsFrom(each, window) || !isInView(each)) continue;
    if (!front || each.focusedAt > front.focusedAt) front = each;
  }
  return front ?? window;
}

/** Focus that the user asked for with a key or a command. `isExact` passes a dialog in sight by. */
export function chooseWindow(
  desktop: Desktop,
  seat: Seat,
  wanted: Window,
  isExact: boolean = false,
): void {
  // A way to a window from elsewhere leads to its dialog, and from the dialog to the window.
  const isFromKin = seat.focus !== null && rootOf(seat.focus) === rootOf(wanted);
  const window = receiverFor(
    desktop,
    isExact || isFromKin ? wanted : frontDialogOf(desktop, wanted),
  );
  // What covers a dialog's tile must give way too.
  if (window !== wanted) bringToFront(desktop, wanted);
  claimKeyboard(seat);
  seat.wantsWarp ||= seat.focus !== window;
  focusAndRaise(desktop, seat, window);
}

/** The focus, and the pointer with it, stay with a window that has moved. */
export function followWindow(desktop: Desktop, seat: Seat, window: Window): void {
  const selection = seat.focus === window ? seat.selection : null;
  chooseWindow(desktop, seat, window, true);
  Object.assign(seat, { wantsWarp: true, selection });
}

export function focusableWindows(desktop: Desktop, output: Output | null): Window[] {
  const inView = windowsInView(desktop, output);
  const cover = coverOn(desktop, output);
  return cover ? inView.filter((window) => !isBehind(window, cover)) : inView;
}

export function focusOutput(desktop: Desktop, seat: Seat, output: Output): void {
  if (seat.output === output) return;
  seat.output = output;
  setFocus(desktop, seat, mostRecentlyFocused(focusableWindows(desktop, output)));
}

export function chooseOutput(desktop: Desktop, seat: Seat, output: Output): void {
  claimKeyboard(seat);
  seat.wantsWarp ||= seat.output !== output;
  focusOutput(desktop, seat, output);
}

/** The windows nearest to a tile that goes: of its group, else of its pile, else the next columns. */
function heirsOf(desktop: Desktop, lost: Window, candidates: Window[]): Window[] {
  if (lost.floating || !lost.output || candidates.length < 2) return candidates;
  const others = new Set(candidates.filter((each) => !each.floating));
  const tiling = tilingOf(
    desktop,
    lost.output,
    keepWindows(desktop.tiles, (each) => each === lost || others.has(each)),
  );
  const index = indexHolding(tiling.tiles, lost);
  const slot = slotsOf(tiling).filter(({ tile }) => holds(tile, lost)).map(({ tile }) => tile);
  const columns = tiling.layout.scrolling
    ? tiling.tiles.slice(Math.max(0, index - 1), index + 2)
    : [];
  const nearest = [...pathTo(slot, lost).reverse().map((tile) => [tile]), columns]
    .map((tiles) => new Set(windowsOf(tiles))).find(({ size }) => size > 1);
  return nearest ? candidates.filter((each) => nearest.has(tiledOwnerOf(each)!)) : candidates;
}

/** Gives the focus to the successor of a seat's window, which goes. */
export function passFocusOn(desktop: Desktop, seat: Seat): void {
  const next = successor(desktop, seat);
  if (next?.fullscreen === "paused") bringToFront(desktop, next);
  setFocus(desktop, seat, next);
}

/** Who takes over when the seat's window closes or leaves the view. */
export function successor(desktop: Desktop, seat: Seat): Window | null {
  const lost = seat.focus;
  const all = focusableWindows(desktop, seat.output).filter((each) => each !== lost);
  const isHere = lost?.output === seat.output && lost?.workspaces.some((each) => each.isShown);
  const candidates = isHere && !coverOn(desktop, seat.output) ? heirsOf(desktop, lost, all) : all;
  const direction = desktop.settings.focus_next_direction;
  if (direction === null || lost === null || lost.parent) return mostRecentlyFocused(candidates);
  const earlier = new Set(desktop.windows.slice(0, desktop.windows.indexOf(lost)));
  const before = candidates.findLast((each) => earlier.has(each));
  const after = candidates.find((each) => !earlier.has(each));
  const next = direction === "next" ? after ?? before : before ?? after;
  return next ? receiverFor(desktop, next) : null;
}

function rootAmong(windows: Window[], window: Window): Window {
  return windows.includes(rootOf(window)) ? rootOf(window) : window;
}

function focusForNewView(desktop: Desktop, seat: Seat, output: Output): Window | null {
  const { restore_focus } = desktop.settings;
  const candidates = focusableWindows(desktop, output);
  const { lastFocus } = viewOf(output.shown);
  const restored = restore_focus && candidates.find((each) => each.identifier === lastFocus);
  if (restored) return restored;
  // A sticky window is in every view, and would otherwise keep the focus for ever.
  const own = candidates.filter((each) => !followsViews(each));
  if (seat.focus && own.includes(seat.focus)) return seat.focus;
  return (restore_focus === false
    ? own[0] && receiverFor(desktop, rootAmong(own, own[0]))
    : mostRecentlyFocused(own)) ??
    mostRecentlyFocused(candidates);
}

/** Changes what an output shows. An empty mask is ignored. */
export function showTags(desktop: Desktop, output: Output, mask: number): void {
  const shown = workspacesOf(desktop, output.name, mask);
  if (shown.length === 0 || sameItems(shown, output.shown)) return;
  const seats = desktop.seats.filter((seat) => seat.output === output);
  if (desktop.settings.restore_focus && seats[0]?.focus) {
    adjustView(output, { lastFocus: seats[0].focus.identifier });
  }
  output.shownBefore = output.shown;
  output.shown = shown;
  output.ownView = null;
  for (const seat of seats) setFocus(desktop, seat, focusForNewView(desktop, seat, output));
}
