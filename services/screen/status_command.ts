import {
  closeDescriptor,
  createPipe,
  makeBlocking,
  POLLIN,
  writeTo,
} from "../../system/native/descriptors.ts";
import { tieToPipe } from "../../system/programs/lifeline.ts";
import { log } from "../../system/text/log.ts";
import { LineReader } from "../../system/native/pipe.ts";
import type { Reactor } from "../../system/loops/reactor.ts";
import type { StatusBlock, StatusClick } from "../../threads/status.ts";
import { quote } from "../../wm/language/values.ts";
import type { Spawner } from "../programs/spawner.ts";
import { LONGEST_UPDATE } from "./status_json.ts";
import { BlockReader, LONGEST_TEXT, readHeader } from "./status_protocol.ts";

/** A command that prints faster is made to wait, by its full pipe. */
const PAUSE_MS = 50;

interface Running {
  command: string;
  pid: number | null;
  outputFd: number;
  /** Its closing ends the command, which need not print again to notice that cress has died. */
  lifelineFd: number;
  /** Null once the command has turned out to take no clicks. */
  inputFd: number | null;
  /** The first line decides. */
  format: BlockReader | "plain" | null;
  hasClicked: boolean;
}

function blockReader(): BlockReader {
  let hasWarned = false;
  return new BlockReader((text) => {
    const start = quote(text.slice(0, 100));
    if (!hasWarned) log("warning", `status_command printed ${start}, which is no array of blocks`);
    hasWarned = true;
  });
}

/** Runs the bar's `status_command`, and keeps the latest that it has printed. */
export class StatusCommand {
  blocks: StatusBlock[] = [];
  #running: Running | null = null;

  constructor(private spawner: Spawner, private reactor: Reactor, private onChange: () => void) {}

  /** The same command goes on undisturbed, or runs again if it has ended. Null stops it. */
  run(command: string | null): void {
    if (command !== null && command === this.#running?.command) return;
    if (this.#running?.pid) this.spawner.stop(this.#running.pid);
    this.#close();
    this.blocks = [];
    if (command === null) return;
    const [[outputFd, stdout], [stdin, inputFd]] = [createPipe(), createPipe()];
    [stdout, stdin].forEach(makeBlocking);
    const [tiedFd, lifelineFd] = createPipe();
    const pid = this.spawner.spawn(command, stdout, stdin, [tiedFd]);
    if (pid === null) closeDescriptor(tiedFd);
    else tieToPipe(pid, tiedFd, "SIGTERM");
    [stdout, stdin].forEach(closeDescriptor);
    const running: Running = {
      command,
      pid,
      outputFd,
      lifelineFd,
      inputFd,
      format: null,
      hasClicked: false,
    };
    this.#running = running;
    const reader = new LineReader(outputFd, LONGEST_UPDATE);
    const listen = (): void => {
      if (this.#running === running) this.reactor.watch(outputFd, POLLIN, read);
    };
    const read = (): void => {
      const lines = reader.read();
      if (!lines) return this.#close();
      if (lines.length > 0) this.#takeLines(running, lines);
      if (running.format instanceof BlockReader) {
        // An update need not end its line.
        const text = [...lines, reader.takeUnfinished()].join("\n");
        this.blocks = running.format.read(text) ?? this.blocks;
      }
      this.onChange();
      this.reactor.unwatch(outputFd);
      setTimeout(listen, PAUSE_MS);
    };
    listen();
  }

  /** A command that does not read loses the clicks that its pipe cannot hold. */
  click(click: StatusClick): void {
    const running = this.#running;
    if (!running?.format || running.inputFd === null) return;
    const comma = running.hasClicked ? "," : "";
    this.#send(running.inputFd, comma + JSON.stringify({ ...click, modifiers: [] }));
    running.hasClicked = true;
  }

  #send(fd: number, line: string): void {
    writeTo(fd, new TextEncoder().encode(`${line}\n`));
  }

  #takeLines(running: Running, lines: string[]): void {
    if (!running.format) {
      const header = readHeader(lines[0]!);
      running.format = header ? blockReader() : "plain";
      if (header?.wantsClicks) this.#send(running.inputFd!, "[");
      else this.#closeInput(running);
    }
    if (running.format !== "plain") return;
    this.blocks = [{ text: lines.at(-1)!.trimEnd().slice(0, LONGEST_TEXT) }];
  }

  #closeInput(running: Running): void {
    if (running.inputFd !== null) closeDescriptor(running.inputFd);
    running.inputFd = null;
  }

  #close(): void {
    if (!this.#running) return;
    this.reactor.unwatch(this.#running.outputFd);
    [this.#running.outputFd, this.#running.lifelineFd].forEach(closeDescriptor);
    this.#closeInput(this.#running);
    this.#running = null;
  }
}
