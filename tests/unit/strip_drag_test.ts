import { assertEquals } from "@std/assert";
import { Notches, Swipe } from "../../input/gesture_reader.ts";
import { continueStripDrag, endStripDrag, startStripDrag } from "../../wm/pointer/strip_drag.ts";
import { withTiles } from "./arranging.ts";

/** Five columns of half the width, scrolled to the last, with the fingers down. */
function heldStrip(settings = "") {
  const stage = withTiles("abcde", `default_layout "scroller"; column_width 0.5\n${settings}`);
  const { desktop, seat } = stage;
  startStripDrag(desktop, seat);
  return {
    ...stage,
    left: (title) => stage.cell(title)?.[0],
    move: (pixels) => continueStripDrag(desktop, seat, pixels),
    lift: (momentum = 0) => endStripDrag(desktop, seat, momentum),
  };
}

Deno.test("a strip that is pulled a little goes back, and the focus stays", () => {
  const { move, lift, left, focus } = heldStrip();
  move(-500);
  assertEquals(left("e"), 640);
  move(1000);
  assertEquals(left("e"), undefined);
  move(-900);
  assertEquals(left("e"), 740);
  lift();
  assertEquals([left("e"), focus()], [640, "e"]);
});

Deno.test("a flick carries the strip on, and the focus to the nearest column in sight", () => {
  const { move, lift, left, focus } = heldStrip();
  move(200);
  lift(1000);
  assertEquals([left("b"), focus()], [0, "c"]);
});

Deno.test("a strip that centres its focus rests with a column in the middle", () => {
  const { move, lift, left, focus } = heldStrip('center_focused_column "always"');
  move(10);
  assertEquals(left("e"), 330);
  move(9000);
  lift();
  assertEquals([left("a"), focus()], [320, "a"]);
});

Deno.test("a drag of the strip outlives its windows and its layout", () => {
  for (const change of ["close", "layout"]) {
    const { move, lift, close, run, seat } = heldStrip();
    if (change === "close") [..."abcde"].forEach(close);
    else run("set_layout", "tile");
    move(100);
    lift();
    assertEquals(seat.operation, null);
  }
});

Deno.test("parts of notches add up, until the wheel turns back", () => {
  const notches = new Notches();
  const turn = (count, axis, part) =>
    Array.from({ length: count }, () => notches.add(axis, part)).flat();
  assertEquals(turn(10, "y", 12 / 120), ["WHEEL_DOWN"]);
  assertEquals(turn(7, "y", 15 / 120), []);
  assertEquals(turn(8, "y", -15 / 120), ["WHEEL_UP"]);
  assertEquals(turn(1, "x", -2), ["WHEEL_LEFT", "WHEEL_LEFT"]);
});

Deno.test("fingers that rest before they lift leave no momentum", () => {
  const swipe = new Swipe();
  for (const time of [0, 200, 210]) swipe.move(time, 30, 0);
  assertEquals([swipe.way, swipe.momentum(220), swipe.momentum(400)], ["RIGHT", 60, 0]);
});
