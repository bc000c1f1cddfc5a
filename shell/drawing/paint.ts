import type { Address } from "../../system/c_memory.ts";
import { inset, type Size } from "../../wm/layouts/geometry.ts";
import { Canvas } from "./cairo.ts";
import { drawText } from "./pango.ts";
import type { Box, Shape } from "./shapes.ts";

/** Edges land on whole pixels, which keeps them sharp at any scale. */
function paintBox(canvas: Canvas, box: Box, scale: number): void {
  const snap = (value: number): number => Math.round(value * scale);
  const [x, y, radius] = [snap(box.x), snap(box.y), (box.radius ?? 0) * scale];
  const [width, height] = [snap(box.x + box.width) - x, snap(box.y + box.height) - y];
  const outer = { x, y, width, height, radius };
  if (!box.border?.width) return canvas.fill(box.color, outer);
  const thickness = Math.max(1, snap(box.border.width));
  const inner = { ...inset(outer, thickness), radius: radius - thickness };
  // Two smoothed curves that meet would let the background through.
  canvas.fill(box.color, radius > 0 ? outer : inner);
  canvas.fill(box.border.color, outer, inner);
}

export function paintShapes(pixels: Address, size: Size, shapes: Shape[], scale: number): void {
  using canvas = new Canvas(pixels, size);
  for (const shape of shapes) {
    if ("text" in shape) drawText(canvas, shape, scale);
    else paintBox(canvas, shape, scale);
  }
}
