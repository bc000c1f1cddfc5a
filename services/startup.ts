import { exists, reasonOf } from "../system/files.ts";
import { log } from "../system/log.ts";
import { runtimePath, statePath } from "../system/paths.ts";
import { writeAtomically } from "../system/private_files.ts";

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
