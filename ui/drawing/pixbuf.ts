import {
  type Address,
  type Bytes,
  cString,
  readBytes,
  readString,
  releaseFreeMemory,
  usize,
} from "../../system/native/c_memory.ts";
import { lazyLibrary, LIBRARIES } from "../../system/native/library.ts";
import type { Rect, Size } from "../../wm/layouts/geometry.ts";

const [OBJECT, I, F] = ["pointer", "i32", "f64"] as const;

// The slow calls run on helper threads, so that the bar goes on meanwhile.
const pixbuf = lazyLibrary(LIBRARIES.pixbuf, {
  gdk_pixbuf_get_file_info: {
    parameters: ["buffer", "buffer", "buffer"],
    result: OBJECT,
    nonblocking: true,
  },
  gdk_pixbuf_new_from_file: { parameters: ["buffer", "buffer"], result: OBJECT, nonblocking: true },
  gdk_pixbuf_new_from_file_at_size: {
    parameters: ["buffer", I, I, "buffer"],
    result: OBJECT,
    nonblocking: true,
  },
  gdk_pixbuf_apply_embedded_orientation: {
    parameters: [OBJECT],
    result: OBJECT,
    nonblocking: true,
  },
  gdk_pixbuf_composite: {
    parameters: [OBJECT, OBJECT, I, I, I, I, F, F, F, F, I, I],
    result: "void",
    nonblocking: true,
  },
  gdk_pixbuf_new_from_data: {
    parameters: ["usize", I, I, I, I, I, I, OBJECT, OBJECT],
    result: OBJECT,
  },
  gdk_pixbuf_get_width: { parameters: [OBJECT], result: I },
  gdk_pixbuf_get_height: { parameters: [OBJECT], result: I },
  g_object_unref: { parameters: [OBJECT], result: "void" },
  // Found through gdk-pixbuf only where that is built on glycin.
  gly_loader_new: { parameters: [OBJECT], result: OBJECT, optional: true },
  g_error_free: { parameters: ["usize"], result: "void" },
});

const MAX_PIXELS = 120e6;
const MAX_SIDE = 32_767;
const BILINEAR = 2;

function takeError(error: Address): string {
  const [, message] = new BigUint64Array(readBytes(error, 16).buffer);
  const text = readString(Number(message));
  pixbuf().g_error_free(usize(error));
  return text;
}

async function claimedSize(name: Bytes): Promise<Size> {
  const [wide, high] = [new Int32Array(new ArrayBuffer(4)), new Int32Array(new ArrayBuffer(4))];
  if (!await pixbuf().gdk_pixbuf_get_file_info(name, wide, high)) {
    throw new Error("it is damaged, or not an image that gdk-pixbuf knows");
  }
  return { width: wide[0]!, height: high[0]! };
}

function checkSize({ width, height }: Size): void {
  if (width * height > MAX_PIXELS || Math.max(width, height) > MAX_SIDE) {
    throw new Error(`at ${width}×${height} it is too large; the limit is 120 megapixels`);
  }
}

/** A decoded image, the right way up. */
export class Image implements Disposable {
  readonly size: Size;

  private constructor(private handle: Deno.PointerValue) {
    const p = pixbuf();
    this.size = { width: p.gdk_pixbuf_get_width(handle), height: p.gdk_pixbuf_get_height(handle) };
  }

  /**
   * With `longest`, its longer side gets that many pixels, for which an SVG is drawn sharp. Throws
   * an error whose message is the reason alone.
   */
  static async load(path: string, longest?: number): Promise<Image> {
    const p = pixbuf();
    if (!(await Deno.stat(path)).isFile) throw new Error("it is not a plain file");
    (await Deno.open(path)).close();
    const name = cString(path);
    // Through glycin, asking for the size decodes everything. It bounds its own memory instead.
    if (!p.gly_loader_new) checkSize(await claimedSize(name));
    const error = new BigUint64Array(new ArrayBuffer(8));
    const decoded = longest
      ? await p.gdk_pixbuf_new_from_file_at_size(name, longest, longest, error)
      : await p.gdk_pixbuf_new_from_file(name, error);
    if (!decoded) {
      throw new Error(`it is damaged (${error[0] ? takeError(Number(error[0])) : "?"})`);
    }
    using stored = new Image(decoded);
    checkSize(stored.size);
    const upright = await p.gdk_pixbuf_apply_embedded_orientation(decoded);
    if (!upright) throw new Error("there is not enough memory");
    return new Image(upright);
  }

  /** Blends the image, stretched over `box`, into pixels whose bytes are red, green, blue, alpha. */
  async drawOnto(pixels: Address, { width, height }: Size, box: Rect): Promise<void> {
    const p = pixbuf();
    const target = p
      .gdk_pixbuf_new_from_data(usize(pixels), 0, 1, 8, width, height, width * 4, null, null);
    const [x, y] = [Math.max(0, box.x), Math.max(0, box.y)];
    await p.gdk_pixbuf_composite(
      this.handle,
      target,
      x,
      y,
      Math.min(width, box.x + box.width) - x,
      Math.min(height, box.y + box.height) - y,
      box.x,
      box.y,
      box.width / this.size.width,
      box.height / this.size.height,
      BILINEAR,
      255,
    );
    p.g_object_unref(target);
  }

  [Symbol.dispose](): void {
    pixbuf().g_object_unref(this.handle);
    releaseFreeMemory();
  }
}
