import { axisOf, isFar, splitIndex } from "./edges.ts";
import { centeredIn, clamp, type Rect } from "./geometry.ts";
import type { Division, Layout, LayoutInput, LayoutParameters } from "./layout.ts";

/** Gives a box, border included, to each of `count` tiles. */
export type LayoutFunction = (area: Rect, count: number, parameters: LayoutParameters) => Rect[];

/** The simplest layout: a function for two or more tiles, with a lone tile centred. */
export function plainLayout(arrange: LayoutFunction): Layout {
  const place = ({ area, tiles, parameters }: LayoutInput): Rect[] => {
    if (tiles.length > 1) return arrange(area, tiles.length, parameters);
    const width = Math.max(1, Math.round(area.width * parameters.singleWindowRatio));
    return [centeredIn(area, { width, height: area.height })];
  };
  return {
    place,
    groupKind: "tabs",
    showsOne: (count) => count === 1,
    edgeOf(input, index, edge) {
      const divisions: Division[] = [];
      const box = place({ ...input, parameters: { ...input.parameters, divisions } })[index]!;
      if (input.tiles.length === 1 && axisOf(edge) === "x") {
        // The tile stays centred, so its other side moves as far.
        return (pixels) => {
          const width = box.width + 2 * (isFar(edge) ? pixels : -pixels);
          return { state: { singleWindowRatio: clamp(width / input.area.width, 0.1, 1) } };
        };
      }
      for (const { axis, parts, moved } of divisions) {
        const split = axis === axisOf(edge) ? splitIndex(parts, box, edge) : undefined;
        if (split !== undefined) return (pixels) => ({ state: moved(split, pixels) });
      }
    },
  };
}
