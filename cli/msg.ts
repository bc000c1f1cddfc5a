import { ACTIONS, parseCommand, usageOf } from "../actions/table.ts";
import { ask } from "./client.ts";
import type { Invocation } from "./invocation.ts";
import { printTable } from "./table.ts";

export async function run({ flags, words: [action, ...args] }: Invocation): Promise<number> {
  if (action === undefined) {
    printTable([...ACTIONS].map(([name, { help }]) => [usageOf(name), help]));
    return 0;
  }
  // A mistake is worth its own message even where no cress runs.
  parseCommand(action, args);
  const { window, output, seat } = flags as Record<string, string | undefined>;
  await ask({ request: "action", action, args, window, output, seat });
  return 0;
}
