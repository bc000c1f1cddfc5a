// Tells a thread that hangs from one that is starved, stopped, paged in or kept waiting by river.

/** How often a suspect thread is looked at. */
export const LOOK_MS = 100;

/** The unit of the times in /proc, on every architecture that cress runs on. */
const TICK_MS = 10;
const [THREAD_ID, IS_WAITING] = [0, 1];

/** What a thread says about itself, in shared memory. */
export type ThreadRecord = Int32Array<SharedArrayBuffer>;

export const THREAD_RECORD_LENGTH = 2;

export function createThreadRecord(): ThreadRecord {
  return new Int32Array(new SharedArrayBuffer(THREAD_RECORD_LENGTH * 4));
}

let ownBadge: ThreadRecord | null = null;

function ownThreadId(): number {
  return Number(Deno.readLinkSync("/proc/thread-self").split("/").at(-1));
}

/** Makes `record` that of the calling thread. */
export function recordThisThread(record: ThreadRecord): void {
  ownBadge = record;
  Atomics.store(record, THREAD_ID, ownThreadId());
}

/** Runs a wait for another process, whose slowness is not this thread's fault. */
export function excused<T>(wait: () => T): T {
  if (ownBadge) Atomics.store(ownBadge, IS_WAITING, 1);
  try {
    return wait();
  } finally {
    if (ownBadge) Atomics.store(ownBadge, IS_WAITING, 0);
  }
}

interface Stat {
  /** False while it runs, or waits for a core, a disk or SIGCONT. */
  isAsleep: boolean;
  cpuMs: number;
}

/** A thread that has ended, or not yet begun, sleeps. */
export function statOf(directory: string): Stat {
  try {
    const text = Deno.readTextFileSync(`${directory}/stat`);
    const fields = text.slice(text.lastIndexOf(")") + 2).split(" ");
    const cpuMs = (Number(fields[11]) + Number(fields[12])) * TICK_MS;
    return { isAsleep: !"RDTt".includes(fields[0]!), cpuMs };
  } catch {
    return { isAsleep: true, cpuMs: 0 };
  }
}

function isAnotherThreadAwake(): boolean {
  try {
    const own = String(ownThreadId());
    return [...Deno.readDirSync("/proc/self/task")]
      .some(({ name }) => name !== own && !statOf(`/proc/self/task/${name}`).isAsleep);
  } catch {
    return false;
  }
}

/** The time that a thread has had for one piece of work, from the first look at it. */
export class Effort {
  #spentMs = 0;
  #last: { threadMs: number; processMs: number } | null = null;

  constructor(private record: ThreadRecord) {}

  /** Call every `LOOK_MS`. Looks are counted, not timed, so that a suspend adds nothing. */
  look(): number {
    const thread = statOf(`/proc/self/task/${Atomics.load(this.record, THREAD_ID)}`);
    const now = { threadMs: thread.cpuMs, processMs: statOf("/proc/self").cpuMs };
    const last = this.#last;
    this.#last = now;
    if (!last) return 0;
    const ranMs = Math.max(0, now.threadMs - last.threadMs);
    const isIdle = thread.isAsleep && Atomics.load(this.record, IS_WAITING) === 0;
    const sleptMs = isIdle ? Effort.#sleep(now.processMs - last.processMs) : 0;
    return this.#spentMs += Math.max(ranMs, sleptMs);
  }

  /** A sleeper may be waiting for another thread, and then has had what that one has. */
  static #sleep(processMs: number): number {
    return isAnotherThreadAwake() ? Math.min(LOOK_MS, processMs) : LOOK_MS;
  }
}

/** For a thread with an event loop: calls `onStuck` if the work outlasts `limitMs` of effort. */
export function watchEffort(
  record: ThreadRecord,
  limitMs: number,
  isAtIt: () => boolean,
  onStuck: () => void,
): void {
  const effort = new Effort(record);
  const look = (): void => {
    if (!isAtIt()) return;
    if (effort.look() < limitMs) setTimeout(look, LOOK_MS);
    else if (isAtIt()) onStuck();
  };
  look();
}
