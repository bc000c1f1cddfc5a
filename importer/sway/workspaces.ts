// Gives each of the source's workspaces a tag.
import { UserError } from "../../wm/language/user_error.ts";
import { parseNumber, quote } from "../../wm/language/values.ts";
import { withoutMarkup } from "./text.ts";
import type { Uses } from "./variables.ts";

const TAG_COUNT = 32;
const ALL_TAGS = Array.from({ length: TAG_COUNT }, (_, index) => index + 1);

/** A workspace that a statement names, and the digit that it binds, if any. */
export interface Mention {
  name: string;
  digit?: string;
  uses: Uses;
}

/** As in sway, `2:web` is the second. */
function numberOf(name: string): number | undefined {
  const number = Number(/^\d+/.exec(name)?.[0]);
  return number >= 1 && number <= TAG_COUNT ? number : undefined;
}

export class Workspaces {
  #tags = new Map<string, number>();
  /** The mention that gives each tag its name. */
  #namers = new Map<number, Mention>();

  /** A name without a number gets the tag of its key, or else the first that is free beyond the number row. */
  constructor(mentions: Mention[]) {
    const taken = new Set<number>();
    const place = (choose: (mention: Mention) => number | undefined): void => {
      for (const mention of mentions) {
        const tag = this.#tags.get(mention.name) ?? choose(mention);
        if (tag === undefined) continue;
        this.#tags.set(mention.name, tag);
        taken.add(tag);
        if (mention.name !== String(tag) && !this.#namers.has(tag)) this.#namers.set(tag, mention);
      }
    };
    const free = (tags: number[]): number | undefined => tags.find((each) => !taken.has(each));
    place(({ name }) => numberOf(name));
    place(({ digit }) => free(digit ? [Number(digit) || 10] : []));
    place(() => free([...ALL_TAGS.slice(10), ...ALL_TAGS]));
  }

  tagOf(name: string): number {
    const tag = this.#tags.get(name);
    if (tag === undefined) throw new UserError(`cress has only ${TAG_COUNT} workspaces`);
    return tag;
  }

  /** A workspace in KDL: by its variable, by a name that has no number, or else by its tag. */
  spell(name: string, uses: Uses): string {
    const tag = this.tagOf(name);
    if (name === String(tag)) return uses.spell(name, name);
    const shown = this.#nameOf(tag);
    // In an action, a number or a list is never taken for a name.
    const isUsable = this.#namers.get(tag)?.name === name && Number.isNaN(parseNumber(shown)) &&
      /^[^,]+$/.test(shown);
    const word = isUsable ? uses.spell(name, quote(shown)) : String(tag);
    return word.startsWith('"') && numberOf(name) ? String(tag) : word;
  }

  /** The values of `tag_names`. */
  get names(): string[] {
    return ALL_TAGS.slice(0, Math.max(0, ...this.#namers.keys())).map((tag) => {
      const [namer, word] = [this.#namers.get(tag), quote(this.#nameOf(tag))];
      return namer?.uses.spell(namer.name, word) ?? word;
    });
  }

  #nameOf(tag: number): string {
    const name = this.#namers.get(tag)?.name ?? String(tag);
    return withoutMarkup(name).replaceAll("\0", "").slice(0, 64).toWellFormed();
  }
}
