import {
  type WpCursorShapeDeviceV1,
  WpCursorShapeDeviceV1Shape as Shape,
  type WpCursorShapeManagerV1,
} from "../../protocol/generated/cursor_shape_v1.ts";
import {
  type WlPointer,
  WlPointerButtonState,
  type WlSeat,
  type WlSurface,
} from "../../protocol/generated/wayland.ts";
import { EDGE } from "../../wm/layouts/edges.ts";
import type { Point } from "../../wm/layouts/geometry.ts";
import type { Drag } from "../../wm/state/seat.ts";
import type { PlainSurfaces, PointerTarget } from "../surfaces/plain_surfaces.ts";

const { top, bottom, left, right } = EDGE;

const SHAPES: Record<number, Shape> = {
  [top]: Shape.ns_resize,
  [bottom]: Shape.ns_resize,
  [left]: Shape.ew_resize,
  [right]: Shape.ew_resize,
  [top | left]: Shape.nw_resize,
  [top | right]: Shape.ne_resize,
  [bottom | left]: Shape.sw_resize,
  [bottom | right]: Shape.se_resize,
};

/** What libinput reports for one notch of a wheel. */
const NOTCH = 15;

export interface OwnPointerEvents {
  /** The pointer has done what its target `reports`. */
  crossed(): void;
  pressed(target: PointerTarget, button: number, x: number): void;
  released(target: PointerTarget, at: Point): void;
  scrolled(target: PointerTarget, notches: number): void;
}

/** A seat's pointer while no program has it: over a surface of the main thread, or in a drag. */
export class OwnPointer {
  /** Of this thread's surfaces, the pointer entered a gap's handle last. A bound button makes it leave. */
  wasOnHandle = false;
  #pointer: WlPointer;
  #device: WpCursorShapeDeviceV1;
  #drag: Drag | null = null;
  #over: WlSurface | null = null;
  #x = 0;
  #y = 0;
  #scrolled = 0;

  constructor(
    shapes: WpCursorShapeManagerV1,
    seat: WlSeat,
    private surfaces: PlainSurfaces,
    events: OwnPointerEvents,
  ) {
    this.#pointer = seat.getPointer().listen({
      enter: (_serial, surface, x, y) => {
        [this.#over, this.#x, this.#y, this.#scrolled] = [surface, x, y, 0];
        this.#setShape();
        this.wasOnHandle = (this.#target?.edges ?? 0) !== 0;
        this.#target?.hover?.(x);
        const reports = this.#target?.reports;
        if (reports === "entry" || reports === "motion") events.crossed();
      },
      leave: () => {
        if (this.#target?.reports === "exit") events.crossed();
        this.#target?.hover?.(null);
        this.#over = null;
        this.#setShape();
      },
      motion: (_time, x, y) => {
        [this.#x, this.#y] = [x, y];
        this.#target?.hover?.(x);
        if (this.#target?.reports === "motion") events.crossed();
      },
      axis: (_time, _axis, distance) => {
        const notches = Math.trunc((this.#scrolled += distance) / NOTCH);
        this.#scrolled -= notches * NOTCH;
        if (notches !== 0 && this.#target?.scroll) events.scrolled(this.#target, notches);
      },
      button: (_serial, _time, button, state) => {
        if (this.#target && state === WlPointerButtonState.pressed) {
          events.pressed(this.#target, button, this.#x);
        } else if (this.#target?.release) events.released(this.#target, { x: this.#x, y: this.#y });
      },
    });
    this.#device = shapes.getPointer(this.#pointer);
  }

  show(drag: Drag | null): void {
    this.#drag = drag;
    this.#setShape();
  }

  /** River also shows this shape on bare background, so it is set back on leaving. */
  #setShape(): void {
    const shape = this.#drag
      ? SHAPES[this.#drag.edges] ?? Shape.grabbing
      : SHAPES[this.#target?.edges ?? 0];
    // River ignores the window manager's serial.
    this.#device.setShape(0, shape ?? Shape.default);
  }

  get #target(): PointerTarget | null {
    return this.#over && this.surfaces.targetOf(this.#over);
  }

  destroy(): void {
    this.#device.destroy();
    this.#pointer.release();
  }
}
