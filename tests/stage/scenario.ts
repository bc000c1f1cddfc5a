import { assertEquals } from "@std/assert";
import { which } from "../../system/programs/programs.ts";
import { RealStage } from "./real_river.ts";
import { CONFIG_FILE } from "./stage.ts";
import { StandInStage } from "./stand_in.ts";

/** Ends a test that waits for a program which never finishes. */
const STUCK_MS = Number(Deno.env.get("STUCK_MS") ?? 300_000);

export const FOCUSED = 0x89b4fa;
export const UNFOCUSED = 0x1e1e2e;

/** Half and half, in the order of opening, with a pointer that stays out of it. */
export const PLAIN = `
primary_ratio 0.5
attach_mode "bottom"
focus_follows_pointer #false
pointer_warp_on_focus_change #false
keybinds {
  focus_next_window Super J
  focus_prev_window Super K
  close_window Super Q
  toggle_fullscreen Super F
  toggle_float Super space
  tag_bind Super set_output_tags
  tag_bind Super+Shift set_window_tags
}
pointer_binds { move_window Super BTN_LEFT; resize_window Super BTN_RIGHT; }
`;

/** `PLAIN` with more key bindings, and more settings. */
export function withKeys(bindings, settings = "") {
  return `${PLAIN}\nkeybinds {\n${bindings}\n}\n${settings}\n`;
}

/** Registers a test, as skipped and saying why if something that it needs is missing. */
export function testUnless(missing, name, fn) {
  // Started programs and helper threads outlive single steps; the stage itself cleans up.
  const sanitizers = { sanitizeOps: false, sanitizeResources: false };
  const bounded = async () => {
    let timer;
    const stuck = new Promise((_, reject) =>
      timer = setTimeout(() => reject(new Error("stuck")), STUCK_MS)
    );
    await Promise.race([fn(), stuck]).finally(() => clearTimeout(timer));
  };
  Deno.test({
    name: missing ? `${name} (skipped: ${missing})` : name,
    ignore: !!missing,
    ...sanitizers,
    fn: bounded,
  });
}

/**
 * Runs `play` with the real program on the stand-in, and on real river where that is on PATH.
 * Options: config (null for none), outputs, env, release, args, `only` for what one back end cannot
 * stage, `needs` for programs, `start: false`, and `faults: true` where errors are the point.
 */
export function scenario(name, options, play) {
  const { config = PLAIN, only, needs = [], start = true, faults = false, skip } = options;
  const backEnds = [["stand-in", StandInStage, []], ["river", RealStage, [
    "river",
    "wlr-randr",
    "grim",
    ...needs,
  ]]];
  for (const [label, type, programs] of backEnds) {
    if (only && only !== label) continue;
    const absent = programs.find((each) => !which(each));
    testUnless(skip || (absent && `${absent} is not on PATH`), `${name} [${label}]`, async () => {
      await using stage = await type.create(options);
      if (config !== null) stage.write(CONFIG_FILE, config);
      await options.before?.(stage);
      if (start) await stage.startCress(options.args);
      await play(stage, stage.trace);
      if (faults) return;
      assertEquals(stage.violations, []);
      assertEquals(stage.cress?.stderr.match(/internal fault[^]*/) ?? null, null);
    });
  }
}
