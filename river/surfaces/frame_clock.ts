import type { BlockingLoop } from "../../system/loops/loop.ts";
import { centerOf } from "../../wm/layouts/geometry.ts";
import type { Output } from "../../wm/state/workspace.ts";
import type { Patches } from "./patches.ts";

/** An output that is switched off draws no frames, and an animation must still end. */
const LONGEST_WAIT_MS = 50;

/** Calls back when an output wants its next frame, which river tells only to a surface on it. */
export class FrameClock {
  #cancel: (() => void) | null = null;

  constructor(private patches: Patches, private loop: BlockingLoop, private onFrame: () => void) {}

  /** Only for a render sequence. With no output, nothing stays that could wake this thread. */
  watch(outputs: ReadonlySet<Output>): void {
    if (outputs.size === 0 && !this.#cancel) return;
    this.#cancel?.();
    const looks = [...outputs].map(({ usable }) => ({
      box: { ...centerOf(usable), width: 1, height: 1 },
      color: 0,
    }));
    this.patches.show(looks, true);
    const cancelTimer = outputs.size > 0 && this.loop.after(LONGEST_WAIT_MS, this.onFrame);
    const callbacks = this.patches.shown.map((surface) => {
      const callback = surface.frame().listen({ done: this.onFrame });
      surface.commit();
      return callback;
    });
    this.#cancel = cancelTimer
      ? () => {
        cancelTimer();
        for (const each of callbacks) each.forget();
      }
      : null;
  }
}
