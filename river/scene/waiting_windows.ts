import type { BlockingLoop } from "../../system/loops/loop.ts";
import { type Lineage, NO_LINEAGE } from "../../wm/opening/launches.ts";
import type { Window } from "../../wm/state/window.ts";
import type { Context } from "../context.ts";

/** After this, a window opens without its lineage. */
const PATIENCE_MS = 1000;

interface Turn {
  change(lineage: Lineage): void;
  /** Null until the services have answered. */
  lineage: Lineage | null;
}

/**
 * Keeps a new window out of the model, and so out of sight, while the services read /proc for it.
 * River has its answers meanwhile. Later windows wait behind it, as they may be its dialogs.
 */
export class WaitingWindows {
  #queue: Turn[] = [];
  #untraced = new Map<number, (lineage: Lineage) => void>();

  constructor(
    private context: Context,
    private loop: BlockingLoop,
    /** Asks the services, and returns whether they can answer yet. */
    private trace: (window: Window) => boolean,
  ) {}

  /** Makes a change once the windows that wait have opened. Call it from a deferred change. */
  inTurn(change: Turn["change"]): void {
    if (this.#queue.length === 0) change(NO_LINEAGE);
    else this.#queue.push({ change, lineage: NO_LINEAGE });
  }

  /** Like `inTurn`, and not before the window's lineage is known. */
  onceTraced(window: Window, change: Turn["change"]): void {
    if (!this.trace(window)) return this.inTurn(change);
    const turn: Turn = { change, lineage: null };
    const cancel = this.loop.after(PATIENCE_MS, () => this.traced(window.id, NO_LINEAGE));
    this.#queue.push(turn);
    this.#untraced.set(window.id, (lineage) => {
      cancel();
      turn.lineage = lineage;
    });
  }

  traced(id: number, lineage: Lineage): void {
    this.#untraced.get(id)?.(lineage);
    if (this.#untraced.delete(id)) this.context.deferAndWake(() => this.#admit());
  }

  #admit(): void {
    try {
      for (let lineage; (lineage = this.#queue[0]?.lineage);) this.#queue.shift()!.change(lineage);
    } finally {
      // A change that throws must not strand the rest.
      if (this.#queue[0]?.lineage) this.context.deferAndWake(() => this.#admit());
    }
  }
}
