// The words of niri's config. A node is its name, its arguments, then its properties as `x=0`.
import { NO_BLUR, NO_OPACITY, NO_ROUND_CORNERS, NO_URGENCY } from "./limits.ts";
import { NIRI_ACTIONS } from "./niri_actions.ts";
import { advice, type Phrases, type Vocabulary } from "./phrases.ts";

const SHADOWS = advice("a theme gives floating windows a shadow: see shadow_size in theme");
const NO_HIDING = advice("river does not let a window manager hide the pointer");
const ONE_LOOK = advice("tabs, hints and the overview take the bar's font and colours");

/** What niri does without being told, where cress would do otherwise. */
export const NIRI_DEFAULTS: string[] = [
  "default_layout scroller",
  "workspaces dynamic",
  "attach_mode after_focused",
  "tile_drag arrange",
  "column_presets 0.3333 0.5 0.6667",
  "window_padding 16",
  "layout_margin 16",
  "motion_duration 150",
  "focus_follows_pointer #false",
  "output_focus_follows_pointer #false",
  "pointer_warp_on_focus_change #false",
  "fallback_color 0x404040",
  "borders/width 4",
  "borders/color_focused #7fc8ff",
  "borders/color_unfocused 0x00000000",
  "output/scale auto",
  "input/repeat_rate 25",
  "input/repeat_delay 600",
  "lid/turn_panel_off #true",
];

/** A node that is on when it stands alone, and takes `true` or `false` too. */
function flag(name: string, on: string, off: string): Phrases {
  return { [`${name} false`]: off, [`${name} ...`]: on };
}

function switchFor(name: string, ours: string): Phrases {
  return flag(name, `${ours} #true`, `${ours} #false`);
}

const SETTINGS: Phrases = {
  "spawn-at-startup|spawn-sh-at-startup <text>": "spawn_at_startup $1",
  "gaps <number>": "window_padding $1; layout_margin $1",
  "center-focused-column <word>": "center_focused_column $1",
  "default-column-width proportion <number>": "column_width $1",
  "default-column-width ...": advice("column_width takes a share of the output, such as 0.5"),
  "preset-column-widths <text>": "column_presets $1",
  "preset-window-heights <text>": "height_presets $1",
  "always-center-single-column ...": advice('center_focused_column "always" centres every column'),
  "empty-workspace-above-first ...": advice("only the last workspace of a list is kept empty"),
  "default-column-display ...": advice("a column starts as a stack; toggle_stacked makes it tabs"),
  "struts ...": advice("use window_padding between the tiles, and layout_margin around them"),
  "focus-ring|border ...": advice("use borders { width 2; }"),
  "shadow ...": SHADOWS,
  "blur ...": NO_BLUR,
  "geometry-corner-radius|clip-to-geometry ...": NO_ROUND_CORNERS,
  "urgent-color ...": NO_URGENCY,
  "variable-refresh-rate ...": advice("use adaptive_sync in an output block"),
  "tab-indicator|insert-hint|overview ...": ONE_LOOK,
  "recent-windows ...": advice("bind switch_window in keybinds"),
  "highlight|previews|debounce-ms|open-delay-ms ...": advice("the switcher has no settings"),

  ...flag(
    "focus-follows-mouse",
    "focus_follows_pointer #true; output_focus_follows_pointer #true",
    "focus_follows_pointer #false; output_focus_follows_pointer #false",
  ),
  ...switchFor("warp-mouse-to-focus", "pointer_warp_on_focus_change"),
  ...switchFor("workspace-auto-back-and-forth", "workspace_back_and_forth"),
  "track-layout window": "keyboard_layout_per_window #true",
  "track-layout global": "keyboard_layout_per_window #false",
  "disable-power-key-handling ...": advice("river leaves the power key to logind in any case"),
  "mod-key|mod-key-nested ...": advice("each binding names its own modifiers"),
  "xkb ...": advice('use keyboard_layout { layout "us"; }'),
  "keyboard ...": advice('use keyboard_layout, or input type="keyboard" { repeat_rate 40; }'),
  "touchpad|mouse|trackpoint|trackball|tablet|touch ...": advice(
    'use a block such as input type="touchpad" { tap "enabled"; }',
  ),

  "xcursor-theme <word> <number>": "cursor_theme $1 $2",
  "cursor|xcursor-size ...": advice("use cursor_theme"),
  "hide-when-typing|hide-after-inactive-ms ...": NO_HIDING,
  "animations off": "motion_duration 0",
  "animations ...": advice("motion_duration is the one setting of all that glides"),
  "prefer-no-csd ...": advice("that is how cress starts; the rule csd undoes it"),
  "screenshot-path ...": advice("screenshots go to Screenshots in your pictures folder"),
  "hotkey-overlay ...": advice("the list of keys shows only what is bound, on toggle_key_help"),
  "config-notification ...": advice("mistakes in the config always show on screen"),
  "clipboard ...": advice("river always offers the primary selection"),
  "gestures|hot-corners ...": advice("cress has no hot corners, and no settings for dragging"),
  "xwayland-satellite ...": advice("river runs Xwayland itself"),
  "layer-rule ...": advice("river draws bars and launchers as they are"),
  "debug ...": advice("this is for debugging niri"),
  "binds ...": advice('a binding is written as keybinds { spawn Super Return "foot"; }'),
  "window-rule ...": advice("use window_rules"),
  "environment ...": advice("use env"),
  "switch-events ...": advice("use on_close and on_open in lid"),
  "tablet-mode-on|tablet-mode-off ...": advice("river does not tell of the tablet switch"),
};

