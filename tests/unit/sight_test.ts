import { assertEquals } from "@std/assert";
import { TileGuard } from "../../river/scene/tile_guard.ts";
import { fullscreenRequested, maximizeRequested } from "../../wm/moving/windows.ts";
import { setLayerFocus } from "../../wm/opening/launches.ts";
import { smallDesktop } from "./helpers.ts";

const named = (title) => ({ runOn, windows }) => runOn(windows[title], "focus_window");

const WAYS = {
  "a scratchpad": ["", ({ run, runOn, windows }) => {
    runOn(windows.main, "send_to_scratchpad", "pad");
    run("toggle_scratchpad", "pad");
  }],
  "restoring": ["", ({ run }) => run("minimize_window") && run("restore_window")],
  "naming a minimized window": [
    "",
    (stage) => stage.run("minimize_window") && named("main")(stage),
  ],
  "naming a window on another tag": [
    "",
    (stage) => stage.run("set_output_tags", 2) && named("main")(stage),
  ],
  "a view": [
    "restore_focus #false",
    ({ run }) => run("set_output_tags", 2) && run("previous_view"),
  ],
  "a pile": [`default_layout "monocle"`, (stage) => {
    named("other")(stage);
    assertEquals(stage.box(stage.windows.dialog), null);
    stage.run("focus_next_window");
  }],
  "the scroller": [`default_layout "scroller"; column_width 1`, (stage) => {
    named("other")(stage);
    stage.run("focus_direction", "left");
  }],
  "the end of fullscreen": ["", (stage) => {
    named("other")(stage);
    stage.run("toggle_fullscreen");
    stage.run("focus_next_window");
  }],
};

/** A way that leads to the window itself leads to its dialog. */
const NAMING_WAYS = ["a scratchpad", "restoring", "naming a minimized window", "the scroller"];

for (const [way, [settings, leaveAndReturn]] of Object.entries(WAYS)) {
  for (const last of ["dialog", "main"]) {
    const receiver = NAMING_WAYS.includes(way) ? "dialog" : last;
    Deno.test(`back in sight by ${way} after the ${last} had the keyboard, the ${receiver} has it`, () => {
      const stage = smallDesktop(settings);
      const [main, other] = [stage.open("main"), stage.open("other")];
      const windows = { main, other, dialog: stage.open("dialog", { parent: main }) };
      stage.runOn(windows[last], "focus_window");
      leaveAndReturn({ ...stage, windows });
      assertEquals([stage.seat.focus.title, stage.box(main) !== null], [receiver, true]);
    });
  }
}

Deno.test("a sticky window that is fullscreen stays in its view, with its dialog", () => {
  const { open, run, box } = smallDesktop();
  const video = open("video");
  run("toggle_sticky");
  run("set_output_tags", 2);
  run("toggle_fullscreen");
  const dialog = open("dialog", { parent: video });
  run("set_output_tags", 1);
  assertEquals([box(video), box(dialog)], [null, null]);
  run("set_output_tags", 2);
  assertEquals(box(video), [0, 0, 1280, 720]);
});

Deno.test("a focused tile that floats would hide altogether lies above them", () => {
  const { open, run, runOn } = smallDesktop();
  const [tile, float] = [open("tile"), open("float")];
  run("toggle_float");
  const stacked = (window) => runOn(window, "focus_window").raised.map((each) => each.window.title);
  assertEquals(stacked(tile), ["float"]);
  runOn(float, "toggle_maximize");
  assertEquals([stacked(tile), stacked(float)], [["float", "tile"], ["float"]]);
});

Deno.test("no request of a stranger ends fullscreen, and a launcher's choice does", () => {
  const { desktop, seat, open, box } = smallDesktop();
  const stranger = open("stranger", { appId: "chat" });
  const video = open("video", { appId: "mpv", fullscreen: "output" });
  stranger.size = { width: 9, height: 9 };
  desktop.now += 60_000;
  maximizeRequested(desktop, stranger);
  fullscreenRequested(desktop, stranger, null);
  open("popup", { appId: "chat", parent: stranger });
  assertEquals([box(stranger), seat.focus, video.fullscreen], [null, video, "output"]);
  setLayerFocus(desktop, seat, "exclusive");
  setLayerFocus(desktop, seat, "none");
  assertEquals(open("chosen", { appId: "editor" }), seat.focus);
});

Deno.test("a tile is put back each time, unless it fights or only rounds to cells", () => {
  const [guard, box] = [new TileGuard(), { width: 600, height: 400 }];
  const strays = (now, width) => {
    guard.observe(box, box, now);
    guard.observe({ width, height: 400 }, box, now);
    return guard.hasStrayed;
  };
  assertEquals(strays(0, 585), false);
  const times = (step, start) => Array.from({ length: 7 }, (_, index) => start + index * step);
  assertEquals(times(3000, 0).map((now) => strays(now, 300)), Array(7).fill(true));
  assertEquals(times(10, 60_000).filter((now) => strays(now, 300)).length, 5);
  assertEquals(strays(90_000, 300), true);
});
