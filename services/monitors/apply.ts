// Has river test the changes that are due, and applies those that pass.
import { log } from "../../system/text/log.ts";
import { quote } from "../../wm/language/values.ts";
import {
  arrangementAfter,
  type Change,
  changesAnything,
  describeChange,
  dueChanges,
  lacksMode,
  recordAfter,
  type Subject,
} from "./changes.ts";
import type { Arrangement, MonitorLink, Verdict } from "./link.ts";
import { listModes } from "./monitor.ts";
import { isOutputDaemonRunning } from "./output_daemons.ts";
import type { MonitorRecord } from "./records.ts";

export interface Attempt {
  link: MonitorLink;
  /** That of the list which `subjects` come from. */
  serial: number;
  subjects: Subject[];
  /** Resolves when river has carried out the configurations that it has had so far. */
  nextFrame(): Promise<void>;
}

function warnOfRefusal(change: Change): void {
  const { name, modes } = change.subject.monitor;
  const verb = lacksMode(change) ? "has no" : "refuses";
  const known = change.option === "mode" ? `; its modes are ${listModes(modes).join(" ")}` : "";
  log("warning", `output ${quote(name)} ${verb} ${describeChange(change)}${known}`);
}

/** A scale of 1 that kanshi has set looks like river's own, so `auto` leaves kanshi the choice. */
function withoutContestedScales(subjects: Subject[], changes: Change[]): Change[] {
  const rest = changes
    .filter(({ subject, option }) => option !== "scale" || subject.wanted.scale !== "auto");
  const [all, others] = [arrangementAfter(subjects, changes), arrangementAfter(subjects, rest)];
  const matters = [...all].some(([name, { scale }]) => scale !== others.get(name)!.scale);
  return matters && isOutputDaemonRunning() ? rest : changes;
}

async function test({ link, serial, subjects }: Attempt, changes: Change[]): Promise<Verdict> {
  const arrangement = arrangementAfter(subjects, changes);
  if (!changesAnything(subjects, arrangement)) return "succeeded";
  if ([...arrangement.values()].every(({ off }) => off)) return "failed";
  return await link.send("test", arrangement, serial);
}

/** All of the changes, or else as many as pass one after another. Null if cancelled. */
async function passingChanges(attempt: Attempt, changes: Change[]): Promise<Change[] | null> {
  const whole = await test(attempt, changes);
  if (whole !== "failed") return whole === "succeeded" ? changes : null;
  const passing: Change[] = [];
  for (const change of changes) {
    const verdict = await test(attempt, [...passing, change]);
    if (verdict === "cancelled") return null;
    if (verdict === "succeeded") passing.push(change);
  }
  return passing;
}

async function apply(attempt: Attempt, arrangement: Arrangement): Promise<Verdict> {
  const { link, serial, subjects, nextFrame } = attempt;
  if (!changesAnything(subjects, arrangement)) return "succeeded";
  // A configuration replaces one that is pending, and only one that is done changes the serial.
  const send = (): Promise<Verdict> =>
    nextFrame().then(() => link.send("apply", arrangement, serial));
  const verdict = await send();
  // Some drivers fail a first try. River also says "failed" of a configuration that another
  // program's has replaced, and then cancels the second try.
  return verdict === "failed" ? await send() : verdict;
}

/** Returns the new records, or null if a monitor has changed meanwhile and nothing was done. */
export async function applyDueChanges(attempt: Attempt): Promise<MonitorRecord[] | null> {
  const { subjects } = attempt;
  const due = withoutContestedScales(subjects, dueChanges(subjects));
  const passing = await passingChanges(attempt, due.filter((each) => !lacksMode(each)));
  if (!passing) return null;
  const verdict = await apply(attempt, arrangementAfter(subjects, passing));
  if (verdict === "cancelled") return null;
  const made = verdict === "succeeded" ? passing : [];
  due.filter((each) => !made.includes(each)).forEach(warnOfRefusal);
  const states = arrangementAfter(subjects, made);
  return subjects.map((each) => recordAfter(each, made, states.get(each.monitor.name)!));
}
