import { assertEquals } from "@std/assert";
import { addSeat } from "../../wm/focus/seats.ts";
import { addOutput } from "../../wm/moving/outputs.ts";
import { regionBoxes, removeMonitor, setRegions } from "../../wm/moving/regions.ts";
import { openWindow } from "../../wm/opening/opening.ts";
import { settle } from "../../wm/settle.ts";
import { createWindow, Desktop } from "../../wm/state/desktop.ts";
import { findOutput } from "../../wm/state/outputs.ts";
import { configOf } from "./helpers.ts";

const WIDE = { x: 1280, y: 0, width: 3440, height: 1440 };

Deno.test("regions meet between the screen's pixels, and leave none out", () => {
  const boxes = regionBoxes({ ...WIDE, width: 2752 }, [0.33, 0.33, 0.33], 1.25);
  assertEquals(boxes.map(({ x, width }) => [x - WIDE.x, width]), [[0, 916], [916, 920], [
    1836,
    916,
  ]]);
});

Deno.test("a region gets its windows back on another connector", () => {
  const desktop = new Desktop(configOf(`undocking "whole"`));
  const seat = addSeat(desktop, "default");
  addOutput(desktop, "eDP-1", "Panel (eDP-1)", { x: 0, y: 0, width: 1280, height: 720 });
  const plug = (name) => {
    const own = addOutput(desktop, name, `Dell U34 4711 (${name})`, WIDE);
    setRegions(desktop, own, [0.25, 0.5, 0.25]);
    settle(desktop);
    return own;
  };
  const own = plug("DP-1");
  assertEquals(findOutput(desktop, "Dell U34").name, "DP-1");
  seat.output = findOutput(desktop, "DP-1:3");
  const window = createWindow(desktop);
  openWindow(desktop, window);
  settle(desktop);
  removeMonitor(desktop, own);
  settle(desktop);
  assertEquals(window.output.name, "eDP-1");
  plug("DP-2");
  assertEquals(window.output.name, "DP-2:3");
});
