import { assertEquals, assertThrows } from "@std/assert";
import { runCommand } from "../../actions/table.ts";
import { closeWindow } from "../../wm/opening/closing.ts";
import { withTiles } from "./arranging.ts";

Deno.test("undo goes back 100 steps, and a new step ends redo", () => {
  const { cell, run } = withTiles("ab");
  for (let step = 0; step < 105; step++) run("change_width", 1);
  for (let step = 0; step < 100; step++) run("undo");
  assertEquals(cell("b")[2], 645);
  assertThrows(() => run("undo"), Error, "nothing to undo");
  run("redo");
  assertEquals(cell("b")[2], 646);
  run("zoom");
  assertThrows(() => run("redo"), Error, "nothing to redo");
});

Deno.test("a held key is one step, and what changes nothing is none", () => {
  const { desktop, seat, output, cell, run } = withTiles("ab");
  const target = { desktop, seat, output, window: seat.focus };
  for (const isRepeat of [false, false, true, true]) {
    runCommand(target, { action: "change_width", args: [10] }, isRepeat);
  }
  for (const action of ["focus_next_window", "ungroup", "next_tag"]) run(action);
  run("undo");
  assertEquals(cell("b"), [630, 0, 650, 720]);
});

Deno.test("undo skips windows that have closed, and leaves those that have opened", () => {
  const { desktop, windows, open, order, run, on } = withTiles("abc");
  on("b", "zoom");
  on("c", "toggle_float");
  closeWindow(desktop, windows.c);
  const dialog = open("d", { parent: windows.a });
  run("undo");
  assertEquals([order(), dialog.floating], ["abd", true]);
});

Deno.test("a tile that was floated by mistake does not float at its next start", () => {
  const { desktop, open, run } = withTiles("");
  const window = open("a", { appId: "editor" });
  run("toggle_float");
  run("undo");
  closeWindow(desktop, window);
  assertEquals(open("again", { appId: "editor" }).floating, false);
});
