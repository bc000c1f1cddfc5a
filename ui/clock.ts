import { PathWatcher } from "../system/files/path_watcher.ts";
import type { Reactor } from "../system/loops/reactor.ts";
import {
  armTimer,
  armTimerAt,
  closeDescriptor,
  createTimer,
  POLLIN,
  readFrom,
} from "../system/native/descriptors.ts";
import { endOf, formatTime, type TimeUnit } from "../system/text/local_time.ts";

const CONVERSIONS: [TimeUnit, RegExp][] = [
  ["second", /[STsrXc+]/],
  ["minute", /[MR]/],
  ["hour", /[HIklpPzZ]/],
];

/** The smallest unit that a strftime format shows. */
export function finestUnit(format: string): TimeUnit {
  const letters = [...format.matchAll(/%[-_0^#]*\d*[EO]?(.)/g)].map((match) => match[1]).join("");
  return CONVERSIONS.find(([, pattern]) => pattern.test(letters))?.[0] ?? "day";
}

/** Calls back when the text of the time changes: also after a suspend, or when the clock is set. */
export class Clock {
  #timer = createTimer("wall");
  #zone: PathWatcher | null = null;

  constructor(private reactor: Reactor, private onChange: () => void) {
    reactor.watch(this.#timer, POLLIN, () => {
      readFrom(this.#timer, new Uint8Array(8));
      onChange();
    });
  }

  close(): void {
    this.#zone?.watch([]);
    this.reactor.unwatch(this.#timer);
    closeDescriptor(this.#timer);
  }

  /** Returns the time, and sets the next wake-up. A null format stops the clock, unless `eachMinute`. */
  read(format: string | null, eachMinute = false): string {
    const now = Date.now();
    const latest = eachMinute ? endOf("minute", now) : Infinity;
    if (format === null) {
      if (eachMinute) armTimerAt(this.#timer, latest);
      else armTimer(this.#timer, 0);
      return "";
    }
    if (!this.#zone) {
      this.#zone = new PathWatcher(this.onChange);
      this.#zone.watch(["/etc/localtime"]);
    }
    armTimerAt(this.#timer, Math.min(latest, endOf(finestUnit(format), now)));
    return formatTime(format, now);
  }
}
