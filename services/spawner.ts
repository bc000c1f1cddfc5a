import { applyEnv } from "../config/env.ts";
import type { Config } from "../config/schema.ts";
import { log } from "../system/log.ts";
import { reapChildren, spawnShell } from "../system/process.ts";
import { explain } from "../system/suggest.ts";
import { quote } from "../wm/language/values.ts";
import { restoreOpenFileLimit } from "./open_file_limit.ts";

/** What `sh` exits with when it cannot run the program. */
const SHELL_FAILURES = new Map([[126, "it is not executable"], [127, "no such program"]]);

/** Starts programs, and collects them when they end. */
export class Spawner {
  environment: Record<string, string> = {};
  #running = new Map<number, (code: number | null) => void>();

  constructor(private onFailure: (message: string) => void) {
    restoreOpenFileLimit();
    Deno.addSignalListener("SIGCHLD", () => this.#reap());
    // `foot & exec cress` in an init script leaves children that may have ended already.
    this.#reap();
  }

  configure({ cursor_theme, env }: Config, swaySocket: string | null): void {
    const base = Deno.env.toObject();
    if (swaySocket) base.SWAYSOCK = swaySocket;
    if (cursor_theme) {
      base.XCURSOR_THEME = cursor_theme.name;
      base.XCURSOR_SIZE = String(cursor_theme.size);
    }
    this.environment = applyEnv(base, env);
  }

  /** Returns the process id, or null if not even the shell started. */
  spawn(command: string, stdout?: number): number | null {
    log("debug", `running ${command}`);
    try {
      const pid = spawnShell(command, this.environment, stdout);
      this.#running.set(pid, (code) => {
        const reason = SHELL_FAILURES.get(code ?? 0);
        if (reason) this.#fail(command, reason);
      });
      return pid;
    } catch (error) {
      this.#fail(command, explain(error));
      return null;
    }
  }

  /** Ends a command that `spawn` started, with all that it started in turn. */
  stop(pid: number): void {
    try {
      if (this.#running.delete(pid)) Deno.kill(-pid, "SIGTERM");
    } catch {
      // It has just ended by itself.
    }
  }

  /** Runs a command of cress's own, in the environment that cress has. */
  succeeds(command: string): Promise<boolean> {
    const pid = spawnShell(command, Deno.env.toObject());
    return new Promise((resolve) => this.#running.set(pid, (code) => resolve(code === 0)));
  }

  #reap(): void {
    for (const { pid, code } of reapChildren()) {
      this.#running.get(pid)?.(code);
      this.#running.delete(pid);
    }
  }

  #fail(command: string, reason: string): void {
    this.onFailure(`cannot run ${quote(command.slice(0, 200))}: ${reason}`);
  }
}
