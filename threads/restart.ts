import * as v from "valibot";
import { dieAfter, setSurvivesExec } from "../system/native/descriptors.ts";
import { log } from "../system/text/log.ts";
import { replaceProcess } from "../system/programs/process.ts";
import { which } from "../system/programs/programs.ts";
import { giveUpAfter, withFailureNow } from "./failures.ts";

const VARIABLE = "CRESS_HANDOVER";

const HANDOVER = v.object({
  /** Seconds since boot. */
  failures: v.array(v.number()),
  clients: v.array(v.object({ fd: v.number(), socket: v.string(), state: v.unknown() })),
});

/** What one cress tells the next across `exec`. Releases on both sides of an upgrade read it. */
export type Handover = v.InferOutput<typeof HANDOVER>;

export function takeHandover(): Handover {
  const text = Deno.env.get(VARIABLE);
  if (!text) return { failures: [], clients: [] };
  Deno.env.delete(VARIABLE);
  try {
    const { failures, clients } = v.parse(HANDOVER, JSON.parse(text));
    return { failures, clients: clients.filter(({ fd }) => setSurvivesExec(fd, false)) };
  } catch {
    return { failures: [], clients: [] };
  }
}

export function commandLine(): string[] {
  return Deno.readTextFileSync("/proc/self/cmdline").split("\0").slice(0, -1);
}

const DELETED = / \(deleted\)$/;

/** What the command that started cress would run now, which an upgrade may have replaced. */
export function currentExecutable(): string {
  const [name = ""] = commandLine();
  return (name.includes("/") ? name : which(name)) ??
    Deno.readLinkSync("/proc/self/exe").replace(DELETED, "");
}

/** Runs `path` in place of this process, with the same arguments. Returns only by throwing. */
export function restartAs(path: string, handover: Handover): never {
  dieAfter(0);
  for (const { fd } of handover.clients) setSurvivesExec(fd, true);
  const environment = { ...Deno.env.toObject(), [VARIABLE]: JSON.stringify(handover) };
  return replaceProcess(path, commandLine(), environment);
}

/** Counts a failure, and starts anew or gives up. */
export function restartAfterFailure(why: string, { failures, clients }: Handover): void {
  log("error", `${why}; starting anew`);
  const handover = { failures: withFailureNow(failures), clients };
  giveUpAfter(handover.failures);
  // The running file serves if it was only moved. The runtime opens it again by its name, and from
  // a deleted one it would exit with status 1.
  const running = Deno.readLinkSync("/proc/self/exe");
  for (const path of [currentExecutable(), ...DELETED.test(running) ? [] : [running]]) {
    try {
      restartAs(path, handover);
    } catch (error) {
      log("error", (error as Error).message);
    }
  }
  // Whatever started cress takes a signal, unlike status 1, as a reason to try again.
  Deno.kill(Deno.pid, "SIGKILL");
}
