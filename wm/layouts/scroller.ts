import { band, clamp, type Rect } from "./geometry.ts";
import type { LayoutParameters } from "./layout.ts";

/** Columns on an endless strip, of which the area shows a part. */
export function scroller(area: Rect, count: number, parameters: LayoutParameters): Rect[] {
  const { gap, columnWidths, scroll } = parameters;
  const columns: Rect[] = [];
  for (let index = 0, offset = -scroll; index < count; index++) {
    // Counting the gap in makes two halves, or three thirds, fit the area together.
    const width = clamp(Math.floor((area.width + gap) * columnWidths[index]!) - gap, 1, area.width);
    columns.push(band(area, "x", offset, width));
    offset += width + gap;
  }
  return columns;
}

/** The share of the area that gives a column a width. */
export function columnShare(area: Rect, gap: number, width: number): number {
  return clamp((width + gap + 0.5) / (area.width + gap), 0.1, 1);
}

/** The nearest scroll position that shows a column whole and leaves no room unused. */
export function scrollToReveal(area: Rect, parameters: LayoutParameters, index: number): number {
  const count = parameters.columnWidths.length;
  const columns = scroller({ ...area, x: 0 }, count, { ...parameters, scroll: 0 });
  const { x, width } = columns[index]!;
  const last = columns.at(-1)!;
  const scroll = clamp(parameters.scroll, x + width - area.width, x);
  return clamp(scroll, 0, last.x + last.width - area.width);
}
