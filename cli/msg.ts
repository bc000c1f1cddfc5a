import { seriesOf, splitWords } from "../actions/series.ts";
import { ACTIONS, parseCommand, usageOf } from "../actions/table.ts";
import { ask } from "./client.ts";
import type { Invocation } from "./invocation.ts";
import { printTable } from "./table.ts";

export async function run({ flags, words }: Invocation): Promise<number> {
  const actions = splitWords(words);
  if (actions.length === 0) {
    printTable([...ACTIONS].map(([name, { help }]) => [usageOf(name), help]));
    return 0;
  }
  // A mistake is worth its own message even where no cress runs.
  seriesOf(actions.map(({ action, args }) => parseCommand(action, args)));
  const { window, output, seat } = flags as Record<string, string | undefined>;
  const aim = { window, output, seat };
  // The cress that runs may be an older one, which knows single actions only.
  if (actions.length === 1) await ask({ request: "action", ...actions[0]!, ...aim });
  else await ask({ request: "actions", actions, ...aim });
  return 0;
}
