// Counts failures across restarts, so that a fault which keeps coming back does not loop for ever.
import { dirname } from "@std/path";
import { exists } from "../system/files/files.ts";
import { log } from "../system/text/log.ts";
import { runtimePath } from "../system/files/paths.ts";
import { makePrivateDirectory } from "../system/files/private_files.ts";
import { exitProcess } from "../system/programs/process.ts";

/** Within this many seconds, so many failures bring the default config, and so many the end. */
const [WINDOW_SECONDS, SAFE_MODE_AT, GIVE_UP_AT] = [60, 3, 5];

export function withFailureNow(failures: number[]): number[] {
  const now = Deno.osUptime();
  return [...failures.filter((each) => now - each < WINDOW_SECONDS), now];
}

export function callsForSafeMode(failures: number[]): boolean {
  return failures.length >= SAFE_MODE_AT;
}

/** Ends the process if even the default config has kept failing. */
export function giveUpAfter(failures: number[]): void {
  if (failures.length < GIVE_UP_AT) return;
  log(
    "error",
    `cress failed ${failures.length} times within a minute, also with the default config, and ` +
      "stops. Your windows stay open: start it again, and please report this with the log above.",
  );
  endStart();
  exitProcess(1);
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
