// Cuts a config of sway or i3 and its includes into statements, each with the blocks around it.
import { MAX_DEPTH } from "../../config/dialect.ts";
import { UserError } from "../../wm/language/user_error.ts";
import type { Origin } from "../draft.ts";
import { Refusal, type SourceFile, type SourceFiles } from "../source_files.ts";
import { includedPaths, type Search } from "./includes.ts";
import type { Variables } from "./variables.ts";

export interface Statement {
  kind: "statement";
  origin: Origin;
  /** With the heads of its blocks in front, as sway reads it, but for that of a mode or a bar. */
  text: string;
  /** The head of the mode or bar around it. */
  within: Statement | null;
  /** Its place among all statements. */
  index: number;
}

export type Item =
  | Statement
  | { kind: "blank" }
  | { kind: "comment"; text: string; isTrailing: boolean }
  | { kind: "left"; origin: Origin; why: string };

const MODE_AND_STATEMENT = /^(mode\s.*?)\s((?:un)?bind(?:sym|code|switch|gesture)\s.*)$/is;
const BAR_AND_OPTION =
  /^(bar(?:\s+\S+)??)\s+((?:[a-z]+_[a-z_]+|position|font|mode|colors|height|modifier|output)\s.*)$/s;
const FOR_A_SHELL = /\b(?:exec|exec_always|status_command|swaybar_command)\s/;

const MOST_STATEMENTS = 10_000;
export const LONGEST_STATEMENT = 32_000;

export function tooLong({ file, line }: Origin): Refusal {
  return new Refusal(`${file}:${line}: this line is longer than ${LONGEST_STATEMENT} characters`);
}

/** Joins continued lines, and gives a lone `{` to the line before it. */
function linesOf({ path, text }: SourceFile): Origin[] {
  const lines: Origin[] = [];
  let [isContinued, lastFilled] = [false, -1];
  for (const [index, line] of text.split("\n").entries()) {
    const isComment: boolean = !isContinued && /^\s*#/.test(line);
    if (isContinued) lines.at(-1)!.text += `\n${line}`;
    else if (line.trim() === "{" && lastFilled >= 0) lines[lastFilled]!.text += " {";
    else {
      lines.push({ file: path, line: index + 1, text: line });
      if (line.trim() !== "" && !isComment) lastFilled = lines.length - 1;
    }
    isContinued = !isComment && line.endsWith("\\");
  }
  return lines;
}

/** Neither rival has such comments, but both pass over them in most statements. */
function splitComment(line: string): [code: string, comment?: string] {
  if (FOR_A_SHELL.test(line)) return [line];
  // A word with `#` may be a colour, and in some statements a name.
  const mayBeName = /^(set|assign)|workspace/.test(line);
  const mark = line.matchAll(/"[^"]*"|'[^']*'|\s#(?![\da-f]{3,8}\b|\$)(?=(.?))/gi)
    .find(([it, next]) => it.endsWith("#") && (!mayBeName || /^[\s#]?$/.test(next!)));
  return mark ? [line.slice(0, mark.index).trimEnd(), line.slice(mark.index + 2)] : [line];
}

/** A heading or a rule of `#` becomes one of `/`. */
function slashed(comment: string): string {
  return comment.replace(/^#+/, (marks) => "/".repeat(marks.length));
}

export class StatementReader {
  readonly items: Item[] = [];
  /** Of the modes and bars that are written without a block. */
  #heads = new Map<string, Statement>();
  #count = 0;
  #search: Search = { entries: 0 };

  constructor(private files: SourceFiles, private variables: Variables) {}

  read(file: SourceFile, outer: Statement | null = null): void {
    /** For each open block, what its statements begin with, and their mode or bar. */
    const blocks: Pick<Statement, "text" | "within" | "origin">[] = [];
    for (const origin of linesOf(file)) {
      const line = origin.text.replaceAll("\\\n", "").trim();
      if (line.length > LONGEST_STATEMENT) throw tooLong(origin);
      if (line === "") this.items.push({ kind: "blank" });
      else if (line.startsWith("#")) this.#comment(slashed(line.slice(1)), false);
      else {
        if (++this.#count > MOST_STATEMENTS) {
          throw new Refusal(`the config is over the limit of ${MOST_STATEMENTS} statements`);
        }
        const [code, comment] = splitComment(line);
        const { text: start, within } = blocks.at(-1) ?? { text: "", within: outer };
        const text = `${start} ${code.replace(/(?<!\$)\{$/, "")}`.trim();
        if (code === "}") {
          if (!blocks.pop()) this.items.push({ kind: "left", origin, why: "it closes no block" });
        } else if (!/(?<!\$)\{$/.test(code)) this.#statement(origin, text, within);
        else if (!within && /^(mode|bar)\b/i.test(text)) {
          blocks.push({ origin, text: "", within: this.#add(origin, text, null) });
        } else blocks.push({ origin, text, within });
        if (blocks.length > MAX_DEPTH || (blocks.at(-1)?.text.length ?? 0) > 4096) {
          throw new Refusal(`${file.path}:${origin.line}: blocks are nested too deep`);
        }
        if (comment) this.#comment(comment, true);
      }
    }
  }

  #comment(text: string, isTrailing: boolean): void {
    this.items.push({ kind: "comment", text, isTrailing });
  }

  #add(origin: Origin, text: string, within: Statement | null): Statement {
    const statement: Statement = {
      kind: "statement",
      origin,
      text,
      within,
      index: this.items.length,
    };
    this.items.push(statement);
    return statement;
  }

  #statement(origin: Origin, text: string, within: Statement | null): void {
    const [, head, inner] =
      !within && (MODE_AND_STATEMENT.exec(text) ?? BAR_AND_OPTION.exec(text)) || [];
    if (head) {
      if (!this.#heads.has(head)) this.#heads.set(head, this.#add(origin, head, null));
      return void this.#add(origin, inner!, this.#heads.get(head)!);
    }
    const included = /^include\s+(.*)/is.exec(text)?.[1];
    if (!included) return this.variables.note(text, this.#add(origin, text, within).index);
    this.#attempt(origin, () => {
      const written = this.variables.expand(included, this.items.length).text;
      for (const { path, isByGlob } of includedPaths(written, origin.file, this.#search)) {
        // Both rivals read a file once, and a glob often matches the file that it stands in.
        if (this.files.hasSeen(path) && (isByGlob || !this.files.isOpen(path))) continue;
        this.#attempt(origin, () =>
          this.files.include(path, (file) => {
            this.#comment(` From ${path.split("/").slice(-2).join("/")}`, false);
            this.read(file, within);
          }));
      }
    });
  }

  #attempt(origin: Origin, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof Refusal) throw error;
      this.items.push({ kind: "left", origin, why: error.message });
    }
  }
}
