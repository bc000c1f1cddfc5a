import { UserError } from "./user_error.ts";
import { integer, NAME, parseNumber, quote, type ValueType } from "./values.ts";

/** Tags as people count them: `3`, `web`, `1,3` or `all`. Names are known only with the whole config. */
export const TAG_LIST: ValueType<string> = {
  expected: "a tag's number or name, several with commas between, or all",
  parse(written, warn) {
    for (const word of NAME.parse(written, warn).split(",")) {
      if (!Number.isNaN(parseNumber(word))) NUMBER.parse(word, warn);
    }
    return written;
  },
  print: (written) => /^\d+$/.test(written) ? written : quote(written),
};

const NUMBER = integer(1, 32);

/** The mask of such a list. A number means the tag of that number, whatever the tags are called. */
export function maskOf(written: string, names: string[]): number {
  const one = (word: string): number => {
    if (!Number.isNaN(parseNumber(word))) return 2 ** (NUMBER.parse(word, () => {}) - 1);
    if (word !== "" && names.includes(word)) return 2 ** names.indexOf(word);
    if (word === "all") return 0xffffffff;
    const hint = names.length > 0 ? "" : ": use its number, or name it with tag_names";
    throw new UserError(`no tag is called ${quote(word)}${hint}`, word, names.filter(Boolean));
  };
  const words = names.includes(written) ? [written] : written.split(",").map((each) => each.trim());
  return words.reduce((mask, word) => mask | one(word), 0) >>> 0;
}

/** What actions also take for a tag, unless a tag has that name. */
export const RELATIVE_TAGS = ["next", "prev", "last", "next_on_output", "prev_on_output"];

/** The numbers, from 1, of the tags in a mask. */
export function tagNumbers(mask: number): number[] {
  return Array.from({ length: 32 }, (_, bit) => bit + 1).filter((tag) => mask & tagMask(tag));
}

export function tagMask(tag: number): number {
  return 2 ** (tag - 1);
}
