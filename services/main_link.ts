import type { Reactor } from "../system/loops/reactor.ts";
import { PipeWriter } from "../system/native/pipe.ts";
import type { Job, Outcome, Start, ToMain } from "../threads/messages.ts";
import { REVISION, type SharedCounters } from "../threads/shared_counters.ts";
import { UserError } from "../wm/language/user_error.ts";
import { applyDelta, type Delta } from "../wm/snapshot/delta.ts";
import type { Snapshot } from "../wm/snapshot/snapshot.ts";

/** The services thread's end of the main thread: a copy of the desktop, and a way to change it. */
export class MainLink {
  /** Null until the first frame. */
  snapshot: Snapshot | null = null;
  #pipe: PipeWriter<ToMain>;
  #counters: SharedCounters;
  #revision = 0;
  #nextDelta = Promise.withResolvers<void>();
  #jobs = new Map<number, (outcome: Outcome) => void>();
  #lastJob = 0;

  constructor({ replyFd, counters }: Start, reactor: Reactor) {
    this.#pipe = new PipeWriter(replyFd, reactor);
    this.#counters = counters;
  }

  send(message: ToMain): void {
    this.#pipe.send(message);
  }

  /** The desktop with every change up to this call. Asking does not wake the main thread. */
  async current(): Promise<Snapshot> {
    const wanted = Atomics.load(this.#counters, REVISION);
    while (!this.snapshot || (this.#revision - wanted | 0) < 0) await this.#nextDelta.promise;
    return this.snapshot;
  }

  /** Resolves once river has the result. Throws a `UserError` if the job cannot be done. */
  async run(job: Job): Promise<number> {
    return (await this.outcomeOf(job)).placed;
  }

  async outcomeOf(job: Job): Promise<Exclude<Outcome, { error: string }>> {
    const id = ++this.#lastJob;
    this.send({ kind: "job", id, job });
    const outcome = await new Promise<Outcome>((resolve) => this.#jobs.set(id, resolve));
    if ("error" in outcome) throw new UserError(outcome.error).about(outcome.topic);
    return outcome;
  }

  finish(id: number, outcome: Outcome): void {
    this.#jobs.get(id)?.(outcome);
    this.#jobs.delete(id);
  }

  apply(delta: Delta, revision: number): Snapshot {
    this.#revision = revision;
    this.#nextDelta.resolve();
    this.#nextDelta = Promise.withResolvers();
    return this.snapshot = applyDelta(this.snapshot, delta);
  }
}
