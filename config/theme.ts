// The one look of all that cress draws. Settings of single parts take what they leave open from it.
import { BOOLEAN, choice, integer, quote } from "../wm/language/values.ts";
import type { Color } from "../wm/settings/settings.ts";
import {
  block,
  COLOR,
  type Field,
  type Fields,
  initialValues,
  isWritten,
  printBlock,
  printFields,
  readBlock,
  setting,
} from "./fields.ts";
import { FONTS } from "./fonts.ts";

interface ThemeValues {
  background_color: Color;
  text_color: Color;
  accent_color: Color;
  border_color: Color;
  desktop_color: Color;
  error_color: Color;
  warning_color: Color;
  shadow_color: Color;
  shadow_size: number;
  radius: number;
  spacing: number;
  fonts: string;
  tab_icons: boolean;
  tab_close_buttons: boolean;
}

const THEME_NAME = choice(["dark", "light"]);

export interface ThemeSettings extends ThemeValues {
  name: ReturnType<typeof THEME_NAME.parse>;
}

/** With the values of the dark theme. */
const FIELDS: Fields<ThemeValues> = {
  background_color: setting(COLOR, 0x1e1e2eff, "Of the bar, tabs and overlays"),
  text_color: setting(COLOR, 0xcdd6f4ff, "Of their text"),
  accent_color: setting(COLOR, 0x4a8cffff, "Of the focus: its border, tab and tag"),
  border_color: setting(COLOR, 0x3a3c4eff, "Of windows without the focus"),
  desktop_color: setting(COLOR, 0x2b2e45ff, "Behind the windows, where there is no wallpaper"),
  error_color: setting(COLOR, 0xf38ba8ff, "Of errors, and of a battery that is nearly empty"),
  warning_color: setting(COLOR, 0xf9e2afff, "Of warnings"),
  shadow_color: setting(COLOR, 0x00000088, "Of the shadow under a floating window"),
  shadow_size: setting(integer(0, 64), 24, "How far that shadow reaches; 0 for none"),
  radius: setting(integer(0, 32), 8, "Of the corners of tabs, buttons and overlays"),
  spacing: setting(integer(0, 32), 8, "The room around text in the bar, tabs and overlays"),
  fonts: setting(FONTS, "sans-serif:pixelsize=14", "The font and its fallbacks"),
  tab_icons: setting(BOOLEAN, true, "Tabs and title bars show their program's icon"),
  tab_close_buttons: setting(BOOLEAN, true, "They have a close button under the pointer"),
};

const DARK: ThemeSettings = { name: "dark", ...initialValues(FIELDS) };

export const THEMES: Record<ThemeSettings["name"], ThemeSettings> = {
  dark: DARK,
  light: {
    ...DARK,
    name: "light",
    background_color: 0xf6f7faff,
    text_color: 0x272b3aff,
    accent_color: 0x1a66e8ff,
    border_color: 0xb9bfceff,
    desktop_color: 0xd5dae6ff,
    error_color: 0xc01c3cff,
    warning_color: 0x925c00ff,
    shadow_color: 0x10142870,
  },
};

interface ThemedField<T> extends Field<T> {
  fromTheme?(theme: ThemeSettings): T;
}

/** Makes a setting follow the theme for as long as it is not written. */
export function themed<T>(field: Field<T>, fromTheme: (theme: ThemeSettings) => T): ThemedField<T> {
  return { ...field, fromTheme };
}

/** Fills in the settings that follow the theme, at any depth. */
export function withTheme<T extends object>(fields: Fields<T>, values: T, theme: ThemeSettings): T {
  const filled = { ...values };
  for (const name of Object.keys(fields) as (keyof T & string)[]) {
    const { fromTheme, inner }: ThemedField<T[typeof name]> = fields[name];
    const value = values[name];
    if (fromTheme && !isWritten(values, name)) filled[name] = fromTheme(theme);
    else if (inner && value && !Array.isArray(value)) {
      filled[name] = withTheme(inner as Fields<typeof value & object>, value, theme);
    }
  }
  return filled;
}

/** A name starts again from that theme. Without one, the block changes the theme so far. */
export const THEME: Field<ThemeSettings | null> = {
  help: "One look for the bar, borders, tabs, overlays and the background; see look.md",
  expected: `${THEME_NAME.expected}, a block, or both`,
  initial: null,
  inner: block("", FIELDS).inner,
  read(node, current) {
    const name = node.optional(THEME_NAME);
    const base = name ? THEMES[name] : current ?? DARK;
    return { ...base, ...readBlock<ThemeValues>(FIELDS, base, node) };
  },
  print: (name, theme) =>
    theme
      ? printBlock(`${name} ${quote(theme.name)}`, printFields<ThemeValues>(FIELDS, theme))
      : [],
  affect(values, fields, theme: ThemeSettings | null) {
    if (theme) Object.assign(values, withTheme(fields, values, theme));
  },
};
