import { assert, assertEquals, assertMatch } from "@std/assert";
import { THEMES } from "../../config/theme.ts";
import { contrast, inkOn } from "../../ui/drawing/shapes.ts";
import { themeOf } from "../../ui/widgets/theme.ts";
import { canonical, configOf, mistakes } from "./helpers.ts";

const colorsIn = (text) => canonical(text).match(/\w*color\w* 0x\w+/g);

Deno.test("a theme after the defaults leaves none of their colours", () => {
  const dark = colorsIn("defaults\ntag_overlay");
  const light = colorsIn('defaults\ntag_overlay\ntheme "light"');
  assertEquals(light.length, dark.length);
  assertEquals(light.filter((each) => dark.includes(each)), []);
});

Deno.test("a colour that is written wins over the theme, before it or after", () => {
  const own =
    "borders { color_focused 0x89b4fa; }\nbar { text_color 0x010203; }\nfallback_color 0x040506";
  for (const text of [`${own}\ntheme "light"`, `theme "light"\n${own}\nbar { tag_amount 3; }`]) {
    const config = configOf(text);
    assertEquals(
      [config.borders.color_focused, themeOf(config).text, config.fallback_color],
      [0x89b4faff, 0x010203ff, 0x040506ff],
    );
    assertEquals(config.borders.color_unfocused, THEMES.light.border_color);
    assertEquals(canonical(canonical(text)), canonical(text));
  }
});

Deno.test("a theme's block changes single values, and its name starts again", () => {
  const changed = 'theme "light" { radius 0; }\ntheme { accent_color 0xff0000; }';
  assertEquals(configOf(changed).theme, { ...THEMES.light, radius: 0, accent_color: 0xff0000ff });
  assertEquals(configOf(changed).borders.color_focused, 0xff0000ff);
  assertEquals(configOf(`${changed}\ntheme "dark"`).theme, THEMES.dark);
  assertMatch(mistakes('theme "ligth"')[0], /light/);
});

Deno.test("without a theme, colours are the bare ones", () => {
  const config = configOf("bar");
  assertEquals(
    [
      config.borders.color_focused,
      config.bar.accent_color,
      config.fallback_color,
      config.bar.fonts,
    ],
    [0x89b4faff, 0x89b4faff, null, "monospace:size=14"],
  );
});

Deno.test("text on an accent of the user's own stays legible", () => {
  const { background_color, text_color, accent_color } = THEMES.light;
  assertEquals(
    [accent_color, 0xff8800ff].map((accent) => inkOn(accent, background_color, text_color)),
    [background_color, text_color],
  );
  assertEquals(Math.round(contrast(0xffffffff, 0x777777ff) * 100), 448);
});

Deno.test("each theme's focus stands out from white and black windows, and its text is legible", () => {
  for (const theme of Object.values(THEMES)) {
    for (const beside of [0xffffffff, 0x000000ff, theme.desktop_color]) {
      assert(contrast(theme.accent_color, beside) >= 3, `${theme.name}: ${beside.toString(16)}`);
    }
    for (const ink of ["text_color", "accent_color", "error_color", "warning_color"]) {
      assert(contrast(theme[ink], theme.background_color) >= 4.5, `${theme.name}: ${ink}`);
    }
  }
});
