import { basename } from "@std/path";
import type { Diagnostic } from "../config/diagnostics.ts";
import { formatDiagnostic } from "../config/report.ts";
import { log, logVerbatim } from "../system/text/log.ts";
import { PathWatcher } from "../system/files/path_watcher.ts";
import { printable } from "../system/text/text.ts";
import { quote } from "../wm/language/values.ts";
import { diagnoseFault } from "./diagnostics.ts";
import type { Extension, ExtensionEvents } from "./extension.ts";
import type { Display, Fault } from "./messages.ts";

const MAX_ERRORS = 3;

export interface FileEvents {
  start(events: Pick<ExtensionEvents, "changed" | "fault" | "display">): Extension;
  /** Another load has taken over, or the present one has lost something. */
  changed(): void;
  /** A load has succeeded. */
  loaded(): void;
  show(text: string): void;
  /** This load has labelled an output for the first time. */
  labelled(output: string): void;
  /** The errors, the bar's text or the labels have changed. */
  displayed(): void;
}

/** One `extension` of the config, through all its loads. Saving any of its files loads it anew. */
export class ExtensionFile {
  /** It serves until the next has loaded, so that a save moves no window twice. */
  current: Extension | null = null;
  errors: Diagnostic[] = [];
  barText = "";
  tagLabels = new Map<string, string[]>();
  #next: Extension | null = null;
  #watcher = new PathWatcher(() => this.#isClosed || this.load());
  #watched: Set<string>;
  #isClosed = false;
  /** Those of the last load that succeeded. */
  #layouts: string[] | null = null;

  constructor(readonly path: string, private events: FileEvents) {
    this.#watched = new Set([path]);
  }

  /** What its errors mean for the desktop. */
  get consequence(): string {
    const { process, failedLayouts } = (this.#next ?? this.current)!;
    const lost = process ? [...failedLayouts] : this.#layouts;
    const state = `${basename(this.path)} ${process ? "still runs" : "is not running"}`;
    if (process && lost?.length === 0) return `${state}.`;
    const names = lost?.map(quote).join(", ") ?? "any layout that it has";
    const standIn = names && `, ${process ? "but" : "and"} "tile" stands in for ${names}`;
    return `${state}${standIn}. Saving loads it again.`;
  }

  /** Resolves once no load is under way. */
  async settled(): Promise<void> {
    while (this.#next) await this.#next.settled;
  }

  async load(): Promise<void> {
    this.#next?.stop();
    this.#watcher.watch([...this.#watched]);
    this.errors = [];
    const next: Extension = this.#next = this.events.start({
      changed: () => this.#noteChange(next),
      fault: (fault) => this.#noteFault(fault),
      display: (display) => this.#display(display),
    });
    await next.settled;
    if (this.#next !== next) return;
    this.current?.stop();
    [this.current, this.#next, this.barText] = [next, null, ""];
    this.tagLabels.clear();
    if (next.offer) {
      this.#layouts = next.offer.layouts;
      log("info", `extension ${this.path} is ready`);
      this.events.loaded();
    }
    this.events.changed();
    if (!next.offer?.hooks.includes("start")) return;
    next.process?.send({ kind: "hook", name: "start", args: [], chain: null });
  }

  close(): void {
    this.#isClosed = true;
    this.#watcher.watch([]);
    this.#next?.stop();
    this.current?.stop();
    this.#next = null;
  }

  #noteChange(extension: Extension): void {
    if (!extension.files.isSubsetOf(this.#watched)) {
      this.#watched = this.#watched.union(extension.files);
      this.#watcher.watch([...this.#watched]);
    }
    if (extension !== this.current || !extension.isDamaged) return;
    if (!extension.process) {
      this.barText = "";
      this.tagLabels.clear();
    }
    this.events.changed();
  }

  #noteFault(fault: Fault): void {
    const isRepeat = this.errors.some(({ message, file, line }) =>
      message === fault.message && file === fault.file && line === fault.line
    );
    if (isRepeat) return;
    const error = diagnoseFault(fault);
    logVerbatim("error", `${formatDiagnostic(error)}\n${printable(this.consequence)}`);
    this.errors = [...this.errors, error].slice(-MAX_ERRORS);
    this.events.displayed();
  }

  #display(display: Display): void {
    if (display.kind === "show") return display.text ? this.events.show(display.text) : undefined;
    if (display.kind === "bar") this.barText = display.text;
    else {
      if (!this.tagLabels.has(display.output)) this.events.labelled(display.output);
      this.tagLabels.set(display.output, display.labels);
    }
    this.events.displayed();
  }
}
