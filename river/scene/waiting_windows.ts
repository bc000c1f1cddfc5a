import type { BlockingLoop } from "../../system/loops/loop.ts";
import type { Size } from "../../wm/layouts/geometry.ts";
import { type Lineage, needsLineage, NO_LINEAGE } from "../../wm/opening/matcher.ts";
import type { Window, X11Type } from "../../wm/state/window.ts";
import type { Context } from "../context.ts";
import type { RiverWindow } from "./window.ts";

/** After this, a window opens without its lineage. */
const PATIENCE_MS = 1000;

interface Turn {
  change(lineage: Lineage): void;
  /** Null until the services have answered. */
  lineage: Lineage | null;
}

/**
 * Keeps a new window out of the model, and so out of sight, while the services ask /proc and Xwayland
 * about it. River has its answers meanwhile. Later windows wait behind it, as they may be its dialogs.
 */
export class WaitingWindows {
  #queue: Turn[] = [];
  #untraced = new Map<number, (lineage: Lineage, x11Type: X11Type | null) => void>();
  #unaskedSizes = new WeakMap<Window, Size>();
  #hasXwayland = Deno.env.has("DISPLAY");

  constructor(
    private context: Context,
    private loop: BlockingLoop,
    /** Asks the services, and returns whether they can answer yet. Only X11 windows have a size. */
    private trace: (window: Window, x11Size?: Size) => boolean,
  ) {}

  /** Makes a change once the windows that wait have opened. Call it from a deferred change. */
  inTurn(change: Turn["change"]): void {
    if (this.#queue.length === 0) change(NO_LINEAGE);
    else this.#queue.push({ change, lineage: NO_LINEAGE });
  }

  /** Opens a window in its turn, once all that matters is known. Call it from a deferred change. */
  add(sent: RiverWindow, open: Turn["change"], isClosed: () => boolean): void {
    const { context, context: { desktop } } = this;
    const [window, turn]: [Window, Turn] = [sent.model, { change: open, lineage: null }];
    this.#queue.push(turn);
    const examine = (): void => {
      const x11Size = this.#unaskedSizes.get(window);
      const isTraced = !isClosed() && (x11Size !== undefined || needsLineage(desktop, window)) &&
        this.trace(window, x11Size);
      if (isTraced) this.#awaitTrace(window, turn);
      else turn.lineage = NO_LINEAGE;
      this.#admit();
      if (!x11Size && !window.isOpen && !isClosed()) sent.keepWaiting(desktop);
    };
    // An X11 window comes with its title. mpv's comes without, and cannot wait for a first size.
    if (!this.#hasXwayland || window.parent || window.title === "") return examine();
    // Only an X11 window tells its size unasked, right after this sequence. A proposal would
    // overwrite that size, which the window needs if it turns out to float.
    sent.hide();
    context.deferAndWake(examine);
  }

  /** River has told the size of a window that is not open yet. */
  noteSize(window: Window, size: Size): void {
    this.#unaskedSizes.set(window, size);
  }

  traced(id: number, lineage: Lineage, x11Type: X11Type | null): void {
    this.#untraced.get(id)?.(lineage, x11Type);
    if (this.#untraced.delete(id)) this.context.deferAndWake(() => this.#admit());
  }

  #awaitTrace(window: Window, turn: Turn): void {
    const cancel = this.loop.after(PATIENCE_MS, () => this.traced(window.id, NO_LINEAGE, null));
    this.#untraced.set(window.id, (lineage, x11Type) => {
      cancel();
      turn.lineage = lineage;
      window.x11Type = x11Type;
    });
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
