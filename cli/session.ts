import { SESSION_COMMANDS } from "../services/control/protocol.ts";
import { listSessions, removeSession } from "../storage/sessions.ts";
import { formatTime } from "../system/local_time.ts";
import { choice } from "../wm/language/values.ts";
import { RESTORE_MS } from "../wm/model/session.ts";
import { ask } from "./client.ts";
import { type Invocation, UsageError } from "./invocation.ts";
import { counted, print, printJson } from "./print.ts";
import { printTable } from "./table.ts";

function localTime(iso: string | null): string {
  return iso === null ? "-" : formatTime("%Y-%m-%d %H:%M", Date.parse(iso));
}

function list(asJson: boolean): void {
  const sessions = listSessions();
  if (asJson) return printJson(sessions);
  printTable([
    ["NAME", "SAVED", "WINDOWS"],
    ...sessions.map((each) => [each.name, localTime(each.saved), each.error ?? `${each.windows}`]),
  ]);
}

/** Listing and removing need no running cress. */
export async function run({ flags, usage, words: [word, ...names] }: Invocation): Promise<number> {
  const command = word && choice(SESSION_COMMANDS).parse(word, () => {});
  if (!command || names.length !== (command === "list" ? 0 : 1)) {
    throw new UsageError(`usage: ${usage}`);
  }
  const name = names[0]!;
  if (command === "list") list(flags.json === true);
  else if (command === "remove") removeSession(name);
  else {
    const { windows, placed, waiting } = await ask<Record<string, number>>(
      { request: "session", command, name },
    );
    if (flags.json) printJson({ windows, placed, waiting });
    else if (command === "save") print(`Saved the places of ${counted(windows!, "window")}.\n`);
    else {
      const rest = waiting ? `; ${waiting} more may open within ${RESTORE_MS / 1000} s` : "";
      print(`Placed ${counted(placed!, "window")}${rest}.\n`);
    }
  }
  return 0;
}
