import { apportion, cut, primaryRatioOf } from "./divide.ts";
import { type Axis, lengthAlong, otherAxis, type Rect } from "./geometry.ts";
import type { LayoutParameters } from "./layout.ts";

type Fill = (area: Rect, count: number, axis: Axis) => Rect[];

/** Primary windows on one side, and the rest arranged by `fillSecondary`. */
export function primaryAndSecondary(
  area: Rect,
  count: number,
  parameters: LayoutParameters,
  fillSecondary: Fill,
): Rect[] {
  const { primaryCount, primaryRatio, primarySide, gap } = parameters;
  const across = primarySide === "left" || primarySide === "right" ? "x" : "y";
  const along = otherAxis(across);
  if (count <= primaryCount || lengthAlong(area, across) < 2) {
    return apportion("primary", area, count, along, parameters);
  }
  const fromEnd = primarySide === "right" || primarySide === "bottom";
  const [primary, secondary] = cut(area, across, primaryRatio, gap, fromEnd);
  parameters.divisions?.push({
    axis: across,
    parts: fromEnd ? [secondary, primary] : [primary, secondary],
    moved: (_, pixels) => {
      const length = lengthAlong(primary, across);
      return primaryRatioOf(
        length + (fromEnd ? -pixels : pixels),
        length + lengthAlong(secondary, across),
      );
    },
  });
  return apportion("primary", primary, primaryCount, along, parameters)
    .concat(fillSecondary(secondary, count - primaryCount, along));
}

/** Primary windows on one side, the others in a line beside them. */
export function tile(area: Rect, count: number, parameters: LayoutParameters): Rect[] {
  return primaryAndSecondary(
    area,
    count,
    parameters,
    (...rest) => apportion("secondary", ...rest, parameters),
  );
}
