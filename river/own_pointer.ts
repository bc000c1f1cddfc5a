import {
  type WpCursorShapeDeviceV1,
  WpCursorShapeDeviceV1Shape as Shape,
  type WpCursorShapeManagerV1,
} from "../protocol/generated/cursor_shape_v1.ts";
import type { WlPointer, WlSeat } from "../protocol/generated/wayland.ts";
import { type Drag, EDGE } from "../wm/model/desktop.ts";

const { top, bottom, left, right } = EDGE;

const SHAPES: Record<number, Shape> = {
  [top]: Shape.n_resize,
  [bottom]: Shape.s_resize,
  [left]: Shape.w_resize,
  [right]: Shape.e_resize,
  [top | left]: Shape.nw_resize,
  [top | right]: Shape.ne_resize,
  [bottom | left]: Shape.sw_resize,
  [bottom | right]: Shape.se_resize,
};

/** A seat's pointer while no program has it: over a surface of the main thread, or in a drag. */
export class OwnPointer {
  #pointer: WlPointer;
  #device: WpCursorShapeDeviceV1;

  constructor(shapes: WpCursorShapeManagerV1, seat: WlSeat, onEnter: () => void) {
    this.#pointer = seat.getPointer().listen({
      enter: () => {
        this.show(null);
        onEnter();
      },
    });
    this.#device = shapes.getPointer(this.#pointer);
  }

  show(drag: Drag | null): void {
    // River ignores the window manager's serial.
    this.#device.setShape(0, drag ? SHAPES[drag.edges] ?? Shape.grabbing : Shape.default);
  }

  destroy(): void {
    this.#device.destroy();
    this.#pointer.release();
  }
}
