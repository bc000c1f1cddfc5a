import type { BlockingLoop } from "../../system/loops/loop.ts";
import { logFault } from "../../system/text/log.ts";
import { explain } from "../../system/text/suggest.ts";
import type { Job, Outcome } from "../../threads/messages.ts";
import type { Connection } from "../../wayland/connection.ts";
import type { Aim, Command } from "../../wm/actions/action.ts";
import { targetOf } from "../../wm/actions/aim.ts";
import { asOneStep } from "../../wm/actions/undo.ts";
import { focusOutput } from "../../wm/focus/focus.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { clamp } from "../../wm/layouts/geometry.ts";
import { RESTORE_MS, restoreSession } from "../../wm/opening/session.ts";
import { explainWindow } from "../../wm/snapshot/why.ts";
import type { Restoring } from "../../wm/state/waiting.ts";
import type { Manager } from "../manager.ts";

/** Runs the services' jobs in river's sequences, and reports each once river has its result. */
export class Jobs {
  #awaitingFrame: (() => void)[] = [];
  #expiring: Restoring | null = null;

  constructor(
    private manager: Manager,
    private connection: Connection,
    private loop: BlockingLoop,
  ) {}

  run(job: Job, report: (outcome: Outcome) => void): void {
    this.manager.deferAndWake(() => {
      const outcome = this.#attempt(job);
      this.#awaitingFrame.push(() => report(outcome));
    });
  }

  frameDone(): void {
    this.#scheduleExpiry();
    if (this.#awaitingFrame.length === 0) return;
    const reports = this.#awaitingFrame.splice(0);
    this.connection.afterRoundtrip(() => reports.forEach((report) => report()));
  }

  /** A job may have begun to restore a session, and so may an earlier cress. */
  #scheduleExpiry(): void {
    const { manager, manager: { desktop, desktop: { restoring } } } = this;
    if (!restoring || restoring === this.#expiring) return;
    this.#expiring = restoring;
    const expire = (): void => {
      if (desktop.restoring === restoring) desktop.restoring = null;
    };
    const leftMs = clamp(restoring.until - performance.now(), 0, RESTORE_MS);
    this.loop.after(leftMs, () => manager.deferAndWake(expire));
  }

  #act(command: Command, aim: Aim): void {
    const target = targetOf(this.manager.desktop, aim);
    if (aim.isClick && target.output) focusOutput(target.desktop, target.seat, target.output);
    this.manager.runOn(target, command);
  }

  #attempt(job: Job): Outcome {
    const { manager, manager: { desktop } } = this;
    try {
      manager.settleNow();
      if (job.kind === "action") this.#act(job.command, job.aim);
      if (job.kind === "refocus") { for (const seat of desktop.seats) seat.doubtsKeyboard = true; }
      if (job.kind === "why") {
        return { placed: 0, why: explainWindow(desktop, targetOf(desktop, job.aim).window) };
      }
      if (job.kind !== "restore") return { placed: 0 };
      const restore = (): number => restoreSession(desktop, job.session, job.name);
      return {
        placed: desktop.activeSeat ? asOneStep(desktop, desktop.activeSeat, restore) : restore(),
      };
    } catch (error) {
      if (error instanceof UserError) return { error: explain(error), topic: error.topic };
      logFault("running a command", error);
      return { error: `internal fault: ${explain(error)}` };
    }
  }
}
