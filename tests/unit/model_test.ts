import { assertEquals } from "@std/assert";
import { addOutput } from "../../wm/moving/outputs.ts";
import { maximizeRequested } from "../../wm/moving/windows.ts";
import { closeWindow } from "../../wm/opening/closing.ts";
import { reconsiderWindow } from "../../wm/opening/opening.ts";
import { matchesGlob } from "../../wm/settings/rules.ts";
import { settle } from "../../wm/settle.ts";
import { findOutput } from "../../wm/state/outputs.ts";
import { tagMaskOf } from "../../wm/state/workspace.ts";
import { layoutNameOf, proportionsOf } from "../../wm/tiling/views.ts";
import { smallDesktop } from "./helpers.ts";

for (
  const [setting, heir] of [["", "d"], ['focus_next_direction "next"', "c"], [
    'focus_next_direction "prev"',
    "a",
  ]]
) {
  Deno.test(`with ${setting || "history"}, ${heir} takes over from b`, () => {
    for (const leave of ["close", "hide"]) {
      const { desktop, seat, open, run } = smallDesktop(setting);
      const [, b] = [..."abcd"].map((title) => open(title));
      seat.focus = b;
      run("focus_window");
      if (leave === "close") closeWindow(desktop, b);
      else run("set_window_tags", 2);
      assertEquals(seat.focus.title, heir);
    }
  });
}

for (
  const [setting, focus] of [["", "both"], ["restore_focus #true", "b"], [
    "restore_focus #false",
    "both",
  ]]
) {
  Deno.test(`with ${setting || "history"}, a view that returns focuses ${focus}`, () => {
    const { seat, open, run } = smallDesktop(setting);
    open("both");
    run("set_window_tags", 3);
    open("b");
    run("set_output_tags", 2);
    run("set_output_tags", 1);
    assertEquals(seat.focus.title, focus);
  });
}

Deno.test("ratios are kept for each tag mask, within their bounds", () => {
  const { desktop, output, run } = smallDesktop();
  run("change_primary_ratio", 1);
  run("decrement_primary_count");
  run("set_output_tags", 3);
  assertEquals(proportionsOf(desktop, output).primaryRatio, 0.55);
  run("previous_view");
  const { primaryRatio, primaryCount } = proportionsOf(desktop, output);
  assertEquals([primaryRatio, primaryCount], [0.9, 1]);
});

Deno.test("layouts and tags cycle in both directions", () => {
  const { desktop, output, run } = smallDesktop(`layout_cycle "tile" "grid" "deck"`);
  run("prev_layout");
  assertEquals(layoutNameOf(desktop, output), "deck");
  run("next_layout");
  assertEquals(layoutNameOf(desktop, output), "tile");
  run("prev_tag");
  assertEquals(tagMaskOf(output.shown), 0x100);
  run("next_tag");
  assertEquals(tagMaskOf(output.shown), 1);
});

Deno.test("always_or adds the window's tags even where one is shown", () => {
  for (const [policy, tags] of [["always", 1], ["always_or", 5]]) {
    const { desktop, seat, open, run } = smallDesktop(`focus_on_send "${policy}"`);
    const second = addOutput(desktop, "DP-2", "", { x: 1280, y: 0, width: 800, height: 600 });
    open("a");
    run("set_window_tags", 5);
    run("send_to_prev_output");
    assertEquals([tagMaskOf(second.shown), seat.output], [tags, second]);
  }
});

Deno.test("a title that changes long after opening triggers no rule", () => {
  const { desktop, open } = smallDesktop(`window_rules { float title="*Settings*"; }`);
  const browser = open("Start page");
  desktop.now += 5000;
  browser.title = "Settings - Browser";
  reconsiderWindow(desktop, browser);
  assertEquals(browser.floating, false);
});

Deno.test("a tile that asks to be maximized as it opens stays a tile", () => {
  const { desktop, open } = smallDesktop();
  open("a");
  const b = open("b");
  maximizeRequested(desktop, b);
  assertEquals(settle(desktop).tiles.length, 2);
  desktop.now += 5000;
  b.size = { width: 100, height: 100 };
  maximizeRequested(desktop, b);
  assertEquals(settle(desktop).tiles.map((each) => each.window), [b]);
});

Deno.test("a window goes into a scratchpad and out again", () => {
  const { open, run } = smallDesktop();
  const window = open("a");
  assertEquals(run("send_to_scratchpad", "pad").raised, []);
  assertEquals(run("toggle_scratchpad", "pad").raised[0].window, window);
  run("send_to_scratchpad", "pad");
  assertEquals([window.scratchpad, window.hidden], [null, false]);
});

Deno.test("outputs are found by name or description, and DP-1 is not eDP-1", () => {
  const { desktop, output } = smallDesktop();
  addOutput(desktop, "eDP-2", "Panel (eDP-2)", { x: -800, y: 0, width: 800, height: 600 });
  assertEquals([findOutput(desktop, "Acme"), findOutput(desktop, "DP-2")], [output, undefined]);
});

Deno.test("globs know only the star", () => {
  const cases = [
    ["a*c", "abc", true],
    ["a*a", "a", false],
    ["*", "", true],
    ["a.c", "abc", false],
    ["*b*b*", "abab", true],
    ["a*b*b", "ab", false],
  ];
  assertEquals(
    cases.map(([pattern, text]) => matchesGlob(pattern, text)),
    cases.map((each) => each[2]),
  );
});

Deno.test("a window that turns out to be a dialog gives fullscreen back", () => {
  const { desktop, open, run } = smallDesktop();
  const video = open("video", { appId: "player" });
  run("toggle_fullscreen");
  const question = open("question", { appId: "player" });
  assertEquals(video.fullscreen, "paused");
  question.hints = { minWidth: 200, minHeight: 100, maxWidth: 200, maxHeight: 100 };
  reconsiderWindow(desktop, question);
  assertEquals([video.fullscreen, settle(desktop).raised[0].window], ["output", question]);
});
