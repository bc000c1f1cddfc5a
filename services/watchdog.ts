import { POLLIN, readFrom } from "../system/descriptors.ts";
import type { Reactor } from "../system/reactor.ts";
import { BEAT, type Vitals } from "../threads/vitals.ts";

/** A process that was frozen as a whole, as before a suspend, gets this long to move again. */
const GRACE_MS = 200;

/** Calls back if the main thread's timer fires while it is still at the same work. */
export function watchMainThread(
  reactor: Reactor,
  timerFd: number,
  vitals: Vitals,
  onStuck: () => void,
): void {
  reactor.watch(timerFd, POLLIN, () => {
    const beat = Atomics.load(vitals, BEAT);
    if (readFrom(timerFd, new Uint8Array(8)) < 0 || beat % 2 === 0) return;
    setTimeout(() => Atomics.load(vitals, BEAT) === beat && onStuck(), GRACE_MS);
  });
}
