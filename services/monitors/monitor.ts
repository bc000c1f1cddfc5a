// A monitor as plain data.
import type { MonitorName } from "../../config/output_matching.ts";
import type { Transform, WrittenMode } from "../../wm/language/monitors.ts";
import type { Point, Size } from "../../wm/layouts/geometry.ts";

export interface Mode extends Size {
  /** In mHz, or 0 if unknown. */
  refresh: number;
}

/** The fields are named as in an `output` block. River tells only `off` of a monitor that is off. */
export interface MonitorState {
  off: boolean;
  mode: Mode;
  scale: number;
  position: Point;
  transform: Transform;
  adaptive_sync: boolean;
}

export type Option = keyof MonitorState;

export interface Monitor extends MonitorName {
  millimetres: Size | null;
  modes: Mode[];
  preferred: Mode | null;
  state: MonitorState;
}

/** How river sets up a new output that has no modes. */
export const INITIAL_STATE: MonitorState = {
  off: false,
  mode: { width: 1280, height: 720, refresh: 0 },
  scale: 1,
  position: { x: 0, y: 0 },
  transform: "normal",
  adaptive_sync: false,
};

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** River keeps scales in 120ths. */
export function roundScale(scale: number): number {
  return Math.round(scale * 120) / 120;
}

/** As river computes it, in single precision. */
export function logicalSize({ mode, scale, transform }: MonitorState): Size {
  const scaled = (length: number): number => Math.trunc(Math.fround(length / Math.fround(scale)));
  const [width, height] = [scaled(mode.width), scaled(mode.height)];
  return /90|270/.test(transform) ? { width: height, height: width } : { width, height };
}

export function writtenMode({ width, height, refresh }: Mode): WrittenMode {
  return { width, height, hertz: refresh / 1000 || null };
}

/** Such as `1920x1080@60,59.94`, once for each size. */
export function listModes(modes: Mode[]): string[] {
  return [...Map.groupBy(modes, ({ width, height }) => `${width}x${height}`)].map(([size, all]) => {
    const rates = [...new Set(all.map(({ refresh }) => refresh / 1000))].filter(Boolean);
    return rates.length > 0 ? `${size}@${rates.join(",")}` : size;
  });
}

/** The rate may be off by less than 1 Hz, so that 60 finds 59.94. */
export function findMode({ modes, preferred }: Monitor, wanted: WrittenMode): Mode | undefined {
  const { width, height, hertz } = wanted;
  // A window or a headless output lists only its present size, and takes any other.
  if (!preferred && modes.length <= 1) {
    return { width, height, refresh: Math.round((hertz ?? 0) * 1000) };
  }
  const distance = ({ refresh }: Mode): number =>
    hertz === null ? -refresh : Math.abs(refresh - hertz * 1000);
  return modes.filter((each) => each.width === width && each.height === height)
    .sort((a, b) => distance(a) - distance(b)).find((each) => distance(each) < 1000);
}
