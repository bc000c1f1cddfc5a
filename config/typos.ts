// Any word is valid as free text, so these are the signs that its writer meant another.
import { STOCK_PROGRAMS } from "../system/programs/stock_programs.ts";
import { COMMAND, listOf, quote, text, type ValueType } from "../wm/language/values.ts";
import type { Word } from "./kdl.ts";

export const PATH_TEXT: ValueType<string> = text("a path", 4096);

export const WRONG_QUOTES =
  'these are not the quotes of KDL: use straight double ones, as in "text"';

export interface Typo {
  message: string;
  /** The text cannot work as it stands. Otherwise it might, and stays in effect. */
  isFatal: boolean;
}

function isBare({ source, start, end, text }: Word): boolean {
  return source.text.slice(start, end) === text;
}

/** A lone quotation mark may be the name of a key. */
export function hasWrongQuotes(word: Word): boolean {
  return isBare(word) && /^[\p{Quotation_Mark}`´″]./u.test(word.text);
}

function typoInCommand(command: string): string | null {
  if (/^\s*@\w+(?:\s|$)/.test(command) && !STOCK_PROGRAMS.has(command.trim())) {
    return `a stock program is just ${listOf([...STOCK_PROGRAMS.keys()])}, with no arguments`;
  }
  // Between the shell's own quotes, anything may be meant.
  const words = command.replace(/'[^']*'|"[^"]*"/g, "''");
  if (/^\s*(?!["'])\p{Quotation_Mark}/u.test(words)) return "the shell knows only straight quotes";
  if (/\s[‐-―−]+[a-z]/i.test(words)) return "an option begins with a typographic dash, not -";
  const odd = /(?! )[\p{Zs}\u00ad\u200b\u2060\ufeff]/u.exec(words)?.[0];
  if (!odd) return null;
  const code = odd.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return `this holds the invisible U+${code}, which the shell takes for part of a word`;
}

/** What is suspect about a word that was read as free text of the kind `expected`. */
export function typoIn(word: Word, expected: string): Typo | null {
  const [isCommand, isPath] = [expected === COMMAND.expected, expected === PATH_TEXT.expected];
  // The shell understands its own quotes.
  if (hasWrongQuotes(word) && !(isCommand && /^['`]/.test(word.text))) {
    return { message: WRONG_QUOTES, isFatal: isCommand };
  }
  const keywords = isPath ? /^#?(?:null|true|false)$/ : /^(?:#?null|#(?:true|false|-?inf|nan))$/;
  if (isBare(word) && keywords.test(word.text)) {
    const message = `${word.text} is a keyword, not ${expected}: leave this out, or write ` +
      `${quote(word.text)} if you mean that text`;
    return { message, isFatal: isPath && word.text.startsWith("#") };
  }
  const message = word.text.includes("\b")
    ? String.raw`between plain quotes, \b is a backspace: write \\b, or use #"raw text"#`
    : isCommand && typoInCommand(word.text);
  return message ? { message, isFatal: false } : null;
}
