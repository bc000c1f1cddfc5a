// The words of riverctl and of the usual layout generators, in river 0.3.
import { NO_OPACITY, NO_URGENCY } from "./limits.ts";
import { advice, type Phrases, type Vocabulary } from "./phrases.ts";

const A_BINDING = advice('a binding is written as keybinds { spawn Super Return "foot"; }');
const ONLY_A_SETTING = advice("cress has this only as a setting, in the config");

/** What river 0.3 does without being told, where cress would do otherwise. */
export const RIVER_DEFAULTS: string[] = [
  "focus_follows_pointer #false",
  "output_focus_follows_pointer #false",
  "pointer_warp_on_focus_change #false",
  "focus_on_send never",
  "fallback_color 0x002b36",
  "borders/color_focused 0x93a1a1",
  "borders/color_unfocused 0x586e75",
  "input/repeat_rate 25",
  "input/repeat_delay 600",
];

/** After `send-layout-cmd NAME`, callers cut the command into words, and a sign off its number. */
const LAYOUT_COMMAND = "send-layout-cmd <word>";

function stepsOf(command: string, ours: string): Phrases {
  return {
    [`${LAYOUT_COMMAND} ${command} + <number>`]: `${ours} +$2`,
    [`${LAYOUT_COMMAND} ${command} - <number>`]: `${ours} -$2`,
  };
}

const ACTIONS: Phrases = {
  "spawn <text>": "spawn $1",
  "close": "close_window",
  "exit": "exit_river",
  "enter-mode normal": "exit_mode",
  "enter-mode <word>": "enter_mode $1",
  "toggle-float": "toggle_float",
  "toggle-fullscreen": "toggle_fullscreen",
  "focus-view [-skip-floating] next": "focus_next_window",
  "focus-view [-skip-floating] previous": "focus_prev_window",
  "focus-view [-skip-floating] <direction>": "focus_direction $1",
  "swap next": "swap_next",
  "swap previous": "swap_prev",
  "swap <direction>": "swap_direction $1",
  "move left <number>": "toggle_float on; move_left $1",
  "move right <number>": "toggle_float on; move_right $1",
  "move up <number>": "toggle_float on; move_up $1",
  "move down <number>": "toggle_float on; move_down $1",
  "snap <direction>": "toggle_float on; snap_float $1",
  "resize horizontal <number>": "toggle_float on; resize_width $1",
  "resize vertical <number>": "toggle_float on; resize_height $1",
  "focus-output next": "focus_next_output",
  "focus-output previous": "focus_prev_output",
  "focus-output <word>": "focus_output $1",
  "send-to-output [-current-tags] next [-current-tags]": "send_to_next_output",
  "send-to-output [-current-tags] previous [-current-tags]": "send_to_prev_output",
  "send-to-output [-current-tags] <word> [-current-tags]": "send_to_output $1",
  "set-focused-tags <number>": "set_output_tags $1",
  "toggle-focused-tags <number>": "toggle_output_tags $1",
  "set-view-tags <number>": "set_window_tags $1",
  "toggle-view-tags <number>": "toggle_window_tags $1",
  "focus-previous-tags": "previous_view",
  "send-to-previous-tags": "move_to_tag last",

  ...stepsOf("main-ratio|--ratio", "change_primary_ratio"),
  [`${LAYOUT_COMMAND} main-count|--count + 1`]: "increment_primary_count",
  [`${LAYOUT_COMMAND} main-count|--count - 1`]: "decrement_primary_count",
  "send-layout-cmd rivertile main-location (left|right|top|bottom)": "set_primary_side $1",
  [`${LAYOUT_COMMAND} main-location|--layout (left|right|top|bottom)`]:
    "set_layout tile; set_primary_side $2",
  [`${LAYOUT_COMMAND} main-location|--layout monocle`]: "set_layout monocle",
  [`${LAYOUT_COMMAND} --layout wide`]: "set_layout centered",
  ...stepsOf("width-ratio", "change_single_window_ratio"),
  ...stepsOf("inner-gaps", "set_gaps inner"),
  ...stepsOf("outer-gaps", "set_gaps outer"),
  [`${LAYOUT_COMMAND} main-ratio|--ratio|main-count|--count ...`]: advice(
    "keys change the primary area by steps, and `balance` returns to primary_ratio",
  ),
  "send-layout-cmd|output-layout|default-layout ...": advice(
    "layouts are built in: use set_layout or next_layout",
  ),
  "move-view": advice("use move_window in pointer_binds"),
  "resize-view": advice("use resize_window in pointer_binds"),
  "keyboard-layout ...": advice("list the layouts in keyboard_layout, and use set_keyboard_layout"),
  "input ...": advice("use set_input or toggle_input"),
  "default-attach-mode|attach-mode|output-attach-mode|focus-follows-cursor ...": ONLY_A_SETTING,
  "unmap ...": advice("use unbind"),
  "map ...": A_BINDING,
  "map-pointer ...": advice("a button is bound as pointer_binds { move_window Super BTN_LEFT; }"),
};

