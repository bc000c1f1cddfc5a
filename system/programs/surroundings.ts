// A user has one systemd and usually one bus, however many desktops run. The first keeps them.
import { resolve } from "@std/path";
import { exists } from "../files/files.ts";
import { isListening } from "../native/sockets.ts";
import { managerEnvironment } from "./systemd.ts";

/** Names the log to the programs of a `cress login`, and so tells them that they are in one. */
export const LOG_VARIABLE = "CRESS_LOG";

export interface Surroundings {
  /** Whether river runs inside or beside another desktop of this user. */
  hasNeighbour: boolean;
  /** The environment of the user's systemd. Null if there is none, or if a neighbour has it. */
  manager: Record<string, string> | null;
  /** `shared` outlasts river, and `own` ends with it. A neighbour's bus counts as `none`. */
  bus: "shared" | "own" | "none";
}

export function hasBus(runtime: string): boolean {
  return Boolean(Deno.env.get("DBUS_SESSION_BUS_ADDRESS")) || exists(`${runtime}/bus`);
}

/** Empty if the file cannot be read. */
function textOf(path: string): string {
  try {
    return Deno.readTextFileSync(path);
  } catch {
    return "";
  }
}

/** The socket of the local X server that systemd knows, if that can be another desktop of this user. */
function x11Socket(manager: Record<string, string>, river: number): string[] {
  const number = /^:(\d+)/.exec(manager.DISPLAY ?? "")?.[1];
  const socket = `/tmp/.X11-unix/X${number}`;
  if (!number || !exists(socket) || parseInt(textOf(`/tmp/.X${number}-lock`)) === river) return [];
  // The number of an Xwayland that has gone may be a greeter's by now.
  const wasXwayland = manager.WAYLAND_DISPLAY && manager.XDG_SESSION_TYPE !== "x11";
  return wasXwayland && Deno.lstatSync(socket).uid !== Deno.uid() ? [] : [socket];
}

/** The other displays that the services may have been told of. A bus alone does not say which. */
function otherSockets(manager: Surroundings["manager"], runtime: string, river: number): string[] {
  const names = manager
    ? [manager.WAYLAND_DISPLAY ?? ""].filter(Boolean)
    : [...exists(runtime) ? Deno.readDirSync(runtime) : []].map(({ name }) => name)
      .filter((name) => /^wayland-\d+$/.test(name));
  const own = resolve(runtime, Deno.env.get("WAYLAND_DISPLAY") ?? "");
  const wayland = names.map((name) => resolve(runtime, name)).filter((each) => each !== own);
  return [...wayland, ...manager ? x11Socket(manager, river) : []];
}

/**
 * What the river with this process id has found, or what one that this process starts would.
 * A neighbour is known by a display that answers: sway, for one, starts no unit.
 */
export async function lookAround(runtime: string, river: number = Deno.pid): Promise<Surroundings> {
  const isNested = /(^|\0)(WAYLAND_)?DISPLAY=[^\0]/.test(textOf(`/proc/${river}/environ`));
  const manager = isNested ? null : await managerEnvironment(runtime);
  const hasNeighbour = isNested || otherSockets(manager, runtime, river).some(isListening);
  const parent = /^PPid:\s*(\d+)/m.exec(textOf(`/proc/${river}/status`))?.[1] ?? 0;
  const hasOwnBus = textOf(`/proc/${parent}/comm`).startsWith("dbus-run-sess");
  return {
    hasNeighbour,
    manager: hasNeighbour ? null : manager,
    bus: hasOwnBus ? "own" : hasBus(runtime) && !hasNeighbour ? "shared" : "none",
  };
}
