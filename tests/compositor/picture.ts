// What the stand-in's screen would show.
import { crc32, deflateSync } from "node:zlib";
import { without } from "../../wm/layouts/geometry.ts";

export class Picture {
  constructor(width, height, rgb = new Uint8Array(width * height * 3)) {
    Object.assign(this, { width, height, rgb });
  }

  /** 0xRRGGBB. */
  at(x, y) {
    const at = (y * this.width + x) * 3;
    return this.rgb[at] << 16 | this.rgb[at + 1] << 8 | this.rgb[at + 2];
  }

  /** The smallest `[x, y, width, height]` around the pixels that pass, or null. */
  bounds(passes, [left, top, width, height] = [0, 0, this.width, this.height]) {
    let [minX, minY, maxX, maxY] = [Infinity, Infinity, -1, -1];
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) {
        const color = this.at(x, y);
        if (typeof passes === "number" ? color !== passes : !passes(color)) continue;
        [minX, minY, maxX, maxY] = [Math.min(minX, x), Math.min(minY, y), Math.max(maxX, x), y];
      }
    }
    return maxX < 0 ? null : [minX, minY, maxX - minX + 1, maxY - minY + 1];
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

function scaled({ x, y, width, height }, scale) {
  const [left, top, right, bottom] = [x, y, x + width, y + height].map((it) =>
    Math.round(it * scale)
  );
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function paintWindow(picture, { drawn: { box, border, color, clip }, spec }, scale) {
  const outer = {
    x: box.x - border,
    y: box.y - border,
    width: box.width + 2 * border,
    height: box.height + 2 * border,
  };
  const edge = color.map((channel) => channel / 0x01010101);
  const content = opaque(spec.color ?? WINDOW_COLOR);
  for (const part of without(outer, box)) {
    picture.paint(scaled(part, scale), () => edge, scaled(clip ?? outer, scale));
  }
  picture.paint(scaled(box, scale), () => content, scaled(clip ?? box, scale));
}

function copyRows({ rgb, width }, box, bytes) {
  for (let y = 0, from = 0; y < box.height; y++) {
    for (let x = 0, to = ((box.y + y) * width + box.x) * 3; x < box.width; x++, from += 4) {
      for (let channel = 2; channel >= 0; channel--) rgb[to++] = bytes[from + channel];
    }
  }
}

function paintSurface(picture, { box, destination, image, source, role }, scale) {
  const { width, height, bytes, isOpaque } = image;
  const target = scaled({ ...box, ...destination }, scale);
  // Scenarios look at a whole screen of this over and over.
  if (
    isOpaque && width === target.width && height === target.height && target.x >= 0 && target.y >= 0
  ) {
    return copyRows(picture, target, bytes);
  }
  const part = source ?? { x: 0, y: 0, width, height };
  const clip = role?.window?.drawn.clip;
  picture.paint(target, (x, y) => {
    const column = part.x + Math.floor(x * part.width / target.width);
    const at = ((part.y + Math.floor(y * part.height / target.height)) * width + column) * 4;
    return [bytes[at + 2], bytes[at + 1], bytes[at], isOpaque ? 255 : bytes[at + 3]];
  }, clip ? scaled(clip, scale) : target);
}

/** At the scale of the first output. */
export function takePicture(river) {
  const scale = river.outputs[0]?.scale ?? 1;
  const extent = (start, length) =>
    Math.round(scale * Math.max(1, ...river.outputs.map(({ box }) => box[start] + box[length])));
  const picture = new Picture(extent("x", "width"), extent("y", "height"));
  for (const each of river.scene) (each.image ? paintSurface : paintWindow)(picture, each, scale);
  return picture;
}
