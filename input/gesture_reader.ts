// Turns the stream of a wheel's or a touchpad's small movements into gestures.
import type { Axis, Point } from "../wm/layouts/geometry.ts";
import type { Gesture, Way } from "./gestures.ts";

/** How far two fingers scroll, in pixels, for what one notch of a wheel does. */
export const FINGER_STEP = 60;
/** How far a swipe goes, in pixels, until its axis is clear, and until it counts as a gesture. */
const [SWIPE_DECIDES, SWIPE_COUNTS] = [16, 60];
/** The factor by which fingers close or spread for a pinch. */
const PINCH_FACTOR = 1.3;
/** A swipe would go as far again as it went in this last stretch of time. */
const MOMENTUM_MS = 100;

function wayOf(axis: Axis, distance: number): Way {
  return axis === "x" ? (distance < 0 ? "LEFT" : "RIGHT") : distance < 0 ? "UP" : "DOWN";
}

/** Adds up parts of notches, which fingers and high-resolution wheels send. */
export class Notches {
  #sum: Point = { x: 0, y: 0 };

  /** A gesture for each notch that is now whole. */
  add(axis: Axis, notches: number): Gesture[] {
    const sum = notches + (this.#sum[axis] * notches < 0 ? 0 : this.#sum[axis]);
    // Eight times 15/120 is exact, but ten times 12/120 is not.
    const whole = Math.trunc(sum + Math.sign(sum) * 1e-6);
    // Fingers drift sideways, which must not add up over a long scroll.
    if (whole !== 0) this.reset();
    this.#sum[axis] = sum - whole;
    return Array(Math.abs(whole)).fill(`WHEEL_${wayOf(axis, sum)}`);
  }

  reset(): void {
    this.#sum = { x: 0, y: 0 };
  }
}

/** One swipe, from when the fingers begin to move until they lift. */
export class Swipe {
  /** Null until the fingers have gone far enough to tell. */
  axis: Axis | null = null;
  readonly travel: Point = { x: 0, y: 0 };
  #recent: { time: number; x: number }[] = [];

  move(time: number, x: number, y: number): void {
    const { travel } = this;
    travel.x += x;
    travel.y += y;
    this.#recent = [...this.#since(time), { time, x }];
    if (Math.hypot(travel.x, travel.y) < SWIPE_DECIDES) return;
    this.axis ??= Math.abs(travel.x) > Math.abs(travel.y) ? "x" : "y";
  }

  /** Null until the swipe is long enough to count. */
  get way(): Way | null {
    const { axis, travel } = this;
    return axis && Math.abs(travel[axis]) >= SWIPE_COUNTS ? wayOf(axis, travel[axis]) : null;
  }

  /** How much further sideways the fingers would have gone, had they not lifted at `time`. */
  momentum(time: number): number {
    return this.#since(time).reduce((sum, { x }) => sum + x, 0);
  }

  #since(now: number): { time: number; x: number }[] {
    // Wayland's clock wraps around at 32 bits.
    return this.#recent.filter(({ time }) => (now - time) >>> 0 < MOMENTUM_MS);
  }
}

/** `scale` is the fingers' distance, as a share of what it was at first. */
export function pinchOf(scale: number): Gesture | null {
  return scale >= PINCH_FACTOR ? "PINCH_OUT" : scale <= 1 / PINCH_FACTOR ? "PINCH_IN" : null;
}
