import { type Axis, band, clamp, lengthAlong, otherAxis, type Rect } from "./geometry.ts";

/** Part `index` of `total` shared among `parts`. The shares add up exactly. */
export function share(total: number, parts: number, index: number): number {
  return Math.floor(total * (index + 1) / parts) - Math.floor(total * index / parts);
}

/** The gap shrinks before any of `count` parts would fall under one pixel. */
export function gapThatFits(length: number, count: number, gap: number): number {
  return count < 2 ? 0 : Math.min(gap, Math.floor((length - count) / (count - 1)));
}

function slices(area: Rect, count: number, axis: Axis, wantedGap: number): Rect[] {
  const length = lengthAlong(area, axis);
  const gap = gapThatFits(length, count, wantedGap);
  const free = length - gap * (count - 1);
  const tiles: Rect[] = [];
  for (let index = 0, offset = 0; index < count; index++) {
    const size = share(free, count, index);
    tiles.push(band(area, axis, offset, size));
    offset += size + gap;
  }
  return tiles;
}

/**
 * Cuts the area into `count` equal tiles along an axis. With more tiles than pixels it wraps into
 * lanes, and what does not fit even then shares the last tile.
 */
export function divide(area: Rect, count: number, axis: Axis, gap: number): Rect[] {
  const length = lengthAlong(area, axis);
  if (count <= length) return slices(area, count, axis, gap);
  const across = otherAxis(axis);
  const lanes = Math.min(Math.ceil(count / length), lengthAlong(area, across));
  const tiles = slices(area, lanes, across, 0).flatMap((lane, index) =>
    slices(lane, Math.min(length, share(count, lanes, index)), axis, 0)
  );
  return tiles.concat(pile(tiles.at(-1)!, count - tiles.length));
}

/** `count` windows that share one tile. Only the most recently focused of them shows. */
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
