import { recordThisThread } from "../../system/loops/effort.ts";
import type { BlockingLoop } from "../../system/loops/loop.ts";
import { armTimer, createTimer, dieAfter } from "../../system/native/descriptors.ts";
import {
  BEAT,
  MAIN_RECORD,
  type SharedCounters,
  threadRecordIn,
} from "../../threads/shared_counters.ts";

/** A timer that is still set after this long gets the watchdog's attention. */
const SUSPECT_MS = 250;
/** The timer stays set for this long, so that a key's several answers do not each wait for the kernel. */
const KEPT_MS = 200;

/** Until the services thread watches, only the kernel can free river from a stuck main thread. */
const UNWATCHED_CPU_SECONDS = 8;

/** The watchdog's timer. It runs only around this thread's work, and so never fires at idle. */
export class WatchdogTimer {
  readonly timerFd: number = createTimer("monotonic");
  #timer: "off" | "kept" | "spent" = "off";
  #isWatched = false;

  constructor(private counters: SharedCounters, private loop: BlockingLoop) {
    recordThisThread(threadRecordIn(counters, MAIN_RECORD));
  }

  /** Call when the services thread has started to watch. */
  handOver(): void {
    this.#isWatched = true;
    dieAfter(0);
  }

  work(): void {
    this.counters[BEAT] = this.counters[BEAT]! + 1 | 1;
    if (!this.#isWatched) dieAfter(UNWATCHED_CPU_SECONDS);
    if (this.#timer !== "off") return;
    this.#timer = "kept";
    armTimer(this.timerFd, SUSPECT_MS);
    this.loop.after(KEPT_MS, () => this.#timer = "spent");
  }

  rest(): void {
    this.counters[BEAT] = this.counters[BEAT]! + 1 & ~1;
    if (!this.#isWatched) dieAfter(0);
    if (this.#timer !== "spent") return;
    this.#timer = "off";
    armTimer(this.timerFd, 0);
  }
}
