// What is on screen on the way from one plan to the next. Only positions move: river cannot scale.
import {
  type Axis,
  lengthAlong,
  overlaps,
  type Point,
  type Rect,
  sameRect,
} from "../layouts/geometry.ts";
import { sameItems } from "../state/data.ts";
import type { Desktop } from "../state/desktop.ts";
import type { Placement, Plan } from "../state/plan.ts";
import { dragOf, looksFocused } from "../state/seat.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { outlineOf } from "./placement.ts";

/** An animation begins this far in, so that the very first frame shows movement. */
const HEAD_START_MS = 8;

/** A window, with how far from its place it was at some time. */
interface Track {
  placement: Placement;
  output: Output;
  isRaised: boolean;
  /** The plan no longer shows the window. `placement` is where it is going, out of sight. */
  isLeaving: boolean;
  offset: Point;
  since: number;
  planNumber: number;
}

const STILL: Point = { x: 0, y: 0 };

function shifted(placement: Placement, { x, y }: Point): Placement {
  const shift = (rect: Rect): Rect => ({ ...rect, x: rect.x + x, y: rect.y + y });
  const { box, room, titleBar } = placement;
  return {
    ...placement,
    box: shift(box),
    room: room && shift(room),
    titleBar: titleBar && { ...titleBar, box: shift(titleBar.box) },
  };
}

/** How far a box has moved on an axis. A box that only grew at its near edge has not changed places. */
function travel(from: Rect, to: Rect, axis: Axis): number {
  const keepsFarEdge = from[axis] + lengthAlong(from, axis) === to[axis] + lengthAlong(to, axis);
  return keepsFarEdge ? 0 : from[axis] - to[axis];
}

/** Follows the plans, and says for any moment where the windows are. */
export class Animation {
  /** The outputs on which the last frame had something still on its way. */
  readonly moving: Set<Output> = new Set();
  #tracks = new Map<Window, Track>();
  #views = new WeakMap<Output, Pick<Output, "shown" | "usable">>();
  #plan: Plan | null = null;
  #planNumber = 0;

  constructor(private desktop: Desktop) {}

  forget(window: Window): void {
    this.#tracks.delete(window);
  }

  /** What to show now. Once all has arrived, that is the plan itself. */
  frame(plan: Plan, now: number): Plan {
    if (this.desktop.settings.motion_duration === 0) {
      if (this.#plan === null) return plan;
      this.#plan = null;
      this.#tracks.clear();
      this.moving.clear();
      return plan;
    }
    if (plan !== this.#plan) this.#follow(this.#plan = plan, now);
    return this.moving.size === 0 ? plan : this.#between(plan, now);
  }

  #offsetOf({ offset, since }: Track, now: number): Point {
    const left = Math.max(0, 1 - (now - since) / this.desktop.settings.motion_duration) ** 3;
    if (offset === STILL || left === 0) return STILL;
    return { x: Math.round(offset.x * left), y: Math.round(offset.y * left) };
  }

  /** Has a window go on from where it is, which is `offset` from its new place. */
  #start(track: Track, offset: Point, now: number): void {
    if (offset.x === 0 && offset.y === 0) return void (track.offset = STILL);
    Object.assign(track, { offset, since: now - HEAD_START_MS });
    this.moving.add(track.output);
  }

  /** For each output, how far its new view comes from: 0 for the same view, and null for no motion. */
  #slides({ tiles }: Plan): Map<Output, number | null> {
    const { outputs, seats } = this.desktop;
    // What follows the pointer must not lag behind it.
    const isHeld = seats.some(({ drag, stripDrag }) => drag?.edges || stripDrag);
    return new Map(outputs.map((output) => {
      const [before, { shown, usable }] = [this.#views.get(output), output];
      this.#views.set(output, { shown, usable });
      if (!before || isHeld || !sameRect(before.usable, usable)) return [output, null];
      if (sameItems(before.shown, shown)) return [output, 0];
      // River itself places a fullscreen window, and over all others.
      if (tiles.some((each) => each.fullscreenOn === output)) return [output, null];
      return [
        output,
        shown[0]!.number < before.shown[0]!.number ? -usable.width : usable.width,
      ];
    }));
  }

