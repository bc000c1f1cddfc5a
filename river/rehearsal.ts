import { runCommand } from "../actions/table.ts";
import type { BlockingLoop } from "../system/loop.ts";
import type { Command } from "../wm/actions/action.ts";
import { createDesktop, createWindow } from "../wm/model/desktop.ts";
import { openWindow } from "../wm/model/opening.ts";
import { addOutput } from "../wm/model/outputs.ts";
import { addSeat } from "../wm/model/seats.ts";
import type { Settings } from "../wm/model/settings.ts";
import { settle } from "../wm/model/settle.ts";

const COMMANDS: Command[] = [
  { action: "focus_next_window", args: [] },
  { action: "focus_prev_window", args: [] },
  { action: "set_output_tags", args: [2] },
  { action: "set_output_tags", args: [1] },
];
/** Enough for V8's first optimising compiler. */
const ROUNDS = 600;

/**
 * Plays the commonest keys on a desktop of its own, between the loop's other work, so that V8 has
 * compiled their code before the user's first key.
 */
export function rehearse(settings: Settings, loop: BlockingLoop): void {
  const desktop = createDesktop({ ...settings, window_rules: [] });
  const output = addOutput(desktop, "", "", { x: 0, y: 0, width: 1920, height: 1080 });
  const seat = addSeat(desktop, "");
  for (let count = 0; count < 4; count++) openWindow(desktop, createWindow(desktop));
  const play = (round: number): void => {
    for (const command of COMMANDS) {
      settle(desktop);
      runCommand({ desktop, seat, output, window: seat.focus }, command);
    }
    if (round < ROUNDS) loop.after(0, () => play(round + 1));
  };
  play(1);
}
