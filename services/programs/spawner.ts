import { applyEnv } from "../../config/env.ts";
import type { Config } from "../../config/schema.ts";
import { reasonOf } from "../../system/files/files.ts";
import { ancestryOf, likelyClientsOf } from "../../system/programs/ancestors.ts";
import { inheritedChildren, reapChild, spawnShell } from "../../system/programs/process.ts";
import {
  chooseProgram,
  STOCK_PROGRAMS,
  type StockProgram,
  whatToInstall,
} from "../../system/programs/stock_programs.ts";
import { log } from "../../system/text/log.ts";
import { explain } from "../../system/text/suggest.ts";
import { quote } from "../../wm/language/values.ts";
import { LAUNCH_MS } from "../../wm/opening/launches.ts";
import type { Lineage } from "../../wm/opening/matcher.ts";
import type { Snapshot } from "../../wm/snapshot/snapshot.ts";
import { restoreOpenFileLimit } from "./open_file_limit.ts";
import { takeScreenshot } from "./screenshots.ts";
import { programCheck, SHELL_FAILURES } from "./shell_failures.ts";

/** Starts programs, and collects them when they end. */
export class Spawner {
  environment: Record<string, string> = {};
  /** The desktop as last told, for screenshots of what has the focus. */
  snapshot: Snapshot | null = null;
  /** What programs get on top of cress's own environment, and before the config's `env`. */
  readonly desktopVariables: Record<string, string> = {};
  #running = new Map<number, (code: number | null) => void>();
  /** The launches of the model, by the id of the process and session that each began. */
  #launches = new Map<number, { id: number; at: number }>();
  /** The sessions of running commands that nobody has just asked for. */
  #automatic = new Set<number>();

  constructor(
    private onFailure: (message: string) => void,
    private onNews: (message: string) => void,
  ) {
    restoreOpenFileLimit();
    Deno.addSignalListener("SIGCHLD", () => this.#reap());
    // Those of an earlier cress, or of `foot & exec cress`, may have ended already.
    for (const pid of inheritedChildren()) this.#running.set(pid, () => {});
    this.#reap();
  }

  configure({ cursor_theme, env }: Config, swaySocket: string | null): void {
    const base = { ...Deno.env.toObject(), ...this.desktopVariables };
    if (swaySocket) base.SWAYSOCK = swaySocket;
    if (cursor_theme) {
      base.XCURSOR_THEME = cursor_theme.name;
      base.XCURSOR_SIZE = String(cursor_theme.size);
    }
    this.environment = applyEnv(base, env);
  }

  /** As `spawn`, for a command that may name a stock program. */
  spawnChosen(written: string): number | null {
    const stock = STOCK_PROGRAMS.get(written.trim());
    if (!stock) return this.spawn(written);
    const command = chooseProgram(stock, this.environment);
    if (command === null) this.onFailure(whatToInstall(stock));
    else if (stock.pictures) this.#takeScreenshot(command, stock);
    else return this.spawn(command);
    return null;
  }

  async #takeScreenshot(command: string, { pictures }: StockProgram): Promise<void> {
    try {
      const path = await takeScreenshot(
        command,
        pictures,
        this.snapshot,
        (it) => this.succeeds(it, this.environment),
      );
      if (path) this.onNews(`Saved ${path}`);
    } catch (error) {
      this.onFailure(`cannot save a screenshot: ${reasonOf(error)}`);
    }
  }

  /** Returns the process id, or null if not even the shell started. */
  spawn(command: string, stdout?: number, stdin?: number, kept?: number[]): number | null {
    log("debug", `running ${command}`);
    try {
      const pid = spawnShell(command, this.environment, stdout, stdin, kept);
      this.#running.set(pid, (code) => this.#explainExit(command, code));
      this.#automatic.add(pid);
      return pid;
    } catch (error) {
      this.#fail(command, explain(error));
      return null;
    }
  }

  /** Starts a program that the user asked for, whose windows `lineageOf` then knows. */
  launch(command: string, id: number): void {
    const at = performance.now();
    for (const [pid, old] of this.#launches) {
      if (at - old.at > LAUNCH_MS) this.#launches.delete(pid);
    }
    const pid = this.spawnChosen(command);
    if (pid === null) return;
    this.#automatic.delete(pid);
    this.#launches.set(pid, { id, at });
  }

  async lineageOf(pid: number): Promise<Lineage> {
    const processes = await ancestryOf(pid);
    const launches = processes.flatMap(({ session }) => this.#launches.get(session)?.id ?? []);
    const clients = processes[0] ? await likelyClientsOf(processes[0]) : [];
    const isAutomatic = processes.some(({ session }) => this.#automatic.has(session));
    return { processes, launches, isAutomatic, clients };
  }

  /** Ends a command that `spawn` started, with all that it started in turn. */
  stop(pid: number): void {
    if (!this.#running.has(pid)) return;
    this.#running.set(pid, () => {});
    try {
      Deno.kill(-pid, "SIGTERM");
    } catch {
      // It has just ended by itself.
    }
  }

  /** Runs a command of cress's own, by default in the environment that cress has. */
  succeeds(
    command: string,
    environment: Record<string, string> = Deno.env.toObject(),
  ): Promise<boolean> {
    const pid = spawnShell(command, environment);
    return new Promise((resolve) => this.#running.set(pid, (code) => resolve(code === 0)));
  }

  /** Libraries have children too, and fail if somebody else collects them. */
  #reap(): void {
    for (const [pid, onEnd] of this.#running) {
      const ended = reapChild(pid);
      if (!ended) continue;
      this.#running.delete(pid);
      this.#automatic.delete(pid);
      onEnd(ended.code);
    }
  }

  async #explainExit(command: string, code: number | null): Promise<void> {
    const reasons = SHELL_FAILURES.get(code ?? 0);
    if (!reasons) return;
    const check = programCheck(command);
    const isAtFault = check !== null && !await this.succeeds(check, this.environment);
    this.#fail(command, isAtFault ? reasons.ofProgram : reasons.ofOther);
  }

  #fail(command: string, reason: string): void {
    this.onFailure(`cannot run ${quote(command.slice(0, 200))}: ${reason}`);
  }
}
