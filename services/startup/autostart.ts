// What the Desktop Application Autostart Specification asks a desktop to start.
import { basename } from "@std/path";
import {
  commandOf,
  type DesktopEntry,
  isInstalled,
  isRunnable,
  readAutostartEntries,
  wordsOf,
} from "../../system/programs/desktop_entries.ts";
import { log } from "../../system/text/log.ts";

export interface AutostartContext {
  environment: Record<string, string>;
  hasSystemd: boolean;
  /** The commands of `spawn_at_startup`. */
  startedAnyway: string[];
}

function isSameCommand([program = "", ...args]: string[], command: string): boolean {
  const [other = "", ...others] = command.trim().split(/\s+/);
  return basename(program) === basename(other) && args.join(" ") === others.join(" ");
}

/** Why an entry is not started, or null. */
function obstacleTo(entry: DesktopEntry, context: AutostartContext): string | null {
  const { keys } = entry;
  const { XDG_CURRENT_DESKTOP = "", PATH = "" } = context.environment;
  const namesThisDesktop = (key: string): boolean | undefined =>
    keys.get(key)?.split(";").some((it) => it && XDG_CURRENT_DESKTOP.split(":").includes(it));
  const words = wordsOf(entry);
  if (keys.get("Hidden") === "true" || keys.get("X-GNOME-Autostart-enabled") === "false") {
    return "it is turned off";
  }
  if (namesThisDesktop("OnlyShowIn") === false || namesThisDesktop("NotShowIn")) {
    return "it is for other desktops";
  }
  if (keys.has("AutostartCondition") || keys.has("X-KDE-autostart-condition")) {
    return "it depends on another desktop's settings";
  }
  if (context.hasSystemd && keys.get("X-systemd-skip") === "true") {
    return "systemd has a unit for it";
  }
  if (keys.get("Terminal") === "true") return "it needs a terminal";
  // A package that is removed leaves its entry in /etc.
  if (!isRunnable(entry, PATH) || !isInstalled(words[0]!, PATH, keys.get("Path"))) {
    return "it names no program that is installed";
  }
  const isTwice = context.startedAnyway.some((command) => isSameCommand(words, command));
  return isTwice ? "spawn_at_startup has the same command" : null;
}

export async function autostartCommands(context: AutostartContext): Promise<string[]> {
  return (await readAutostartEntries(context.environment)).flatMap((entry) => {
    const obstacle = obstacleTo(entry, context);
    log("info", `autostart entry ${entry.id}: ${obstacle ? `left out, as ${obstacle}` : "starts"}`);
    return obstacle ? [] : commandOf(entry)!;
  });
}
