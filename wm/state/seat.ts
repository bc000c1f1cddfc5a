import type { Point } from "../layouts/geometry.ts";
import { stopPicking } from "../moving/picking.ts";
import { noteLaunch } from "../opening/launches.ts";
import type { Settings } from "../settings/settings.ts";
import { DEFAULT_MODE, type Desktop, type Drag, type Seat, type Window } from "./desktop.ts";

export function addSeat(desktop: Desktop, name: string): Seat {
  const seat: Seat = {
    id: ++desktop.counter,
    name,
    output: null,
    focus: null,
    previousFocus: null,
    home: null,
    layerFocus: "none",
    doubtsKeyboard: false,
    mode: DEFAULT_MODE,
    chord: null,
    passthrough: false,
    pointer: null,
    wantsWarp: false,
    drag: null,
    switcher: null,
    heldModifiers: 0,
  };
  desktop.seats.push(seat);
  desktop.activeSeat ??= seat;
  return seat;
}

export function removeSeat(desktop: Desktop, seat: Seat): void {
  desktop.seats = desktop.seats.filter((each) => each !== seat);
  if (desktop.activeSeat === seat) desktop.activeSeat = desktop.seats[0] ?? null;
}

export function setLayerFocus(desktop: Desktop, seat: Seat, state: Seat["layerFocus"]): void {
  seat.layerFocus = state;
  if (state !== "none") stopPicking(desktop);
  // After a restart, this may be the first word of a launcher that had the keyboard all along.
  seat.doubtsKeyboard = true;
  // A launcher that closes has most likely started something.
  if (state === "none") noteLaunch(desktop, seat, seat.output, { command: null });
}

export function setLocked(desktop: Desktop, locked: boolean): void {
  desktop.locked = locked;
  if (locked) stopPicking(desktop);
  for (const seat of desktop.seats) seat.chord = null;
}

/** What the user has adjusted stays, and so does each seat's mode if it still exists. */
export function changeSettings(desktop: Desktop, settings: Settings): void {
  desktop.settings = settings;
  for (const seat of desktop.seats) {
    if (!settings.modeNames.includes(seat.mode)) seat.mode = DEFAULT_MODE;
  }
}

/** The drag that has hold of a window, once it is more than a click. */
export function dragOf({ seats }: Desktop, window: Window): Drag | null {
  for (const { drag } of seats) if (drag?.window === window && drag.isUnderWay) return drag;
  return null;
}

/** Whether a tile hangs on the pointer. It keeps its place, tags and output until it is dropped. */
export function isCarried(desktop: Desktop, window: Window): boolean {
  const drag = dragOf(desktop, window);
  return drag !== null && drag.isOfTile && drag.edges === 0;
}

export function pointerOf({ startPointer, delta }: Drag): Point {
  return { x: startPointer.x + delta.x, y: startPointer.y + delta.y };
}
