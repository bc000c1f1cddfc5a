import { WlShmFormat, type WlSurface } from "../protocol/generated/wayland.ts";
import type { Size } from "../wm/layouts/geometry.ts";
import { requireCairo } from "./drawing/cairo.ts";
import { paintShapes } from "./drawing/paint.ts";
import type { Shape } from "./drawing/shapes.ts";
import {
  LayerSurface,
  type Position,
  type Role,
  sharpLength,
  type SurfaceHost,
} from "./layer_surface.ts";
import { Swapchain } from "./swapchain.ts";

/** What a widget wants on screen. */
export interface Content {
  position: Position;
  draw(size: Size): Shape[];
}

/** Shows a widget's shapes, and paints them only when they differ from the last. */
export class Panel {
  #layer: LayerSurface | null = null;
  #buffers: Swapchain;
  #painted = "";

  constructor(private host: SurfaceHost, private role: Role) {
    this.#buffers = new Swapchain(host, WlShmFormat.argb8888);
  }

  get surface(): WlSurface | undefined {
    return this.#layer?.surface;
  }

  /** Null takes it off the screen, and frees all that it held. */
  show(content: Content | null): void {
    if (!content) return this.#clear();
    const { width, height } = content.position;
    const { scale } = this.host;
    const position = {
      ...content.position,
      width: sharpLength(width, scale),
      height: sharpLength(height, scale),
    };
    // What river has refused, it would refuse again in the same place.
    if (this.#layer?.isClosed && !this.#layer.isAt(position)) this.#clear();
    requireCairo();
    const layer = this.#layer ??= new LayerSurface(this.host, this.role);
    layer.place(position);
    if (layer.size) this.#paint(layer, content.draw(layer.size));
    layer.commit();
  }

  #paint(layer: LayerSurface, shapes: Shape[]): void {
    const { scale } = this.host;
    const picture = JSON.stringify([layer.size, scale, shapes]);
    if (picture === this.#painted) return;
    const buffer = this.#buffers.take(layer.pixelSize);
    if (!buffer) return;
    buffer.memory.bytes.fill(0);
    paintShapes(buffer.memory.address, buffer.size, shapes, scale);
    layer.attach(buffer);
    this.#painted = picture;
  }

  #clear(): void {
    this.#layer?.destroy();
    this.#buffers.clear();
    this.#layer = null;
    this.#painted = "";
  }
}
