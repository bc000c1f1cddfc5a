import { loadXkb } from "../../input/xkb/engines.ts";
import type { KeymapNames } from "../../input/xkb/xkb.ts";
import { reasonOf } from "../../system/files/files.ts";
import { log, LOG_LEVELS } from "../../system/text/log.ts";
import { statePath } from "../../system/files/paths.ts";
import { becomeProgram } from "../../system/programs/process.ts";
import { which } from "../../system/programs/programs.ts";
import { LOG_VARIABLE, lookAround } from "../../system/programs/surroundings.ts";
import { makeTrustedDirectory } from "../../system/files/trusted_directory.ts";
import { commandLine, currentExecutable } from "../../threads/restart.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { choice, quote } from "../../wm/language/values.ts";
import { configFlag } from "../config_flag.ts";
import type { Invocation } from "../invocation.ts";
import { keymapVariables, systemKeymaps } from "./keyboard.ts";
import { leftoversIn, makeLoginDirectory } from "./leftovers.ts";
import { prepareOwnBus } from "./own_bus.ts";
import { initScript, type Login, loginScript } from "./scripts.ts";

const [RUNTIME_PREFIX, SCRIPTS_PREFIX] = ["cress-login-", "login-"];

/** River does not start with a keymap that does not compile. */
async function usableSystemKeymap(): Promise<KeymapNames | null> {
  const candidates = systemKeymaps();
  if (candidates.length === 0) return null;
  const xkb = await loadXkb("system");
  const usable = candidates.find((names) => xkb.compile(names).text !== null);
  if (usable) return usable;
  log("warning", `the system's keyboard layout ${quote(candidates[0]!.layout!)} does not compile`);
  return null;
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

/** Where the log-in keeps its files, and what killed log-ins have left there. */
function makeDirectories(): Pick<Login, "runtime" | "ownsRuntime" | "directory" | "leftovers"> {
  // Without systemd or elogind, nothing may have made a runtime directory.
  const given = Deno.env.get("XDG_RUNTIME_DIR");
  const temporary = Deno.env.get("TMPDIR") || "/tmp";
  try {
    const runtime = given || makeLoginDirectory(temporary, RUNTIME_PREFIX);
    const parent = makeTrustedDirectory(`${runtime}/cress`);
    const leftovers = given
      ? leftoversIn(parent, SCRIPTS_PREFIX)
      : leftoversIn(temporary, RUNTIME_PREFIX);
    const directory = makeLoginDirectory(parent, SCRIPTS_PREFIX);
    return { runtime, ownsRuntime: !given, directory, leftovers };
  } catch (error) {
    throw new UserError(
      `cannot keep the log-in's scripts in ${given || temporary}: ${reasonOf(error)}. ` +
        "Set XDG_RUNTIME_DIR to a directory that is yours alone.",
    );
  }
}

function writeScripts(login: Login): void {
  const { directory } = login;
  try {
    Deno.writeTextFileSync(`${directory}/init`, initScript(login));
    Deno.writeTextFileSync(`${directory}/login`, loginScript(login));
  } catch (error) {
    throw new UserError(`cannot write in ${directory}: ${reasonOf(error)}`);
  }
}

export async function run(invocation: Invocation): Promise<number> {
  const river = which("river");
  if (!river) throw new UserError("river is not on PATH: install river 0.4.1 or later.");
  const cress = cressCommand(configFlag(invocation.flags), invocation);
  const places = makeDirectories();
  const { runtime, directory } = places;
  const { bus, hasNeighbour } = await lookAround(runtime);
  const ownBus = bus === "shared" ? [] : prepareOwnBus(directory, hasNeighbour);
  const login: Login = {
    ...places,
    log: statePath("log"),
    river: [...ownBus, river, ...invocation.words],
    bus: ownBus.length > 0 ? "own" : bus,
    cress,
  };
  writeScripts(login);

  const given = Deno.env.toObject();
  const environment: Record<string, string> = {
    // Java's windows stay blank under a window manager that it does not know.
    _JAVA_AWT_WM_NONREPARENTING: "1",
    ...bus === "shared" && { DBUS_SESSION_BUS_ADDRESS: `unix:path=${runtime}/bus` },
    ...given,
    ...keymapVariables(given, await usableSystemKeymap()),
    XDG_CURRENT_DESKTOP: "river",
    XDG_SESSION_DESKTOP: given.XDG_SESSION_DESKTOP || "river",
    XDG_SESSION_TYPE: "wayland",
    XDG_RUNTIME_DIR: runtime,
    [LOG_VARIABLE]: login.log,
  };
  // These would lead to the desktop that this one runs in.
  for (const name of ["SWAYSOCK", "I3SOCK"]) delete environment[name];
  return becomeProgram("/bin/sh", ["sh", `${directory}/login`], environment);
}
