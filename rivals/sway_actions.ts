// What one of sway's commands is in cress's actions.
import { type Advice, translate, type Translated } from "./phrases.ts";
import { SWAY_COMMANDS } from "./sway_commands.ts";
import { type SwayCommand, swayShellText } from "./sway_syntax.ts";

/** No option of an output has more words. */
const LONGEST_OPTION = 3;

/** One `output` command can hold several options. */
function translateOptions(output: string, words: string[]): Translated[] | Advice | null {
  const all: Translated[] = [];
  for (let start = 0, count = LONGEST_OPTION; start < words.length;) {
    const option = words.slice(start, start + count);
    const found = translate(SWAY_COMMANDS, ["output", output, ...option]);
    if (Array.isArray(found)) {
      all.push(...found);
      [start, count] = [start + option.length, LONGEST_OPTION];
    } else if (found || --count === 0) return found;
  }
  return all.length > 0 ? all : null;
}

/** Null for a command that the table lacks. */
export function translateSwayCommand(command: SwayCommand): Translated[] | Advice | null {
  const { name, args } = command;
  if (name === "nop") return [];
  if (name === "output" && args[0]) {
    return translateOptions(args[0] === "-" ? "focused" : args[0], args.slice(1));
  }
  const isExec = name === "exec" || name === "exec_always";
  return translate(SWAY_COMMANDS, [name, ...isExec ? [swayShellText(command.rest)] : args]);
}
