import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { drawing } from "../stage/drawing.ts";
import { COLORS, middleOf } from "../stage/picking.ts";
import { PLAIN, scenario } from "../stage/scenario.ts";

const [LEFT, OWN, RIGHT] = ["HEADLESS-1:1", "HEADLESS-1", "HEADLESS-1:3"];
const BLOCK = `output "HEADLESS-1" { regions 0.25 0.5 0.25; }`;
const THREE = `${PLAIN}\n${BLOCK}`;
const [BAR, WALL] = [0x506070, 0x203010];

function withBar(position = "top") {
  return `${THREE}\nbackground_color "0x203010"
    bar { position "${position}"; background_color "0x506070"; left "none"; center "none"; right "none"; }`;
}

async function eachOutput(stage, read) {
  return (await stage.state()).outputs.map(read);
}

function widths(stage) {
  return eachOutput(stage, ({ name, box }) => [name, box.width]);
}

async function focusedOutput(stage) {
  return (await stage.state()).seats[0].output;
}

/** One window in each region, with the focus on the left. */
async function furnish(stage) {
  const windows = {};
  for (const [title, output] of [["blue", RIGHT], ["green", OWN], ["red", LEFT]]) {
    await stage.act("focus_output", output);
    windows[title] = await stage.open(title, { color: COLORS[title] });
  }
  return windows;
}

function boxes(trace) {
  return Object.fromEntries(trace.shown.map((title) => [title, trace.box(title)]));
}

const FURNISHED = { red: [2, 2, 316, 716], green: [322, 2, 636, 716], blue: [962, 2, 316, 716] };

function restart(stage) {
  return stage.reloadBy(() => stage.act("restart"));
}

scenario("regions are outputs, and lose nothing as they go and return", {
  config: THREE,
}, async (stage, trace) => {
  assertEquals(await focusedOutput(stage), OWN);
  await furnish(stage);
  assertEquals(boxes(trace), FURNISHED);
  assertEquals(await eachOutput(stage, ({ monitor }) => monitor), [OWN, OWN, OWN]);
  await stage.act("set_regions");
  assertEquals(await widths(stage), [[OWN, 1280]]);
  assertEquals([trace.shown, trace.focus], [["blue", "green", "red"], "red"]);
  await stage.act("set_regions", 0.25, 0.5, 0.25);
  assertEquals([boxes(trace), trace.focus], [FURNISHED, "red"]);
});

scenario("a divided monitor goes and returns with the regions that were set", {
  config: `${PLAIN}\nundocking "whole"`,
  outputs: 2,
}, async (stage, trace) => {
  await stage.act("set_regions", 0.25, 0.5, 0.25);
  await furnish(stage);
  await stage.switchOutputs({ 1: false });
  await stage.expect(() => widths(stage), [["HEADLESS-2", 1280]]);
  assertEquals(trace.focus, "red");
  await stage.switchOutputs({ 1: true });
  await stage.expect(() => [boxes(trace), trace.focus], [FURNISHED, "red"]);
});

scenario("set_regions lasts through a restart and a reload, until the block changes", {
  config: THREE,
}, async (stage, trace) => {
  await furnish(stage);
  await restart(stage);
  assertEquals(boxes(trace), FURNISHED);
  for (const shares of [[0.333, 0.334, 0.333], []]) {
    await stage.act("set_regions", ...shares);
    const before = [await widths(stage), boxes(trace)];
    await restart(stage);
    await stage.saveConfig(`${THREE}\ncolumn_width 0.${3 + shares.length}`);
    assertEquals([await widths(stage), boxes(trace)], before);
  }
  await stage.saveConfig(`${PLAIN}\noutput { regions 0.75 0.25; }`);
  assertEquals(await widths(stage), [[OWN, 960], ["HEADLESS-1:2", 320]]);
  await stage.saveConfig(PLAIN);
  assertEquals(await widths(stage), [[OWN, 1280]]);
});

scenario("bad regions are refused, and cress outputs means monitors", {
  config: THREE,
}, async (stage) => {
  const refused = await stage.run("msg", "set_regions", "0.5", "0.3");
  assertStringIncludes(refused.stderr, "regions must add up to 1");
  for (
    const [shares, message] of [
      ["0.5 0.6", "these make 1.1"],
      ["0 1", "a number from 0.05 to 1"],
      ["0.1 0.1 0.1 0.1 0.1 0.1 0.4", "6 regions at most"],
    ]
  ) {
    const { stdout, stderr } = await stage
      .run("check", "--config", stage.write("bad.kdl", `output { regions ${shares}; }`));
    assertStringIncludes(stdout + stderr, message);
  }
  const listed = JSON.parse((await stage.run("outputs", "--json")).stdout);
  assertEquals(listed.map(({ name, box }) => [name, box.width]), [[OWN, 1280]]);
  // The stand-in tells of monitors only in the scenarios that set them.
  if (!stage.isReal) return;
  assertStringIncludes((await stage.run("outputs", "--kdl")).stdout, "regions 0.25 0.5 0.25");
});

