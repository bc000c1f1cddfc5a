import { makeBlocking, POLLIN, setSurvivesExec, writeTo } from "../../system/native/descriptors.ts";
import { LineReader } from "../../system/native/pipe.ts";
import { exitProcess } from "../../system/programs/process.ts";
import { Reactor } from "../../system/loops/reactor.ts";
import { SharedMemory } from "../../system/native/shared_memory.ts";
import type { Rect } from "../../wm/layouts/geometry.ts";
import {
  ACTIVITY_BYTES,
  type Descriptors,
  type FromHost,
  type HostRequest,
  type Question,
  type ToHost,
} from "../messages.ts";

type Answer = Extract<ToHost, { kind: "answer" }>;

export interface LinkEvents {
  command(command: Exclude<ToHost, Answer>): void;
  question(question: Question): Rect[] | null;
}

const encoder = new TextEncoder();

/** Blocks, so that last words get out, and so that a flood waits in this process. */
function writeLine(fd: number, message: unknown): void {
  let bytes = encoder.encode(`${JSON.stringify(message)}\n`);
  while (bytes.length > 0) bytes = bytes.subarray(Math.max(0, writeTo(fd, bytes)));
}

/** An extension's end of cress. */
export class Link {
  #activity: SharedMemory;
  #requests = new Map<number, (answer: Answer) => void>();
  #lastRequest = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private fds: Descriptors, events: LinkEvents) {
    for (const fd of Object.values(fds)) setSurvivesExec(fd, false);
    makeBlocking(fds.reports);
    makeBlocking(fds.answers);
    this.#activity = new SharedMemory(fds.activity, ACTIVITY_BYTES);
    const reactor = new Reactor(reportError);
    const listen = <T>(fd: number, onMessage: (message: T) => void, onEnd: () => void): void => {
      const reader = new LineReader(fd);
      reactor.watch(fd, POLLIN, () => {
        const lines = reader.read();
        if (!lines) onEnd();
        for (const line of lines ?? []) onMessage(JSON.parse(line));
      });
    };
    listen(fds.commands, (message: ToHost) => {
      if (message.kind === "answer") this.#requests.get(message.id)?.(message);
      else events.command(message);
    }, () => exitProcess(0));
    listen(
      fds.questions,
      (question: Question) => writeLine(fds.answers, events.question(question)),
      () => reactor.unwatch(fds.questions),
    );
  }

  send(message: FromHost): void {
    writeLine(this.fds.reports, message);
  }

  /** One at a time, so that they keep their order and cannot swamp cress. */
  request(request: HostRequest): Promise<Answer> {
    const id = ++this.#lastRequest;
    return this.#queue = this.#queue.then(() => {
      this.send({ kind: "request", id, request });
      return new Promise<Answer>((resolve) => this.#requests.set(id, resolve));
    }).finally(() => this.#requests.delete(id));
  }

  /** Names what is running, for the message if it never ends. Empty for nothing. */
  announce(activity: string): void {
    const { bytes } = this.#activity;
    bytes[activity ? encoder.encodeInto(activity, bytes).written : 0] = 0;
  }
}