  #place(
    placement: Placement,
    list: "tiles" | "raised" | "offscreen",
    slide: number | null,
    now: number,
  ): void {
    const { window, box, fullscreenOn } = placement;
    const [output, isRaised, isLeaving] = [window.output!, list === "raised", list === "offscreen"];
    let track = this.#tracks.get(window);
    const before = track?.output === output ? track.placement : null;
    const wasLeaving = track?.isLeaving;
    if (!track) {
      track = { placement, output, isRaised, isLeaving, offset: STILL, since: 0, planNumber: 0 };
      this.#tracks.set(window, track);
    }
    track.placement = placement;
    track.output = output;
    track.isRaised = isRaised;
    track.isLeaving = isLeaving;
    track.planNumber = this.#planNumber;
    if (before === placement && slide !== null) return;
    const followsUser = dragOf(this.desktop, window) ||
      (window.floating && before && !wasLeaving && !sameRect(before.box, box));
    if (slide === null || fullscreenOn || before?.fullscreenOn || followsUser) track.offset = STILL;
    else if (!before) this.#start(track, { x: isLeaving ? 0 : slide, y: 0 }, now);
    else if (before.box.x !== box.x || before.box.y !== box.y) {
      const { x, y } = this.#offsetOf(track, now);
      this.#start(track, {
        x: x + travel(before.box, box, "x"),
        y: y + travel(before.box, box, "y"),
      }, now);
    }
  }

  #follow(plan: Plan, now: number): void {
    const slides = this.#slides(plan);
    this.#planNumber++;
    for (const list of ["tiles", "raised", "offscreen"] as const) {
      for (const each of plan[list]) {
        this.#place(each, list, slides.get(each.window.output!) ?? null, now);
      }
    }
    for (const [window, track] of this.#tracks) {
      if (track.planNumber === this.#planNumber) continue;
      const slide = window.output === track.output ? slides.get(track.output) ?? null : null;
      const { x, y } = this.#offsetOf(track, now);
      const isOnItsWayOut = track.isLeaving && (x !== 0 || y !== 0);
      if (
        slide === null || track.placement.fullscreenOn ||
        !(isOnItsWayOut || (slide && !track.isLeaving))
      ) {
        this.#tracks.delete(window);
      } else if (!track.isLeaving) {
        Object.assign(track, {
          isLeaving: true,
          placement: shifted(track.placement, { x: -slide, y: 0 }),
        });
        this.#start(track, { x: x + slide, y }, now);
      }
    }
  }

  #between(plan: Plan, now: number): Plan {
    this.moving.clear();
    const shown = (track: Track): Placement[] => {
      const { placement, output, isLeaving } = track;
      const offset = this.#offsetOf(track, now);
      if (offset.x === 0 && offset.y === 0) {
        track.offset = STILL;
        if (isLeaving && track.planNumber !== this.#planNumber) {
          this.#tracks.delete(placement.window);
        }
        return isLeaving ? [] : [placement];
      }
      this.moving.add(output);
      const moved = { ...shifted(placement, offset), clip: placement.clip ?? output.box };
      // To river, an empty clip is none.
      return overlaps(outlineOf(moved), moved.clip) ? [moved] : [];
    };
    const leaving = [...this.#tracks.values()].filter((each) => each.isLeaving);
    const [tiles, raised] = [plan.tiles, plan.raised].map((list) => [
      ...leaving.filter(({ isRaised }) => isRaised === (list === plan.raised)).flatMap(shown),
      ...list.flatMap(({ window }) => shown(this.#tracks.get(window)!)),
    ]);
    if (this.moving.size === 0) return plan;
    // Tiles cross on their way, and the focused tile passes in front.
    const leads = ({ window }: Placement): boolean =>
      this.#tracks.get(window)?.offset !== STILL && looksFocused(this.desktop, window);
    return {
      ...plan,
      tiles: tiles!.filter((each) => !leads(each)),
      raised: [...tiles!.filter(leads), ...raised!],
    };
  }
}