for (const [position, y] of [["top", 3], ["bottom", 716]]) {
  scenario(
    `each region has a bar at the ${position}, and all reserve their space once`,
    drawing({ config: withBar(position) }),
    async (stage) => {
      const heights = () => eachOutput(stage, ({ usable }) => usable.height);
      const row = async () => {
        const picture = await stage.picture();
        return [160, 640, 1120].map((x) => picture.at(x, y));
      };
      await stage.expect(row, [BAR, BAR, BAR]);
      const [, , , height] = await stage.find(BAR);
      await stage.expect(heights, [720 - height, 720 - height, 720 - height]);
      await stage.act("toggle_bar", { output: OWN });
      await stage.expect(row, [BAR, WALL, BAR]);
      assertEquals(await heights(), [720 - height, 720, 720 - height]);
      await restart(stage);
      assertEquals(await heights(), [720 - height, 720, 720 - height]);
      await stage.addLayer({ zone: 40 });
      await stage.expect(heights, [680 - height, 680, 680 - height]);
      const top = position === "top" ? 40 : 720 - height;
      await stage.expect(() => stage.find(BAR), [0, top, 1280, height]);
    },
  );
}

scenario(
  "fullscreen fills a region, and toggle_monitor_fullscreen the monitor",
  drawing({ config: withBar() }),
  async (stage, trace) => {
    const { red } = await furnish(stage);
    red.request("fullscreen");
    await stage.expect(() => stage.find(COLORS.red), [0, 0, 320, 720]);
    await stage.expect(async () => (await stage.find(BAR))[0], 320);
    assertEquals(trace.shown, ["blue", "green", "red"]);
    await stage.act("toggle_monitor_fullscreen");
    const fillsMonitor = async () => {
      await stage.expect(() => stage.find(COLORS.red), [0, 0, 1280, 720]);
      const visible = (await stage.state()).windows.filter((each) => each.visible);
      assertEquals(visible.map(({ title, focused }) => [title, focused]), [["red", true]]);
    };
    await fillsMonitor();
    await stage.moveTo(100, 300);
    await stage.click(1100, 300);
    await restart(stage);
    await fillsMonitor();
    await stage.act("focus_output", RIGHT);
    await stage.expect(() => stage.find(COLORS.red), [0, 0, 320, 720]);
    assertEquals(trace.focus, "blue");
    await stage.act("focus_output", LEFT);
    await fillsMonitor();
    await stage.act("toggle_monitor_fullscreen");
    await stage.press("Super+f");
    await stage.expect(() => stage.find(COLORS.red), [0, 0, 320, 720]);
  },
);

scenario("the pointer takes the focus from one bare region to another", {
  config: `${THREE}\noutput_focus_follows_pointer #true`,
}, async (stage) => {
  await stage.moveTo(600, 300);
  for (const [x, output] of [[1100, RIGHT], [900, OWN], [300, LEFT], [330, OWN]]) {
    stage.movePointer(x, 300);
    await stage.expect(() => focusedOutput(stage), output);
  }
});

scenario("a tile is dropped into another region", {
  config: `${THREE}\ntile_drag "arrange"`,
}, async (stage, trace) => {
  await stage.open("a");
  const release = await stage.grab(640, 300);
  await stage.moveTo(800, 300);
  await stage.moveTo(1100, 300);
  await release();
  await stage.expect(() => trace.box("a"), FURNISHED.blue);
});

scenario("a click on a bare region focuses it", {
  config: `${THREE}\noutput_focus_follows_pointer #false`,
}, async (stage) => {
  for (const [x, output] of [[1100, RIGHT], [300, LEFT], [330, OWN]]) {
    await stage.click(x, 300);
    await stage.expect(() => focusedOutput(stage), output);
  }
  await stage.act("set_regions", 0.4, 0.5, 0.1);
  await stage.click(500, 300);
  await stage.expect(() => focusedOutput(stage), LEFT);
});

scenario(
  "each region has its page of the overview",
  drawing({ config: THREE }),
  async (stage, trace) => {
    await furnish(stage);
    await stage.act("focus_output", RIGHT);
    await stage.press("Super+2");
    await stage.act("focus_output", LEFT);
    await stage.act("toggle_overview");
    const [x, y] = await middleOf(stage, COLORS.blue);
    assert(x > 960, `blue's picture is at ${x}`);
    await stage.click(x, y);
    await stage.expect(() => trace.focus, "blue");
  },
);
