// Spells values and actions in KDL.
import { ACTIONS, parseCommand } from "../actions/table.ts";
import { VARIABLE_NAME } from "../config/variables.ts";
import type { Translated } from "../rivals/phrases.ts";
import type { Command } from "../wm/actions/action.ts";
import { quote } from "../wm/language/values.ts";

/** Numbers, colours and booleans stay bare. Commands and other free text need `quote` itself. */
export function kdlValue(text: string): string {
  return /^(-?(0|[1-9]\d*)(\.\d+)?|0x[\da-f]+|#true|#false)$/i.test(text) ? text : quote(text);
}

export function kdlKey(name: string): string {
  return VARIABLE_NAME.test(name) ||
      (/^([a-z]\w*|\d)$/i.test(name) && !/^(true|false|null|inf|nan)$/.test(name))
    ? name
    : quote(name);
}

/** Throws a `UserError` if the action refuses the arguments. */
export function commandOf({ name, args }: Translated): Command {
  return parseCommand(name, args);
}

export function kdlArguments({ action, args }: Command): string[] {
  const { parameters } = ACTIONS.get(action)!;
  return args.map((value, index) => parameters[index]!.type.print(value));
}
