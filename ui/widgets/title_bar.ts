import { parseFonts } from "../../config/fonts.ts";
import type { BarSettings } from "../../config/ui.ts";
import type { UiTitleBar } from "../../threads/ui_messages.ts";
import { nthOf } from "../../wm/layouts/geometry.ts";
import { faded, type Measure, mixed, opaque, type Shape } from "../drawing/shapes.ts";

/** A tab narrower than this shows no title. */
const NARROWEST_TEXT = 12;

/** Tabs, or a title bar, in the screen's own pixels. All boxes are plain and opaque. */
export function titleBar(
  record: UiTitleBar,
  settings: BarSettings,
  measure: Measure | null,
): Shape[] {
  const { pixels: { width, height }, scale, tabs, titles, front, isFocused } = record;
  const logical = parseFonts(settings.fonts);
  const font = { ...logical, pixels: logical.pixels * scale };
  const [background, padding, rule] = [
    opaque(settings.background_color),
    Math.round(font.pixels * 0.6),
    Math.round(scale),
  ];
  const whole = { x: 0, y: 0, width, height };
  return tabs.flatMap((id, index): Shape[] => {
    const box = nthOf(whole, tabs.length, index);
    const isAccented = id === front && isFocused;
    const color = isAccented
      ? opaque(settings.accent_color)
      : mixed(background, settings.text_color, id === front ? 0.2 : 0);
    const shapes: Shape[] = [{ ...box, color }];
    if (index > 0) {
      shapes.push({
        ...box,
        width: Math.min(rule, box.width),
        color: mixed(background, settings.text_color, 0.2),
      });
    }
    const run = { text: titles[index]!, font, width: box.width - 2 * padding };
    if (!measure || run.width < NARROWEST_TEXT * scale) return shapes;
    const x = box.x + Math.max(padding, box.width - measure(run).width >> 1);
    const y = (height - measure({ text: "", font }).height) / 2;
    const ink = isAccented ? background : faded(settings.text_color, id === front ? 1 : 0.65);
    return [...shapes, { ...run, x, y, color: ink }];
  });
}
