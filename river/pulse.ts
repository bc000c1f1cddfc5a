import { armTimer, createTimer, dieAfter } from "../system/descriptors.ts";
import { BlockingLoop } from "../system/loop.ts";
import { wearBadge } from "../system/effort.ts";
import { badgeIn, BEAT, MAIN_BADGE, type Vitals } from "../threads/vitals.ts";

/** Work that lasts this long gets the watchdog's attention. */
const SUSPECT_MS = 250;

/** The timer stays set for this long after work, which spares a run of keys the system call. */
const LINGER_MS = 250;

/** Until the services thread watches, only the kernel can free river from a stuck main thread. */
const UNWATCHED_CPU_SECONDS = 8;

/** The watchdog's timer. It runs only around this thread's work, and so never fires at idle. */
export class Pulse {
  readonly timerFd: number = createTimer("monotonic");
  #isWatched = false;
  #isArmed = false;

  constructor(private vitals: Vitals, private loop: BlockingLoop) {
    wearBadge(badgeIn(vitals, MAIN_BADGE));
  }

  /** Call when the services thread has started to watch. */
  handOver(): void {
    this.#isWatched = true;
    dieAfter(0);
  }

  work(): void {
    this.vitals[BEAT] = this.vitals[BEAT]! + 1 | 1;
    if (!this.#isArmed) this.#arm();
    if (!this.#isWatched) dieAfter(UNWATCHED_CPU_SECONDS);
  }

  rest(): void {
    this.vitals[BEAT] = this.vitals[BEAT]! + 1 & ~1;
    if (!this.#isWatched) dieAfter(0);
    if (!this.#isArmed) armTimer(this.timerFd, 0);
  }

  #arm(): void {
    const nextBeat = this.vitals[BEAT]! + 2 | 0;
    this.#isArmed = true;
    armTimer(this.timerFd, SUSPECT_MS + LINGER_MS);
    this.loop.after(LINGER_MS, () => {
      if (this.vitals[BEAT] === nextBeat) this.#isArmed = false;
      else this.#arm();
    });
  }
}
