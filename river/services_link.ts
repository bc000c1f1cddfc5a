import { createPipe } from "../system/descriptors.ts";
import { logFault } from "../system/log.ts";
import type { BlockingLoop } from "../system/loop.ts";
import { LineReader } from "../system/pipe.ts";
import type { Start, ToMain, ToServices } from "../threads/messages.ts";
import { HANDLED, type Vitals } from "../threads/vitals.ts";

const CHECK_MS = 100;
/** Checks are counted, not timed, so that time spent frozen or suspended does not count. */
const [PATIENT_CHECKS, PATIENT_CHECKS_AT_START] = [50, 300];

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

  constructor(private loop: BlockingLoop, private vitals: Vitals, private events: ServicesEvents) {}

  get isStarted(): boolean {
    return this.#worker !== null;
  }

  /** Blocks for some tens of milliseconds, so river is answered first. */
  start(start: Omit<Start, "kind" | "replyFd" | "vitals">): void {
    const [readFd, replyFd] = createPipe();
    const reader = new LineReader(readFd);
    this.loop.watch({
      fd: readFd,
      onReadable: () => reader.read()?.forEach((line) => this.#receive(line)),
    });
    this.#worker = new Worker(start.options.servicesUrl, { type: "module", name: "services" });
    this.#worker.onerror = (event) => event.preventDefault();
    this.#outbox.unshift({ kind: "start", replyFd, vitals: this.vitals, ...start });
  }

  /** Queues a message. Copying it to the services thread waits until river has its answer. */
  send(message: ToServices): void {
    this.#outbox.push(message);
  }

  flush(): void {
    if (!this.#worker || this.#outbox.length === 0) return;
    this.#posted = this.#posted + this.#outbox.length | 0;
    for (const message of this.#outbox.splice(0)) this.#worker.postMessage(message);
    if (!this.#isChecking) this.#checkSoon(0, 0);
  }

  /** This thread runs no event loop and hears no `error` event, so it looks for progress. */
  #checkSoon(handledBefore: number, misses: number): void {
    this.#isChecking = true;
    this.loop.after(CHECK_MS, () => {
      const handled = Atomics.load(this.vitals, HANDLED);
      if (handled === this.#posted) this.#isChecking = false;
      else if (handled !== handledBefore) this.#checkSoon(handled, 0);
      else if (misses < (this.isReady ? PATIENT_CHECKS : PATIENT_CHECKS_AT_START)) {
        this.#checkSoon(handled, misses + 1);
      } else this.events.failed();
    });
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
