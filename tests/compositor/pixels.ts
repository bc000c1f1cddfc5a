// The bytes of one opaque pixel, for some formats of each kind that wlroots' renderers offer.
import { WlShmFormat } from "../../protocol/generated/wayland.ts";

const bytesOf = (type, ...values) => new Uint8Array(type.from(values).buffer);
const scaled = (level, bits) => Math.round(level / 255 * (2 ** bits - 1));
const shares = (...levels) => levels.map((each) => each / 255);

export const PIXELS = {
  argb8888: (r, g, b) => [b, g, r, 255],
  xrgb8888: (r, g, b) => [b, g, r, 0],
  xbgr8888: (r, g, b) => [r, g, b, 0],
  rgba8888: (r, g, b) => [255, b, g, r],
  bgrx8888: (r, g, b) => [0, r, g, b],
  bgr888: (r, g, b) => [r, g, b],
  rgb888: (r, g, b) => [b, g, r],
  rgb565: (r, g, b) => bytesOf(Uint16Array, scaled(r, 5) << 11 | scaled(g, 6) << 5 | scaled(b, 5)),
  rgba4444: (r, g, b) =>
    bytesOf(Uint16Array, scaled(r, 4) << 12 | scaled(g, 4) << 8 | scaled(b, 4) << 4 | 15),
  rgba5551: (r, g, b) =>
    bytesOf(Uint16Array, scaled(r, 5) << 11 | scaled(g, 5) << 6 | scaled(b, 5) << 1 | 1),
  xrgb1555: (r, g, b) =>
    bytesOf(Uint16Array, scaled(r, 5) << 10 | scaled(g, 5) << 5 | scaled(b, 5)),
  xrgb2101010: (r, g, b) =>
    bytesOf(Uint32Array, scaled(r, 10) << 20 | scaled(g, 10) << 10 | scaled(b, 10)),
  abgr2101010: (r, g, b) =>
    bytesOf(Uint32Array, 3 << 30 | scaled(b, 10) << 20 | scaled(g, 10) << 10 | scaled(r, 10)),
  bgr161616: (r, g, b) => bytesOf(Uint16Array, r * 257, g * 257, b * 257),
  xbgr16161616: (r, g, b) => bytesOf(Uint16Array, r * 257, g * 257, b * 257, 0),
  abgr16161616f: (r, g, b) => bytesOf(Float16Array, ...shares(r, g, b, 255)),
  abgr32323232f: (r, g, b) => bytesOf(Float32Array, ...shares(r, g, b, 255)),
};

/** Pixman, which has no pixels of 3 or 6 bytes, takes only rows of whole words. */
export function isStrideOf(format, width, stride) {
  const name = Object.keys(PIXELS).find((each) => WlShmFormat[each] === format);
  const size = PIXELS[name]?.(0, 0, 0).length;
  return stride === (size === 2 ? Math.ceil(width / 2) * 4 : width * size);
}
