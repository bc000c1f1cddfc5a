import type { Bitmap } from "../drawing/cairo.ts";

export const MOST_KEPT_BYTES = 8e6;

/** The most pixels that a picture may have, so that all fit. Small pictures lose none. */
function pixelLimit(counts: number[]): number {
  let room = MOST_KEPT_BYTES / 4;
  for (const [index, count] of counts.toSorted((a, b) => a - b).entries()) {
    const share = room / (counts.length - index);
    if (count > share) return share;
    room -= count;
  }
  return Infinity;
}

function pixelsOf({ size }: Bitmap): number {
  return size.width * size.height;
}

/** Each window's last picture. It is shown until river has a new one, which takes 25 ms a window. */
export class KeptPictures {
  #bitmaps = new Map<string, Bitmap>();
  #allowed = new Set<string>();

  get(id: string): Bitmap | null {
    return this.#bitmaps.get(id) ?? null;
  }

  /** Drops and refuses the pictures of all other windows. Returns whether it has dropped any. */
  allowOnly(ids: string[]): boolean {
    this.#allowed = new Set(ids);
    const others = [...this.#bitmaps.keys()].filter((id) => !this.#allowed.has(id));
    for (const id of others) this.#drop(id);
    return others.length > 0;
  }

  /** Takes the bitmaps over. Any bitmap that `get` gave before may be closed. */
  keep(pictures: [id: string, bitmap: Bitmap][]): void {
    if (pictures.length === 0) return;
    for (const [id, bitmap] of pictures) {
      this.#drop(id);
      if (this.#allowed.has(id)) this.#bitmaps.set(id, bitmap);
      else bitmap.close();
    }
    const limit = pixelLimit([...this.#bitmaps.values()].map(pixelsOf));
    for (const [id, bitmap] of this.#bitmaps) {
      if (pixelsOf(bitmap) <= limit) continue;
      const scale = Math.sqrt(limit / pixelsOf(bitmap));
      const [width, height] = [bitmap.size.width, bitmap.size.height]
        .map((length) => Math.max(1, Math.floor(length * scale)));
      this.#bitmaps.set(id, bitmap.resized({ width: width!, height: height! }));
      bitmap.close();
    }
  }

  #drop(id: string): void {
    this.#bitmaps.get(id)?.close();
    this.#bitmaps.delete(id);
  }
}
