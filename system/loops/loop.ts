import { PollSet } from "../native/descriptors.ts";

interface Timer {
  at: number;
  callback: () => void;
}

export interface Source {
  fd: number;
  onReadable(): void;
}

/** The main thread's loop. It blocks in `poll`, because an awaited wake-up is twice as slow. */
export class BlockingLoop {
  #timers: Timer[] = [];
  #sources: Source[] = [];
  #poll = new PollSet([]);

  /** Sources are served in the order in which they were added. Returns the way to remove it. */
  watch(source: Source): () => void {
    this.#setSources([...this.#sources, source]);
    return () => this.#setSources(this.#sources.filter((each) => each !== source));
  }

  /** Returns the way to cancel. */
  after(delayMs: number, callback: () => void): () => void {
    const timer = { at: performance.now() + delayMs, callback };
    this.#timers.push(timer);
    this.#timers.sort((a, b) => a.at - b.at);
    return () => this.#timers = this.#timers.filter((each) => each !== timer);
  }

  /** Blocks until a source is readable or a timer is due. With no timer, it waits for ever. */
  wait(): boolean {
    const next = this.#timers[0];
    return this.#poll.wait(next ? Math.max(0, Math.ceil(next.at - performance.now())) : -1);
  }

  /** Serves what `wait` found; pass its result. */
  serve(isAnyReadable: boolean): void {
    const sources = this.#sources;
    const poll = this.#poll;
    for (let index = 0; isAnyReadable && index < sources.length; index++) {
      if (poll.isReady(index)) sources[index]!.onReadable();
    }
    if (this.#timers.length === 0) return;
    const now = performance.now();
    while (this.#timers[0] && this.#timers[0].at <= now) this.#timers.shift()!.callback();
  }

  #setSources(sources: Source[]): void {
    this.#sources = sources;
    this.#poll = new PollSet(sources.map((each) => each.fd));
  }
}
