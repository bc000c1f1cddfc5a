import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { containsRect, inset, overlaps } from "../../wm/layouts/geometry.ts";
import { LAYOUTS } from "../../wm/layouts/mod.ts";
import { scaleBetween } from "../../wm/layouts/pixels.ts";
import { reshapeOutput } from "../../wm/moving/outputs.ts";
import { windowResized } from "../../wm/moving/windows.ts";
import { outlineOf } from "../../wm/plan/placement.ts";
import { settle } from "../../wm/settle.ts";
import { smallDesktop } from "./helpers.ts";

const SEEDED = {
  seed: Number(Deno.env.get("SEED") ?? 1),
  numRuns: Number(Deno.env.get("RUNS") ?? 300),
};
/** In 120ths, so that the expected values take no rounding errors. */
const SCALES = [150, 160, 180, 192, 200, 210, 216, 270, 300];
const between = (min, max) => fc.integer({ min, max });

const SCENES = fc.record({
  in120ths: fc.constantFrom(...SCALES),
  box: fc.record({
    x: between(-2000, 2000),
    y: between(-99, 99),
    width: between(1000, 2000),
    height: between(700, 1200),
  }),
  bar: between(0, 31),
  gap: fc.constantFrom(0, 0, 1, 5, 6),
  border: between(0, 3),
  titleBars: fc.boolean(),
  layout: fc.constantFrom(...LAYOUTS.keys()),
  count: between(1, 6),
  actions: fc.array(
    fc.constantFrom(
      ["group_direction", "left"],
      ["group_direction", "up"],
      ["move_direction", "left"],
      ["focus_prev_window"],
      ["change_width", 37],
      ["toggle_maximize"],
    ),
    { maxLength: 4 },
  ),
});

/** The desktop of a scene, still at scale 1. */
function staged({ box, bar, gap, border, titleBars, layout, count, actions }) {
  const small = smallDesktop(`window_padding ${gap}; layout_margin ${gap}; title_bars #${titleBars}
    borders { width ${border}; }; default_layout "${layout}"`);
  const usable = { ...box, y: box.y + bar, height: box.height - bar };
  reshapeOutput(small.desktop, small.output, box, usable);
  for (let index = 0; index < count; index++) small.open(`${index}`, { serverDecorated: true });
  for (const action of actions) small.run(...action);
  return small;
}

function isSharp({ x, y, width, height }, { box, in120ths }) {
  const pixels = (length) => Math.round(length * in120ths / 120);
  return [[x - box.x, width], [y - box.y, height]].every(([start, length]) =>
    pixels(start + length) - pixels(start) === pixels(length)
  );
}

function cellOf({ room, border, titleBar }) {
  const [outer, top] = [inset(room, -border), titleBar?.box.height ?? 0];
  return { ...outer, y: outer.y - top, height: outer.height + top };
}

Deno.test("at a new scale each whole tile is sharp, near its place, and keeps its gaps", () => {
  fc.assert(
    fc.property(SCENES, (scene) => {
      const { desktop, output } = staged(scene);
      const before = settle(desktop).tiles;
      output.scale = 2;
      assertEquals(settle(desktop).tiles.map(cellOf), before.map(cellOf));
      output.scale = scene.in120ths / 120;
      const after = settle(desktop).tiles;
      const slides = scene.layout === "scroller" && scene.gap > 1;
      after.forEach((tile, index) => {
        const [was, is] = [cellOf(before[index]), cellOf(tile)];
        assertEquals(tile.clip, before[index].clip);
        assert(tile.clip || (isSharp(tile.box, scene) && containsRect(output.usable, is)), "sharp");
        assert(containsRect(inset(was, -4), is) && containsRect(is, inset(was, 4)), "near");
        after.forEach((other, at) => {
          const [otherWas, otherIs] = [cellOf(before[at]), cellOf(other)];
          assert(at === index || !overlaps(is, otherIs), "apart");
          if (was.y + was.height + scene.gap === otherWas.y) {
            assertEquals(is.y + is.height + scene.gap, otherIs.y);
          }
          if (!slides && was.x + was.width + scene.gap === otherWas.x) {
            assertEquals(is.x + is.width + scene.gap, otherIs.x);
          }
        });
      });
    }),
    SEEDED,
  );
});

Deno.test("scrolling resizes no column that has gaps", () => {
  const small = smallDesktop(`window_padding 6; layout_margin 6; default_layout "scroller"
    column_width 0.3`);
  small.output.scale = 1.6;
  const windows = [..."abcdefg"].map((title) => small.open(title));
  const widths = windows.flatMap(() => small.run("focus_prev_window").tiles)
    .map(({ box }) => box.width);
  assertEquals(new Set(widths).size, 1);
});

Deno.test("a float is sharp at its own size, and its stored box stays", () => {
  fc.assert(
    fc.property(SCENES, between(-700, 700), between(100, 600), (scene, by, length) => {
      const { desktop, output, seat, run } = staged({ ...scene, count: 1, actions: [] });
      output.scale = scene.in120ths / 120;
      run("toggle_float");
      const size = { width: length, height: 701 - length };
      windowResized(desktop, seat.focus, size);
      run("move_right", by);
      const stored = seat.focus.floatBox;
      const [placement] = run("move_right", 0).raised;
      windowResized(desktop, seat.focus, size);
      assertEquals(settle(desktop).raised[0].box, { ...placement.box, ...size });
      assertEquals(seat.focus.floatBox, stored);
      if (stored.overhangs) return;
      assert(isSharp(placement.box, scene) && containsRect(output.usable, outlineOf(placement)));
    }),
    SEEDED,
  );
});

Deno.test("a mode and a logical size tell the scale exactly", () => {
  for (const [width, height] of [[1366, 768], [1920, 1080], [2256, 1504], [3840, 2160]]) {
    for (let in120ths = 60; in120ths <= 360; in120ths++) {
      const scale = in120ths / 120;
      const logical = (side) => Math.trunc(Math.fround(side / Math.fround(scale)));
      const turned = { width: logical(height), height: logical(width) };
      assertEquals(scaleBetween({ width, height }, turned, Math.ceil(scale)), scale);
    }
  }
  // The new size has come, and the new mode not yet.
  assertEquals(scaleBetween({ width: 1920, height: 1080 }, { width: 1280, height: 720 }, 1), null);
});
