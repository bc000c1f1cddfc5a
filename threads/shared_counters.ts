import { THREAD_RECORD_LENGTH, type ThreadRecord } from "../system/loops/effort.ts";

/** Counters in memory that both threads share, so that neither need wake the other to read them. */
export type SharedCounters = Int32Array<SharedArrayBuffer>;

/** An odd number means that the main thread is at work. */
export const BEAT = 0;
/** The messages that the services thread has handled. */
export const HANDLED = 1;
/** The changes of the desktop, including those that the services thread has yet to hear of. */
export const REVISION = 2;
/** Where each thread's record begins. */
export const MAIN_RECORD = 3;
export const SERVICES_RECORD: number = MAIN_RECORD + THREAD_RECORD_LENGTH;

export function createSharedCounters(): SharedCounters {
  return new Int32Array(new SharedArrayBuffer((SERVICES_RECORD + THREAD_RECORD_LENGTH) * 4));
}

export function threadRecordIn(counters: SharedCounters, start: number): ThreadRecord {
  return counters.subarray(start, start + THREAD_RECORD_LENGTH);
}
