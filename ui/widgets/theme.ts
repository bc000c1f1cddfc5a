import { type Font, parseFonts } from "../../config/fonts.ts";
import { DEFAULT_BAR } from "../../config/ui.ts";
import type { UiConfig } from "../../threads/ui_messages.ts";
import type { Size } from "../../wm/layouts/geometry.ts";
import type { Color } from "../../wm/settings/settings.ts";
import { type Box, opaque } from "../drawing/shapes.ts";

/** The look of messages and the key help, which follows the bar's colours. */
export interface Theme {
  font: Font;
  text: Color;
  background: Color;
  accent: Color;
}

export const CARD_PADDING = 16;

export function themeOf({ bar }: UiConfig): Theme {
  const { text_color, background_color, accent_color } = bar ?? DEFAULT_BAR;
  return {
    font: parseFonts("sans-serif:pixelsize=14"),
    text: text_color,
    background: opaque(background_color),
    accent: accent_color,
  };
}

export function card(size: Size, { background }: Theme, edge: Color): Box {
  return { x: 0, y: 0, ...size, color: background, radius: 8, border: { width: 2, color: edge } };
}
