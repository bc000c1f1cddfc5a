// Pairs of features that once contradicted each other.
import { assert, assertEquals } from "@std/assert";
import { asOneStep } from "../../wm/actions/undo.ts";
import { windowResized } from "../../wm/moving/windows.ts";
import { closeWindow } from "../../wm/opening/closing.ts";
import { needsLineage } from "../../wm/opening/matcher.ts";
import { openWindow, setParent } from "../../wm/opening/opening.ts";
import { restoreSession } from "../../wm/opening/session.ts";
import { sessionOf } from "../../wm/snapshot/session.ts";
import { createWindow } from "../../wm/state/desktop.ts";
import { tagMaskOf } from "../../wm/state/workspace.ts";
import { withTiles } from "./arranging.ts";
import { canonical, configOf, smallDesktop } from "./helpers.ts";
import { snapshotOf } from "./random_steps.ts";

function restore({ desktop, seat }, session) {
  asOneStep(desktop, seat, () => restoreSession(desktop, session, "work"));
}

Deno.test("undo brings a scratchpad's window back to the view that it shows", () => {
  const { output, open, run, box } = smallDesktop();
  const window = open("a");
  const tile = box(window);
  run("send_to_scratchpad", "pad");
  run("view_tag", 3);
  run("toggle_scratchpad", "pad");
  run("undo");
  assertEquals([tagMaskOf(output.shown), window.scratchpad, box(window)], [1, null, tile]);
});

Deno.test("undo of a swallowed terminal's release leaves it a way back", () => {
  for (const closesFirst of [false, true]) {
    const { desktop, open, run, runOn } = smallDesktop(`window_rules { terminal app_id="term"; }`);
    const terminal = open("terminal", { appId: "term", pid: 10 });
    const film = open("film", { pid: 20 }, { processes: [{ pid: 20 }, { pid: 10 }], launches: [] });
    runOn(terminal, "drop_window", 2);
    if (closesFirst) closeWindow(desktop, film);
    run("undo");
    assertEquals(terminal.swallower?.title, closesFirst ? undefined : "film");
    if (!closesFirst) closeWindow(desktop, film);
    assertEquals([terminal.hidden, terminal.tags], [false, 1]);
  }
});

Deno.test("undo of a session's restoring shows the bar again", () => {
  const stage = withTiles("a");
  stage.run("toggle_bar");
  const session = sessionOf(snapshotOf(stage.desktop), true);
  stage.run("toggle_bar");
  restore(stage, session);
  assertEquals(stage.output.barHidden, true);
  stage.run("undo");
  assertEquals(stage.output.barHidden, false);
});

for (
  const [what, areTabs, action] of [["tiles", false, ["zoom"]], ["tabs", true, [
    "swap_direction",
    "left",
  ]]]
) {
  Deno.test(`a session's late window leaves the order that the user has given its ${what}`, () => {
    const saved = withTiles("abc");
    for (const each of areTabs ? "bc" : "") saved.on(each, "group_direction", "left");
    const stage = withTiles("ab", `attach_mode "top"`);
    restore(stage, sessionOf(snapshotOf(saved.desktop), true));
    stage.on("b", ...action);
    stage.windows.c = stage.open("c");
    assertEquals([stage.order(), stage.tabs("c")], ["bac", areTabs ? "bac" : null]);
  });
}

Deno.test("a session's windows form their group and sizes, in whichever order they open", () => {
  const saved = withTiles("abcd", `default_layout "scroller"`);
  for (const each of "cd") saved.on(each, "group_direction", "left");
  saved.on("c", "change_height", 90);
  saved.on("c", "change_column_width", -0.2);
  const look = (stage) =>
    [..."abcd"].map((each) => stage.on("b", "focus_window") && stage.cell(each));
  for (const order of ["abcd", "dcba", "cadb", "dbac"]) {
    const stage = withTiles("", `default_layout "scroller"`);
    restore(stage, sessionOf(snapshotOf(saved.desktop), true));
    for (const each of order) stage.windows[each] = stage.open(each);
    assertEquals(look(stage), look(saved), order);
  }
});

Deno.test("restore_window takes no dialog of a scratchpad for a minimized window", () => {
  const { open, run, runOn } = smallDesktop();
  const [minimized, pad] = [open("minimized"), open("pad")];
  runOn(minimized, "minimize_window");
  open("second", { parent: open("first", { parent: pad }) });
  runOn(pad, "send_to_scratchpad", "pad");
  run("restore_window");
  assertEquals([minimized.hidden, pad.hidden], [false, true]);
});

Deno.test("a tile that gets a parent much later does not bring back the fullscreen that it paused", () => {
  const { desktop, open, run } = smallDesktop();
  const video = open("video", { appId: "player" });
  run("toggle_fullscreen");
  const tile = open("tile", { appId: "player" });
  desktop.now += 3_600_000;
  setParent(desktop, tile, video);
  assertEquals([tile.floating, video.fullscreen], [true, "paused"]);
});

Deno.test("next_tag goes through all the tags that the bar lists", () => {
  const { output, run } = smallDesktop("bar { tag_amount 12; }");
  const after = (action) => run(action) && output.shown[0].number;
  run("view_tag", 9);
  assertEquals(["next_tag", "next_tag", "next_tag", "next_tag", "prev_tag"].map(after), [
    10,
    11,
    12,
    1,
    12,
  ]);
});

Deno.test("tags have names without a bar", () => {
  for (const names of [`tag_names "a" "web"`, `bar { tag_names "a" "web"; }; bar #false`]) {
    const text = `${names}\nwindow_rules { tag "web" title="b"; }`;
    assertEquals(smallDesktop(text).open("b").tags, 2);
    assertEquals(configOf(canonical(text)).tag_names, ["a", "web"]);
  }
});

Deno.test("a float's asked size outlasts undo and is saved", () => {
  const { desktop, open, run } = smallDesktop();
  const window = open("terminal");
  run("toggle_float");
  const { width, height } = window.floatBox;
  windowResized(desktop, window, { width: width - 5, height });
  run("resize_width", 100);
  run("undo");
  assertEquals(snapshotOf(desktop).windows[0].floatBox.asked, { width, height });
});

for (const mode of ["top", "bottom", "after_focused"]) {
  for (const rule of ["", "float", "no_focus", "tag 2"]) {
    Deno.test(`of windows that open together, each looks at no earlier one: ${mode} ${rule}`, () => {
      const { desktop } = smallDesktop(`attach_mode "${mode}"; window_rules { ${rule} }`);
      let looks = 0;
      const openOne = () => {
        const window = createWindow(desktop);
        const watched = new Proxy(window, { get: (_, field) => (looks++, window[field]) });
        needsLineage(desktop, Object.assign(watched, { pid: 5, appId: "many" }));
        openWindow(desktop, watched);
      };
      const looksFor = (count) => {
        looks = 0;
        for (let left = count; left > 0; left--) openOne();
        return looks;
      };
      const [early, , late] = [looksFor(50), looksFor(500), looksFor(50)];
      assert(early > 0 && late <= early * 1.1, `${early} looks, and later ${late}`);
    });
  }
}
