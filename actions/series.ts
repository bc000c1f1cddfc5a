// Several actions as one command.
import type { Command } from "../wm/actions/action.ts";
import { UserError } from "../wm/language/user_error.ts";
import { actionName, ACTIONS } from "./table.ts";

const MAX_ACTIONS = 1000;
const SEPARATOR = ";";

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

/** Splits a command line at each `;` that no action needs as an argument. */
export function splitWords(words: string[]): { action: string; args: string[] }[] {
  const [action, ...rest] = words;
  if (action === undefined) return [];
  const needed = ACTIONS.get(actionName(action))?.parameters.filter((each) => !each.optional);
  const end = rest.indexOf(SEPARATOR, needed?.length);
  if (end < 0) return [{ action, args: rest }];
  return [{ action, args: rest.slice(0, end) }, ...splitWords(rest.slice(end + 1))];
}
