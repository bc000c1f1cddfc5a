import { WpSinglePixelBufferManagerV1 } from "../../protocol/generated/single_pixel_buffer_v1.ts";
import { type WpViewport, WpViewporter } from "../../protocol/generated/viewporter.ts";
import {
  type WlBuffer,
  WlCompositor,
  WlShm,
  type WlShmFormat,
  type WlSurface,
} from "../../protocol/generated/wayland.ts";
import type { Registry } from "../../wayland/registry.ts";
import type { Point, Rect, Size } from "../../wm/layouts/geometry.ts";
import type { Color } from "../../wm/settings/settings.ts";
import type { Seat } from "../../wm/state/seat.ts";
import { channelsOf } from "./color.ts";

interface Globals {
  compositor: WlCompositor;
  viewporter: WpViewporter;
  pixels: WpSinglePixelBufferManagerV1;
}

/** The code of a button, or a finger on a touchscreen. */
export type Press = number | "touch";

/** What the pointer or a finger can do on a plain surface. */
export interface PointerTarget {
  /** The edges that the cursor points to, if any. */
  edges: number;
  /** When to ask river where the pointer is: river starts no sequence for that by itself. */
  reports?: "entry" | "motion" | "exit";
  /** Runs as a deferred change, as does `scroll`. `x` is relative to the surface. */
  press(seat: Seat, button: Press, x: number): void;
  /** A button has gone up, maybe off the surface. */
  release?(seat: Seat, at: Point): void;
  scroll?(seat: Seat, notches: number): void;
  /** Runs at once as the pointer moves, and with null as it leaves. */
  hover?(x: number | null): void;
}

/** A surface of one colour, or of a picture from elsewhere: nothing is drawn on this thread. */
export class PlainSurface {
  readonly surface: WlSurface;
  target: PointerTarget | null = null;
  #viewport: WpViewport;
  #buffer: WlBuffer | null = null;
  #color: Color | null = null;

  constructor(private globals: Globals) {
    this.surface = globals.compositor.createSurface();
    this.#viewport = globals.viewporter.getViewport(this.surface);
  }

  /** Takes effect with the next commit, as does `takeInput`. */
  fill({ width, height }: Size, color: Color): void {
    this.#viewport.setDestination(width, height);
    if (color === this.#color) return;
    this.#color = color;
    this.#buffer?.destroy();
    this.#buffer = this.globals.pixels.createU32RgbaBuffer(...channelsOf(color));
    this.surface.attach(this.#buffer, 0, 0);
    this.surface.damageBuffer(0, 0, 1, 1);
  }

  show({ width, height }: Size, picture: WlBuffer): void {
    this.#viewport.setDestination(width, height);
    this.#color = null;
    this.surface.attach(picture, 0, 0);
    this.surface.damage(0, 0, width, height);
  }

  /** Shows only a part of the picture, at any size. */
  stretch(part: Rect, { width, height }: Size): void {
    this.#viewport.setSource(part.x, part.y, part.width, part.height);
    this.#viewport.setDestination(width, height);
  }

  clear(): void {
    this.#color = null;
    this.surface.attach(null, 0, 0);
  }

  /** The parts that the pointer meets; null for the whole. */
  takeInput(parts: Rect[] | null): void {
    const region = parts && this.globals.compositor.createRegion();
    for (const { x, y, width, height } of parts ?? []) region!.add(x, y, width, height);
    this.surface.setInputRegion(region);
    region?.destroy();
  }

  destroy(): void {
    this.#viewport.destroy();
    this.surface.destroy();
    this.#buffer?.destroy();
  }
}

/** Makes plain surfaces, and binds what they need only for the first. */
export class PlainSurfaces {
  #globals: Globals | null = null;
  #shm: WlShm | null = null;
  #bySurface = new WeakMap<WlSurface, PlainSurface>();

  constructor(private registry: Registry) {}

  get areInUse(): boolean {
    return this.#globals !== null;
  }

  targetOf(surface: WlSurface): PointerTarget | null {
    return this.#bySurface.get(surface)?.target ?? null;
  }

  /** The descriptor stays the caller's. */
  createPicture(fd: number, { width, height }: Size, format: WlShmFormat): WlBuffer {
    const pool = (this.#shm ??= this.registry.bind(WlShm)!).createPool(fd, width * height * 4);
    const buffer = pool.createBuffer(0, width, height, width * 4, format);
    pool.destroy();
    return buffer;
  }

  create(): PlainSurface {
    const { registry } = this;
    const plain = new PlainSurface(
      this.#globals ??= {
        compositor: registry.bind(WlCompositor)!,
        viewporter: registry.bind(WpViewporter)!,
        pixels: registry.bind(WpSinglePixelBufferManagerV1)!,
      },
    );
    this.#bySurface.set(plain.surface, plain);
    return plain;
  }
}
