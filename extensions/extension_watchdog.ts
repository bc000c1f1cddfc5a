import { LOOK_MS, statOf } from "../system/loops/effort.ts";

const MAX_CPU_MS = 2000;
const MAX_SLEEP_MS = 10_000;
const MAX_MEGABYTES = 512;
/** A timer can start a loop or a leak at any time, so even an idle process is looked at. */
const IDLE_LOOK_MS = 1000;

export interface WardenEvents {
  ping(): void;
  /** `why` goes on from the name of what was running. */
  condemn(why: string): void;
}

function megabytesOf(pid: number): number {
  try {
    const status = Deno.readTextFileSync(`/proc/${pid}/status`);
    return [...status.matchAll(/^(?:RssAnon|VmSwap):\s*(\d+)/gm)]
      .reduce((sum, [, kilobytes]) => sum + Number(kilobytes) / 1024, 0);
  } catch {
    return 0;
  }
}

/**
 * Finds out that an extension's process spins, hangs or grows. It goes by the time that the process
 * has had, so a busy machine condemns nobody. Loading counts as the first ping.
 */
export class ExtensionWatchdog {
  #timer: ReturnType<typeof setTimeout>;
  #unanswered: { cpuMs: number; sleptMs: number } | null = { cpuMs: 0, sleptMs: 0 };
  #lastCpuMs = 0;
  #mayBeAtWork = false;

  constructor(private pid: number, private events: WardenEvents) {
    this.#timer = setTimeout(() => this.#look(), LOOK_MS);
  }

  expectWork(): void {
    this.#mayBeAtWork = true;
  }

  answered(): void {
    this.#unanswered = null;
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #look(): void {
    const { cpuMs, isAsleep } = statOf(`/proc/${this.pid}`);
    const ranMs = Math.max(0, cpuMs - this.#lastCpuMs);
    this.#lastCpuMs = cpuMs;
    if (this.#unanswered) {
      this.#unanswered.cpuMs += ranMs;
      if (isAsleep) this.#unanswered.sleptMs += LOOK_MS;
    } else if (ranMs > 0 || this.#mayBeAtWork) {
      this.#unanswered = { cpuMs: 0, sleptMs: 0 };
      this.#mayBeAtWork = false;
      this.events.ping();
    }
    const why = this.#unanswered && this.#verdict(this.#unanswered);
    if (why) return this.events.condemn(why);
    this.#timer = setTimeout(() => this.#look(), this.#unanswered ? LOOK_MS : IDLE_LOOK_MS);
  }

  #verdict({ cpuMs, sleptMs }: { cpuMs: number; sleptMs: number }): string | null {
    if (megabytesOf(this.pid) > MAX_MEGABYTES) return `has taken more than ${MAX_MEGABYTES} MB`;
    if (cpuMs >= MAX_CPU_MS) return `has computed for ${MAX_CPU_MS / 1000} s without an end`;
    return sleptMs >= MAX_SLEEP_MS ? `has been blocked for ${MAX_SLEEP_MS / 1000} s` : null;
  }
}
