import { type Badge, BADGE_LENGTH } from "../system/loops/effort.ts";

/** Counters in memory that both threads share, so that neither need wake the other to read them. */
export type Vitals = Int32Array<SharedArrayBuffer>;

/** Odd while the main thread works, even while it waits. */
export const BEAT = 0;
/** The messages that the services thread has handled. */
export const HANDLED = 1;
/** The changes of the desktop, including those that the services thread has yet to hear of. */
export const REVISION = 2;
/** Where each thread's badge begins. */
export const MAIN_BADGE = 3;
export const SERVICES_BADGE: number = MAIN_BADGE + BADGE_LENGTH;

export function createVitals(): Vitals {
  return new Int32Array(new SharedArrayBuffer((SERVICES_BADGE + BADGE_LENGTH) * 4));
}

export function badgeIn(vitals: Vitals, start: number): Badge {
  return vitals.subarray(start, start + BADGE_LENGTH);
}
