// Rust's regular expressions as JavaScript's.
import { UserError } from "../../wm/language/user_error.ts";

const TOKEN =
  /\\[xu]\{\w+\}|\\[^]|\[\^?\]?(?:\[:\^?\w+:\]|\\[^]|[^\]\\])*\]|\(\?P?<\w+>|\(\?[a-zA-Z-]+[:)]|[()|]/g;

const ESCAPES: Record<string, string> = { "\\A": "^", "\\z": "$", "\\<": "\\b", "\\>": "\\b" };

const POSIX_CLASSES: Record<string, string> = {
  alpha: "a-zA-Z",
  alnum: "a-zA-Z0-9",
  digit: "0-9",
  xdigit: "0-9a-fA-F",
  lower: "a-z",
  upper: "A-Z",
  space: "\\s",
  blank: " \\t",
  word: "\\w",
};

function refuse(part: string): never {
  throw new UserError(`JavaScript's regular expressions have no ${part}`);
}

function escapeOf(token: string): string {
  if (/^\\p/i.test(token)) refuse(token);
  const code = /^\\[xu]\{([\da-f]{1,4})\}$/i.exec(token)?.[1];
  if (code) return `\\u${code.padStart(4, "0")}`;
  return token.length > 2 ? refuse(token) : ESCAPES[token] ?? token;
}

function classOf(token: string): string {
  const inner = token.slice(1, -1).replace(/^(\^?)\]/, "$1\\]").replace(
    /\\[xu]\{\w+\}|\\[^]|\[:(\^?\w+):\]|\[|&&|--|~~/g,
    (part, name) => part.startsWith("\\") ? escapeOf(part) : POSIX_CLASSES[name] ?? refuse(part),
  );
  return `[${inner}]`;
}

/** Throws a `UserError` for what cannot be said. `(?i)` becomes a group, up to the end of its own. */
export function javaScriptRegex(rust: string): string {
  /** For each open group, the flags that were set within it. */
  const levels: string[][] = [[]];
  const closing = (flags: string[]): string => ")".repeat(flags.length);
  const converted = rust.replace(TOKEN, (token) => {
    const own = levels.at(-1)!;
    if (token.startsWith("\\")) return escapeOf(token);
    if (token.startsWith("[")) return classOf(token);
    if (token === "|") return `${closing(own)}|${own.join("")}`;
    if (token === ")") return `${closing(levels.length > 1 ? levels.pop()! : [])})`;
    if (/^\(\?[a-zA-Z-]+[:)]$/.test(token) && !/^\(\?[ims-]+.$/.test(token)) refuse(token);
    if (!token.endsWith(")")) levels.push([]);
    else own.push(`${token.slice(0, -1)}:`);
    if (own.length > 8) refuse("room for so many flags");
    return token.endsWith(")") ? own.at(-1)! : token.endsWith(">") ? "(?:" : token;
  });
  return converted + closing(levels[0]!);
}
