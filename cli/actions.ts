// What `cress msg` needs the table of actions for.
import { seriesOf, splitWords } from "../actions/series.ts";
import { ACTIONS, parseCommand, usageOf } from "../actions/table.ts";
import { printTable } from "./table.ts";

export function listActions(): void {
  printTable([...ACTIONS].map(([name, { help }]) => [usageOf(name), help]));
}

/** The actions of a command line. Throws a `UserError` for the first mistake. */
export function checkedActions(words: string[]): { action: string; args: string[] }[] {
  const actions = splitWords(words);
  seriesOf(actions.map(({ action, args }) => parseCommand(action, args)));
  return actions;
}
