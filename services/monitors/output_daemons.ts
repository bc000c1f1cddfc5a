const DAEMONS = ["kanshi", "shikane", "way-displays"];

function textOf(path: string): string {
  try {
    return Deno.readTextFileSync(path);
  } catch {
    // The process has ended, or is another user's.
    return "";
  }
}

/** Whether a program that sets up monitors as they appear runs on this display. */
export function isOutputDaemonRunning(): boolean {
  const display = ["XDG_RUNTIME_DIR", "WAYLAND_DISPLAY"].filter((name) => Deno.env.has(name))
    .map((name) => `${name}=${Deno.env.get(name)}`);
  return [...Deno.readDirSync("/proc")].some(({ name: pid }) => {
    if (!/^\d/.test(pid) || !DAEMONS.includes(textOf(`/proc/${pid}/comm`).trim())) return false;
    const environment = textOf(`/proc/${pid}/environ`).split("\0");
    return display.every((each) => environment.includes(each));
  });
}
