// The statements that are neither bindings, rules, devices nor the bar.
import { translate } from "../../rivals/phrases.ts";
import { SWAY_TOP_LEVEL } from "../../rivals/sway_settings.ts";
import { splitSwayCommands, swayShellText } from "../../rivals/sway_syntax.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import { cutCommandAdvice, i3ShellText, isExec, meaningOf } from "./commands.ts";
import { addNodes, type Context, type Line, nodesOrFail } from "./context.ts";
import { outputName } from "./devices.ts";
import { wordsOf } from "./text.ts";

const NOT_AT_START = "cress runs no actions as it starts; spawn_at_startup can run `cress msg`";

/** sway cuts such a line at `,` and `;` before it puts in the values of variables. */
function swayStartupCommands(context: Context, line: Line): string[] {
  const { text } = line.statement;
  const commands = splitSwayCommands(text);
  const execs = commands.filter((each) => "name" in each).filter(isExec);
  // As it reloads, sway gives all of an `exec_always` to the shell.
  const isWhole = text.startsWith("$") || commands.some((each) => "mistake" in each) ||
    (line.name === "exec_always" && commands.length > 1);
  if (isWhole) return [swayShellText(line.rest)];
  const other = commands.findIndex((each) => !execs.some((it) => it === each));
  if (other >= 0) {
    const { name, rest } = commands.filter((each) => "name" in each)[other]!;
    context.draft.leave(
      line.origin,
      `its part \`${`${name} ${rest}`.trim()}\`: ${cutCommandAdvice(context)}`,
    );
  }
  return execs.slice(0, other < 0 ? undefined : other)
    .map(({ rest }) => swayShellText(context.expand(rest, line)));
}

export function readExec(context: Context, line: Line): void {
  const commands = context.isI3 ? [i3ShellText(line.rest)] : swayStartupCommands(context, line);
  for (const each of commands) {
    context.draft.node(line.origin, [], ["spawn_at_startup", line.uses.spell(each, quote(each))]);
  }
}

/** The parts of `workspace NAME output OUTPUT...`. */
export function splitAssignment({ rest }: Line): { name: string; outputs: string[] } | null {
  const words = wordsOf(rest);
  const at = words.indexOf("output", 1);
  if (at < 0) return null;
  const name = words.slice(words[0] === "number" && at > 1 ? 1 : 0, at).join(" ");
  return { name, outputs: words.slice(at + 1) };
}

export function readWorkspace({ draft, workspaces }: Context, line: Line): void {
  const assignment = splitAssignment(line);
  if (!assignment) {
    throw new UserError(
      /\sgaps\s/.test(line.rest) ? "all workspaces have the same gaps" : NOT_AT_START,
    );
  }
  const tag = workspaces.spell(assignment.name, line.uses);
  for (const output of assignment.outputs) {
    draft.node(line.origin, ["workspace_outputs"], ["assign", tag, outputName(output, line)]);
  }
}

export function readSetting(context: Context, line: Line): void {
  const { name, rest } = line;
  const args = wordsOf(rest);
  const isCommand = meaningOf({ criteria: null, isChained: false, name, args, rest }) !== null;
  const otherwise = isCommand ? NOT_AT_START : "cress has no such setting";
  addNodes(context, line, [], nodesOrFail(translate(SWAY_TOP_LEVEL, [name, ...args]), otherwise));
}
