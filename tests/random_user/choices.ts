// The desk of the random users, and what they choose from.
import { ACTION_GROUPS } from "../../actions/table.ts";

const CONFIG = `
window_padding 6; layout_margin 6; tags_on_send "shown"
tile_drag "arrange"; pile_tabs #true; scroller_marks #true; attach_mode "after_focused"
motion_duration 40
bar { left "tags"; center "none"; right "none"; }
window_rules { float app_id="float"; float app_id="pip"; sticky app_id="pip"; }
keybinds {
  focus_next_window Super J; focus_prev_window Super K; toggle_fullscreen Super F
  toggle_float Super space; next_layout Super L; restore_window Super N; zoom Super Z
  focus_direction Super Left "left"; focus_direction Super Right "right"
  focus_direction Super Up "up"; focus_direction Super Down "down"
  group_direction Super G "left"; undo Super U; next_tab Super T
  send_to_next_output Super O; switch_window Alt Tab; toggle_overview Super V
  move_direction Super M "right"; split Super S "toggle"; focus_parent Super A
  tag_bind Super set_output_tags; tag_bind Super+Shift set_window_tags
}
pointer_binds {
  move_window Super BTN_LEFT; resize_window Super BTN_RIGHT
  focus_next_window Super WHEEL_DOWN; view_tag Super WHEEL_UP "last"
}`;

const WORKSPACES = [
  'undocking "merge"',
  'undocking "whole"',
  'workspaces "shared"',
  'workspaces "dynamic"',
];
const LAYOUTS = ["tile", "manual", "scroller", "monocle", "tile"];

/** The seeds take turns with the kinds of workspaces and with the layouts. */
export function configFor(seed) {
  return `${CONFIG}\n${WORKSPACES[seed % WORKSPACES.length]}\ndefault_layout "${
    LAYOUTS[seed % LAYOUTS.length]
  }"`;
}

export const KEYS = [
  ..."jkflnzogutmsa12",
  "space",
  "Left",
  "Right",
  "Up",
  "Down",
  "Shift+1",
  "Shift+2",
]
  .map((key) => `Super+${key}`).concat("Alt+Tab");

export const ACTIONS = Object.entries(ACTION_GROUPS)
  .filter(([heading]) => !["Input", "General", "Bar and messages"].includes(heading))
  .flatMap(([, group]) => Object.keys(group)).filter((each) =>
    !["close_window", "toggle_overview", "call", "set_regions", "set_output"].includes(each)
  );

export const SECOND_OUTPUT = [
  ["--off"],
  ["--on", "--custom-mode", "640x400", "--pos", "640,0", "--scale", "1"],
  ["--on", "--custom-mode", "800x600", "--pos", "640,0", "--scale", "2"],
  ["--on", "--custom-mode", "640x400", "--pos", "0,0", "--scale", "1"],
];

export const REGIONS = [[], [], [0.5, 0.5], [0.3, 0.7], [0.3, 0.4, 0.3]];

export async function setUpOutputs(stage) {
  await stage.placeOutput(1, { x: 0, y: 0, width: 640, height: 400 });
  await stage.randr("--output", "HEADLESS-2", ...SECOND_OUTPUT[1]);
}

/** One of the names in `weights`, each as often as its number says. */
export function pickWeighted(random, weights) {
  const names = Object.entries(weights).flatMap(([name, count]) => Array(count).fill(name));
  return names[random(names.length)];
}
