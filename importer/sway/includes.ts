// Finds the files that a path with `~`, variables and globs names, without a shell.
import { dirname, globToRegExp, resolve } from "@std/path";
import { expandHome, xdgDirectory } from "../../system/files/paths.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { Refusal } from "../source_files.ts";
import { wordsOf } from "./text.ts";

const MOST_ENTRIES = 20_000;
const GLOB = /[*?[]/;

/** How many names all globs of a config have looked at. */
export interface Search {
  entries: number;
}

function variableOf(name: string): string | undefined {
  return name === "XDG_CONFIG_HOME" ? xdgDirectory(name, ".config") : Deno.env.get(name);
}

/** `from` is the file that the path is written in. */
export function absolutePath(written: string, from: string): string {
  if (/\$\(|`/.test(written)) {
    throw new UserError("a command gives this path, and the import runs none: write the path");
  }
  const path = written.replace(/\$(\w+)|\$\{(\w+)(?::?-([^}]*))?\}/g, (_, bare, name, fallback) => {
    const value = variableOf(bare ?? name) || fallback?.replace("$HOME", "~");
    if (value === undefined) throw new UserError(`$${bare ?? name} is not set`);
    return value;
  });
  return resolve(dirname(from), expandHome(path.replace(/\\(.)/g, "$1")));
}

function namesIn(directory: string): string[] {
  try {
    return [...Deno.readDirSync(directory)].map(({ name }) => name).sort();
  } catch {
    return [];
  }
}

function isFile(path: string): boolean {
  try {
    return Deno.statSync(path).isFile;
  } catch {
    return false;
  }
}

function patternOf(glob: string): RegExp {
  if (glob.split("*").length > 5) throw new UserError("this glob has too many stars");
  try {
    return globToRegExp(glob, { extended: false, globstar: false });
  } catch {
    throw new UserError(`${glob} is no valid glob`);
  }
}

function matchesOf(glob: string, search: Search): string[] {
  let paths = [""];
  for (const part of glob.split("/").slice(1)) {
    const pattern = GLOB.test(part) && patternOf(part);
    paths = paths.flatMap((directory) => {
      if (!pattern) return `${directory}/${part}`;
      const names = namesIn(`${directory}/`);
      if ((search.entries += names.length) > MOST_ENTRIES) {
        throw new Refusal(`${glob} matches too much`);
      }
      return names.filter((name) => pattern.test(name) && (name[0] !== "." || part[0] === "."))
        .map((name) => `${directory}/${name}`);
    });
  }
  return paths.filter(isFile);
}

export function includedPaths(
  written: string,
  from: string,
  search: Search,
): { path: string; isByGlob: boolean }[] {
  // A command may hold spaces, so it must be noticed before the words are cut.
  const words = /\$\(|`/.test(written) ? [written] : wordsOf(written);
  const found = words.flatMap((word) => {
    const [path, isByGlob] = [absolutePath(word, from), GLOB.test(word)];
    return (isByGlob ? matchesOf(path, search) : [path]).map((path) => ({ path, isByGlob }));
  });
  if (found.length === 0) throw new UserError("no file matches");
  return found;
}
