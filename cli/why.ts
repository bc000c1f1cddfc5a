import { printable } from "../system/text/text.ts";
import { tagNumbers } from "../wm/language/tags.ts";
import { quote } from "../wm/language/values.ts";
import type { Explanation, Reason } from "../wm/snapshot/why.ts";
import { ask } from "./client.ts";
import { type Invocation, UsageError } from "./invocation.ts";
import { print, printJson } from "./print.ts";
import { printTable } from "./table.ts";

function inWords({ what, value }: Reason): string {
  if (what === "tags") return tagNumbers(value as number).join(",");
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (!value) return "none";
  return typeof value === "object" ? `${value.x},${value.y}` : String(value);
}

export async function run({ flags, usage, words }: Invocation): Promise<number> {
  if (words.length > 1) throw new UsageError(`usage: ${usage}`);
  const { why } = await ask<{ why: Explanation }>({ request: "why", window: words[0] });
  if (flags.json) printJson(why);
  else {
    print(`${printable(`${why.id.slice(0, 8)} ${why.app_id || "-"} ${quote(why.title)}`)}\n\n`);
    printTable([
      ["WHAT", "IS", "WHY"],
      ...why.reasons.map((each) => [each.what, inWords(each), each.because]),
    ]);
    if (why.rules.length > 0) print("\nRules that match it now:\n");
    for (const rule of why.rules) print(`${printable(rule)}\n`);
  }
  return 0;
}
