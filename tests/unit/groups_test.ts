import { assertEquals, assertThrows } from "@std/assert";
import { printConfig } from "../../config/schema.ts";
import { addOutput, removeOutput } from "../../wm/moving/outputs.ts";
import { workspacesOf } from "../../wm/state/outputs.ts";
import { attributeChanges } from "../../wm/state/reasons.ts";
import { tagMaskOf } from "../../wm/state/workspace.ts";
import { withTiles } from "./arranging.ts";
import { canonical, configOf, mistakes } from "./helpers.ts";

const SECOND = { x: 1280, y: 0, width: 1280, height: 720 };

Deno.test("windows join as tabs, turn into a stack, and leave", () => {
  const { cell, tabs, run, order } = withTiles("abc");
  run("group_direction", "left");
  assertEquals([cell("c"), tabs("c"), cell("a"), cell("b")], [[0, 0, 640, 720], "ac", null, [
    640,
    0,
    640,
    720,
  ]]);
  run("next_tab");
  assertEquals([tabs("a"), cell("c")], ["ac", null]);
  run("toggle_stacked");
  run("change_height", 40);
  assertEquals([cell("a"), cell("c"), tabs("a")], [[0, 0, 640, 400], [0, 400, 640, 320], null]);
  run("ungroup");
  assertEquals([order(), cell("c")], ["cab", [0, 0, 640, 720]]);
});

Deno.test("in the scroller a group is a column, and a new window opens beside it", () => {
  const { cell, run, on, open, order } = withTiles(
    "abc",
    `default_layout "scroller"; attach_mode "after_focused"`,
  );
  on("a", "focus_window");
  on("b", "group_direction", "left");
  assertEquals([cell("a"), cell("b")], [[0, 0, 640, 360], [0, 360, 640, 360]]);
  run("change_column_width", 0.25);
  assertEquals(cell("b")[2], 960);
  open("d");
  assertEquals(order(), "abdc");
});

Deno.test("direction keys step through tabs and piles before they leave them", () => {
  const walk = ({ run, seat }, ...directions) =>
    directions.map((each) => run("focus_direction", each) && seat.focus.title).join("");
  const tabbed = withTiles("abc");
  tabbed.run("group_direction", "up");
  assertEquals(walk(tabbed, "left", "left", "right", "right", "right"), "babcc");
  assertEquals(
    walk(withTiles("abc", `default_layout "monocle"`), "left", "up", "left", "down"),
    "baab",
  );
  assertEquals(walk(withTiles("abc", `default_layout "deck"`), "left", "left"), "ba");
  const wide = withTiles("abc", `default_layout "scroller"`);
  wide.run("toggle_maximize");
  assertEquals(walk(wide, "left"), "b");
});

Deno.test("swapping reorders tabs, and then moves the whole group", () => {
  const { run, order, tabs } = withTiles("abc");
  run("group_direction", "up");
  run("swap_direction", "left");
  assertEquals([order(), tabs("c")], ["acb", "cb"]);
  run("swap_direction", "left");
  assertEquals([order(), tabs("c")], ["cba", "cb"]);
});

Deno.test("piles and lone windows have strips only where the config asks", () => {
  const strips = (settings) =>
    [..."ac"].map(withTiles("abc", `default_layout "deck"; ${settings}`).tabs);
  assertEquals([strips(""), strips("pile_tabs #true"), strips("title_bars #true")], [
    [null, null],
    [null, "bc"],
    ["a", "c"],
  ]);
});

Deno.test("a member leaves when it is sent where no other is, and not for less", () => {
  const { desktop, output, tabs, run, on } = withTiles("abc", `default_layout "monocle"`);
  run("group_direction", "left");
  on("a", "group_direction", "right");
  run("toggle_window_tags", 2);
  for (const twice of ["toggle_float", "toggle_fullscreen"]) run(twice) && run(twice);
  run("minimize_window");
  assertEquals(tabs("b"), "ba");
  run("restore_window");
  addOutput(desktop, "DP-2", "", SECOND);
  removeOutput(desktop, output);
  assertEquals(tabs("c"), "bca");
  run("set_window_tags", 2);
  run("set_output_tags", 3);
  assertEquals(tabs("c"), null);
});

Deno.test("a view is sent or swapped with its groups and its layout", () => {
  const { desktop, seat, windows, cell, tabs, run, on } = withTiles("abcd");
  const second = addOutput(desktop, "DP-2", "", SECOND);
  second.shown = workspacesOf(desktop, second.name, 4);
  on("a", "send_to_output", "DP-2");
  on("a", "set_window_tags", 4);
  on("d", "focus_window");
  run("group_direction", "up");
  run("change_width", 100);
  run("swap_view_with_output", "right");
  assertEquals([cell("a"), cell("d"), tabs("d")], [[0, 0, 1280, 720], [1820, 0, 740, 720], "cd"]);
  assertEquals([seat.output, windows.d.tags, windows.a.tags], [second, 4, 1]);
  run("send_view_to_output", "prev");
  assertEquals([cell("a"), tabs("d")], [[640, 360, 640, 360], "cd"]);
});

const NAMES = `bar { tag_names "web" "code" "5"; }`;

Deno.test("tags go by number or name under the new names, and by mask under the old", () => {
  const { output, open, run } = withTiles(
    "",
    `window_rules { tag 3 title="a"; tags 3 title="b"; tag "code,4" title="c"; }\n${NAMES}`,
  );
  assertEquals([..."abc"].map((title) => open(title).tags), [4, 3, 10]);
  const window = open("d");
  run("follow_to_tag", "code");
  assertEquals([window.tags, tagMaskOf(output.shown)], [2, 2]);
  run("toggle_view_tag", "5");
  assertEquals(tagMaskOf(output.shown), 18);
  assertThrows(() => run("view_tag", "mail"), Error, `no tag is called "mail"`);
});

Deno.test("a tag that does not exist is a mistake in the config", () => {
  assertEquals(
    mistakes(`keybinds { view_tag Super W "wep"; }\nviews { layout "grid" tag=33; }\n${NAMES}`)
      .sort(),
    [
      `1:29 no tag is called "wep"; did you mean "web"?`,
      `2:27 expected a whole number from 1 to 32, found "33"`,
    ],
  );
  const text =
    `keybinds { tag_bind Super follow_to_tag; }\nviews { layout "grid" tag="code"; }\n${NAMES}`;
  assertEquals(configOf(text).views[0].tags, 2);
  assertEquals(canonical(printConfig(configOf(text))), canonical(text));
});

Deno.test("`cress why` says that a window opened in the focused tabs", () => {
  const stage = withTiles("ab", "open_in_tabs #true");
  stage.run("group_direction", "left");
  const window = stage.open("c");
  attributeChanges(stage.desktop, "the pointer");
  assertEquals(window.reasons.causes.group, "it opened in the tabs that had the focus");
});
