import { openFileLimit, setOpenFileLimit } from "../../system/programs/process.ts";

/** Programs that raise their own limit, and so say nothing about the user's. */
const RAISERS = new Set(["river", "systemd", "deno", "node"]);
const USUAL_LIMIT = 1024;

function inheritedLimit(hard: number): number {
  try {
    for (let pid = Deno.ppid; pid > 1;) {
      const status = Deno.readTextFileSync(`/proc/${pid}/status`);
      const limits = Deno.readTextFileSync(`/proc/${pid}/limits`);
      const [, theirSoft, theirHard] = /^Max open files\s+(\d+)\s+(\d+)/m.exec(limits)!;
      // `ulimit -n` has come between, and sets both.
      if (Number(theirHard) !== hard) return hard;
      if (!RAISERS.has(/^Name:\s*(.*)/.exec(status)?.[1] ?? "")) return Number(theirSoft);
      pid = Number(/^PPid:\s*(\d+)/m.exec(status)?.[1]);
    }
  } catch {
    // An ancestor has gone, or belongs to another user.
  }
  return USUAL_LIMIT;
}

/**
 * The `deno` command raises the soft limit to the hard one before any of our code runs, and
 * programs that use `select` break under it. The ancestors show what it was. The executable raises
 * nothing.
 */
export function restoreOpenFileLimit(): void {
  if (Deno.build.standalone) return;
  const { soft, hard } = openFileLimit();
  if (soft === hard) setOpenFileLimit(Math.min(hard, inheritedLimit(hard)), hard);
}
