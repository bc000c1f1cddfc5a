import type { Size } from "../../wm/layouts/geometry.ts";

const SCALES = [1, 1.25, 4 / 3, 1.5, 1.6, 2, 2.5, 3];

/** Scaled pixels to the inch. A small screen is nearer to the eyes. */
const DENSITY = { small: 135, large: 110 };
const LARGE_INCHES = 20;
const LEAST_SHORT_SIDE = 600;

/** Projectors and television sets may tell their shape in place of their size. */
function isBelievable({ width, height }: Size): boolean {
  return Math.min(width, height) >= 50 && !(width === 160 && [90, 100].includes(height));
}

/** The scale nearest to a readable density, among those that divide the mode into whole pixels. */
export function autoScale({ width, height }: Size, millimetres: Size | null): number {
  if (!millimetres || !isBelievable(millimetres)) return 1;
  const inches = Math.hypot(millimetres.width, millimetres.height) / 25.4;
  const density = inches < LARGE_INCHES ? DENSITY.small : DENSITY.large;
  const ideal = Math.hypot(width, height) / inches / density;
  const fits = (scale: number): boolean =>
    Math.min(width, height) / scale >= LEAST_SHORT_SIDE &&
    [width, height].every((length) => length * 120 % Math.round(scale * 120) === 0);
  return SCALES.filter(fits).sort((a, b) => Math.abs(a - ideal) - Math.abs(b - ideal))[0] ?? 1;
}
