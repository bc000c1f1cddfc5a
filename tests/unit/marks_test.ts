import { assertEquals, assertThrows } from "@std/assert";
import { withTiles } from "./arranging.ts";

const marksOf = ({ desktop }) => desktop.windows.map(({ marks }) => marks.join("")).join(",");

Deno.test("a mark is on one window, and leads to it on any tag", () => {
  const stage = withTiles("abc");
  stage.on("a", "mark", "x");
  stage.on("a", "toggle_mark", "y");
  stage.on("a", "toggle_mark", "y", "on");
  stage.on("b", "mark", "x");
  assertEquals(marksOf(stage), "y,x,");
  stage.on("b", "move_to_tag", "3");
  stage.run("focus_mark", "x");
  assertEquals([stage.focus(), stage.output.shown[0].number], ["b", 3]);
  stage.run("unmark", "x");
  assertThrows(() => stage.run("focus_mark", "x"), Error, 'no window has the mark "x"');
  stage.run("unmark");
  assertEquals(marksOf(stage), ",,");
});

Deno.test("a window moves to a mark, or swaps with it, also into a split out of view", () => {
  const stage = withTiles("ab", 'default_layout "manual"');
  stage.run("split", "vertical");
  stage.open("c");
  stage.on("b", "mark", "x");
  stage.run("view_tag", "2");
  stage.open("d");
  stage.open("e");
  stage.run("move_to_mark", "x");
  assertEquals([stage.tree(1), stage.tree(2), stage.focus()], ["a V[b e c]", "d", "d"]);
  stage.run("swap_with_mark", "x");
  assertEquals([stage.tree(1), stage.tree(2), stage.focus()], ["a V[d e c]", "b", "b"]);
  stage.run("undo");
  assertEquals([stage.tree(1), stage.tree(2)], ["a V[b e c]", "d"]);
});
