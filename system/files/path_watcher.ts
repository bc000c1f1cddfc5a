import { dirname, join } from "@std/path";
import { reasonOf } from "./files.ts";
import { log } from "../text/log.ts";

/** An editor's save is several steps, and the file is whole only after the last. */
const QUIET_MS = 60;
const MAX_LINKS = 40;

/**
 * The directory entries whose change gives `path` other contents: each symlink on the way to it,
 * and the file itself or the first part that is missing.
 */
export function decidingEntries(path: string): string[] {
  const entries: string[] = [];
  const parts = path.split("/");
  for (let directory = "/"; parts.length > 0 && entries.length < MAX_LINKS;) {
    const entry: string = join(directory, parts.shift()!);
    try {
      if (Deno.lstatSync(entry).isSymlink) {
        const target = Deno.readLinkSync(entry);
        entries.push(entry);
        parts.unshift(...target.split("/"));
        if (target.startsWith("/")) directory = "/";
        continue;
      }
    } catch {
      return [...entries, entry];
    }
    if (parts.length === 0) entries.push(entry);
    directory = entry;
  }
  return entries;
}

/** Calls back when one of some files is written, replaced, created, removed or linked anew. */
export class PathWatcher {
  #watchers: Deno.FsWatcher[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private onChange: () => void) {}

  /** Replaces the set of files. Call it again after each change, as the links may differ. */
  watch(paths: string[]): void {
    for (const watcher of this.#watchers.splice(0)) watcher.close();
    const byDirectory = Map.groupBy(
      paths.flatMap(decidingEntries),
      (each): string => dirname(each),
    );
    for (const [directory, entries] of byDirectory) {
      this.#follow(directory, new Set([directory, ...entries])).catch((error) => {
        log("warning", `changes in ${directory} will need a reload: ${reasonOf(error)}`);
      });
    }
  }

  async #follow(directory: string, relevant: Set<string>): Promise<void> {
    const watcher = Deno.watchFs(directory, { recursive: false });
    this.#watchers.push(watcher);
    for await (const { kind, paths } of watcher) {
      if (kind === "access" || !paths.some((path) => relevant.has(path))) continue;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(this.onChange, QUIET_MS);
    }
  }
}
