// Finds how a program is started, by the Desktop Entry Specification.
import { basename, resolve } from "@std/path";
import { exists, readLimited } from "../files/files.ts";
import { shellLine, shellWord, which } from "./programs.ts";

const MAX_BYTES = 1 << 20;
const MAX_DEPTH = 4;
const ESCAPES: Record<string, string> = { s: " ", n: "\n", t: "\t", r: "\r", "\\": "\\" };

export interface DesktopEntry {
  /** The name of its file, without `.desktop`. */
  id: string;
  keys: Map<string, string>;
}

/** The keys of each group, in the format that icon themes and GTK's settings also have. */
type Groups = Map<string, Map<string, string>>;

function parseGroups(text: string): Groups {
  const groups: Groups = new Map();
  let keys: Map<string, string> | undefined;
  for (const line of text.split("\n").map((each) => each.trim())) {
    if (line.startsWith("[")) {
      const name = line.slice(1, -1);
      groups.set(name, keys = groups.get(name) ?? new Map());
    }
    const [, key, value] = /^([\w-]+)\s*=\s*(.*)/.exec(line) ?? [];
    if (key) keys?.set(key, value!.replace(/\\([sntr\\])/g, (_, letter) => ESCAPES[letter]!));
  }
  return groups;
}

/** A file that cannot be read has no groups. */
export function readGroups(path: string): Groups {
  try {
    return parseGroups(new TextDecoder().decode(readLimited(path, MAX_BYTES)));
  } catch {
    return new Map();
  }
}

export function parseEntry(id: string, text: string): DesktopEntry {
  return { id, keys: parseGroups(text).get("Desktop Entry") ?? new Map() };
}

/** The program and arguments that start it with no files. */
export function wordsOf({ keys }: DesktopEntry): string[] {
  const written = keys.get("Exec")?.match(/(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s"'\\])+/gs) ?? [];
  const unquoted = (word: string): string =>
    word.replace(
      /"((?:\\.|[^"\\])*)"|'([^']*)'|\\(.)/gs,
      (_, double, single, escaped) => double?.replace(/\\(["`$\\])/g, "$1") ?? single ?? escaped,
    );
  return written.map(unquoted).filter((word) => !/^%[^%c]$/.test(word))
    .map((word) =>
      word.replace(
        /%(.)/g,
        (_, code) => code === "%" ? "%" : code === "c" ? keys.get("Name") ?? "" : "",
      )
    );
}

/** The shell command that starts it, in which each word is quoted. */
export function commandOf(entry: DesktopEntry): string | null {
  const [words, directory] = [wordsOf(entry), entry.keys.get("Path")];
  const command = `${directory ? `cd ${shellWord(directory)}; ` : ""}${shellLine(words)}`;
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
    else if (!isFile && depth > 0) yield* filesIn(path, `${prefix}${name}-`, depth - 1);
  }
}

export function systemDataDirectories({ XDG_DATA_DIRS }: Record<string, string>): string[] {
  return (XDG_DATA_DIRS || "/usr/local/share:/usr/share").split(":");
}

export function dataDirectories(environment: Record<string, string>): string[] {
  const { XDG_DATA_HOME, HOME } = environment;
  return [XDG_DATA_HOME || `${HOME}/.local/share`, ...systemDataDirectories(environment)]
    .filter((each) => each.startsWith("/"));
}

/** The first file with this path below a data directory. */
export function findDataFile(path: string, environment: Record<string, string>): string | null {
  return dataDirectories(environment).map((each) => `${each}/${path}`).find(exists) ?? null;
}

/** Of two entries with one id, the earlier directory's counts. */
async function entriesIn(
  directories: string[],
  folder: string,
  depth: number,
): Promise<DesktopEntry[]> {
  const entries = new Map<string, DesktopEntry>();
  for (const directory of directories.filter((each) => each.startsWith("/"))) {
    for await (const [id, path] of filesIn(`${directory}/${folder}`, "", depth)) {
      // Reading a pipe would never end.
      const info = entries.has(id) ? null : await Deno.stat(path).catch(() => null);
      if (!info?.isFile || info.size > MAX_BYTES) continue;
      entries.set(id, parseEntry(id, await Deno.readTextFile(path).catch(() => "")));
    }
  }
  return [...entries.values()];
}

/** The entries of all installed programs. */
export function readEntries(environment: Record<string, string>): Promise<DesktopEntry[]> {
  return entriesIn(dataDirectories(environment), "applications", MAX_DEPTH);
}

export function readAutostartEntries(environment: Record<string, string>): Promise<DesktopEntry[]> {
  const { XDG_CONFIG_HOME, XDG_CONFIG_DIRS, HOME } = environment;
  const system = (XDG_CONFIG_DIRS || "/etc/xdg").split(":");
  return entriesIn([XDG_CONFIG_HOME || `${HOME}/.config`, ...system], "autostart", 0);
}

export function isInstalled(program: string, path?: string, directory: string = "."): boolean {
  return program.includes("/")
    ? exists(resolve(directory, program))
    : which(program, path) !== null;
}

export function isRunnable(entry: DesktopEntry, path?: string): boolean {
  const { keys } = entry;
  const tried = keys.get("TryExec");
  return keys.get("Type") === "Application" && keys.get("Hidden") !== "true" &&
    commandOf(entry) !== null && (!tried || isInstalled(tried, path));
}

/** One that needs a terminal would open a window with the terminal's app id. */
function canOpenWindow(entry: DesktopEntry): boolean {
  return isRunnable(entry) && entry.keys.get("Terminal") !== "true";
}

function isListed({ keys }: DesktopEntry): boolean {
  return keys.get("NoDisplay") !== "true";
}

/** The name of the file that an entry runs, from which X11 programs make their class, and its arguments. */
function callOf(entry: DesktopEntry): string[] {
  const words = wordsOf(entry);
  const start = words.findIndex((word) => !/^((\/usr\/bin\/)?env$|\w+=)/.test(word));
  return start < 0 ? [] : [basename(words[start]!), ...words.slice(start + 1)];
}

/** Best first. An app id should be the entry's id, but many programs only come close. */
export function entriesFor(entries: DesktopEntry[], appId: string): DesktopEntry[] {
  const isIt = (name: string | undefined): boolean => name?.toLowerCase() === appId.toLowerCase();
  const tests: ((entry: DesktopEntry) => boolean)[] = [
    ({ id }) => id === appId,
    ({ id }) => isIt(id),
    (entry) => isIt(entry.keys.get("StartupWMClass")) && isListed(entry),
    ({ keys }) => isIt(keys.get("StartupWMClass")),
    ({ id }) => isIt(id.split(".").at(-1)),
    // An entry with arguments, or one that menus hide, may start something else in that program.
    (entry) => isIt(callOf(entry)[0]) && callOf(entry).length === 1 && isListed(entry),
    (entry) => isIt(callOf(entry)[0]) && isListed(entry),
  ];
  return appId === "" ? [] : tests.flatMap((test) => entries.filter(test));
}

/** The entry that opens another window of a program. */
export function entryFor(entries: DesktopEntry[], appId: string): DesktopEntry | undefined {
  return entriesFor(entries, appId).find(canOpenWindow);
}
