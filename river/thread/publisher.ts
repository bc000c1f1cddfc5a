import type { BlockingLoop } from "../../system/loops/loop.ts";
import type { ToServices } from "../../threads/messages.ts";
import { REVISION, type SharedCounters } from "../../threads/shared_counters.ts";
import type { Delta } from "../../wm/snapshot/delta.ts";

/** River and the programs come first: they draw the change that the bar only reports. */
const DELAY_MS = 3;
const INTERVAL_MS = 40;

/** Tells the services about the desktop, soon after a change and not more often than eyes need. */
export class Publisher {
  #cancel: (() => void) | null = null;
  #lastAt = -Infinity;

  constructor(
    private loop: BlockingLoop,
    private counters: SharedCounters,
    private nextDelta: () => Delta,
    private send: (message: ToServices) => void,
    private afterwards: () => void,
  ) {}

  noteChange(): void {
    if (this.#cancel) return;
    Atomics.add(this.counters, REVISION, 1);
    const delay = Math.max(DELAY_MS, this.#lastAt + INTERVAL_MS - performance.now());
    this.#cancel = this.loop.after(delay, () => this.publish());
  }

  /** Sends a pending change at once. */
  publish(): void {
    if (!this.#cancel) return;
    this.#cancel();
    this.#cancel = null;
    this.#lastAt = performance.now();
    this.send({ kind: "delta", delta: this.nextDelta(), revision: this.counters[REVISION]! });
    this.afterwards();
  }
}
