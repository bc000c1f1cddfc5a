// What the readers of all kinds of statement share.
import { type Advice, type Phrases, translate, type Translated } from "../../rivals/phrases.ts";
import { AS_IT_IS } from "../../rivals/sway_settings.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import type { Draft, Origin } from "../draft.ts";
import { kdlValue } from "../words.ts";
import type { Keycodes } from "./keycodes.ts";
import type { Statement } from "./statements.ts";
import type { Uses } from "./variables.ts";
import type { Workspaces } from "./workspaces.ts";

/** A statement with the values of its variables. */
export interface Line {
  statement: Statement;
  origin: Origin;
  /** The first word, in lower case. */
  name: string;
  /** The other words, as they were written. */
  rest: string;
  /** The head of the mode or bar around it. */
  within: Line | null;
  uses: Uses;
}

export interface Context {
  draft: Draft;
  isI3: boolean;
  /** All of them, for what depends on a statement further down. */
  lines: Line[];
  workspaces: Workspaces;
  keycodes: Keycodes;
  expand(text: string, line: Line): string;
  /** Works a fact about the whole config out once. */
  once<T>(find: (context: Context) => T): T;
}

/** Throws for advice. Gives no nodes for what cress does anyway. */
export function nodesOrFail(
  meaning: Translated[] | Advice | null,
  otherwise: string,
): Translated[] {
  if (meaning === AS_IT_IS) return [];
  if (Array.isArray(meaning)) return meaning;
  throw new UserError(meaning?.advice ?? otherwise);
}

export function translateOrFail(phrases: Phrases, words: string[], what: string): Translated[] {
  return nodesOrFail(translate(phrases, words), `cress has no such ${what}`);
}

/** No phrase that others may follow has more words. */
const LONGEST_PHRASE = 8;

/** The meanings of phrases that follow each other, each as long as it can be. Null ends the list. */
export function translateEach(phrases: Phrases, words: string[]): (Translated[] | Advice | null)[] {
  const meanings: (Translated[] | Advice | null)[] = [];
  for (let rest = words; rest.length > 0;) {
    const starts = rest.slice(0, LONGEST_PHRASE).map((_, at) =>
      translate(phrases, rest.slice(0, at + 1))
    );
    const carried = starts.findLastIndex((each) => Array.isArray(each) || each === AS_IT_IS);
    const last = carried >= 0 ? carried : starts.findLastIndex(Boolean);
    meanings.push(starts[last] ?? null);
    rest = last < 0 ? [] : rest.slice(last + 1);
  }
  return meanings;
}

const TEXTS = ["status_command", "fonts", "transform"];

/** Writes translated nodes inside `blocks`. Colours and texts keep their variables. */
export function addNodes(
  { draft }: Context,
  { origin, uses }: Line,
  blocks: string[],
  nodes: Translated[],
): void {
  for (const { blocks: inner, name, args } of nodes) {
    const words = args.map((value) => {
      if (/^\w+=#(true|false)$/.test(value)) return value;
      const word = TEXTS.includes(name) ? quote(value) : kdlValue(value);
      return word.startsWith('"') ? uses.spell(value, word) : word;
    });
    draft.node(origin, [...blocks, ...inner], [name, ...words]);
  }
}
