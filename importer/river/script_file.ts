// A shell script as a tree, with its comments.
import { basename } from "@std/path";
import { forEachChild, parse, type Script, type SyntaxNode } from "unbash";
import { Source } from "../../config/diagnostics.ts";
import { UserError } from "../../wm/language/user_error.ts";
import type { Origin } from "../draft.ts";
import { followsText, type Remark, Remarks } from "../remarks.ts";
import type { SourceFile } from "../source_files.ts";

export interface ScriptFile {
  source: Source;
  script: Script;
  remarks: Remarks;
  /** `sh`, `bash` or the like. */
  interpreter: string;
}

const SHELLS = /^((ba|da|a|k|mk|ok|z|ya)?sh|busybox)$/;
/** Within these, a `#` begins no comment. */
const OPAQUE = /^(Word|Assignment|HereDocBody|Arithmetic\w+(?<!For)|TestCommand)$/;

export function interpreterOf(text: string): string {
  const words = /^#!(.{0,200})/.exec(text)?.[1]?.trim().split(/\s+/).map((it) => basename(it));
  return words?.find((each) => each !== "env" && !each.startsWith("-")) || "sh";
}

export function isShell(interpreter: string): boolean {
  return SHELLS.test(interpreter);
}

function remarksIn(text: string, script: SyntaxNode): Remark[] {
  const isOpaque = new Uint8Array(text.length);
  const visit = (node: SyntaxNode): void => {
    if (OPAQUE.test(node.type) && node.type !== "ArrayValue") isOpaque.fill(1, node.pos, node.end);
    else forEachChild(node, visit);
  };
  visit(script);
  const [remarks, marks]: [Remark[], RegExp] = [[], /#|\n\s*(?=\n)/g];
  for (let match; (match = marks.exec(text));) {
    const at = match.index;
    if (isOpaque[at]) continue;
    if (match[0] !== "#") remarks.push({ at, text: null, isTrailing: false });
    else {
      marks.lastIndex = text.includes("\n", at) ? text.indexOf("\n", at) : text.length;
      if (at === 0 && text[1] === "!") continue;
      remarks.push({
        at,
        text: text.slice(at + 1, marks.lastIndex),
        isTrailing: followsText(text, at),
      });
    }
  }
  return remarks;
}

export function parseScript({ path, text }: SourceFile): ScriptFile {
  const interpreter = interpreterOf(text);
  if (!isShell(interpreter)) {
    throw new UserError(
      `${path} is a program for ${interpreter}, and only shell scripts can be read: ` +
        "write the riverctl commands that it runs into a file, and import that",
    );
  }
  if (["\0", "\x01", "\x02"].some((it) => text.includes(it))) {
    throw new UserError(`${path} is no shell script: it holds control characters`);
  }
  const [script, source] = [parse(text), new Source(path, text)];
  const [error] = script.errors ?? [];
  if (error) {
    throw new UserError(
      `${path}:${source.lineAt(error.pos)}: this is not valid shell: ${error.message}`,
    );
  }
  const remarks = new Remarks(remarksIn(text, script));
  return { source, script, remarks, interpreter };
}

export function originOf({ source }: ScriptFile, { pos, end }: SyntaxNode): Origin {
  return { file: source.file, line: source.lineAt(pos), text: source.text.slice(pos, end) };
}
