import { WlShmFormat, type WlSurface } from "../protocol/generated/wayland.ts";
import { overlaps, type Rect } from "../wm/layouts/geometry.ts";
import { requireCairo } from "./drawing/cairo.ts";
import { paintShapes } from "./drawing/paint.ts";
import type { Shape } from "./drawing/shapes.ts";
import { LayerSurface, type Position, type Role, type SurfaceHost } from "./layer_surface.ts";
import type { PixelBuffer } from "./pixel_buffer.ts";
import { Swapchain } from "./swapchain.ts";

/** Shapes that stay within a box. */
export interface Piece {
  box: Rect;
  shapes: Shape[];
}

/** The boxes of pieces, by all that they show. */
type Contents = Map<string, Rect>;

function changes(before: Contents, now: Contents): Rect[] {
  const missing = (own: Contents, other: Contents): Rect[] =>
    [...own].filter(([key]) => !other.has(key)).map(([, box]) => box);
  return [...missing(before, now), ...missing(now, before)];
}

/** A panel that is too large to paint anew for each change: it paints the pieces that differ. */
export class Sheet {
  #layer: LayerSurface;
  #buffers: Swapchain;
  #held = new WeakMap<PixelBuffer, Contents>();
  #shown: Contents = new Map();

  constructor(private host: SurfaceHost, role: Role, isOpaque: boolean) {
    requireCairo();
    this.#layer = new LayerSurface(host, role);
    this.#buffers = new Swapchain(host, isOpaque ? WlShmFormat.xrgb8888 : WlShmFormat.argb8888);
  }

  get surface(): WlSurface {
    return this.#layer.surface;
  }

  /** `draw` is not called before the output's scale is known. */
  show(position: Position, draw: () => Piece[]): void {
    this.#layer.place(position);
    if (this.#layer.size) this.#paint(draw());
    this.#layer.commit();
  }

  destroy(): void {
    this.#layer.destroy();
    this.#buffers.clear();
  }

  #paint(pieces: Piece[]): void {
    const [{ scale }, size] = [this.host, this.#layer.size!];
    const now: Contents = new Map(pieces.map((each) => [JSON.stringify(each), each.box]));
    const whole = { x: 0, y: 0, ...size };
    now.set(JSON.stringify([size, scale]), whole);
    const damage = changes(this.#shown, now);
    const buffer = damage.length > 0 && this.#buffers.take(this.#layer.pixelSize);
    if (!buffer) return;
    const inPixels = ({ x, y, width, height }: Rect): Rect => ({
      x: Math.floor(x * scale),
      y: Math.floor(y * scale),
      width: Math.ceil(width * scale) + 1,
      height: Math.ceil(height * scale) + 1,
    });
    const held = this.#held.get(buffer);
    const stale = (held ? changes(held, now) : [whole]).map(inPixels);
    const shapes = pieces.filter(({ box }) => stale.some((it) => overlaps(it, inPixels(box))))
      .flatMap((each) => each.shapes);
    paintShapes(buffer.memory.address, buffer.size, shapes, scale, stale);
    this.#layer.attach(buffer, damage.map(inPixels));
    this.#held.set(buffer, this.#shown = now);
  }
}
