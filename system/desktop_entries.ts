// Finds how a program is started, by the Desktop Entry Specification.
import { exists } from "./files.ts";
import { shellWord, which } from "./programs.ts";

const MAX_BYTES = 1 << 20;
const MAX_DEPTH = 4;
const ESCAPES: Record<string, string> = { s: " ", n: "\n", t: "\t", r: "\r", "\\": "\\" };

export interface DesktopEntry {
  /** The name of its file, without `.desktop`. */
  id: string;
  keys: Map<string, string>;
}

export function parseEntry(id: string, text: string): DesktopEntry {
  const keys = new Map<string, string>();
  let group = "";
  for (const line of text.split("\n").map((each) => each.trim())) {
    if (line.startsWith("[")) group = line;
    const [, key, value] = /^([\w-]+)\s*=\s*(.*)/.exec(line) ?? [];
    if (key && group === "[Desktop Entry]") {
      keys.set(key, value!.replace(/\\([sntr\\])/g, (_, letter) => ESCAPES[letter]!));
    }
  }
  return { id, keys };
}

/** The shell command that starts it with no files, in which each word is quoted. */
export function commandOf({ keys }: DesktopEntry): string | null {
  const written = keys.get("Exec")?.match(/(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s"'\\])+/gs) ?? [];
  const unquoted = (word: string): string =>
    word.replace(
      /"((?:\\.|[^"\\])*)"|'([^']*)'|\\(.)/gs,
      (_, double, single, escaped) => double?.replace(/\\(["`$\\])/g, "$1") ?? single ?? escaped,
    );
  const words = written.map(unquoted).filter((word) => !/^%[^%c]$/.test(word))
    .map((word) =>
      word.replace(
        /%(.)/g,
        (_, code) => code === "%" ? "%" : code === "c" ? keys.get("Name") ?? "" : "",
      )
    );
  const directory = keys.get("Path");
  const command = `${directory ? `cd ${shellWord(directory)}; ` : ""}${
    words.map(shellWord).join(" ")
  }`;
  return words.length === 0 || command.includes("\0") ? null : command;
}

async function* filesIn(
  directory: string,
  prefix: string,
  depth: number,
): AsyncGenerator<[id: string, path: string]> {
  const children = await Array.fromAsync(Deno.readDir(directory)).catch(() => []);
  for (const { name, isFile } of children.sort((a, b) => a.name < b.name ? -1 : 1)) {
    const path = `${directory}/${name}`;
    if (name.endsWith(".desktop")) yield [prefix + name.slice(0, -".desktop".length), path];
    else if (!isFile && depth < MAX_DEPTH) yield* filesIn(path, `${prefix}${name}-`, depth + 1);
  }
}

/** All entries. Of two with one id, the earlier directory's counts. */
export async function readEntries(environment: Record<string, string>): Promise<DesktopEntry[]> {
  const { XDG_DATA_HOME, XDG_DATA_DIRS, HOME } = environment;
  const directories = [
    XDG_DATA_HOME || `${HOME}/.local/share`,
    ...(XDG_DATA_DIRS || "/usr/local/share:/usr/share").split(":"),
  ];
  const entries = new Map<string, DesktopEntry>();
  for (const directory of directories.filter((each) => each.startsWith("/"))) {
    for await (const [id, path] of filesIn(`${directory}/applications`, "", 0)) {
      // Reading a pipe would never end.
      const info = entries.has(id) ? null : await Deno.stat(path).catch(() => null);
      if (!info?.isFile || info.size > MAX_BYTES) continue;
      entries.set(id, parseEntry(id, await Deno.readTextFile(path).catch(() => "")));
    }
  }
  return [...entries.values()];
}

/** One that needs a terminal would open a window with the terminal's app id. */
function canOpenWindow(entry: DesktopEntry): boolean {
  const { keys } = entry;
  const tried = keys.get("TryExec");
  return keys.get("Type") === "Application" && keys.get("Hidden") !== "true" &&
    keys.get("Terminal") !== "true" && commandOf(entry) !== null &&
    (!tried || (tried.startsWith("/") ? exists(tried) : which(tried) !== null));
}

/** An app id should be the entry's id, but many programs only come close. */
export function entryFor(entries: DesktopEntry[], appId: string): DesktopEntry | undefined {
  const isIt = (name: string | undefined): boolean => name?.toLowerCase() === appId.toLowerCase();
  const tests: ((entry: DesktopEntry) => boolean)[] = [
    ({ id }) => id === appId,
    ({ id }) => isIt(id),
    ({ keys }) => isIt(keys.get("StartupWMClass")) && keys.get("NoDisplay") !== "true",
    ({ keys }) => isIt(keys.get("StartupWMClass")),
    ({ id }) => isIt(id.split(".").at(-1)),
  ];
  return appId === ""
    ? undefined
    : tests.flatMap((test) => entries.filter(test)).find(canOpenWindow);
}
