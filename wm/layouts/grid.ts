import { divide, share } from "./divide.ts";
import type { Rect } from "./geometry.ts";
import type { LayoutParameters } from "./layout.ts";

/** Rows of near-equal length. Shorter rows come first, so earlier windows get more room. */
export function grid(area: Rect, count: number, { gap }: LayoutParameters): Rect[] {
  const rows = Math.min(Math.round(Math.sqrt(count)), area.height);
  return divide(area, rows, "y", gap)
    .flatMap((row, index) => divide(row, share(count, rows, index), "x", gap));
}
