import { type Address, usize } from "../../system/c_memory.ts";
import { lazyLibrary, LIBRARIES } from "../../system/library.ts";
import type { Rect, Size } from "../../wm/layouts/geometry.ts";
import type { Color } from "../../wm/model/settings.ts";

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
  cairo_fill: { parameters: ["pointer"], result: "void" },
});

const [ARGB32, EVEN_ODD] = [0, 1];

export interface Outline extends Rect {
  radius: number;
}

/** Throws a `MissingLibraryError` unless cairo is there. */
export function requireCairo(): void {
  cairo();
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
    cairo().cairo_new_path(this.context);
    for (const each of outlines) if (each.width > 0 && each.height > 0) this.#trace(each);
    this.#setColor(color);
    cairo().cairo_fill(this.context);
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
