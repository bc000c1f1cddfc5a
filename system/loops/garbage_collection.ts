import { releaseFreeMemory } from "../native/c_memory.ts";
import { log } from "../text/log.ts";

/**
 * A collection takes a core for tens of milliseconds, and V8 then has to optimise much code again.
 * So a short lull, which is no more than a person's pause between keys, is only for great growth.
 */
export const [LULL_MS, LONG_LULL_MS] = [2000, 10_000];
/** With a status line that changes every second, no lull ever comes. */
const LONGEST_WAIT_MS = 30_000;

/** How much one of V8's figures must have grown since the last collection, to be worth another. */
export type Growth = [figure: "heapTotal" | "heapUsed", bytes: number];

/** Also counts the pages that young objects have been through. */
const ANY_GROWTH: Growth = ["heapTotal", 128 << 10];
/** As after the start, or after the overview. */
const GREAT_GROWTH: Growth = ["heapTotal", 4 << 20];
/** For the main thread, where a collection may delay a key. */
export const LASTING_GROWTH: Growth = ["heapUsed", 512 << 10];

/** Absent unless V8 runs with `--expose-gc`, as it does in the executable. */
const { gc } = globalThis as { gc?: (options: object) => void };

let tidiedSize = 0;

function hasGrown([figure, bytes]: Growth): boolean {
  return Deno.memoryUsage()[figure] > tidiedSize + bytes;
}

/** V8 keeps what start-up or a burst of work needed. This gives it back, for the calling thread. */
export function collectGarbage(growth: Growth): void {
  if (hasGrown(growth)) {
    gc?.({ type: "major", execution: "sync", flavor: "last-resort" });
    tidiedSize = Deno.memoryUsage()[growth[0]];
  }
  releaseFreeMemory();
  log("debug", `the ${self.name || "main"} thread rests, last tidied to ${tidiedSize >> 10} KiB`);
}

/**
 * Call when an answer is out. The next one then finds memory that is mapped and cached, and no
 * collection falls within it.
 */
export function sweepYoungObjects(): void {
  gc?.({ type: "minor" });
}

let timer: ReturnType<typeof setTimeout> | undefined;
let busySince: number | null = null;

/** For a worker: call after each piece of work. */
export function collectInNextLull(now: number = performance.now()): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    busySince = null;
    const canWait = hasGrown(ANY_GROWTH) && !hasGrown(GREAT_GROWTH);
    timer = setTimeout(collectGarbage, canWait ? LONG_LULL_MS - LULL_MS : 0, ANY_GROWTH);
  }, LULL_MS);
  if (now - (busySince ??= now) < LONGEST_WAIT_MS) return;
  busySince = now;
  setTimeout(collectGarbage, 0, GREAT_GROWTH);
}
