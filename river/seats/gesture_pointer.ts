import { FINGER_STEP, Notches, pinchOf, Swipe } from "../../input/gesture_reader.ts";
import type { Gesture, WholeSwipe } from "../../input/gestures.ts";
import { ZwpPointerGesturesV1 } from "../../protocol/generated/pointer_gestures_unstable_v1.ts";
import {
  type WlPointer,
  WlPointerAxis,
  type WlPointerButtonState,
  type WlSeat,
  type WlSurface,
} from "../../protocol/generated/wayland.ts";
import type { Registry } from "../../wayland/registry.ts";
import type { GestureSurface } from "../surfaces/gesture_surface.ts";

export interface GestureEvents {
  made(gesture: Gesture): void;
  /** A swipe has turned out to go sideways. Returns whether it drags something, and is no gesture. */
  startsDrag(swipe: WholeSwipe): boolean;
  dragged(pixels: number): void;
  dropped(momentum: number): void;
  /** The pointer has moved on the surface, or off it. River starts no sequence for that. */
  moved(): void;
  button(button: number, state: WlPointerButtonState, time: number): void;
}

const SWIPES: Record<number, WholeSwipe> = { 3: "SWIPE3", 4: "SWIPE4" };

/** Hears what a seat's wheel and touchpad do on the gesture surface. */
export class GesturePointer {
  #pointer: WlPointer;
  #recognizers: { destroy(): void }[] = [];
  /** The gesture surface, from when the pointer enters it until it leaves, though it be hidden. */
  #over: WlSurface | null = null;
  #notches = new Notches();
  /** `dragged` counts the pixels that have been passed on, and is null unless the swipe is a drag. */
  #swipe: { name: WholeSwipe; path: Swipe; dragged: number | null } | null = null;
  #isPinching = false;

  constructor(
    registry: Registry,
    seat: WlSeat,
    surface: GestureSurface,
    private events: GestureEvents,
  ) {
    let notches: number | null = null;
    this.#pointer = seat.getPointer().listen({
      enter: (_serial, entered) => this.#over = surface.is(entered) ? entered : null,
      leave: () => {
        if (surface.is(this.#over)) events.moved();
        this.#over = null;
        this.#notches.reset();
        // The end of a gesture goes to whoever has the pointer by then.
        this.#endSwipe(null);
        this.#isPinching = false;
      },
      motion: () => this.#over && events.moved(),
      button: (_serial, time, button, state) => this.#over && events.button(button, state, time),
      axisValue120: (_axis, value) => notches = value / 120,
      axis: (_time, axis, distance) => {
        const amount = notches ?? distance / FINGER_STEP;
        notches = null;
        if (!this.#over) return;
        const made = this.#notches.add(axis === WlPointerAxis.vertical_scroll ? "y" : "x", amount);
        for (const each of made) events.made(each);
      },
      axisStop: () => this.#notches.reset(),
    });
    const gestures = registry.bind(ZwpPointerGesturesV1);
    if (gestures) this.#followTouchpad(gestures);
  }

  get isOnSurface(): boolean {
    return this.#over !== null;
  }

  destroy(): void {
    for (const each of this.#recognizers) each.destroy();
    this.#pointer.release();
  }

  #followTouchpad(gestures: ZwpPointerGesturesV1): void {
    this.#recognizers = [
      gestures.getSwipeGesture(this.#pointer).listen({
        begin: (_serial, _time, _surface, fingers) => {
          const name = SWIPES[fingers];
          this.#endSwipe(null);
          if (this.#over && name) this.#swipe = { name, path: new Swipe(), dragged: null };
        },
        update: (time, x, y) => this.#continueSwipe(time, x, y),
        end: (_serial, time, isCancelled) => this.#endSwipe(isCancelled ? null : time),
      }),
      gestures.getPinchGesture(this.#pointer).listen({
        begin: () => this.#isPinching = this.isOnSurface,
        update: (_time, _x, _y, scale) => {
          const pinch = this.#isPinching && pinchOf(scale);
          if (!pinch) return;
          this.#isPinching = false;
          this.events.made(pinch);
        },
      }),
    ];
  }

  #continueSwipe(time: number, x: number, y: number): void {
    const { events } = this;
    const swipe = this.#swipe;
    if (!swipe) return;
    const { name, path, path: { axis: axisBefore } } = swipe;
    path.move(time, x, y);
    if (axisBefore === null && path.axis === "x" && events.startsDrag(name)) swipe.dragged = 0;
    if (swipe.dragged !== null) {
      const pixels = Math.round(path.travel.x) - swipe.dragged;
      swipe.dragged += pixels;
      if (pixels !== 0) events.dragged(pixels);
    } else if (path.way) {
      this.#swipe = null;
      events.made(`${name}_${path.way}`);
    }
  }

  /** `liftedAt` is null for a swipe that was broken off. */
  #endSwipe(liftedAt: number | null): void {
    const swipe = this.#swipe;
    this.#swipe = null;
    if (!swipe || swipe.dragged === null) return;
    this.events.dropped(liftedAt === null ? 0 : swipe.path.momentum(liftedAt));
  }
}