/** cress has a `zoom` too, which swaps. So that word needs no hint, and only the import has it. */
export const RIVER_ACTIONS: Phrases = { "zoom": "promote", ...ACTIONS };

export const RIVER_DRAGS: Record<string, string> = {
  "move-view": "move_window",
  "resize-view": "resize_window",
};

const SETTINGS: Phrases = {
  "border-color-focused <word>": "borders/color_focused $1",
  "border-color-unfocused <word>": "borders/color_unfocused $1",
  "border-color-urgent ...": NO_URGENCY,
  "border-width <number>": "borders/width $1",
  "set-repeat <number> <number>": "input/repeat_rate $1; input/repeat_delay $2",
  "xcursor-theme <word>": "cursor_theme $1",
  "xcursor-theme <word> <number>": "cursor_theme $1 $2",
  "keyboard-layout-file <word>": "keyboard_layout/file $1",
  "default-attach-mode|output-attach-mode (top|bottom)": "attach_mode $1",
  "default-attach-mode|output-attach-mode below": "attach_mode after_focused",
  "default-attach-mode|output-attach-mode ...": advice(
    "attach_mode is top, bottom or after_focused",
  ),
  "focus-follows-cursor disabled":
    "focus_follows_pointer #false; output_focus_follows_pointer #false",
  "focus-follows-cursor <word>": "focus_follows_pointer #true; output_focus_follows_pointer #true",
  "set-cursor-warp disabled": "pointer_warp_on_focus_change #false",
  "set-cursor-warp on-focus-change": "pointer_warp_on_focus_change #true",
  "set-cursor-warp ...": advice("pointer_warp_on_focus_change is for windows and outputs alike"),
  "hide-cursor ...": advice("river does not let a window manager hide the pointer"),
  "allow-tearing ...": advice("the rule async lets the output tear for a window"),
  "spawn-tagmask ...": advice(
    "a new window takes all tags in view; for a scratch tag, use toggle_scratchpad",
  ),
  "opacity ...": NO_OPACITY,
  "declare-mode ...": advice('use mode "name" { … }'),
  "rule-add|rule-del|float-filter-add|csd-filter-add ...": advice("use window_rules"),
  "map-switch ...": advice("use on_close and on_open in lid"),
  "map ...": A_BINDING,
  "map-pointer ...": ACTIONS["map-pointer ..."]!,
};

/** cress has a `background_color` too, which would hide swaybg, so that word gives no hint. */
export const RIVER_SETTINGS: Phrases = {
  ...SETTINGS,
  "background-color <word>": "fallback_color $1",
};

export const RIVER_RULES: Phrases = {
  "float": "float",
  "no-float": "no_float",
  "ssd": "ssd",
  "csd": "csd",
  "tags|tag <number>": "tags $1",
  "output <word>": "output $1",
  "position <number> <number>": "first_position $1 $2",
  "dimensions <number> <number>": "size $1 $2",
  "fullscreen": "fullscreen",
  "no-fullscreen": "refuse_fullscreen",
  "tearing": "async",
  "no-tearing": "vsync",
};

