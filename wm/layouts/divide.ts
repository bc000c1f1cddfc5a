import { type Axis, band, clamp, lengthAlong, otherAxis, type Rect } from "./geometry.ts";
import type { LayoutParameters, LayoutState } from "./layout.ts";

/** Part `index` of `total` shared among `parts`. The shares add up exactly. */
export function share(total: number, parts: number, index: number): number {
  return Math.floor(total * (index + 1) / parts) - Math.floor(total * index / parts);
}

/** The gap shrinks before any of `count` parts would fall under one pixel. */
export function gapThatFits(length: number, count: number, gap: number): number {
  return count < 2 ? 0 : Math.min(gap, Math.floor((length - count) / (count - 1)));
}

/** Whole lengths of at least 1 that add up to `total`. A missing weight is 1. */
function weighted(total: number, count: number, weights: number[]): number[] {
  const all = Array.from({ length: count }, (_, index) => weights[index] ?? 1);
  const sum = all.reduce((a, b) => a + b);
  let [weightSoFar, end] = [0, 0];
  return all.map((weight, index) => {
    const start = end;
    weightSoFar += weight;
    end = clamp(Math.round(total * weightSoFar / sum), start + 1, total - (count - 1 - index));
    return end - start;
  });
}

function slices(
  area: Rect,
  count: number,
  axis: Axis,
  wantedGap: number,
  weights?: number[],
): Rect[] {
  const length = lengthAlong(area, axis);
  const gap = gapThatFits(length, count, wantedGap);
  const free = length - gap * (count - 1);
  const lengths = weights && weighted(free, count, weights);
  const tiles: Rect[] = [];
  for (let index = 0, offset = 0; index < count; index++) {
    const size = lengths?.[index] ?? share(free, count, index);
    tiles.push(band(area, axis, offset, size));
    offset += size + gap;
  }
  return tiles;
}

/**
 * Cuts the area into `count` tiles along an axis. With more tiles than pixels it wraps into
 * lanes, and what does not fit even then shares the last tile.
 */
export function divide(
  area: Rect,
  count: number,
  axis: Axis,
  gap: number,
  weights?: number[],
): Rect[] {
  const length = lengthAlong(area, axis);
  if (count <= length) return slices(area, count, axis, gap, weights);
  const across = otherAxis(axis);
  const lanes = Math.min(Math.ceil(count / length), lengthAlong(area, across));
  const tiles = slices(area, lanes, across, 0).flatMap((lane, index) =>
    slices(lane, Math.min(length, share(count, lanes, index)), axis, 0)
  );
  return tiles.concat(pile(tiles.at(-1)!, count - tiles.length));
}

/** The weights, of 1 on average, that give the parts with one split moved. */
export function weightsAfter(parts: Rect[], axis: Axis, index: number, pixels: number): number[] {
  const lengths = parts.map((each) => lengthAlong(each, axis));
  const change = clamp(pixels, 1 - lengths[index]!, lengths[index + 1]! - 1);
  const mean = lengths.reduce((a, b) => a + b) / lengths.length;
  lengths[index]! += change;
  lengths[index + 1]! -= change;
  return lengths.map((each) => each / mean);
}

/** Divides a row or a column by the weights that the user has given it under its name. */
export function apportion(
  name: string,
  area: Rect,
  count: number,
  axis: Axis,
  { gap, shares, divisions }: LayoutParameters,
): Rect[] {
  const parts = divide(area, count, axis, gap, shares?.[name]);
  if (count > lengthAlong(area, axis)) return parts;
  divisions?.push({
    axis,
    parts,
    moved: (index, pixels) => {
      const unused = shares?.[name]?.slice(count) ?? [];
      return {
        shares: { ...shares, [name]: [...weightsAfter(parts, axis, index, pixels), ...unused] },
      };
    },
  });
  return parts;
}

/** The ratio that gives the primary area a length, or the nearest that is allowed. */
export function primaryRatioOf(length: number, total: number): LayoutState {
  return { primaryRatio: clamp(length / total, 0.1, 0.9) };
}

/** One box for `count` tiles, which take turns in it. */
export function pile(tile: Rect, count: number): Rect[] {
  return new Array<Rect>(count).fill(tile);
}

/** Cuts an area of at least two pixels into a part of `ratio` and the rest. */
export function cut(
  area: Rect,
  axis: Axis,
  ratio: number,
  wantedGap: number,
  fromEnd: boolean,
): [part: Rect, rest: Rect] {
  const length = lengthAlong(area, axis);
  const gap = gapThatFits(length, 2, wantedGap);
  const part = clamp(Math.round((length - gap) * ratio), 1, length - gap - 1);
  const rest = length - gap - part;
  return fromEnd
    ? [band(area, axis, rest + gap, part), band(area, axis, 0, rest)]
    : [band(area, axis, 0, part), band(area, axis, part + gap, rest)];
}
