// niri starts a program from a list of words, and cress from a shell command.
import { shellWord } from "../../system/programs/programs.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { plainShellWord } from "../translated.ts";
import type { NiriNode } from "./document.ts";

/** What a shell would take for its own, where niri starts the program of that name. */
const SHELL_WORDS = new Set(
  ("if then else elif fi for while until do done case esac in time function select coproc " +
    "echo printf kill test pwd true false exec eval exit set cd read wait command type").split(" "),
);

/** A command that gives the program the same words. niri expands only a `~` before the program. */
export function shellCommandOf([program, ...args]: string[]): string {
  if (!program) throw new UserError("it names no program");
  if (/^(\/usr)?(\/bin\/)?sh$/.test(program) && args.length === 2 && args[0] === "-c") {
    return args[1]!;
  }
  const first = program.startsWith("~/")
    ? `~/${plainShellWord(program.slice(2))}`
    : /^[@%]|=/.test(program)
    ? shellWord(program)
    : `${SHELL_WORDS.has(program) ? "exec " : ""}${plainShellWord(program)}`;
  return [first, ...args.map(plainShellWord)].join(" ");
}

/** The shell command of `spawn`, `spawn-sh` and their twins for the start. */
export function commandIn({ name, args }: NiriNode): string {
  return name.startsWith("spawn-sh") ? args[0] ?? "" : shellCommandOf(args.map(String));
}

export const CALLS_NIRI = /\bniri\s+msg\b/;
export const USE_CRESS_MSG = "cress does not answer `niri msg`: write this with `cress msg`";