/**
 * The nodes of the top level, and those of `layout`, `input`, `keyboard` and other plain blocks.
 * cress has a `background_color` too, which would hide swaybg, so that word gives no hint.
 */
export const NIRI_SETTINGS: Phrases = {
  ...SETTINGS,
  "background-color <word>": "fallback_color $1",
};

export const NIRI_LID: Record<string, string> = { "lid-close": "on_close", "lid-open": "on_open" };

/** The head of the `input` block for each of niri's kinds of device. */
export const NIRI_DEVICES: Record<string, string> = {
  keyboard: 'input type="keyboard"',
  touchpad: 'input type="touchpad"',
  mouse: 'input type="pointer"',
  trackpoint: 'input "*TrackPoint*"',
  trackball: 'input "*Trackball*"',
  tablet: 'input type="tablet"',
  touch: 'input type="touch"',
};

/** What a touchpad has in niri, whatever the `mouse` block says. */
export const NIRI_TOUCHPAD_DEFAULTS: Record<string, string> = {
  send_events: "enabled",
  natural_scroll: "disabled",
  accel_speed: "0",
  accel_profile: "adaptive",
  scroll_method: "two_finger",
  left_handed: "disabled",
  middle_emulation: "disabled",
  scroll_factor: "1",
};

function option(name: string, ours: string = name.replaceAll("-", "_")): Phrases {
  return flag(name, `${ours} enabled`, `${ours} disabled`);
}

export const NIRI_INPUT_OPTIONS: Phrases = {
  "off": "send_events disabled",
  "disabled-on-external-mouse": "send_events disabled_on_external_mouse",
  ...Object.assign(
    {},
    ...["tap", "dwt", "dwtp", "drag", "natural-scroll", "left-handed", "middle-emulation"]
      .concat("scroll-button-lock", "numlock").map((name) => option(name)),
  ),
  "drag-lock": "drag_lock enabled_timeout",
  "accel-speed <number>": "accel_speed $1",
  "accel-profile (flat|adaptive)": "accel_profile $1",
  "click-method (button-areas|clickfinger)": "click_method $1",
  "scroll-method (no-scroll|two-finger|edge|on-button-down)": "scroll_method $1",
  "scroll-button <number>": "scroll_button $1",
  "scroll-factor <number>": "scroll_factor $1",
  "scroll-factor ...": advice("scroll_factor is one number for both axes"),
  "tap-button-map left-right-middle": "tap_button_map lrm",
  "tap-button-map left-middle-right": "tap_button_map lmr",
  "map-to-output <word>": "map_to_output $1",
  "calibration-matrix <word> <word> <word> <word> <word> <word>":
    "calibration_matrix $1 $2 $3 $4 $5 $6",
  "repeat-rate <number>": "repeat_rate $1",
  "repeat-delay <number>": "repeat_delay $1",
};

export const NIRI_OUTPUT_OPTIONS: Phrases = {
  "off": "off",
  "mode <word> ...": "mode $1",
  "scale <number>": "scale $1",
  "transform (normal|90|180|270|flipped|flipped-90|flipped-180|flipped-270)": "transform $1",
  "position <number> <number>": "position $1 $2",
  "variable-refresh-rate [on-demand=false]": "adaptive_sync #true",
  "variable-refresh-rate ...": advice("adaptive_sync is on or off for the whole monitor"),
  "modeline ...": advice("mode chooses among the modes that a monitor has"),
  "focus-at-startup": advice('spawn_at_startup "cress msg focus_output NAME" comes closest'),
  "background-color|backdrop-color ...": advice("use background_color in a wallpaper block"),
  "hot-corners ...": advice("cress has no hot corners"),
  "layout ...": advice("views chooses an output's layout; gaps and widths are the same on all"),
};

