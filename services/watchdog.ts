import { armTimer, createTimer, POLLIN, readFrom } from "../wayland/descriptors.ts";
import { dieAfter } from "../wayland/process.ts";
import type { Reactor } from "../wayland/reactor.ts";
import { BEAT, type Vitals } from "./vitals.ts";

const STUCK_MS = 2000;
/** A process that was frozen as a whole, as before a suspend, gets this long to move again. */
const GRACE_MS = 200;
/** Until the worker watches, only the kernel can free river from a stuck main thread. */
const UNWATCHED_SECONDS = 8;

/** The main thread's side: a timer that runs only while it works, and so never fires at idle. */
export class Pulse {
  readonly timerFd: number = createTimer("monotonic");
  isWatched = false;
  #isAlarmSet = false;

  constructor(private vitals: Vitals) {}

  work(): void {
    this.vitals[BEAT] = this.vitals[BEAT]! + 1 | 1;
    armTimer(this.timerFd, STUCK_MS);
    if (this.isWatched) return;
    dieAfter(UNWATCHED_SECONDS);
    this.#isAlarmSet = true;
  }

  rest(): void {
    this.vitals[BEAT] = this.vitals[BEAT]! + 1 & ~1;
    armTimer(this.timerFd, 0);
    if (this.#isAlarmSet) dieAfter(0);
    this.#isAlarmSet = false;
  }
}

/** The worker's side. */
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
