// What widgets draw, as plain data in logical pixels. Equal data needs no redraw.
import type { Font } from "../../config/fonts.ts";
import type { Rect, Size } from "../../wm/layouts/geometry.ts";
import type { Color } from "../../wm/settings/settings.ts";
import type { Bitmap } from "./cairo.ts";

export interface Box extends Rect {
  color: Color;
  radius?: number;
  /** Drawn inside the box. */
  border?: { width: number; color: Color };
}

/** Plain text, never markup. */
export interface Run {
  text: string;
  font: Font;
  /** What does not fit ends in an ellipsis. */
  width?: number;
  /** More than one lets it wrap. */
  lines?: number;
}

export interface Text extends Run {
  x: number;
  /** The top of the first line. */
  y: number;
  color: Color;
}

/** A bitmap, stretched over a box. */
export interface Picture extends Rect {
  bitmap: Bitmap;
  /** Stretches it to this size instead, of which the box shows the top left. */
  whole?: Size;
  radius?: number;
}

export type Shape = Box | Text | Picture;

export type Measure = (run: Run) => Size;

export function bold(font: Font): Font {
  return { ...font, weight: 700 };
}

export function faded(color: Color, opacity: number): Color {
  return color - color % 256 + Math.round(color % 256 * opacity);
}

export function opaque(color: Color): Color {
  return (color | 0xff) >>> 0;
}

/** An opaque colour that lies a share of the way from one to another. */
export function mixed(from: Color, to: Color, share: number): Color {
  const channel = (shift: number): number =>
    Math.round((from >>> shift & 0xff) * (1 - share) + (to >>> shift & 0xff) * share) << shift;
  return opaque(channel(24) | channel(16) | channel(8));
}

/** From 1 to 21, as WCAG defines it. */
export function contrast(a: Color, b: Color): number {
  const linear = (channel: number): number => (((channel & 0xff) / 255 + 0.055) / 1.055) ** 2.4;
  const [first, second] = [a, b].map((color) =>
    0.05 + 0.2126 * linear(color >>> 24) + 0.7152 * linear(color >>> 16) +
    0.0722 * linear(color >>> 8)
  );
  return Math.max(first! / second!, second! / first!);
}

const LEGIBLE = 3;

/** Text on the accent has the background's colour, unless that is too close to the accent. */
export function inkOn(accent: Color, background: Color, text: Color): Color {
  const own = contrast(accent, background);
  return opaque(own < LEGIBLE && contrast(accent, text) > own ? text : background);
}
