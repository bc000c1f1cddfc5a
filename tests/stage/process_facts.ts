/** Private memory, in KiB. */
export function rssAnon(pid) {
  return Number(/^RssAnon:\s*(\d+)/m.exec(Deno.readTextFileSync(`/proc/${pid}/status`))[1]);
}

/** How often each thread of a process has left the CPU, by thread id. */
export function contextSwitches(pid) {
  return new Map([...Deno.readDirSync(`/proc/${pid}/task`)].map(({ name }) => {
    const counts = Deno.readTextFileSync(`/proc/${pid}/task/${name}/status`)
      .match(/(?<=ctxt_switches:\s+)\d+/g);
    return [name, Number(counts[0]) + Number(counts[1])];
  }));
}

export function descriptorCount(pid) {
  return [...Deno.readDirSync(`/proc/${pid}/fd`)].length;
}

export function modeOf(path) {
  return Deno.statSync(path).mode & 0o777;
}

/** Whole numbers below a limit, the same for the same seed. */
export function seededRandom(seed) {
  return (limit) => {
    seed = Math.imul(seed, 1664525) + 1013904223 >>> 0;
    return Math.floor(seed / 2 ** 32 * limit);
  };
}
