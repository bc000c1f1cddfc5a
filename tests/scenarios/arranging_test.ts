import { assert, assertEquals } from "@std/assert";
import { WpCursorShapeDeviceV1Shape as Shape } from "../../protocol/generated/cursor_shape_v1.ts";
import { drawing } from "../stage/drawing.ts";
import { FOCUSED, scenario, withKeys } from "../stage/scenario.ts";

const [LEFT, RIGHT, MIDDLE] = [0x110, 0x111, 0x112];
const config = withKeys(
  `change_width Super W 10 repeat=#true; dismiss_message Super Escape`,
  `tile_drag "arrange"; binding_repeat_delay 1`,
);
/** The height of a strip without a bar, whose font is then the default's. */
const STRIP = 32;

async function pull(stage, from, to) {
  await stage.moveTo(...from);
  stage.button(LEFT, true);
  await stage.settle();
  await stage.moveTo(...to);
  stage.button(LEFT, false);
  await stage.settle();
}

scenario("a split follows Super and the right button, a gap, and a program's edge", {
  config: `${config}\nwindow_padding 10`,
}, async (stage, trace) => {
  const [, b] = await stage.openAll("a", "b", "c");
  const letGo = await stage.grab(700, 300, RIGHT);
  assertEquals(trace.requests("set_shape").at(-1).args[1], Shape.sw_resize);
  await stage.moveTo(737, 321);
  await letGo();
  assertEquals(trace.box("b"), [684, 2, 594, 372]);

  await stage.moveTo(300, 100);
  await stage.moveTo(677, 100);
  await stage.expect(() => trace.requests("set_shape").at(-1).args[1], Shape.ew_resize);
  await pull(stage, [677, 100], [577, 140]);
  assertEquals(trace.box("a"), [2, 2, 568, 716]);

  await stage.moveTo(900, 360);
  stage.button(LEFT, true);
  await stage.settle();
  b.request("pointer_resize", 2);
  await stage.settle();
  await stage.moveTo(900, 260);
  stage.button(LEFT, false);
  await stage.expect(() => trace.box("b"), [584, 2, 694, 272]);
  assert(trace.windows.every((each) => each.tiled));
  for (let step = 0; step < 3; step++) await stage.act("undo");
  assertEquals(trace.box("b"), [647, 2, 631, 351]);
});

scenario("a gap can be dragged wherever the pointer came from", {
  config: `${config}\nwindow_padding 10`,
}, async (stage, trace) => {
  await stage.openAll("a", "b", "c");
  await stage.moveTo(900, 600);
  await pull(stage, [640, 100], [600, 100]);
  assertEquals(trace.box("a"), [2, 2, 591, 716]);
});

scenario("a gap can be dragged by a pointer that has met no window", {
  config: `${config}\nwindow_padding 10; layout_margin 20`,
}, async (stage, trace) => {
  await stage.moveTo(5, 5);
  await stage.openAll("a", "b", "c");
  await stage.moveTo(640, 5);
  await stage.moveTo(640, 100);
  await stage.expect(() => trace.requests("set_shape").at(-1).args[1], Shape.ew_resize);
  await pull(stage, [640, 100], [600, 100]);
  assertEquals(trace.box("a"), [22, 22, 571, 676]);
  await stage.moveTo(600, 360);
  await pull(stage, [900, 360], [900, 300]);
  assertEquals(trace.box("b")[3], 271);
});

scenario("the wheel steps through tabs, and stops at the end", { config }, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.act("group_direction", "left");
  await stage.moveTo(900, 10);
  for (const [direction, title] of [[-1, "a"], [-1, "a"], [1, "b"]]) {
    stage.scroll(direction);
    await stage.settle();
    await stage.expect(() => trace.focus, title);
  }
});

scenario("the mouse travels the scroller by its marks, and with a tile at the edge", {
  config: `${config}\ndefault_layout "scroller"; scroller_marks #true`,
}, async (stage, trace) => {
  await stage.openAll("a", "b", "c", "d", "e");
  await stage.click(2, 360);
  await stage.expect(() => trace.focus, "c");
  const letGo = await stage.grab(300, 300);
  await stage.moveTo(3, 300);
  await stage.expect(async () => (await stage.described("a")).box?.x, 2);
  await letGo();
  await stage.expect(
    async () => (await stage.state()).windows.map(({ title }) => title).join(""),
    "cabde",
  );
});

scenario("a click on an empty output focuses it", {
  config: `${config}\noutput_focus_follows_pointer #false`,
  outputs: 2,
}, async (stage) => {
  await stage.open("a");
  const { outputs } = await stage.state();
  const empty = outputs.find((each) => !each.focused);
  await stage.click(empty.box.x + 100, 100);
  await stage.expect(async () => (await stage.state()).seats[0].output, empty.name);
});

