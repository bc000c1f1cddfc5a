// Windows, and the keyboard, are where the user expects them after a detour.
import { assertEquals } from "@std/assert";
import { minimizeRequested, windowResized } from "../../wm/moving/windows.ts";
import { pointerMoved } from "../../wm/pointer/hover.ts";
import { withTiles } from "./arranging.ts";

/** `a T[b c]`, with the focus on c. */
function withTabs(settings) {
  const stage = withTiles("abc", settings);
  stage.run("group_direction", "up");
  return stage;
}

for (const [setting, expected] of [["#true", "a T[b c d]"], ["#false", "a T[b c] d"]]) {
  Deno.test(`with open_in_tabs ${setting}, a new window makes ${expected}`, () => {
    const { open, tree } = withTabs(`open_in_tabs ${setting}`);
    open("d");
    assertEquals(tree(), expected);
  });
}

Deno.test("closing the front tab focuses the tab that it uncovers", () => {
  const { on, close, focus } = withTabs();
  for (const title of "ac") on(title, "focus_window");
  close("c");
  assertEquals(focus(), "b");
});

for (const action of ["toggle_maximize", "toggle_fullscreen"]) {
  Deno.test(`${action} lasts through a change of tab, and ends for all tabs`, () => {
    const { run, cell } = withTabs();
    run(action);
    run("next_tab");
    assertEquals(cell("b"), [0, 0, 1280, 720]);
    run(action);
    run("next_tab");
    assertEquals(cell("c"), [640, 0, 640, 720]);
  });
}

Deno.test("a game is fullscreen again after Alt+Tab out and back, although it asked to be minimized", () => {
  const { desktop, windows: { b: game }, run, cell, focus } = withTiles(
    "ab",
    "keybinds { restore_window Super N; }",
  );
  run("toggle_fullscreen");
  run("switch_window");
  minimizeRequested(desktop, game);
  assertEquals([focus(), cell("a")], ["a", [0, 0, 640, 720]]);
  run("switch_window");
  assertEquals([focus(), game.fullscreen], ["b", "output"]);
  run("view_tag", "2");
  minimizeRequested(desktop, game);
  run("view_tag", "1");
  assertEquals(cell("b"), [0, 0, 1280, 720]);
  // With the keyboard, the request is the user's.
  minimizeRequested(desktop, game);
  assertEquals(cell("b"), null);
});

for (const [stay, previous] of [[50, "a"], [2000, "b"]]) {
  Deno.test(`after ${stay} ms on b on the way from a to c, Alt+Tab leads to ${previous}`, () => {
    const { desktop, seat, windows, on, run, focus } = withTiles(
      "abc",
      "focus_follows_pointer #true",
    );
    on("a", "focus_window");
    pointerMoved(desktop, seat, { x: 9, y: 9 }, null);
    pointerMoved(desktop, seat, { x: 900, y: 9 }, windows.b);
    desktop.now += stay;
    pointerMoved(desktop, seat, { x: 900, y: 700 }, windows.c);
    run("switch_window");
    assertEquals(focus(), previous);
  });
}

Deno.test("one action goes between floats and tiles", () => {
  const { run, on, focus } = withTiles("abc");
  on("a", "toggle_float");
  assertEquals([1, 2].map(() => run("toggle_float_focus") && focus()), ["a", "c"]);
});

Deno.test("a scratchpad shows its windows in turn", () => {
  const { run, on, focus } = withTiles("abc", "scratchpad_cycle #true");
  for (const title of "ab") on(title, "send_to_scratchpad", "pad");
  assertEquals(
    [..."12345"].map(() => run("toggle_scratchpad", "pad") && focus()).join(""),
    "acbca",
  );
});

for (const [mode, expected] of [["top", "acb"], ["bottom", "bca"], ["after_focused", "bac"]]) {
  Deno.test(`with attach_mode "${mode}", a window that is sent to a tag makes ${expected}`, () => {
    const { on, order } = withTiles("cab", `attach_mode "${mode}"`);
    for (const title of "bc") on(title, "set_window_tags", 2);
    for (const title of "ba") on(title, "focus_window");
    on("a", "set_window_tags", 2);
    assertEquals(order(), expected);
  });
}

for (
  const [action, leave] of [["toggle_fullscreen", "undo"], ["toggle_maximize", "undo"], [
    "toggle_fullscreen",
    "ungroup",
  ]]
) {
  Deno.test(`after ${action} and a change of tab, ${leave} leaves no other tab so`, () => {
    const { windows: { b, c }, run } = withTabs();
    for (const each of [action, "next_tab", leave]) run(each);
    assertEquals([b.maximized, b.fullscreen, c.fullscreen], [
      false,
      leave === "undo" ? "off" : "output",
      "off",
    ]);
  });
}

Deno.test("a tab that holds a split is one tab, for stepping and for maximize", () => {
  const { run, open, focus, cell } = withTabs();
  run("split", "vertical");
  open("d");
  run("toggle_maximize");
  assertEquals([1, 2].map(() => run("next_tab") && focus()), ["b", "d"]);
  assertEquals(cell("d"), [0, 0, 1280, 720]);
});

Deno.test("a tile with the keyboard is lifted over a neighbour's dialog that hides most of it", () => {
  const { desktop, windows, open, on } = withTiles("ab");
  windowResized(desktop, open("dialog", { parent: windows.b }), { width: 1200, height: 700 });
  assertEquals(on("a", "focus_window").raised.map(({ window }) => window.title), ["dialog", "a"]);
});
