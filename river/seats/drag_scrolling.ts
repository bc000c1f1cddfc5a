import type { BlockingLoop } from "../../system/loops/loop.ts";
import { scrollUnderDrag } from "../../wm/pointer/drag.ts";
import type { Seat } from "../../wm/state/seat.ts";
import type { Context } from "../context.ts";

const STEP_MS = 16;

/** Keeps the scroller moving while a tile is held still at its side. */
export class DragScrolling {
  #isDue = false;

  constructor(private context: Context, private loop: BlockingLoop, private seat: Seat) {}

  tryLater(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    this.loop.after(STEP_MS, () =>
      this.context.deferAndWake(() => {
        this.#isDue = false;
        if (scrollUnderDrag(this.context.desktop, this.seat)) this.tryLater();
      }));
  }
}
