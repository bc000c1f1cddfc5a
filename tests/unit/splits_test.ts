import { assertEquals } from "@std/assert";
import { workspaceNodes } from "../../services/control/sway_tree.ts";
import { LAYOUT_NAMES } from "../../wm/layouts/mod.ts";
import { addOutput } from "../../wm/moving/outputs.ts";
import { restoreSession } from "../../wm/opening/session.ts";
import { sessionOf } from "../../wm/snapshot/session.ts";
import { groupsIn } from "../../wm/state/tiles.ts";
import { withTiles } from "./arranging.ts";
import { snapshotOf } from "./random_steps.ts";

const MANUAL = `default_layout "manual"`;
const SECOND = { x: 1280, y: 0, width: 1280, height: 720 };

/** `a V[b c]`, with the focus on c. */
function withSplit(settings = MANUAL) {
  const stage = withTiles("ab", settings);
  stage.run("split", "vertical");
  stage.open("c");
  return stage;
}

for (const layout of LAYOUT_NAMES) {
  Deno.test(`a split divides one tile of ${layout}, and leaves the others alone`, () => {
    const { run, open, cell, tree } = withTiles("abc", `default_layout "${layout}"`);
    const [others, [x, y, width, height]] = [[cell("a"), cell("b")], cell("c")];
    run("split", "vertical");
    open("d");
    assertEquals([tree(), [cell("a"), cell("b")]], ["a b V[c d]", others]);
    assertEquals([cell("c"), cell("d")], [[x, y, width, height / 2], [
      x,
      y + height / 2,
      width,
      height / 2,
    ]]);
  });
}

Deno.test("a fresh split marks the side where the next window opens", () => {
  const { run } = withTiles("ab", MANUAL);
  assertEquals(run("split", "vertical").marks.map(({ box }) => box), [{
    x: 640,
    y: 716,
    width: 640,
    height: 4,
  }]);
  assertEquals(run("split", "toggle").marks.map(({ box }) => box), [{
    x: 1276,
    y: 0,
    width: 4,
    height: 720,
  }]);
});

Deno.test("a group becomes tabs, a row and a column, and undo takes that back", () => {
  const { run, tree } = withSplit();
  const after = (...command) => run(...command) && tree();
  assertEquals(
    [
      after("set_group", "tabs"),
      after("set_group", "toggle_split"),
      after("set_group", "toggle_split"),
      after("undo"),
    ],
    ["a T[b c]", "a H[b c]", "a V[b c]", "a H[b c]"],
  );
});

Deno.test("auto_split goes along the longer side", () => {
  assertEquals(withTiles("abcd", `${MANUAL}; auto_split #true`).tree(), "a V[b H[c d]]");
});

Deno.test("a selected group is tinted, and is closed, resized and floated whole", () => {
  const { desktop, windows, run, cell } = withSplit();
  assertEquals(run("focus_parent").marks.map(({ box }) => box.y), [0, 360]);
  run("close_window");
  assertEquals(desktop.effects.map(({ window }) => window.title), ["b", "c"]);
  run("set_width", "25%");
  assertEquals([cell("b"), cell("c")], [[960, 0, 320, 360], [960, 360, 320, 360]]);
  run("toggle_float");
  assertEquals([windows.b.floating, cell("a"), cell("c")], [true, [0, 0, 1280, 720], [
    960,
    360,
    320,
    360,
  ]]);
  run("toggle_float");
  assertEquals([cell("b"), run("focus_child").marks], [[960, 0, 320, 360], []]);
});

for (const layout of ["manual", "tile", "scroller"]) {
  Deno.test(`a selected group of ${layout} goes whole to a tag, an output and a direction`, () => {
    const { desktop, seat, windows, run, tree } = withSplit(`default_layout "${layout}"`);
    const second = addOutput(desktop, "DP-2", "", SECOND);
    run("focus_parent");
    run("move_direction", "left");
    assertEquals(tree(), "V[b c] a");
    run("follow_to_tag", "2");
    assertEquals([tree(1), tree(2)], ["a", "V[b c]"]);
    run("focus_whole_tile");
    run("move_direction", "right");
    assertEquals([windows.b.output, seat.output, windows.a.tags], [second, second, 1]);
    assertEquals(groupsIn(desktop.tiles).map(({ children }) => children.length), [2]);
  });
}

