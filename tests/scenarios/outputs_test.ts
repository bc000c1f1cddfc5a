import { assertEquals } from "@std/assert";
import { scenario, withKeys } from "../stage/scenario.ts";

const KEYS = `
  focus_next_output Super O; send_to_next_output Super S; send_to_output Super N "HEADLESS-2"
  change_ratio Super L 0.25; set_layout Super G "monocle"`;
const TWO = { outputs: 2, config: withKeys(KEYS) };

function picture(trace) {
  return {
    focus: trace.focus,
    boxes: Object.fromEntries(trace.shown.map((it) => [it, trace.box(it)])),
  };
}

/** `left` on the first output; `a` and `b` on tag 2 of the second, at a ratio of their own. */
async function furnish(stage) {
  await stage.open("left");
  await stage.press("Super+o");
  await stage.open("hidden");
  await stage.press("Super+2");
  await stage.openAll("a", "b");
  await stage.press("Super+l", "Super+k");
  return picture(stage.trace);
}

scenario("every output goes and comes back, and nothing is lost", TWO, async (stage, trace) => {
  const before = await furnish(stage);
  assertEquals(before.boxes.a, [1282, 2, 956, 716]);
  await stage.switchOutputs({ 1: false, 2: false });
  await stage.switchOutputs({ 1: true, 2: true });
  await stage.expect(() => picture(trace), before);
  await stage.press("Super+1");
  assertEquals([trace.shown, trace.box("hidden")[0]], [["hidden", "left"], 1282]);
});

for (const setting of ['undocking "whole"', 'workspaces "dynamic"']) {
  scenario(`with ${setting}, a workspace comes over whole and goes home, across a restart`, {
    outputs: 2,
    config: withKeys(KEYS, setting),
  }, async (stage, trace) => {
    await furnish(stage);
    await stage.switchOutputs({ 2: false });
    await stage.expect(() => picture(trace), {
      focus: "a",
      boxes: { a: [2, 2, 956, 716], b: [962, 2, 316, 716] },
    });
    await stage.open("new");
    await stage.cress.kill("SIGTERM");
    await stage.startCress();
    await stage.switchOutputs({ 2: true });
    await stage.expect(() => [trace.focus, trace.shown, trace.box("a")[0]], ["new", [
      "a",
      "b",
      "left",
      "new",
    ], 1282]);
  });
}

scenario("the key of a shared workspace goes to the output that has it", {
  outputs: 2,
  config: withKeys(KEYS, 'workspaces "shared"'),
}, async (stage, trace) => {
  await stage.open("left");
  await stage.press("Super+2");
  await stage.open("right");
  await stage.press("Super+1");
  assertEquals([trace.focus, trace.box("left")[0], trace.box("right")[0]], ["left", 2, 1282]);
});

scenario(
  "undocked windows are within reach, and return unless moved",
  TWO,
  async (stage, trace) => {
    await furnish(stage);
    await stage.switchOutputs({ 2: false });
    assertEquals([trace.shown, trace.focus, trace.box("a")], [["a", "b"], "a", [2, 2, 636, 716]]);
    await stage.press("Super+Shift+3", "Super+3");
    await stage.switchOutputs({ 2: true });
    await stage.expect(() => picture(trace).boxes, {
      a: [2, 2, 1276, 716],
      b: [1282, 2, 1276, 716],
    });
  },
);

scenario("one output replaces another in the same sequence", TWO, async (stage, trace) => {
  await stage.switchOutputs({ 2: false });
  await stage.press("Super+4");
  await stage.openAll("a", "b");
  await stage.switchOutputs({ 1: false, 2: true });
  await stage.press("Super+4");
  await stage.expect(() => picture(trace), {
    focus: "b",
    boxes: { a: [1282, 2, 636, 716], b: [1922, 2, 636, 716] },
  });
});

scenario(
  "a new output that replaces the only one shows the same view",
  { only: "stand-in" },
  async (stage, trace) => {
    await stage.press("Super+4");
    await stage.open("a");
    await stage.switchOutputs({ 1: false, 2: true });
    assertEquals(picture(trace), { focus: "a", boxes: { a: [1282, 2, 1276, 716] } });
  },
);

