import { assert, assertEquals } from "@std/assert";
import { WpCursorShapeDeviceV1Shape as Shape } from "../../protocol/generated/cursor_shape_v1.ts";
import { PLAIN, scenario, withKeys } from "../stage/scenario.ts";

const RIGHT_BUTTON = 0x111;
const FLOAT_RULE = `window_rules { float app_id="float"; }`;
const FLOATING = { config: PLAIN + FLOAT_RULE };

const frame = (
  trace,
  title,
) => [trace.window(title).x, trace.window(title).y, ...trace.window(title).size];
const stacking = (trace) => trace.windows.map((each) => each.title);

scenario("a dialog floats at its own size, centred on its parent", {}, async (stage, trace) => {
  const [, parent] = await stage.openAll("a", "parent");
  await stage.open("dialog", { parent, size: [300, 200], color: 0xff0000 });
  assertEquals(frame(trace, "dialog"), [810, 260, 300, 200]);
  assertEquals(trace.window("dialog").proposals, [[0, 0]]);
  await stage.expect(() => stage.pixel(960, 360), 0xff0000);
  await stage.press("Super+Shift+3");
  assertEquals(trace.shown, ["a"]);
  await stage.press("Super+3");
  assertEquals([trace.shown, trace.focus], [["dialog", "parent"], "dialog"]);
});

scenario(
  "a window of fixed size floats, and a huge one is fitted",
  FLOATING,
  async (stage, trace) => {
    await stage.open("fixed", { min: [200, 100], max: [200, 100], size: [200, 100] });
    assertEquals(frame(trace, "fixed"), [540, 310, 200, 100]);
    await stage.open("huge", { appId: "float", size: [3000, 2000] });
    await stage.expect(() => frame(trace, "huge"), [2, 2, 1276, 716]);
  },
);

scenario("floats stay above tiles, and children above parents", FLOATING, async (stage, trace) => {
  const parent = await stage.open("parent", { appId: "float", size: [800, 600] });
  await stage.open("child", { parent });
  await stage.open("tile");
  assertEquals(stacking(trace), ["tile", "parent", "child"]);
  await stage.click(260, 80);
  assertEquals([trace.focus, stacking(trace)], ["parent", ["tile", "parent", "child"]]);
  await stage.open("other", { appId: "float" });
  await stage.press("Super+space");
  assertEquals(stacking(trace).slice(2), ["parent", "child"]);
});

scenario("keys move and resize a float, within its hints and within reach", {
  config: withKeys(
    `move_left Super H 100; move_up Super U 5000; move_right Super L 5000
     resize_width Super W 100; resize_height Super E -250; center_float Super C`,
    FLOAT_RULE,
  ),
}, async (stage, trace) => {
  await stage.open("f", { appId: "float", min: [100, 120], max: [450, 0] });
  await stage.press("Super+h", "Super+w", "Super+e");
  assertEquals(frame(trace, "f"), [340, 210, 450, 120]);
  await stage.press("Super+u", "Super+l");
  assertEquals(frame(trace, "f"), [1230, 2, 450, 120]);
  await stage.press("Super+h");
  assertEquals(trace.window("f").x, 1130);
  await stage.press("Super+c");
  assertEquals(frame(trace, "f"), [415, 300, 450, 120]);
});

scenario(
  "dragging a tile floats it, and carries it to another output",
  { outputs: 2 },
  async (stage, trace) => {
    await stage.openAll("a", "b");
    const letGo = await stage.grab(700, 100);
    await stage.moveTo(720, 130);
    assertEquals([trace.box("a"), frame(trace, "b")], [[2, 2, 1276, 716], [662, 32, 636, 716]]);
    await stage.moveTo(1400, 130);
    await letGo();
    assertEquals(trace.requests("set_shape").map((it) => it.args[1]), [
      Shape.grabbing,
      Shape.default,
    ]);
    await stage.press("Super+space");
    assertEquals(trace.box("b"), [1282, 2, 1276, 716]);
  },
);