scenario("splits and their sizes last through a restart and in a session", {
  config: `${config}\ndefault_layout "manual"`,
}, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.act("split", "vertical");
  await stage.open("c");
  await stage.act("set_height", "25%");
  await stage.act("split", "horizontal");
  const boxes = () => [..."abc"].map((title) => trace.box(title));
  const before = boxes();
  await stage.run("session", "save", "nested");
  await stage.act("move_direction", "left");
  await stage.run("session", "restore", "nested");
  await stage.expect(boxes, before);
  await stage.cress.kill("SIGTERM");
  await stage.startCress();
  await stage.open("d");
  assertEquals(trace.box("d"), [962, 542, 316, 176]);
});

scenario("Super and a button work on a border too", { config }, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.moveTo(300, 100);
  const letGo = await stage.grab(641, 100, RIGHT);
  await stage.moveTo(700, 100);
  await letGo();
  assertEquals(trace.box("b")[0], 701);
});

scenario("handles go with their window", { config, only: "stand-in" }, async (stage) => {
  const patches = () => stage.river.managedSurfaces.filter((each) => each.image).length;
  const [a, b] = [await stage.open("a"), await stage.open("b")];
  await stage.moveTo(900, 100);
  await stage.until(() => patches() > 0);
  // With no seat, the pointer leaves nothing.
  stage.river.seats[0].remove();
  for (const each of [a, b]) each.close();
  await stage.expect(patches, 0);
});

scenario("a handle that a key has left behind takes no click", { config }, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.moveTo(300, 100);
  await stage.act("change_width", -300);
  await stage.click(640, 100);
  assertEquals([trace.focus, trace.box("a")], ["a", [2, 2, 936, 716]]);
  // Nor is one missing, when the pointer jumps from where it was to where it should be.
  await stage.moveTo(940, 100);
  await stage.act("balance");
  await pull(stage, [640, 100], [600, 100]);
  assertEquals(trace.box("a"), [2, 2, 596, 716]);
});

scenario(
  "a tile hangs on the pointer over a hint, until Escape",
  { config },
  async (stage, trace) => {
    await stage.open("a", { color: 0xff0000 });
    await stage.open("b", { color: 0x000000 });
    const { look } = trace;
    const letGo = await stage.grab(320, 360);
    await stage.moveTo(960, 300);
    await stage.expect(() => stage.pixel(320, 360), 0);
    const [hint, carried] = [await stage.pixel(1200, 700), await stage.pixel(960, 300)];
    assert(hint > 0 && hint < FOCUSED, "the hint is translucent");
    assert(carried >> 16 > 0xa0, "the window is under the pointer");
    stage.key("Super+Escape", true);
    stage.key("Super+Escape", false);
    await stage.expect(() => stage.pixel(1200, 700), 0);
    await letGo();
    assertEquals(trace.look.tiles.map(({ box }) => box), look.tiles.map(({ box }) => box));

    const drop = await stage.grab(320, 360);
    await stage.moveTo(960, 300);
    await drop();
    assertEquals(trace.box("a"), [642, 2, 636, 716]);
  },
);

scenario(
  "a window is dropped on a tag in the bar",
  drawing({
    config: `${config}\nbar { left "tags"; horizontal_padding 0; accent_color 0xff0000; }`,
  }),
  async (stage) => {
    await stage.open("a");
    const [, , width] = await stage.until(() => stage.find(0xff0000));
    const letGo = await stage.grab(320, 360);
    await stage.moveTo(Math.round(2.5 * width), 10);
    await stage.until(async () => await stage.pixel(2 * width + 2, 2) >> 16 > 0x80);
    await letGo();
    assertEquals((await stage.described("a")).tags, 4);
  },
);

async function tabbed(stage) {
  const windows = await stage.openAll("a", "b", "c");
  await stage.act("group_direction", "up");
  return windows;
}

/** Waits until the accented tab is at a place. The border of the window below has that colour too. */
function expectFront(stage, box, scale = 1) {
  return stage.expect(() => stage.find(FOCUSED, [0, 0, 1280, STRIP * scale]), box);
}

