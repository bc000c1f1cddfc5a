// How large a window is, as the user or its program asks.
import {
  floatArea,
  floatRect,
  floatsFreely,
  movedInto,
  resizedByProgram,
  setFloatRect,
  withinHints,
} from "../floating/floats.ts";
import { focusAndRaise } from "../focus/focus.ts";
import { EDGE } from "../layouts/edges.ts";
import { centeredIn, overlaps, type Rect, type Size } from "../layouts/geometry.ts";
import { planDesktop } from "../plan/plan.ts";
import { lastingTraits } from "../settings/lasting_rules.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { workspacesOf } from "../state/outputs.ts";
import { placementOf } from "../state/plan.ts";
import { attribute } from "../state/reasons.ts";
import { dragOf, ownsKeyboard } from "../state/seat.ts";
import { coverOn, familyOf, followsViews, isInView, isSameProgram } from "../state/visibility.ts";
import { SHOWN, type Window } from "../state/window.ts";
import { type Output, tagMaskOf } from "../state/workspace.ts";
import { cellOf, cellsOn } from "../tiling/cells.ts";
import { tabMatesOf } from "../tiling/groups.ts";
import { moveTo, setHidden } from "./relocate.ts";

/** Where a window is, or will be when the user returns to it. Null for its whole output. */
function expectedBox(desktop: Desktop, window: Window, output: Output): Rect | null {
  const placed = placementOf(planDesktop(desktop), window);
  if (placed) return placed.box;
  if (window.maximized || window.fullscreen === "output") return null;
  if (window.floating) return floatRect(desktop, window, output);
  const [{ shown }, { presence }] = [output, window];
  try {
    window.presence = SHOWN;
    if (!isInView(window)) output.shown = workspacesOf(desktop, output.name, window.tags);
    const rect = cellOf(cellsOn(desktop, output), window)?.rect;
    return rect && overlaps(rect, output.usable) ? rect : null;
  } finally {
    [output.shown, window.presence] = [shown, presence];
  }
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
  const parentBox = window.parent && expectedBox(desktop, window.parent, window.output);
  const box = centeredIn(parentBox ?? area, size);
  const position = window.opening?.traits.position ?? window.opening?.traits.firstPosition;
  if (position) {
    box.x = area.x + position.x + (position.x < 0 ? area.width - size.width : 0);
    box.y = area.y + position.y + (position.y < 0 ? area.height - size.height : 0);
  }
  setFloatRect(window, window.output, movedInto(area, box));
  // Opening has said already why the float is here.
  attribute(window, window.reasons.causes.position ?? "a new float is centred");
}

/** The program took a size. A float's box follows, so that nothing is proposed over and over. */
export function windowResized(desktop: Desktop, window: Window, size: Size): void {
  window.size = size;
  if (!floatsFreely(window) || size.width < 1 || size.height < 1) return;
  const box = window.floatBox;
  if (!box?.position) return pinFloat(desktop, window, size);
  const drag = dragOf(desktop, window);
  const shown = window.output ? floatRect(desktop, window, window.output) : box;
  // A hidden float, or one that is squeezed for want of room, has not chosen this size.
  if (!isInView(window) || shown.width < box.width || shown.height < box.height) return;
  const position = { ...box.position };
  const edges = drag?.edges ?? 0;
  if (edges & EDGE.left) position.x += box.width - size.width;
  if (edges & EDGE.top) position.y += box.height - size.height;
  window.floatBox = { ...resizedByProgram(box, size), position };
}

export function setFullscreen(
  desktop: Desktop,
  window: Window,
  fullscreen: Window["fullscreen"],
): void {
  // A sticky window stays in the view where it became fullscreen.
  if (fullscreen === "output" && window.output && followsViews(window)) {
    const workspaces = workspacesOf(
      desktop,
      window.workspaces[0]!.home,
      tagMaskOf(window.output.shown),
    );
    for (const member of familyOf(desktop, window)) member.workspaces = workspaces;
  }
  if (fullscreen === "off") endPausedTabs(desktop, window);
  updateWindow(desktop, window, { fullscreen });
  if (fullscreen === "output") window.raisedAt = ++desktop.counter;
}

export function setMaximized(desktop: Desktop, window: Window, maximized: boolean): void {
  updateWindow(desktop, window, { maximized });
  if (!maximized || !isInView(window)) return;
  const seat = desktop.seats.find((each) => each.output === window.output);
  if (seat) focusAndRaise(desktop, seat, window);
  else window.focusedAt = ++desktop.counter;
}

function hasKeyboard(desktop: Desktop, window: Window): boolean {
  return desktop.seats.some((seat) => seat.focus === window && ownsKeyboard(desktop, seat));
}

/** Whether a window that the user is not in would push another program's fullscreen aside. */
function wouldIntrude(desktop: Desktop, window: Window): boolean {
  const cover = coverOn(desktop, window.output);
  return cover !== null && !isSameProgram(window, cover) &&
    !desktop.seats.some((seat) => seat.focus === window);
}

export function fullscreenRequested(desktop: Desktop, window: Window, on: Output | null): void {
  // A window that is fullscreen in its own box stays there when its video asks again.
  if (
    window.fullscreen === "window" ||
    (window.fullscreen === "paused" && !hasKeyboard(desktop, window))
  ) return;
  if (lastingTraits(desktop.settings, window).refusesFullscreen) return;
  if (on && on !== window.output) {
    moveTo(desktop, [window], on.shown);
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
  if (wouldIntrude(desktop, window)) updateWindow(desktop, window, { maximized: true });
  else setMaximized(desktop, window, true);
}

/** Games ask to be minimized within this long of losing the keyboard. */
const REFLEX_MS = 1000;

export function minimizeRequested(desktop: Desktop, window: Window): void {
  // Nobody has asked such a window to go, and the user expects to find it where it was.
  const isReflex = !hasKeyboard(desktop, window) &&
    (window.fullscreen !== "off" || !isInView(window) || desktop.now - window.leftAt < REFLEX_MS ||
      desktop.seats.some(({ focus }) => focus === window));
  if (desktop.settings.canMinimize && !window.hidden && !isReflex) setHidden(desktop, window, true);
}

/** The tabs of a tile leave fullscreen together. */
export function endPausedTabs(desktop: Desktop, window: Window): void {
  for (const each of tabMatesOf(desktop, window)) {
    if (each.fullscreen === "paused") updateWindow(desktop, each, { fullscreen: "off" });
  }
}
