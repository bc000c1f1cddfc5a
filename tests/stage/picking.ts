// For the scenarios of the overview and the switcher.
import { drawing } from "./drawing.ts";
import { withKeys } from "./scenario.ts";

export const COLORS = { red: 0xd02010, green: 0x20c030, blue: 0x1030e0 };

export function picking(options = {}, settings = "") {
  const keys = `toggle_overview Super O; switch_window Alt Tab; undo Super U
    switch_window Super+Ctrl P "program"; switch_window Super V "view"
    spawn Super D "touch spawned"; spawn None XF86AudioMute "touch muted" allow_locked=#true`;
  return drawing({ config: withKeys(keys, settings), ...options });
}

/** Red and green on tag 1, with green focused, and blue on tag 2. */
export async function threeWindows(stage, specs = {}) {
  const open = (title) => stage.open(title, { color: COLORS[title], ...specs[title] });
  await stage.act("view_tag", "2");
  const blue = await open("blue");
  await stage.act("view_tag", "1");
  return { blue, red: await open("red"), green: await open("green") };
}

/** Waits for a colour to be on screen, and returns its middle. */
export async function middleOf(stage, color) {
  // A screenshot holds the stand-in up, and a picture takes several of its answers.
  const look = async () =>
    await stage.find(color) ?? await new Promise((it) => setTimeout(it, 100));
  const [x, y, width, height] = await stage.until(look);
  return [x + (width >> 1), y + (height >> 1)];
}

/** Blue is on a hidden tag, so only its picture can show. */
export async function openOverview(stage) {
  await stage.press("Super+o");
  await middleOf(stage, COLORS.blue);
}

export function keysDelivered(stage) {
  return (stage.puppet ?? stage.seat.keyboard).delivered.length;
}

export function openCaptures(stage) {
  if (!stage.isReal) return stage.river.captures.sessions.size;
  return stage.trace.windows.reduce((sum, each) => sum + (each.captures ?? 0), 0);
}

/** Presses keys, and leaves their modifiers down. */
export async function hold(stage, ...combinations) {
  for (const keys of combinations) {
    stage.key(keys, true);
    stage.key(keys, false, { keepsModifiers: true });
    await stage.settle();
  }
}
