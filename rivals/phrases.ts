// How a line of another window manager is matched against the table, and what it becomes.
import { tidyName } from "../wm/language/values.ts";
import { DIRECTIONS } from "../wm/layouts/directions.ts";

/** For a phrase that has no counterpart word for word: why, or what comes closest. */
export interface Advice {
  advice: string;
}

/**
 * A rival's phrases, and cress's words for each. The first phrase that fits counts.
 *
 * | In a phrase | Stands for                                                   |
 * | ----------- | ------------------------------------------------------------ |
 * | `a\|b`      | Either word, in any case, and with `-` for `_`               |
 * | `[a\|b]`    | Either word, or none                                         |
 * | `(a\|b)`    | Either word, as a value                                      |
 * | `<kind>`    | A value of one of `VALUE_KINDS`                              |
 * | `...`       | Any words up to the end, or none                             |
 *
 * Cress's words are nodes with `;` between them. `$1` is the first value. A node inside a block is
 * written `borders/width $1`.
 */
export type Phrases = Record<string, string | Advice>;

export type NameKind =
  | "action"
  | "setting"
  | "input option"
  | "output option"
  | "instruction"
  | "rule"
  | "property"
  | "command"
  | "modifier";

/** One rival's phrases, by what they are in cress. */
export type Vocabulary = Partial<Record<NameKind, Phrases>>;

export function advice(text: string): Advice {
  return { advice: text };
}

/** Reads a value from the first of some words, and says how many words it took. */
type ValueReader = (words: readonly string[]) => [value: string, taken: number] | null;

function oneWord(accepts: (word: string) => boolean): ValueReader {
  return ([word]) => word !== undefined && accepts(word) ? [word, 1] : null;
}

/** Reads `10`, `10px`, `10 ppt` or `10%`, and gives `10` or `10%`. Of `10 px or 5 ppt`, the second, which is for tiles. */
function readLength(words: readonly string[]): ReturnType<ValueReader> {
  const [, amount, joined] = /^([+-]?\d+(?:\.\d+)?)(px|ppt|%)?$/i.exec(words[0] ?? "") ?? [];
  if (amount === undefined) return null;
  const apart = !joined && /^(px|ppt)$/i.test(words[1] ?? "") ? words[1] : undefined;
  const taken = apart ? 2 : 1;
  const other = words[taken] === "or" ? readLength(words.slice(taken + 1)) : null;
  const isPercent = /ppt|%/i.test(joined ?? apart ?? "");
  const own = amount + (isPercent ? "%" : "");
  return other ? [isPercent ? own : other[0], taken + 1 + other[1]] : [own, taken];
}

const VALUE_KINDS: Record<string, ValueReader> = {
  word: oneWord(() => true),
  number: oneWord((word) => /^[+-]?(\d+\.?\d*|\.\d+)$/.test(word)),
  direction: oneWord((word) => DIRECTIONS.some((each) => each === word.toLowerCase())),
  length: readLength,
  /** As `length`, but only in pixels. */
  pixels(words) {
    const length = readLength(words);
    return length?.[0].endsWith("%") ? null : length;
  },
  /** An input device of sway, as a type or a glob of cress. River tells no vendor or product. */
  device: ([word]) =>
    word === undefined ? null : [word.replace(/^type:|^\d+:\d+:/, "").replaceAll("_", "*"), 1],
  /** All words up to the end, and at least one. */
  text: (words) => words.length > 0 ? [words.join(" "), words.length] : null,
};

/** The words that one part of a phrase allows, if it names words. */
export function choicesOf(part: string): string[] {
  return tidyName(part).replace(/^[[(]|[\])]$/g, "").split("|");
}

/** The values of a phrase, or null if the words do not fit it. */
function valuesOf(parts: readonly string[], words: readonly string[]): string[] | null {
  const [part, ...later] = parts;
  if (part === undefined) return words.length === 0 ? [] : null;
  if (part === "...") return [];
  const after = (taken: number, ...values: string[]): string[] | null => {
    const others = valuesOf(later, words.slice(taken));
    return others && [...values, ...others];
  };
  if (part.startsWith("<")) {
    const found = VALUE_KINDS[part.slice(1, -1)]!(words);
    return found && after(found[1], found[0]);
  }
  const word = tidyName(words[0] ?? "");
  const fits = choicesOf(part).includes(word);
  if (part.startsWith("[")) return (fits ? after(1) : null) ?? after(0);
  if (!fits) return null;
  return part.startsWith("(") ? after(1, word) : after(1);
}

/** A node of cress's config, or an action. Its values are plain text, without quotes. */
export interface Translated {
  blocks: string[];
  name: string;
  args: string[];
}

/** A value stays one word, whatever it holds. */
export function nodesOf(meaning: string, values: readonly string[] = []): Translated[] {
  return meaning.split("; ").map((node) => {
    const [path, ...args] = node.split(" ")
      .map((word) => word.replace(/\$(\d)/g, (all, place) => values[place - 1] ?? all));
    const blocks = path!.split("/");
    return { blocks, name: blocks.pop()!, args };
  });
}

/** Null if no phrase fits. */
export function translate(
  phrases: Phrases,
  words: readonly string[],
): Translated[] | Advice | null {
  for (const [phrase, meaning] of Object.entries(phrases)) {
    const values = valuesOf(phrase.split(" "), words);
    if (values) return typeof meaning === "string" ? nodesOf(meaning, values) : meaning;
  }
  return null;
}
