import type { Reactor } from "../system/loops/reactor.ts";
import { explain } from "../system/text/suggest.ts";
import { UserError } from "../wm/language/user_error.ts";
import { quote } from "../wm/language/values.ts";
import { HostProcess } from "./host_process.ts";
import {
  describeFault,
  type Display,
  type Fault,
  type FromHost,
  type HostRequest,
  type Offer,
  type ToHost,
} from "./messages.ts";

/** How long a caller waits. One that blocks is stopped sooner, and that is the better message. */
const CALL_MS = 15_000;

export interface ExtensionEvents {
  /** It has read another file, loaded or stopped. */
  changed?(): void;
  fault(fault: Fault): void;
  display?(display: Display): void;
  serve?(request: HostRequest): Promise<unknown>;
}

type Task = Omit<Extract<ToHost, { kind: "call" }>, "id"> | { kind: "try" };

/** One load of an extension's file, until it fails or is replaced. */
export class Extension {
  /** Null until it has loaded. */
  offer: Offer | null = null;
  /** Its own file, and those that it imports. */
  readonly files: Set<string>;
  /** Null once it has stopped. */
  process: HostProcess | null = null;
  readonly failedLayouts = new Set<string>();
  #hasFailed = false;
  #loading = Promise.withResolvers<void>();
  #tasks = new Map<number, (error?: string) => void>();
  #lastTask = 0;

  constructor(
    readonly path: string,
    environment: Record<string, string>,
    reactor: Reactor,
    private events: ExtensionEvents,
  ) {
    this.files = new Set([path]);
    try {
      this.process = new HostProcess(path, environment, reactor, (it) => this.#receive(it));
    } catch (error) {
      const fault = { message: explain(error), file: path, line: 0 };
      queueMicrotask(() => this.#receive({ kind: "fault", fault, lost: "all" }));
    }
  }

  /** Some or all of it will work again only after another load. */
  get isDamaged(): boolean {
    return this.#hasFailed || this.failedLayouts.size > 0;
  }

  /** Resolves once it has loaded, or never will. */
  get settled(): Promise<void> {
    return this.#loading.promise;
  }

  /** Resolves when user code has finished, and throws a `UserError` if that failed. */
  async perform(task: Task): Promise<void> {
    if (!this.process) throw new UserError(`${this.path} has stopped`);
    const id = ++this.#lastTask;
    this.process.send({ ...task, id });
    const { promise, resolve } = Promise.withResolvers<string | undefined>();
    this.#tasks.set(id, resolve);
    const timer = task.kind !== "call" ? undefined : setTimeout(() => {
      const action = `the action ${quote(task.name)}`;
      resolve(
        `${this.path}: ${action} has not ended after ${CALL_MS / 1000} s, and is left running`,
      );
    }, CALL_MS);
    const error = await promise;
    clearTimeout(timer);
    this.#tasks.delete(id);
    if (error !== undefined) throw new UserError(error);
  }

  async stop(why: string = `${this.path} was unloaded`): Promise<void> {
    const ended = this.process?.stop();
    this.process = null;
    this.#loading.resolve();
    for (const finish of this.#tasks.values()) finish(why);
    await ended;
  }

  #receive(message: FromHost): void {
    switch (message.kind) {
      case "pong":
        return;
      case "reading":
        this.files.add(message.file);
        return this.events.changed?.();
      case "loaded":
        this.offer = message.offer;
        return this.#loading.resolve();
      case "fault":
        if (typeof message.lost === "object") this.failedLayouts.add(message.lost.layout);
        this.#hasFailed ||= message.lost === "all";
        if (message.lost === "all") this.stop(describeFault(message.fault));
        this.events.fault(message.fault);
        return this.events.changed?.();
      case "done":
        return this.#tasks.get(message.id)?.(message.error);
      case "request":
        return void this.#answer(message.id, message.request);
      default:
        this.events.display?.(message);
    }
  }

  async #answer(id: number, request: HostRequest): Promise<void> {
    const outcome = await this.events.serve?.(request)
      .then((value) => ({ value }), (error) => ({ error: explain(error) }));
    this.process?.send({ kind: "answer", id, ...outcome });
  }
}
