import { axisOf, EDGE, isFar } from "../layouts/edges.ts";
import {
  band,
  containsPoint,
  inset,
  intersection,
  lengthAlong,
  type Point,
  type Rect,
  without,
} from "../layouts/geometry.ts";
import type { Desktop } from "../state/desktop.ts";
import type { Placement } from "../state/plan.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { splitAt } from "../tiling/splits.ts";
import { tilingArea } from "../tiling/tiling.ts";
import { outlineOf } from "./placement.ts";

/** A handle is at least this wide, even if that takes some pixels of the windows. */
const NARROWEST = 6;

/** Where a tile's edge can be dragged with no key held: its gap, and the borders on both sides. */
export interface Handle {
  edge: number;
  box: Rect;
  /** What floats leave of the box, relative to it. */
  parts: Rect[];
}

export function handlesOf(desktop: Desktop, window: Window): Handle[] {
  const { plan, settings } = desktop;
  const placement = plan.tiles.find((each) => each.window === window);
  if (!placement || settings.tile_drag !== "arrange") return [];
  const [outline, { window_padding: gap }] = [outlineOf(placement), settings];
  const reach = Math.max(placement.border, NARROWEST - gap + 1 >> 1);
  // The sides of a tile that has the whole width stay with its scroll bar.
  const spans = outline.width >= tilingArea(desktop, window.output!).width;
  return Object.values(EDGE).flatMap((edge) => {
    const axis = axisOf(edge);
    if ((spans && axis === "x" && placement.border < reach) || !splitAt(desktop, window, edge)) {
      return [];
    }
    const start = isFar(edge) ? lengthAlong(outline, axis) : -gap;
    const box = intersection(
      band(outline, axis, start - reach, gap + 2 * reach),
      window.output!.usable,
    );
    const parts = plan.raised
      .reduce((left, each) => left.flatMap((part) => without(part, outlineOf(each))), [box])
      .map((part) => ({ ...part, x: part.x - box.x, y: part.y - box.y }));
    return box.width > 0 && box.height > 0 ? { edge, box, parts } : [];
  });
}

/** The tile that a point is in, or in the gap beside. */
export function tileAt({ plan, settings }: Desktop, point: Point): Placement | undefined {
  const reach = settings.window_padding + 1 >> 1;
  return plan.tiles.find((each) =>
    containsPoint(inset(outlineOf(each), -reach), point) &&
    containsPoint(each.window.output!.box, point)
  );
}

/** Whether an output shows gaps that can be dragged. */
export function hasGaps({ plan, settings }: Desktop, output: Output): boolean {
  if (settings.tile_drag !== "arrange" || settings.window_padding === 0) return false;
  const isThere = ({ window }: Placement): boolean => window.output === output;
  return plan.tiles.findIndex(isThere) !== plan.tiles.findLastIndex(isThere);
}
