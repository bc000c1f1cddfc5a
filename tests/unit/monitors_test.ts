import { assertEquals, assertStringIncludes } from "@std/assert";
import { isMonitorCalled, outputSettingsFor } from "../../config/output_matching.ts";
import { autoScale } from "../../services/monitors/auto_scale.ts";
import { placeMonitors } from "../../services/monitors/positions.ts";
import { canonical, configOf, mistakes, read } from "./helpers.ts";

const DELL = { name: "DP-1", description: "Dell Inc. DELL U3419W 7XK2 (DP-1 via HDMI)" };
const PANEL = { name: "eDP-1", description: "BOE 0x0A1C (eDP-1)" };

Deno.test("output and lid blocks print as they read", () => {
  const text = `
    output "*" { scale auto; }
    output "a \\"b\\"" { while_present "x" "y"; off; mode "1920x1080@59.94Hz"; position -5 7; }
    output "c" { off #false; position "right-of" "a"; transform "flipped-90"; adaptive_sync #true; }
    lid { panel "c"; on_close { spawn "lock"; power_outputs "off"; }; on_open { zoom; }; }`;
  const [first, again] = [configOf(text), configOf(canonical(text))];
  assertEquals([again.output, again.lid], [first.output, first.lid]);
  assertEquals(first.output.map((each) => each.name), [null, 'a "b"', "c"]);
  assertEquals(first.output[1].mode, { width: 1920, height: 1080, hertz: 59.94 });
  assertEquals([configOf("").output, configOf("").lid], [[], null]);
});

Deno.test("a mistake in an output block is named", () => {
  for (
    const [line, message] of [
      ['mode "big"', 'such as "1920x1080"'],
      ['mode "0x0"', "from 64 to 16384"],
      ["scale 0", "from 0.25 to 8"],
      ['scale "atuo"', 'did you mean "auto"'],
      ["position 3", "position needs a whole number"],
      ['position "rigth_of" "a"', 'did you mean "right_of"'],
      ['position "below"', "position needs a name"],
      ["transform 45", "normal, 90, 180"],
      ['resolution "800x600"', "use mode"],
    ]
  ) assertStringIncludes(mistakes(`output "a" { ${line}; }`).join(), message);
  assertStringIncludes(mistakes("lid { on_close; }").join(), "on_close needs a block of actions");
  assertEquals(read('output "a" { while_presnt "b"; off; }').config.output, []);
});

Deno.test("a monitor is called by connector, description, or words of make, model and serial", () => {
  const names = ["DP-1", "Dell U3419W", "7xk2 dell", "U34", "eDP-1", "Dell U2720Q", "hdmi"];
  assertEquals(names.filter((each) => isMonitorCalled(DELL, each)), names.slice(0, 4));
  assertEquals(isMonitorCalled(PANEL, "DP-1"), false);
});

Deno.test("blocks merge in order, and some only while a monitor is present", () => {
  const { output } = configOf(`
    output { scale "auto"; transform 180; }
    output "eDP-1" { while_present "Dell"; scale 2; }
    output "DP-1" { off; }`);
  const settings = (present) => {
    const { scale, transform, off } = outputSettingsFor(output, PANEL, present);
    return [scale, transform, off];
  };
  assertEquals(settings([PANEL]), ["auto", "180", null]);
  assertEquals(settings([PANEL, DELL]), [2, "180", null]);
});

Deno.test("the automatic scale suits common screens", () => {
  for (
    const [width, height, millimetres, scale] of [
      [3840, 2160, [344, 194], 2],
      [2880, 1800, [286, 179], 2],
      [2256, 1504, [285, 190], 1.6],
      [1920, 1080, [294, 165], 1.25],
      [1920, 1080, [344, 194], 1],
      [1366, 768, [256, 144], 1],
      [3840, 2160, [597, 336], 1.5],
      [2560, 1440, [597, 336], 1],
      [3840, 2160, [1210, 680], 1],
      [3840, 2160, [160, 90], 1],
      [3840, 2160, null, 1],
    ]
  ) {
    const size = millimetres && { width: millimetres[0], height: millimetres[1] };
    assertEquals(autoScale({ width, height }, size), scale, `${width} on ${millimetres}`);
  }
});

Deno.test("monitors stay together, and overlap only as mirrors", () => {
  const square = (name, x, fields) => {
    const size = { width: 100, height: 100 };
    const monitor = { name, description: "" };
    return { monitor, before: { x, y: 0, ...size }, size, wasOn: true, rule: null, ...fields };
  };
  const placed = (...all) => placeMonitors(all).map(({ x, y }) => `${x},${y}`).join(" ");
  const rule = (relation, anchor) => ({ rule: { relation, anchor } });
  const half = { size: { width: 50, height: 50 } };
  assertEquals(placed(square("a", 0, half), square("b", 100), square("c", 200)), "0,0 50,0 150,0");
  assertEquals(placed(square("a", 0), square("b", 100, rule("above", "a"))), "0,100 0,0");
  assertEquals(placed(square("a", 0), square("b", 100, { rule: { x: 0, y: 0 } })), "100,0 0,0");
  assertEquals(placed(square("a", 0, { wasOn: false }), square("b", 0)), "100,0 0,0");
  assertEquals(placed(square("a", 0), square("b", 0, half)), "0,0 0,0");
  assertEquals(placed(square("a", 0), square("b", 100, rule("below", "gone"))), "0,0 100,0");
  assertEquals(
    placed(square("a", 0, rule("right_of", "b")), square("b", 100, rule("right_of", "a"))),
    "200,0 100,0",
  );
});
