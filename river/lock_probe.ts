import type { RiverSeat } from "./seat.ts";

/**
 * Finds out whether the screen was locked before cress started. River, up to 0.4.8 at least, tells
 * a new window manager only if no sequence ran in between, and fires its bindings all the same.
 * But it starts no pointer operation while locked, and reports on a running one in every sequence.
 */
export class LockProbe {
  #seat: RiverSeat;

  /** Call at the end of a manage sequence, and ask for another. */
  constructor(seat: RiverSeat) {
    this.#seat = seat;
    seat.hasHeardDelta = false;
    seat.proxy.opStartPointer();
  }

  /** Call at the start of the next manage sequence, before any key is acted on. */
  findsLocked(): boolean {
    this.#seat.proxy.opEnd();
    return !this.#seat.hasHeardDelta;
  }
}
