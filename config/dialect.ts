import { quote } from "../wm/language/values.ts";
import { lastAtMost } from "./search.ts";

export const MAX_DEPTH = 32;

/** A mistake that makes the whole text unreadable. */
export class SyntaxMistake extends Error {
  constructor(message: string, readonly start: number, readonly end: number) {
    super(message);
  }
}

export interface Rewritten {
  text: string;
  /** Maps an offset in `text` back to the original. */
  originalOffset(offset: number): number;
  /** The first plain string that runs past its line: legal in KDL 1, but mostly a lost quote. */
  longString: number | null;
  /** The innermost brace that was never closed. */
  openBrace: number | null;
  /** Whether an offset of the original lies outside all blocks. */
  isTopLevel(offset: number): boolean;
}

const OPENING = /\/\/[^\n]*|\/\*|\/-|[{}]|r#*"|#*"""(?=\n)|#*"|[^\s\\/(){};="]+/g;

function endOfComment(text: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 0, mark; (mark = marks.exec(text));) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  throw new SyntaxMistake("this comment is never closed with */", start, start + 2);
}

/** The offset after the string that `opening` begins, or -1. */
function endOfString(text: string, opening: string, from: number): number {
  const closing = [...opening.replace("r", "")].reverse().join("");
  const hasEscapes = opening.startsWith('"');
  for (let offset = from; offset < text.length; offset++) {
    if (hasEscapes && text[offset] === "\\") offset++;
    else if (text.startsWith(closing, offset)) return offset + closing.length;
  }
  return -1;
}

/** The KDL 2 spelling of a string that may be KDL 1. */
function modernString(token: string, opening: string): string {
  if (opening.startsWith("r")) return quote(token.slice(opening.length, 1 - opening.length));
  if (opening !== '"') return token;
  return token.replace(
    /\\\s+|\\.|\n/g,
    (part) => part === "\\/" ? "/" : part === "\n" ? "\\n" : part,
  );
}

/**
 * Rewrites KDL 1, KDL 2 or a mix of them as KDL 2. Numbers and keywords become strings, since every
 * value is read from its text anyway. That keeps a colour's digits as typed, turns `2px` into a
 * mistake in one node and not in the syntax, and avoids the parser's swallowing `;` after `0x04`.
 */
export function rewriteAsKdl2(original: string): Rewritten {
  let text = "";
  let copied = 0;
  let longString: number | null = null;
  // Where each replacement ends, in the original and in the new text.
  const [oldEnds, newEnds] = [[0], [0]];
  const braces: number[] = [];
  // The top level begins at each even entry, and ends at the next.
  const levelChanges = [0];
  const tokens = new RegExp(OPENING);
  for (let match; (match = tokens.exec(original));) {
    const [token, start] = [match[0], match.index];
    let replacement: string | undefined;
    if (token === "/*") tokens.lastIndex = endOfComment(original, start);
    else if (token.startsWith("/")) continue;
    else if (token === "}") {
      if (braces.pop() !== undefined && braces.length === 0) levelChanges.push(start);
    } else if (token === "{") {
      if (braces.length === 0) levelChanges.push(start);
      if (braces.push(start) > MAX_DEPTH) {
        throw new SyntaxMistake(`blocks are nested more than ${MAX_DEPTH} deep`, start, start + 1);
      }
    } else if (token.endsWith('"')) {
      const end = endOfString(original, token, tokens.lastIndex);
      if (end < 0) throw unclosedString(longString ?? start);
      const whole = original.slice(start, tokens.lastIndex = end);
      if (token === '"' && /(?<!\\\s*)\n/.test(whole)) longString ??= start;
      replacement = modernString(whole, token);
    } else if (/^(?:#|[+-]?\.?\d|(?:true|false|null|-?inf|nan)$)/.test(token)) {
      if (token === "#") throw new SyntaxMistake("comments begin with //, not #", start, start + 1);
      replacement = quote(token);
    }
    if (replacement === undefined) continue;
    text += original.slice(copied, start) + replacement;
    copied = tokens.lastIndex;
    oldEnds.push(copied);
    newEnds.push(text.length);
  }
  return {
    text: text + original.slice(copied),
    longString,
    openBrace: braces.at(-1) ?? null,
    isTopLevel: (offset) => lastAtMost(levelChanges, offset) % 2 === 0,
    originalOffset(offset) {
      const index = lastAtMost(newEnds, offset);
      return Math.min(oldEnds[index]! + offset - newEnds[index]!, oldEnds[index + 1] ?? Infinity);
    },
  };
}

export function unclosedString(start: number): SyntaxMistake {
  return new SyntaxMistake("this string has no closing quote on its line", start, start + 1);
}
