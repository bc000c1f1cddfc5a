import { Effort, LOOK_MS } from "../../system/loops/effort.ts";
import type { BlockingLoop } from "../../system/loops/loop.ts";
import { createPipe, PollSet } from "../../system/native/descriptors.ts";
import { LineReader } from "../../system/native/pipe.ts";
import { logFault } from "../../system/text/log.ts";
import type { Start, ToMain, ToServices } from "../../threads/messages.ts";
import {
  HANDLED,
  SERVICES_RECORD,
  type SharedCounters,
  threadRecordIn,
} from "../../threads/shared_counters.ts";

const [PATIENCE_MS, PATIENCE_AT_START_MS] = [5000, 30_000];
/** Longer than the services thread waits for the disk. */
const FAREWELL_MS = 6000;

export interface ServicesEvents {
  message(message: ToMain): void;
  /** The services thread has died or hangs. */
  failed(): void;
}

/** The main thread's end of the services thread. */
export class ServicesLink {
  isReady = false;
  #worker: Worker | null = null;
  #outbox: ToServices[] = [];
  #posted = 0;
  #isChecking = false;

  constructor(
    private loop: BlockingLoop,
    private counters: SharedCounters,
    private events: ServicesEvents,
  ) {}

  get isStarted(): boolean {
    return this.#worker !== null;
  }

  /** Blocks for some tens of milliseconds, so river is answered first. */
  start(start: Omit<Start, "kind" | "replyFd" | "counters">): void {
    const [readFd, replyFd] = createPipe();
    const reader = new LineReader(readFd);
    this.loop.watch({
      fd: readFd,
      onReadable: () => reader.read()?.forEach((line) => this.#receive(line)),
    });
    this.#worker = new Worker(start.options.servicesUrl, { type: "module", name: "services" });
    this.#worker.onerror = (event) => event.preventDefault();
    this.#outbox.unshift({ kind: "start", replyFd, counters: this.counters, ...start });
  }

  /** Queues a message. Copying it to the services thread waits until river has its answer. */
  send(message: ToServices): void {
    this.#outbox.push(message);
  }

  flush(): void {
    if (!this.#worker || this.#outbox.length === 0) return;
    this.#posted = this.#posted + this.#outbox.length | 0;
    for (const message of this.#outbox.splice(0)) this.#worker.postMessage(message);
    if (!this.#isChecking) this.#checkSoon(0, null);
  }

  /** Has that thread end or replace the process. Returns if it does not. */
  sendLast(message: ToServices): void {
    if (!this.#worker) return;
    this.send(message);
    this.flush();
    const effort = this.#newEffort();
    while (effort.look() < FAREWELL_MS) new PollSet([]).wait(LOOK_MS);
  }

  #newEffort(): Effort {
    return new Effort(threadRecordIn(this.counters, SERVICES_RECORD));
  }

  /** This thread runs no event loop and hears no `error` event, so it looks for progress. */
  #checkSoon(handledBefore: number, effort: Effort | null): void {
    this.#isChecking = true;
    this.loop.after(LOOK_MS, () => {
      const handled = Atomics.load(this.counters, HANDLED);
      if (handled === this.#posted) this.#isChecking = false;
      else if (handled !== handledBefore) this.#checkSoon(handled, null);
      else if ((effort ??= this.#newEffort()).look() < this.#patienceMs) {
        this.#checkSoon(handled, effort);
      } else this.events.failed();
    });
  }

  get #patienceMs(): number {
    return this.isReady ? PATIENCE_MS : PATIENCE_AT_START_MS;
  }

  #receive(line: string): void {
    try {
      const message: ToMain = JSON.parse(line);
      if (message.kind === "ready") this.isReady = true;
      this.events.message(message);
    } catch (error) {
      logFault("handling a message from the worker", error);
    }
  }
}
