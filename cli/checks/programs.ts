import { ACTIONS } from "../../actions/table.ts";
import { applyEnv } from "../../config/env.ts";
import { loadConfig } from "../../config/load.ts";
import type { Config } from "../../config/schema.ts";
import type { KeyBinding, PointerBinding } from "../../input/keys.ts";
import { programCheck } from "../../services/programs/shell_failures.ts";
import {
  chooseProgram,
  STOCK_PROGRAMS,
  whatToInstall,
} from "../../system/programs/stock_programs.ts";
import { stepsOf } from "../../wm/actions/action.ts";
import { COMMAND, quote } from "../../wm/language/values.ts";
import { counted } from "../print.ts";
import type { Finding } from "./finding.ts";

function startedBy({ does }: KeyBinding | PointerBinding): string[] {
  if (typeof does === "string") return [];
  if (Array.isArray(does)) return does.flatMap(startedBy);
  return stepsOf(does).flatMap(({ action, args }) =>
    args.filter((_, index) => ACTIONS.get(action)?.parameters[index]?.type === COMMAND).map(String)
  );
}

function commandsIn({ keybinds, mode, pointer_binds, spawn_at_startup, bar }: Config): Set<string> {
  const bindings = [...keybinds, ...mode.flatMap((each) => each.bindings), ...pointer_binds];
  const status = bar?.status_command ? [bar.status_command] : [];
  return new Set([...bindings.flatMap(startedBy), ...spawn_at_startup, ...status]);
}

/** Why a command cannot start, or null. Only its first program is looked for, and nothing is run. */
function obstacleTo(written: string, env: Record<string, string>): string | null {
  const stock = STOCK_PROGRAMS.get(written.trim());
  const command = stock ? chooseProgram(stock, env) : written;
  if (command === null) return whatToInstall(stock!);
  const check = programCheck(command);
  if (check === null) return null;
  const args = ["-c", `${check} || { printf %s "$1"; exit 1; }`];
  const { success, stdout } = new Deno.Command("/bin/sh", { args, env, clearEnv: true })
    .outputSync();
  if (success) return null;
  const program = quote(new TextDecoder().decode(stdout));
  return `${program} is missing or not executable: install it, or change what starts it`;
}

export async function checkPrograms(config: Config | null): Promise<Finding[]> {
  if (!config) return [["note", "these can be checked once the config can be read"]];
  const env = applyEnv(Deno.env.toObject(), config.env);
  // Of the default's programs, one can do without all but the terminal.
  const optional = commandsIn((await loadConfig(null)).config!);
  optional.delete("@terminal");
  const commands = commandsIn(config);
  const missing = new Map<string, Finding[0]>();
  for (const command of commands) {
    const obstacle = obstacleTo(command, env);
    if (!obstacle || missing.get(obstacle) === "problem") continue;
    missing.set(obstacle, optional.has(command) ? "note" : "problem");
  }
  if (missing.size > 0) return [...missing].map(([text, verdict]) => [verdict, text]);
  return [["ok", `none is missing for the config's ${counted(commands.size, "command")}`]];
}
