import { assertEquals } from "@std/assert";
import { closeWindow } from "../../wm/opening/closing.ts";
import { setLayerFocus } from "../../wm/opening/launches.ts";
import { restoreSession } from "../../wm/opening/session.ts";
import { sessionOf } from "../../wm/snapshot/session.ts";
import { smallDesktop } from "./helpers.ts";
import { snapshotOf } from "./random_steps.ts";

const CONFIG = `open_where_started #true; window_rules { terminal app_id="term"; }`;

const TYPED = { name: "footclient", ageMs: 50, hasTerminal: true };
const UNTYPED = { ...TYPED, hasTerminal: false };

function stageOf(config = CONFIG) {
  const stage = smallDesktop(config);
  const { desktop } = stage;
  desktop.now = 1e6;
  return {
    ...stage,
    wait: (ms) => desktop.now += ms,
    /** A process that starts now, below `parent` or by a launch. */
    process(pid, parent = null, launch = parent?.launch) {
      return { pid, parent, launch, at: desktop.now };
    },
    spawn(pid, ...command) {
      stage.run(...command.length > 1 ? command : ["spawn", ...command]);
      return this.process(pid, null, desktop.effects.pop().launch);
    },
    show(process, appId, clients = []) {
      const processes = [];
      for (let each = process; each; each = each.parent) {
        processes.push({ pid: each.pid, ageMs: desktop.now - each.at });
      }
      const launches = process.launch ? [process.launch] : [];
      const lineage = { processes, launches, clients, isAutomatic: process.isAutomatic };
      return stage.open(appId, { appId, pid: process.pid }, lineage);
    },
  };
}

for (const waitMs of [3000, 30_000]) {
  const ways = {
    "a key": (stage) => void stage.spawn(11, "footclient"),
    "a terminal": () => [TYPED],
    "a launcher": ({ desktop, seat }) => setLayerFocus(desktop, seat, "none") ?? [UNTYPED],
  };
  for (const [way, ask] of Object.entries(ways)) {
    Deno.test(`a server's window opens where ${way} asked for it, ${waitMs} ms later`, () => {
      const stage = stageOf();
      const server = stage.spawn(10, "foot --server");
      stage.wait(waitMs);
      for (const tags of [2, 4, 8]) {
        stage.run("set_output_tags", tags);
        const window = stage.show(server, "foot", ask(stage));
        assertEquals([window.tags, stage.seat.focus], [tags, window]);
      }
    });
  }
}

Deno.test("one slow command that is given twice opens a window in each place", () => {
  const stage = stageOf();
  const first = stage.spawn(10, "gimp");
  stage.run("set_output_tags", 2);
  const second = stage.spawn(11, "gimp");
  stage.run("set_output_tags", 4);
  stage.wait(5000);
  assertEquals([first, second].map((each) => stage.show(each, "gimp").tags), [1, 2]);
});

Deno.test("two programs of one command both open where it was given", () => {
  const stage = stageOf();
  const shell = stage.spawn(10, "mail & chat");
  stage.run("set_output_tags", 2);
  const tags = ["mail", "chat"].map((id, n) => stage.show(stage.process(11 + n, shell), id).tags);
  assertEquals(tags, [1, 1]);
});

Deno.test("a second window from within a program opens in the view in use", () => {
  const stage = stageOf();
  const browser = stage.spawn(10, "browser");
  stage.show(browser, "browser");
  stage.run("set_window_tags", 3);
  stage.run("set_output_tags", 2);
  assertEquals(stage.show(browser, "browser").tags, 2);
});

Deno.test("a slow program opens by its terminal, wherever that was started", () => {
  const stage = stageOf();
  const terminal = stage.spawn(10, "foot");
  stage.show(terminal, "foot");
  stage.run("set_window_tags", 4);
  const program = stage.process(12, stage.process(11, terminal));
  stage.run("set_output_tags", 2);
  const work = stage.open("work");
  stage.wait(20_000);
  assertEquals([stage.show(program, "gimp").tags, stage.seat.focus], [4, work]);
});

for (const [apartMs, hidden] of [[5000, [true, false]], [100, [false, false]]]) {
  Deno.test(`of a server's terminals ${apartMs} ms apart, no wrong one is swallowed`, () => {
    const stage = stageOf();
    const server = stage.process(10);
    const shell = stage.process(11, server);
    const first = stage.show(server, "term");
    stage.wait(apartMs);
    const second = stage.show(server, "term");
    stage.wait(100_000);
    stage.show(stage.process(20, shell), "film");
    assertEquals([first.hidden, second.hidden], hidden);
  });
}

function restoringEditor() {
  const earlier = smallDesktop();
  earlier.open("text", { appId: "editor" });
  earlier.run("set_window_tags", 4);
  const stage = stageOf("");
  const session = sessionOf(snapshotOf(earlier.desktop), true);
  return { ...stage, restore: () => restoreSession(stage.desktop, session, "work") };
}

Deno.test("what the user asks for during a restore appears, and leaves the place free", () => {
  const stage = restoringEditor();
  const terminal = stage.process(5);
  stage.show(terminal, "foot");
  stage.restore();
  stage.wait(5000);
  const programs = [stage.spawn(10, "editor"), stage.process(11, terminal), stage.process(12)];
  assertEquals(programs.map((each) => stage.show(each, "editor").tags), [1, 1, 4]);
});

Deno.test("what a script starts after restoring a session goes to its place", () => {
  for (const isInTerminal of [false, true]) {
    const stage = restoringEditor();
    const script = isInTerminal ? stage.process(5) : stage.spawn(5, "script");
    if (isInTerminal) stage.show(script, "foot");
    stage.restore();
    const editor = stage.process(11, script);
    stage.wait(5000);
    assertEquals(stage.show(editor, "editor").tags, 4);
  }
});

Deno.test("what cress starts for a session goes to its place, though a launcher has just closed", () => {
  const stage = restoringEditor();
  stage.restore();
  const editor = { ...stage.process(10), isAutomatic: true };
  setLayerFocus(stage.desktop, stage.seat, "none");
  assertEquals(stage.show(editor, "editor").tags, 4);
});

Deno.test("a server's window goes to its place, unless its client was typed meanwhile", () => {
  const stage = restoringEditor();
  const server = stage.process(10);
  stage.restore();
  stage.wait(5000);
  const tags = [TYPED, UNTYPED]
    .map((each) => stage.show(server, "editor", [{ ...each, name: "editorclient" }]).tags);
  assertEquals(tags, [1, 4]);
});

Deno.test("a launcher asks a running program for a window in the view in use", () => {
  const stage = stageOf();
  const files = stage.spawn(10, "files");
  stage.show(files, "files");
  stage.wait(20_000);
  stage.run("set_output_tags", 2);
  setLayerFocus(stage.desktop, stage.seat, "none");
  assertEquals(stage.show(files, "files").tags, 2);
});

Deno.test("a scratchpad whose window was closed at once starts again", () => {
  const stage = stageOf();
  const pad = stage.show(stage.spawn(10, "toggle_scratchpad", "pad", "foot"), "foot");
  closeWindow(stage.desktop, pad);
  const again = stage.show(stage.spawn(11, "toggle_scratchpad", "pad", "foot"), "foot");
  assertEquals([again.scratchpad, again.hidden], ["pad", false]);
});
