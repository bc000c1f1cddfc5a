// Text of which parts are known only when a script runs, such as `$HOME` or `$(date)`. Such a part
// stands between two NULs, which no shell's text can hold.
import { UserError } from "../../wm/language/user_error.ts";
import { plainShellWord } from "../translated.ts";

interface Unknown {
  /** What a shell would need to work it out. Null if nothing would do. */
  source: string | null;
  /** Its value on this machine, where that can be told without running anything. */
  here: string | null;
}

const PART = /\0([^\0]*)\0/g;

/** The result has no spaces or quotes, so it stays one word. */
export function unknown(source: string | null, here: string | null = null): string {
  const json = JSON.stringify({ source, here } satisfies Unknown);
  return `\0${encodeURIComponent(json).replaceAll("'", "%27")}\0`;
}

function decoded(part: string): Unknown {
  return JSON.parse(decodeURIComponent(part));
}

export function isKnown(text: string): boolean {
  return !text.includes("\0");
}

/** Null if a part has no value on this machine. */
export function valueHere(text: string): string | null {
  const value = text.replace(PART, (all, part) => decoded(part).here ?? all);
  return isKnown(value) ? value : null;
}

export function withSources(text: string, spell: (source: string) => string = String): string {
  return text.replace(PART, (_, part) => {
    const { source } = decoded(part);
    if (source === null) throw new UserError("a variable in it gets its value only as it runs");
    return spell(source);
  });
}

export function requireValue(text: string): string {
  const value = valueHere(text);
  if (value !== null) return value;
  const shown = withSources(text.match(PART)!.find((part) => valueHere(part) === null)!);
  throw new UserError(`the value of ${shown.slice(0, 80)} is known only when the script runs`);
}

/** One word of a shell command. */
export function asShellWord(text: string): string {
  return text.split(/(\0[^\0]*\0)/).filter(Boolean)
    .map((each) => isKnown(each) ? plainShellWord(each) : `"${withSources(each)}"`).join("") ||
    "''";
}

/** Text that is itself a shell command. Its shell works the unknown parts out, also in quotes. */
export function asShellCommand(text: string): string {
  let open = "";
  return text.replace(/\0[^\0]*\0|\\[^\0']|["']/g, (token, at: number) => {
    if (isKnown(token)) {
      if (token === open) open = "";
      else if (!open && token.length === 1) open = token;
      return token;
    }
    const source = withSources(token);
    const touchesName = /^\$\w+$/.test(source) && /\w/.test(text[at + token.length] ?? "");
    return open === "'" ? `'"${source}"'` : touchesName ? `\${${source.slice(1)}}` : source;
  });
}
