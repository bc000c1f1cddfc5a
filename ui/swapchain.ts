import { WlShmFormat } from "../protocol/generated/wayland.ts";
import type { Size } from "../wm/layouts/geometry.ts";
import { sameSize, type SurfaceHost } from "./layer_surface.ts";
import { PixelBuffer } from "./pixel_buffer.ts";

/** One on screen and one to draw on. */
const BUFFERS = 2;

/** The buffers of one surface. */
export class Swapchain {
  #buffers: PixelBuffer[] = [];
  #isAwaited = false;

  constructor(private host: SurfaceHost, private format: WlShmFormat) {}

  /** One to draw on. If river holds them all, the host is refreshed when it lets go. */
  take(size: Size): PixelBuffer | undefined {
    for (const each of this.#buffers) {
      if (!each.isBusy && !sameSize(each.size, size)) each.destroy();
    }
    this.#buffers = this.#buffers.filter((each) => each.isBusy || sameSize(each.size, size));
    if (this.#buffers.length < BUFFERS && this.#buffers.every((each) => each.isBusy)) {
      const onRelease = (): void => void (this.#isAwaited && this.host.refresh());
      this.#buffers.push(new PixelBuffer(this.host.globals.shm, size, this.format, onRelease));
    }
    const free = this.#buffers.find((each) => !each.isBusy);
    this.#isAwaited = !free;
    return free;
  }

  clear(): void {
    for (const each of this.#buffers.splice(0)) each.destroy();
  }
}
