/** The full path of a program on PATH, or null. */
export function which(
  program: string,
  path: string | undefined = Deno.env.get("PATH"),
): string | null {
  for (const directory of path?.split(":") ?? []) {
    try {
      if (Deno.statSync(`${directory}/${program}`).isFile) return `${directory}/${program}`;
    } catch {
      continue;
    }
  }
  return null;
}

/** One word for `sh`, whatever the text holds. */
export function shellWord(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

export function shellLine(words: string[]): string {
  return words.map(shellWord).join(" ");
}