Deno.test("the overview drops a whole tile on a tag", () => {
  const { on, tree } = withSplit("");
  on("b", "drop_window", 2, "whole_tile");
  assertEquals([tree(1), tree(2)], ["a", "V[b c]"]);
});

Deno.test("move_direction goes within a group, out, past a neighbour and on, and brings nothing back", () => {
  const { desktop, output, windows, run, on, tree } = withTiles(
    "zabc",
    `default_layout "scroller"; column_width 0.3`,
  );
  const second = addOutput(desktop, "DP-2", "", SECOND);
  on("z", "send_to_output", "DP-2");
  on("a", "focus_window");
  run("group_direction", "right");
  run("toggle_stacked");
  run("move_direction", "left");
  const step = () => run("move_direction", "right") && tree().replace(/ ?z ?/, "");
  assertEquals([step(), step(), step()], ["T[b a] c", "b a c", "b c a"]);
  step();
  assertEquals([..."abcz"].map((it) => windows[it].output), [second, output, output, second]);
  assertEquals(tree().replace(/[^az]/g, ""), "az");
});

Deno.test("a float moves by steps, snaps to an edge, and from there goes to the next output", () => {
  const { desktop, windows, run, box } = withTiles("a");
  const second = addOutput(desktop, "DP-2", "", SECOND);
  run("toggle_float");
  run("set_width", "400");
  const [x] = box(windows.a);
  run("move_direction", "right", 10);
  assertEquals(box(windows.a)[0], x + 10);
  run("snap_float", "right");
  run("snap_float", "right");
  assertEquals(box(windows.a)[0], 880);
  run("move_direction", "right");
  assertEquals([windows.a.output, box(windows.a)[0]], [second, 1280]);
});

Deno.test("a drop on an edge splits that tile", () => {
  const { pull, tree, hint, cell } = withTiles("abc", MANUAL);
  const letGo = pull("a", 0, [100, 100], [1100, 700]);
  const hinted = hint();
  letGo();
  assertEquals([tree(), cell("a")], ["b V[c a]", hinted]);
});

Deno.test("the sway socket's tree nests, and focuses a selected group", () => {
  const { desktop, run } = withSplit();
  run("focus_parent");
  const [workspace] = workspaceNodes(snapshotOf(desktop));
  const { layout, focused, rect, nodes, focus } = workspace.nodes[1];
  assertEquals([layout, focused, rect], ["splitv", true, {
    x: 640,
    y: 0,
    width: 640,
    height: 720,
  }]);
  assertEquals(focus, nodes.map(({ id }) => id).reverse());
  assertEquals(nodes.map((each) => [each.name, each.focused]), [["b", false], ["c", false]]);
});

Deno.test("at the top of manual, all tiles are selected, and become tabs", () => {
  const { run, tree } = withTiles("abc", MANUAL);
  assertEquals(run("focus_parent").marks.length, 3);
  run("focus_child");
  run("toggle_stacked");
  assertEquals(tree(), "T[a b c]");
});

Deno.test("a second window for a session's place in a split does not copy the split", () => {
  const { desktop, open, run } = withTiles("");
  open("editor", { appId: "a" });
  run("split", "vertical");
  const session = sessionOf(snapshotOf(desktop), true);
  desktop.windows[0].title = "renamed";
  restoreSession(desktop, session, "saved");
  open("editor", { appId: "a" });
  assertEquals(groupsIn(desktop.tiles).length, 1);
});

Deno.test("a manual view can begin as tabs, and be changed like any group", () => {
  const stage = withTiles("abc", 'default_layout "manual"; default_split "tabs"');
  assertEquals(stage.tabs("c"), "abc");
  stage.run("set_group", "row");
  assertEquals([..."abc"].map((title) => stage.cell(title)[0]), [0, 427, 853]);
});
