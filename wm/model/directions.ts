import { centerOf, type Rect } from "../layouts/geometry.ts";
import type { Desktop, Output, Window } from "./desktop.ts";
import { type Placement, planDesktop } from "./plan.ts";

export const DIRECTIONS = ["left", "right", "up", "down"] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** A box turned so that the direction points to growing `start`. */
function facing(box: Rect, direction: Direction): Record<"start" | "end" | "low" | "high", number> {
  const horizontal = direction === "left" || direction === "right";
  const [along, length] = horizontal ? [box.x, box.width] : [box.y, box.height];
  const [low, breadth] = horizontal ? [box.y, box.height] : [box.x, box.width];
  const start = direction === "left" || direction === "up" ? -along - length : along;
  return { start, end: start + length, low, high: low + breadth };
}

/** Lower is nearer. What lies straight ahead beats what lies off to a side. */
function distance(from: Rect, to: Rect, direction: Direction): number {
  const [a, b] = [facing(from, direction), facing(to, direction)];
  if (b.start <= a.start || b.end <= a.end) return Infinity;
  const aside = Math.max(0, b.low - a.high + 1, a.low - b.high + 1);
  return b.start - a.start + aside * 100_000;
}

function nearest<T extends { box: Rect }>(
  from: Rect,
  among: T[],
  direction: Direction,
): T | undefined {
  let best: T | undefined;
  let least = Infinity;
  for (const each of among) {
    const away = distance(from, each.box, direction);
    if (away < least) [best, least] = [each, away];
  }
  return best;
}

/** What lies in a direction: a window on the same output, else the next output and its nearest. */
export function lookToward(
  desktop: Desktop,
  output: Output,
  window: Window | null,
  direction: Direction,
  tilesOnly: boolean,
): { output: Output; window: Window | null } | null {
  const { tiles, stack, offscreen } = planDesktop(desktop);
  const shown = tilesOnly ? tiles : [...tiles, ...stack];
  // Of equally near windows, the one used last wins, so that going back retraces the step.
  const on = (place: Output, placements: Placement[]): Placement[] =>
    placements.filter((each) => each.window.output === place)
      .sort((a, b) => b.window.focusedAt - a.window.focusedAt);

  const here = on(output, [...shown, ...offscreen]);
  const origin = here.find((each) => each.window === window)?.box;
  const neighbour = origin && nearest(origin, here, direction);
  if (neighbour) return { output, window: neighbour.window };

  const next = nearest(output.box, desktop.outputs, direction);
  if (!next) return null;
  const from = origin ?? { ...centerOf(output.box), width: 1, height: 1 };
  return { output: next, window: nearest(from, on(next, shown), direction)?.window ?? null };
}
