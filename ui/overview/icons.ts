import { log } from "../../system/text/log.ts";
import { SharedMemory } from "../../system/native/shared_memory.ts";
import { explain } from "../../system/text/suggest.ts";
import { Bitmap } from "../drawing/cairo.ts";
import { Image } from "../drawing/pixbuf.ts";
import { findIcon, readIconNames } from "./icon_files.ts";
import { fitted } from "./layout.ts";

/** Those that stay loaded for the next time. */
const MOST_KEPT = 30;
const LONGEST = 128;

async function loadIcon(path: string): Promise<Bitmap> {
  using image = await Image.load(path);
  const length = Math.min(LONGEST, Math.max(image.size.width, image.size.height));
  const size = { width: length, height: length };
  const memory = SharedMemory.create(length * length * 4);
  try {
    const { bytes, address } = memory;
    await image.drawOnto(address, size, fitted({ x: 0, y: 0, ...size }, image.size));
    for (let at = 0; at < bytes.length; at++) {
      if (at % 4 < 3) bytes[at] = Math.round(bytes[at]! * bytes[at | 3]! / 255);
    }
    return Bitmap.shrunk(address, size, { hasAlpha: true, isRedFirst: true }, size);
  } finally {
    memory.close();
  }
}

interface Icon {
  /** Undefined while it loads, and null if there is none. */
  full?: Bitmap | null;
  sizes: Map<number, Bitmap>;
}

/** Programs' icons, loaded one after the other as they are asked for. */
export class Icons {
  #known = new Map<string, Icon>();
  #names: Promise<Map<string, string>> | null = null;
  #queue: Promise<void> = Promise.resolve();

  constructor(private onLoad: () => void) {}

  /** Undefined while it loads, and null if there is none. `length` is in device pixels. */
  get(appId: string, length: number): Bitmap | null | undefined {
    const { full, sizes } = this.#known.get(appId) ?? this.#load(appId);
    if (!full) return full;
    if (!sizes.has(length)) sizes.set(length, full.resized({ width: length, height: length }));
    return sizes.get(length);
  }

  /** Call when none is on screen. */
  rest(): void {
    const isFull = this.#known.size > MOST_KEPT;
    this.#names = null;
    for (const [appId, { full, sizes }] of this.#known) {
      for (const each of sizes.values()) each.close();
      sizes.clear();
      if (!isFull || full === undefined) continue;
      full?.close();
      this.#known.delete(appId);
    }
  }

  #load(appId: string): Icon {
    const icon: Icon = { sizes: new Map() };
    const names = this.#names ??= readIconNames();
    this.#known.set(appId, icon);
    this.#queue = this.#queue.then(async () => {
      try {
        const path = findIcon(appId, await names);
        icon.full = path ? await loadIcon(path) : null;
      } catch (error) {
        icon.full = null;
        log("debug", `the icon of ${appId} cannot be read: ${explain(error)}`);
      }
      this.onLoad();
    });
    return icon;
  }
}
