// Turns a list of sway's or i3's commands into actions.
import { type Advice, translate, type Translated } from "../../rivals/phrases.ts";
import { translateSwayCommand } from "../../rivals/sway_actions.ts";
import { SWAY_COMMANDS } from "../../rivals/sway_commands.ts";
import { AS_IT_IS, SWAY_CRITERIA } from "../../rivals/sway_settings.ts";
import {
  splitCriteria,
  splitSwayCommands,
  type SwayCommand,
  swayShellText,
  unquoted,
  writtenWords,
} from "../../rivals/sway_syntax.ts";
import type { Command } from "../../wm/actions/action.ts";
import { RELATIVE_TAGS } from "../../wm/language/tags.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import { commandOf, kdlArguments } from "../words.ts";
import type { Context, Line } from "./context.ts";
import { firstAndRest, i3String, unescapedBySway, withoutMarkup } from "./text.ts";

const NO_STARTUP_ID = /^--no-startup-id\s+/;
const I3_CRITERIA = /^\s*\[((?:"(?:\\.|[^"\\])*"|[^"\]])*)\]/s;
const I3_EXEC = /^\s*exec\s+(?:--no-startup-id\s+)?(?:"((?:\\.|[^"\\])*)"?[^,;]*|([^,;]*))/is;
const I3_COMMAND = /^(?:"(?:\\.|[^"\\])*"|[^,;])*/s;

export function isExec({ name }: Pick<SwayCommand, "name">): boolean {
  return name === "exec" || name === "exec_always";
}

/** What i3's shell gets for an `exec` outside a binding. */
export function i3ShellText(rest: string): string {
  return i3String(rest.replace(NO_STARTUP_ID, ""));
}

