// Where logical pixels fall on the screen's own. A program rounds the length of its buffer, but river
// rounds each edge of a window by itself. Where the two lengths differ, the whole buffer is resampled.
import type { Size } from "./geometry.ts";

/** In logical pixels, nearest first. The rounding of each common scale repeats within this reach. */
const SHIFTS = [0, -1, 1, -2, 2, -3, 3, -4, 4];

/** A stretch of one axis, counted from the corner of the output. */
export interface Span {
  start: number;
  end: number;
}

/** A tile on one axis, between two lines that it shares with its neighbours. */
export interface TileSpan extends Span {
  /** The part that must be sharp, if any. Its ends move with the lines. */
  content: Span | null;
}

/** The screen's pixel at which river draws an edge. It multiplies in single precision. */
export function physical(position: number, scale: number): number {
  return Math.sign(position) * Math.round(Math.fround(Math.abs(position) * Math.fround(scale)));
}

function isSharp(start: number, end: number, scale: number): boolean {
  const buffer = Math.round((end - start) * Math.round(scale * 120) / 120);
  return physical(end, scale) - physical(start, scale) === buffer;
}

/**
 * The scale, in whole 120ths as river keeps it, by which a mode gives a logical size. `wholeScale` is
 * that scale rounded up. Null while river has told only part of a change.
 */
export function scaleBetween(mode: Size, logical: Size, wholeScale: number): number | null {
  // The output may be turned.
  const sides = ({ width, height }: Size): [number, number] =>
    width > height ? [width, height] : [height, width];
  const [[long, short], [logicalLong, logicalShort]] = [sides(mode), sides(logical)];
  const fits = (scale: number): boolean =>
    Math.ceil(scale) === wholeScale &&
    Math.trunc(Math.fround(long / Math.fround(scale))) === logicalLong &&
    Math.trunc(Math.fround(short / Math.fround(scale))) === logicalShort;
  const nearest = Math.round(120 * long / logicalLong);
  return [wholeScale, nearest / 120, (nearest - 1) / 120].find(fits) ?? null;
}

/** The least shift that makes a span sharp and takes it no further out of `bounds`, or else 0. */
export function sharpShift({ start, end }: Span, bounds: Span, scale: number): number {
  const [least, most] = [Math.min(0, bounds.start - start), Math.max(0, bounds.end - end)];
  return SHIFTS.find((by) => by >= least && by <= most && isSharp(start + by, end + by, scale)) ??
    0;
}

/**
 * How far to shift each line for all tiles to be sharp. Lines keep their order, so tiles that touch
 * go on touching and none overlap. The first line stays, and the last only gives way inward.
 */
export function sharpLines(tiles: TileSpan[], scale: number): Map<number, number> {
  const lines = [...new Set(tiles.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  const shifts = new Map(lines.map((line) => [line, 0]));
  const isBlurred = ({ start, end, content }: TileSpan): boolean =>
    content !== null &&
    !isSharp(content.start + shifts.get(start)!, content.end + shifts.get(end)!, scale);
  if (!tiles.some(isBlurred)) return shifts;
  const placed = (index: number): number => lines[index]! + shifts.get(lines[index]!)!;
  const last = lines.length - 1;

  /** `ending` are the tiles that no later line can help. `starting` spare the last line a move. */
  const choose = (index: number, ending: TileSpan[], starting: TileSpan[]): void => {
    const line = lines[index]!;
    const [low, high] = [placed(index - 1), index === last ? line + 1 : placed(index + 1)];
    let [best, least] = [shifts.get(line)!, Infinity];
    for (const by of SHIFTS) {
      if (line + by <= low || line + by >= high) continue;
      shifts.set(line, by);
      const cost = ending.filter(isBlurred).length * tiles.length +
        starting.filter(isBlurred).length;
      if (cost < least) [best, least] = [by, cost];
      if (cost === 0) break;
    }
    shifts.set(line, best);
  };
  const outermost = tiles.filter(({ end }) => end === lines[last]);
  choose(last, outermost.filter(({ start }) => start === lines[0]), []);
  for (let index = 1; index <= last; index++) {
    choose(
      index,
      tiles.filter(({ end }) => end === lines[index]),
      outermost.filter(({ start }) => start === lines[index]),
    );
  }
  return shifts;
}
