import { resolve } from "@std/path";
import { exists } from "../../system/files.ts";
import { which } from "../../system/programs.ts";
import { isListening } from "../../system/sockets.ts";

/** What a log-in finds, and so whom it tells of its display. */
export interface Surroundings {
  hasSystemd: boolean;
  /** `shared` is there already, and outlasts the log-in; `own` is started for it. */
  bus: "shared" | "own" | "none";
}

/** What the user's systemd answers. Null if it fails, or if there is none. */
function systemctl(...args: string[]): string | null {
  if (!which("systemctl")) return null;
  const { success, stdout } = new Deno.Command("systemctl", { args: ["--user", ...args] })
    .outputSync();
  return success ? new TextDecoder().decode(stdout) : null;
}

/** A log-in that was killed leaves the target active too, but no display that answers. */
function servesAnotherDesktop(environment: string, runtime: string): boolean {
  if (systemctl("is-active", "graphical-session.target") === null) return false;
  const display = /^WAYLAND_DISPLAY=(.+)/m.exec(environment)?.[1];
  return display ? isListening(resolve(runtime, display)) : /^DISPLAY=./m.test(environment);
}

/** Inside or beside another desktop, that one keeps its bus and its services. */
export function lookAround(runtime: string): Surroundings {
  const isNested = Boolean(Deno.env.get("WAYLAND_DISPLAY") || Deno.env.get("DISPLAY"));
  const environment = isNested ? null : systemctl("show-environment");
  const isGuest = isNested || (environment !== null && servesAnotherDesktop(environment, runtime));
  const hasSystemd = !isGuest && environment !== null;
  const hasBus = Deno.env.get("DBUS_SESSION_BUS_ADDRESS") || exists(`${runtime}/bus`);
  if (hasBus && !isGuest) return { hasSystemd, bus: "shared" };
  return { hasSystemd, bus: which("dbus-run-session") && which("dbus-daemon") ? "own" : "none" };
}
