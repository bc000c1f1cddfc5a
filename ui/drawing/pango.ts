import { cString } from "../../system/native/c_memory.ts";
import { lazyLibrary, LIBRARIES } from "../../system/native/library.ts";
import { printable } from "../../system/text/text.ts";
import type { Size } from "../../wm/layouts/geometry.ts";
import { type Canvas, requireCairo } from "./cairo.ts";
import type { Run, Text } from "./shapes.ts";

const SET_NUMBER = { parameters: ["pointer", "i32"], result: "void" } as const;
const SET_OBJECT = { parameters: ["pointer", "pointer"], result: "void" } as const;
const CREATE = { parameters: [], result: "pointer" } as const;

// pangocairo links pango and cairo, so their symbols are found through it.
const pango = lazyLibrary(LIBRARIES.pango, {
  pango_cairo_font_map_get_default: CREATE,
  pango_font_map_create_context: { parameters: ["pointer"], result: "pointer" },
  cairo_font_options_create: CREATE,
  cairo_font_options_set_antialias: SET_NUMBER,
  pango_cairo_context_set_font_options: SET_OBJECT,
  pango_font_description_new: CREATE,
  pango_font_description_set_family: { parameters: ["pointer", "buffer"], result: "void" },
  pango_font_description_set_absolute_size: { parameters: ["pointer", "f64"], result: "void" },
  pango_font_description_set_weight: SET_NUMBER,
  pango_font_description_set_style: SET_NUMBER,
  pango_layout_new: { parameters: ["pointer"], result: "pointer" },
  pango_layout_set_font_description: SET_OBJECT,
  pango_layout_set_text: { parameters: ["pointer", "buffer", "i32"], result: "void" },
  pango_layout_set_width: SET_NUMBER,
  pango_layout_set_height: SET_NUMBER,
  pango_layout_set_wrap: SET_NUMBER,
  pango_layout_set_ellipsize: SET_NUMBER,
  pango_layout_get_baseline: { parameters: ["pointer"], result: "i32" },
  pango_layout_get_pixel_extents: { parameters: ["pointer", "buffer", "buffer"], result: "void" },
  pango_cairo_show_layout: SET_OBJECT,
});

const UNITS_PER_PIXEL = 1024;
const [ANTIALIAS_GRAY, WRAP_WORD_CHAR, STYLE_ITALIC] = [2, 2, 2];
const ELLIPSIZE_END = 3;
/** More than any screen has room for. */
const LONGEST_TEXT = 1000;

let shared: { layout: Deno.PointerValue; description: Deno.PointerValue } | undefined;

function createLayout(): NonNullable<typeof shared> {
  const p = pango();
  const context = p.pango_font_map_create_context(p.pango_cairo_font_map_get_default());
  // Subpixel smoothing would fringe on a rotated output or a translucent bar.
  const options = p.cairo_font_options_create();
  p.cairo_font_options_set_antialias(options, ANTIALIAS_GRAY);
  p.pango_cairo_context_set_font_options(context, options);
  const layout = p.pango_layout_new(context);
  p.pango_layout_set_wrap(layout, WRAP_WORD_CHAR);
  return { layout, description: p.pango_font_description_new() };
}

/** Sets the text in device pixels, so that it is hinted for the very pixels that show it. */
function layOut(run: Run, scale: number): Size & { left: number } {
  const { text, font, width, lines = 1 } = run;
  // Pango does not load without cairo, and would get the blame.
  requireCairo();
  const p = pango();
  const { layout, description } = shared ??= createLayout();
  p.pango_font_description_set_family(description, cString(font.families));
  p.pango_font_description_set_absolute_size(description, font.pixels * scale * UNITS_PER_PIXEL);
  p.pango_font_description_set_weight(description, font.weight);
  p.pango_font_description_set_style(description, font.isItalic ? STYLE_ITALIC : 0);
  p.pango_layout_set_font_description(layout, description);
  const line = printable(text.slice(0, LONGEST_TEXT).replace(/[\t\r\n\u2028\u2029]/g, " "));
  p.pango_layout_set_text(layout, cString(line), -1);
  const room = width === undefined ? -1 : Math.round(Math.max(0, width) * scale) * UNITS_PER_PIXEL;
  p.pango_layout_set_width(layout, room);
  p.pango_layout_set_ellipsize(layout, ELLIPSIZE_END);
  p.pango_layout_set_height(layout, -lines);
  const extents = new Int32Array(4);
  p.pango_layout_get_pixel_extents(layout, null, extents);
  return { left: extents[0]!, width: extents[2]!, height: extents[3]! };
}

/** In logical pixels. Throws a `MissingLibraryError` unless pango is there. */
export function measureText(run: Run, scale: number): Size {
  const { width, height } = layOut(run, scale);
  return { width: Math.ceil(width / scale), height: Math.ceil(height / scale) };
}

export function drawText(canvas: Canvas, text: Text, scale: number): void {
  const baseline = (): number =>
    pango().pango_layout_get_baseline(shared!.layout) / UNITS_PER_PIXEL;
  // A fallback font may be taller, and must still stand on the same line.
  layOut({ text: "", font: text.font }, scale);
  const own = baseline();
  const { left } = layOut(text, scale);
  const y = Math.round(text.y * scale + own) - baseline();
  canvas.setPen(Math.round(text.x * scale) - left, y, text.color);
  pango().pango_cairo_show_layout(canvas.context, shared!.layout);
}
