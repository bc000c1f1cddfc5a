import { apportion, cut, primaryRatioOf } from "./divide.ts";
import { type Axis, lengthAlong, otherAxis, type Rect } from "./geometry.ts";
import type { LayoutParameters } from "./layout.ts";

type Fill = (area: Rect, count: number, axis: Axis) => Rect[];

/** Primary windows on one side, and the rest arranged by `fillStack`. */
export function primaryAndStack(
  area: Rect,
  count: number,
  parameters: LayoutParameters,
  fillStack: Fill,
): Rect[] {
  const { primaryCount, primaryRatio, primarySide, gap } = parameters;
  const across = primarySide === "left" || primarySide === "right" ? "x" : "y";
  const along = otherAxis(across);
  if (count <= primaryCount || lengthAlong(area, across) < 2) {
    return apportion("primary", area, count, along, parameters);
  }
  const fromEnd = primarySide === "right" || primarySide === "bottom";
  const [primary, stack] = cut(area, across, primaryRatio, gap, fromEnd);
  parameters.divisions?.push({
    axis: across,
    parts: fromEnd ? [stack, primary] : [primary, stack],
    moved: (_, pixels) => {
      const length = lengthAlong(primary, across);
      return primaryRatioOf(
        length + (fromEnd ? -pixels : pixels),
        length + lengthAlong(stack, across),
      );
    },
  });
  return apportion("primary", primary, primaryCount, along, parameters)
    .concat(fillStack(stack, count - primaryCount, along));
}

/** Primary windows on one side, the others in a stack beside them. */
export function tile(area: Rect, count: number, parameters: LayoutParameters): Rect[] {
  return primaryAndStack(
    area,
    count,
    parameters,
    (...stack) => apportion("stack", ...stack, parameters),
  );
}
