// Several actions as one command.
import type { Command } from "../wm/actions/action.ts";
import { UserError } from "../wm/language/user_error.ts";
import { actionName, ACTIONS, parseCommand } from "./table.ts";

const MAX_ACTIONS = 1000;
const SEPARATOR = ";";
const AFTER_THE_FRAME = ["reload_config", "restart", "exit_river"];

/** Joins checked commands into one, which takes one frame and is one step for `undo`. */
export function seriesOf(commands: Command[]): Command {
  const [first, ...rest] = commands;
  if (!first) throw new UserError("at least one action is needed");
  if (commands.length > MAX_ACTIONS) throw new UserError(`${MAX_ACTIONS} actions are the limit`);
  const rewinds = commands.find(({ action }) => action === "undo" || action === "redo");
  const arranges = commands.find(({ action }) => ACTIONS.get(action)?.arranges);
  if (rewinds && arranges) {
    throw new UserError(`${rewinds.action} cannot share a step with ${arranges.action}`);
  }
  return rest.length === 0 ? first : { ...first, followedBy: rest };
}

/** An action as another program asks for it. */
export interface Step {
  action: string;
  args?: (string | number)[];
  window?: string;
  output?: string;
}

/** Checks steps, and gives one command for the frame, then one for each that outlasts it. */
export function commandsOf(steps: Step[]): Command[] {
  const commands = steps.map(({ action, args = [], ...aim }): Command => ({
    ...parseCommand(action, args.map(String)),
    ...(aim.window ?? aim.output) !== undefined && { aim },
  }));
  const inFrame = commands.filter(({ action }) => !AFTER_THE_FRAME.includes(action));
  const later = commands.filter((each) => !inFrame.includes(each));
  const series = inFrame.length === 0 && later.length > 0 ? [] : [seriesOf(inFrame)];
  return [...series, ...later];
}

/** Splits a command line at each `;` that no action needs as an argument. */
export function splitWords(words: string[]): { action: string; args: string[] }[] {
  const [action, ...rest] = words;
  if (action === undefined) return [];
  const needed = ACTIONS.get(actionName(action))?.parameters.filter((each) => !each.optional);
  const end = rest.indexOf(SEPARATOR, needed?.length);
  if (end < 0) return [{ action, args: rest }];
  return [{ action, args: rest.slice(0, end) }, ...splitWords(rest.slice(end + 1))];
}
