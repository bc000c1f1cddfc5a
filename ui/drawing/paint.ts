import type { Address } from "../../system/native/c_memory.ts";
import { inset, type Rect, type Size } from "../../wm/layouts/geometry.ts";
import { Canvas, type Outline } from "./cairo.ts";
import { drawText } from "./pango.ts";
import type { Box, Picture, Shape } from "./shapes.ts";

/** Edges land on whole pixels, which keeps them sharp at any scale. */
function outlineOf(box: Box | Picture, scale: number): Outline {
  const snap = (value: number): number => Math.round(value * scale);
  const [x, y, radius] = [snap(box.x), snap(box.y), (box.radius ?? 0) * scale];
  const [width, height] = [snap(box.x + box.width) - x, snap(box.y + box.height) - y];
  return { x, y, width, height, radius };
}

function paintBox(canvas: Canvas, box: Box, scale: number): void {
  const outer = outlineOf(box, scale);
  const { radius } = outer;
  if (!box.border?.width) return canvas.fill(box.color, outer);
  const thickness = Math.max(1, Math.round(box.border.width * scale));
  const inner = { ...inset(outer, thickness), radius: radius - thickness };
  // Two smoothed curves that meet would let the background through.
  canvas.fill(box.color, radius > 0 ? outer : inner);
  canvas.fill(box.border.color, outer, inner);
}

function paintPicture(canvas: Canvas, picture: Picture, scale: number): void {
  const { width, height } = outlineOf({ ...picture, ...picture.whole }, scale);
  canvas.draw(picture.bitmap, outlineOf(picture, scale), { width, height });
}

/** With `parts`, in device pixels, only those are painted, and erased first. */
export function paintShapes(
  pixels: Address,
  size: Size,
  shapes: Shape[],
  scale: number,
  parts?: Rect[],
): void {
  using canvas = new Canvas(pixels, size);
  if (parts) canvas.restrictTo(parts);
  for (const shape of shapes) {
    if ("text" in shape) drawText(canvas, shape, scale);
    else if ("bitmap" in shape) paintPicture(canvas, shape, scale);
    else paintBox(canvas, shape, scale);
  }
}
