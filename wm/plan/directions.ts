import { type Direction, isAcross, stepOf } from "../layouts/directions.ts";
import { centerOf, type Rect } from "../layouts/geometry.ts";
import type { Desktop } from "../state/desktop.ts";
import { type Placement, placementOf, type Plan } from "../state/plan.ts";
import { holds, indexHolding, type Tile, windowsOf } from "../state/tiles.ts";
import { isInView, mostRecentlyFocused } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { cellsOn, slotsOf } from "../tiling/cells.ts";
import { tilingOf } from "../tiling/tiling.ts";
import { layoutOf } from "../tiling/views.ts";
import { planDesktop } from "./plan.ts";

/** A box turned so that the direction points to growing `start`. */
function facing(box: Rect, direction: Direction): Record<"start" | "end" | "low" | "high", number> {
  const horizontal = isAcross(direction);
  const [along, length] = horizontal ? [box.x, box.width] : [box.y, box.height];
  const [low, breadth] = horizontal ? [box.y, box.height] : [box.x, box.width];
  const start = stepOf(direction) < 0 ? -along - length : along;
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

/** The windows that take turns with this one as tabs. A row or column counts once among them. */
export function turnsAround(desktop: Desktop, window: Window): Window[] {
  const turnsIn = (tile: Tile<Window>): Window[] => {
    if (tile.kind === "window") return [tile.window];
    if (tile.kind === "tabs") return tile.children.flatMap(turnsIn);
    const own = tile.children[indexHolding(tile.children, window)];
    return own ? turnsIn(own) : [mostRecentlyFocused(windowsOf(tile.children))!];
  };
  const slots = window.output ? slotsOf(tilingOf(desktop, window.output)) : [];
  return slots.filter(({ tile }) => holds(tile, window)).flatMap(({ tile }) => turnsIn(tile));
}

/** The next tab, or the next of a pile. Null past the end. */
export function tabToward(desktop: Desktop, window: Window, direction: Direction): Window | null {
  const turns = window.fullscreen === "output" ? [] : turnsAround(desktop, window);
  return turns[turns.indexOf(window) + stepOf(direction)] ?? null;
}

type Spot = Pick<Placement, "window" | "box">;

/** A maximized tile or a fullscreen column hides its neighbours, and a direction still leads to them. */
function spotsOn(desktop: Desktop, plan: Plan, output: Output, tilesOnly: boolean): Spot[] {
  const placed = [...plan.tiles, ...plan.raised, ...plan.offscreen].filter((each) =>
    each.window.output === output
  );
  const scrolls = layoutOf(desktop, output).scrolling !== undefined;
  const isMaximized = placed.some(({ window }) =>
    !window.floating && (window.fullscreen === "output" ? scrolls : window.maximized)
  );
  const tiles = isMaximized
    ? cellsOn(desktop, output).map(({ window, rect }) => ({ window, box: rect }))
    // A tile that hangs on the pointer is placed even when the view has left it behind.
    : placed.filter(({ window }) => !window.floating && isInView(window));
  // Of equally near windows, the last used wins, so that going back retraces the step.
  return [...tiles, ...tilesOnly ? [] : placed.filter(({ window }) => window.floating)]
    .sort((a, b) => b.window.focusedAt - a.window.focusedAt);
}

export function outputToward(
  { outputs }: Desktop,
  from: Output,
  direction: Direction,
): Output | undefined {
  return nearest(from.box, outputs, direction);
}

/** What lies in a direction: a window on the same output, else the next output and its nearest. */
export function lookToward(
  desktop: Desktop,
  output: Output,
  window: Window | null,
  direction: Direction,
  tilesOnly: boolean,
): { output: Output; window: Window | null } | null {
  const plan = planDesktop(desktop);
  const here = spotsOn(desktop, plan, output, tilesOnly);
  const origin = here.find((each) => each.window === window)?.box;
  const neighbour = origin && nearest(origin, here, direction);
  if (neighbour) return { output, window: neighbour.window };

  const next = outputToward(desktop, output, direction);
  if (!next) return null;
  const from = origin ?? { ...centerOf(output.box), width: 1, height: 1 };
  const there = spotsOn(desktop, plan, next, tilesOnly).filter((each) =>
    placementOf(plan, each.window)
  );
  return { output: next, window: nearest(from, there, direction)?.window ?? null };
}
