import { log } from "../../system/log.ts";
import { SharedMemory } from "../../system/shared_memory.ts";
import { explain } from "../../system/suggest.ts";
import { Bitmap } from "../drawing/cairo.ts";
import { Image } from "../drawing/pixbuf.ts";
import { findIcon, readIconNames } from "./icon_files.ts";
import { fitted } from "./layout.ts";

/** Those that stay loaded for the next time. */
const MOST_KEPT = 100;

async function loadIcon(path: string, length: number): Promise<Bitmap> {
  using image = await Image.load(path);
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

/** Programs' icons, loaded one after the other as they are asked for. */
export class Icons {
  #known = new Map<string, Bitmap | null | undefined>();
  #entries: Promise<Map<string, string>> | null = null;
  #queue: Promise<void> = Promise.resolve();

  constructor(private onLoad: () => void) {}

  /** Undefined while it loads, and null if there is none. `length` is in device pixels. */
  get(appId: string, length: number): Bitmap | null | undefined {
    const key = `${length} ${appId}`;
    if (this.#known.has(key)) return this.#known.get(key);
    this.#known.set(key, undefined);
    const entries = this.#entries ??= readIconNames();
    this.#queue = this.#queue.then(async () => {
      const path = findIcon(appId, await entries);
      return path ? await loadIcon(path, length) : null;
    }).catch((error) => {
      log("debug", `the icon of ${appId} cannot be read: ${explain(error)}`);
      return null;
    }).then((bitmap) => {
      this.#known.set(key, bitmap);
      this.onLoad();
    });
  }

  /** Call when none is on screen. */
  rest(): void {
    this.#entries = null;
    if (this.#known.size <= MOST_KEPT) return;
    for (const [key, bitmap] of this.#known) {
      bitmap?.close();
      if (bitmap !== undefined) this.#known.delete(key);
    }
  }
}
