// River offers a capture in one format only, which the graphics driver chooses.
import { WlShmFormat } from "../../protocol/generated/wayland.ts";
import type { Size } from "../../wm/layouts/geometry.ts";

/** The bits of each channel, by the digits in a format's name. Names begin at the highest bit. */
const CHANNEL_BITS: Record<string, number[]> = {
  565: [5, 6, 5],
  4444: [4, 4, 4, 4],
  1555: [1, 5, 5, 5],
  5551: [5, 5, 5, 1],
  888: [8, 8, 8],
  8888: [8, 8, 8, 8],
  2101010: [2, 10, 10, 10],
  1010102: [10, 10, 10, 2],
  161616: [16, 16, 16],
  16161616: [16, 16, 16, 16],
  323232: [32, 32, 32],
  32323232: [32, 32, 32, 32],
};

/** Two bytes of a pixel, from `offset` on, decide a channel's level from 0 to 255. */
interface Channel {
  offset: number;
  levels: Uint8ClampedArray;
}

/** Of 32 bits, the upper half is precise enough. */
function floatOf(word: number, bits: number): number {
  const [fractionBits, bias] = bits === 16 ? [10, 15] : [7, 127];
  const [exponent, fraction] = [word >> fractionBits, word / 2 ** fractionBits % 1];
  return word >= 0x8000 ? 0 : (1 + fraction) * 2 ** (exponent - bias);
}

export function nameOfFormat(code: WlShmFormat): string {
  return Object.entries(WlShmFormat).find(([, each]) => each === code)?.[0] ??
    `0x${code.toString(16)}`;
}

/** A format whose pixels hold red, green and blue. */
export class PixelFormat {
  readonly pixelBytes: number;
  readonly hasAlpha: boolean;
  /** Whether red is the first byte of a pixel, once `makeDrawable` has run. */
  readonly isRedFirst: boolean;
  #isDrawable: boolean;
  #channels: Channel[] | undefined;

  private constructor(
    readonly code: WlShmFormat,
    private letters: string,
    private bits: number[],
    private isFloat: boolean,
  ) {
    this.pixelBytes = bits.reduce((sum, each) => sum + each) / 8;
    this.hasAlpha = letters.includes("a");
    this.#isDrawable = /^[ax]/.test(letters) && bits[0] === 8;
    this.isRedFirst = this.#isDrawable && letters.endsWith("r");
  }

  /** Null for a format that cannot be read. */
  static of(code: WlShmFormat): PixelFormat | null {
    const [, letters, digits, float] = /^([ax]?(?:rgb|bgr)[ax]?)(\d+)(f?)$/
      .exec(nameOfFormat(code)) ?? [];
    const bits = CHANNEL_BITS[digits ?? ""];
    return bits ? new PixelFormat(code, letters!, bits, float === "f") : null;
  }

  /** Pixman needs rows of whole words. OpenGL, which alone has odd sizes, is slow with padding. */
  strideOf(width: number): number {
    return (this.pixelBytes === 2 ? width + width % 2 : width) * this.pixelBytes;
  }

  /** Rewrites an image in place, to 8 bits a channel. `bytes` has room for either form. */
  makeDrawable(bytes: Uint8Array, { width, height }: Size): void {
    if (this.#isDrawable) return;
    const channels = this.#channels ??= [..."argb"].map((letter) => this.#channel(letter));
    const [alpha, red, green, blue] = channels as [Channel, Channel, Channel, Channel];
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const level = ({ offset, levels }: Channel, at: number): number =>
      levels[view.getUint16(at + offset, true)]!;
    const [{ pixelBytes }, stride] = [this, this.strideOf(width)];
    // Pixels that grow are taken from the end, or they would overwrite those still to be read.
    const [step, firstX, firstY] = pixelBytes < 4 ? [-1, width - 1, height - 1] : [1, 0, 0];
    const convertRow = (y: number): void => {
      for (let x = firstX; x >= 0 && x < width; x += step) {
        const at = y * stride + x * pixelBytes;
        const pixel = level(alpha, at) << 24 | level(red, at) << 16 | level(green, at) << 8 |
          level(blue, at);
        view.setInt32((y * width + x) * 4, pixel, true);
      }
    };
    for (let y = firstY; y >= 0 && y < height; y += step) convertRow(y);
  }

  #channel(letter: string): Channel {
    const [index, levels] = [this.letters.indexOf(letter), new Uint8ClampedArray(1 << 16)];
    if (index < 0) return { offset: 0, levels: levels.fill(255) };
    const bits = this.bits[index]!;
    const end = this.bits.slice(index).reduce((sum, each) => sum + each);
    const offset = Math.max(0, Math.ceil(end / 8) - 2);
    const [shift, most] = [end - bits - offset * 8, 2 ** bits - 1];
    for (let word = 0; word < levels.length; word++) {
      levels[word] = 255 * (this.isFloat ? floatOf(word, bits) : (word >> shift & most) / most);
    }
    return { offset, levels };
  }
}
