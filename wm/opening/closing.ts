import { recallBox, rememberFloat } from "../floating/float_memory.ts";
import { setFocus, successor } from "../focus/focus.ts";
import { dropFromSwitcher } from "../moving/picking.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { attributeTiles } from "../state/reasons.ts";
import { keepWindows } from "../state/tiles.ts";
import { replaceParent } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { passOn } from "./succession.ts";

export function closeWindow(desktop: Desktop, window: Window): void {
  if (window.floating && recallBox(desktop, window)) rememberFloat(desktop, window);
  passOn(desktop, window);
  // First, so that a fullscreen window no longer keeps its successor out.
  updateWindow(desktop, window, { isOpen: false });
  for (const seat of desktop.seats) {
    if (seat.focus === window) {
      const next = successor(desktop, seat);
      seat.focus = null;
      setFocus(desktop, seat, next);
    }
    if (seat.previousFocus === window) seat.previousFocus = null;
    if (seat.home?.focus === window) seat.home.focus = null;
    if (seat.drag?.window === window) seat.end("drag");
    dropFromSwitcher(seat, window);
  }
  desktop.tiles = keepWindows(desktop.tiles, (each) => each !== window);
  for (const each of desktop.windows.filter(({ parent }) => parent === window)) {
    replaceParent(desktop, each, window.parent);
  }
  attributeTiles(desktop, "another window closed");
}
