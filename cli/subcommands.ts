import { RIVAL_NAMES } from "../rivals/places.ts";
import { LOG_LEVELS } from "../system/text/log.ts";
import type { Invocation } from "./invocation.ts";
import { WAYBAR_MODULES } from "./waybar_modules.ts";

export interface Flag {
  help: string;
  /** The placeholder of its value; absent for a switch. */
  value?: string;
  choices?: readonly string[];
}

export interface Subcommand {
  help: string;
  /** The arguments, as the usage line shows them. Absent if there are none. */
  words?: string;
  flags: Record<string, Flag>;
  /** Loaded on use, so that none slows the start of another. */
  load(): Promise<{ run(invocation: Invocation): number | Promise<number> }>;
}

const CONFIG: Flag = { value: "PATH", help: "Read this config file" };

const LOG_LEVEL: Flag = {
  value: "LEVEL",
  help: "error, warning, info or debug",
  choices: LOG_LEVELS,
};

const JSON_FLAG: Flag = { help: "Write JSON" };

/** The one table of subcommands, for parsing, help, completions and the man page. */
export const SUBCOMMANDS: Record<string, Subcommand> = {
  "": {
    help: "Manage river's windows",
    flags: {
      config: CONFIG,
      "log-level": LOG_LEVEL,
    },
    load: () => import("./run.ts"),
  },
  login: {
    help: "Start river and cress, with portals, services and a log, and keep cress running",
    words: "[-- RIVER_OPTION...]",
    flags: { config: CONFIG, "log-level": LOG_LEVEL },
    load: () => import("./login/login.ts"),
  },
  check: {
    help: "Report the config's mistakes, and exit with 1 if it has any errors",
    flags: { config: CONFIG, print: { help: "Write the effective config in canonical form" } },
    load: () => import("./check.ts"),
  },
  "default-config": {
    help: "Print the built-in config",
    flags: {},
    load: () => import("./default_config.ts"),
  },
  import: {
    help:
      "Print a config of sway, i3, niri or river 0.3 as one for cress; with no file, find yours",
    words: "[FILE]",
    flags: {
      from: { value: "FORMAT", help: "sway, i3, niri or river", choices: RIVAL_NAMES },
      write: { help: "Save it as your config, unless you have one" },
    },
    load: () => import("./import.ts"),
  },
  "new-extension": {
    help: "Write a starter extension, unless the file exists, and today's types beside it",
    words: "[FILE]",
    flags: {},
    load: () => import("./new_extension.ts"),
  },
  devices: {
    help: "List input devices and their options, as blocks to paste into the config",
    flags: { json: JSON_FLAG },
    load: () => import("./devices.ts"),
  },
  doctor: {
    help: "Check river, the libraries and the config, and say what to do about each problem",
    flags: { config: CONFIG },
    load: () => import("./doctor.ts"),
  },
  msg: {
    help: "Run actions, with \\; between them, and wait for the result; with none, list them",
    words: "[ACTION [ARGUMENT]...]",
    flags: {
      window: { value: "ID", help: "Act on this window; the start of its id is enough" },
      output: { value: "NAME", help: "Act on this output" },
      seat: { value: "NAME", help: "Act as this seat" },
    },
    load: () => import("./msg.ts"),
  },
  state: {
    help: "Print outputs, windows, seats and modes as JSON",
    flags: {},
    load: () => import("./state.ts"),
  },
  watch: {
    help: "Print the state as a line of JSON, now and after each change",
    flags: {
      waybar: {
        value: "MODULE",
        help: "Feed a custom module of Waybar: tags, title, layout or mode",
        choices: WAYBAR_MODULES,
      },
      output: { value: "NAME", help: "The module's output, if not its bar's or the focused one" },
    },
    load: () => import("./watch.ts"),
  },
  windows: {
    help: "List the windows",
    flags: { json: JSON_FLAG },
    load: () => import("./windows.ts"),
  },
  why: {
    help: "Say what put a window where it is; with no id, the focused one",
    words: "[WINDOW]",
    flags: { json: JSON_FLAG },
    load: () => import("./why.ts"),
  },
  outputs: {
    help: "List the outputs and their modes",
    flags: {
      json: JSON_FLAG,
      kdl: { help: "Write the arrangement as blocks to paste into the config" },
    },
    load: () => import("./outputs.ts"),
  },
  session: {
    help: "Save the windows' places under a name, or bring them back",
    words: "save NAME | restore NAME | remove NAME | list",
    flags: {
      json: JSON_FLAG,
      launch: { help: "With restore, start the programs that are missing" },
    },
    load: () => import("./session.ts"),
  },
};

export function flagUsage(name: string, { value }: Flag): string {
  return value ? `--${name} ${value}` : `--${name}`;
}

/** Such as `cress check [--config PATH] [--print]`. */
export function synopsis(name: string): string {
  const { flags, words } = SUBCOMMANDS[name]!;
  const options = Object.entries(flags).map(([flag, each]) => `[${flagUsage(flag, each)}]`);
  return ["cress", name, ...options, words].filter(Boolean).join(" ");
}
