import { apportion } from "./divide.ts";
import { type Axis, lengthAlong, otherAxis, type Rect } from "./geometry.ts";
import { grid } from "./grid.ts";
import type { LayoutParameters } from "./layout.ts";

/** Halves that were any smaller would be of no use, so the rest share what is left evenly. */
const SMALLEST = 64;

/** Each window takes half of what is left, across and down in turn. */
export function dwindle(area: Rect, count: number, parameters: LayoutParameters): Rect[] {
  const { gap } = parameters;
  const tiles: Rect[] = [];
  let axis: Axis = area.width >= area.height ? "x" : "y";
  let rest = area;
  // Where halving stops goes by the area alone, so that moving a split never changes the shape.
  let even = { width: area.width, height: area.height };
  for (let left = count; left > 1; left--, axis = otherAxis(axis)) {
    even = axis === "x"
      ? { ...even, width: (even.width - gap) / 2 }
      : { ...even, height: (even.height - gap) / 2 };
    const hasRoom = Math.min(even.width, even.height) >= Math.max(SMALLEST, left);
    if (!hasRoom || lengthAlong(rest, axis) < 2) return tiles.concat(grid(rest, left, parameters));
    const [half, other] = apportion(`half ${tiles.length}`, rest, 2, axis, parameters);
    tiles.push(half!);
    rest = other!;
  }
  return [...tiles, rest];
}
