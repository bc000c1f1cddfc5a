import { assertEquals } from "@std/assert";
import { addOutput } from "../../wm/moving/outputs.ts";
import { withTiles } from "./arranging.ts";

/** `a V[b c] d`, with the focus on `c`. */
function strip() {
  const stage = withTiles("abcd", 'default_layout "scroller"; workspaces "dynamic"');
  addOutput(stage.desktop, "DP-2", "Acme 24", { x: 1280, y: 0, width: 1280, height: 720 });
  stage.on("c", "consume_or_expel", "left");
  stage.on("c", "focus_window");
  return stage;
}

Deno.test("the focus stays where the strip or the column ends, unless told where to go", () => {
  const { run, focus, seat } = strip();
  const after = (...args) => run("focus_in_strip", ...args) && focus();
  assertEquals([after("down"), after("up"), after("up"), after("up", "wrap")], [..."cbbc"]);
  assertEquals([after("down", "right"), after("right"), after("right", "wrap")], [..."dda"]);
  assertEquals([after("down", "workspace"), seat.output.shown[0].number], [undefined, 2]);
  assertEquals([after("up", "workspace"), after("right"), after("right")], [..."acd"]);
  assertEquals([after("right", "output"), seat.output.name], [undefined, "DP-2"]);
  assertEquals(after("left", "output"), "d");
});

Deno.test("sideways the column moves, and up and down the window", () => {
  const { run, tree, windows, seat } = strip();
  const after = (...args) => run("move_in_strip", ...args) && tree();
  assertEquals([after("up"), after("up")], ["a V[c b] d", "a V[c b] d"]);
  assertEquals([after("right"), after("right")], ["a d V[c b]", "a d V[c b]"]);
  after("right", "output");
  assertEquals([windows.b.output.name, seat.output.name, seat.selection], ["DP-2", "DP-2", null]);
  assertEquals([after("down", "workspace"), after("down", "workspace")], ["a d V[b c]", "a d b"]);
  assertEquals([tree(2), seat.focus.title], ["c", "c"]);
});

Deno.test("a column goes to a tag whole, and is not left selected", () => {
  const { run, tree, focus, seat } = strip();
  run("follow_column_to_tag", "next");
  assertEquals([tree(), tree(2), focus(), seat.selection], ["a d", "V[b c]", "c", null]);
});

Deno.test("a column takes a window from the right, and gives its last", () => {
  const { run, tree, focus } = strip();
  const after = (...command) => run(...command) && `${tree()}, ${focus()}`;
  assertEquals(after("consume_window"), "a V[b c d], c");
  assertEquals(after("expel_window"), "a V[b c] d, c");
  assertEquals(after("swap_with_column", "left"), "c V[b a] d, c");
  assertEquals(after("move_column", 2), "V[b a] c d, c");
  run("focus_column", 1);
  assertEquals(after("focus_in_column", "last"), "V[b a] c d, a");
  assertEquals(after("expel_window"), "b a c d, b");
  assertEquals(after("focus_column", 99), "b a c d, d");
});

Deno.test("a column's sizes go back, and those in sight are centred together", () => {
  const { run, on, cell } = strip();
  run("set_height", "25%");
  run("balance_column");
  assertEquals(cell("c")[3], 360);
  const widths = [1, 2].map(() => run("toggle_maximize_column") && [cell("b")[2], cell("c")[2]]);
  assertEquals(widths, [[1280, 1280], [640, 640]]);
  run("cycle_column_width", "prev");
  on("a", "focus_window");
  run("center_column", "visible");
  assertEquals([cell("a")[0], cell("c")[0], cell("c")[2]], [107, 747, 426]);
});

Deno.test("promote keeps the order of the others", () => {
  const { run, tree, focus } = withTiles("abc");
  assertEquals([1, 2].map(() => run("promote") && `${tree()}, ${focus()}`), [
    "c a b, c",
    "a c b, a",
  ]);
});
