import { ExtSessionLockManagerV1 } from "../../protocol/generated/ext_session_lock_v1.ts";
import type { Registry } from "../../wayland/registry.ts";
import type { RiverSeat } from "./seat.ts";

/**
 * Finds out whether the screen was locked before cress started. River, up to 0.4.8 at least, tells
 * a new window manager only if no sequence ran in between, and fires its bindings all the same.
 * But it starts no pointer operation while locked, and reports on a running one in every sequence.
 */
export class LockProbe {
  #isDue: boolean;
  #seat: RiverSeat | null = null;

  constructor(registry: Registry) {
    this.#isDue = registry.find(ExtSessionLockManagerV1) !== undefined;
  }

  /** Call at the end of every manage sequence, and ask for another if this returns true. */
  startOnce(seats: RiverSeat[]): boolean {
    const seat = this.#isDue && seats.find(({ model }) => !model.drag);
    if (!seat) return false;
    this.#isDue = false;
    this.#seat = seat;
    seat.hasHeardDelta = false;
    seat.proxy.opStartPointer();
    return true;
  }

  /** Call at the start of every manage sequence, before any key is acted on. */
  findsLocked(): boolean {
    const seat = this.#seat;
    if (!seat) return false;
    this.#seat = null;
    seat.proxy.opEnd();
    return !seat.hasHeardDelta;
  }
}
