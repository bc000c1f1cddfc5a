import { assert, assertEquals } from "@std/assert";
import { EDGE } from "../../wm/layouts/edges.ts";
import { splitAt } from "../../wm/tiling/splits.ts";
import { withTiles } from "./arranging.ts";

const position = ([x, y, width, height], edge) =>
  ({ left: x, right: x + width, top: y, bottom: y + height })[edge];

for (
  const [layout, count, settings = ""] of [
    ["tile", 8],
    ["tile", 8, `primary_side "bottom"; primary_count 2`],
    ["deck", 2],
    ["grid", 11],
    ["centered", 10],
    ["dwindle", 11],
    ["scroller", 2, "column_width 0.3"],
  ]
) {
  Deno.test(`every split of ${layout} follows the pointer to the pixel ${settings}`, () => {
    let moved = 0;
    for (const title of "abcde") {
      for (const [name, edge] of Object.entries(EDGE)) {
        const { desktop, windows, cell, pull, on } = withTiles(
          "abcde",
          `default_layout "${layout}"; window_padding 7; layout_margin 3; ${settings}`,
        );
        on(title, "focus_window");
        if (!splitAt(desktop, windows[title], edge)) continue;
        const before = position(cell(title), name);
        pull(title, edge, [500, 300], [537, 337]);
        assertEquals(position(cell(title), name), before + 37, `${name} of ${title}`);
        moved++;
      }
    }
    assert(moved >= count, `${moved} edges moved`);
  });
}

Deno.test("a split stops at any window's minimum size, and comes back with the pointer", () => {
  const { windows, cell, pull, run } = withTiles("abc");
  windows.c.hints = { minWidth: 400, minHeight: 300, maxWidth: 0, maxHeight: 0 };
  pull("b", EDGE.left | EDGE.bottom, [640, 360], [1270, 700])();
  assertEquals([cell("b"), cell("c")], [[880, 0, 400, 420], [880, 420, 400, 300]]);
  run("change_height", -5000);
  assertEquals(cell("b"), [880, 0, 400, 32]);
});

Deno.test("sizes stay with the places of a view, until it is balanced", () => {
  const { cell, run, on } = withTiles("abc");
  on("b", "change_height", 100);
  on("c", "change_width", 40);
  const boxes = [[600, 0, 680, 460], [600, 460, 680, 260]];
  assertEquals([cell("b"), cell("c")], boxes);
  on("b", "swap_next");
  assertEquals([cell("c"), cell("b")], boxes);
  run("set_output_tags", 3);
  assertEquals(cell("c"), [640, 0, 640, 360]);
  run("previous_view");
  run("balance");
  assertEquals(cell("c"), [640, 0, 640, 360]);
});

Deno.test("one action resizes a float as it does a tile", () => {
  const { cell, run } = withTiles("a");
  run("toggle_float");
  run("change_width", 47);
  run("change_height", -80);
  assertEquals(cell("a").slice(2), [900, 400]);
});

for (
  const [settings, expected] of [
    [`default_layout "tile"`, [0, 0, 680, 720]],
    [`primary_side "right"`, [680, 0, 600, 720]],
    [`primary_side "top"`, [0, 0, 1280, 400]],
    [`default_layout "dwindle"`, [0, 0, 680, 720]],
    [`default_layout "scroller"`, [0, 0, 680, 720]],
    [`default_layout "centered"`, [280, 0, 720, 720]],
  ]
) {
  Deno.test(`move_split does the natural thing with ${settings}`, () => {
    const { cell, on } = withTiles("abc", settings);
    on("a", "focus_window");
    on("a", "move_split", "right", 40);
    assertEquals(cell("a"), expected);
  });
}

Deno.test("a column steps through its presets, is centred, and keeps its width in a swap", () => {
  const { cell, run } = withTiles("ab", `default_layout "scroller"; column_presets 0.75 0.25`);
  run("cycle_column_width");
  assertEquals(cell("b"), [320, 0, 960, 720]);
  run("cycle_column_width");
  run("center_column");
  assertEquals(cell("b"), [480, 0, 320, 720]);
  run("swap_prev");
  assertEquals([cell("b"), cell("a")], [[0, 0, 320, 720], [320, 0, 640, 720]]);
});

Deno.test("the scroller marks each edge beyond which it goes on", () => {
  const { on } = withTiles("abcd", `default_layout "scroller"; scroller_marks #true`);
  const marks = (title) => on(title, "focus_window").marks.map(({ box }) => box.x);
  assertEquals([marks("d"), marks("b"), marks("a")], [[0], [0, 1274], [1274]]);
});

Deno.test("a lone tile can do without gaps and border", () => {
  const { windows, open, box, run } = withTiles(
    "a",
    "borders { width 2; }; layout_margin 10; lone_tile_gaps #false; lone_tile_border #false",
  );
  assertEquals(box(windows.a), [0, 0, 1280, 720]);
  const b = open("b");
  assertEquals(box(windows.a), [12, 12, 626, 696]);
  run("set_layout", "monocle");
  assertEquals(box(b), [0, 0, 1280, 720]);
});
