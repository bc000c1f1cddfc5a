import { SESSION_COMMANDS } from "../services/control/protocol.ts";
import type { Relaunch } from "../services/programs/relauncher.ts";
import { listSessions, removeSession } from "../storage/sessions.ts";
import { formatTime } from "../system/text/local_time.ts";
import { printable } from "../system/text/text.ts";
import { choice, quote } from "../wm/language/values.ts";
import { RESTORE_MS } from "../wm/opening/session.ts";
import { ask } from "./client.ts";
import { type Invocation, UsageError } from "./invocation.ts";
import { counted, print, printJson } from "./print.ts";
import { printTable } from "./table.ts";

function localTime(iso: string | null): string {
  return iso === null ? "-" : formatTime("%Y-%m-%d %H:%M", Date.parse(iso));
}

type Answer = Partial<Relaunch & Record<"windows" | "placed" | "waiting", number>>;

function printPrograms(heading: string, appIds: string[] = []): void {
  if (appIds.length > 0) print(`${heading}: ${printable(appIds.map(quote).join(", "))}.\n`);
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
  if (flags.launch && command !== "restore") throw new UsageError("--launch goes with restore");
  const name = names[0]!;
  if (command === "list") list(flags.json === true);
  else if (command === "remove") removeSession(name);
  else {
    const { windows, placed, waiting, launched, no_entry } = await ask<Answer>(
      { request: "session", command, name, launch: flags.launch === true || undefined },
    );
    if (flags.json) printJson({ windows, placed, waiting, launched, no_entry });
    else if (command === "save") print(`Saved the places of ${counted(windows!, "window")}.\n`);
    else {
      const rest = waiting ? `; ${waiting} more may open within ${RESTORE_MS / 1000} s` : "";
      print(`Placed ${counted(placed!, "window")}${rest}.\n`);
      printPrograms("Starting", launched);
      printPrograms("Not started, for want of a desktop entry", no_entry);
    }
  }
  return 0;
}
