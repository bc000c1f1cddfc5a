import { assertEquals } from "@std/assert";
import { changeSettings } from "../../wm/focus/seats.ts";
import { withTiles } from "./arranging.ts";
import { configOf } from "./helpers.ts";

Deno.test("one window's border goes round none, a line and a title bar", () => {
  const stage = withTiles("a", "borders { width 2; }");
  const look = () => [stage.box(stage.windows.a)[0], stage.tabs("a")];
  const looks = [1, 2, 3].map(() => stage.run("set_border", "next") && look());
  assertEquals(looks, [[2, "a"], [0, null], [2, null]]);
  stage.run("set_border", "line", 7);
  assertEquals(look(), [7, null]);
  stage.run("undo");
  assertEquals(look(), [2, null]);
});

Deno.test("changed gaps last through a reload, until the config changes them", () => {
  const stage = withTiles("a", "layout_margin 4");
  const margin = () => stage.cell("a")[0];
  stage.run("set_gaps", "outer", "+6");
  changeSettings(stage.desktop, configOf("layout_margin 4; window_padding 9"));
  assertEquals(margin(), 10);
  stage.run("toggle_gaps", "outer", 30);
  stage.run("set_gaps", "outer", "-6");
  assertEquals(margin(), 0);
  changeSettings(stage.desktop, configOf("layout_margin 5"));
  assertEquals(margin(), 5);
});

Deno.test("a toggle that is told a state stays in it", () => {
  const stage = withTiles("a");
  const { a } = stage.windows;
  for (const state of ["on", "on", "off", "off"]) {
    for (const name of ["float", "sticky", "fullscreen", "bar"]) stage.run(`toggle_${name}`, state);
    const isOn = [a.floating, a.sticky, a.fullscreen === "output", !stage.output.barHidden];
    assertEquals(isOn, Array(4).fill(state === "on"));
  }
});

Deno.test("one edge moves and the opposite one stays, and a float goes where it is put", () => {
  const stage = withTiles("ab");
  stage.run("move_edge", "right", "+40");
  stage.run("move_edge", "left", "+10%");
  assertEquals(stage.cell("b"), [512, 0, 768, 720]);
  stage.run("toggle_float");
  stage.run("place_float", "100", "10%");
  const [, , width, height] = stage.cell("b");
  stage.run("move_edge", "left", "+30");
  assertEquals(stage.cell("b"), [70, 72, width + 30, height]);
});

Deno.test("an unused split is taken back", () => {
  const stage = withTiles("ab", 'default_layout "manual"');
  stage.run("split", "vertical");
  assertEquals(stage.tree(), "a V[b]");
  stage.run("split", "none");
  assertEquals(stage.tree(), "a b");
});

Deno.test("a tiled window stays in its scratchpad, unless the config says otherwise", () => {
  for (const [isOn, pad] of [[false, "pad"], [true, null]]) {
    const stage = withTiles("a", `scratchpad_floats_only #${isOn}`);
    stage.run("send_to_scratchpad", "pad");
    stage.run("toggle_scratchpad", "pad");
    stage.run("toggle_float");
    assertEquals(stage.windows.a.scratchpad, pad);
  }
});
