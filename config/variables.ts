// `set $name value`, and the bare words that use it.
import { UserError } from "../wm/language/user_error.ts";
import { quote, text } from "../wm/language/values.ts";
import type { Word } from "./kdl.ts";

const LONGEST_VALUE = 32_000;

export const VARIABLE_NAME = /^\$[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u;
export const VARIABLE_VALUE = text("a value", LONGEST_VALUE, true);

/** The parts of a word between `+`. Null for one that is quoted, or has no variable. */
export function partsWithVariables({ source, start, end, text }: Word): string[] | null {
  if (!text.includes("$") || source.text.slice(start, end) !== text) return null;
  const parts = text.split("+");
  return parts.some((each) => VARIABLE_NAME.test(each)) ? parts : null;
}

export function substitute(parts: string[], variables: ReadonlyMap<string, string>): string {
  const values = parts.map((part) => {
    const value = VARIABLE_NAME.test(part) ? variables.get(part) : part;
    if (value !== undefined) return value;
    const message = `unknown variable ${part}: give it a value with set, above this line, ` +
      `or write ${quote(part)} to mean that text`;
    throw new UserError(message, part, [...variables.keys()]);
  });
  if (values.reduce((sum, each) => sum + each.length, 0) > LONGEST_VALUE) {
    throw new UserError(`with its variables, this is longer than ${LONGEST_VALUE} characters`);
  }
  return values.join("+");
}
