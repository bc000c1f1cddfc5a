import {
  commandOf,
  type DesktopEntry,
  entryFor,
  readEntries,
} from "../../system/programs/desktop_entries.ts";
import { log, logFault } from "../../system/text/log.ts";
import { quote } from "../../wm/language/values.ts";
import { namesProgram } from "../../wm/opening/matcher.ts";
import { RESTORE_MS, type SavedSession } from "../../wm/opening/session.ts";
import type { Place } from "../../wm/state/waiting.ts";
import type { MainLink } from "../main_link.ts";
import type { Spawner } from "./spawner.ts";

/** After its first window, a program has this long to bring back its others by itself. */
const OWN_RESTORE_MS = 3000;
/** How long a program that `spawn_at_startup` seems to start is left to that. */
const STARTUP_MS = 10_000;
const LOOK_MS = 100;

/** Both are lists of app ids. */
export interface Relaunch {
  launched: string[];
  no_entry: string[];
}

/** Starts the programs that a session misses. App ids only choose among the desktop entries. */
export class Relauncher {
  /** The programs that are being started. */
  #busy = new Set<string>();

  constructor(private main: MainLink, private spawner: Spawner) {}

  /** Returns once the first starts are under way. `startup` has commands that run anyway. */
  async launchMissing({ places }: SavedSession, startup: string[] = []): Promise<Relaunch> {
    const deadline = performance.now() + RESTORE_MS;
    const entries = await readEntries(this.spawner.environment);
    await this.main.current();
    const result: Relaunch = { launched: [], no_entry: [] };
    for (const [appId, own] of Map.groupBy(places, (each) => each.appId)) {
      if (this.#count(own) >= own.length || this.#busy.has(appId)) continue;
      const entry = entryFor(entries, appId);
      const isComing = startup.some((command) => namesProgram(command, appId));
      if (!entry && !isComing) result.no_entry.push(appId);
      if (!entry || (isSingle(entry) && this.#count(own) > 0)) continue;
      result.launched.push(appId);
      this.#busy.add(appId);
      this.#fill(own, entry, isComing, deadline)
        .catch((error) => logFault("starting a session's programs", error))
        .finally(() => this.#busy.delete(appId));
    }
    return result;
  }

  /** How many of one program's places have found a window. None once the session has expired. */
  #count(own: Place[]): number {
    const { restoring } = this.main.snapshot!;
    const free = restoring?.free.filter((index) =>
      restoring.places[index]!.appId === own[0]!.appId
    );
    return free ? own.length - free.length : 0;
  }

  /** Whether the program has this many windows by the deadline. */
  async #reaches(own: Place[], count: number, deadline: number): Promise<boolean> {
    const isAwaited = (): boolean =>
      this.main.snapshot!.restoring !== null && performance.now() < deadline;
    while (this.#count(own) < count && isAwaited()) {
      await new Promise((resolve) => setTimeout(resolve, LOOK_MS));
    }
    return this.#count(own) >= count;
  }

  /** A terminal must be started for each window, and a browser that restores its own only once. */
  async #fill(
    own: Place[],
    entry: DesktopEntry,
    isComing: boolean,
    deadline: number,
  ): Promise<void> {
    const wanted = own.length;
    const start = async (): Promise<boolean> => {
      const next = this.#count(own) + 1;
      if (!this.main.snapshot!.restoring || this.spawner.spawn(commandOf(entry)!) === null) {
        return false;
      }
      if (await this.#reaches(own, next, deadline)) return true;
      const [file, appId] = [quote(`${entry.id}.desktop`), quote(own[0]!.appId)];
      log("warning", `${file} was started for the session, but no window of ${appId} appeared`);
      return false;
    };
    const first = this.#count(own) + 1;
    const hasCome = isComing && await this.#reaches(own, first, performance.now() + STARTUP_MS);
    if (!(hasCome || await start()) || wanted === first || isSingle(entry)) return;
    if (await this.#reaches(own, first + 1, performance.now() + OWN_RESTORE_MS)) return;
    // Counted, so that a window which the user closes meanwhile is not opened for ever.
    for (let left = wanted - first; left > 0 && this.#count(own) < wanted; left--) {
      if (performance.now() > deadline || !await start()) return;
    }
  }
}

function isSingle({ keys }: DesktopEntry): boolean {
  return keys.get("SingleMainWindow") === "true";
}