export const RIVER_INPUT_OPTIONS: Phrases = {
  "events (enabled|disabled|disabled-on-external-mouse)": "send_events $1",
  "accel-profile none|flat": "accel_profile flat",
  "accel-profile adaptive": "accel_profile adaptive",
  "pointer-accel <number>": "accel_speed $1",
  "click-method (none|button-areas|clickfinger)": "click_method $1",
  "drag-lock enabled": "drag_lock enabled_timeout",
  "disable-while-typing <word>": "dwt $1",
  "disable-while-trackpointing <word>": "dwtp $1",
  ...Object.fromEntries(
    ["tap", "drag", "drag_lock", "middle_emulation", "natural_scroll", "left_handed"]
      .concat("scroll_factor", "scroll_button", "scroll_button_lock", "map_to_output")
      .map((name) => [`${name} <word>`, `${name} $1`]),
  ),
  "tap-button-map left-right-middle": "tap_button_map lrm",
  "tap-button-map left-middle-right": "tap_button_map lmr",
  "scroll-method none": "scroll_method no_scroll",
  "scroll-method button": "scroll_method on_button_down",
  "scroll-method (two-finger|edge)": "scroll_method $1",
};

/** The options of layout generators, without their dashes. Gaps are in `RIVER_GENERATORS`. */
export const RIVER_LAYOUT_OPTIONS: Phrases = {
  "main-ratio|ratio-master <number>": "primary_ratio $1",
  "main-count|count-master <number>": "primary_count $1",
  "main-location monocle": "default_layout monocle",
  "main-location <word>": "primary_side $1",
  "width-ratio <number>": "single_window_ratio $1",
  "smart-gaps": "lone_tile_gaps #false",
  "no-smart-gaps": "lone_tile_gaps #true",
};

export interface Generator {
  /** Its own defaults, as options. */
  defaults: string;
  /** Whether each window has the inner gap on all its sides, so that two add up between windows. */
  padsEachWindow: boolean;
}

export const RIVER_GENERATORS: Record<string, Generator> = {
  rivertile: { defaults: "-view-padding 6 -outer-padding 6 -main-ratio 0.6", padsEachWindow: true },
  rivercarro: {
    defaults: "-inner-gaps 6 -outer-gaps 6 -main-ratio 0.6 -smart-gaps",
    padsEachWindow: true,
  },
  wideriver: {
    defaults: "--inner-gaps 0 --outer-gaps 0 --ratio-master 0.5",
    padsEachWindow: false,
  },
};

/** Programs that need a protocol which river 0.4 no longer has. */
export const RIVER_HELPERS: Phrases = {
  "kile|stacktile|filtile|owm|riverguile|river-luatile|river-bsp-layout|river-dwindle ...": advice(
    "layouts are built in: use default_layout, or write an extension",
  ),
  "river-tag-overlay ...": advice("use a tag_overlay block"),
  "river-shifttags|flow|river-bnf ...": advice("use next_tag, prev_tag, view_tag or follow_to_tag"),
  "sandbar|creek|dam|zelbar|levee ...": advice("this bar needs river 0.3: use a bar block"),
};

export const RIVER: Vocabulary = {
  "action": ACTIONS,
  "setting": {
    ...SETTINGS,
    ...RIVER_LAYOUT_OPTIONS,
    "view-padding|outer-padding|inner-gaps|outer-gaps ...": advice(
      "use window_padding between the tiles, and layout_margin around them",
    ),
    "spawn ...": advice("use spawn_at_startup, or spawn in keybinds for a key"),
    "riverctl ...": advice("`cress import` reads an init script of river 0.3"),
  },
  "input option": { ...RIVER_INPUT_OPTIONS, "set-repeat ...": "repeat_rate; repeat_delay" },
  "rule": RIVER_RULES,
  "property": { "release": "on_release", "locked": "allow_locked" },
  "command": { "list-inputs|list-input-configs": advice("use `cress devices`") },
};
