// Users' regular expressions meet titles that web pages choose, so V8 must give up in good time.

/** V8 may read the whole text between two backtracks, so this is shared out by the text's length. */
const MOST_STEPS = 2 ** 23;
/** Texts of up to this length share one limit, and so do those of each double of it. */
const SHORT_TEXT = 32;

type Compile = (source: string, flags: string, backtracks: number) => RegExp;

let compile: Compile | undefined;

/** Past its limit, an expression moves to V8's linear engine if it can, and otherwise fails. */
function compilerWithLimit(): Compile {
  try {
    const body = "return %NewRegExpWithBacktrackLimit(source, flags, backtracks)";
    return new Function("source", "flags", "backtracks", body) as Compile;
  } catch {
    // Only a plain `deno run` lacks the flag for that syntax.
    return (source, flags) => new RegExp(source, flags);
  }
}

/** An escape, a class, the start of a look-around, or any other bracket. */
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]|[()]/gs;
/** Matches the empty text, by way of one backtrack. */
const BACKTRACK = "(?:(?!)|)";

/** Look-arounds within each other can take any time without a backtrack for V8 to count. */
function withCountedLookArounds(pattern: string): string {
  const open: boolean[] = [];
  return pattern.replace(TOKEN, (token) => {
    if (token === ")") open.pop();
    if (!token.startsWith("(")) return token;
    const isLookAround = token !== "(";
    const isNested = isLookAround && open.includes(true);
    open.push(isLookAround);
    return isNested ? BACKTRACK + token : token;
  });
}

/** A valid regular expression, whose work on any text is bounded. */
export class BoundedRegex {
  #source: string;
  #byLength = new Map<number, RegExp>();

  constructor(pattern: string, private flags: "" | "i" = "") {
    this.#source = withCountedLookArounds(pattern);
  }

  /** Null if the match was given up. */
  test(text: string): boolean | null {
    try {
      const regex = this.#compiledFor(text);
      regex.lastIndex = 0;
      const hasEnded = regex.test(text);
      return text === "" ? hasEnded : hasEnded ? regex.lastIndex > 0 : null;
    } catch {
      // V8 has no room for the expression, or for its backtracking.
      return null;
    }
  }

  #compiledFor({ length }: string): RegExp {
    const longest = length && 1 << 32 - Math.clz32(Math.max(length, SHORT_TEXT) - 1);
    let regex = this.#byLength.get(longest);
    if (regex) return regex;
    // V8 reports giving up as no match. So this takes all the text for a match, and none otherwise.
    const source = length === 0 ? this.#source : `[^]*?(?:${this.#source})[^]*|`;
    const backtracks = Math.ceil(MOST_STEPS / Math.max(longest, SHORT_TEXT));
    regex = (compile ??= compilerWithLimit())(source, `y${this.flags}`, backtracks);
    // The first run is interpreted, which takes five times as long.
    regex.test("");
    this.#byLength.set(longest, regex);
    return regex;
  }
}
