const MAX_GENERATIONS = 32;
/** The unit of times in /proc, on every architecture that Deno runs on. */
const TICK_MS = 10;

export interface Ancestor {
  pid: number;
  /** Unlike its parent, a process keeps this when the one that started it ends. */
  session: number;
  ageMs: number;
}

/**
 * A process, its parent and so on, up to cress or init. The reads are asynchronous because `stat`
 * waits while its process is in `exec`, as on a slow disk.
 */
export async function ancestryOf(pid: number): Promise<Ancestor[]> {
  const ancestry: Ancestor[] = [];
  try {
    const uptimeMs = parseFloat(Deno.readTextFileSync("/proc/uptime")) * 1000;
    while (pid > 1 && pid !== Deno.pid && ancestry.length < MAX_GENERATIONS) {
      const stat = await Deno.readTextFile(`/proc/${pid}/stat`);
      // The name before these may hold anything, brackets too.
      const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ").map(Number);
      ancestry.push({ pid, session: fields[3]!, ageMs: uptimeMs - fields[19]! * TICK_MS });
      pid = fields[1]!;
    }
  } catch {
    // One of them has ended.
  }
  return ancestry;
}
