import type { Edges } from "../config/ui.ts";
import type {
  WpFractionalScaleManagerV1,
  WpFractionalScaleV1,
} from "../protocol/generated/fractional_scale_v1.ts";
import type { WpViewport, WpViewporter } from "../protocol/generated/viewporter.ts";
import type { WlCompositor, WlOutput, WlShm, WlSurface } from "../protocol/generated/wayland.ts";
import {
  type ZwlrLayerShellV1,
  ZwlrLayerShellV1Layer,
  type ZwlrLayerSurfaceV1,
  ZwlrLayerSurfaceV1Anchor,
} from "../protocol/generated/wlr_layer_shell_unstable_v1.ts";
import { onceOutputIsConfirmed } from "../wayland/layer_output.ts";
import type { Rect, Size } from "../wm/layouts/geometry.ts";
import type { PixelBuffer } from "./pixel_buffer.ts";

export interface Globals {
  compositor: WlCompositor;
  shm: WlShm;
  layers: ZwlrLayerShellV1;
  viewporter: WpViewporter;
  scales: WpFractionalScaleManagerV1;
}

/** An output, as far as a surface needs it. */
export interface SurfaceHost {
  globals: Globals;
  output: WlOutput;
  /** The last that river asked of any surface here. */
  scale: number;
  /** Turns a position on the output into one on its monitor. */
  onMonitor(position: Position): Position;
  /** Asks for the widgets to be updated. */
  refresh(): void;
}

export interface Role {
  name: string;
  layer: keyof typeof ZwlrLayerShellV1Layer;
  takesInput: boolean;
  /** Its positions are on the monitor, whatever regions that has. */
  isOfMonitor?: true;
}

/** A size of 0 spans the output. */
export interface Position extends Size {
  anchors: (keyof Edges<unknown>)[];
  margins?: Edges<number>;
  /** The pixels that windows leave free; -1 also ignores those of others. */
  zone?: number;
  /** In place of its role's. */
  layer?: Role["layer"];
}

export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

/**
 * The next length that is a whole number of device pixels. With any other, the size on screen
 * depends on the position, and river would resample the buffer.
 */
export function sharpLength(length: number, scale: number): number {
  for (let longer = length; longer < length + 12; longer++) {
    if (Math.round(scale * 120) * longer % 120 === 0) return longer;
  }
  return length;
}

/** A surface of the layer shell, whose buffer has one pixel for each of the screen's. */
export class LayerSurface {
  readonly surface: WlSurface;
  /** River has refused it, or its output has gone. */
  isClosed = false;
  #layer: ZwlrLayerSurfaceV1;
  #viewport: WpViewport;
  #scale: WpFractionalScaleV1;
  #position: Position | null = null;
  #configured: Size | null = null;
  #needsCommit = false;
  #mayCommit = false;

  constructor(private host: SurfaceHost, private role: Role) {
    const { name, layer, takesInput } = role;
    const { compositor, layers, viewporter, scales } = host.globals;
    const surface = this.surface = compositor.createSurface();
    this.#viewport = viewporter.getViewport(surface);
    this.#scale = scales.getFractionalScale(surface).listen({
      preferredScale: (in120ths) => {
        host.scale = in120ths / 120;
        host.refresh();
      },
    });
    this.#layer = layers
      .getLayerSurface(surface, host.output, ZwlrLayerShellV1Layer[layer], `cress-${name}`)
      .listen({
        configure: (serial, width, height) => {
          this.#layer.ackConfigure(serial);
          this.#configured = { width, height };
          host.refresh();
        },
        closed: () => {
          this.isClosed = true;
          host.refresh();
        },
      });
    onceOutputIsConfirmed(host.output, () => {
      this.#mayCommit = true;
      this.commit();
    });
    if (takesInput) return;
    const nothing = compositor.createRegion();
    surface.setInputRegion(nothing);
    nothing.destroy();
  }

  /** In logical pixels. Null while there is nothing to draw on. */
  get size(): Size | null {
    if (!this.#configured || this.isClosed) return null;
    const width = this.#position!.width || this.#configured.width;
    const height = this.#position!.height || this.#configured.height;
    return width > 0 && height > 0 ? { width, height } : null;
  }

  get pixelSize(): Size {
    const [{ width, height }, { scale }] = [this.size!, this.host];
    const pixels = (length: number): number => Math.max(1, Math.round(length * scale));
    return { width: pixels(width), height: pixels(height) };
  }

  #onMonitor(position: Position): Position {
    return this.role.isOfMonitor ? position : this.host.onMonitor(position);
  }

  isAt(position: Position): boolean {
    return JSON.stringify(this.#onMonitor(position)) === JSON.stringify(this.#position);
  }

  place(position: Position): void {
    if (this.isAt(position)) return;
    const { width, height, anchors, margins, zone = 0 } = this.#position = this.#onMonitor(
      position,
    );
    const { top = 0, right = 0, bottom = 0, left = 0 } = margins ?? {};
    this.#layer.setLayer(ZwlrLayerShellV1Layer[position.layer ?? this.role.layer]);
    this.#layer.setSize(width, height);
    this.#layer.setAnchor(anchors.reduce((all, edge) => all | ZwlrLayerSurfaceV1Anchor[edge], 0));
    this.#layer.setMargin(top, right, bottom, left);
    this.#layer.setExclusiveZone(zone);
    this.#needsCommit = true;
  }

  /** `damage` is what differs from the last buffer. */
  attach(buffer: PixelBuffer, damage: Rect[] = [{ x: 0, y: 0, ...buffer.size }]): void {
    const { width, height } = this.size!;
    this.#viewport.setDestination(width, height);
    this.surface.attach(buffer.proxy, 0, 0);
    for (const box of damage) this.surface.damageBuffer(box.x, box.y, box.width, box.height);
    buffer.isBusy = this.#needsCommit = true;
  }

  /** Makes the position and the buffer take effect together. */
  commit(): void {
    if (!this.#mayCommit) return;
    if (this.#needsCommit && !this.isClosed) this.surface.commit();
    this.#needsCommit = false;
  }

  destroy(): void {
    for (const each of [this.#layer, this.#scale, this.#viewport, this.surface]) each.destroy();
  }
}
