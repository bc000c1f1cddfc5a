import { createPipe } from "../wayland/descriptors.ts";
import type { BlockingLoop } from "../wayland/loop.ts";
import { logFault } from "./log.ts";
import type { Start, ToMain, ToWorker } from "./messages.ts";
import { LineReader } from "./pipe.ts";

/** The main thread's end of the worker. */
export class WorkerLink {
  isReady = false;
  #worker: Worker | null = null;
  #outbox: ToWorker[] = [];

  constructor(
    private url: string,
    private loop: BlockingLoop,
    private describe: () => Omit<Start, "kind" | "replyFd">,
    private onMessage: (message: ToMain) => void,
  ) {}

  get isStarted(): boolean {
    return this.#worker !== null;
  }

  /** Blocks for some tens of milliseconds, so river is answered first. */
  start(): void {
    const [readFd, replyFd] = createPipe();
    const reader = new LineReader(readFd);
    this.loop.watch({
      fd: readFd,
      onReadable: () => reader.read()?.forEach((l) => this.#receive(l)),
    });
    this.#worker = new Worker(this.url, { type: "module", name: "services" });
    this.#outbox.unshift({ kind: "start", replyFd, ...this.describe() });
  }

  /** Queues a message. Copying it to the worker waits until river has its answer. */
  send(message: ToWorker): void {
    this.#outbox.push(message);
  }

  flush(): void {
    if (!this.#worker || this.#outbox.length === 0) return;
    for (const message of this.#outbox.splice(0)) this.#worker.postMessage(message);
  }

  #receive(line: string): void {
    try {
      const message: ToMain = JSON.parse(line);
      if (message.kind === "ready") this.isReady = true;
      this.onMessage(message);
    } catch (error) {
      logFault("handling a message from the worker", error);
    }
  }
}
