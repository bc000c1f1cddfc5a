import { basename } from "@std/path";
import { UserError } from "../../wm/language/user_error.ts";
import { peerProcessId } from "../native/descriptors.ts";
import { exists } from "./files.ts";

export const CONTROL_SOCKET = "sock";

function display(): string {
  return Deno.env.get("WAYLAND_DISPLAY") || "wayland-0";
}

export function displaySocket(): string {
  return display().startsWith("/") ? display() : `${Deno.env.get("XDG_RUNTIME_DIR")}/${display()}`;
}

export function displayName(): string {
  return basename(display());
}

/** A file that outlasts the log-in. */
export function statePath(name: string): string {
  return `${xdgDirectory("XDG_STATE_HOME", ".local/state")}/cress/${name}`;
}

/** A file of this Wayland display, in a directory that ends with the log-in. */
export function runtimePath(suffix: string): string {
  const directory = Deno.env.get("XDG_RUNTIME_DIR");
  if (!directory) {
    throw new UserError("XDG_RUNTIME_DIR is not set; a log-in manager normally sets it");
  }
  return `${directory}/cress/${displayName()}.${suffix}`;
}

/** A name for the running river that a later one on the same display does not share. */
export function riverRunOf(connectionFd: number): string {
  const pid = peerProcessId(connectionFd);
  try {
    const { ino, mtime } = Deno.statSync(displaySocket());
    return `${pid}-${ino}-${mtime?.getTime()}`;
  } catch {
    return String(pid);
  }
}

export function riverProcessOf(riverRun: string): number {
  return parseInt(riverRun);
}

export function hasRuntimeDirectory(): boolean {
  return Boolean(Deno.env.get("XDG_RUNTIME_DIR"));
}

export function hasDisplay(): boolean {
  return exists(displaySocket());
}

export interface Path {
  written: string;
  absolute: string;
}

/** An XDG base directory. The specification says to ignore a relative one. */
export function xdgDirectory(variable: string, belowHome: string): string {
  const set = Deno.env.get(variable);
  return set?.startsWith("/") ? set : `${Deno.env.get("HOME") ?? ""}/${belowHome}`;
}

/** Reads a leading `~` as the home. */
export function expandHome(path: string): string {
  return path.replace(/^~(?=\/|$)/, () => Deno.env.get("HOME") ?? "~");
}

/** A path as people write it. */
export function withTilde(path: string): string {
  const home = `${Deno.env.get("HOME")}/`;
  return path.startsWith(home) ? `~/${path.slice(home.length)}` : path;
}
