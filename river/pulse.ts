import { armTimer, createTimer, dieAfter } from "../system/descriptors.ts";
import { wearBadge } from "../system/effort.ts";
import { badgeIn, BEAT, MAIN_BADGE, type Vitals } from "../threads/vitals.ts";

/** Work that lasts this long gets the watchdog's attention. */
const SUSPECT_MS = 250;

/** Until the services thread watches, only the kernel can free river from a stuck main thread. */
const UNWATCHED_CPU_SECONDS = 8;

/** The watchdog's timer. It runs only around this thread's work, and so never fires at idle. */
export class Pulse {
  readonly timerFd: number = createTimer("monotonic");
  #isWatched = false;

  constructor(private vitals: Vitals) {
    wearBadge(badgeIn(vitals, MAIN_BADGE));
  }

  /** Call when the services thread has started to watch. */
  handOver(): void {
    this.#isWatched = true;
    dieAfter(0);
  }

  work(): void {
    this.vitals[BEAT] = this.vitals[BEAT]! + 1 | 1;
    armTimer(this.timerFd, SUSPECT_MS);
    if (!this.#isWatched) dieAfter(UNWATCHED_CPU_SECONDS);
  }

  rest(): void {
    this.vitals[BEAT] = this.vitals[BEAT]! + 1 & ~1;
    if (!this.#isWatched) dieAfter(0);
    armTimer(this.timerFd, 0);
  }
}
