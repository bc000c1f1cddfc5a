import type { Question } from "../../extensions/messages.ts";
import { closeDescriptor, PollSet, writeTo } from "../../system/native/descriptors.ts";
import type { BlockingLoop } from "../../system/loops/loop.ts";
import { LineReader } from "../../system/native/pipe.ts";
import type { LayoutPipes, LayoutSources } from "../../threads/messages.ts";
import { extensionLayout, type ExtensionLayouts } from "../../wm/layouts/extension.ts";
import { containsRect, type Rect } from "../../wm/layouts/geometry.ts";
import type { Layout } from "../../wm/layouts/layout.ts";
import type { BorrowedTiles } from "../../wm/snapshot/snapshot.ts";

/** For all layouts of one frame together: half of the 20 ms that river may be kept waiting. */
const PATIENCE_MS = 10;
const MAX_REMEMBERED = 256;

const encoder = new TextEncoder();

/** The main thread's end of one extension's process. */
class LayoutSource {
  readonly failed = new Set<string>();
  #remembered = new Map<string, Rect[]>();
  #reader: LineReader;
  #poll: PollSet;
  /** Set while a late answer is awaited. Every descriptor in the loop costs every key. */
  #unwatch: (() => void) | null = null;
  /** While a question is open, no other is asked or waited for. */
  #open: { layout: string; line: string } | null = null;
  #hasEnded = false;

  /** `onNews` says that some layout would now answer differently. */
  constructor(private pipes: LayoutPipes, private loop: BlockingLoop, private onNews: () => void) {
    this.#reader = new LineReader(pipes.answers);
    this.#poll = new PollSet([pipes.answers]);
  }

  /** Without an answer in `patienceMs`, the last for the same area and count, or else null. */
  ask(question: Question, patienceMs: number): Rect[] | null {
    const boxes = this.#answerTo(question, patienceMs);
    if (boxes || this.failed.has(question[0])) return boxes;
    // A split that is being dragged then lags for a frame, and does not flash as `tile`.
    const start = `${JSON.stringify(question.slice(0, -1)).slice(0, -1)},`;
    return [...this.#remembered].findLast(([line]) => line.startsWith(start))?.[1] ?? null;
  }

  #answerTo(question: Question, patienceMs: number): Rect[] | null {
    const [layout, line] = [question[0], `${JSON.stringify(question)}\n`];
    const known = this.#remembered.get(line);
    if (known || this.#open || this.#hasEnded || this.failed.has(layout)) return known ?? null;
    this.#open = { layout, line };
    writeTo(this.pipes.questions, encoder.encode(line));
    const deadline = performance.now() + patienceMs;
    for (let left = patienceMs; left >= 1 && this.#open; left = deadline - performance.now()) {
      if (this.#poll.wait(Math.floor(left))) this.#read();
    }
    if (this.#open) {
      const onReadable = (): unknown => this.#read() && this.onNews();
      this.#unwatch = this.loop.watch({ fd: this.pipes.answers, onReadable });
    }
    if (this.failed.has(layout)) this.onNews();
    return this.#remembered.get(line) ?? null;
  }

  /** Newest first. */
  get answers(): BorrowedTiles[] {
    return [...this.#remembered].reverse().map(([line, boxes]) => ({
      layout: JSON.parse(line)[0],
      boxes,
    }));
  }

  close(): void {
    this.#end();
    Object.values(this.pipes).forEach(closeDescriptor);
  }

  #end(): void {
    this.#hasEnded = true;
    this.#closeQuestion();
  }

  #closeQuestion(): void {
    this.#unwatch?.();
    this.#open = this.#unwatch = null;
  }

  /** Whether the open question has got its answer. */
  #read(): boolean {
    const lines = this.#hasEnded ? [] : this.#reader.read();
    if (!lines) this.#end();
    // A process that is killed may leave half a line.
    if (!this.#open || !lines?.[0]?.match(/^(null|\[.*\])$/)) return false;
    const boxes: Rect[] | null = JSON.parse(lines[0]);
    if (boxes) this.#remembered.set(this.#open.line, boxes);
    else this.failed.add(this.#open.layout);
    if (this.#remembered.size > MAX_REMEMBERED) {
      this.#remembered.delete(this.#remembered.keys().next().value!);
    }
    this.#closeQuestion();
    return true;
  }
}

/** Gives the model the layouts of extensions, and keeps river from waiting long for them. */
export class BorrowedLayouts {
  #sources = new Map<number, LayoutSource>();
  #told: LayoutSources;
  /** What earlier processes answered, newest first. A new process is slow over its first answer. */
  #recalled: BorrowedTiles[] = [];
  #patienceMs = PATIENCE_MS;

  /** After `onChange`, `current` is to be put into the model. */
  constructor(private loop: BlockingLoop, isLoading: boolean, private onChange: () => void) {
    this.#told = { sources: [], isLoading, hasFailures: false };
  }

  get current(): ExtensionLayouts {
    const { sources, isLoading, hasFailures } = this.#told;
    const working = new Map<string, Layout>();
    for (const { layout } of isLoading ? this.#recalled : []) {
      working.set(layout, extensionLayout((area, count) => this.#recall(layout, area, count)));
    }
    let isIncomplete = isLoading || hasFailures;
    for (const { id, names } of sources) {
      const source = this.#sources.get(id)!;
      isIncomplete ||= source.failed.size > 0;
      for (const name of names) {
        if (source.failed.has(name)) working.delete(name);
        else working.set(name, extensionLayout((...args) => this.#ask(source, [name, ...args])));
      }
    }
    return { working, isIncomplete, isLoading };
  }

  /** Takes what the last cress showed, to stand in until the extensions answer. */
  holdOver(tiles: BorrowedTiles[]): void {
    this.#recalled = tiles;
  }

  update(told: LayoutSources): void {
    this.#told = told;
    for (const [id, source] of this.#sources) {
      if (told.sources.some((each) => each.id === id)) continue;
      this.#recalled = [...source.answers, ...this.#recalled].slice(0, MAX_REMEMBERED);
      source.close();
      this.#sources.delete(id);
    }
    for (const { id, pipes } of told.sources) {
      if (this.#sources.has(id)) continue;
      this.#sources.set(id, new LayoutSource(pipes, this.loop, this.onChange));
    }
    this.onChange();
  }

  frameDone(): void {
    this.#patienceMs = PATIENCE_MS;
  }

  #ask(source: LayoutSource, question: Question): Rect[] | null {
    const start = performance.now();
    const boxes = source.ask(question, this.#patienceMs);
    this.#patienceMs -= performance.now() - start;
    const [name, area, count] = question;
    return boxes ?? (source.failed.has(name) ? null : this.#recall(name, area, count));
  }

  #recall(name: string, area: Rect, count: number): Rect[] | null {
    const found = this.#recalled.find(({ layout, boxes }) =>
      layout === name && boxes.length === count && boxes.every((box) => containsRect(area, box))
    );
    return found?.boxes ?? null;
  }
}
