import { assertEquals } from "@std/assert";
import { runCommand } from "../../actions/table.ts";
import { readConfig } from "../../config/read.ts";
import { printConfig } from "../../config/schema.ts";
import { loadXkb } from "../../input/xkb/engines.ts";
import { addSeat } from "../../wm/focus/seats.ts";
import { addOutput } from "../../wm/moving/outputs.ts";
import { openWindow } from "../../wm/opening/opening.ts";
import { settle } from "../../wm/settle.ts";
import { createWindow, Desktop } from "../../wm/state/desktop.ts";
import { placementOf } from "../../wm/state/plan.ts";

const xkb = await loadXkb("system");

export function read(text, { file = "/etc/test.kdl", engine = xkb, withKeymaps = false } = {}) {
  const bytes = typeof text === "string" ? new TextEncoder().encode(text) : text;
  return readConfig(file, bytes, { xkb: engine, host: "desk.example.org", withKeymaps });
}

/** Reads a config that must have no mistakes. */
export function configOf(text, options) {
  const { config, diagnostics } = read(text, options);
  assertEquals(diagnostics.map((each) => each.message), []);
  return config;
}

export function canonical(text) {
  return printConfig(configOf(text));
}

/** Each diagnostic as `line:column message`. */
export function mistakes(text, options) {
  return read(text, options).diagnostics.map((it) =>
    `${it.line}:${it.excerpt.column} ${it.message}`
  );
}

/** A model with one output and one seat, and short ways to drive it. */
export function smallDesktop(configText = "") {
  const desktop = new Desktop(configOf(`attach_mode "bottom"\n${configText}`));
  const output = addOutput(desktop, "DP-1", "Acme 27", { x: 0, y: 0, width: 1280, height: 720 });
  const seat = addSeat(desktop, "default");
  settle(desktop);
  return {
    desktop,
    output,
    seat,
    open(title, fields = {}, lineage = undefined) {
      const window = Object.assign(createWindow(desktop), { title, identifier: title, ...fields });
      openWindow(desktop, window, lineage);
      settle(desktop);
      return window;
    },
    /** `[x, y, width, height]`, or null for a window that is not shown. */
    box(window) {
      const box = placementOf(settle(desktop), window)?.box;
      return box ? [box.x, box.y, box.width, box.height] : null;
    },
    runOn(window, action, ...args) {
      runCommand({ desktop, seat, output: window.output, window }, { action, args });
      return settle(desktop);
    },
    run(action, ...args) {
      runCommand({ desktop, seat, output: seat.output, window: seat.focus }, { action, args });
      return settle(desktop);
    },
  };
}
