import { clamp } from "../../wm/layouts/geometry.ts";

export interface Wish {
  width: number;
  /** The space between it and the cell before. */
  gap: number;
  isFlexible: boolean;
}

export interface Span {
  x: number;
  width: number;
}

function total(wishes: Wish[], widthOf: (wish: Wish) => number = (it) => it.width): number {
  return wishes.reduce((sum, each, index) => sum + widthOf(each) + (index ? each.gap : 0), 0);
}

/** Flexible cells shrink first, the longest most. After them, the last cells are cut. */
function fit(wishes: Wish[], start: number, room: number): Span[] {
  const flexible = wishes.filter((each) => each.isFlexible).sort((a, b) => a.width - b.width);
  let spare = room - total(wishes, (each) => each.isFlexible ? 0 : each.width);
  const granted = new Map(flexible.map((each, index) => {
    const width = clamp(each.width, 0, Math.floor(spare / (flexible.length - index)));
    spare -= width;
    return [each, width];
  }));
  let x = start;
  return wishes.map((each, index) => {
    x = Math.min(x + (index ? each.gap : 0), start + room);
    const span = { x, width: clamp(granted.get(each) ?? each.width, 0, start + room - x) };
    x += span.width;
    return span;
  });
}

/** Shares a bar's width among its slots. No two cells overlap, and the centre stays if it can. */
export function layOutSlots(
  [left, center, right]: [Wish[], Wish[], Wish[]],
  width: number,
  gap: number,
): Span[] {
  const least = (slot: Wish[]): number =>
    total(slot, (each) => each.isFlexible ? Math.min(each.width, width >> 3) : each.width);
  const spaced = (length: number): number => length > 0 ? length + gap : 0;
  const leastLeft = Math.min(spaced(least(left)), width);
  const leastRight = Math.min(spaced(least(right)), width - leastLeft);
  const centerWidth = Math.min(total(center), width - leastLeft - leastRight);
  // Without a centre, the border between the sides moves to where there is room.
  const preferred = center.length > 0
    ? (width - centerWidth) >> 1
    : Math.max(Math.min(spaced(total(left)), width >> 1), width - spaced(total(right)));
  const centerX = clamp(preferred, leastLeft, width - leastRight - centerWidth);
  const rightWidth = clamp(total(right), 0, width - centerX - centerWidth - gap);
  return [
    ...fit(left, 0, Math.max(0, centerX - gap)),
    ...fit(center, centerX, centerWidth),
    ...fit(right, width - rightWidth, rightWidth),
  ];
}