scenario(
  "fullscreen follows its window off a disabled output, and back",
  TWO,
  async (stage, trace) => {
    await stage.press("Super+o");
    await stage.open("video", { color: 0xff0000 });
    await stage.press("Super+f");
    await stage.switchOutputs({ 2: false });
    await stage.expect(() => stage.pixel(0, 0), 0xff0000);
    await stage.switchOutputs({ 2: true });
    await stage.expect(async () => [await stage.pixel(0, 0), await stage.pixel(1280, 0)], [
      0,
      0xff0000,
    ]);
    assertEquals(trace.focus, "video");
  },
);

scenario(
  "a window that opens while there is no output appears with the first",
  {},
  async (stage, trace) => {
    await stage.press("Super+5");
    await stage.switchOutputs({ 1: false });
    await stage.open("late");
    await stage.switchOutputs({ 1: true });
    await stage.expect(() => picture(trace), { focus: "late", boxes: { late: [2, 2, 1276, 716] } });
  },
);

for (
  const [policy, focus, shown] of [
    ["if_visible", "a", ["a"]],
    ["never", "a", ["a"]],
    ["always", "b", ["a", "b"]],
  ]
) {
  scenario(`focus_on_send ${policy}, to an output that shows other tags`, {
    outputs: 2,
    config: withKeys(KEYS, `focus_on_send "${policy}"`),
  }, async (stage, trace) => {
    await stage.press("Super+2");
    await stage.openAll("a", "b");
    await stage.press("Super+n");
    assertEquals([trace.focus, trace.shown], [focus, shown]);
  });
}

scenario("layouts belong to an output and a tag mask", {
  outputs: 2,
  config: withKeys(KEYS, `views { layout "grid" output="HEADLESS-2"; layout "deck" tags=0x4; }`),
}, async (stage, trace) => {
  await stage.openAll(..."abc");
  await stage.press("Super+g");
  assertEquals(trace.shown, ["c"]);
  for (let moved = 0; moved < 3; moved++) await stage.press("Super+Shift+3");
  await stage.press("Super+3");
  assertEquals(trace.shown.length, 2);
  await stage.press("Super+o");
  await stage.openAll(..."wxyz");
  assertEquals([trace.box("w"), trace.box("z")], [[1282, 2, 636, 356], [1922, 362, 636, 356]]);
});

scenario("the scroller follows the focus, and keeps off the next output", {
  outputs: 2,
  config: withKeys(
    `change_column_width Super W 0.25; focus_direction Super Left "left"`,
    `default_layout "scroller"`,
  ),
}, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.open("c", { color: 0xff0000 });
  assertEquals(picture(trace).boxes, { b: [2, 2, 636, 716], c: [642, 2, 636, 716] });
  await stage.press("Super+w", "Super+Left");
  assertEquals(picture(trace), {
    focus: "b",
    boxes: { b: [2, 2, 636, 716], c: [642, 2, 956, 716] },
  });
  await stage.expect(() => stage.pixel(1279, 300), 0xff0000);
  assertEquals(await stage.pixel(1280, 300), 0);
  await stage.press("Super+Left");
  assertEquals([trace.focus, trace.shown], ["a", ["a", "b"]]);
});

/** The first output at `x`, and the second on its other side. */
function arranged(x) {
  return `${withKeys(KEYS, "focus_follows_pointer #true; output_focus_follows_pointer #true")}
    output "HEADLESS-1" { position ${x} 0; }; output "HEADLESS-2" { position ${1280 - x} 0; }`;
}

scenario("monitors that change places under a still pointer do not move the keyboard", {
  only: "river",
  outputs: 2,
}, async (stage, trace) => {
  await stage.open("a");
  await stage.saveConfig(arranged(1280));
  await stage.expect(() => trace.box("a")[0], 1282);
  await stage.moveTo(300, 300);
  await stage.open("b");
  await stage.moveTo(1900, 300);
  for (const x of [0, 1280, 0, 1280]) {
    await stage.saveConfig(arranged(x));
    await stage.expect(() => trace.box("a")[0], x + 2);
    // River tells where the pointer is only with a sequence.
    await stage.act("dismiss_message");
    assertEquals(trace.focus, "a");
  }
});
