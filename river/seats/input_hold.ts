import type { BlockingLoop } from "../../system/loops/loop.ts";

/** Some releases of river hang up on a sequence of 3 s. */
const PATIENCE_MS = 2000;

/**
 * Keeps a manage sequence open until the UI has answered, since river holds all input back
 * meanwhile. This thread goes on serving the others.
 */
export class InputHold {
  #cancelTimer: (() => void) | null = null;
  #sequence: (() => void) | null = null;
  /** The id of an overview for which the UI was too late. The UI is not waited for until it answers. */
  #overdue = 0;

  constructor(private loop: BlockingLoop) {}

  begin(overview: number): void {
    if (overview === this.#overdue) return;
    this.#cancelTimer ??= this.loop.after(PATIENCE_MS, () => {
      this.end();
      this.#overdue = overview;
    });
  }

  /** Runs a sequence at once, or when the hold ends. */
  admit(sequence: () => void): void {
    if (this.#cancelTimer) this.#sequence = sequence;
    else sequence();
  }

  end(): void {
    const sequence = this.#sequence;
    this.#cancelTimer?.();
    this.#cancelTimer = this.#sequence = null;
    this.#overdue = 0;
    sequence?.();
  }
}
