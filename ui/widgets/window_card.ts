// A window as the overview and the switcher show it.
import type { Font } from "../../config/fonts.ts";
import { centeredIn, clamp, inset, type Rect, type Size } from "../../wm/layouts/geometry.ts";
import type { Color } from "../../wm/settings/settings.ts";
import type { WindowSummary } from "../../wm/snapshot/overview.ts";
import type { Bitmap } from "../drawing/cairo.ts";
import { bold, type Box, inkOn, type Measure, mixed, type Shape } from "../drawing/shapes.ts";
import { covering } from "../overview/layout.ts";
import { fontOf, type PickerLook } from "./picker_look.ts";
import { shortTitle } from "./short_title.ts";

/** What drawing a window takes. Asking for a picture or an icon is what has it made. */
export interface Kit {
  theme: PickerLook;
  measure: Measure;
  picture(summary: WindowSummary, size: Size): Bitmap | null;
  /** Undefined while it loads. */
  icon(appId: string, length: number): Bitmap | null | undefined;
}

/** How far a shadow reaches beyond its box. */
export const HALO = 12;
/** Around the selection. */
export const RING = 3;

const SHORTEST_TITLE = 24;

/** For programs without an icon. */
const TINTS: Color[] = [0x5b7fd0ff, 0x3f9a86ff, 0xb8794aff, 0x9569c9ff, 0xc25f7fff, 0x4b93b3ff];

export function titleOf({ title, appId }: WindowSummary): string {
  return title || appId || "Untitled";
}

/** One line in the middle of a box. */
export function centeredText(
  { measure }: Kit,
  box: Rect,
  run: { text: string; font: Font; color: Color },
): Shape {
  const width = Math.min(box.width, measure(run).width);
  const { height } = measure({ text: "", font: run.font });
  const [x, y] = [box.x + (box.width - width) / 2, box.y + (box.height - height) / 2];
  return { ...run, x, y, width: box.width };
}

export function shadowOf({ shade }: PickerLook, box: Rect, radius: number): Box[] {
  return [9, 7, 5, 3, 2, 1].map((spread) => ({
    ...inset({ ...box, y: box.y + 2 }, -spread),
    color: 0,
    radius: radius + spread,
    border: { width: spread + 2 + radius, color: shade },
  }));
}

export function ringOf(box: Rect, radius: number, width: number, color: Color): Box {
  return {
    ...inset(box, -width),
    color: 0,
    radius: radius && radius + width,
    border: { width, color },
  };
}

function iconOf(kit: Kit, summary: WindowSummary, box: Rect): Shape[] {
  const bitmap = kit.icon(summary.appId, box.width);
  if (bitmap !== null) return bitmap ? [{ ...box, bitmap }] : [];
  const name = summary.appId.split(".").at(-1) || titleOf(summary);
  const color = TINTS[[...name].reduce((sum, it) => sum + it.codePointAt(0)!, 0) % TINTS.length]!;
  const font = { ...bold(kit.theme.font), pixels: Math.round(box.width * 0.6) };
  return [
    { ...box, color, radius: box.width / 4 },
    centeredText(kit, box, { text: [...name][0]!.toUpperCase(), font, color: 0xffffffff }),
  ];
}

/**
 * Borders, tabs and gaps make a tile a little larger than its window, whose picture is stretched:
 * that gives null. A picture of quite another shape gets this size, and the box shows a part of it.
 */
function croppedSize(box: Size, shape: Size): Size | null {
  const whole = covering(box, shape);
  return box.width * box.height > 0.88 * whole.width * whole.height ? null : whole;
}

/** Its picture, or else its icon. */
export function likenessOf(kit: Kit, summary: WindowSummary, box: Rect): Shape[] {
  const { background, text, cardRadius } = kit.theme;
  const plate = { ...box, color: mixed(background, text, 0.06), radius: cardRadius };
  const real = summary.size && summary.size.width * summary.size.height > 0 ? summary.size : box;
  const wanted = croppedSize(box, real);
  const bitmap = kit.picture(summary, wanted && wanted.width > real.width ? real : wanted ?? box);
  // A kept picture has the shape that its window had then.
  const whole = bitmap && croppedSize(box, bitmap.size);
  if (bitmap) return [plate, { ...box, bitmap, radius: cardRadius, ...whole && { whole } }];
  const length = [48, 32].find((each) => 2.2 * each < Math.min(box.width, box.height));
  if (!length) return [plate];
  return [plate, ...iconOf(kit, summary, centeredIn(box, { width: length, height: length }))];
}

/** Its icon and title, in the middle of a row. `colors` has the text's, and that of a pill. */
export function captionOf(
  kit: Kit,
  summary: WindowSummary,
  row: Rect,
  colors: [Color, Color?],
): Shape[] {
  const [color, pill] = colors;
  const { textScale, spacing, cardRadius } = kit.theme;
  const isSmall = row.height < Math.min(24 * textScale, 28);
  const font = fontOf(kit.theme, isSmall ? 11 : 13);
  const length = Math.round((isSmall ? 14 : 18) * textScale);
  const padding = clamp(Math.round(spacing * (isSmall ? 0.5 : 0.875)), 2, 12);
  const widthOf = (text: string): number => kit.measure({ text, font }).width + 1;
  const inner = row.width - 2 * padding;
  // Where only one of them fits, the title tells more than the icon.
  const hasIcon = inner < SHORTEST_TITLE ||
    inner - length - padding >= Math.min(widthOf(titleOf(summary)), 48);
  const indent = hasIcon ? length + padding : 0;
  const text = shortTitle(titleOf(summary), summary.appId, (it) => widthOf(it) <= inner - indent);
  const width = inner < SHORTEST_TITLE ? 0 : Math.min(inner - indent, widthOf(text));
  const box = centeredIn(row, { ...row, width: (width ? indent + width : length) + 2 * padding });
  const icon = { ...centeredIn(box, { width: length, height: length }), x: box.x + padding };
  const y = box.y + (box.height - kit.measure({ text: "", font }).height) / 2;
  return [
    ...pill === undefined ? [] : [{ ...box, color: pill, radius: cardRadius }],
    ...hasIcon ? iconOf(kit, summary, icon) : [],
    ...width ? [{ text, font, color, x: icon.x + indent, y, width }] : [],
  ];
}

/** Its picture, with the caption over the lower edge of `open`, which may lie outside it. */
export function windowCard(
  kit: Kit,
  summary: WindowSummary,
  box: Rect,
  isSelected: boolean,
  open: Rect | null = box,
): Shape[] {
  const { text, background, accent, cardRadius, textScale } = kit.theme;
  // An opaque edge also parts a float from a tile of its own colour.
  const edge = mixed(background, text, 0.25);
  const card = [
    isSelected ? ringOf(box, cardRadius, RING, accent) : ringOf(box, cardRadius, 1, edge),
    ...likenessOf(kit, summary, box),
  ];
  if (!open) return card;
  const isSmall = box.height < 110 || open.width < 170 || open.height < 32 * textScale;
  const height = Math.round((isSmall ? 18 : 26) * textScale);
  const margin = clamp((open.height - height) >> 1, 0, isSmall ? 3 : 7);
  const row = { ...inset(open, margin), y: open.y + open.height - margin - height, height };
  const pill = isSelected ? accent : kit.theme.pill;
  const hasRoom = open.height >= height && row.width >= 22;
  return [
    ...card,
    ...hasRoom
      ? captionOf(kit, summary, row, [isSelected ? inkOn(accent, background, text) : text, pill])
      : [],
  ];
}
