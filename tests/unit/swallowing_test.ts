import { assertEquals, assertThrows } from "@std/assert";
import { applyDelta, DeltaMaker } from "../../wm/model/delta.ts";
import { createDesktop, createWindow } from "../../wm/model/desktop.ts";
import { setParent } from "../../wm/model/opening.ts";
import { addOutput } from "../../wm/model/outputs.ts";
import { recoverDesktop } from "../../wm/model/recovery.ts";
import { restoreSession, sessionOf } from "../../wm/model/session.ts";
import { settle } from "../../wm/model/settle.ts";
import { closeWindow } from "../../wm/model/windows.ts";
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

Deno.test("of a server's terminals the one in use is swallowed, and only that", () => {
  const { shell, open, start } = withTerminal();
  const second = open("second", { appId: "term", pid: 10 });
  start("film");
  start("film");
  start("grandchild", [30, 20, 11, 10]);
  assertEquals([shell.hidden, second.hidden], [false, true]);
});

Deno.test("the place in a group passes there and back", () => {
  const { left, shell, run, start, close, box, seat } = withTerminal();
  run("group_direction", "left");
  run("toggle_stacked");
  const boxes = [box(left), box(shell)];
  const film = start("film");
  assertEquals([box(left), box(film), box(shell), film.group], [...boxes, null, left.group]);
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
  assertEquals(session.places.map((it) => [it.title, it.tags, it.hidden]), [["left", 1, false], [
    "shell",
    4,
    false,
  ]]);
  runOn(film, "set_window_tags", 1);
  assertEquals([restoreSession(desktop, session, "work"), film.tags, shell.hidden], [2, 4, true]);
});

Deno.test("a terminal comes back if its program closed while no cress ran", () => {
  const { desktop, output, start, snapshot } = withTerminal();
  start("film");
  const next = createDesktop(desktop.settings);
  addOutput(next, output.name, "", output.box);
  const shell = Object.assign(createWindow(next), { identifier: "shell" });
  recoverDesktop(next, snapshot(), [shell]);
  assertEquals([next.windows, shell.hidden], [[shell], false]);
});
