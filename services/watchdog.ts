import { armTimer, createTimer, dieAfter, POLLIN, readFrom } from "../system/descriptors.ts";
import type { BlockingLoop } from "../system/loop.ts";
import type { Reactor } from "../system/reactor.ts";
import { BEAT, type Vitals } from "../threads/vitals.ts";

const STUCK_MS = 2000;
/** The timer stays set for this long after work, which spares a run of keys the system call. */
const LINGER_MS = 250;
/** A process that was frozen as a whole, as before a suspend, gets this long to move again. */
const GRACE_MS = 200;
/** Until the worker watches, only the kernel can free river from a stuck main thread. */
const UNWATCHED_SECONDS = 8;

/** The main thread's side: a timer that runs only around its work, and so never fires at idle. */
export class Pulse {
  readonly timerFd: number = createTimer("monotonic");
  #isWatched = false;
  #isArmed = false;

  constructor(private vitals: Vitals, private loop: BlockingLoop) {}

  /** Call when the worker has started to watch. */
  handOver(): void {
    this.#isWatched = true;
    dieAfter(0);
  }

  work(): void {
    this.vitals[BEAT] = this.vitals[BEAT]! + 1 | 1;
    if (!this.#isArmed) this.#arm();
    if (!this.#isWatched) dieAfter(UNWATCHED_SECONDS);
  }

  rest(): void {
    this.vitals[BEAT] = this.vitals[BEAT]! + 1 & ~1;
    if (!this.#isWatched) dieAfter(0);
    if (!this.#isArmed) armTimer(this.timerFd, 0);
  }

  #arm(): void {
    const nextBeat = this.vitals[BEAT]! + 2 | 0;
    this.#isArmed = true;
    armTimer(this.timerFd, STUCK_MS + LINGER_MS);
    this.loop.after(LINGER_MS, () => {
      if (this.vitals[BEAT] === nextBeat) this.#isArmed = false;
      else this.#arm();
    });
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