scenario(
  "tabs are chosen, reordered, taken out and closed by pointer",
  { config },
  async (stage, trace) => {
    const [, b] = await tabbed(stage);
    assertEquals([trace.shown, trace.box("c")], [["a", "c"], [642, STRIP + 2, 636, 716 - STRIP]]);
    await expectFront(stage, [961, 0, 319, STRIP]);
    await stage.click(700, 10);
    await stage.until(() => b.hasKeyboard);
    await expectFront(stage, [640, 0, 320, STRIP]);
    await stage.moveTo(700, 10);
    stage.button(LEFT, true);
    await stage.moveTo(1200, 10);
    await stage.moveTo(300, 600);
    // The strip is still drawn, with the tab that is uncovered a little lighter than the bar.
    await stage.expect(() => stage.pixel(1270, 2), 0x414356);
    await stage.moveTo(1200, 10);
    stage.button(LEFT, false);
    await stage.settle();
    assertEquals((await stage.state()).windows.map(({ title }) => title), ["a", "c", "b"]);
    await pull(stage, [1200, 10], [20, 300]);
    assertEquals(trace.shown, ["a", "b", "c"]);
    await stage.act("undo");
    await stage.click(700, 10, MIDDLE);
    await stage.expect(() => [trace.window("c"), trace.box("b")], [undefined, [642, 2, 636, 716]]);
  },
);

scenario("a finger chooses a tab, also on a touchscreen that has been away", {
  config,
  only: "stand-in",
}, async (stage, trace) => {
  const [, b, c] = await tabbed(stage);
  for (const [x, tab] of [[700, b], [1200, c]]) {
    for (const capabilities of [3, 7]) stage.seat.setCapabilities(capabilities);
    await stage.act("dismiss_message");
    stage.seat.tap(x, 10);
    await stage.until(() => tab.hasKeyboard);
  }
  // Only a button's release ends a pointer operation.
  assertEquals(trace.requests("op_start_pointer").length, trace.requests("op_end").length);
});

scenario("without pango, tabs lack only their titles", {
  config,
  only: "stand-in",
  before: (stage) => {
    stage.write("lib/libpangocairo-1.0.so.0", "");
    stage.env.LD_LIBRARY_PATH = stage.path("lib");
  },
}, async (stage) => {
  await tabbed(stage);
  await stage.click(700, 10);
  await expectFront(stage, [640, 0, 320, STRIP]);
});

scenario(
  "a strip is sharp at scale 1.5, and has the titles",
  drawing({ config }),
  async (stage) => {
    await stage.setMode(1280, 720, 1.5);
    await stage.openAll("first", "second");
    await stage.act("group_direction", "left");
    await stage.until(async () => {
      const picture = await stage.picture();
      const colors = (y) => new Set(Array.from({ length: 1270 }, (_, x) => picture.at(x, y)));
      // Two tabs and the line between them, and nothing blended.
      return colors(1).size === 3 && colors(STRIP * 0.75).size > 10;
    });
  },
);

scenario("groups and sizes survive SIGKILL, a restart, an output and a session", {
  config,
  outputs: 2,
}, async (stage, trace) => {
  await stage.act("focus_output", "HEADLESS-1");
  await tabbed(stage);
  await stage.open("d");
  await stage.act("change_height", 50);
  await stage.act("change_width", 70);
  const { look } = trace;
  await stage.until(() => stage.read("run/cress/wayland-1.state.json").includes(`"primaryRatio"`));
  await stage.cress.kill();
  await stage.startCress();
  assertEquals(trace.look, look);
  await stage.reloadBy(() => stage.act("restart"));
  await stage.switchOutputs({ 1: false });
  await stage.switchOutputs({ 1: true });
  await stage.expect(() => trace.look, look);
  await stage.ask({ request: "session", command: "save", name: "work" });
  await stage.act("balance");
  await stage.act("ungroup", { window: (await stage.described("b")).id });
  await stage.ask({ request: "session", command: "restore", name: "work" });
  await stage.expect(() => trace.look, look);
});

scenario("a held key is one step to undo", { config }, async (stage, trace) => {
  await stage.openAll("a", "b");
  stage.key("Super+w", true);
  await stage.until(() => trace.box("b")[2] > 660);
  stage.key("Super+w", false);
  await stage.settle();
  await stage.act("undo");
  assertEquals(trace.box("b"), [642, 2, 636, 716]);
});

scenario(
  "a float's title bar moves it",
  { config: `${config}\ntitle_bars #true` },
  async (stage, trace) => {
    await stage.open("f", { min: [200, 100], max: [200, 100], size: [200, 100] });
    const { x, y } = trace.window("f");
    await stage.expect(() => stage.pixel(x + 3, y - STRIP), FOCUSED);
    await pull(stage, [x + 20, y - 20], [x + 50, 0]);
    assertEquals([trace.window("f").x, trace.window("f").y], [x + 30, STRIP + 2]);
  },
);
