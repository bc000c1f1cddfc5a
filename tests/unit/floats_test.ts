import { assertEquals } from "@std/assert";
import { DEFAULT_CONFIG } from "../../config/default.ts";
import { FLOATS_FORMAT, SESSION_FORMAT } from "../../storage/formats.ts";
import { readStored } from "../../storage/stored.ts";
import { ROOT } from "../../tools/run.ts";
import { EDGE } from "../../wm/layouts/edges.ts";
import { addOutput, reshapeOutput } from "../../wm/moving/outputs.ts";
import { windowResized } from "../../wm/moving/windows.ts";
import { closeWindow } from "../../wm/opening/closing.ts";
import { reconsiderWindow } from "../../wm/opening/opening.ts";
import { restoreSession } from "../../wm/opening/session.ts";
import { continueDrag, endDrag, startDrag } from "../../wm/pointer/drag.ts";
import { smallDesktop } from "./helpers.ts";

function withFloat(width, height, position) {
  const stage = smallDesktop(`borders { width 0; }
    window_rules { size ${width} ${height}; position ${position}; }`);
  const window = stage.open("float");
  const setSize = (width, height) => {
    reshapeOutput(stage.desktop, stage.output, { x: 0, y: 0, width, height }, null);
    // The program takes what it is given.
    const [, , wide, high] = stage.box(window);
    windowResized(stage.desktop, window, { width: wide, height: high });
    return stage.box(window);
  };
  return { ...stage, window, setSize };
}

Deno.test("a float that was wholly visible stays so, and gets its place and size back", () => {
  const { setSize } = withFloat(500, 300, "-1 -1");
  assertEquals(setSize(640, 360), [140, 60, 500, 300]);
  assertEquals(setSize(320, 180), [0, 0, 320, 180]);
  assertEquals(setSize(1280, 720), [779, 419, 500, 300]);
});

Deno.test("so does one that grows by itself, or visits a smaller output", () => {
  const { desktop, window, box, run } = withFloat(500, 300, "-1 -1");
  windowResized(desktop, window, { width: 700, height: 400 });
  assertEquals(box(window), [580, 320, 700, 400]);
  windowResized(desktop, window, { width: 500, height: 300 });
  addOutput(desktop, "DP-2", "", { x: 1280, y: 0, width: 400, height: 400 });
  run("send_to_next_output");
  assertEquals(box(window), [1280, 100, 400, 300]);
  run("send_to_next_output");
  assertEquals(box(window), [779, 419, 500, 300]);
});

Deno.test("one that the user left over the edge stays there", () => {
  const { run, setSize } = withFloat(500, 300, "-1 -1");
  run("move_right", 201);
  assertEquals(setSize(640, 360), [592, 312, 500, 300]);
  assertEquals(setSize(1280, 720), [980, 419, 500, 300]);
});

Deno.test("a session of format 1 brings a float back over the edge, or in sight for good", () => {
  for (const [width, later] of [[1000, 214], [1280, 47]]) {
    const { desktop, output, open, run, box } = smallDesktop();
    const resize = (width) => reshapeOutput(desktop, output, { ...output.box, width }, null);
    resize(width);
    const calc = open("calc", { appId: "calc" });
    restoreSession(
      desktop,
      readStored(SESSION_FORMAT, `${ROOT}/tests/fixtures/session-1.json`),
      "old",
    );
    run("toggle_scratchpad", "sums");
    assertEquals(box(calc), [214, 121, 851, 477]);
    resize(900);
    assertEquals(box(calc)[0], later);
  }
});

Deno.test("dragging the top edge above the bar leaves the bottom edge", () => {
  const { desktop, output, seat, window, box } = withFloat(500, 300, "100 100");
  reshapeOutput(desktop, output, output.box, { x: 0, y: 30, width: 1280, height: 690 });
  startDrag(desktop, seat, window, EDGE.top);
  continueDrag(desktop, seat, { x: 0, y: -95 });
  endDrag(desktop, seat);
  assertEquals(box(window), [100, 30, 500, 370]);
});

for (const title of ["Picture-in-Picture", "Picture in picture"]) {
  Deno.test(`"${title}" and its browser each keep their own box`, () => {
    const { desktop, seat, open, run, runOn, box } = smallDesktop(DEFAULT_CONFIG);
    const openVideo = (firstTitle) => {
      const video = open(firstTitle, { appId: "browser" });
      reconsiderWindow(desktop, Object.assign(video, { title }));
      return video;
    };
    const browser = open("page", { appId: "browser" });
    run("toggle_float");
    run("move_left", 100);
    const own = box(browser);
    run("toggle_float");
    const video = openVideo(title);
    assertEquals([video.sticky, video.floatBox.width], [true, 0]);
    windowResized(desktop, video, { width: 320, height: 180 });
    assertEquals([box(video), seat.focus], [[941, 521, 320, 180], browser]);
    runOn(video, "move_up", 50);
    const placed = box(video);
    closeWindow(desktop, video);
    assertEquals(box(openVideo("")), placed);
    closeWindow(desktop, browser);
    const next = open("page", { appId: "browser" });
    run("toggle_float");
    assertEquals(box(next), own);
  });
}

Deno.test("a scratchpad takes no other terminal's box, also from floats of format 1", () => {
  const { desktop, open, run, box } = smallDesktop();
  desktop.floatMemory = readStored(FLOATS_FORMAT, `${ROOT}/tests/fixtures/floats-1.json`).floats;
  run("toggle_scratchpad", "pad", "calc");
  assertEquals(open("pad", { appId: "calc" }).floatBox.width, 0);
  assertEquals(box(open("plain", { appId: "calc" })), [214, 121, 851, 477]);
});

Deno.test("keys resize a float that rounds to cells by what they say, there and back", () => {
  const { desktop, window, box, run } = withFloat(504, 304, "0 0");
  const press = (action, pixels) => {
    run(action, pixels);
    const [, , wide, high] = box(window);
    windowResized(desktop, window, { width: wide - wide % 9, height: high - high % 16 });
    return box(window).slice(2);
  };
  for (let round = 0; round < 5; round++) {
    assertEquals(press("change_width", 20), [522, 304]);
    assertEquals(press("change_width", -20), [504, 304]);
  }
  assertEquals([press("change_height", 10), press("change_height", 10)], [[504, 304], [504, 320]]);
  // A size of the program's own choice is where the next key starts.
  windowResized(desktop, window, { width: 360, height: 320 });
  assertEquals(press("change_width", 9), [369, 320]);
});
