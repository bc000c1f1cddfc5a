const MAX_GENERATIONS = 32;
/** The unit of times in /proc, on every architecture that Deno runs on. */
const TICK_MS = 10;
/** A server opens a window within this time of its client's start. */
const CLIENT_MS = 2000;
const MAX_NEWEST = 16;

export interface Process {
  pid: number;
  name: string;
  parent: number;
  /** Unlike its parent, a process keeps this when the one that started it ends. */
  session: number;
  hasTerminal: boolean;
  ageMs: number;
}

/** Asynchronous because `stat` waits while its process is in `exec`, as on a slow disk. */
async function readProcess(pid: number): Promise<Process | null> {
  try {
    const stat = await Deno.readTextFile(`/proc/${pid}/stat`);
    const uptimeMs = parseFloat(Deno.readTextFileSync("/proc/uptime")) * 1000;
    // The name may hold anything, brackets too.
    const end = stat.lastIndexOf(")");
    const fields = stat.slice(end + 2).split(" ").map(Number);
    const [name, ageMs] = [
      stat.slice(stat.indexOf("(") + 1, end),
      uptimeMs - fields[19]! * TICK_MS,
    ];
    return {
      pid,
      name,
      parent: fields[1]!,
      session: fields[3]!,
      hasTerminal: fields[4] !== 0,
      ageMs,
    };
  } catch {
    // It has ended.
    return null;
  }
}

/** A process, its parent and so on, up to cress or init. */
export async function ancestryOf(pid: number): Promise<Process[]> {
  const ancestry: Process[] = [];
  while (pid > 1 && pid !== Deno.pid && ancestry.length < MAX_GENERATIONS) {
    const process = await readProcess(pid);
    if (!process) break;
    ancestry.push(process);
    pid = process.parent;
  }
  return ancestry;
}

/** The processes that may have just asked an older one for a window: strangers to it, and new. */
export async function likelyClientsOf(server: Process): Promise<Process[]> {
  if (server.ageMs < CLIENT_MS) return [];
  let pids: number[];
  try {
    // Ids wrap around, so the newest are those just below the last that was given out.
    const last = Number(Deno.readTextFileSync("/proc/loadavg").split(" ").at(-1));
    pids = [...Deno.readDirSync("/proc")].map(({ name }) => Number(name))
      .filter((pid) => pid <= last).sort((a, b) => b - a).slice(0, MAX_NEWEST);
  } catch {
    return [];
  }
  return (await Promise.all(pids.map(readProcess))).filter((each): each is Process =>
    each !== null && each.ageMs < Math.min(CLIENT_MS, server.ageMs - CLIENT_MS / 2) &&
    each.session !== server.session &&
    each.parent !== server.pid
  );
}
