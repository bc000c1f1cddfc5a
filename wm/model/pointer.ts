import { centerOf, type Point } from "../layouts/geometry.ts";
import { type Desktop, type Drag, EDGE, type Seat, type Window } from "./desktop.ts";
import { rememberFloat } from "./float_memory.ts";
import { dropFloat, floatArea, floatRect, resizedTo, setFloatRect } from "./floats.ts";
import { claimKeyboard, focusableWindows, focusAndRaise, focusOutput, setFocus } from "./focus.ts";
import { outputAt } from "./outputs.ts";
import { ownsKeyboard, placementOf, planDesktop } from "./plan.ts";
import { isInView } from "./visibility.ts";
import { relocate } from "./windows.ts";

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
  if (focus_follows_pointer && entered) {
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

/** Starts a move (no edges) or a resize. A tile becomes a float where it stands. */
export function startDrag(
  desktop: Desktop,
  seat: Seat,
  window: Window,
  edges: number | "nearest",
): void {
  const box = placementOf(planDesktop(desktop), window)?.box;
  const isTaken = desktop.seats.some((each) => each.drag?.window === window);
  if (!box || box.width === 0 || isTaken || seat.drag || desktop.locked) return;
  if (window.fullscreen === "output") return;
  const center = centerOf(box);
  const startPointer = seat.pointer ?? center;
  if (edges === "nearest") {
    edges = (startPointer.x < center.x ? EDGE.left : EDGE.right) |
      (startPointer.y < center.y ? EDGE.top : EDGE.bottom);
  }
  const wasTile = !window.floating;
  window.floating = true;
  window.maximized = false;
  window.opening = null;
  setFloatRect(window, window.output!, box);
  if (wasTile) rememberFloat(desktop, window, true);
  windowClicked(desktop, seat, window);
  seat.drag = { window, edges, startBox: box, startPointer, delta: { x: 0, y: 0 } };
}

function resize(desktop: Desktop, { window, edges, startBox, delta }: Drag): void {
  // The top edge cannot pass the bar, and what it cannot do the bottom edge must not do for it.
  const headroom = Math.max(0, startBox.y - floatArea(desktop, window.output!).y);
  const down = edges & EDGE.top ? Math.max(delta.y, -headroom) : delta.y;
  const sign = (near: number, far: number): number => edges & near ? -1 : edges & far ? 1 : 0;
  const { width, height } = resizedTo(
    window,
    startBox.width + sign(EDGE.left, EDGE.right) * delta.x,
    startBox.height + sign(EDGE.top, EDGE.bottom) * down,
  );
  const x = startBox.x + (edges & EDGE.left ? startBox.width - width : 0);
  const y = startBox.y + (edges & EDGE.top ? startBox.height - height : 0);
  setFloatRect(window, window.output!, { x, y, width, height });
}

function move(desktop: Desktop, seat: Seat, { window, startBox, startPointer, delta }: Drag): void {
  const under = outputAt(desktop, { x: startPointer.x + delta.x, y: startPointer.y + delta.y });
  if (under && under !== window.output) {
    relocate(desktop, window, { output: under, tags: under.tags });
    focusAndRaise(desktop, seat, window);
  }
  const { width, height } = window.floatBox!;
  const box = { x: startBox.x + delta.x, y: startBox.y + delta.y, width, height };
  setFloatRect(window, window.output!, box);
}

/** `delta` counts from the start of the drag. */
export function continueDrag(desktop: Desktop, seat: Seat, delta: Point): void {
  const { drag } = seat;
  if (!drag || (drag.delta.x === delta.x && drag.delta.y === delta.y)) return;
  drag.delta = delta;
  if (drag.window.home !== null) relocate(desktop, drag.window, { output: drag.window.output });
  if (drag.edges === 0) move(desktop, seat, drag);
  else resize(desktop, drag);
}

export function endDrag(desktop: Desktop, seat: Seat): void {
  const window = seat.drag?.window;
  if (window?.output) {
    dropFloat(desktop, window, window.output, floatRect(desktop, window, window.output));
    rememberFloat(desktop, window);
  }
  seat.drag = null;
}
