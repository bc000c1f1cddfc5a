import * as v from "valibot";
import { dieAfter, setSurvivesExec } from "../wayland/descriptors.ts";
import { exitProcess, replaceProcess } from "../wayland/process.ts";
import { log } from "./log.ts";
import { which } from "./programs.ts";

const VARIABLE = "CRESS_HANDOVER";
/** Within this many seconds, so many failures bring the default config, and so many the end. */
const [WINDOW_SECONDS, SAFE_MODE_AT, GIVE_UP_AT] = [60, 3, 5];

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

export function withFailureNow(failures: number[]): number[] {
  const now = Deno.osUptime();
  return [...failures.filter((each) => now - each < WINDOW_SECONDS), now];
}

export function callsForSafeMode(failures: number[]): boolean {
  return failures.length >= SAFE_MODE_AT;
}

/** Ends the process if even the default config has kept failing. */
export function giveUpAfter(failures: number[]): void {
  if (failures.length < GIVE_UP_AT) return;
  log(
    "error",
    `cress failed ${failures.length} times within a minute, also with the default config, and ` +
      "stops. Your windows stay open: start it again, and please report this with the log above.",
  );
  exitProcess(1);
}

function commandLine(): string[] {
  return Deno.readTextFileSync("/proc/self/cmdline").split("\0").slice(0, -1);
}

/** What the command that started cress would run now, which an upgrade may have replaced. */
export function currentExecutable(): string {
  const [name = ""] = commandLine();
  return (name.includes("/") ? name : which(name)) ??
    Deno.readLinkSync("/proc/self/exe").replace(/ \(deleted\)$/, "");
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
  for (const path of [currentExecutable(), "/proc/self/exe"]) {
    try {
      restartAs(path, handover);
    } catch (error) {
      log("error", (error as Error).message);
    }
  }
  exitProcess(1);
}
