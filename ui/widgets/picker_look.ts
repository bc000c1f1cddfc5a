// What the overview and the switcher make of the theme.
import type { Font } from "../../config/fonts.ts";
import type { Color } from "../../wm/settings/settings.ts";
import { faded, mixed } from "../drawing/shapes.ts";
import type { Theme } from "./theme.ts";

const BLACK: Color = 0x000000ff;
/** The rows that labels have are laid out for a font of the first size, and hold the second. */
const [USUAL_FONT, LARGEST_FONT] = [14, 18];

export interface PickerLook extends Theme {
  /** How much larger than usual the font is. */
  textScale: number;
  /** Behind everything. */
  backdrop: Color;
  /** Of a tag's small desktop, and of one that its output shows. */
  plate: Color;
  shownPlate: Color;
  /** Behind a label that lies on a picture. */
  pill: Color;
  /** Of each of a shadow's layers. */
  shade: Color;
  cardRadius: number;
  plateRadius: number;
}

export function pickerLookOf(theme: Theme): PickerLook {
  const { background, text, accent, isLight, radius } = theme;
  const pixels = Math.min(theme.font.pixels, LARGEST_FONT);
  return {
    ...theme,
    font: { ...theme.font, pixels },
    textScale: pixels / USUAL_FONT,
    backdrop: isLight ? mixed(background, text, 0.1) : mixed(background, BLACK, 0.45),
    plate: isLight ? background : mixed(background, text, 0.12),
    shownPlate: mixed(background, accent, isLight ? 0.22 : 0.3),
    pill: isLight
      ? faded(mixed(background, text, 0.07), 0.96)
      : faded(mixed(background, BLACK, 0.4), 0.9),
    shade: faded(BLACK, isLight ? 0.025 : 0.06),
    cardRadius: Math.round(radius * 0.75),
    plateRadius: Math.round(radius * 1.25),
  };
}

/** `pixels` is the size that it has with the usual font. */
export function fontOf({ font, textScale }: PickerLook, pixels: number): Font {
  return { ...font, pixels: Math.round(pixels * textScale) };
}
