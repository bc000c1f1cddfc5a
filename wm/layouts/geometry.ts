export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Point, Size {}

export type Axis = "x" | "y";

/** `low` wins where the bounds cross. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

export function lengthAlong(area: Rect, axis: Axis): number {
  return axis === "x" ? area.width : area.height;
}

export function otherAxis(axis: Axis): Axis {
  return axis === "x" ? "y" : "x";
}

export function centerOf({ x, y, width, height }: Rect): Point {
  return { x: x + (width >> 1), y: y + (height >> 1) };
}

export function centeredIn(area: Rect, { width, height }: Size): Rect {
  return {
    x: area.x + ((area.width - width) >> 1),
    y: area.y + ((area.height - height) >> 1),
    width,
    height,
  };
}

export function containsPoint(area: Rect, { x, y }: Point): boolean {
  return x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
}

export function containsRect(area: Rect, inner: Rect): boolean {
  return inner.x >= area.x && inner.x + inner.width <= area.x + area.width &&
    inner.y >= area.y && inner.y + inner.height <= area.y + area.height;
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function sameRect(a: Rect | null, b: Rect | null): boolean {
  if (a === null || b === null) return a === b;
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

/** The largest margin up to `wanted` that leaves the area at least 1×1. */
export function marginThatFits(area: Size, wanted: number): number {
  return Math.min(wanted, (area.width - 1) >> 1, (area.height - 1) >> 1);
}

/** A negative margin grows the area. */
export function inset({ x, y, width, height }: Rect, margin: number): Rect {
  return { x: x + margin, y: y + margin, width: width - 2 * margin, height: height - 2 * margin };
}

/** The part of `area` that starts at `offset` on an axis and spans the other axis whole. */
export function band(area: Rect, axis: Axis, offset: number, length: number): Rect {
  return axis === "x"
    ? { x: area.x + offset, y: area.y, width: length, height: area.height }
    : { x: area.x, y: area.y + offset, width: area.width, height: length };
}

/** The parts of `area` that lie outside `hole`. */
export function without(area: Rect, hole: Rect): Rect[] {
  if (!overlaps(area, hole)) return [area];
  const [top, bottom] = [
    Math.max(area.y, hole.y),
    Math.min(area.y + area.height, hole.y + hole.height),
  ];
  const right = hole.x + hole.width;
  return [
    { ...area, height: top - area.y },
    { ...area, y: bottom, height: area.y + area.height - bottom },
    { x: area.x, y: top, width: hole.x - area.x, height: bottom - top },
    { x: right, y: top, width: area.x + area.width - right, height: bottom - top },
  ].filter(({ width, height }) => width > 0 && height > 0);
}

/** Empty if the two do not overlap. */
export function intersection(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}

/** The least box that holds all of them. */
export function around(boxes: Rect[]): Rect {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const [x, y] = [Math.min(...boxes.map((it) => it.x)), Math.min(...boxes.map((it) => it.y))];
  const width = Math.max(...boxes.map((it) => it.x + it.width)) - x;
  return { x, y, width, height: Math.max(...boxes.map((it) => it.y + it.height)) - y };
}

/** One of `count` equal parts that lie side by side in an area. */
export function nthOf(area: Rect, count: number, index: number): Rect {
  const start = Math.floor(area.width * index / count);
  return band(area, "x", start, Math.floor(area.width * (index + 1) / count) - start);
}
