// What has the focus can be seen, and nothing vanishes.
import { slowProgram } from "../stage/slow_program.ts";
import { assertEquals } from "@std/assert";
import { drawing } from "../stage/drawing.ts";
import { PLAIN, scenario, withKeys } from "../stage/scenario.ts";
import { outputBox } from "../stage/stand_in.ts";

scenario("by default, a window that is sent to an output is seen there", {
  config: null,
  outputs: 2,
}, async (stage, trace) => {
  await stage.act("focus_output", "HEADLESS-1");
  await stage.press("Super+2");
  const a = await stage.open("a");
  await stage.press("Super+Shift+.");
  const { output, tags } = await stage.described("a");
  assertEquals([trace.shown, a.hasKeyboard, output, tags], [["a"], true, "HEADLESS-2", 1]);
});

for (const [width, height] of [[1280, 720], [800, 600]]) {
  scenario(`a mirror of ${width}×${height} is no output of its own`, {
    outputs: 2,
  }, async (stage, trace) => {
    await stage.act("focus_output", "HEADLESS-1");
    await stage.open("a");
    await stage.act("focus_output", "HEADLESS-2");
    await stage.open("b");
    const before = trace.look;
    await stage.placeOutput(2, { x: 0, y: 0, width, height });
    const merged = [[2, 2, 636, 716], [642, 2, 636, 716], "b"];
    await stage.expect(() => [trace.box("a"), trace.box("b"), trace.focus], merged);
    await stage.reloadBy(() => stage.act("restart"));
    assertEquals([trace.box("a"), trace.box("b"), trace.focus], merged);
    assertEquals((await stage.state()).outputs.length, 1);
    await stage.placeOutput(2, outputBox(1));
    await stage.expect(() => trace.look, before);

    await stage.placeOutput(2, { x: 0, y: 0, width, height });
    await stage.switchOutputs({ 1: false });
    await stage.expect(async () => (await stage.state()).outputs.map((it) => it.name), [
      "HEADLESS-2",
    ]);
    assertEquals(trace.shown, ["a", "b"]);
  });
}

scenario(
  "a sticky float stays above a fullscreen window, and the bar below it",
  drawing({
    config: `${PLAIN}\nbar {}; window_rules { float title="pip"; sticky title="pip"; }`,
  }),
  async (stage) => {
    await stage.open("pip", { color: 0xff0000 });
    await stage.open("video", { color: 0x00ff00 });
    await stage.press("Super+f");
    await stage.expect(() => stage.find(0x00ff00), [0, 0, 1280, 720]);
    assertEquals(await stage.pixel(640, 360), 0xff0000);
  },
);

const VIDEO = { config: withKeys(`spawn Super Return "true"`), needs: ["foot", "setsid"] };
const STRANGER = { appId: "chat", pid: 2 ** 30 };

scenario(
  "a video keeps the screen and the keyboard from strangers",
  VIDEO,
  async (stage, trace) => {
    const video = await stage.open("video", { fullscreen: true });
    await stage.press("Super+Return");
    await stage.open("unasked", STRANGER);
    assertEquals([trace.shown, video.hasKeyboard, video.told.fullscreen], [["video"], true, true]);
    const asked = slowProgram(stage, "asked");
    await stage.act("spawn", asked.command);
    await asked.open();
    assertEquals([trace.shown, trace.focus], [["asked", "unasked", "video"], "asked"]);
  },
);

scenario("a program that a fullscreen terminal starts is seen", {
  only: "river",
  needs: ["foot"],
}, async (stage, trace) => {
  await stage.open("terminal", { fullscreen: true });
  await stage.open("child", { terminal: true });
  assertEquals([trace.shown, trace.focus], [["child", "terminal"], "child"]);
});

scenario("a tile that shrinks itself gets its box again", {}, async (stage, trace) => {
  const window = await stage.open("player");
  window.resizeItself(320, 240);
  await stage.expect(() => trace.window("player").proposals.length, 3);
  await stage.expect(() => window.size, [1276, 716]);
});

scenario("so does xterm, as a tile and fullscreen", {
  only: "river",
  x11: true,
  needs: ["Xwayland", "xterm"],
}, async (stage, trace) => {
  const script = String.raw`while read line; do printf '\033[4;240;320t'; done`;
  stage.start(["xterm", "-T", "x", "-xrm", "*allowWindowOps: true", "-e", "sh", "-c", script]);
  await stage.until(() => trace.focus === "x");
  for (const size of [[1276, 716], [1280, 720]]) {
    await stage.expect(() => trace.window("x").size, size);
    trace.clear();
    await stage.until(async () => {
      await stage.press("Return");
      return trace.messages.some((it) => it.name === "dimensions" && it.args[0] < 400);
    });
    await stage.expect(() => trace.window("x").size, size);
    await stage.press("Super+f");
  }
});
