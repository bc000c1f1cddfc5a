// The config that an import builds up, in the order of its source.
import type { Command } from "../wm/actions/action.ts";

/** A statement of the source. Everything that is made of it shares this one object. */
export interface Origin {
  file: string;
  line: number;
  /** As it was written. It may span lines. */
  text: string;
  /** Bindings are counted apart in the summary. */
  isBinding?: boolean;
}

export interface Binding {
  /** As cress names them, such as `["Super", "Shift"]`. */
  modifiers: string[];
  /** A keysym's name, or a button. */
  key: string;
  /** Actions with checked arguments, or the name of a drag, such as `move_window`. */
  does: Command[] | string;
  /** In KDL, such as `repeat=#true`. */
  properties: string[];
  /** For each action, its arguments in KDL, where a variable or a name stands for one. */
  spelled?: (string[] | undefined)[];
}

/** `blocks` are the heads of the blocks around a node, in KDL: `['input type="touchpad"']`. */
export type Entry =
  | { kind: "blank" }
  | { kind: "comment"; text: string; isTrailing: boolean }
  | { kind: "node"; origin: Origin | null; blocks: string[]; words: string[] }
  | { kind: "binding"; origin: Origin; blocks: string[]; binding: Binding }
  | { kind: "left"; origin: Origin; why: string };

export class Draft {
  entries: Entry[] = [];

  blank(): void {
    this.entries.push({ kind: "blank" });
  }

  /** `text` is what follows the comment's mark. A trailing comment ends the line before it. */
  comment(text: string, isTrailing: boolean = false): void {
    this.entries.push({ kind: "comment", text, isTrailing });
  }

  /** `words` are KDL. A null origin is for what the rival does without being told. */
  node(origin: Origin | null, blocks: string[], words: string[]): void {
    this.entries.push({ kind: "node", origin, blocks, words });
  }

  bind(origin: Origin, blocks: string[], binding: Binding): void {
    this.entries.push({ kind: "binding", origin, blocks, binding });
  }

  /** Notes a statement, or a part of one, that cress has no counterpart of. */
  leave(origin: Origin, why: string): void {
    this.entries.push({ kind: "left", origin, why });
  }
}

export type NodeEntry = Extract<Entry, { kind: "node" }>;

export function isNode(entry: Entry): entry is NodeEntry {
  return entry.kind === "node";
}
