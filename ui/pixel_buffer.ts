import type { WlBuffer, WlShm, WlShmFormat } from "../protocol/generated/wayland.ts";
import { SharedMemory } from "../system/native/shared_memory.ts";
import type { Size } from "../wm/layouts/geometry.ts";

/** Pixels that the compositor can show: 32 bits each, alpha first and premultiplied. */
export class PixelBuffer {
  readonly proxy: WlBuffer;
  /** The compositor may read it, so it must not be drawn on. */
  isBusy = false;
  #memory: SharedMemory | null;

  constructor(
    shm: WlShm,
    readonly size: Size,
    readonly format: WlShmFormat,
    onRelease?: () => void,
  ) {
    const { width, height } = size;
    const memory = this.#memory = SharedMemory.create(width * height * 4);
    memory.populate();
    const pool = shm.createPool(memory.fd, memory.size);
    this.proxy = pool.createBuffer(0, width, height, width * 4, format).listen({
      release: () => {
        this.isBusy = false;
        onRelease?.();
      },
    });
    pool.destroy();
  }

  get memory(): SharedMemory {
    return this.#memory!;
  }

  /** For pixels that are drawn once: the compositor has its own mapping. */
  unmap(): void {
    this.#memory?.close();
    this.#memory = null;
  }

  destroy(): void {
    this.unmap();
    this.proxy.destroy();
  }
}
