import { assertEquals, assertThrows } from "@std/assert";
import { addOutput } from "../../wm/moving/outputs.ts";
import { closeWindow } from "../../wm/opening/closing.ts";
import { setParent } from "../../wm/opening/opening.ts";
import { restoreSession } from "../../wm/opening/session.ts";
import { cancelDrag, continueDrag, endDrag, startDrag } from "../../wm/pointer/drag.ts";
import { settle } from "../../wm/settle.ts";
import { applyDelta, DeltaMaker } from "../../wm/snapshot/delta.ts";
import { recoverDesktop } from "../../wm/snapshot/recovery.ts";
import { sessionOf } from "../../wm/snapshot/session.ts";
import { createWindow, Desktop } from "../../wm/state/desktop.ts";
import { groupMatesOf } from "../../wm/tiling/groups.ts";
import { smallDesktop } from "./helpers.ts";

function withTerminal() {
  const stage = smallDesktop(`window_rules {
    terminal app_id="term"; no_swallow app_id="wev"; float app_id="calc"; tags 2 app_id="mail"
  }`);
  const { desktop, open } = stage;
  const [left, shell] = [open("left"), open("shell", { appId: "term", pid: 10 })];
  const start = (appId, pids = [20, 11, 10]) =>
    open(appId, { appId, pid: pids[0] }, { processes: pids.map((pid) => ({ pid })), launches: [] });
  const close = (window) => {
    closeWindow(desktop, window);
    settle(desktop);
  };
  const snapshot = () =>
    applyDelta(null, new DeltaMaker().next(desktop, settle(desktop), () => null));
  return { ...stage, left, shell, start, close, snapshot };
}

for (const appId of ["wev", "calc", "mail", "term"]) {
  Deno.test(`${appId} leaves its terminal in sight`, () => {
    const { shell, start } = withTerminal();
    start(appId);
    assertEquals(shell.hidden, false);
  });
}

Deno.test("a program's further windows and its children swallow nothing more", () => {
  const { desktop, shell, start } = withTerminal();
  const film = start("film");
  start("film");
  start("grandchild", [30, 20, 11, 10]);
  assertEquals([desktop.windows.filter((each) => each.hidden), shell.swallower], [[shell], film]);
});

Deno.test("the place in a group passes there and back", () => {
  const { desktop, left, shell, run, start, close, box, seat } = withTerminal();
  run("group_direction", "left");
  run("toggle_stacked");
  const boxes = [box(left), box(shell)];
  const film = start("film");
  assertEquals([box(left), box(film), box(shell), groupMatesOf(desktop, film)], [...boxes, null, [
    left,
    film,
  ]]);
  close(film);
  assertEquals([box(left), box(shell), seat.focus], [...boxes, shell]);
});

Deno.test("the terminal returns where the program was moved, and undo follows the tile", () => {
  const { shell, run, start, close, box } = withTerminal();
  const before = box(shell);
  run("zoom");
  const film = start("film");
  run("undo");
  assertEquals([box(film), box(shell)], [before, null]);
  run("set_window_tags", 4);
  close(film);
  assertEquals([shell.tags, shell.hidden], [4, false]);
  run("undo");
  assertEquals(box(shell), before);
});

Deno.test("undo does not give the terminal a state that was the program's", () => {
  const { run, start, close } = withTerminal();
  const film = start("film");
  run("toggle_fullscreen");
  run("toggle_fullscreen");
  close(film);
  assertThrows(() => run("undo"), Error, "nothing to undo");
});

Deno.test("restore_window passes a swallowed terminal by, and naming it sets it free", () => {
  const { shell, run, runOn, start, close } = withTerminal();
  const film = start("film");
  run("restore_window");
  assertEquals(shell.hidden, true);
  runOn(shell, "focus_window");
  runOn(film, "set_window_tags", 2);
  close(film);
  assertEquals([shell.hidden, shell.tags], [false, 1]);
});

Deno.test("a window that turns out to be a dialog gives the tile back", () => {
  const { desktop, seat, left, shell, start, box } = withTerminal();
  const [tile, film] = [box(shell), start("film")];
  setParent(desktop, film, left);
  assertEquals([box(shell), seat.focus], [tile, film]);
});

Deno.test("a session holds the terminal in the program's place", () => {
  const { desktop, shell, run, runOn, start, snapshot } = withTerminal();
  const film = start("film");
  run("set_window_tags", 4);
  const session = sessionOf(snapshot(), true);
  assertEquals(session.places.map((it) => [it.title, it.tags, it.presence.kind]), [[
    "left",
    1,
    "shown",
  ], [
    "shell",
    4,
    "shown",
  ]]);
  runOn(film, "set_window_tags", 1);
  assertEquals([restoreSession(desktop, session, "work"), film.tags, shell.hidden], [2, 4, true]);
});

Deno.test("a terminal comes back if its program closed while no cress ran", () => {
  const { desktop, output, start, snapshot } = withTerminal();
  start("film");
  const next = new Desktop(desktop.settings);
  addOutput(next, output.name, "", output.box);
  const shell = Object.assign(createWindow(next), { identifier: "shell" });
  recoverDesktop(next, snapshot(), [shell]);
  assertEquals([next.windows, shell.hidden], [[shell], false]);
});

for (
  const [name, finish] of Object.entries({
    cancelled: ({ desktop, seat }) => cancelDrag(desktop, seat),
    undone({ desktop, seat, run }) {
      endDrag(desktop, seat);
      run("undo");
    },
  })
) {
  Deno.test(`a drag that is ${name} leaves a tile with whoever has it by then`, () => {
    const stage = withTerminal();
    const { desktop, seat, left, shell, start, close, box } = stage;
    const tile = box(shell);
    const dragDuring = (change) => {
      startDrag(desktop, seat, left, 0);
      continueDrag(desktop, seat, { x: 90, y: 90 });
      const result = change();
      finish(stage);
      return result;
    };
    const film = dragDuring(() => start("film"));
    assertEquals([box(film), box(shell)], [tile, null]);
    dragDuring(() => close(film));
    assertEquals(box(shell), tile);
  });
}

Deno.test("fullscreen passes there and back, also out of view, unless the user has left it", () => {
  const { shell, run, start, close, box } = withTerminal();
  const [tile, whole] = [box(shell), [0, 0, 1280, 720]];
  run("toggle_fullscreen");
  const film = start("film");
  assertEquals(box(film), whole);
  run("set_output_tags", 2);
  close(film);
  run("set_output_tags", 1);
  assertEquals(box(shell), whole);
  const second = start("film");
  run("toggle_fullscreen");
  close(second);
  assertEquals(box(shell), tile);
});

Deno.test("a window that turns out to be a dialog does not keep its terminal's fullscreen", () => {
  const { desktop, seat, left, shell, run, start } = withTerminal();
  run("toggle_fullscreen");
  const film = start("film");
  setParent(desktop, film, left);
  settle(desktop);
  assertEquals([film.fullscreen, shell.fullscreen, seat.focus], ["off", "output", film]);
});

Deno.test("run_or_raise finds a swallowed terminal by the window that has its tile", () => {
  const { desktop, seat, left, shell, run, runOn, start } = withTerminal();
  const film = start("film");
  runOn(left, "focus_window");
  run("run_or_raise", "term", "term");
  assertEquals([seat.focus, shell.hidden, desktop.effects], [film, true, []]);
});
