import { recallBox, rememberFloat } from "../floating/float_memory.ts";
import { passFocusOn } from "../focus/focus.ts";
import { dropFromSwitcher } from "../moving/picking.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { attributeTiles } from "../state/reasons.ts";
import { holds, keepWindows } from "../state/tiles.ts";
import { replaceParent } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { tabMatesOf } from "../tiling/groups.ts";
import { passOn } from "./succession.ts";

export function closeWindow(desktop: Desktop, window: Window): void {
  if (window.floating && recallBox(desktop, window)) rememberFloat(desktop, window);
  passOn(desktop, window);
  const mates = window.maximized ? tabMatesOf(desktop, window) : [];
  // First, so that a fullscreen window no longer keeps its successor out.
  updateWindow(desktop, window, { isOpen: false });
  for (const seat of desktop.seats) {
    if (seat.focus === window) {
      const { previousFocus } = seat;
      passFocusOn(desktop, seat);
      seat.previousFocus = previousFocus;
      // The tile stays as large for the tab that is uncovered.
      if (seat.focus && mates.includes(seat.focus) && window.maximized) {
        updateWindow(desktop, seat.focus, { maximized: true });
      }
    }
    if (seat.previousFocus === window) seat.previousFocus = null;
    if (seat.home?.focus === window) seat.home.focus = null;
    if (seat.hover?.previousFocus === window) seat.hover = null;
    if (seat.drag && holds(seat.drag.tile, window)) seat.end("drag");
    dropFromSwitcher(seat, window);
  }
  desktop.tiles = keepWindows(desktop.tiles, (each) => each !== window);
  for (const each of desktop.windows.filter(({ parent }) => parent === window)) {
    replaceParent(desktop, each, window.parent);
  }
  attributeTiles(desktop, "another window closed");
}
