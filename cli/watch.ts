import type { State } from "../threads/state.ts";
import { UserError } from "../wm/language/user_error.ts";
import { choice, quote } from "../wm/language/values.ts";
import { isCalled } from "../wm/state/outputs.ts";
import { converse, NotRunningError } from "./client.ts";
import { type Invocation, UsageError } from "./invocation.ts";
import { printJson } from "./print.ts";
import { WAYBAR_LINES } from "./waybar.ts";
import { WAYBAR_MODULES } from "./waybar_modules.ts";

/** Long enough for an init script's loop to bring back a cress that was killed. */
const RECONNECT_MS = 10_000;

function waybarView({ waybar, output: flag }: Invocation["flags"]): (state: State) => unknown {
  const describe = WAYBAR_LINES[choice(WAYBAR_MODULES).parse(String(waybar), () => {})];
  const name = typeof flag === "string" ? flag : Deno.env.get("WAYBAR_OUTPUT_NAME");
  let mustExist = typeof flag === "string";
  return (state) => {
    const output = state.outputs.find((each) => name ? isCalled(each, name) : each.focused);
    if (!output && mustExist) {
      const names = state.outputs.map((each) => each.name);
      throw new UserError(`no output is called ${quote(name!)}`, name, names);
    }
    mustExist = false;
    return output ? describe(state, output) : { text: "" };
  };
}

/** Goes on through restarts and crashes, and ends when cress stays away. */
export async function run({ flags }: Invocation): Promise<number> {
  if (flags.output && !flags.waybar) throw new UsageError("--output goes with --waybar");
  const view = flags.waybar ? waybarView(flags) : (state: State): unknown => state;
  let printed: string | undefined;
  try {
    for (;;) {
      const patience = printed === undefined ? undefined : RECONNECT_MS;
      for await (const { state } of converse<{ state: State }>({ request: "watch" }, patience)) {
        const value = view(state);
        const text = JSON.stringify(value);
        if (text !== printed) printJson(value, 0);
        printed = text;
      }
    }
  } catch (error) {
    if (printed === undefined || !(error instanceof NotRunningError)) throw error;
    return 0;
  }
}
