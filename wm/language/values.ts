import { UserError } from "./user_error.ts";

/** How one kind of value is read from text, in a config and on the command line alike. */
export interface ValueType<T> {
  /** What to write, as the manual and error messages put it. */
  expected: string;
  /** Throws a `UserError`. `warn` reports a value that was usable after a correction. */
  parse(text: string, warn: (message: string) => void): T;
  /** The canonical KDL spelling. */
  print(value: T): string;
  choices?: readonly string[];
  /** A value that is none of the choices names a layout or an action of an extension. */
  borrows?: "layouts" | "actions";
}

export function reject(text: string, expected: string, choices?: readonly string[]): never {
  throw new UserError(`expected ${expected}, found ${quote(text)}`, text, choices);
}

/** A KDL string, in which no character can steer a terminal. */
export function quote(text: string): string {
  const escaped = text.replace(/["\\]/g, "\\$&").replace(
    /[\p{Cc}\p{Cs}\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );
  return `"${escaped}"`;
}

/** Names ignore case, and take `-` for `_`. */
export function tidyName(name: string): string {
  return name.trim().toLowerCase().replaceAll("-", "_");
}

/** What an extension may call a layout or an action, once it is tidy. */
export const OFFERED_NAME = /^[a-z]\w{0,63}$/;

export function listOf(words: readonly string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}

/** Reads a number in any of KDL's notations. NaN for anything else. */
export function parseNumber(text: string): number {
  const match = /^([+-]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)$/i
    .exec(text.trim().replace(/(?<=\w)_+/g, ""));
  if (!match) return NaN;
  return match[1] === "-" ? 0 - Number(match[2]) : Number(match[2]);
}

export function decimal(low: number, high: number): ValueType<number> {
  const expected = `a number from ${low} to ${high}`;
  return {
    expected,
    parse(text) {
      const value = parseNumber(text);
      return value >= low && value <= high
        ? value
        : reject(text, expected, [text.replace(",", ".")]);
    },
    print: String,
  };
}

export function integer(low: number, high: number): ValueType<number> {
  const expected = `a whole number from ${low} to ${high}`;
  return {
    expected,
    parse(text) {
      const value = parseNumber(text);
      const fits = Number.isInteger(value) && value >= low && value <= high;
      return fits ? value : reject(text, expected);
    },
    print: String,
  };
}

/** A number that is moved into its range with a warning, where `decimal` would refuse it. */
export function clamped(low: number, high: number): ValueType<number> {
  const strict = decimal(low, high);
  return {
    ...strict,
    parse(text, warn) {
      const value = parseNumber(text);
      if (Number.isNaN(value)) return strict.parse(text, warn);
      const result = Math.max(low, Math.min(high, value));
      if (result !== value) warn(`${text} is outside ${low} to ${high}, so ${result} is used`);
      return result;
    },
  };
}

export function choice<const T extends string>(
  choices: readonly T[],
  aliases: Record<string, NoInfer<T>> = {},
): ValueType<T> {
  const expected = listOf(choices);
  return {
    expected,
    choices,
    parse(text) {
      const name = tidyName(text);
      if (Object.hasOwn(aliases, name)) return aliases[name]!;
      return choices.find((each) => each === name) ?? reject(text, expected, choices);
    },
    print: quote,
  };
}

export const BOOLEAN: ValueType<boolean> = {
  expected: "#true or #false",
  choices: ["true", "false"],
  parse(text) {
    const name = tidyName(text).replace(/^#/, "");
    if (["true", "enabled", "yes", "on"].includes(name)) return true;
    if (["false", "disabled", "no", "off"].includes(name)) return false;
    return reject(text, BOOLEAN.expected, ["#true", "#false"]);
  },
  print: (value) => `#${value}`,
};

/** Text that C can hold. `limit` keeps it within what a Wayland request or `exec` can carry. */
export function text(expected: string, limit: number, mayBeEmpty = false): ValueType<string> {
  return {
    expected,
    parse(value) {
      if (value.includes("\0")) throw new UserError("text cannot hold a NUL character");
      if (value.length > limit) throw new UserError(`this is longer than ${limit} characters`);
      return mayBeEmpty || value.trim() !== "" ? value : reject(value, expected);
    },
    print: quote,
  };
}

export const NAME: ValueType<string> = text("a name", 256);
export const COMMAND: ValueType<string> = text("a shell command", 32_000);
export const PATTERN: ValueType<string> = text("a pattern", 1024, true);

function glob(signOfRegex: RegExp): ValueType<string> {
  return {
    ...PATTERN,
    parse(value, warn) {
      if (signOfRegex.test(PATTERN.parse(value, warn))) {
        warn(
          "this looks like a regular expression, but is a glob, where only * is special; rules also take app_id_regex and title_regex",
        );
      }
      return value;
    },
  };
}

/** A title may hold any sign, and a prompt ends in `$`. */
export const TITLE_GLOB: ValueType<string> = glob(/^\^|^\.\*|\\[.ds]|^\(.*\|.*\)$|^\(\?i\)/);
export const APP_ID_GLOB: ValueType<string> = glob(/[$^|[\\]|^\.[*+]|^\(/);
export const PIXELS: ValueType<number> = integer(0, 10_000);
export const PIXEL_OFFSET: ValueType<number> = integer(-100_000, 100_000);

export const TAG_MASK: ValueType<number> = {
  expected: "a tag mask from 1 to 0xffffffff",
  parse(text) {
    const value = parseNumber(text);
    const fits = Number.isInteger(value) && value >= 1 && value <= 0xffffffff;
    return fits ? value : reject(text, TAG_MASK.expected);
  },
  print: (value) => `0x${value.toString(16)}`,
};
