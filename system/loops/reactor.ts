import { createPipe, POLLIN, PollSet, readFrom, writeTo } from "../native/descriptors.ts";

interface Watch {
  fd: number;
  events: number;
  onReady(): void;
}

/**
 * A worker's descriptors, in one asynchronous `poll`. Each such call occupies a thread of a small
 * pool, so they cannot have one each.
 */
export class Reactor {
  #watches = new Map<number, Watch>();
  #wakeFd: number;
  #isWaiting = false;

  constructor(private onError: (error: unknown) => void) {
    const [readFd, writeFd] = createPipe();
    const scrap = new Uint8Array(64);
    this.#wakeFd = writeFd;
    this.watch(readFd, POLLIN, () => readFrom(readFd, scrap));
    this.#run();
  }

  /** Replaces an earlier watch. With no `events`, only a hang-up or an error calls back. */
  watch(fd: number, events: number, onReady: () => void): void {
    this.#watches.set(fd, { fd, events, onReady });
    this.#wake();
  }

  unwatch(fd: number): void {
    if (this.#watches.delete(fd)) this.#wake();
  }

  #wake(): void {
    if (this.#isWaiting) writeTo(this.#wakeFd, new Uint8Array(1));
    this.#isWaiting = false;
  }

  async #run(): Promise<never> {
    for (;;) {
      const watches = [...this.#watches.values()];
      const poll = new PollSet(watches.map(({ fd }) => fd), watches.map(({ events }) => events));
      this.#isWaiting = true;
      const isAnyReady = await poll.waitAsync();
      this.#isWaiting = false;
      watches.forEach((watch, index) => {
        if (!isAnyReady || !poll.isReady(index) || this.#watches.get(watch.fd) !== watch) return;
        try {
          watch.onReady();
        } catch (error) {
          this.onError(error);
        }
      });
    }
  }
}
