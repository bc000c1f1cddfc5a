import { assert, assertEquals } from "@std/assert";
import { RELEASES } from "../compositor/river.ts";
import { FOCUSED, PLAIN, scenario, UNFOCUSED, withKeys } from "../stage/scenario.ts";

const TERMINALS = { needs: ["foot", "wtype"] };

async function tileThreeTerminals(stage, trace) {
  const press = (keys) => stage.isReal ? stage.type(keys) : stage.press(keys);
  for (const title of "abc") await stage.open(title, { terminal: true });
  assertEquals([..."abc"].map((title) => trace.box(title)), [
    [2, 2, 636, 716],
    [642, 2, 636, 356],
    [642, 362, 636, 356],
  ]);
  assertEquals(trace.focus, "c");
  await press("Super+j");
  assertEquals(trace.focus, "a");
  await stage.expect(() => stage.pixel(0, 100), FOCUSED);
  assertEquals(await stage.pixel(1279, 100), UNFOCUSED);
  await press("Super+Shift+2");
  assertEquals(trace.shown, ["b", "c"]);
  await press("Super+2");
  assertEquals([trace.shown, trace.focus, trace.box("a")], [["a"], "a", [2, 2, 1276, 716]]);
  await press("Super+q");
  await stage.until(() => !trace.window("a"));
}

scenario("terminals tile, take focus, change tags and close", TERMINALS, tileThreeTerminals);

for (const release of Object.keys(RELEASES).slice(0, -1)) {
  scenario(`the same on river ${release}`, { release, only: "stand-in" }, tileThreeTerminals);
}

scenario("gaps, side and count shape the tiles", {
  config: withKeys(
    "increment_primary_count Super I; change_ratio Super L 0.1",
    `window_padding 10; layout_margin 20; primary_side "right"; single_window_ratio 0.5`,
  ),
}, async (stage, trace) => {
  await stage.open("a");
  assertEquals(trace.box("a"), [332, 22, 616, 676]);
  await stage.openAll("b", "c");
  assertEquals([trace.box("a"), trace.box("c")], [[647, 22, 611, 676], [22, 367, 611, 331]]);
  await stage.press("Super+i", "Super+l");
  assertEquals([trace.box("b"), trace.box("c")], [[524, 367, 734, 331], [22, 22, 488, 676]]);
});

scenario("zoom and swap reorder the tiles", {
  config: withKeys("zoom Super Z; swap_next Super N; swap_prev Super P"),
}, async (stage, trace) => {
  const order = () =>
    trace.windows.toSorted((a, b) => a.x - b.x || a.y - b.y).map((it) => it.title).join("");
  await stage.openAll(..."abc");
  for (
    const [key, expected] of [["z", "cba"], ["z", "bca"], ["n", "bac"], ["n", "cab"], ["p", "bac"]]
  ) {
    await stage.press(`Super+${key}`);
    assertEquals([order(), trace.focus], [expected, "c"]);
  }
});

scenario("tags combine, and no mask becomes empty", {
  config: withKeys(`
    tag_bind Super+Ctrl toggle_output_tags; tag_bind Alt toggle_window_tags; previous_view Super Tab
    set_window_tags Super W 0x80000000; set_output_tags Super V 0x80000000`),
}, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.press("Super+Ctrl+1", "Alt+1");
  assertEquals(trace.shown, ["a", "b"]);
  await stage.press("Alt+2", "Super+2");
  assertEquals(trace.shown, ["b"]);
  await stage.press("Super+w");
  assertEquals([trace.shown, trace.focus], [[], null]);
  await stage.press("Super+v", "Super+Ctrl+1");
  assertEquals(trace.shown, ["a", "b"]);
  await stage.press("Super+Tab");
  assertEquals(trace.shown, ["b"]);
});

scenario("a click focuses", {}, async (stage, trace) => {
  const [a] = await stage.openAll("a", "b");
  await stage.click(300, 300);
  assertEquals([trace.window("a").color, trace.window("b").color], [FOCUSED, UNFOCUSED]);
  await stage.until(() => a.hasKeyboard);
});

scenario("fullscreen fills the output, and ends in the old tile", {}, async (stage, trace) => {
  const [, b] = await stage.openAll("a", "b");
  await stage.press("Super+f");
  assertEquals([b.told.fullscreen, b.size], [true, [1280, 720]]);
  await stage.press("Super+f");
  assertEquals([b.told.fullscreen, b.size, trace.box("b")], [false, [636, 716], [
    642,
    2,
    636,
    716,
  ]]);
});

scenario("a bar's space is left free", {}, async (stage, trace) => {
  await stage.open("a");
  const bar = await stage.addLayer({ zone: 30 });
  await stage.expect(() => trace.box("a"), [2, 32, 1276, 686]);
  bar.close();
  await stage.expect(() => trace.box("a"), [2, 2, 1276, 716]);
});

scenario(
  "a change of focus costs three requests, and a new title none",
  {},
  async (stage, trace) => {
    const [a] = await stage.openAll(..."abcde");
    const sent = () =>
      trace.requests().map((it) => it.name).filter((it) => !it.endsWith("_finish"));
    trace.clear();
    await stage.press("Super+j");
    assertEquals(sent(), ["focus_window", "set_borders", "set_borders"]);
    trace.clear();
    a.setTitle("renamed");
    await stage.until(() => trace.window("renamed"));
    assertEquals(sent(), []);
  },
);

scenario("a translucent border is premultiplied", {
  config: `${PLAIN}\nborders { width 5; color_focused 0xff000080; }`,
}, async (stage, trace) => {
  await stage.open("a");
  assertEquals(trace.requests("set_borders").at(-1).args, [15, 5, 0x80808080, 0, 0, 0x80808080]);
});

scenario(
  "thousands of requests get through a full socket",
  { only: "stand-in" },
  async (stage, trace) => {
    for (let index = 0; index < 5000; index++) stage.openWindow({ title: `w${index}` });
    await stage.expect(() => trace.shown.length, 5000);
    assert(trace.windows.every(({ size }) => size[0] >= 1 && size[1] >= 1));
  },
);
