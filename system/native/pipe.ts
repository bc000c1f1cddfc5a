import type { Bytes } from "./c_memory.ts";
import { POLLOUT, readFrom, writeTo } from "./descriptors.ts";
import type { Reactor } from "../loops/reactor.ts";

/**
 * Writes JSON lines to a pipe without ever blocking. A thread that sleeps in `poll` runs no event
 * loop and so hears no `postMessage`, but it does hear a pipe.
 */
export class PipeWriter<T> {
  #queue: Bytes[] = [];
  #encoder = new TextEncoder();

  constructor(private fd: number, private reactor: Reactor) {}

  send(message: T): void {
    if (this.#queue.push(this.#encoder.encode(`${JSON.stringify(message)}\n`)) === 1) this.#drain();
  }

  #drain(): void {
    for (let bytes; (bytes = this.#queue[0]);) {
      const written = writeTo(this.fd, bytes);
      if (written < 0) return this.reactor.watch(this.fd, POLLOUT, () => this.#drain());
      if (written < bytes.length) this.#queue[0] = bytes.subarray(written);
      else this.#queue.shift();
    }
    this.reactor.unwatch(this.fd);
  }
}

const NEWLINE = 10;

/** Collects the lines that arrive on a pipe that never blocks. */
export class LineReader {
  #buffer = new Uint8Array(16_384);
  #decoder = new TextDecoder();
  #partial = "";

  /** Of a line longer than `limit`, only the start is kept. */
  constructor(private fd: number, private limit: number = Infinity) {}

  /** The lines that one read completes, or null once the pipe has ended. */
  read(): string[] | null {
    const count = readFrom(this.fd, this.#buffer);
    if (count < 0) return [];
    // Decoding as a stream is slower, and only a line that is cut may end within a character.
    const stream = this.#buffer[count - 1] !== NEWLINE;
    const lines = this.#decoder.decode(this.#buffer.subarray(0, count), { stream }).split("\n");
    lines[0] = this.#partial.length > this.limit ? this.#partial : this.#partial + lines[0];
    this.#partial = count === 0 ? "" : lines.pop()!;
    return count === 0 && lines[0] === "" ? null : lines;
  }

  /** What has come of the next line, which `read` then leaves out. */
  takeUnfinished(): string {
    const text = this.#partial;
    this.#partial = "";
    return text;
  }
}
