import { parseArgs } from "@std/cli/parse-args";
import { quote, tidyName } from "../wm/language/values.ts";
import { type Invocation, UsageError } from "./invocation.ts";
import { SUBCOMMANDS } from "./subcommands.ts";

/** River spells its own options with one dash, and its users do the same here. */
const SHORT_FORMS = new Map([
  ["-h", "--help"],
  ["-help", "--help"],
  ["-version", "--version"],
  ["-log-level", "--log-level"],
  ["-config", "--config"],
]);

const EVERY_FLAG = Object.values(SUBCOMMANDS).flatMap((each) => Object.entries(each.flags));

/** Marks a negative number, which the parser would take for a flag. No argument can hold a NUL. */
const WORD_MARK = "\0";

function prepare(args: string[]): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.map((arg, index) => {
    if (index >= end) return arg;
    if (/^-[\d.]/.test(arg)) return WORD_MARK + arg;
    return arg.replace(/^-[\w-]+/, (flag) => SHORT_FORMS.get(flag) ?? flag);
  });
}

/** Loads the tables only now, since every call of cress comes through this file. */
async function unknownCommand(name: string): Promise<UsageError> {
  const { unknownName } = await import("../rivals/hints.ts");
  const { ACTIONS } = await import("../actions/table.ts");
  if (ACTIONS.has(tidyName(name))) {
    return new UsageError(`${quote(name)} is an action: use \`cress msg ${tidyName(name)}\``);
  }
  const { message, word, choices } = unknownName("command", name, Object.keys(SUBCOMMANDS));
  return new UsageError(message, word, choices);
}

export async function parseArguments(
  args: string[],
): Promise<{ name: string } & Pick<Invocation, "flags" | "words">> {
  const named = (takesValue: boolean): string[] =>
    EVERY_FLAG.filter(([, flag]) => (flag.value !== undefined) === takesValue).map(([name]) =>
      name
    );
  const strangers: string[] = [];
  const { _, ...given }: { _: string[] } = parseArgs(prepare(args), {
    string: ["_", ...named(true)],
    boolean: ["help", "version", ...named(false)],
    unknown: (arg: string) => !arg.startsWith("-") || !strangers.push(arg.split("=")[0]!),
  });
  const [name = "", ...words] = _.map((word) => word.replace(WORD_MARK, ""));
  if (name === "help") return { name: words[0] ?? "", words: [], flags: { help: true } };
  if (!Object.hasOwn(SUBCOMMANDS, name)) {
    throw await unknownCommand(name);
  }
  const command = SUBCOMMANDS[name]!;
  const known = ["help", "version", ...Object.keys(command.flags)].map((flag) => `--${flag}`);
  const set = Object.entries(given as Invocation["flags"]).filter(([, value]) => value !== false);
  const stranger = strangers[0] ??
    set.map(([flag]) => `--${flag}`).find((it) => !known.includes(it));
  if (stranger) throw new UsageError(`unknown option ${quote(stranger)}`, stranger, known);
  for (const [flag, value] of set) {
    if (value === "") throw new UsageError(`--${flag} needs a ${command.flags[flag]!.value}`);
  }
  if (words.length > 0 && !command.words) throw new UsageError(`unexpected ${quote(words[0]!)}`);
  return { name, words, flags: Object.fromEntries(set) };
}
