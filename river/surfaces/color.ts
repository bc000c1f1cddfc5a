import type { Color } from "../../wm/settings/settings.ts";

/** Red, green, blue and alpha as Wayland wants them: premultiplied, and spanning 32 bits. */
export function channelsOf(color: Color): [number, number, number, number] {
  const channel = (shift: number, alpha: number): number =>
    Math.round(((color >>> shift) & 0xff) * alpha * 0x01010101);
  const alpha = (color & 0xff) / 255;
  return [channel(24, alpha), channel(16, alpha), channel(8, alpha), channel(0, 1)];
}
