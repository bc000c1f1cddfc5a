import type { WlBuffer, WlShm, WlShmPool } from "../../protocol/generated/wayland.ts";
import { SharedMemory } from "../../system/native/shared_memory.ts";
import type { Size } from "../../wm/layouts/geometry.ts";
import type { PixelFormat } from "./pixel_formats.ts";

/** More than a screen of 2560×1600 takes. */
const LARGE_BYTES = 16 << 20;

/** Memory that river copies a window into. It takes one frame at a time, of any size that fits. */
export class CaptureBuffer {
  readonly memory: SharedMemory;
  #pool: WlShmPool;

  constructor(shm: WlShm, bytes: number) {
    // Room for larger windows costs nothing until one is copied into it.
    this.memory = SharedMemory.create(2 ** Math.ceil(Math.log2(bytes)));
    this.#pool = shm.createPool(this.memory.fd, this.memory.size);
  }

  /** The caller destroys it. */
  bufferOf({ width, height }: Size, format: PixelFormat): WlBuffer {
    return this.#pool.createBuffer(0, width, height, format.strideOf(width), format.code);
  }

  destroy(): void {
    this.#pool.destroy();
    this.memory.close();
  }
}

/** River fills a used capture buffer in a twentieth of the time, since it has mapped its pages. */
export class CaptureBuffers {
  #spares: CaptureBuffer[] = [];

  constructor(private shm: WlShm) {}

  /** A new capture buffer takes no memory while it waits for a change. */
  take({ width, height }: Size, mayBeUsed: boolean, pixelBytes: number = 4): CaptureBuffer {
    // Smaller pixels are widened in place.
    const bytes = width * height * Math.max(4, pixelBytes);
    const index = mayBeUsed ? this.#spares.findIndex(({ memory }) => memory.size >= bytes) : -1;
    return index < 0 ? new CaptureBuffer(this.shm, bytes) : this.#spares.splice(index, 1)[0]!;
  }

  /** The largest are kept, as they fit the most. */
  giveBack(target: CaptureBuffer): void {
    const spares = this.#spares;
    spares.push(target);
    spares.sort((a, b) => b.memory.size - a.memory.size);
    for (const each of spares.splice(spares[0]!.memory.size > LARGE_BYTES ? 1 : 2)) each.destroy();
  }

  close(): void {
    for (const each of this.#spares.splice(0)) each.destroy();
  }
}