/** i3 knows no single quotes, and double ones only at the start of a word. */
function splitI3Commands(list: string): SwayCommand[] {
  const commands: SwayCommand[] = [];
  let criteria: string | null = null;
  for (let text = list, separator = ";"; text.trim() !== ""; text = text.slice(1)) {
    const found = I3_CRITERIA.exec(text);
    const isChained = !found && separator === ",";
    if (!isChained) criteria = found?.[1] ?? null;
    text = text.slice(found?.[0].length ?? 0);
    const exec = I3_EXEC.exec(text);
    const [written] = exec ?? I3_COMMAND.exec(text)!;
    const [first, rest] = firstAndRest(written.trimEnd());
    if (exec) {
      const command = (exec[1] ?? exec[2]!.trimEnd()).replace(/\\(["\\])/g, "$1");
      commands.push({ criteria, isChained, name: "exec", args: [command], rest });
    } else if (first !== "") {
      const args = writtenWords(rest).map(unquoted);
      commands.push({ criteria, isChained, name: first.toLowerCase(), args, rest });
    }
    text = text.slice(written.length);
    separator = text.charAt(0);
  }
  return commands;
}

/** As sway runs them. An `exec` has one argument, which is the text for the shell. */
export function splitForSway(list: string): SwayCommand[] {
  return splitSwayCommands(list).map((each) => {
    if ("mistake" in each) throw new UserError(each.mistake);
    return isExec(each) ? { ...each, args: [swayShellText(each.rest)] } : each;
  });
}

/** The commands of a binding or a rule. */
export function splitCommands(list: string, isI3: boolean): SwayCommand[] {
  if (isI3) return splitI3Commands(i3String(list));
  // A lone quote, as in a comment for the shell, lasts to the end of the line.
  const text = unescapedBySway(list);
  const [first, rest] = firstAndRest(text);
  const isLoose = first === "exec" && splitSwayCommands(text).some((each) => "mistake" in each);
  return isLoose
    ? [{ criteria: null, isChained: false, name: first, args: [swayShellText(rest)], rest }]
    : splitForSway(text);
}

/** The name in the head of a mode, or in the command that enters it. */
export function modeName(rest: string): string {
  return withoutMarkup(unquoted(rest.replace(/^--pango_markup\s+/, "").trim()));
}

export function meaningOf(command: SwayCommand): Translated[] | Advice | null {
  const { name, args, rest } = command;
  // The text for the shell is known by now, in either rival's way.
  if (isExec(command)) return translate(SWAY_COMMANDS, [name, ...args]);
  return translateSwayCommand(name === "mode" ? { ...command, args: [modeName(rest)] } : command);
}

/** The workspace that an action names, as sway does. */
export function workspaceIn({ name, args: [first = ""] }: Translated): string | null {
  const isRelative = [...RELATIVE_TAGS, "current"].includes(first);
  return ["view_tag", "move_to_tag", "tag"].includes(name) && !isRelative ? first : null;
}

export interface Deed {
  does: Command[];
  spelled: string[][];
}

function addAction(deed: Deed, node: Translated, { workspaces }: Context, { uses }: Line): void {
  const workspace = workspaceIn(node);
  const args = workspace === null ? node.args : [String(workspaces.tagOf(workspace))];
  const command = commandOf({ ...node, args });
  const last = deed.does.at(-1);
  const isFollowing = workspace !== null && command.action === "view_tag" &&
    last?.action === "move_to_tag" && last.args[0] === command.args[0];
  if (isFollowing) return void (last.action = "follow_to_tag");
  deed.does.push(command);
  deed.spelled.push(
    workspace !== null ? [workspaces.spell(workspace, uses)] : kdlArguments(command)
      .map((word, at) => word.startsWith('"') ? uses.spell(String(command.args[at]), word) : word),
  );
}

/** Why the criteria can never match, if that is so. */
function adviceOnCriteria({ criteria }: SwayCommand): Advice | undefined {
  return splitCriteria(criteria ?? "").map(([name, value]) =>
    translate(SWAY_CRITERIA, value === null ? [name] : [name, value])
  )
    .find((each): each is Advice => each !== null && each !== AS_IT_IS && !Array.isArray(each));
}

/** Criteria are looked up when the key is pressed. */
function addForSocket(deed: Deed, command: SwayCommand): void {
  const { criteria, isChained, name, rest } = command;
  const written = `${name} ${rest}`.trim();
  const joins = criteria !== null && isChained &&
    deed.does.at(-1)?.action === "sway_command";
  const start = joins ? `${deed.does.pop()!.args[0]}, ` : criteria === null ? "" : `[${criteria}] `;
  deed.does.push(commandOf({ blocks: [], name: "sway_command", args: [start + written] }));
  deed.spelled[deed.does.length - 1] = [quote(start + written)];
}

/** Carries over what it can, and notes the rest. Throws if that is nothing. */
export function deedOf(list: string, context: Context, line: Line): Deed {
  const deed: Deed = { does: [], spelled: [] };
  const commands = splitCommands(list, context.isI3);
  const losses: string[] = [];
  for (const [index, command] of commands.entries()) {
    const meaning = adviceOnCriteria(command) ?? meaningOf(command);
    const label = commands.length > 1
      ? `its part \`${`${command.name} ${command.rest}`.trim()}\`: `
      : "";
    if (command.name === "nop") {
      // Scripts hear of it as a binding event.
      addForSocket(deed, command);
    } else if (Array.isArray(meaning)) {
      const isAimed = command.criteria !== null && !isExec(command) && command.name !== "mode";
      // On the socket, a workspace's number never leads back to the last one.
      const staysPut = command.name === "workspace" &&
        command.args[0] === "--no-auto-back-and-forth";
      if (isAimed || staysPut) addForSocket(deed, command);
      else for (const node of meaning) addAction(deed, node, context, line);
    } else if (meaning) losses.push(label + meaning.advice);
    else {
      const isCut = commands.slice(0, index).some(isExec);
      losses.push(label + (isCut ? cutCommandAdvice(context) : "cress has no such command"));
      // The rivals stop here too, and what follows may count on this command.
      break;
    }
  }
  if (deed.does.length === 0) throw new UserError(losses.join("; ") || "it has no command");
  if (losses.length > 0) context.draft.leave(line.origin, losses.join("; "));
  return deed;
}

export function cutCommandAdvice({ isI3 }: Context): string {
  return `${isI3 ? "i3" : "sway"} ends a command at , or ; and so never gave this to the shell`;
}
