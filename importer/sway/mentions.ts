// Finds the workspaces that a config names, before any gets its tag.
import type { Advice, Translated } from "../../rivals/phrases.ts";
import { SWAY_RULES } from "../../rivals/sway_settings.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { splitBinding } from "./bindings.ts";
import { meaningOf, splitCommands, workspaceIn } from "./commands.ts";
import { type Line, translateEach } from "./context.ts";
import { splitRule } from "./rules.ts";
import { splitAssignment } from "./settings.ts";
import type { Mention } from "./workspaces.ts";

function namesIn(meanings: (Translated[] | Advice | null)[]): string[] {
  return meanings.flatMap((each) => Array.isArray(each) ? each : [])
    .flatMap((node) => workspaceIn(node) ?? []);
}

function mentionsIn(line: Line, isI3: boolean): Omit<Mention, "uses">[] {
  if (line.name.startsWith("bind")) {
    const { keys, commands } = splitBinding(line.rest);
    const digit = /(?:^|\+)(\d)$/.exec(keys)?.[1];
    return namesIn(splitCommands(commands, isI3).map(meaningOf)).map((name) => ({ name, digit }));
  }
  if (line.name === "workspace") return [splitAssignment(line) ?? []].flat();
  if (line.name !== "assign" && line.name !== "for_window") return [];
  const commands = splitCommands(splitRule(line)[1], isI3);
  return namesIn(commands.flatMap(({ name, args }) => translateEach(SWAY_RULES, [name, ...args])))
    .map((name) => ({ name }));
}

export function mentionsOf(lines: Line[], isI3: boolean): Mention[] {
  return lines.flatMap((line) => {
    try {
      return mentionsIn(line, isI3).map((each) => ({ ...each, uses: line.uses }));
    } catch (error) {
      // The statement's own reader meets the same mistake, and reports it.
      if (error instanceof UserError) return [];
      throw error;
    }
  });
}