scenario(
  "resizing holds the far corner, whatever size the program takes",
  FLOATING,
  async (stage, trace) => {
    await stage.open("f", {
      appId: "float",
      takes: (width, height) => [width - width % 10, height - height % 10],
    });
    const letGo = await stage.grab(450, 220, RIGHT_BUTTON);
    assertEquals([trace.window("f").resizing, trace.requests("set_shape")[0].args[1]], [
      true,
      Shape.nw_resize,
    ]);
    await stage.moveTo(397, 193);
    assertEquals(frame(trace, "f"), [390, 190, 450, 320]);
    await letGo();
    assertEquals([trace.window("f").resizing, frame(trace, "f")], [false, [390, 190, 450, 320]]);
  },
);

scenario("a program's own title bar moves and resizes it", FLOATING, async (stage, trace) => {
  const window = await stage.open("f", { appId: "float" });
  for (
    const [request, edges, expected] of [
      ["pointer_move", 0, [460, 220, 400, 300]],
      ["pointer_resize", 8, [460, 220, 420, 300]],
    ]
  ) {
    await stage.moveTo(600, 300);
    stage.button(0x110, true);
    await stage.settle();
    window.request(request, edges);
    await stage.settle();
    await stage.moveTo(620, 310);
    stage.button(0x110, false);
    await stage.settle();
    assertEquals(frame(trace, "f"), expected);
  }
});

scenario(
  "nothing spills onto the next tile or output",
  { ...FLOATING, outputs: 2 },
  async (stage, trace) => {
    await stage.open("wide", { min: [900, 100], color: 0xff0000 });
    await stage.open("b", { color: 0x00ff00 });
    assertEquals(trace.window("wide").contentClip, { x: 0, y: 0, width: 636, height: 716 });
    await stage.expect(() => stage.pixel(700, 50), 0x00ff00);
    await stage.open("f", { appId: "float", color: 0x0000ff });
    const letGo = await stage.grab(450, 300);
    await stage.moveTo(1200, 300);
    await letGo();
    await stage.expect(() => stage.pixel(1270, 400), 0x0000ff);
    assertEquals(await stage.pixel(1290, 400), 0);
  },
);

scenario("a tile that cannot grow is centred in its room", {}, async (stage, trace) => {
  await stage.open("a", { max: [600, 400] });
  assertEquals(trace.box("a"), [340, 160, 600, 400]);
});

scenario("maximize, minimize and fullscreen requests are honoured", {
  config: withKeys("restore_window Super N", FLOAT_RULE),
}, async (stage, trace) => {
  const window = await stage.open("f", { appId: "float" });
  assertEquals(trace.window("f").capabilities, 2 | 4 | 8);
  for (
    const [request, told, size] of [
      ["maximize", { maximized: true, fullscreen: false }, [1276, 716]],
      ["fullscreen", { maximized: true, fullscreen: true }, [1280, 720]],
      ["exit_fullscreen", { maximized: true, fullscreen: false }, [1276, 716]],
      ["unmaximize", { maximized: false, fullscreen: false }, [400, 300]],
    ]
  ) {
    window.request(request);
    await stage.expect(() => [window.told, window.size], [told, size]);
  }
  window.request("minimize");
  await stage.expect(() => [trace.shown, trace.focus], [[], null]);
  await stage.press("Super+n");
  assertEquals([trace.focus, frame(trace, "f")], ["f", [440, 210, 400, 300]]);
});

scenario("minimize is not offered where no key could undo it", {}, async (stage, trace) => {
  const window = await stage.open("a");
  window.request("minimize");
  await stage.settle();
  assertEquals([trace.window("a").capabilities, trace.shown], [2 | 4, ["a"]]);
});

scenario("fullscreen within the window's own box", {
  config: withKeys("toggle_windowed_fullscreen Super W"),
}, async (stage, trace) => {
  const [, b] = await stage.openAll("a", "b");
  await stage.press("Super+w");
  assertEquals([b.told.fullscreen, b.size, trace.shown], [true, [636, 716], ["a", "b"]]);
});

