import { axisOf, isFar } from "./edges.ts";
import { band, centeredIn, clamp, containsRect, type Rect } from "./geometry.ts";
import type { Layout, LayoutInput } from "./layout.ts";

function place({ area, tiles, parameters }: LayoutInput): Rect[] {
  const { gap, columnWidth, scroll = 0 } = parameters;
  let offset = -scroll;
  return tiles.map((tile) => {
    // Counting the gap in makes two halves, or three thirds, fit the area together.
    const wanted = Math.floor((area.width + gap) * (tile.columnWidth ?? columnWidth)) - gap;
    const column = band(area, "x", offset, clamp(wanted, 1, area.width));
    offset += column.width + gap;
    return column;
  });
}

/** Columns on an endless strip, of which the area shows a part. */
export const SCROLLER: Layout = {
  place,
  groupKind: "column",
  showsOne: () => false,
  edgeOf(input, index, edge) {
    if (axisOf(edge) === "y") return undefined;
    const [{ area, parameters: { gap, scroll = 0 } }, { width }] = [input, place(input)[index]!];
    return (pixels) => {
      const wanted = width + (isFar(edge) ? pixels : -pixels);
      const columnWidth = clamp((wanted + gap + 0.5) / (area.width + gap), 0.1, 1);
      const grown = place({ ...input, tiles: [{ columnWidth }] })[0]!.width - width;
      // A left edge follows the pointer by moving the strip.
      return { columnWidth, state: isFar(edge) ? {} : { scroll: scroll + grown } };
    };
  },
  scrolling: {
    reveal(input, index) {
      const [{ area, parameters: { scroll = 0, isCentered } }, columns] = [input, place(input)];
      const [own, last] = [columns[index]!, columns.at(-1)!];
      if (isCentered && containsRect(area, own)) return null;
      const onStrip = (x: number): number => x - area.x + scroll;
      const nearest = clamp(scroll, onStrip(own.x + own.width) - area.width, onStrip(own.x));
      const wanted = clamp(nearest, 0, onStrip(last.x + last.width) - area.width);
      return wanted === scroll ? null : { scroll: wanted, isCentered: undefined };
    },
    center(input, index) {
      const own = place(input)[index]!;
      const offset = own.x - centeredIn(input.area, own).x;
      return { scroll: (input.parameters.scroll ?? 0) + offset, isCentered: true };
    },
  },
};
