// Seats come and go, and so does what takes their keyboard.
import type { Settings } from "../settings/settings.ts";
import type { Desktop } from "../state/desktop.ts";
import { DEFAULT_MODE, Seat } from "../state/seat.ts";
import { applyGaps } from "../tiling/gaps.ts";

export function addSeat(desktop: Desktop, name: string): Seat {
  const seat = new Seat(name);
  seat.operation = desktop.overview;
  desktop.seats.push(seat);
  desktop.activeSeat ??= seat;
  return seat;
}

export function removeSeat(desktop: Desktop, seat: Seat): void {
  desktop.seats = desktop.seats.filter((each) => each !== seat);
  if (desktop.activeSeat === seat) desktop.activeSeat = desktop.seats[0] ?? null;
}

/** Closes the overview and every switcher. */
export function stopPicking({ seats }: Desktop): void {
  for (const seat of seats) if (seat.picker) seat.operation = null;
}

/** Closes the overview, or this seat's switcher. */
export function closePicker(desktop: Desktop, seat: Seat): void {
  if (desktop.overview) stopPicking(desktop);
  seat.end("switcher");
}

/** The seat waits for the next key of a chord, or for the answer to a question. */
export function startChord(desktop: Desktop, seat: Seat, name: string): void {
  closePicker(desktop, seat);
  if (seat.drag) seat.drag.chord = { kind: "chord", name };
  else seat.operation = { kind: "chord", name };
}

export function setLocked(desktop: Desktop, locked: boolean): void {
  desktop.locked = locked;
  for (const seat of desktop.seats) {
    if (locked) seat.operation = null;
    else seat.end("chord");
  }
}

/** What the user has adjusted stays, and so does each seat's mode if it still exists. */
export function changeSettings(desktop: Desktop, settings: Settings): void {
  applyGaps(desktop, settings, desktop.changedGaps);
  for (const seat of desktop.seats) {
    if (!settings.modeNames.includes(seat.mode)) seat.mode = DEFAULT_MODE;
  }
}
