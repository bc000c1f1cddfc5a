import { assert, assertEquals } from "@std/assert";
import { FOCUSED, scenario, UNFOCUSED, withKeys } from "../stage/scenario.ts";

const FOLLOWING = withKeys("swap_next Super N", "focus_follows_pointer #true");

scenario(
  "when a dialog closes, focus returns to the window that had it",
  {},
  async (stage, trace) => {
    const [a] = await stage.openAll(..."abc");
    await stage.press("Super+k");
    const dialog = await stage.open("dialog", { parent: a });
    assertEquals(trace.focus, "dialog");
    dialog.close();
    await stage.expect(() => trace.focus, "b");
  },
);

scenario("only real motion moves the focus", { config: FOLLOWING }, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.moveTo(900, 300);
  await stage.moveTo(300, 300);
  assertEquals(trace.focus, "a");
  await stage.moveTo(310, 310);
  await stage.press("Super+n");
  assertEquals([trace.box("b")[0], trace.focus], [2, "a"]);
  await stage.open("c");
  assertEquals(trace.focus, "c");
  await stage.moveTo(900, 100);
  assertEquals(trace.focus, "a");
});

scenario("the pointer warps to a window that a key focuses, and the focus stays there", {
  config: `${FOLLOWING}\npointer_warp_on_focus_change #true`,
}, async (stage, trace) => {
  await stage.openAll(..."abc");
  trace.clear();
  await stage.press("Super+j");
  assertEquals([trace.focus, trace.requests("pointer_warp").map((it) => it.args)], ["a", [[
    320,
    360,
  ]]]);
  await stage.click(900, 100);
  assertEquals([trace.focus, trace.requests("pointer_warp").length], ["b", 1]);
});

scenario(
  "the output under the pointer takes the next window",
  { outputs: 2 },
  async (stage, trace) => {
    await stage.moveTo(600, 300);
    await stage.open("a");
    await stage.moveTo(1500, 300);
    await stage.open("b");
    assertEquals(trace.box("b"), [1282, 2, 1276, 716]);
  },
);

scenario("a fullscreen window's file chooser is seen", {}, async (stage, trace) => {
  await stage.open("other");
  const editor = await stage.open("editor", { color: 0x00ff00 });
  await stage.press("Super+f");
  const chooser = await stage.open("chooser", { parent: editor, color: 0xff0000 });
  await stage.expect(() => stage.pixel(640, 360), 0xff0000);
  assertEquals([await stage.pixel(0, 0), editor.told.fullscreen, trace.focus], [
    0x00ff00,
    true,
    "chooser",
  ]);
  await stage.click(20, 20);
  assertEquals([trace.focus, await stage.pixel(640, 360)], ["editor", 0xff0000]);
  chooser.close();
  await stage.until(() => trace.window("editor").fullscreen);
});

scenario("focus never rests behind a fullscreen window", {}, async (stage, trace) => {
  const [a] = await stage.openAll("a", "b");
  a.request("fullscreen");
  await stage.expect(() => trace.focus, "a");
  await stage.press("Super+j");
  assertEquals([trace.focus, trace.shown, a.told.fullscreen], ["b", ["a", "b"], true]);
  await stage.press("Super+f");
  await stage.open("c");
  assertEquals([trace.focus, trace.shown], ["c", ["a", "b", "c"]]);
});

for (const keyboard of ["exclusive", "on_demand"]) {
  scenario(
    `a launcher keeps the keyboard (${keyboard})`,
    { config: FOLLOWING },
    async (stage, trace) => {
      const [, b, c] = await stage.openAll(..."abc");
      await stage.press("Super+k");
      const launcher = await stage.addLayer({ keyboard });
      await stage.until(() => launcher.hasKeyboard);
      await stage.expect(() => trace.window("b").color, UNFOCUSED);
      trace.clear();
      c.close();
      await stage.moveTo(900, 50);
      await stage.moveTo(50, 50);
      assertEquals([launcher.hasKeyboard, trace.requests("focus_window", "clear_focus")], [
        true,
        [],
      ]);
      launcher.close();
      await stage.until(() => b.hasKeyboard);
      await stage.expect(() => trace.window("b").color, FOCUSED);
    },
  );
}

scenario("a click takes the keyboard from an on-demand surface", {}, async (stage) => {
  const a = await stage.open("a");
  const panel = await stage.addLayer({ keyboard: "on_demand" });
  await stage.until(() => panel.hasKeyboard);
  await stage.click(50, 50);
  await stage.until(() => a.hasKeyboard);
});

scenario("a launcher shows over a fullscreen window", {}, async (stage, trace) => {
  const video = await stage.open("video");
  await stage.press("Super+f");
  const launcher = await stage.addLayer({ keyboard: "exclusive", color: 0xff0000 });
  await stage.expect(() => [trace.window("video").fullscreen, trace.box("video")], [false, [
    0,
    0,
    1280,
    720,
  ]]);
  assert(video.told.fullscreen);
  if (stage.isReal) await stage.expect(() => stage.pixel(640, 360), 0xff0000);
  launcher.close();
  await stage.until(() => trace.window("video").fullscreen && video.hasKeyboard);
});

