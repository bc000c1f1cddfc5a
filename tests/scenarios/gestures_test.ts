import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { PLAIN, scenario } from "../stage/scenario.ts";

const config = `${PLAIN}
keybinds { toggle_passthrough Super P; switch_window Super Tab; }
pointer_binds {
  focus_next_window Super WHEEL_DOWN; focus_prev_window Super WHEEL_UP
  toggle_float Super WHEEL_RIGHT cooldown=60000
  toggle_fullscreen Super+Ctrl WHEEL_DOWN
  drag_strip Super SWIPE3; view_tag Super SWIPE3_LEFT "2"; view_tag Super SWIPE3_UP "3"
  view_tag Super SWIPE4_DOWN "1"; toggle_fullscreen Super PINCH_OUT
}`;
const MIDDLE = 0x112;

/** Scrolls with modifiers held. Nothing waits in between, as with a quick hand. */
async function scrollWith(stage, modifiers, ...args) {
  stage.key(modifiers, true);
  stage.scroll(...args);
  stage.key(modifiers, false);
  await stage.settle();
}

async function hold(stage, modifiers) {
  stage.key(modifiers, true);
  await stage.settle();
}

scenario(
  "the wheel runs a binding with exactly its modifiers",
  { config },
  async (stage, trace) => {
    await stage.openAll("a", "b", "c");
    await stage.moveTo(100, 100);
    await scrollWith(stage, "Super", 2);
    await stage.expect(() => trace.focus, "b");
    stage.scroll(1);
    await scrollWith(stage, "Super+Shift", 1);
    await hold(stage, "Super");
    for (let step = 0; step < 5; step++) stage.scroll(-15, { fingers: true });
    await stage.expect(() => trace.focus, "a");
    // The second notch falls into the cooldown.
    await scrollWith(stage, "Super", 2, { axis: 1 });
    await stage.expect(() => trace.window("a").tiled, false);
    for (const isFullscreen of [true, false]) {
      await scrollWith(stage, "Super+Ctrl", 1);
      await stage.expect(() => trace.window("a").fullscreen, isFullscreen);
    }
    if (stage.isReal) assertEquals(stage.puppet.pointerEvents, ["scroll", "scroll"]);

    trace.clear();
    await stage.press("Shift", "Ctrl");
    assertEquals(trace.requests(), []);
  },
);

scenario("with Super held, the pointer still finds windows, on any output", {
  config: `${config}\nfocus_follows_pointer #true`,
  outputs: 2,
}, async (stage, trace) => {
  await stage.moveTo(900, 100);
  await stage.openAll("a", "b");
  await hold(stage, "Super");
  await stage.moveTo(100, 100);
  await stage.expect(() => trace.focus, "a");
  const letGo = await stage.grab(100, 100);
  await stage.moveTo(1700, 200);
  await letGo();
  await stage.expect(async () => (await stage.described("a")).output, "HEADLESS-2");
  await hold(stage, "Super");
  await stage.switchOutputs({ 2: false });
  await stage.moveTo(100, 100);
  await stage.act("focus_window", { window: (await stage.described("b")).id });
  stage.scroll(1, { axis: 1 });
  await stage.expect(() => trace.window("b").tiled, false);
});

scenario("the wheel is left alone in passthrough, the switcher and the lock", {
  config,
}, async (stage, trace) => {
  await stage.openAll("a", "b", "c");
  await stage.moveTo(100, 100);
  await stage.press("Super+p");
  await scrollWith(stage, "Super", 1, { axis: 1 });
  await stage.press("Super+p");
  stage.key("Super+Tab", true);
  stage.key("Super+Tab", false, { keepsModifiers: true });
  await scrollWith(stage, "Super", 1, { axis: 1 });
  await stage.expect(() => trace.focus, "b");
  await hold(stage, "Super");
  const unlock = await stage.lock();
  await scrollWith(stage, "Super", 1, { axis: 1 });
  unlock();
  await stage.until(() => !trace.isLocked);
  stage.scroll(1, { axis: 1 });
  await scrollWith(stage, "Super", -1);
  await stage.expect(() => trace.focus, "a");
  assert(trace.windows.every((each) => each.tiled));
});

