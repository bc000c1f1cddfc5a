import { basename } from "@std/path";
import { peerProcessId } from "../wayland/descriptors.ts";
import { UserError } from "../wm/model/values.ts";

function display(): string {
  return Deno.env.get("WAYLAND_DISPLAY") || "wayland-0";
}

/** A file of this Wayland display, in a directory that ends with the log-in. */
export function runtimePath(suffix: string): string {
  const directory = Deno.env.get("XDG_RUNTIME_DIR");
  if (!directory) {
    throw new UserError("XDG_RUNTIME_DIR is not set; a log-in manager normally sets it");
  }
  return `${directory}/cress/${basename(display())}.${suffix}`;
}

/** A name for the running river that a later one on the same display does not share. */
export function riverRunOf(connectionFd: number): string {
  const socket = display().startsWith("/")
    ? display()
    : `${Deno.env.get("XDG_RUNTIME_DIR")}/${display()}`;
  const pid = peerProcessId(connectionFd);
  try {
    const { ino, mtime } = Deno.statSync(socket);
    return `${pid}-${ino}-${mtime?.getTime()}`;
  } catch {
    return String(pid);
  }
}
