import { exists, reasonOf } from "../system/files/files.ts";
import { statePath } from "../system/files/paths.ts";
import { writeAtomically } from "../system/files/private_files.ts";
import { explain } from "../system/text/suggest.ts";
import { UserError } from "../wm/language/user_error.ts";
import { quote } from "../wm/language/values.ts";
import type { SavedSession } from "../wm/opening/session.ts";
import { SESSION_FORMAT } from "./formats.ts";
import { encode, readOrKeepAside, readStored } from "./stored.ts";

const MAX_SESSIONS = 100;
export const LAST_SESSION = "last";

export interface SessionSummary {
  name: string;
  saved: string | null;
  /** Null if the file is unusable; `error` then says why. */
  windows: number | null;
  error?: string;
}

const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_. -]{0,47}$/u;

export function sessionPath(name: string): string {
  if (NAME.test(name)) return statePath(`sessions/${name}.json`);
  throw new UserError(
    `${quote(name)} cannot name a session: use up to 48 letters, digits, spaces, "_", "-" and "."`,
  );
}

function sessionNames(): string[] {
  const directory = statePath("sessions");
  return [...exists(directory) ? Deno.readDirSync(directory) : []]
    .flatMap(({ name }) => /^(.*)\.json$/.exec(name)?.[1] ?? [])
    .filter((name) => NAME.test(name)).sort();
}

function existingPath(name: string): string {
  if (exists(sessionPath(name))) return sessionPath(name);
  throw new UserError(`no session is called ${quote(name)}`, name, sessionNames());
}

export function readSession(name: string): SavedSession {
  return readStored(SESSION_FORMAT, existingPath(name));
}

export async function writeSession(name: string, session: SavedSession): Promise<void> {
  const path = sessionPath(name);
  try {
    if (!exists(path) && sessionNames().length >= MAX_SESSIONS) {
      throw new Error(`there are ${MAX_SESSIONS} sessions already, so remove one first`);
    }
    // What this version cannot read, it does not overwrite.
    readOrKeepAside(SESSION_FORMAT, path);
    await writeAtomically(path, encode(SESSION_FORMAT, session));
  } catch (error) {
    throw new UserError(`cannot save ${path}: ${reasonOf(error)}`);
  }
}

export function removeSession(name: string): void {
  const path = existingPath(name);
  try {
    Deno.removeSync(path);
  } catch (error) {
    throw new UserError(`cannot remove ${path}: ${reasonOf(error)}`);
  }
}

export function listSessions(): SessionSummary[] {
  return sessionNames().map((name) => {
    const saved = Deno.lstatSync(sessionPath(name)).mtime?.toISOString() ?? null;
    try {
      return { name, saved, windows: readSession(name).places.length };
    } catch (error) {
      return { name, saved, windows: null, error: explain(error) };
    }
  });
}
