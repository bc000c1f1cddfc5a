// Status commands often print their JSON by hand, and swaybar's parser forgives much: commas before
// a closing bracket, single quotes, comments, control characters in strings, and `True`.

export const LONGEST_UPDATE = 65_536;

/** A line that starts with a bracket is a new update, however the last one ended. */
const NEW_UPDATE = String.raw`\n[ \t,]*(?=\[)`;

function stringIn(quote: string): string {
  return String.raw`${quote}(?:\\.|(?!${NEW_UPDATE})[^${quote}\\])*${quote}?`;
}

const COMMENT = String.raw`/\*.*?(?:\*/|$)|//[^\n]*`;
const WORD = String.raw`[^\s"'[\]{},:/]+`;
const TOKEN = new RegExp(
  `(${NEW_UPDATE})|(${COMMENT})|${stringIn('"')}|${stringIn("'")}|(${WORD})|\\S`,
  "gs",
);

function strictString(token: string): string {
  const escape = (text: string): string =>
    text.length > 1 ? text : JSON.stringify(text).slice(1, -1);
  return `"${token.slice(1, -1).replace(/\\.|["\p{Cc}]/gsu, escape)}"`;
}

function strictWord(word: string): string {
  if (/^(true|false|null)$/i.test(word)) return word.toLowerCase();
  return /^-?(\d|nan$|infinity$)/i.test(word) ? JSON.stringify(Number(word)) : word;
}

export interface Found {
  /** Undefined if the text is no JSON. */
  value: unknown;
  text: string;
}

function parsed(tokens: string[]): unknown {
  try {
    return JSON.parse(tokens.join(" "));
  } catch {
    return undefined;
  }
}

/** Finds the values in an endless array, wherever its text is cut. A bad one costs no other. */
export class JsonStream {
  #pending = "";

  /** What this piece of text completes. */
  read(piece: string): Found[] {
    const text = this.#pending + piece;
    const found: Found[] = [];
    let [tokens, start, depth] = [[] as string[], 0, 0];
    const finish = (value: unknown, end: number): void => {
      found.push({ value, text: text.slice(start, end).trim() });
      [tokens, depth] = [[], 0];
    };
    for (const { 0: token, 1: newUpdate, 2: comment, 3: word, index } of text.matchAll(TOKEN)) {
      // Updates hold no arrays, so the first of two brackets is that of the endless array.
      if ((token === "[" || newUpdate) && tokens.length === 1 && tokens[0] === "[") {
        [tokens, depth] = [[], 0];
      }
      if (newUpdate && depth > 0) finish(undefined, index);
      if (newUpdate || comment || (depth === 0 && /^[,\]]/.test(token))) continue;
      if (depth === 0) start = index;
      if (token === "[" || token === "{") depth++;
      else if (token === "]" || token === "}") {
        depth--;
        if (tokens.at(-1) === ",") tokens.pop();
      }
      tokens.push(word ? strictWord(word) : /^["']/.test(token) ? strictString(token) : token);
      if (depth > 0) continue;
      // Stray text is reported with the rest of its line.
      const lineEnd = tokens.length === 1 ? text.indexOf("\n", index) : -1;
      finish(parsed(tokens), lineEnd < 0 ? index + token.length : lineEnd);
    }
    if (depth > 0 && text.length - start > LONGEST_UPDATE) finish(undefined, text.length);
    this.#pending = depth > 0 ? text.slice(start) : "";
    return found;
  }
}
