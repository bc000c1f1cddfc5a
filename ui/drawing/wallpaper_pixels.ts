import type { WallpaperMode } from "../../config/ui.ts";
import type { SharedMemory } from "../../system/native/shared_memory.ts";
import { centeredIn, type Rect, type Size } from "../../wm/layouts/geometry.ts";
import type { Color } from "../../wm/settings/settings.ts";
import type { Image } from "./pixbuf.ts";

/** Where the image lies on a screen, in device pixels. For `tile`, that is the first tile. */
export function imageBox(mode: WallpaperMode, image: Size, screen: Size): Rect {
  const whole = { x: 0, y: 0, ...screen };
  if (mode === "stretch") return whole;
  if (mode === "tile") return { x: 0, y: 0, ...image };
  const ratios = [screen.width / image.width, screen.height / image.height];
  const zoom = { fill: Math.max(...ratios), fit: Math.min(...ratios), center: 1 }[mode];
  const zoomed = (length: number): number => Math.max(1, Math.round(length * zoom));
  return centeredIn(whole, { width: zoomed(image.width), height: zoomed(image.height) });
}

function repeat(pixels: Uint32Array, start: number, length: number, end: number): void {
  for (; start + length < end; length *= 2) {
    pixels.copyWithin(start + length, start, Math.min(start + length, end - length));
  }
}

/** gdk-pixbuf wants red in the lowest byte, and Wayland blue. */
function swapRedAndBlue(pixel: number): number {
  return pixel & 0xff00ff00 | pixel >>> 16 & 0xff | (pixel & 0xff) << 16;
}

function wordsOf({ bytes }: SharedMemory): Uint32Array {
  return new Uint32Array(bytes.buffer);
}

function waylandPixel(color: Color): number {
  return color >>> 8 | 0xff000000;
}

export function paintColor(memory: SharedMemory, color: Color): void {
  wordsOf(memory).fill(waylandPixel(color));
}

/** Gives the colour over black, and lets as much as it can of anything else through. */
export function paintVeil(memory: SharedMemory, color: Color): void {
  const alpha = Math.max(color >>> 24, color >>> 16 & 0xff, color >>> 8 & 0xff);
  wordsOf(memory).fill(color >>> 8 | alpha << 24);
}

export async function paintImage(
  memory: SharedMemory,
  size: Size,
  image: Image,
  mode: WallpaperMode,
  color: Color,
): Promise<void> {
  const pixels = wordsOf(memory).fill(swapRedAndBlue(waylandPixel(color)));
  const box = imageBox(mode, image.size, size);
  await image.drawOnto(memory.address, size, box);
  for (let index = 0; index < pixels.length; index++) {
    pixels[index] = swapRedAndBlue(pixels[index]!);
  }
  if (mode !== "tile") return;
  for (let y = 0; y < Math.min(box.height, size.height); y++) {
    repeat(pixels, y * size.width, box.width, (y + 1) * size.width);
  }
  repeat(pixels, 0, box.height * size.width, pixels.length);
}
