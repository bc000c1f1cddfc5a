// Writes a draft as KDL.
import { printable } from "../system/text/text.ts";
import type { Command } from "../wm/actions/action.ts";
import type { Binding, Entry, Origin } from "./draft.ts";
import { kdlArguments, kdlKey } from "./words.ts";

const INDENT = "    ";
const LONGEST_QUOTE = 400;

export interface Line {
  text: string;
  /** The statements that cannot stay if this line is refused: for a block's head, all inside. */
  origins: Origin[];
}

/** Actions as a block on one line. */
export function seriesWords(
  { does, spelled }: Pick<Binding, "spelled"> & { does: Command[] },
): string[] {
  const steps = does.map((each, index) => [each.action, ...spelled?.[index] ?? kdlArguments(each)]);
  return ["{", ...steps.map((words) => `${words.join(" ")};`), "}"];
}

function bindingWords({ modifiers, key, does, properties, spelled }: Binding): string[] {
  const keys = [modifiers.join("+") || "None", kdlKey(key)];
  if (typeof does === "string") return [does, ...keys, ...properties];
  if (does.length === 1) {
    return [does[0]!.action, ...keys, ...spelled?.[0] ?? kdlArguments(does[0]!), ...properties];
  }
  return ["do", ...keys, ...properties, ...seriesWords({ does, spelled })];
}

/** Nothing in a comment may end it, or be a character that KDL refuses. */
function commentText(text: string): string {
  return printable(text.replaceAll("\t", " ").toWellFormed()).trimEnd();
}

/** A statement on one line, in backquotes. */
export function excerptOf({ text }: Origin, longest: number = LONGEST_QUOTE): string {
  const line = text.replaceAll("\\\n", " ").trim().replace(/\s+/g, " ");
  return `\`${line.length > longest ? `${line.slice(0, longest).toWellFormed()}…` : line}\``;
}

function notCarried(origin: Origin, why: string): string {
  return `// ${commentText(`Not carried over: ${excerptOf(origin)}: ${why}`)}`;
}

function sharedBlocks(a: string[], b: string[]): string[] {
  const end = a.findIndex((each, index) => each !== b[index]);
  return end < 0 ? a : a.slice(0, end);
}

/** Neighbours share their blocks, and a comment between two nodes of a block stays inside it. */
export function render(entries: Entry[]): Line[] {
  const lines: Line[] = [];
  let open: string[] = [];
  const heads: Line[] = [];
  /** Comments and blank lines, until the next node tells how deep they stand. */
  let waiting: string[] = [];
  const write = (text: string, origin: Origin | null = null): void => {
    const last = lines.at(-1)?.text ?? "";
    if (text === "" && (last === "" || lines.at(-1) === heads.at(-1))) return;
    lines.push({
      text: text && INDENT.repeat(open.length) + text,
      origins: origin ? [origin] : [],
    });
  };
  const goTo = (blocks: string[], origin: Origin | null): void => {
    const { length } = sharedBlocks(open, blocks);
    // What follows a node without a blank line was written in the same block.
    const own = open.length > length ? waiting.findIndex((it) => !it.startsWith("// Not c")) : 0;
    for (const text of waiting.splice(0, own < 0 ? waiting.length : own)) write(text);
    while (open.length > length) {
      open = open.slice(0, -1);
      heads.pop();
      write("}");
    }
    for (const text of waiting) write(text);
    waiting = [];
    for (const head of blocks.slice(length)) {
      write(`${head} {`);
      heads.push(lines.at(-1)!);
      open = [...open, head];
    }
    for (const head of heads) if (origin) head.origins.push(origin);
  };
  for (const entry of entries) {
    if (entry.kind === "blank") waiting.push("");
    else if (entry.kind === "left") waiting.push(notCarried(entry.origin, entry.why));
    else if (entry.kind === "comment") {
      const text = `//${commentText(entry.text)}`;
      const last = entry.isTrailing && waiting.length === 0 && lines.at(-1);
      if (last) last.text += ` ${text}`;
      else waiting.push(text);
    } else {
      goTo(entry.blocks, entry.origin);
      const words = entry.kind === "node" ? entry.words : bindingWords(entry.binding);
      write(words.join(" "), entry.origin);
    }
  }
  goTo([], null);
  return lines.at(-1)?.text === "" ? lines.slice(0, -1) : lines;
}
