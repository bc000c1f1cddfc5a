import { runCommand } from "../actions/table.ts";
import type { Command } from "../wm/actions/action.ts";
import { createDesktop, createWindow } from "../wm/model/desktop.ts";
import { openWindow } from "../wm/model/opening.ts";
import { addOutput } from "../wm/model/outputs.ts";
import { addSeat } from "../wm/model/seats.ts";
import type { Settings } from "../wm/model/settings.ts";
import { settle } from "../wm/model/settle.ts";

const COMMANDS: Command[] = [
  { action: "focus_next_window", args: [] },
  { action: "set_output_tags", args: [2] },
  { action: "set_output_tags", args: [1] },
];

/**
 * Plays the commonest keys on a desktop of its own, so that V8 has compiled their code before the
 * user's first key. Only once: more would have it optimise for this desktop, and not the real one.
 */
export function rehearse(settings: Settings): void {
  const desktop = createDesktop({ ...settings, window_rules: [] });
  const output = addOutput(desktop, "", "", { x: 0, y: 0, width: 1920, height: 1080 });
  const seat = addSeat(desktop, "");
  for (let count = 0; count < 2; count++) openWindow(desktop, createWindow(desktop));
  for (const command of COMMANDS) {
    settle(desktop);
    runCommand({ desktop, seat, output, window: seat.focus }, command);
  }
}
