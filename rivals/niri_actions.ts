// The actions of niri's bindings. A property is a word such as `focus=false`, after the arguments.
import { NO_OPACITY } from "./limits.ts";
import { advice, type Phrases } from "./phrases.ts";

const SIDES = ["left", "right"];
const ENDS = ["up", "down"];
/** niri's words for a neighbouring monitor, and cress's. */
const MONITORS = [...[...SIDES, ...ENDS, "next"].map((way) => [way, way]), ["previous", "prev"]];
const WORKSPACES = [["down", "next"], ["up", "prev"]];

/** niri spells a direction into an action's name, so each has a phrase of its own. */
function forEach<T>(ways: T[], phrasesOf: (way: T) => Phrases): Phrases {
  return Object.assign({}, ...ways.map(phrasesOf));
}

/** Callers join the words of `spawn` into one shell command first. */
export const NIRI_ACTIONS: Phrases = {
  "spawn|spawn-sh <text>": "spawn $1",
  "quit ...": "exit_river",
  "suspend": "spawn systemctl suspend",
  "load-config-file": "reload_config",
  "power-off-monitors": "power_outputs off",
  "power-on-monitors": "power_outputs on",
  "show-hotkey-overlay": "toggle_key_help",
  "toggle-keyboard-shortcuts-inhibit": "toggle_passthrough",
  "switch-layout next": "next_keyboard_layout",
  "switch-layout prev": "prev_keyboard_layout",
  "switch-layout <number>": "set_keyboard_layout $1",
  "screenshot ...": "spawn @screenshot",
  "screenshot-screen ...": "spawn @screenshot_output",
  "screenshot-window ...": "spawn @screenshot_window",

  "toggle-overview": "toggle_overview",
  "open-overview": "close_overview; toggle_overview",
  "close-overview": "close_overview",
  ...forEach([["next", "switch_window"], ["previous", "switch_window_back"]], ([way, ours]) => ({
    [`${way}-window [scope=all|scope=output] [filter=all] [scope=all|scope=output]`]: ours!,
    [`${way}-window [filter=all] scope=workspace [filter=all]`]: `${ours} view`,
    [`${way}-window ...`]: `${ours} program`,
  })),

  "close-window": "close_window",
  "fullscreen-window": "toggle_fullscreen",
  "toggle-windowed-fullscreen": "toggle_windowed_fullscreen",
  "maximize-column": "toggle_maximize_column",
  "maximize-window-to-edges": "toggle_maximize",
  "toggle-window-floating": "toggle_float",
  "move-window-to-floating": "toggle_float on",
  "move-window-to-tiling": "toggle_float off",
  "focus-floating": "toggle_float_focus on",
  "focus-tiling": "toggle_float_focus off",
  "switch-focus-between-floating-and-tiling": "toggle_float_focus",
  "move-floating-window ...": advice("use place_float, or move_direction for a step"),

  ...forEach(SIDES, (side) => ({
    [`focus-column-${side}`]: `focus_in_strip ${side}`,
    [`focus-column-or-monitor-${side}`]: `focus_in_strip ${side} output`,
    [`focus-window-up-or-column-${side}`]: `focus_in_strip up ${side}`,
    [`focus-window-down-or-column-${side}`]: `focus_in_strip down ${side}`,
    [`move-column-${side}`]: `move_in_strip ${side}`,
    [`move-column-${side}-or-to-monitor-${side}`]: `move_in_strip ${side} output`,
    [`consume-or-expel-window-${side}`]: `consume_or_expel ${side}`,
    [`swap-window-${side}`]: `swap_with_column ${side}`,
  })),
  ...forEach(ENDS, (end) => ({
    [`focus-window-${end}`]: `focus_in_strip ${end}`,
    [`focus-window-or-monitor-${end}`]: `focus_in_strip ${end} output`,
    [`focus-window-or-workspace-${end}`]: `focus_in_strip ${end} workspace`,
    [`move-window-${end}`]: `move_in_strip ${end}`,
    [`move-window-${end}-or-to-workspace-${end}`]: `move_in_strip ${end} workspace`,
  })),
  "focus-column-right-or-first": "focus_in_strip right wrap",
  "focus-column-left-or-last": "focus_in_strip left wrap",
  "focus-window-down-or-top": "focus_in_strip down wrap",
  "focus-window-up-or-bottom": "focus_in_strip up wrap",
  "focus-column-first": "focus_column first",
  "focus-column-last": "focus_column last",
  "focus-column <number>": "focus_column $1",
  "focus-window-top": "focus_in_column first",
  "focus-window-bottom": "focus_in_column last",
  "focus-window-in-column <number>": "focus_in_column $1",
  "focus-window-previous": "focus_last_window",
  "move-column-to-first": "move_column first",
  "move-column-to-last": "move_column last",
  "move-column-to-index <number>": "move_column $1",
  "consume-window-into-column": "consume_window",
  "expel-window-from-column": "expel_window",
  "toggle-column-tabbed-display": "toggle_stacked",
  "set-column-display normal": "toggle_stacked on",
  "set-column-display tabbed": "toggle_stacked off",
  "center-column": "center_column",
  "center-window": "center_column; center_float",
  "center-visible-columns": "center_column visible",

  "set-column-width|set-window-width <word>": "set_width $1",
  "set-window-height <word>": "set_height $1",
  "reset-window-height": "balance_column",
  "expand-column-to-available-width": "expand_column",
  "switch-preset-column-width|switch-preset-window-width": "cycle_column_width",
  "switch-preset-column-width-back|switch-preset-window-width-back": "cycle_column_width prev",
  "switch-preset-window-height": "cycle_height",
  "switch-preset-window-height-back": advice("cycle_height goes through the presets one way only"),

  "focus-workspace <word>": "view_tag $1",
  "focus-workspace-previous": "previous_view",
  "move-window-to-workspace <word> [focus=true]": "follow_to_tag $1",
  "move-window-to-workspace <word> focus=false": "move_to_tag $1",
  "move-column-to-workspace <word> [focus=true]": "follow_column_to_tag $1",
  "move-column-to-workspace <word> focus=false": "move_column_to_tag $1",
  ...forEach(WORKSPACES, ([way, ours]) => ({
    [`focus-workspace-${way}`]: `${ours}_tag`,
    [`move-window-to-workspace-${way} [focus=true]`]: `follow_to_tag ${ours}`,
    [`move-window-to-workspace-${way} focus=false`]: `move_to_tag ${ours}`,
    [`move-column-to-workspace-${way} [focus=true]`]: `follow_column_to_tag ${ours}`,
    [`move-column-to-workspace-${way} focus=false`]: `move_column_to_tag ${ours}`,
    [`move-workspace-${way}`]: `reorder_workspace ${ours}`,
  })),
  "move-workspace-to-index ...": advice("reorder_workspace moves a workspace one place at a time"),
  "set-workspace-name <word>": "rename_workspace $1",
  "unset-workspace-name": "rename_workspace",

  ...forEach(
    [...MONITORS.map(([way, ours]) => [`-${way}`, ours]), [" <word>", "$1"]],
    ([way, ours]) => ({
      [`focus-monitor${way}`]: `focus_output ${ours}`,
      [`move-window-to-monitor${way}`]: `send_to_output ${ours}`,
      [`move-column-to-monitor${way}`]: `send_column_to_output ${ours}`,
      [`move-workspace-to-monitor${way}`]: `move_workspace_to_output ${ours}`,
    }),
  ),

  "toggle-window-rule-opacity": NO_OPACITY,
  "do-screen-transition ...": advice("river cannot freeze or fade the screen"),
  "set-dynamic-cast-window|set-dynamic-cast-monitor|clear-dynamic-cast-target ...": advice(
    "on river, the portal asks what to share as a screencast begins",
  ),
  "toggle-debug-tint|debug-toggle-opaque-regions|debug-toggle-damage": advice(
    "this is for debugging niri's drawing",
  ),
};

/** niri repeats every binding. With any other action, a held key would do nothing more, or flicker. */
export const NIRI_REPEATING: ReadonlySet<string> = new Set([
  ...["spawn", "focus_in_strip", "move_in_strip", "set_width", "set_height", "consume_or_expel"],
  ...["next_tag", "prev_tag", "reorder_workspace", "swap_with_column"],
]);
