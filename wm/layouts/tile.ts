import { cut, divide } from "./divide.ts";
import { type Axis, lengthAlong, otherAxis, type Rect } from "./geometry.ts";
import type { LayoutParameters } from "./layout.ts";

type Fill = (area: Rect, count: number, axis: Axis, gap: number) => Rect[];

/** Primary windows on one side, and the rest arranged by `fillStack`. */
export function primaryAndStack(
  area: Rect,
  count: number,
  { primaryCount, primaryRatio, primarySide, gap }: LayoutParameters,
  fillStack: Fill,
): Rect[] {
  const across = primarySide === "left" || primarySide === "right" ? "x" : "y";
  const along = otherAxis(across);
  if (count <= primaryCount || lengthAlong(area, across) < 2) {
    return divide(area, count, along, gap);
  }
  const fromEnd = primarySide === "right" || primarySide === "bottom";
  const parts = cut(area, across, primaryRatio, gap, fromEnd);
  return divide(parts[0], primaryCount, along, gap)
    .concat(fillStack(parts[1], count - primaryCount, along, gap));
}

/** Primary windows on one side, the others in a stack beside them. */
export function tile(area: Rect, count: number, parameters: LayoutParameters): Rect[] {
  return primaryAndStack(area, count, parameters, divide);
}
