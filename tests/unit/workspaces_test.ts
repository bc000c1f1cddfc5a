import { assertEquals, assertThrows } from "@std/assert";
import { swayWorkspaces } from "../../services/control/sway_tree.ts";
import { DESKTOP_FORMAT } from "../../storage/formats.ts";
import { encode } from "../../storage/stored.ts";
import { stateOf } from "../../threads/state.ts";
import { addSeat } from "../../wm/focus/seats.ts";
import { tagMask } from "../../wm/language/tags.ts";
import { addOutput, removeOutput } from "../../wm/moving/outputs.ts";
import { restoreSession } from "../../wm/opening/session.ts";
import { settle } from "../../wm/settle.ts";
import { recoverDesktop } from "../../wm/snapshot/recovery.ts";
import { sessionOf } from "../../wm/snapshot/session.ts";
import { createWindow, Desktop } from "../../wm/state/desktop.ts";
import { layoutNameOf } from "../../wm/tiling/views.ts";
import { withTiles } from "./arranging.ts";
import { configOf } from "./helpers.ts";
import { snapshotOf } from "./random_steps.ts";

const SECOND = { x: 1280, y: 0, width: 2560, height: 1440 };

/** A laptop, DP-1, with a monitor to its right. */
function desk(settings) {
  const stage = withTiles("", settings);
  const { desktop } = stage;
  const settled = (result) => settle(desktop) && result;
  const plug = (name = "DP-2") =>
    settled(addOutput(desktop, name, `Dell U34 4711 (${name})`, SECOND));
  plug();
  return {
    ...stage,
    plug,
    unplug: () => settled(removeOutput(desktop, desktop.outputs[1])),
    view: (tag) => stage.run("view_tag", String(tag)),
    /** As in `1:a 2*:bc | 1*:`, where the star marks what is shown. */
    map() {
      const { outputs, windows } = stateOf(snapshotOf(desktop));
      return outputs.map((output) =>
        output.workspaces.map(({ number, name }) => {
          const there = windows.filter((it) =>
            it.output === output.name && it.tags & tagMask(number)
          );
          return `${name ?? number}${output.tags & tagMask(number) ? "*" : ""}:${
            there.map((it) => it.title).join("")
          }`;
        }).join(" ")
      ).join(" | ");
    },
  };
}

/** The chat c on the laptop; m on the monitor's tag 1, and the editor e, in a scroller, on its tag 2. */
function working(settings) {
  const stage = desk(settings);
  stage.open("c");
  stage.run("focus_output", "right");
  stage.open("m");
  stage.view(2);
  stage.run("set_layout", "scroller");
  stage.open("e");
  return stage;
}

for (const [settings, undocked] of [["", "1:cm 2*:e"], ['undocking "whole"', "1:c 2*:e 3:m"]]) {
  Deno.test(`with ${settings || "merging"}, the keyboard stays with its window both ways`, () => {
    const { unplug, plug, map, focus, on, seat } = working(settings);
    unplug();
    assertEquals([map(), focus()], [undocked, "e"]);
    plug();
    assertEquals([map(), focus(), seat.output.name], ["1*:c | 1:m 2*:e", "e", "DP-2"]);
    unplug();
    on("c", "focus_window");
    plug();
    assertEquals([map(), focus()], ["1*:c | 1:m 2*:e", "c"]);
  });
}

for (const kind of ['undocking "whole"', 'workspaces "shared"', 'workspaces "dynamic"']) {
  Deno.test(`with ${kind}, workspaces keep their layouts, and go home with what is new, also to another port`, () => {
    const { desktop, unplug, plug, open, cell, windows, map } = working(kind);
    const before = map();
    unplug();
    assertEquals(cell("e").slice(2), [640, 720]);
    open("n");
    plug("HDMI-A-1");
    assertEquals([map(), windows.n.output.name], [before.replace("e", "en"), "HDMI-A-1"]);
    assertEquals(layoutNameOf(desktop, windows.n.output), "scroller");
  });
}

Deno.test("a guest still goes home after a restart", () => {
  const { desktop, unplug, output } = working('undocking "whole"');
  unplug();
  const next = new Desktop(desktop.settings);
  addOutput(next, output.name, "", output.box);
  addSeat(next, "default");
  const announced = desktop.windows.map(({ identifier }) =>
    Object.assign(createWindow(next), { identifier })
  );
  recoverDesktop(
    next,
    JSON.parse(encode(DESKTOP_FORMAT, { ...snapshotOf(desktop), riverRun: "" })),
    announced,
  );
  addOutput(next, "DP-3", "Dell U34 4711 (DP-3)", SECOND);
  settle(next);
  assertEquals(next.windows.map((it) => `${it.output.name} ${it.tags}`), [
    "DP-1 1",
    "DP-3 1",
    "DP-3 2",
  ]);
});

