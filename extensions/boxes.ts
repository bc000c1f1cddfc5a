import { UserError } from "../wm/language/user_error.ts";
import { containsRect, overlaps, type Rect, sameRect } from "../wm/layouts/geometry.ts";

const FIELDS = ["x", "y", "width", "height"] as const;

export function describeBox({ x, y, width, height }: Rect): string {
  return `${width}x${height} at ${x},${y}`;
}

/** The nudge keeps two edges together that floating point has put either side of a half. */
function pixel(position: number): number {
  return Math.round(position + 1e-6);
}

function boxOf(given: unknown, index: number, area: Rect): Rect {
  for (const field of FIELDS) {
    const value = (given as Partial<Rect> | null)?.[field];
    if (Number.isFinite(value)) continue;
    throw new UserError(`the ${field} of box ${index} is ${Deno.inspect(value)}`);
  }
  const exact = given as Rect;
  const [x, y] = [pixel(exact.x), pixel(exact.y)];
  const [right, bottom] = [pixel(exact.x + exact.width), pixel(exact.y + exact.height)];
  const box = { x, y, width: right - x, height: bottom - y };
  const problem = box.width < 1 || box.height < 1
    ? "is empty"
    : !containsRect(area, box) && "reaches outside the area";
  if (problem) throw new UserError(`box ${index} (${describeBox(box)}) ${problem}`);
  return box;
}

/** What a layout returned, in whole pixels. Throws a `UserError` if it is no layout of the area. */
export function checkedBoxes(given: unknown, area: Rect, count: number): Rect[] {
  if (!Array.isArray(given)) {
    const what = given instanceof Promise ? "a promise" : Deno.inspect(given).slice(0, 100);
    throw new UserError(`it returns ${what}, not an array`);
  }
  if (given.length !== count) {
    throw new UserError(`it returns ${given.length} ${given.length === 1 ? "box" : "boxes"}`);
  }
  const boxes = Array.from(given, (each, index) => boxOf(each, index, area));
  boxes.forEach((box, index) => {
    const other = boxes.findIndex((each) => overlaps(each, box));
    // Equal neighbours take turns in their box.
    if (boxes.slice(other, index).every((each) => sameRect(each, box))) return;
    const both = `${describeBox(boxes[other]!)} and ${describeBox(box)}`;
    throw new UserError(`boxes ${other} and ${index} overlap (${both})`);
  });
  return boxes;
}
