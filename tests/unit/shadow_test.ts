import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { shadowPictureSide, shadowPieces } from "../../river/surfaces/shadow_picture.ts";
import { containsRect, inset, overlaps } from "../../wm/layouts/geometry.ts";
import { addOutput } from "../../wm/moving/outputs.ts";
import { windowResized } from "../../wm/moving/windows.ts";
import { shadowCaster } from "../../wm/plan/placement.ts";
import { settle } from "../../wm/settle.ts";
import { placementOf } from "../../wm/state/plan.ts";
import { smallDesktop } from "./helpers.ts";

Deno.test("a shadow's pieces are never empty, outside the picture or on each other", () => {
  const [length, reaches] = [fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 64 })];
  fc.assert(fc.property(length, length, reaches, (width, height, reach) => {
    const [pieces, side] = [shadowPieces({ width, height }, reach), shadowPictureSide(reach)];
    for (const { source, box } of pieces) {
      assert(Math.min(source.width, source.height, box.width, box.height) > 0);
      assert(containsRect(inset({ x: 0, y: 0, width: side, height: side }, 1), source));
      assertEquals(pieces.filter((other) => overlaps(other.box, box)).length, 1);
    }
  }));
});

function floatIn(config) {
  const small = smallDesktop(`window_rules { float app_id="a"; }\n${config}`);
  const window = small.open("a", { appId: "a" });
  windowResized(small.desktop, window, { width: 200, height: 100 });
  return { ...small, placement: () => placementOf(settle(small.desktop), window) };
}

Deno.test("only a theme gives shadows, and not to windows that have their own", () => {
  const casts = (config) => {
    const { desktop, placement } = floatIn(config);
    return shadowCaster(desktop.settings, placement()) !== null;
  };
  const configs = [
    "theme",
    "",
    "theme { shadow_size 0; }",
    'theme\nwindow_rules { csd app_id="a"; }',
  ];
  assertEquals(configs.map(casts), [true, false, false, false]);
});

Deno.test("a shadow does not fall on the next output", () => {
  const { desktop, output, run, placement } = floatIn("theme");
  addOutput(desktop, "DP-2", "", { x: 1280, y: 0, width: 1280, height: 720 });
  run("snap_float", "right");
  assertEquals(placement().clip, output.box);
});
