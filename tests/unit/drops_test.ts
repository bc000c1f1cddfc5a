import { assertEquals } from "@std/assert";
import { showTags } from "../../wm/focus/focus.ts";
import { addOutput } from "../../wm/moving/outputs.ts";
import { setTags } from "../../wm/moving/relocate.ts";
import { cancelDrag } from "../../wm/pointer/drag.ts";
import { workspacesOf } from "../../wm/state/outputs.ts";
import { groupsIn } from "../../wm/state/tiles.ts";
import { tagMaskOf } from "../../wm/state/workspace.ts";
import { withTiles } from "./arranging.ts";

const FROM = [100, 100];

for (const setting of ["float", "arrange"]) {
  Deno.test(`with tile_drag "${setting}", a click or a slip changes only the focus`, () => {
    const { desktop, seat, windows, pull, cell } = withTiles("ab", `tile_drag "${setting}"`);
    pull("a", 0, FROM, [112, 100])();
    pull("a", "nearest", FROM, FROM)();
    assertEquals([seat.focus, windows.a.floating, cell("a")], [windows.a, false, [0, 0, 640, 720]]);
    assertEquals([desktop.floatMemory, desktop.history.done], [[], []]);
  });
}

for (
  const [where, title, to, expected, order, settings] of [
    ["the middle of a tile swaps", "a", [960, 540], [640, 360, 640, 360], "cba"],
    ["a top edge goes above", "a", [960, 380], [640, 0, 640, 360], "bac"],
    ["an edge with no place there goes nearby", "a", [960, 10], [640, 0, 640, 360], "bac"],
    ["a bottom edge goes below", "a", [960, 700], [640, 360, 640, 360], "bca"],
    ["a left edge goes to the left", "c", [20, 300], [0, 0, 640, 720], "cab"],
    ["the primary's bottom edge stacks", "c", [300, 700], [0, 360, 640, 360], "acb"],
    [
      "a column's top edge stacks",
      "c",
      [300, 20],
      [640, 0, 640, 360],
      "acb",
      `default_layout "scroller"`,
    ],
  ]
) {
  Deno.test(`a drop on ${where}, as the hint says`, () => {
    const stage = withTiles("abc", settings);
    const [x, y] = stage.cell(title);
    const letGo = stage.pull(title, 0, [x + 50, y + 50], to);
    assertEquals(stage.hint(), expected);
    letGo();
    assertEquals([stage.cell(title), stage.order()], [expected, order]);
  });
}

Deno.test("on a strip a tile joins, and a tab moves along it or out", () => {
  const { pull, tabs, run, order } = withTiles("abc");
  run("group_direction", "up");
  pull("a", 0, FROM, [990, 10])();
  assertEquals(tabs("a"), "bac");
  pull("a", 0, [640, 10], [1200, 10])();
  assertEquals(tabs("a"), "bca");
  pull("a", 0, [1200, 10], [20, 300])();
  assertEquals([order(), tabs("a"), tabs("c")], ["abc", null, "bc"]);
});

Deno.test("a tile goes to another output, or swaps with one there", () => {
  const { desktop, windows, pull, cell, hint } = withTiles("ab");
  showTags(desktop, addOutput(desktop, "DP-2", "", { x: 1280, y: 0, width: 800, height: 600 }), 4);
  const letGo = pull("a", 0, FROM, [1500, 300]);
  assertEquals(hint(), [1280, 0, 800, 600]);
  letGo();
  pull("b", 0, FROM, [1680, 300])();
  assertEquals([cell("a"), cell("b"), windows.a.tags], [[0, 0, 1280, 720], [1280, 0, 800, 600], 1]);
});

for (const kind of ["tile", "float"]) {
  const stageOf = () => {
    const stage = withTiles("ab");
    if (kind === "float") stage.run("toggle_float");
    return stage;
  };

  Deno.test(`a ${kind} that is dropped on a tag in the bar goes there`, () => {
    const { output, windows, pull, run, cell } = stageOf();
    const before = cell("b");
    output.barTags = [{ tags: 4, box: { x: 50, y: 0, width: 20, height: 20 } }];
    pull("b", 0, [700, 300], [60, 10])();
    assertEquals([windows.b.tags, cell("b")], [4, null]);
    run("set_output_tags", 5);
    assertEquals(cell("b"), before);
  });

  Deno.test(`a ${kind} goes along to another view, and Escape puts all back`, () => {
    const { desktop, seat, output, windows, pull, run, cell } = stageOf();
    const before = [cell("a"), cell("b"), 1];
    pull("b", 0, [700, 300], [300, 300]);
    run("set_output_tags", 2);
    cancelDrag(desktop, seat);
    assertEquals([cell("a"), cell("b"), tagMaskOf(output.shown)], before);
    const letGo = pull("b", 0, [700, 300], [300, 300]);
    run("set_output_tags", 2);
    letGo();
    assertEquals([windows.b.tags, seat.focus], [2, windows.b]);
    run("undo");
    assertEquals([cell("a"), cell("b"), tagMaskOf(output.shown)], before);
    assertEquals(windows.b.tags, 1);
  });
}

Deno.test("a carried tile that the view has left behind is no tile's neighbour", () => {
  for (const action of ["swap_direction", "group_direction"]) {
    const { desktop, windows, on, pull, order, output } = withTiles("abc");
    for (const each of "bc") setTags(desktop, windows[each], 2);
    pull("a", 0, FROM, [1200, 300]);
    output.shown = workspacesOf(desktop, output.name, 2);
    on("c", action, "right");
    assertEquals([order(), groupsIn(desktop.tiles)], ["abc", []]);
  }
});
