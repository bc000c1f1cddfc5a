// Moves windows by the few pixels that it takes for river to show their buffers one to one.
import {
  type Axis,
  band,
  containsRect,
  inset,
  lengthAlong,
  type Rect,
} from "../layouts/geometry.ts";
import { sharpLines, sharpShift, type Span, type TileSpan } from "../layouts/pixels.ts";
import type { Placement } from "../state/plan.ts";
import type { Output } from "../state/workspace.ts";
import type { Cell } from "../tiling/cells.ts";

/** What a placement is made from. */
type Frame = Omit<Cell, "windows">;

function spanOf(rect: Rect, axis: Axis, { box }: Output): Span {
  const start = rect[axis] - box[axis];
  return { start, end: start + lengthAlong(rect, axis) };
}

/** A box keeps its size, and moves within `bounds`. */
export function sharpBox(box: Rect, bounds: Rect, output: Output): Rect {
  if (Number.isInteger(output.scale)) return box;
  const shift = (axis: Axis): number =>
    sharpShift(spanOf(box, axis, output), spanOf(bounds, axis, output), output.scale);
  return { ...box, x: box.x + shift("x"), y: box.y + shift("y") };
}

/** The narrowest gap. It is not the config's where room is short, or an extension has its own. */
function gapAmong(frames: Frame[]): number {
  let least = Infinity;
  frames.forEach(({ rect: a }, index) => {
    for (const { rect: b } of frames.slice(0, index)) {
      const across = Math.max(a.x - b.x - b.width, b.x - a.x - a.width);
      least = Math.min(least, Math.max(across, a.y - b.y - b.height, b.y - a.y - a.height));
    }
  });
  return least === Infinity ? 0 : Math.max(0, least);
}

/** A cell below the tabs of another's group hangs on the line above those tabs. */
function topOf({ rect }: Frame, placements: Placement[]): number {
  const isAbove = (bar: Rect): boolean =>
    bar.y + bar.height === rect.y && bar.x < rect.x && rect.x < bar.x + bar.width;
  const above = placements.find(({ titleBar }) => titleBar && isAbove(titleBar.box));
  return above?.titleBar?.box.y ?? rect.y;
}

function withSharpLines(
  frames: Frame[],
  placements: Placement[],
  axis: Axis,
  gap: number,
  output: Output,
): Frame[] {
  const spans = frames.map((frame, index): TileSpan => {
    const [{ start, end }, { room, clip }] = [spanOf(frame.rect, axis, output), placements[index]!];
    return {
      start: axis === "y" ? topOf(frame, placements) - output.box.y : start,
      end: end + gap,
      // River resamples what it cuts off at a side, wherever that lies.
      content: clip && axis === "x" ? null : spanOf(room!, axis, output),
    };
  });
  const shifts = sharpLines(spans, output.scale);
  return frames.map((frame, index) => {
    const [{ rect, tabsWidth }, { start, end }] = [frame, spans[index]!];
    const near = shifts.get(start)!;
    const length = lengthAlong(rect, axis) + shifts.get(end)! - near;
    const moved = { ...frame, rect: band(rect, axis, near, length) };
    if (axis === "y" || tabsWidth === undefined) return moved;
    return { ...moved, tabsWidth: tabsWidth + (shifts.get(start + tabsWidth + gap) ?? 0) - near };
  });
}

/** A column keeps its width and uses its gaps, so that scrolling resizes no program. */
function slid(frame: Frame, { room }: Placement, play: number, output: Output): Frame {
  const { x } = sharpBox(room!, inset(room!, -play), output);
  return { ...frame, rect: { ...frame.rect, x: frame.rect.x + x - room!.x } };
}

/**
 * Places the tiles that show in `area`, with the edges between them where all are sharp. `place` is
 * given the bounds of a tile.
 */
export function placeSharply(
  frames: Frame[],
  area: Rect,
  output: Output,
  scrolls: boolean,
  place: (frame: Frame, bounds: Rect) => Placement,
): Placement[] {
  const plain = frames.map((frame) => place(frame, area));
  if (Number.isInteger(output.scale)) return plain;
  const gap = gapAmong(frames);
  const play = scrolls ? Math.min(gap >> 1, area.x - output.usable.x) : 0;
  const across = play > 0
    ? frames.map((frame, index) => slid(frame, plain[index]!, play, output))
    : withSharpLines(frames, plain, "x", gap, output);
  const moved = withSharpLines(across, plain, "y", gap, output);
  // A layout with hardly a pixel for each tile has none to give.
  if (moved.some(({ rect }) => rect.width < 1 || rect.height < 1)) return plain;
  return moved.map((frame, index) => {
    // A tile that was whole stays whole, though it reaches into the outer gap.
    const placement = place(frame, plain[index]!.clip ?? output.usable);
    const { box, room } = placement;
    // A program that takes less than its room is centred, and so has edges of its own.
    return containsRect(room!, box)
      ? { ...placement, box: sharpBox(box, room!, output) }
      : placement;
  });
}
