import { watchEffort } from "../system/loops/effort.ts";
import type { Reactor } from "../system/loops/reactor.ts";
import { POLLIN, readFrom } from "../system/native/descriptors.ts";
import {
  BEAT,
  MAIN_RECORD,
  type SharedCounters,
  threadRecordIn,
} from "../threads/shared_counters.ts";

/** With the wait for the timer and the first look, this makes 2 s. */
const PATIENCE_MS = 1500;

/** Calls back if the main thread's timer fires, and it then gets nowhere with the time it has. */
export function watchMainThread(
  reactor: Reactor,
  timerFd: number,
  counters: SharedCounters,
  onStuck: () => void,
): void {
  const record = threadRecordIn(counters, MAIN_RECORD);
  let suspectBeat = 0;
  reactor.watch(timerFd, POLLIN, () => {
    const beat = Atomics.load(counters, BEAT);
    if (readFrom(timerFd, new Uint8Array(8)) < 0 || beat % 2 === 0 || beat === suspectBeat) return;
    suspectBeat = beat;
    watchEffort(record, PATIENCE_MS, () => Atomics.load(counters, BEAT) === beat, onStuck);
  });
}
