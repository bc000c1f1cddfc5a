import { assertEquals } from "@std/assert";
import { windowResized } from "../../wm/moving/windows.ts";
import { scrollUnderDrag } from "../../wm/pointer/drag.ts";
import { pointerMoved } from "../../wm/pointer/hover.ts";
import { withTiles } from "./arranging.ts";

const columns = (titles, more = "") =>
  withTiles(titles, `default_layout "scroller"; attach_mode "after_focused"\n${more}`);

Deno.test("a column takes its width along, to a place or to an end", () => {
  const { run, cell, tree, focus } = columns("abc");
  run("set_width", "25%");
  run("move_column", "left");
  assertEquals([tree(), cell("c")[2], cell("b")[2]], ["a c b", 320, 640]);
  run("move_column", "first");
  assertEquals([tree(), cell("c")], ["c a b", [0, 0, 320, 720]]);
  assertEquals(["last", "first"].map((end) => run("focus_column", end) && focus()), ["b", "c"]);
});

Deno.test("no column is narrower than its window's minimum", () => {
  const { open, cell } = columns("a");
  open("b", { hints: { minWidth: 900, minHeight: 0, maxWidth: 0, maxHeight: 0 } });
  assertEquals(cell("b"), [380, 0, 900, 720]);
});

for (const action of ["toggle_maximize", "toggle_fullscreen"]) {
  Deno.test(`a column stays as ${action} made it while another has the focus`, () => {
    const { run, cell, windows } = columns("abc");
    run(action);
    run("focus_direction", "left");
    run("focus_direction", "left");
    assertEquals([cell("a"), cell("c")], [[0, 0, 640, 720], null]);
    run("focus_column", "last");
    assertEquals(cell("c"), [0, 0, 1280, 720]);
    assertEquals(windows.c.fullscreen, action === "toggle_fullscreen" ? "output" : "off");
  });
}

Deno.test("a dialog scrolls with its parent", () => {
  const { desktop, windows, open, on, box } = columns("abc");
  on("b", "focus_window");
  const dialog = open("dialog", { parent: windows.b });
  windowResized(desktop, dialog, { width: 200, height: 100 });
  assertEquals([box(windows.b)[0], box(dialog)[0]], [0, 220]);
  on("a", "focus_window");
  assertEquals([box(windows.b)[0], box(dialog)[0]], [640, 860]);
});

Deno.test("closing a column focuses its neighbour", () => {
  const { on, close, focus } = columns("abcde");
  for (const title of "ad") on(title, "focus_window");
  close("d");
  assertEquals(focus(), "e");
});

Deno.test("a window is consumed and expelled, and has preset heights", () => {
  const { run, tree, cell } = columns("abc");
  run("consume_or_expel", "left");
  assertEquals(tree(), "a V[b c]");
  assertEquals([1, 2, 3].map(() => run("cycle_height") && cell("c")[3]), [480, 239, 360]);
  run("set_height", "+10%");
  assertEquals(cell("c")[3], 432);
  run("consume_or_expel", "left");
  assertEquals(tree(), "a c b");
});

Deno.test("a column expands to the free width", () => {
  const { run, cell } = columns("ab", "column_width 0.25");
  run("expand_column");
  assertEquals([cell("a"), cell("b")], [[0, 0, 320, 720], [320, 0, 960, 720]]);
});

for (
  const [when, width, x] of [["always", 0.5, 320], ["on_overflow", 0.5, 640], [
    "on_overflow",
    0.75,
    160,
  ], ["never", 0.75, 320]]
) {
  Deno.test(`with center_focused_column "${when}", a column of ${width} begins at ${x}`, () => {
    assertEquals(
      columns("abc", `center_focused_column "${when}"; column_width ${width}`).cell("c")[0],
      x,
    );
  });
}

Deno.test("a mark is the longer, the more lies beyond, and leads to the nearest of it", () => {
  const { on } = columns("abcdef", "scroller_marks #true");
  const marks = on("d", "focus_window").marks.map((
    { box, leadsTo },
  ) => [box.height, leadsTo.title]);
  assertEquals(marks, [[216, "c"], [72, "f"]]);
});

Deno.test("a drag at the edge scrolls, and crossing a half-visible column does not", () => {
  const { desktop, seat, windows, pull, cell, focus } = columns(
    "abc",
    "column_width 0.6; focus_follows_pointer #true",
  );
  const before = cell("b");
  for (const x of [900, 100]) pointerMoved(desktop, seat, { x, y: 9 }, x < 500 ? windows.b : null);
  assertEquals([focus(), cell("b")], ["c", before]);
  pull("c", 0, [900, 300], [5, 300]);
  while (scrollUnderDrag(desktop, seat));
  assertEquals(cell("a"), [0, 0, 768, 720]);
});

Deno.test("a drop in the margin at the screen's side lands beyond the last column", () => {
  const { pull, order } = columns("ab", "layout_margin 10");
  pull("a", 0, [100, 100], [1278, 300])();
  assertEquals(order(), "ba");
});
