import type { Reactor } from "../system/loops/reactor.ts";
import { closeDescriptor, createPipe, POLLIN } from "../system/native/descriptors.ts";
import { LineReader, PipeWriter } from "../system/native/pipe.ts";
import { SharedMemory } from "../system/native/shared_memory.ts";
import { tieToPipe } from "../system/programs/lifeline.ts";
import { reapChild, spawnShell } from "../system/programs/process.ts";
import { shellWord } from "../system/programs/programs.ts";
import type { LayoutPipes } from "../threads/messages.ts";
import { commandLine } from "../threads/restart.ts";
import { UserError } from "../wm/language/user_error.ts";
import { ExtensionWatchdog } from "./extension_watchdog.ts";
import { HOST_FLAG } from "./host_flag.ts";
import { ACTIVITY_BYTES, type Descriptors, type FromHost, type ToHost } from "./messages.ts";

const LONGEST_LINE = 1 << 20;
/** A process that says more than this at once is made to wait, by its full pipe. */
const [FLOOD_LINES, PAUSE_MS] = [32, 50];
const REAP_MS = 10;

/** This very program, with Deno's arguments if it runs from source. */
function ownCommand(): string[] {
  const [path, words] = [Deno.readLinkSync("/proc/self/exe"), commandLine()];
  // The runtime cannot start from a deleted file, and its successor may speak differently.
  if (path.endsWith(" (deleted)")) {
    throw new UserError("cress has been upgraded; `cress msg restart` loads this again");
  }
  return [path, ...words.slice(1, words.length - Deno.args.length)];
}

async function exitCodeOf(pid: number): Promise<number | null> {
  for (;; await new Promise((resolve) => setTimeout(resolve, REAP_MS))) {
    const ended = reapChild(pid);
    if (ended) return ended.code;
  }
}

/** The process of one extension. Only a process can be stopped whatever its code does. */
export class HostProcess {
  #command = ownCommand();
  #pid: number;
  #own: Record<"commands" | "reports" | "lifeline", number>;
  #layoutPipes: LayoutPipes | null;
  #activity = SharedMemory.create(ACTIVITY_BYTES);
  #writer: PipeWriter<ToHost>;
  #reader: LineReader;
  #watchdog: ExtensionWatchdog;
  #ended: Promise<number | null> | null = null;

  /** A fault that has lost "all" is the last message. */
  constructor(
    private path: string,
    environment: Record<string, string>,
    private reactor: Reactor,
    private onMessage: (message: FromHost) => void,
  ) {
    const [commands, reports, questions] = [createPipe(), createPipe(), createPipe()];
    const [answers, lifeline] = [createPipe(), createPipe()];
    const theirs: Descriptors = {
      commands: commands[0],
      reports: reports[1],
      questions: questions[0],
      answers: answers[1],
      activity: this.#activity.fd,
      lifeline: lifeline[0],
    };
    this.#own = { commands: commands[1], reports: reports[0], lifeline: lifeline[1] };
    this.#layoutPipes = { questions: questions[1], answers: answers[0] };
    const words = [...this.#command, HOST_FLAG, JSON.stringify(theirs)].map(shellWord);
    try {
      const command = `exec ${words.join(" ")} </dev/null >&2`;
      this.#pid = spawnShell(command, environment, undefined, undefined, Object.values(theirs));
      tieToPipe(this.#pid, theirs.lifeline);
    } catch (error) {
      closeDescriptor(theirs.lifeline);
      this.#close();
      throw error;
    } finally {
      [theirs.commands, theirs.reports, theirs.questions, theirs.answers].forEach(closeDescriptor);
    }
    this.#writer = new PipeWriter(this.#own.commands, reactor);
    this.#reader = new LineReader(this.#own.reports, LONGEST_LINE);
    this.#watchdog = new ExtensionWatchdog(this.#pid, {
      ping: () => this.#writer.send({ kind: "ping" }),
      condemn: (why) => this.#fail(`${this.#doing()} ${why}`),
    });
    this.#listen();
    this.send({ kind: "load", path });
  }

  send(message: ToHost): void {
    if (this.#ended) return;
    this.#writer.send(message);
    this.expectWork();
  }

  /** Says that the process may have been given something to do. */
  expectWork(): void {
    this.#watchdog.expectWork();
  }

  /** Hands the pipes for layouts to a new owner. */
  takeLayoutPipes(): LayoutPipes {
    const pipes = this.#layoutPipes!;
    this.#layoutPipes = null;
    return pipes;
  }

  /** Kills it with all that it has started, and resolves to its exit code once it is gone. */
  stop(): Promise<number | null> {
    if (this.#ended) return this.#ended;
    this.#watchdog.stop();
    this.#close();
    try {
      // The lifeline no longer reaches the group of a process that has died by itself.
      Deno.kill(-this.#pid, "SIGKILL");
    } catch {
      // None is left.
    }
    return this.#ended = exitCodeOf(this.#pid);
  }

  #close(): void {
    for (const fd of [...Object.values(this.#own), ...Object.values(this.#layoutPipes ?? {})]) {
      this.reactor.unwatch(fd);
      closeDescriptor(fd);
    }
    this.#activity.close();
  }

  #doing(): string {
    return new TextDecoder().decode(this.#activity.bytes.slice()).split("\0")[0] || "the extension";
  }

  #fail(message: string): void {
    this.stop();
    this.onMessage({ kind: "fault", fault: { message, file: this.path, line: 0 }, lost: "all" });
  }

  #listen(): void {
    if (!this.#ended) this.reactor.watch(this.#own.reports, POLLIN, () => this.#read());
  }

  #read(): void {
    const lines = this.#reader.read();
    if (!lines) return this.#fail(`${this.#doing()} has crashed, or was killed`);
    if (lines.length > FLOOD_LINES) {
      this.reactor.unwatch(this.#own.reports);
      setTimeout(() => this.#listen(), PAUSE_MS);
    }
    for (const line of lines) if (!this.#ended) this.#receive(line);
  }

  #receive(line: string): void {
    let message: FromHost;
    try {
      message = JSON.parse(line);
    } catch {
      return this.#fail(`${this.#doing()} has sent more than cress takes at once`);
    }
    if (message.kind === "pong" || message.kind === "loaded") this.#watchdog.answered();
    if (message.kind === "fault" && message.lost === "all") this.stop();
    this.onMessage(message);
  }
}
