import { divide, pile, weightsAfter } from "./divide.ts";
import { axisOf, splitIndex } from "./edges.ts";
import { lengthAlong, type Rect } from "./geometry.ts";
import { axisOfKind, type GroupKind, type Layout, type LayoutInput } from "./layout.ts";

function rootKind({ area, parameters }: LayoutInput): GroupKind {
  return parameters.rootKind ?? (area.width >= area.height ? "row" : "column");
}

function place(input: LayoutInput): Rect[] {
  const [{ area, tiles, parameters: { gap } }, axis] = [input, axisOfKind(rootKind(input))];
  if (!axis) return pile(area, tiles.length);
  return divide(area, tiles.length, axis, gap, tiles.map(({ weight }) => weight));
}

/** The layout of i3 and sway: the whole area is one split, and all else is the user's doing. */
export const MANUAL: Layout = {
  place,
  rootKind,
  groupKind: "tabs",
  showsOne: (count) => count === 1,
  edgeOf(input, index, edge) {
    const [axis, parts] = [axisOf(edge), place(input)];
    const canMove = axisOfKind(rootKind(input)) === axis &&
      parts.length <= lengthAlong(input.area, axis);
    const split = canMove ? splitIndex(parts, parts[index]!, edge) : undefined;
    if (split === undefined) return undefined;
    return (pixels) => ({ state: {}, weights: weightsAfter(parts, axis, split, pixels) });
  },
};