/** What a window rule does. The nodes of its blocks follow the block's name. */
export const NIRI_RULES: Phrases = {
  "open-floating true": "float",
  "open-floating false": "no_float",
  "open-fullscreen true": "fullscreen",
  "open-fullscreen false": "refuse_fullscreen",
  "open-maximized|open-maximized-to-edges true": "maximize",
  "open-maximized-to-edges false": "refuse_maximize",
  "open-focused false": "no_focus",
  "open-maximized|open-focused ...": advice("cress does so unless a rule says otherwise"),
  "open-on-workspace <word>": "tag $1",
  "open-on-output <word>": "output $1",
  "default-column-width proportion <number>": "column_width $1",
  "default-column-width|default-window-height ...": advice(
    "column_width takes a share of the output, and size a float's width and height",
  ),
  "default-floating-position <number> <number>": "first_position $1 $2",
  "default-floating-position ...": advice("first_position counts from a corner"),
  "border|focus-ring off": "border_width 0",
  "border|focus-ring width <number>": "border_width $1",
  "border|focus-ring active-color <word>": "border_color_focused $1",
  "border inactive-color <word>": "border_color_unfocused $1",
  "border|focus-ring urgent-color ...": NO_URGENCY,
  "border|focus-ring ...": advice("a window's border has a width and two plain colours"),
  "min-width|max-width|min-height|max-height ...": advice("only a program sets its limits of size"),
  "draw-border-with-background ...": advice("borders never lie behind a window"),
  "geometry-corner-radius|clip-to-geometry ...": NO_ROUND_CORNERS,
  "opacity ...": NO_OPACITY,
  "background-effect|popups ...": NO_BLUR,
  "shadow ...": SHADOWS,
  "tab-indicator ...": ONE_LOOK,
  "block-out-from ...": advice("river cannot keep a window out of screencasts or screenshots"),
  "variable-refresh-rate ...": advice("use adaptive_sync in an output block"),
  "match|exclude ...": advice('conditions are properties of each rule, as in float app_id="mpv"'),
};

/** The nodes of whichever of `border` and `focus-ring` is drawn. */
export const NIRI_BORDERS: Phrases = {
  "width <number>": "borders/width $1",
  "active-color <word>": "borders/color_focused $1",
  "inactive-color <word>": "borders/color_unfocused $1",
  "urgent-color|urgent-gradient ...": NO_URGENCY,
  "active-gradient|inactive-gradient ...": advice("river draws borders in one plain colour"),
};

/** niri's modifiers besides `Mod`, and its names for buttons and the wheel, in lower case. */
export const NIRI_MODIFIERS: Record<string, string> = {
  super: "Super",
  win: "Super",
  ctrl: "Ctrl",
  control: "Ctrl",
  alt: "Alt",
  shift: "Shift",
  mod3: "Mod3",
  iso_level5_shift: "Mod3",
  mod5: "Mod5",
  iso_level3_shift: "Mod5",
};

export const NIRI_BUTTONS: Record<string, string> = {
  mouseleft: "BTN_LEFT",
  mouseright: "BTN_RIGHT",
  mousemiddle: "BTN_MIDDLE",
  mouseback: "BTN_SIDE",
  mouseforward: "BTN_EXTRA",
  ...Object.fromEntries(
    ["up", "down", "left", "right"].flatMap((way) =>
      ["wheel", "touchpad"].map((kind) => [`${kind}scroll${way}`, `WHEEL_${way.toUpperCase()}`])
    ),
  ),
};

export const NIRI: Vocabulary = {
  "action": { ...NIRI_ACTIONS, "binds ...": SETTINGS["binds ..."]! },
  "setting": SETTINGS,
  "input option": { ...SETTINGS, ...NIRI_INPUT_OPTIONS },
  "output option": NIRI_OUTPUT_OPTIONS,
  "rule": NIRI_RULES,
  "property": {
    "allow-when-locked": "allow_locked",
    "hotkey-overlay-title": "description",
    "cooldown-ms": "cooldown",
    "is-floating": "floating",
  },
  "command": {
    "validate": advice("use `cress check`"),
    "action": advice("use `cress msg`"),
    "workspaces|focused-window|focused-output": advice("use `cress state`"),
    "event-stream": advice("use `cress watch`"),
  },
  "modifier": { "mod|win": "Super", "iso_level3_shift": "Mod5", "iso_level5_shift": "Mod3" },
};
