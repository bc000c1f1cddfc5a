import { releaseFreeMemory } from "./c_memory.ts";
import { log } from "./log.ts";

/** A collection takes some milliseconds, so it waits for a lull of this length. */
export const LULL_MS = 2000;
const WORTHWHILE_BYTES = 128 << 10;

/** Absent unless V8 runs with `--expose-gc`, as it does in the executable. */
const { gc } = globalThis as { gc?: (options: object) => void };

let tidiedSize = 0;

/** V8 keeps what start-up or a burst of work needed. This gives it back, for the calling thread. */
export function tidyMemory(): void {
  if (Deno.memoryUsage().heapTotal > tidiedSize + WORTHWHILE_BYTES) {
    gc?.({ type: "major", execution: "sync", flavor: "last-resort" });
    releaseFreeMemory();
    tidiedSize = Deno.memoryUsage().heapTotal;
  }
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

/** For a worker: call after each piece of work. */
export function tidyInNextLull(): void {
  clearTimeout(timer);
  timer = setTimeout(tidyMemory, LULL_MS);
}
