import { divide, gapThatFits } from "./divide.ts";
import { band, clamp, type Rect } from "./geometry.ts";
import type { LayoutParameters } from "./layout.ts";
import { tile } from "./tile.ts";

/** Primary windows in the middle; the others fill the right column, then the left. */
export function centered(area: Rect, count: number, parameters: LayoutParameters): Rect[] {
  const { primaryCount, primaryRatio } = parameters;
  const others = count - primaryCount;
  if (others < 2 || area.width < 3) {
    return tile(area, count, { ...parameters, primarySide: "left" });
  }
  const gap = gapThatFits(area.width, 3, parameters.gap);
  const free = area.width - 2 * gap;
  const middle = clamp(Math.round(free * primaryRatio), 1, free - 2);
  const left = (free - middle) >> 1;
  const column = (offset: number, width: number, windows: number): Rect[] =>
    divide(band(area, "x", offset, width), windows, "y", parameters.gap);
  return [
    ...column(left + gap, middle, primaryCount),
    ...column(left + middle + 2 * gap, free - middle - left, others - (others >> 1)),
    ...column(0, left, others >> 1),
  ];
}