scenario(
  "a window that opens fullscreen gets the output and the keyboard",
  {},
  async (stage, trace) => {
    await stage.open("a");
    const game = await stage.open("game", { fullscreen: true });
    await stage.until(() => game.hasKeyboard && trace.window("game").fullscreen);
    assertEquals(trace.window("game").proposals, [[1280, 720]]);
  },
);

scenario(
  "a terminal that takes another size causes no second proposal",
  FLOATING,
  async (stage, trace) => {
    const rounds = { takes: (width, height) => [width - width % 7, height - height % 15] };
    await stage.open("tile", rounds);
    const float = await stage.open("f", { ...rounds, appId: "float" });
    float.resizeItself(490, 345);
    await stage.press("Super+j", "Super+j", "Super+2", "Super+1");
    assertEquals(trace.window("tile").proposals, [[1276, 716]]);
    assertEquals(trace.window("f").proposals, [[0, 0]]);
  },
);

scenario(
  "a program that stops answering is asked once, and holds nothing up",
  {},
  async (stage, trace) => {
    const frozen = await stage.open("frozen");
    frozen.freeze();
    await stage.open("b");
    await stage.press("Super+j", "Super+j");
    assertEquals(trace.window("frozen").proposals, [[1276, 716], [636, 716]]);
    assertEquals([trace.focus, trace.window("frozen").contentClip.width], ["b", 636]);
    frozen.thaw();
    await stage.expect(() => trace.window("frozen").contentClip, null);
  },
);

scenario("a drag ends when its window closes", {}, async (stage, trace) => {
  const [, b] = await stage.openAll("a", "b");
  const letGo = await stage.grab(700, 100);
  b.close();
  await stage.until(() => trace.requests("op_end").length === 1);
  await stage.moveTo(800, 200);
  await letGo();
  assertEquals([trace.focus, trace.box("a")], ["a", [2, 2, 1276, 716]]);
});

scenario(
  "a drag ends when its output goes, and the window stays in reach",
  { outputs: 2 },
  async (stage, trace) => {
    await stage.open("a");
    const letGo = await stage.grab(700, 100);
    await stage.switchOutputs({ 1: false });
    await stage.until(() => trace.requests("op_end").length === 1);
    await letGo();
    assert(trace.window("a").x >= 1280);
    assertEquals([trace.shown, trace.focus], [["a"], "a"]);
  },
);

scenario("a tile that outgrows its box is put back, but not for ever", {}, async (stage, trace) => {
  const window = await stage.open("chooser");
  let times = 0;
  // On a busy machine, some of these come so slowly that they are no fight.
  for (; !trace.window("chooser").contentClip; times++) {
    window.resizeItself(1500, 900);
    await stage.settle();
    await stage.settle();
    assert(times < 100);
  }
  assert(times > 5, `put back only ${times - 1} times`);
});

for (const own of [[1500, 900], [600, 300]]) {
  scenario(`a tile that opens at ${own} is asked once more`, {}, async (stage, trace) => {
    let isFirst = true;
    await stage.open("browser", {
      takes: (...size) => isFirst && !(isFirst = false) ? own : size,
    });
    await stage.expect(() => trace.window("browser").size, [1276, 716]);
  });
}

scenario("a float that opens maximized has a box afterwards", FLOATING, async (stage) => {
  const window = stage.openWindow({ title: "f", appId: "float" });
  window.freeze();
  await stage.until(() => stage.described("f"));
  await stage.act("minimize_window");
  await stage.act("toggle_maximize", { window: (await stage.described("f")).id });
  window.thaw();
  await stage.until(() => stage.trace.window("f").size);
  await stage.act("toggle_maximize", { window: (await stage.described("f")).id });
  await stage.act("restore_window");
  await stage.expect(async () => (await stage.described("f")).box.width, 400);
});
