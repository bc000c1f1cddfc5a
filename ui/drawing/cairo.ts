import { type Address, usize, viewOf } from "../../system/native/c_memory.ts";
import { lazyLibrary, LIBRARIES } from "../../system/native/library.ts";
import type { Rect, Size } from "../../wm/layouts/geometry.ts";
import type { Color } from "../../wm/settings/settings.ts";

const cairo = lazyLibrary(LIBRARIES.cairo, {
  cairo_image_surface_create_for_data: {
    parameters: ["usize", "i32", "i32", "i32", "i32"],
    result: "pointer",
  },
  cairo_surface_destroy: { parameters: ["pointer"], result: "void" },
  cairo_create: { parameters: ["pointer"], result: "pointer" },
  cairo_destroy: { parameters: ["pointer"], result: "void" },
  cairo_set_source_rgba: { parameters: ["pointer", "f64", "f64", "f64", "f64"], result: "void" },
  cairo_set_fill_rule: { parameters: ["pointer", "i32"], result: "void" },
  cairo_new_sub_path: { parameters: ["pointer"], result: "void" },
  cairo_new_path: { parameters: ["pointer"], result: "void" },
  cairo_rectangle: { parameters: ["pointer", "f64", "f64", "f64", "f64"], result: "void" },
  cairo_arc: { parameters: ["pointer", "f64", "f64", "f64", "f64", "f64"], result: "void" },
  cairo_move_to: { parameters: ["pointer", "f64", "f64"], result: "void" },
  cairo_image_surface_create: { parameters: ["i32", "i32", "i32"], result: "pointer" },
  cairo_image_surface_get_data: { parameters: ["pointer"], result: "usize" },
  cairo_surface_mark_dirty: { parameters: ["pointer"], result: "void" },
  cairo_set_source_surface: { parameters: ["pointer", "pointer", "f64", "f64"], result: "void" },
  cairo_get_source: { parameters: ["pointer"], result: "pointer" },
  cairo_pattern_set_filter: { parameters: ["pointer", "i32"], result: "void" },
  cairo_pattern_set_extend: { parameters: ["pointer", "i32"], result: "void" },
  cairo_set_operator: { parameters: ["pointer", "i32"], result: "void" },
  cairo_translate: { parameters: ["pointer", "f64", "f64"], result: "void" },
  cairo_scale: { parameters: ["pointer", "f64", "f64"], result: "void" },
  cairo_identity_matrix: { parameters: ["pointer"], result: "void" },
  cairo_clip: { parameters: ["pointer"], result: "void" },
  cairo_paint: { parameters: ["pointer"], result: "void" },
  cairo_fill: { parameters: ["pointer"], result: "void" },
});

const [ARGB32, RGB24] = [0, 1];
const [WINDING, EVEN_ODD] = [0, 1];
const [CLEAR, SOURCE, OVER] = [0, 1, 2];
const [EXTEND_PAD, FILTER_BILINEAR] = [3, 4];

export interface Outline extends Rect {
  radius: number;
}

/** Throws a `MissingLibraryError` unless cairo is there. */
export function requireCairo(): void {
  cairo();
}

/** Makes an image, stretched over a box, what is painted with next. */
function useImage(
  context: Deno.PointerValue,
  image: Deno.PointerValue,
  size: Size,
  box: Rect,
): void {
  const c = cairo();
  c.cairo_translate(context, box.x, box.y);
  c.cairo_scale(context, box.width / size.width, box.height / size.height);
  c.cairo_set_source_surface(context, image, 0, 0);
  c.cairo_pattern_set_filter(c.cairo_get_source(context), FILTER_BILINEAR);
  c.cairo_pattern_set_extend(c.cairo_get_source(context), EXTEND_PAD);
  c.cairo_identity_matrix(context);
}

let bitmaps = 0;

/** A small image in memory of its own. */
export class Bitmap {
  #serial = ++bitmaps;

  private constructor(readonly surface: Deno.PointerValue, readonly size: Size) {}

