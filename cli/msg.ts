import { ask, NotRunningError } from "./client.ts";
import type { Invocation } from "./invocation.ts";

export async function run({ flags, words }: Invocation): Promise<number> {
  const { window, output, seat } = flags as Record<string, string | undefined>;
  const aim = { window, output, seat };
  const [action, ...args] = words;
  // A cress that runs checks a single action itself, which spares loading the table of them.
  if (action !== undefined && !words.includes(";")) {
    try {
      await ask({ request: "action", action, args, ...aim }, 0);
      return 0;
    } catch (error) {
      if (!(error instanceof NotRunningError)) throw error;
    }
  }
  const { checkedActions, listActions } = await import("./actions.ts");
  if (action === undefined) {
    listActions();
    return 0;
  }
  // A mistake is worth its own message even where no cress runs.
  const actions = checkedActions(words);
  // The cress that runs may be an older one, which knows single actions only.
  if (actions.length === 1) await ask({ request: "action", ...actions[0]!, ...aim });
  else await ask({ request: "actions", actions, ...aim });
  return 0;
}