const LOCKABLE = withKeys(`
  spawn Super Return "echo terminal >> ran"
  spawn None XF86AudioMute "echo mute >> ran" allow_locked=#true`);

async function onlyMuteWorks(stage, times) {
  await stage.press("Super+Return", "Super+t", "Super+j", "XF86AudioMute");
  await stage.expect(() => stage.read("ran"), "mute\n".repeat(times));
}

scenario(
  "the lock screen starts no terminal, also after a reload",
  { config: LOCKABLE },
  async (stage, trace) => {
    const [, b] = await stage.openAll("a", "b");
    const unlock = await stage.lock();
    trace.clear();
    await onlyMuteWorks(stage, 1);
    await stage.saveConfig(`${LOCKABLE}\nkeybinds { spawn Super T "echo new >> ran"; }`);
    await onlyMuteWorks(stage, 2);
    assertEquals(trace.messages.filter((each) => each.name === "pressed").length, 2);
    unlock();
    await stage.until(() => b.hasKeyboard);
    await stage.press("Super+Return");
    await stage.until(() => stage.read("ran").endsWith("terminal\n"));
  },
);

scenario("nor when cress starts while locked", { config: LOCKABLE }, async (stage) => {
  const a = await stage.open("a");
  const unlock = await stage.lock();
  await stage.cress.kill();
  await stage.startCress();
  await onlyMuteWorks(stage, 1);
  unlock();
  await stage.until(() => a.hasKeyboard);
});

scenario("focus and swap go by direction, across outputs too", {
  outputs: 2,
  config: withKeys(
    ["Left", "Right", "Up", "Down"]
      .map((key) => `focus_direction Super ${key} "${key}"; swap_direction Alt ${key} "${key}"`)
      .join("\n"),
  ),
}, async (stage, trace) => {
  await stage.openAll(..."abc");
  for (
    const [key, focus] of [["Left", "a"], ["Right", "c"], ["Up", "b"], ["Up", "b"], ["Right", null]]
  ) {
    await stage.press(`Super+${key}`);
    assertEquals(trace.focus, focus);
  }
  await stage.open("d");
  await stage.press("Alt+Left");
  assertEquals([trace.box("d"), trace.box("b")], [[642, 2, 636, 356], [1282, 2, 1276, 716]]);
  assertEquals(trace.focus, "d");
});

scenario("the last window comes back with its view", {
  config: withKeys("focus_last_window Alt Tab"),
}, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.press("Super+2");
  await stage.open("c");
  await stage.press("Alt+Tab");
  assertEquals([trace.shown, trace.focus], [["a", "b"], "b"]);
  await stage.press("Alt+Tab");
  assertEquals([trace.shown, trace.focus], [["c"], "c"]);
});

scenario("each seat has its own focus, output and mode", {
  only: "stand-in",
  outputs: 2,
  config: withKeys(
    `focus_next_output Super O; enter_mode Super M "other"`,
    `mode "other" { close_window None X; }`,
  ),
}, async (stage, trace) => {
  await stage.openAll("a", "b");
  const guest = stage.river.addSeat("guest");
  await stage.settle();
  const guestPresses = (keys) => {
    guest.keyDown(keys);
    guest.keyUp(keys);
    return stage.settle();
  };
  await guestPresses("Super+j");
  assertEquals([trace.focuses, trace.window("a").color, trace.window("b").color], [
    ["b", "a"],
    FOCUSED,
    FOCUSED,
  ]);
  await guestPresses("Super+o");
  await stage.open("c");
  assertEquals([trace.focuses, trace.box("c")[0]], [["b", "c"], 1282]);
  await guestPresses("Super+m");
  await stage.press("x");
  assertEquals(trace.shown, ["a", "b", "c"]);
  await guestPresses("x");
  assertEquals(trace.shown, ["a", "b"]);

  guest.movePointer(100, 100);
  guest.keyDown("Super");
  guest.button(0x110, true);
  guest.movePointer(150, 100);
  await stage.click(900, 100);
  assertEquals([trace.window("a").x, trace.window("b").tiled], [52, true]);
  guest.remove();
  await stage.settle();
  assertEquals([trace.focuses.length, trace.windows.filter((it) => it.color === FOCUSED).length], [
    1,
    1,
  ]);
});

scenario("a window gets the keyboard only after its first frame", {}, async (stage, trace) => {
  await stage.open("a");
  const names = trace.messages.filter((it) => it.interface !== "river_output_v1").map((it) =>
    it.name
  );
  assert(names.indexOf("focus_window") > names.indexOf("dimensions"));
});
