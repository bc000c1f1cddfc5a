/** Keeps the calling thread at work until it has had 0.3 s of a core. */
export function toil() {
  const cpuMs = () => Deno.readTextFileSync("/proc/thread-self/stat").split(" ")[13] * 10;
  for (const end = cpuMs() + 300; cpuMs() < end;) Array.from({ length: 1e5 }, Math.sqrt);
}
