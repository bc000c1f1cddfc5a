import { assertEquals } from "@std/assert";
import { PLAIN, scenario } from "../stage/scenario.ts";

const COLORS = { a: 0xff0000, b: 0x00ff00, c: 0x0000ff, d: 0xffff00 };
/** Each is a whole number of logical pixels, or grim itself would resample the screenshot. */
const MODES = [
  [1920, 1080, 1.5],
  [2560, 1600, 1.6],
  [2880, 1800, 1.5],
  [1920, 1080, 1.25],
  [1920, 1080, 4 / 3],
  [1792, 1120, 1.75],
  [1800, 1125, 2.25],
  // Here it shows that river multiplies in single precision.
  [1960, 1120, 7 / 6],
];
const GAPS = `${PLAIN}\nwindow_padding 6\nlayout_margin 6\nprimary_ratio 0.55`;

async function openChessboards(stage, titles) {
  const windows = {};
  for (const title of titles) {
    windows[title] = await stage.open(title, { chessboard: true, color: COLORS[title] });
  }
  return windows;
}

function isOneToOne(picture, { spec: { color }, pixels: [width, height] }) {
  const [left, top, ...size] = picture.bounds(color) ?? [];
  if (size[0] !== width || size[1] !== height) return false;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (picture.at(left + x, top + y) !== (x + y & 1 ? 0 : color)) return false;
    }
  }
  return true;
}

function expectSharp(stage, windows, what, output = "HEADLESS-1") {
  return stage.expect(async () => {
    const picture = await stage.picture("-o", output);
    const blurred = stage.trace.shown.filter((title) => !isOneToOne(picture, windows[title]));
    return { what, blurred };
  }, { what, blurred: [] });
}

for (const [name, config] of [["with gaps", GAPS], ["without gaps", PLAIN]]) {
  scenario(`tiles ${name} are sharp at each scale`, { only: "river", config }, async (stage) => {
    await stage.addLayer({ zone: 27, color: 0x808080 });
    const windows = await openChessboards(stage, "abcd");
    for (const mode of MODES) {
      await stage.setMode(...mode);
      await expectSharp(stage, windows, mode.join(" "));
    }
  });
}

scenario(
  "floats, tabs and maximized windows are sharp on a second output, and stay put over a restart",
  { only: "river", config: GAPS, outputs: 2 },
  async (stage, trace) => {
    const second = ["--output", "HEADLESS-2", "--pos", "1281,3", "--custom-mode", "1080x1920"];
    await stage.randr(...second, "--scale", "1.5", "--transform", "90");
    await stage.act("focus_output", "HEADLESS-2");
    await stage.addLayer({ zone: 27, color: 0x808080 });
    const windows = await openChessboards(stage, "a");
    const check = (what) => expectSharp(stage, windows, what, "HEADLESS-2");
    await stage.act("toggle_float");
    for (const action of ["move_right", "resize_width", "move_right", "move_down"]) {
      await stage.act(action, "1");
      await check(action);
    }
    for (let round = 0; round < 2; round++) {
      const box = [trace.box("a").slice(0, 2), windows.a.size];
      await stage.reloadBy(() => stage.run("msg", "restart"));
      await check("restarted");
      assertEquals([trace.box("a").slice(0, 2), windows.a.size], box);
    }
    await stage.act("toggle_float");
    await stage.act("toggle_maximize");
    await check("maximized");
    await stage.act("toggle_maximize");
    Object.assign(windows, await openChessboards(stage, "bc"));
    await stage.act("group_direction", "up");
    await check("tabs");
  },
);
