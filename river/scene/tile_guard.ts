import type { Size } from "../../wm/layouts/geometry.ts";

/** A terminal that rounds to its cells falls short of its tile by less than this. */
const CELL = 64;
/** A program that strays this often in a row is left as it is, and starts no loop. */
const MAX_CORRECTIONS = 5;
/** A program that has kept its size for this long is not fighting. */
const CALM_MS = 500;

function fills(size: Size, box: Size): boolean {
  const [spareWidth, spareHeight] = [box.width - size.width, box.height - size.height];
  return spareWidth >= 0 && spareWidth < CELL && spareHeight >= 0 && spareHeight < CELL;
}

/**
 * Notices a program that took its tile and then chose another size unasked, as GTK 3's file chooser
 * and X11's mpv do. One that never takes its tile has given its answer, and is asked only once more.
 */
export class TileGuard {
  /** The window is due to get its tile again. */
  hasStrayed = false;
  #hasObeyed = false;
  #isFirstSize = true;
  #corrections = 0;
  #strayedAt = -Infinity;

  /** Call when the window has been asked for another size. */
  reset(): void {
    this.hasStrayed = this.#hasObeyed = false;
  }

  /** Call with each new size of the window. */
  observe(size: Size, box: Size, now: number): void {
    this.hasStrayed = false;
    // Firefox may open at a size of its own, whatever it is asked.
    const isOpening = this.#isFirstSize;
    this.#isFirstSize = false;
    if (fills(size, box)) this.#hasObeyed = true;
    else if (this.#hasObeyed || isOpening) {
      if (now - this.#strayedAt > CALM_MS) this.#corrections = 0;
      this.#strayedAt = now;
      this.hasStrayed = this.#corrections++ < MAX_CORRECTIONS;
    }
  }
}
