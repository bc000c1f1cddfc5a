import { recallBox, rememberFloat } from "../floating/float_memory.ts";
import {
  floatArea,
  floatRect,
  floatsFreely,
  followProgram,
  movedInto,
  setFloatRect,
  withinHints,
} from "../floating/floats.ts";
import { chooseWindow, focusAndRaise, setFocus, showTags, successor } from "../focus/focus.ts";
import { centeredIn, type Size } from "../layouts/geometry.ts";
import { giveBack } from "../opening/swallowing.ts";
import { placementOf, planDesktop } from "../plan/plan.ts";
import { lastingTraits } from "../settings/lasting_rules.ts";
import { type Desktop, EDGE, type Output, type Seat, type Window } from "../state/desktop.ts";
import { attribute } from "../state/reasons.ts";
import { dragOf } from "../state/seat.ts";
import { coverOn, familyOf, followsViews, isInView, isSameProgram } from "../state/visibility.ts";
import { leaveIfParted } from "../tiling/groups.ts";
import { dropFromSwitcher } from "./picking.ts";

export function closeWindow(desktop: Desktop, window: Window): void {
  if (window.floating && recallBox(desktop, window)) rememberFloat(desktop, window);
  desktop.restoring?.claims.delete(window);
  giveBack(desktop, window);
  // Hidden first, so that a fullscreen window no longer keeps its successor out.
  window.hidden = true;
  for (const seat of desktop.seats) {
    if (seat.focus === window) {
      const next = successor(desktop, seat);
      seat.focus = null;
      setFocus(desktop, seat, next);
    }
    if (seat.previousFocus === window) seat.previousFocus = null;
    if (seat.home?.focus === window) seat.home.focus = null;
    if (seat.drag?.window === window) seat.drag = null;
    dropFromSwitcher(seat, window);
  }
  desktop.windows = desktop.windows.filter((each) => each !== window);
  for (const each of desktop.windows) if (each.parent === window) each.parent = window.parent;
}

/** Gives a new float its first position: by rule, or centred on its parent or its output. */
export function pinFloat(desktop: Desktop, window: Window, wanted: Size): void {
  if (!window.output) return;
  const area = floatArea(desktop, window.output, window);
  const size = withinHints(
    window.hints,
    Math.min(wanted.width, area.width),
    Math.min(wanted.height, area.height),
  );
  const parentBox = window.parent && placementOf(planDesktop(desktop), window.parent)?.box;
  const box = centeredIn(parentBox ?? area, size);
  const position = window.opening?.traits.position;
  if (position) {
    box.x = area.x + position.x + (position.x < 0 ? area.width - size.width : 0);
    box.y = area.y + position.y + (position.y < 0 ? area.height - size.height : 0);
  }
  setFloatRect(window, window.output, movedInto(area, box));
  // Opening has said already why it is here.
  attribute(window, window.reasons.causes.position ?? "a new float is centred");
}

/** The program took a size. A float's box follows it, so nothing is proposed over and over. */
export function windowResized(desktop: Desktop, window: Window, size: Size): void {
  window.size = size;
  if (!floatsFreely(window) || size.width < 1 || size.height < 1) return;
  const box = window.floatBox;
  if (!box?.position) return pinFloat(desktop, window, size);
  const drag = dragOf(desktop, window);
  const shown = window.output ? floatRect(desktop, window, window.output) : box;
  // A float that is squeezed for want of room has not chosen this size, and nobody saw a hidden one do.
  if (!isInView(window) || shown.width < box.width || shown.height < box.height) return;
  const position = { ...box.position };
  const edges = drag?.edges ?? 0;
  if (edges & EDGE.left) position.x += box.width - size.width;
  if (edges & EDGE.top) position.y += box.height - size.height;
  followProgram(window, { ...box, position, ...size });
}

/** The user places a window and its dialogs, which ends any wait for a departed output. */
export function relocate(
  desktop: Desktop,
  window: Window,
  change: Partial<Pick<Window, "output" | "tags" | "sticky" | "hidden">>,
): void {
  for (const member of familyOf(desktop, window)) {
    Object.assign(member, change);
    if ("hidden" in change) member.swallower = null;
    if ("output" in change || "tags" in change) {
      member.home = null;
      leaveIfParted(desktop, member);
    }
    desktop.restoring?.claims.delete(member);
    member.opening = null;
  }
}

