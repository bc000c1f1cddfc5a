import { findConfig, loadConfig } from "../../config/load.ts";
import { loadXkb } from "../../input/xkb/engines.ts";
import type { KeymapNames } from "../../input/xkb/xkb.ts";
import { reasonOf } from "../../system/files.ts";
import { log, LOG_LEVELS } from "../../system/log.ts";
import { statePath } from "../../system/paths.ts";
import { makePrivateDirectory } from "../../system/private_files.ts";
import { becomeProgram } from "../../system/process.ts";
import { which } from "../../system/programs.ts";
import { commandLine, currentExecutable } from "../../threads/restart.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { choice, quote } from "../../wm/language/values.ts";
import { configFlag } from "../config_flag.ts";
import type { Invocation } from "../invocation.ts";
import { keymapVariables, systemKeymap } from "./keyboard.ts";
import { initScript, LOG_VARIABLE, type Login, loginScript } from "./scripts.ts";
import { lookAround } from "./surroundings.ts";

const PORTALS = `[preferred]
default=gtk;*
org.freedesktop.impl.portal.ScreenCast=wlr
org.freedesktop.impl.portal.Screenshot=wlr
# GTK's would claim to keep the screen awake, and programs would not ask river.
org.freedesktop.impl.portal.Inhibit=none
`;

/** River does not start with a keymap that does not compile. */
async function usableSystemKeymap(): Promise<KeymapNames | null> {
  const names = systemKeymap();
  if (!names || (await loadXkb("system")).compile(names).text !== null) return names;
  log("warning", `the system's keyboard layout ${quote(names.layout!)} does not compile`);
  return null;
}

/** The variables that the log-in's services need as much as its programs do. */
async function desktopVariables(directory: string): Promise<Record<string, string>> {
  const given = Deno.env.toObject();
  return {
    XDG_CURRENT_DESKTOP: "river",
    XDG_SESSION_DESKTOP: given.XDG_SESSION_DESKTOP || "river",
    XDG_SESSION_TYPE: "wayland",
    // Last, so that the user's own portal configuration comes first.
    XDG_CONFIG_DIRS: `${given.XDG_CONFIG_DIRS || "/etc/xdg"}:${directory}`,
    ...keymapVariables(given, await usableSystemKeymap()),
  };
}

/** This cress as it was started, which from source takes several words. */
function cressCommand(configPath: string | null, { flags }: Invocation): string[] {
  const level = flags["log-level"];
  if (level) choice(LOG_LEVELS, { warn: "warning" }).parse(String(level), () => {});
  return [
    currentExecutable(),
    ...commandLine().slice(1, -Deno.args.length),
    ...configPath ? ["--config", configPath] : [],
    ...level ? ["--log-level", String(level)] : [],
  ];
}

function writeFiles(login: Login): void {
  const { directory } = login;
  try {
    makePrivateDirectory(`${directory}/xdg-desktop-portal`);
    Deno.writeTextFileSync(`${directory}/xdg-desktop-portal/portals.conf`, PORTALS);
    Deno.writeTextFileSync(`${directory}/init`, initScript(login));
    Deno.writeTextFileSync(`${directory}/login`, loginScript(login));
  } catch (error) {
    throw new UserError(`cannot write in ${directory}: ${reasonOf(error)}`);
  }
}

export async function run(invocation: Invocation): Promise<number> {
  const river = which("river");
  if (!river) throw new UserError("river is not on PATH: install river 0.4.1 or later.");
  const configPath = configFlag(invocation.flags);
  const cress = cressCommand(configPath, invocation);
  const { config } = await loadConfig(findConfig(configPath));

  // Without systemd or elogind, nothing may have made one.
  const givenRuntime = Deno.env.get("XDG_RUNTIME_DIR");
  const runtime = givenRuntime || Deno.makeTempDirSync({ prefix: "cress-" });
  const directory = `${runtime}/cress/login-${crypto.randomUUID().slice(0, 8)}`;
  const desktop = await desktopVariables(directory);
  const shared = ["WAYLAND_DISPLAY", "DISPLAY", "SWAYSOCK", ...Object.keys(desktop)];
  const login: Login = {
    ...lookAround(runtime),
    directory,
    ownsRuntime: !givenRuntime,
    log: statePath("log"),
    river: [river, ...invocation.words],
    cress,
    offersSway: config?.sway_ipc ?? false,
    shared: Object.fromEntries(shared.map((name) => [name, Deno.env.get(name) ?? ""])),
  };
  writeFiles(login);

  const environment: Record<string, string> = {
    // Java's windows stay blank under a window manager that it does not know.
    _JAVA_AWT_WM_NONREPARENTING: "1",
    ...login.bus === "shared" && { DBUS_SESSION_BUS_ADDRESS: `unix:path=${runtime}/bus` },
    ...Deno.env.toObject(),
    ...desktop,
    XDG_RUNTIME_DIR: runtime,
    [LOG_VARIABLE]: login.log,
  };
  // These would lead to the desktop that this one runs in.
  for (const name of ["SWAYSOCK", "I3SOCK"]) delete environment[name];
  return becomeProgram("/bin/sh", ["sh", `${directory}/login`], environment);
}
