import { SharedMemory } from "../../system/native/shared_memory.ts";
import { log } from "../../system/text/log.ts";
import { explain } from "../../system/text/suggest.ts";
import { Bitmap } from "../drawing/cairo.ts";
import { Image } from "../drawing/pixbuf.ts";
import { IconFiles } from "./icon_files.ts";
import { fitted } from "./layout.ts";

/** Those that stay loaded for the next time. One beside a title takes a kilobyte or a few. */
const MOST_KEPT = 100;

async function loadIcon(path: string, length: number): Promise<Bitmap> {
  using image = await Image.load(path, length);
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

async function firstReadable(paths: Iterable<string>, length: number): Promise<Bitmap | null> {
  for (const path of paths) {
    try {
      return await loadIcon(path, length);
    } catch (error) {
      log("debug", `the icon ${path} cannot be read: ${explain(error)}`);
    }
  }
  return null;
}

/** Programs' icons, loaded one after the other as they are asked for, each for its very size. */
export class Icons {
  /** By length and app id. */
  #known = new Map<string, Bitmap | null | undefined>();
  #queue: { key: string; appId: string; length: number }[] = [];

  constructor(private onLoad: () => void) {}

  /** Undefined while it loads, and null if there is none. `length` is in device pixels. */
  get(appId: string, length: number): Bitmap | null | undefined {
    const key = `${length} ${appId}`;
    if (!this.#known.has(key)) {
      this.#known.set(key, undefined);
      if (this.#queue.push({ key, appId, length }) === 1) void this.#loadAll();
    }
    return this.#known.get(key);
  }

  /** Call when none is on screen. */
  rest(): void {
    if (this.#known.size <= MOST_KEPT) return;
    for (const [key, bitmap] of this.#known) {
      bitmap?.close();
      if (bitmap !== undefined) this.#known.delete(key);
    }
  }

  async #loadAll(): Promise<void> {
    const files = await IconFiles.read(Deno.env.toObject());
    for (let next; (next = this.#queue[0]); this.#queue.shift()) {
      const { key, appId, length } = next;
      this.#known.set(key, await firstReadable(files.find(appId, length), length));
      this.onLoad();
    }
  }
}