Deno.test("a shared number exists once, and choosing it goes there", () => {
  const { open, view, run, map, seat } = desk(
    'workspaces "shared"; workspace_back_and_forth #true; workspace_outputs { assign 5 "Dell"; }',
  );
  open("a");
  assertEquals(map(), "1*:a | 5*:");
  view(5);
  open("b");
  view(3);
  open("c");
  run("move_to_tag", "1");
  assertEquals(map(), "1*:ac | 3*: 5:b");
  view(1);
  view(1);
  assertEquals([seat.output.name, map()], ["DP-2", "1*:ac | 3*: 5:b"]);
  view("next");
  run("move_workspace_to_output", "left");
  assertEquals([seat.output.name, map()], ["DP-1", "1:ac 5*:b | 2*:"]);
});

Deno.test("a shared workspace can be brought here, in exchange if it is shown", () => {
  const { open, view, run, map, focus } = desk('workspaces "shared"; workspace_elsewhere "bring"');
  open("a");
  run("focus_output", "next");
  open("b");
  view(1);
  assertEquals([map(), focus()], ["2*:b | 1*:a", "a"]);
});

Deno.test("a rule's tag is the shared workspace, wherever that is", () => {
  const { open, map } = desk('workspaces "shared"; window_rules { tag 2 app_id="b"; }');
  open("b", { appId: "b" });
  assertEquals(map(), "1*: | 2*:b");
});

Deno.test("a dynamic list ends in an empty workspace, closes up when left, and is reordered", () => {
  const { open, view, run, close, map } = desk('workspaces "dynamic"');
  const own = () => map().split(" | ")[0];
  for (const title of "abc") open(title) && view(9);
  assertEquals(own(), "1:a 2:b 3:c 4*:");
  view("next");
  view(2);
  close("b");
  assertEquals(own(), "1:a 2*: 3:c 4:");
  view("next");
  assertEquals(own(), "1:a 2*:c 3:");
  run("rename_workspace", "mail");
  run("reorder_workspace", "prev");
  close("c");
  view("next");
  assertEquals(own(), "mail: 2*:a 3:");
  run("follow_to_tag", "last");
  assertEquals(own(), "mail*:a 2:");
});

Deno.test("the config's names are dynamic workspaces that rules find by name", () => {
  const { open, run, map } = desk(
    'workspaces "dynamic"; tag_names "web" "chat"; window_rules { tag "web" app_id="w"; }',
  );
  run("reorder_workspace", "next");
  open("w", { appId: "w" });
  assertEquals(map(), "chat: web*:w 3: | 1*:");
  assertThrows(() => run("rename_workspace", "chat"), Error, 'another workspace is called "chat"');
});

Deno.test("the sway socket calls shared workspaces by their own numbers", () => {
  const { desktop, run } = desk('workspaces "shared"');
  run("rename_workspace", "web");
  const names = swayWorkspaces(snapshotOf(desktop)).map((
    { name, num, output },
  ) => [name, num, output]);
  assertEquals(names, [["web", 1, "DP-1"], ["2", 2, "DP-2"]]);
});

Deno.test("tag_bind reaches a tenth tag on 0", () => {
  const { keybinds } = configOf("keybinds { tag_bind Super view_tag count=10; }");
  assertEquals(keybinds.find(({ key }) => key.name === "0").does.args, ["10"]);
});

Deno.test("undo puts an emptied dynamic workspace back where it was", () => {
  const { open, view, run, map } = desk('workspaces "dynamic"');
  for (const title of "abcd") open(title) && view(9);
  view(2);
  run("follow_to_tag", "3");
  run("undo");
  assertEquals(map(), "1:a 2*:b 3:c 4:d 5: | 1*:");
});

Deno.test("all shared workspaces are those that exist", () => {
  const { open, view, map } = desk('workspaces "shared"');
  for (const tag of [4, 1]) view(tag) && open(`w${tag}`);
  view("all");
  assertEquals(map(), "1*:w1 4*:w4 | 2*:");
});

Deno.test("the keyboard goes with its window to the output that a session puts it on", () => {
  const { desktop, open, run, focus } = desk("");
  open("a", { appId: "a" });
  const session = sessionOf(snapshotOf(desktop), true);
  run("send_to_output", "right");
  restoreSession(desktop, session, "saved");
  settle(desktop);
  assertEquals(focus(), "a");
});
