import { openFileLimit, setOpenFileLimit } from "../system/process.ts";

/** Programs that raise their own limit, and so say nothing about the user's. */
const RAISERS = new Set(["river", "systemd"]);
const USUAL_LIMIT = 1024;

function inheritedLimit(hard: number): number {
  try {
    for (let pid = Deno.ppid; pid > 1;) {
      const status = Deno.readTextFileSync(`/proc/${pid}/status`);
      const limits = Deno.readTextFileSync(`/proc/${pid}/limits`);
      const soft = Number(/^Max open files\s+(\d+)/m.exec(limits)?.[1]);
      if (soft < hard && !RAISERS.has(/^Name:\s*(.*)/.exec(status)?.[1] ?? "")) return soft;
      pid = Number(/^PPid:\s*(\d+)/m.exec(status)?.[1]);
    }
  } catch {
    // An ancestor has gone, or belongs to another user.
  }
  return USUAL_LIMIT;
}

/**
 * Newer Deno runtimes raise the soft limit to the hard one before any of our code runs, and programs
 * that use `select` break under it. The nearest ancestor with a lower limit shows what it was.
 */
export function restoreOpenFileLimit(): void {
  const { soft, hard } = openFileLimit();
  if (soft === hard) setOpenFileLimit(Math.min(hard, inheritedLimit(hard)), hard);
}
