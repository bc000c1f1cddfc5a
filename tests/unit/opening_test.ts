import { assertEquals } from "@std/assert";
import { certainType } from "../../services/x11/window_type.ts";
import { reshapeOutput } from "../../wm/moving/outputs.ts";
import { windowResized } from "../../wm/moving/windows.ts";
import { setParent } from "../../wm/opening/opening.ts";
import { followHints } from "../../wm/opening/output_sized.ts";
import { smallDesktop } from "./helpers.ts";

const fixedAt = (width, height) => ({
  minWidth: width,
  maxWidth: width,
  minHeight: height,
  maxHeight: height,
});

function withBar(config) {
  const stage = smallDesktop(config);
  const { desktop, output } = stage;
  reshapeOutput(desktop, output, output.box, { x: 0, y: 30, width: 1280, height: 690 });
  return stage;
}

Deno.test("a window that is fixed at its output's size shows whole, unless a rule refuses", () => {
  const hints = fixedAt(1280, 720);
  const { open, box } = withBar(`window_rules { refuse_fullscreen title="refused"; }`);
  assertEquals(open("refused", { hints }).fullscreen, "off");
  assertEquals(box(open("game", { hints })), [0, 0, 1280, 720]);
});

Deno.test("so does a window that takes that size later, until it gives it up", () => {
  const { desktop, open, box } = withBar();
  const game = open("game");
  const [tile, free] = [box(game), game.hints];
  const boxWith = (hints) => {
    const before = game.hints;
    followHints(desktop, Object.assign(game, { hints }), before);
    return box(game);
  };
  assertEquals([boxWith(fixedAt(1280, 720)), boxWith(free)], [[0, 0, 1280, 720], tile]);
});

const centreOf = ([x, y, width, height]) => [x + (width >> 1), y + (height >> 1)];

for (const floats of [false, true]) {
  for (const isLate of [false, true]) {
    Deno.test(`an unseen dialog is centred and gets the keyboard: floats ${floats}, late ${isLate}`, () => {
      const { desktop, seat, open, run, box } = smallDesktop();
      const parent = open("parent");
      if (floats) { for (const step of [["toggle_float"], ["move_left", 100]]) run(...step); }
      open("neighbour");
      run("set_output_tags", 2);
      const [earlier, work] = [open("earlier"), open("work")];
      const dialog = open("dialog", isLate ? { hints: fixedAt(200, 100) } : { parent });
      windowResized(desktop, dialog, { width: 200, height: 100 });
      if (isLate) setParent(desktop, dialog, parent);
      assertEquals([box(dialog), seat.focus], [null, work]);
      if (!isLate) assertEquals(dialog.focusedAt < earlier.focusedAt, true);
      run("set_output_tags", 1);
      assertEquals([centreOf(box(dialog)), seat.focus], [centreOf(box(parent)), dialog]);
    });
  }
}

Deno.test("a window that opens while all tags show gets one tag", () => {
  const { open, run } = smallDesktop();
  run("set_output_tags", 4);
  run("set_output_tags", 0xffffffff);
  assertEquals(open("by the view before").tags, 4);
  run("set_window_tags", 16);
  assertEquals(open("by the window in use").tags, 16);
  run("set_output_tags", 3);
  assertEquals(open("in a view of two").tags, 3);
});

Deno.test("X11 windows float by their type, unless a rule says otherwise", () => {
  const { open } = smallDesktop(`window_rules { no_float title="ruled"; }`);
  const floating = [null, "normal", "splash", "dialog", "utility"]
    .map((x11Type) => open("", { x11Type }).floating);
  assertEquals(floating, [false, false, true, true, true]);
  assertEquals(open("ruled", { x11Type: "utility" }).floating, false);
});

Deno.test("an X11 window has a type only if all that it could be agree", () => {
  const looks = (title, type, appId = "Paint") => ({
    appId,
    title,
    type,
    size: { width: 9, height: 9 },
  });
  const typeAmong = (...windows) => certainType(windows, looks("Tools"));
  assertEquals([
    typeAmong(looks("renamed", "utility"), looks("Tools", "normal", "Other")),
    typeAmong(looks("Tools", "utility"), looks("Picture", "normal")),
    typeAmong(looks("Tools", "utility"), looks("Tools", "normal")),
    typeAmong(looks("renamed", "utility"), looks("Picture", "normal")),
    typeAmong(),
  ], ["utility", "utility", null, null, null]);
});
