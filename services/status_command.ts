import { closeDescriptor, createPipe, makeBlocking, POLLIN } from "../system/descriptors.ts";
import { LineReader } from "../system/pipe.ts";
import type { Reactor } from "../system/reactor.ts";
import type { Spawner } from "./spawner.ts";

const LONGEST_LINE = 1000;
/** A command that prints faster is made to wait, by its full pipe. */
const PAUSE_MS = 50;

/** Runs the bar's `status_command`, and keeps its latest line. */
export class StatusCommand {
  line = "";
  #running: { command: string; pid: number | null; fd: number } | null = null;

  constructor(private spawner: Spawner, private reactor: Reactor, private onChange: () => void) {}

  /** The same command goes on undisturbed, or runs again if it has ended. Null stops it. */
  run(command: string | null): void {
    if (command !== null && command === this.#running?.command) return;
    if (this.#running?.pid) this.spawner.stop(this.#running.pid);
    this.#close();
    this.line = "";
    if (command === null) return;
    const [fd, output] = createPipe();
    makeBlocking(output);
    const running = this.#running = { command, pid: this.spawner.spawn(command, output), fd };
    closeDescriptor(output);
    const reader = new LineReader(fd, LONGEST_LINE);
    const listen = (): void => {
      if (this.#running === running) this.reactor.watch(fd, POLLIN, read);
    };
    const read = (): void => {
      const lines = reader.read();
      if (!lines) return this.#close();
      this.line = lines.at(-1)?.trimEnd().slice(0, LONGEST_LINE) ?? this.line;
      this.onChange();
      this.reactor.unwatch(fd);
      setTimeout(listen, PAUSE_MS);
    };
    listen();
  }

  #close(): void {
    if (!this.#running) return;
    this.reactor.unwatch(this.#running.fd);
    closeDescriptor(this.#running.fd);
    this.#running = null;
  }
}
