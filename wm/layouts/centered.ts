import { apportion, gapThatFits, primaryRatioOf } from "./divide.ts";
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
  const parts = [
    band(area, "x", 0, left),
    band(area, "x", left + gap, middle),
    band(area, "x", left + middle + 2 * gap, free - middle - left),
  ] as const;
  parameters.divisions?.push({
    axis: "x",
    parts: [...parts],
    // The other split moves as far, so that the middle stays in the middle.
    moved: (index, pixels) => primaryRatioOf(middle + (index === 0 ? -2 : 2) * pixels, free),
  });
  return [
    ...apportion("primary", parts[1], primaryCount, "y", parameters),
    ...apportion("secondary", parts[2], others - (others >> 1), "y", parameters),
    ...apportion("left secondary", parts[0], others >> 1, "y", parameters),
  ];
}
