const MAX_GENERATIONS = 16;

/** The ids of a process's parent, grandparent and so on, without init. */
export function ancestorsOf(pid: number): number[] {
  const ancestors: number[] = [];
  try {
    while (pid > 1 && ancestors.length < MAX_GENERATIONS) {
      // Unlike `stat` and `cmdline`, this file waits for no lock that the process may hold.
      pid = Number(/^PPid:\s*(\d+)/m.exec(Deno.readTextFileSync(`/proc/${pid}/status`))?.[1]);
      if (pid > 1) ancestors.push(pid);
    }
  } catch {
    // One of them has ended.
  }
  return ancestors;
}
