// Quotes and escapes, as sway and i3 treat them.
import { unquoted, writtenWords } from "../../rivals/sway_syntax.ts";

const ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

export function wordsOf(text: string): string[] {
  return writtenWords(text).map(unquoted);
}

/** The first word, and the rest as it was written. */
export function firstAndRest(text: string): [first: string, rest: string] {
  const [all, first] = /^\s*(\S*)\s*/.exec(text)!;
  return [first!, text.slice(all.length)];
}

/** sway does this to most statements as it reads them. */
export function unescapedBySway(text: string): string {
  return text.replace(/\\([abfnrtv\\'"?])/g, (_, letter) => ESCAPES[letter] ?? letter);
}

/** What i3's config takes for text that runs to the end of the line. */
export function i3String(text: string): string {
  return (/^"(.*?)(?<!\\)"/s.exec(text)?.[1] ?? text).replaceAll('\\"', '"');
}

/** The name of a mode or a workspace as it shows. */
export function withoutMarkup(name: string): string {
  return name.replace(/<\/?(?:span|b|i|u|s|tt|big|small|sub|sup)\b[^<>]*>/g, "").trim();
}
