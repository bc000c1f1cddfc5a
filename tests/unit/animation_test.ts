import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import fc from "fast-check";
import { containsRect } from "../../wm/layouts/geometry.ts";
import { Animation } from "../../wm/plan/animation.ts";
import { pointerMoved } from "../../wm/pointer/hover.ts";
import { settle } from "../../wm/settle.ts";
import { Desktop } from "../../wm/state/desktop.ts";
import { withTiles } from "./arranging.ts";
import { CONFIGS, OPENING_STEPS, pick, steps, takeStep } from "./random_steps.ts";

function gliding(titles, settings = "") {
  const stage = withTiles(titles, `motion_duration 100; ${settings}`);
  const motion = new Animation(stage.desktop);
  /** From bottom to top. */
  const shownAt = (now) => {
    const { tiles, raised } = motion.frame(stage.desktop.plan, now);
    return [...tiles, ...raised];
  };
  /** The left edge of each window that shows at a time. */
  const at = (now) =>
    Object.fromEntries(
      shownAt(now).map(({ window, box }) => [window.title, box.x]),
    );
  at(0);
  return { ...stage, at };
}

Deno.test("tiles that change places glide, and a new action takes over from there", () => {
  const { at, run } = gliding("ab");
  run("swap_next");
  at(8);
  assertEquals(Object.entries(at(50)), [["a", 560], ["b", 80]]);
  run("swap_next");
  assertEquals([at(50).b, at(92).b, at(142)], [204, 570, { a: 0, b: 640 }]);
});

Deno.test("a view slides in from the side of its tag, as the old one slides out", () => {
  const { at, run } = gliding("ab");
  run("set_window_tags", 2);
  at(0);
  run("set_output_tags", 2);
  at(1008);
  assertEquals([at(1050), at(1100)], [{ a: -1120, b: 160 }, { b: 0 }]);
  run("set_output_tags", 1);
  at(2008);
  assertEquals(at(2050), { a: -160, b: 1120 });
});

Deno.test("the scroller's columns glide in and out, and a resize does not glide", () => {
  const { at, run, on } = gliding("abc", `default_layout "scroller"`);
  on("a", "focus_window");
  at(8);
  assertEquals([at(50), at(100)], [{ a: -80, b: 560, c: 1200 }, { a: 0, b: 640 }]);
  run("set_layout", "tile");
  at(200);
  at(400);
  run("change_width", 100);
  assertEquals(at(400).b, 740);
});

Deno.test("a window that passes under the pointer does not take the focus", () => {
  const { desktop, seat, windows } = gliding("ab");
  seat.pointer = { x: 900, y: 9 };
  pointerMoved(desktop, seat, { x: 901, y: 9 }, windows.a);
  assertEquals(seat.focus, windows.b);
  pointerMoved(desktop, seat, { x: 9, y: 9 }, windows.a);
  assertEquals(seat.focus, windows.a);
});

Deno.test("whatever happens, nothing spills over and the last frame is the plan", () => {
  fc.assert(
    fc.property(fc.nat(), steps, (config, list) => {
      const desktop = new Desktop(pick(CONFIGS, config));
      const motion = new Animation(desktop);
      let now = 0;
      for (const step of [...OPENING_STEPS, ...list]) {
        takeStep(desktop, step);
        desktop.settings = { ...desktop.settings, motion_duration: 150 };
        const plan = settle(desktop);
        const { tiles, raised } = motion.frame(plan, now += step[1] % 90);
        const [shown, planned] = [[...tiles, ...raised], [...plan.tiles, ...plan.raised]];
        assertEquals(new Set(shown.map(({ window }) => window)).size, shown.length);
        for (const { clip } of shown.filter((each) => !planned.includes(each))) {
          assert(desktop.outputs.some(({ box }) => containsRect(box, clip)));
        }
      }
      assertStrictEquals(motion.frame(desktop.plan, now + 150), desktop.plan);
      assertEquals(motion.moving.size, 0);
    }),
    { seed: 3, numRuns: 200 },
  );
});