  /** Halves premultiplied pixels until they fit: as smooth as cairo's good filter, and far quicker. */
  static shrunk(
    pixels: Address,
    from: Size,
    { hasAlpha, isRedFirst }: { hasAlpha: boolean; isRedFirst: boolean },
    to: Size,
  ): Bitmap {
    const c = cairo();
    let { width, height } = from;
    const format = hasAlpha ? ARGB32 : RGB24;
    let image = c.cairo_image_surface_create_for_data(
      usize(pixels),
      format,
      width,
      height,
      width * 4,
    );
    do {
      const before = { width, height };
      width = Math.max(to.width, Math.ceil(width / 2));
      height = Math.max(to.height, Math.ceil(height / 2));
      const smaller = c.cairo_image_surface_create(ARGB32, width, height);
      const context = c.cairo_create(smaller);
      useImage(context, image, before, { x: 0, y: 0, width, height });
      c.cairo_set_operator(context, SOURCE);
      c.cairo_paint(context);
      c.cairo_destroy(context);
      c.cairo_surface_destroy(image);
      image = smaller;
    } while (width > to.width || height > to.height);
    const address = Number(c.cairo_image_surface_get_data(image));
    if (isRedFirst && address !== 0) {
      const bytes = viewOf(address, width * height * 4);
      for (let at = 0; at < bytes.length; at += 4) {
        const red = bytes[at]!;
        bytes[at] = bytes[at + 2]!;
        bytes[at + 2] = red;
      }
      c.cairo_surface_mark_dirty(image);
    }
    return new Bitmap(image, { width, height });
  }

  resized(size: Size): Bitmap {
    const pixels = Number(cairo().cairo_image_surface_get_data(this.surface));
    return Bitmap.shrunk(pixels, this.size, { hasAlpha: true, isRedFirst: false }, size);
  }

  /** Shapes are compared as JSON. */
  toJSON(): number {
    return this.#serial;
  }

  close(): void {
    cairo().cairo_surface_destroy(this.surface);
  }
}

/** Draws on pixels that belong to the caller, in whole device pixels. */
export class Canvas implements Disposable {
  readonly context: Deno.PointerValue;
  #surface: Deno.PointerValue;

  constructor(pixels: Address, { width, height }: Size) {
    const c = cairo();
    this.#surface = c
      .cairo_image_surface_create_for_data(usize(pixels), ARGB32, width, height, width * 4);
    this.context = c.cairo_create(this.#surface);
    c.cairo_set_fill_rule(this.context, EVEN_ODD);
  }

  /** An outline inside another makes a hole. */
  fill(color: Color, ...outlines: Outline[]): void {
    if (color % 256 === 0) return;
    cairo().cairo_new_path(this.context);
    for (const each of outlines) if (each.width > 0 && each.height > 0) this.#trace(each);
    this.#setColor(color);
    cairo().cairo_fill(this.context);
  }

  draw({ surface, size }: Bitmap, outline: Outline, whole: Size): void {
    if (outline.width < 1 || outline.height < 1) return;
    // A pixel of rounding is not worth blurring it for.
    const fits = Math.abs(size.width - whole.width) + Math.abs(size.height - whole.height) <= 2;
    cairo().cairo_new_path(this.context);
    this.#trace(outline);
    useImage(this.context, surface, size, { ...outline, ...fits ? size : whole });
    cairo().cairo_fill(this.context);
  }

  /** Erases these boxes, and keeps all later drawing within them. */
  restrictTo(boxes: Rect[]): void {
    const [c, { context }] = [cairo(), this];
    for (const each of boxes) this.#trace({ ...each, radius: 0 });
    c.cairo_set_fill_rule(context, WINDING);
    c.cairo_clip(context);
    c.cairo_set_fill_rule(context, EVEN_ODD);
    c.cairo_set_operator(context, CLEAR);
    c.cairo_paint(context);
    c.cairo_set_operator(context, OVER);
  }

  /** Sets where, and in which colour, text is drawn next. */
  setPen(x: number, y: number, color: Color): void {
    cairo().cairo_move_to(this.context, x, y);
    this.#setColor(color);
  }

  [Symbol.dispose](): void {
    cairo().cairo_destroy(this.context);
    cairo().cairo_surface_destroy(this.#surface);
  }

  #setColor(color: Color): void {
    const part = (shift: number): number => (color >>> shift & 0xff) / 255;
    cairo().cairo_set_source_rgba(this.context, part(24), part(16), part(8), part(0));
  }

  #trace({ x, y, width, height, radius: wanted }: Outline): void {
    const radius = Math.min(wanted, width / 2, height / 2);
    if (radius <= 0) return cairo().cairo_rectangle(this.context, x, y, width, height);
    const [left, right] = [x + radius, x + width - radius];
    const [top, bottom] = [y + radius, y + height - radius];
    const corners = [[right, bottom], [left, bottom], [left, top], [right, top]] as const;
    cairo().cairo_new_sub_path(this.context);
    corners.forEach(([centerX, centerY], quarter) => {
      const start = quarter * Math.PI / 2;
      cairo().cairo_arc(this.context, centerX, centerY, radius, start, start + Math.PI / 2);
    });
  }
}
