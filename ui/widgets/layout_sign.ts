// A small picture of a layout, for the bar.
import type { OutputState } from "../../threads/state.ts";
import type { Rect } from "../../wm/layouts/geometry.ts";
import type { Color } from "../../wm/settings/settings.ts";
import type { Box } from "../drawing/shapes.ts";

/** Left, top, right and bottom, in sixths of the picture. */
type Pane = [number, number, number, number];

/** With the primary area on the left. */
const PANES = new Map<string, Pane[]>(Object.entries<Pane[]>({
  tile: [[0, 0, 3, 6], [3, 0, 6, 3], [3, 3, 6, 6]],
  monocle: [[0, 0, 6, 6]],
  grid: [[0, 0, 3, 3], [3, 0, 6, 3], [0, 3, 3, 6], [3, 3, 6, 6]],
  deck: [[0, 0, 3, 6], [3, 0, 6, 2], [3, 2, 6, 6]],
  centered: [[0, 0, 1.5, 6], [1.5, 0, 4.5, 6], [4.5, 0, 6, 6]],
  scroller: [[0, 1, 1, 5], [1, 0, 3, 6], [3, 0, 5, 6], [5, 1, 6, 5]],
  manual: [[0, 0, 2, 3], [0, 3, 2, 6], [2, 0, 6, 2], [2, 2, 4, 6], [4, 2, 6, 6]],
  dwindle: [[0, 0, 3, 6], [3, 0, 6, 3], [3, 3, 4.5, 6], [4.5, 3, 6, 6]],
}));

function turned([left, top, right, bottom]: Pane, side: string): Pane {
  const [near, far] = side === "right" || side === "bottom" ? [6 - right, 6 - left] : [left, right];
  return side === "top" || side === "bottom" ? [top, near, bottom, far] : [near, top, far, bottom];
}

/** Null for a layout that has no picture. */
export function layoutSign(
  { layout, primary_side }: OutputState,
): ((area: Rect, color: Color) => Box[]) | null {
  const side = layout === "tile" || layout === "deck" ? primary_side : "left";
  const panes = PANES.get(layout)?.map((each) => turned(each, side));
  if (!panes) return null;
  return (area, color) => {
    const gap = Math.max(1, Math.round(area.height / 12));
    const along = (sixths: number, length: number): number =>
      Math.round(sixths / 6 * (length + gap));
    return panes.map(([left, top, right, bottom]) => {
      const [x, y] = [along(left, area.width), along(top, area.height)];
      const [width, height] = [
        along(right, area.width) - x - gap,
        along(bottom, area.height) - y - gap,
      ];
      return { x: area.x + x, y: area.y + y, width, height, color };
    });
  };
}
