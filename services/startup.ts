import { dirname } from "@std/path";
import { exists, reasonOf } from "../config/files.ts";
import { makePrivateDirectory, writeAtomically } from "./files.ts";
import { log } from "./log.ts";
import { runtimePath, statePath } from "./paths.ts";
import { withFailureNow } from "./restart.ts";

/** True once for each run of river, however often cress starts within it. */
export async function claimFirstStart(riverRun: string): Promise<boolean> {
  try {
    const marker = runtimePath("started");
    if (await Deno.readTextFile(marker).catch(() => null) === riverRun) return false;
    await writeAtomically(marker, riverRun);
  } catch (error) {
    log("warning", `spawn_at_startup may run again after a restart: ${reasonOf(error)}`);
  }
  return true;
}

/** True once for each user. */
export async function claimWelcome(): Promise<boolean> {
  const marker = statePath("welcomed");
  if (exists(marker)) return false;
  await writeAtomically(marker, "").catch(() => {});
  return true;
}

/**
 * Notes that a start is under way, and returns the recent failures. A note that is still there
 * tells of a start that died before the watchdog ran, which no handover can.
 */
export function beginStart(riverRun: string, handedOver: number[]): number[] {
  let failures = handedOver;
  try {
    const path = runtimePath("starting");
    const [run, ...times] = exists(path) ? Deno.readTextFileSync(path).split(" ") : [];
    if (run === riverRun && failures.length === 0) failures = withFailureNow(times.map(Number));
    makePrivateDirectory(dirname(path));
    Deno.writeTextFileSync(path, [riverRun, ...failures].join(" "), { mode: 0o600 });
  } catch {
    // Without the note, such deaths merely go uncounted.
  }
  return failures;
}

export function endStart(): void {
  try {
    Deno.removeSync(runtimePath("starting"));
  } catch {
    // It could not be written, or is gone already.
  }
}
