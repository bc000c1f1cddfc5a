// What the stand-in's screen would show.
import { crc32, deflateSync } from "node:zlib";

export class Picture {
  constructor(width, height, rgb = new Uint8Array(width * height * 3)) {
    Object.assign(this, { width, height, rgb });
  }

  /** 0xRRGGBB. */
  at(x, y) {
    const [r, g, b] = this.rgb.subarray((y * this.width + x) * 3);
    return r << 16 | g << 8 | b;
  }

  /** Draws premultiplied `[r, g, b, a]` pixels, which `source` gives by offset into the box. */
  paint(box, source, clip = box) {
    const [left, top] = [Math.max(0, box.x, clip.x), Math.max(0, box.y, clip.y)];
    const right = Math.min(this.width, box.x + box.width, clip.x + clip.width);
    const bottom = Math.min(this.height, box.y + box.height, clip.y + clip.height);
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const pixel = source(x - box.x, y - box.y);
        for (let channel = 0, at = (y * this.width + x) * 3; channel < 3; channel++, at++) {
          this.rgb[at] = Math.round(pixel[channel] + this.rgb[at] * (255 - pixel[3]) / 255);
        }
      }
    }
  }

  toPng() {
    const bigEndian = (value) => [24, 16, 8, 0].map((shift) => value >>> shift & 0xff);
    const chunk = (name, body) => {
      const tagged = Uint8Array.from([...new TextEncoder().encode(name), ...body]);
      return [...bigEndian(body.length), ...tagged, ...bigEndian(crc32(tagged))];
    };
    const stride = this.width * 3;
    const rows = new Uint8Array((stride + 1) * this.height);
    for (let y = 0; y < this.height; y++) {
      rows.set(this.rgb.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
    }
    return Uint8Array.from([
      ...[0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a],
      ...chunk("IHDR", [...bigEndian(this.width), ...bigEndian(this.height), 8, 2, 0, 0, 0]),
      ...chunk("IDAT", deflateSync(rows)),
      ...chunk("IEND", []),
    ]);
  }
}

export function opaque(color) {
  return [color >> 16, color >> 8 & 0xff, color & 0xff, 255];
}

export const WINDOW_COLOR = 0x313244;

function paintWindow(picture, { drawn: { box, border, color, clip }, spec }) {
  const outer = {
    x: box.x - border,
    y: box.y - border,
    width: box.width + 2 * border,
    height: box.height + 2 * border,
  };
  const edge = color.map((channel) => channel / 0x01010101);
  const content = opaque(spec.color ?? WINDOW_COLOR);
  picture.paint(outer, () => edge, clip ?? outer);
  picture.paint(box, () => content, clip ?? box);
}

export function takePicture(river) {
  const extent = (start, length) =>
    Math.max(1, ...river.outputs.map(({ box }) => box[start] + box[length]));
  const picture = new Picture(extent("x", "width"), extent("y", "height"));
  for (const window of river.drawn) paintWindow(picture, window);
  return picture;
}