/** Moves a window to another output, keeping floats as far from the centre as they were. */
export function moveToOutput(desktop: Desktop, window: Window, output: Output, tags: number): void {
  const from = window.output?.box ?? output.box;
  for (const member of window.output === output ? [] : familyOf(desktop, window)) {
    if (!member.floatBox?.position) continue;
    const { position, width, height } = member.floatBox;
    const { x, y } = centeredIn(output.box, from);
    setFloatRect(member, output, { x: x + position.x, y: y + position.y, width, height });
  }
  relocate(desktop, window, { output, tags });
}

/** Sends a window to another output, as `tags_on_send` and `focus_on_send` say. */
export function sendToOutput(desktop: Desktop, seat: Seat, window: Window, output: Output): void {
  if (window.output === output) return;
  const policy = desktop.settings.focus_on_send;
  const hadFocus = seat.focus === window;
  moveToOutput(
    desktop,
    window,
    output,
    (desktop.settings.tags_on_send === "keep" ? window : output).tags,
  );
  if (policy === "always_or" || (policy === "always" && !isInView(window))) {
    showTags(desktop, output, output.tags | window.tags);
  }
  if (hadFocus && policy !== "never" && isInView(window)) {
    chooseWindow(desktop, seat, window);
    seat.wantsWarp = true;
  }
}

/** Focuses any window, first bringing it, or its tags, into view. */
export function revealWindow(desktop: Desktop, seat: Seat, window: Window): void {
  if (!window.output) return;
  const { focus } = seat;
  if (window.hidden) relocate(desktop, window, { hidden: false });
  if (!isInView(window)) showTags(desktop, window.output, window.tags);
  chooseWindow(desktop, seat, window);
  if (focus === window) return;
  // The change of view may have focused another window on the way.
  seat.previousFocus = focus ?? seat.previousFocus;
  seat.wantsWarp = true;
}

export function setFullscreen(desktop: Desktop, window: Window, state: Window["fullscreen"]): void {
  // A sticky window stays in the view where it became fullscreen.
  if (state === "output" && window.output && followsViews(window)) {
    for (const member of familyOf(desktop, window)) member.tags = window.output.tags;
  }
  window.fullscreen = state;
  if (state === "output") window.raisedAt = ++desktop.counter;
}

export function setMaximized(desktop: Desktop, window: Window, maximized: boolean): void {
  window.maximized = maximized;
  if (!maximized || !isInView(window)) return;
  const seat = desktop.seats.find((each) => each.output === window.output);
  if (seat) focusAndRaise(desktop, seat, window);
  else window.focusedAt = ++desktop.counter;
}

/** Whether a window that the user is not in would push another program's fullscreen aside. */
function wouldIntrude(desktop: Desktop, window: Window): boolean {
  const cover = coverOn(desktop, window.output);
  return cover !== null && !isSameProgram(window, cover) &&
    !desktop.seats.some((seat) => seat.focus === window);
}

export function fullscreenRequested(desktop: Desktop, window: Window, on: Output | null): void {
  // A window that is fullscreen in its own box stays there when its video asks again.
  if (window.fullscreen === "window") return;
  if (lastingTraits(desktop.settings, window).refusesFullscreen) return;
  if (on && on !== window.output) {
    moveToOutput(desktop, window, on, on.tags);
    for (const seat of desktop.seats) if (seat.focus === window) seat.output = on;
  }
  const mustWait = wouldIntrude(desktop, window);
  setFullscreen(desktop, window, "output");
  if (mustWait) window.raisedAt = 0;
}

export function maximizeRequested(desktop: Desktop, window: Window): void {
  if (lastingTraits(desktop.settings, window).refusesMaximize) return;
  // Programs that were maximized last time ask again as they open, which would undo the tiling.
  const isNew = window.size === null || (window.opening?.until ?? 0) > desktop.now;
  if (!window.floating && isNew) return;
  if (wouldIntrude(desktop, window)) window.maximized = true;
  else setMaximized(desktop, window, true);
}

export function minimizeRequested(desktop: Desktop, window: Window): void {
  if (desktop.settings.canMinimize && !window.hidden) relocate(desktop, window, { hidden: true });
}
