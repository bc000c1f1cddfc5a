import { type Font, parseFonts } from "../../config/fonts.ts";
import { THEMES, type ThemeSettings } from "../../config/theme.ts";
import { barOrDefault } from "../../config/ui.ts";
import type { UiConfig } from "../../threads/ui_messages.ts";
import type { Size } from "../../wm/layouts/geometry.ts";
import type { Color } from "../../wm/settings/settings.ts";
import { type Box, opaque } from "../drawing/shapes.ts";

/** The look of all overlays: the config's theme, with the bar's own colours where it has any. */
export interface Theme {
  font: Font;
  text: Color;
  background: Color;
  accent: Color;
  error: Color;
  warning: Color;
  /** Dark text on a light background. Never without a `theme`, so that such configs keep their look. */
  isLight: boolean;
  /** Of a card's corners; 8 unless the theme changes it. Other corners keep their proportion to it. */
  radius: number;
  /** The unit of the room around text; 8 unless the theme changes it. */
  spacing: number;
}

function brightness(color: Color): number {
  return 2 * (color >>> 24) + 7 * (color >>> 16 & 0xff) + (color >>> 8 & 0xff);
}

export function themeOf({ bar, theme }: Pick<UiConfig, "bar" | "theme">): Theme {
  const { text_color, background_color, accent_color } = barOrDefault(bar, theme);
  const { fonts, error_color, warning_color, radius, spacing } = theme ?? THEMES.dark;
  return {
    font: parseFonts(fonts),
    text: text_color,
    background: opaque(background_color),
    accent: accent_color,
    error: error_color,
    warning: warning_color,
    isLight: theme !== null && brightness(background_color) > brightness(text_color),
    radius,
    spacing,
  };
}

/** At both ends of the text in a tab or one of the bar's buttons. */
export function textPadding(theme: ThemeSettings | null, font: Font, scale = 1): number {
  return Math.round((theme?.spacing ?? font.pixels * 0.6) * scale);
}

export function cardPadding({ spacing }: Theme): number {
  return Math.max(4, 2 * spacing);
}

export function card(size: Size, { background, radius }: Theme, edge: Color): Box {
  return { x: 0, y: 0, ...size, color: background, radius, border: { width: 2, color: edge } };
}