scenario("a window keeps unbound clicks, drops and its pointer lock under Super", {
  config,
  only: "river",
}, async (stage, trace) => {
  const [a] = await stage.openAll("a", "b");
  const { puppet } = stage;
  await stage.moveTo(100, 100);
  stage.key("Super", true);
  stage.button(MIDDLE, true);
  stage.button(MIDDLE, false);
  stage.key("Super", false);
  await stage.expect(() => [puppet.pointerEvents, trace.focus], [["press", "release"], "a"]);

  puppet.pointerEvents = [];
  await hold(stage, "Super");
  stage.button(MIDDLE, true);
  await stage.expect(() => puppet.pointerEvents, ["press"]);
  await stage.moveTo(120, 120);
  assertEquals(puppet.pointerEvents, ["press"]);
  stage.button(MIDDLE, false);
  stage.key("Super", false);
  await stage.expect(() => puppet.pointerEvents, ["press", "release"]);

  let target = null;
  puppet.dataDevice.listen({ enter: (_, surface) => target = surface, leave: () => target = null });
  stage.button(MIDDLE, true);
  await stage.expect(() => puppet.pointerEvents.length, 3);
  stage.dragData();
  await stage.moveTo(140, 120);
  await stage.until(() => target === a.surface);
  target = null;
  await hold(stage, "Super");
  await stage.until(() => target === a.surface);
  stage.button(MIDDLE, false);
  stage.key("Super", false);

  await stage.press("Super+f");
  a.constrainPointer("lock");
  await stage.until(() => a.holdsPointer);
  await hold(stage, "Super");
  await stage.until(() => puppet.pointed === null);
  stage.key("Super", false);
  await stage.until(() => puppet.pointed === a.surface);
  assert(a.holdsPointer);
});

scenario("the wheel is the window's again when wtype goes with Super down", {
  config,
  only: "river",
  needs: ["wtype"],
}, async (stage, trace) => {
  const [a] = await stage.openAll("a", "b");
  await stage.moveTo(100, 100);
  await stage.type("Super+j");
  await stage.until(() => trace.focus === "a" && stage.puppet.pointed === a.surface);
  stage.scroll(1);
  await stage.expect(() => stage.puppet.pointerEvents, ["scroll"]);
});

scenario("a config without gestures watches no modifier", {
  only: "stand-in",
}, async (stage, trace) => {
  await stage.open("a");
  await scrollWith(stage, "Super", 1);
  assertEquals(trace.requests("modifiers_watch", "get_shell_surface"), []);
});

scenario("a river that cannot watch modifiers gets a warning", {
  config,
  only: "stand-in",
  release: "0.4.0",
}, async (stage, trace) => {
  await stage.openAll("a", "b");
  await scrollWith(stage, "Super", 1);
  assertEquals(trace.focus, "b");
  assertStringIncludes(stage.cress.stderr, "need river 0.4.5");
});

// Headless river has no touchpad.
scenario("swipes and pinches run once, and a swipe drags the strip", {
  config: `${config}\nborders { width 0; }; column_width 0.5; motion_duration 100`,
  only: "stand-in",
}, async (stage, trace) => {
  const play = async (kind, fingers, ...updates) => {
    stage.seat.gesture(kind, "begin", fingers);
    for (const values of updates) stage.seat.gesture(kind, "update", ...values);
    await stage.settle();
    return () => stage.seat.gesture(kind, "end");
  };
  await stage.openAll("a", "b", "c", "d");
  await hold(stage, "Super");
  (await play("swipe", 3, [-50, 5], [-50, 5]))();
  await stage.expect(() => trace.shown, []);
  (await play("swipe", 4, [0, 80]))();
  await stage.expect(() => trace.shown.length, 4);
  (await play("pinch", 2, [0, 0, 1.4, 0], [0, 0, 2, 0]))();
  await stage.expect(() => trace.window("d").fullscreen, true);
  await stage.act("toggle_fullscreen");

  await stage.act("set_layout", "scroller");
  await stage.expect(() => trace.box("c")[0], 0);
  const lift = await play("swipe", 3, [200, 0], [200, 300]);
  await stage.expect(() => trace.box("c")[0], 400);
  stage.key("Super", false);
  stage.seat.gesture("swipe", "update", 700, 0);
  await stage.expect(() => trace.box("b")[0], 460);
  lift();
  await stage.expect(() => [trace.shown, trace.box("b")[0], trace.focus], [["a", "b"], 640, "b"]);
});
