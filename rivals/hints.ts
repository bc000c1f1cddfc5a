// What an error says of a word that comes from another window manager.
import { UserError } from "../wm/language/user_error.ts";
import { listOf, quote, tidyName } from "../wm/language/values.ts";
import { choicesOf, type NameKind, nodesOf, type Phrases } from "./phrases.ts";
import { VOCABULARIES } from "./table.ts";

const MOST_NAMES = 4;

/** Names what the phrases that start with a word become, or else gives their advice. */
function adviceFrom(phrases: Phrases, word: string): string | undefined {
  const meanings = Object.entries(phrases)
    .filter(([phrase]) => choicesOf(phrase.split(" ")[0]!).includes(word))
    .map(([, meaning]) => meaning);
  const names = meanings.flatMap((each) => typeof each === "string" ? nodesOf(each) : [])
    .map(({ blocks, name }) => [name, ...blocks.toReversed()].join(" in "));
  if (names.includes(word)) return undefined;
  // A lone meaning may lie mostly in its arguments, as that of niri's `screenshot` does.
  const [only] = meanings;
  if (meanings.length === 1 && typeof only === "string" && /^\w+ [^$;]+$/.test(only)) {
    return `use ${only}`;
  }
  if (names.length > 0) return `use ${listOf([...new Set(names)].slice(0, MOST_NAMES))}`;
  return meanings.find((each) => typeof each !== "string")?.advice;
}

export function adviceOn(kind: NameKind, written: string): string | undefined {
  const word = tidyName(written);
  return VOCABULARIES.map((each) => adviceFrom(each[kind] ?? {}, word)).find(Boolean);
}

/** Says what cress calls a foreign word. For any other, it leaves room for "did you mean". */
export function unknownName(kind: NameKind, written: string, known: readonly string[]): UserError {
  const message = `unknown ${kind} ${quote(written)}`;
  const advice = adviceOn(kind, written);
  return advice
    ? new UserError(`${message}: ${advice}`)
    : new UserError(message, tidyName(written), known);
}
