import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { parseFonts } from "../../config/fonts.ts";
import { finestUnit } from "../../ui/clock.ts";
import { imageBox } from "../../ui/drawing/wallpaper_pixels.ts";
import { layOutSlots } from "../../ui/widgets/bar_layout.ts";
import { printable } from "../../system/text/text.ts";
import { ROOT } from "../../tools/run.ts";
import { canonical, configOf, mistakes } from "./helpers.ts";

Deno.test("bar cells never overlap or leave the bar, and are whole where there is room", () => {
  const slot = fc.array(
    fc.record({
      width: fc.integer({ min: 1, max: 700 }),
      gap: fc.nat(20),
      isFlexible: fc.boolean(),
    }),
    { maxLength: 4 },
  );
  const property = fc.property(fc.tuple(slot, slot, slot), fc.nat(4000), (slots, width) => {
    const spans = layOutSlots(slots, width, 10);
    let end = 0;
    for (const span of spans.filter((each) => each.width > 0)) {
      assert(span.x >= end);
      end = span.x + span.width;
    }
    assert(end <= width);
    const needs = slots.map((each) => each.reduce((sum, it) => sum + it.width + it.gap, 10));
    if (Math.max(...needs) * 3 > width) return;
    assertEquals(spans.map((each) => each.width), slots.flat().map((each) => each.width));
  });
  fc.assert(property, { seed: 6, numRuns: 3000 });
});

Deno.test("fontconfig patterns give families, size and style", () => {
  assertEquals(parseFonts("Fira Code:size=9:weight=semibold:italic, Noto Color Emoji:size=20"), {
    families: "Fira Code,Noto Color Emoji",
    pixels: 12,
    weight: 600,
    isItalic: true,
  });
  assertEquals(parseFonts("sans-serif-12"), parseFonts("sans-serif:pixelsize=16"));
  assertEquals(mistakes(`bar { fonts "mono:size=big"; }`), [
    `1:13 "big" is not a font size from 1 to 300`,
  ]);
});

Deno.test("a clock wakes as often as its format needs", () => {
  const formats = ["%T", "%-S", "%H:%M %%S", "%OH h", "%A %e", "%%M"];
  assertEquals(formats.map(finestUnit), ["second", "second", "minute", "hour", "day", "day"]);
});

Deno.test("the clock follows the local zone, across a change to summer time", async () => {
  const script = `import { endOf, formatTime } from "${ROOT}/system/text/local_time.ts";
    const now = Date.parse("2026-03-29T00:30:20Z");
    for (const unit of ["second", "minute", "hour", "day"]) {
      console.log(formatTime("%d %T", endOf(unit, now)));
    }`;
  const env = { TZ: "CET-1CEST,M3.5.0,M10.5.0/3" };
  const { stdout } = await new Deno.Command(Deno.execPath(), { args: ["eval", script], env })
    .output();
  assertEquals(
    new TextDecoder().decode(stdout),
    "29 01:30:21\n29 01:31:00\n29 03:00:00\n30 00:00:00\n",
  );
});

Deno.test("fill crops an image, and stretch distorts it", () => {
  const [image, screen] = [{ width: 100, height: 100 }, { width: 400, height: 200 }];
  assertEquals(imageBox("fill", image, screen), { x: 0, y: -100, width: 400, height: 400 });
  assertEquals(imageBox("stretch", image, screen), { x: 0, y: 0, ...screen });
});

Deno.test("every setting of beansprout's bar and overlay is read, and prints back", () => {
  const text = `wallpaper_image_path "~/w.png"
    bar {
      fonts "monospace:size=14,Noto Color Emoji"; text_color 0xcdd6f4; background_color "0x1e1e2e80"
      position bottom; left none; center title; right clock; vertical_padding 1; horizontal_padding 2
      time_format "%H"; margins { top 1; right 2; bottom 3; left 4; }
    }
    tag_overlay {
      tag_amount 32; tags_per_row 8; timeout 1; border_width 0; square_size 1; square_padding 0
      square_inner_padding 0; square_border_width 0; background_color 0x000000; border_color 0x000001
      square_active_background_color 0x000002; square_inactive_background_color 0x000003
      square_active_border_color 0x000004; square_inactive_border_color 0x000005
      square_active_occupied_color 0x000006; square_inactive_occupied_color 0x000007
      anchors { top true; right false; bottom #false; left "true"; }; margins { left 9; }
    }
    wallpaper "DP-1" { mode "tile"; }`;
  const { bar, tag_overlay } = configOf(text);
  assertEquals([bar.left, bar.background_color, tag_overlay.anchors.left], [[], 0x1e1e2e80, true]);
  assertEquals(canonical(canonical(text)), canonical(text));
  assertEquals(configOf("bar").bar.center, ["clock"]);
});

Deno.test("format characters vanish, except those that join", () => {
  assertEquals(printable("\u2068Ann\u2069 \u202eab\u202c\u200f\u00ad\ufeff\u200b!"), "Ann ab!");
  const flag = "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}";
  for (const joined of ["👩\u200d💻", "❤\ufe0f", flag, "می\u200cروم", "\u0600١"]) {
    assertEquals(printable(joined), joined);
  }
});
