import { quote, reject, text, type ValueType } from "../wm/language/values.ts";
import { type Field, listBlock } from "./fields.ts";

/** A null value unsets the variable. */
export interface EnvChange {
  name: string;
  value: string | null;
}

const VARIABLE: ValueType<string> = {
  expected: "the name of a variable",
  parse: (name) => /^[^\s=\p{Cc}]+$/u.test(name) ? name : reject(name, VARIABLE.expected),
  print: quote,
};
const VALUE = text("a value", 32_000, true);

export const ENV: Field<EnvChange[]> = listBlock<EnvChange>(
  "The environment of started programs",
  (node) => {
    if (node.name !== "set" && node.name !== "unset") node.unknown("instruction", ["set", "unset"]);
    return {
      name: node.argument(VARIABLE),
      value: node.name === "set" ? node.argument(VALUE) : null,
    };
  },
  ({ name, value }) =>
    value === null ? `unset ${quote(name)}` : `set ${quote(name)} ${quote(value)}`,
);

/** Linux refuses to start a program with a longer variable. */
const LONGEST_VALUE = 100_000;

/** Applies the changes in order to a copy of `base`, so that a reload never adds up. */
export function applyEnv(
  base: Record<string, string>,
  changes: EnvChange[],
): Record<string, string> {
  const environment = new Map(Object.entries(base));
  const expand = (_: string, name?: string): string => name ? environment.get(name) ?? "" : "$";
  for (const { name, value } of changes) {
    if (value === null) environment.delete(name);
    else environment.set(name, value.replace(/\$\$|\$\{(\w+)\}/g, expand).slice(0, LONGEST_VALUE));
  }
  return Object.fromEntries(environment);
}
