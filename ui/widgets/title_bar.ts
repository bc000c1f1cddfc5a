import { parseFonts } from "../../config/fonts.ts";
import type { ThemeSettings } from "../../config/theme.ts";
import type { BarSettings } from "../../config/ui.ts";
import type { UiTitleBar } from "../../threads/ui_messages.ts";
import { inset, nthOf, type Rect } from "../../wm/layouts/geometry.ts";
import { closeButtonIn } from "../../wm/plan/placement.ts";
import type { Color } from "../../wm/settings/settings.ts";
import type { Bitmap } from "../drawing/cairo.ts";
import {
  type Box,
  faded,
  inkOn,
  type Measure,
  mixed,
  opaque,
  type Shape,
} from "../drawing/shapes.ts";
import { textPadding } from "./theme.ts";

/** A tab narrower than this shows no title. */
const NARROWEST_TEXT = 12;
const [ICON, TAB_GAP] = [16, 2];

export interface TitleBarLook {
  bar: BarSettings;
  theme: ThemeSettings | null;
}

export interface TitleBarTools {
  measure: Measure;
  /** Undefined while it loads, and null if there is none. */
  icon(appId: string, length: number): Bitmap | null | undefined;
}

/** Tabs, or a title bar, in the screen's own pixels. Without tools, only their boxes. */
export function titleBar(
  record: UiTitleBar,
  { bar, theme }: TitleBarLook,
  tools: TitleBarTools | null,
): Shape[] {
  const { pixels: { width, height }, scale, tabs, titles, appIds, front, isFocused, hover } =
    record;
  const logical = parseFonts(bar.fonts);
  const font = { ...logical, pixels: logical.pixels * scale };
  const [background, padding] = [opaque(bar.background_color), textPadding(theme, logical, scale)];
  const radius = Math.min(height / 2, (theme?.radius ?? 0) * scale);
  const raised = mixed(background, bar.text_color, 0.2);

  function colorOf(index: number): Color {
    if (tabs[index] !== front) {
      return mixed(background, bar.text_color, hover?.index === index ? 0.1 : 0);
    }
    return opaque(isFocused ? bar.accent_color : theme?.border_color ?? raised);
  }

  /** A theme parts tabs by gaps, and the plain look by lines. */
  function plate(box: Rect, index: number): Box[] {
    const color = colorOf(index);
    if (!theme) {
      const line = { ...box, width: Math.min(Math.round(scale), box.width), color: raised };
      return [{ ...box, color }, ...index > 0 ? [line] : []];
    }
    const gap = index < tabs.length - 1 ? Math.min(Math.round(TAB_GAP * scale), box.width >> 2) : 0;
    // The lower corners lie outside the picture, so that the tab stands on its window's border.
    return [{ ...box, width: box.width - gap, height: 2 * height, color, radius }];
  }

  function closeButton(box: Rect, color: Color, { measure }: TitleBarTools): Shape[] {
    const run = { text: "×", font: { ...font, pixels: 1.2 * font.pixels } };
    const size = measure(run);
    const face = { ...inset(box, Math.round(3 * scale)), radius: radius * 0.6 };
    return [
      ...hover?.isOnClose ? [{ ...face, color: faded(color, 0.25) }] : [],
      { ...run, color, x: box.x + (box.width - size.width) / 2, y: (height - size.height) / 2 },
    ];
  }

  function label(box: Rect, index: number, tools: TitleBarTools): Shape[] {
    const isFront = tabs[index] === front;
    const color = isFront && isFocused
      ? inkOn(bar.accent_color, background, bar.text_color)
      : faded(bar.text_color, isFront ? 1 : 0.65);
    const button = hover?.index === index ? closeButtonIn(box) : null;
    const length = Math.min(Math.round(ICON * scale), height - 2);
    const bitmap = theme?.tab_icons && box.width > length
      ? tools.icon(appIds[index]!, length)
      : null;
    const indent = bitmap === null ? 0 : length + Math.round(padding * 0.75);
    const run = { text: titles[index]!, font, width: box.width - 2 * padding - indent };
    const hasText = run.width >= NARROWEST_TEXT * scale;
    const start = box.x +
      (hasText
        ? Math.max(padding, box.width - indent - tools.measure(run).width >> 1)
        : box.width - length >> 1);
    const icon = { x: start, y: height - length >> 1, width: length, height: length };
    const [x, y] = [start + indent, (height - tools.measure({ text: "", font }).height) / 2];
    // The button shortens a long title, and moves nothing.
    const room = Math.min(run.width, (button?.x ?? Infinity) - x);
    return [
      ...bitmap ? [{ ...icon, bitmap }] : [],
      ...room >= NARROWEST_TEXT * scale ? [{ ...run, width: room, x, y, color }] : [],
      ...button ? closeButton(button, opaque(color), tools) : [],
    ];
  }

  return tabs.flatMap((_, index) => {
    const box = nthOf({ x: 0, y: 0, width, height }, tabs.length, index);
    return [...plate(box, index), ...tools ? label(box, index, tools) : []];
  });
}
