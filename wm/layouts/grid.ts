import { apportion, share } from "./divide.ts";
import type { Rect } from "./geometry.ts";
import type { LayoutParameters } from "./layout.ts";

/** Rows of near-equal length. Shorter rows come first, so earlier windows get more room. */
export function grid(area: Rect, count: number, parameters: LayoutParameters): Rect[] {
  const rows = Math.min(Math.round(Math.sqrt(count)), area.height);
  return apportion("rows", area, rows, "y", parameters)
    .flatMap((row, index) =>
      apportion(`row ${index}`, row, share(count, rows, index), "x", parameters)
    );
}
