// Cuts a message of sway's command language into commands and words. It knows no command.

export interface SwayCommand {
  /** What stands between the brackets before it. That holds across `,`, and ends at `;`. */
  criteria: string | null;
  /** A comma stands before it, and so it shares the criteria's matches with the one before. */
  isChained: boolean;
  /** The first word, in lower case. */
  name: string;
  /** The other words, without their quotes. As in sway, backslashes stay. */
  args: string[];
  /** The other words as they were written, which is what a shell must get. */
  rest: string;
}

/** What could not be cut into words. It is the last of its list. */
export interface SwayMistake {
  mistake: string;
}

const QUOTED = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`;
const CRITERIA = new RegExp(String.raw`^\[((?:"(?:\\.|[^"\\])*"|[^"\]])*)\]`, "s");
const COMMAND = new RegExp(String.raw`^(?:${QUOTED}|\\.|\\$|[^"'\\,;\n])*`, "s");
const WORD = new RegExp(String.raw`(?:${QUOTED}|\\.|\S)+`, "gs");
const ESCAPED_OR_QUOTED = new RegExp(String.raw`\\.|(${QUOTED})`, "gs");

/** With their quotes. */
export function writtenWords(text: string): string[] {
  return text.match(WORD) ?? [];
}

export function unquoted(word: string): string {
  return word.replace(ESCAPED_OR_QUOTED, (all, quoted) => quoted?.slice(1, -1) ?? all);
}

/** A line break counts as `;`, and empty commands are left out. */
export function splitSwayCommands(message: string): (SwayCommand | SwayMistake)[] {
  const commands: SwayCommand[] = [];
  let criteria: string | null = null;
  for (let text = message, separator = ";"; (text = text.replace(/^[^\S\n]+/, ""));) {
    const isChained = separator === ",";
    if (!isChained) criteria = null;
    if (!isChained && text.startsWith("[")) {
      const found = CRITERIA.exec(text);
      if (!found) return [...commands, { mistake: "the criteria lack their closing ]" }];
      [criteria, text] = [found[1]!, text.slice(found[0].length)];
    }
    const written = COMMAND.exec(text)![0];
    separator = text.charAt(written.length);
    if (/["']/.test(separator)) {
      return [...commands, { mistake: `a closing ${separator} is missing` }];
    }
    text = text.slice(written.length + 1);
    const [first, ...args] = writtenWords(written);
    if (first === undefined) continue;
    const rest = written.trim().slice(first.length).trimStart();
    commands.push({
      criteria,
      isChained,
      name: first.toLowerCase(),
      args: args.map(unquoted),
      rest,
    });
  }
  return commands;
}

/** What the shell gets of the words after `exec`. As in sway, only a lone word loses its quotes. */
export function swayShellText(rest: string): string {
  const words = writtenWords(rest.replace(/^--no-startup-id\s+/, ""));
  return words.length === 1 && /^["']/.test(words[0]!) ? unquoted(words[0]!) : words.join(" ");
}

/** Each name with its value, which is null for one such as `floating`. */
export function splitCriteria(criteria: string): [name: string, value: string | null][] {
  return [...criteria.matchAll(/([^\s=]+)(?:\s*=\s*(?:"((?:\\.|[^"\\])*)"|(\S*)))?/gs)]
    .map(([, name, quoted, bare]) => [name!, quoted?.replaceAll('\\"', '"') ?? bare ?? null]);
}
