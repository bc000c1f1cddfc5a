// What sway's and i3's configs hold, besides commands.
import { NO_BLUR, NO_OPACITY, NO_ROUND_CORNERS, NO_URGENCY } from "./limits.ts";
import { type Advice, advice, type Phrases, type Vocabulary } from "./phrases.ts";

/** For a line that asks for what cress does anyway. */
export const AS_IT_IS = advice("cress does this without being told");

const YES = "yes|on|true|1|enable|enabled|active";
const NO = "no|off|false|0|disable|disabled|inactive";

function yesOrNo(phrase: string, ours: string): Phrases {
  return { [`${phrase} ${YES}`]: `${ours} #true`, [`${phrase} ${NO}`]: `${ours} #false` };
}

const NO_SIZE_LIMITS = advice("a float may have any size that its program allows");
const TITLE_BAR_LOOK = advice("title bars take their font from the bar, and have one shape");
const SHADOWS = advice("a theme gives floating windows a shadow: see shadow_size in theme");
const ONE_GAP = advice("layout_margin is the same on all sides");

/** `font` and the options of a bar get a fontconfig pattern. Outer gaps add to the inner ones. */
export const SWAY_TOP_LEVEL: Phrases = {
  "gaps [inner] <pixels>": "window_padding $1",
  "gaps outer <pixels>": "layout_margin $1",
  "gaps ...": ONE_GAP,
  [`smart_gaps ${YES}`]: "lone_tile_gaps #false",
  [`smart_gaps ${NO}`]: "lone_tile_gaps #true",
  [`smart_borders ${YES}|no_gaps`]: "lone_tile_border #false",
  [`smart_borders ${NO}`]: "lone_tile_border #true",
  "hide_edge_borders [--i3] none": AS_IT_IS,
  "hide_edge_borders [--i3] smart|smart_no_gaps|both": "lone_tile_border #false",
  "hide_edge_borders ...": advice("a border has all four sides, or with lone_tile_border none"),
  "default_border|new_window none": "title_bars #false; borders/width 0",
  "default_border|new_window 1pixel": "title_bars #false; borders/width 1",
  "default_border|new_window pixel": "title_bars #false",
  "default_border|new_window pixel <pixels>": "title_bars #false; borders/width $1",
  "default_border|new_window normal": "title_bars #true",
  "default_border|new_window normal <pixels>": "title_bars #true; borders/width $1",
  "default_floating_border|new_float none": "window_rules/border_width 0 floating=#true",
  "default_floating_border|new_float 1pixel": "window_rules/border_width 1 floating=#true",
  "default_floating_border|new_float pixel|normal": "window_rules/border_width 2 floating=#true",
  "default_floating_border|new_float pixel|normal <pixels>":
    "window_rules/border_width $1 floating=#true",
  // The fifth colour is the border's. Without it, that is the background of the title bar.
  "client.focused <word> <word> <word> <word> <word>": "borders/color_focused $5",
  "client.focused <word> <word> ...": "borders/color_focused $2",
  "client.unfocused <word> <word> <word> <word> <word>": "borders/color_unfocused $5",
  "client.unfocused <word> <word> ...": "borders/color_unfocused $2",
  "client.urgent|force_display_urgency_hint|focus_on_window_activation ...": NO_URGENCY,
  "client.focused_inactive|client.focused_tab_title|client.placeholder|client.background ...":
    advice("borders has two colours, color_focused and color_unfocused"),
  "font <text>": "bar/fonts $1",
  "title_align|titlebar_padding|titlebar_border_thickness|show_marks ...": TITLE_BAR_LOOK,

  "focus_follows_mouse always": "focus_follows_pointer #true",
  [`focus_follows_mouse ${YES}`]: "focus_follows_pointer #true",
  [`focus_follows_mouse ${NO}`]:
    "focus_follows_pointer #false; output_focus_follows_pointer #false",
  "mouse_warping container": "pointer_warp_on_focus_change #true",
  "mouse_warping output|none": "pointer_warp_on_focus_change #false",
  ...yesOrNo("workspace_auto_back_and_forth", "workspace_back_and_forth"),
  "workspace_layout default": "default_layout manual",
  "workspace_layout tabbed|stacking|stacked": "default_split tabs",
  "default_orientation horizontal|auto": AS_IT_IS,
  "default_orientation vertical": "default_split column",
  "focus_wrapping|force_focus_wrapping ...": advice("focus_direction has no choice of wrapping"),
  [`tiling_drag ${NO}`]: "tile_drag float",
  "tiling_drag ...": "tile_drag arrange",
  "floating_minimum_size|floating_maximum_size ...": NO_SIZE_LIMITS,
  "popup_during_fullscreen smart": AS_IT_IS,
  "popup_during_fullscreen ...": advice("dialogs always show above their fullscreen window"),
  [`xwayland ${YES}|force`]: AS_IT_IS,
  "xwayland ...": advice("start river with -no-xwayland"),

  "seat <word> xcursor_theme <word>": "cursor_theme $2",
  "seat <word> xcursor_theme <word> <number>": "cursor_theme $2 $3",
  "seat <word> hide_cursor ...": advice("river lets no window manager hide the pointer"),
  "seat ...": advice("use cursor_theme, or seat in an input block"),
  "opacity|default_dim_inactive|dim_inactive_colors.unfocused ...": NO_OPACITY,
  "blur|blur_xray|blur_passes|blur_radius|layer_effects ...": NO_BLUR,
  "shadows|shadows_on_csd|shadow_blur_radius|shadow_color ...": SHADOWS,
  "corner_radius|smart_corner_radius|border_radius ...": NO_ROUND_CORNERS,
};

/** Statements that the importer takes apart itself, and words that belong in another block. */
const HINTS: Phrases = {
  "bindsym|bindcode ...": advice('a binding is written as keybinds { spawn Super Return "foot"; }'),
  "unbindsym|unbindcode ...": advice("use unbind in keybinds"),
  "floating_modifier ...": advice(
    "a button is bound as pointer_binds { move_window Super BTN_LEFT; }",
  ),
  "bindgesture ...": advice(
    "touchpad gestures are bound as pointer_binds { next_tag Super SWIPE3_LEFT; }",
  ),
  "bindswitch ...": advice("use on_close and on_open in lid"),
  "exec|exec_always ...": advice("use spawn_at_startup, or spawn in keybinds for a key"),
  "for_window|assign|no_focus ...": advice("use window_rules"),
  "workspace ...": advice("use workspaces, tag_names or workspace_outputs"),
  "border ...": advice("use borders { width 2; }"),
  "layout ...": advice("use default_layout; gaps are window_padding and layout_margin"),
  "urgent|color_urgent|urgent_color ...": NO_URGENCY,
  "xkb_layout ...": advice('use keyboard_layout { layout "us"; }'),
  "xkb_variant ...": advice('use keyboard_layout { variant "dvorak"; }'),
  "xkb_options ...": advice('use keyboard_layout { options "caps:escape"; }'),
  "xkb_model|xkb_rules|xkb_file ...": advice(
    "use keyboard_layout, with model, rules or file inside",
  ),
  "pointer_accel ...": advice("use accel_speed in an input block"),
  "xcursor_theme ...": advice("use cursor_theme"),
  "bg ...": advice("use wallpaper_image_path or background_color"),
  "scale|transform ...": advice('use a block such as output "DP-1" { scale 2; }'),
  "resolution|res ...": advice(
    'use mode in a block such as output "DP-1" { mode "1920x1080@60"; }',
  ),
  "pos ...": advice("use position in an output block"),
  "disable ...": advice("use off in an output block"),
  "dpms|power ...": advice("use the action power_outputs"),
};

/** Of a workspace's colours, the importer passes the one that can be the accent. */
export const SWAY_BAR: Phrases = {
  "status_command <text>": "status_command $1",
  "position (top|bottom)": "position $1",
  "font <text>": "fonts $1",
  "colors background <word>": "background_color $1",
  "colors statusline <word>": "text_color $1",
  "colors focused_workspace <word>": "accent_color $1",
  "colors ...": advice("the bar has three colours: text, background and accent"),
  [`workspace_buttons ${NO}`]: "left layout",
  [`workspace_buttons|binding_mode_indicator ${YES}`]: AS_IT_IS,
  "mode dock": AS_IT_IS,
  "id ...": AS_IT_IS,
  "swaybar_command|i3bar_command ...": AS_IT_IS,
  "mode|hidden_state|modifier ...": advice("bind toggle_bar to hide the bar and to show it"),
  "tray_output none": AS_IT_IS,
  "tray_output|tray_padding|tray_bindsym|tray_bindcode|icon_theme ...": advice(
    "cress's bar has no tray; Waybar has one",
  ),
  "height|status_padding|padding ...": advice(
    "the bar's height follows fonts and vertical_padding",
  ),
  "gaps ...": advice("use margins in bar"),
  "output ...": advice("the bar is on every output"),
  "strip_workspace_numbers|strip_workspace_name ...": advice("the bar shows tag_names as they are"),
};

export const SWAY_INPUT: Phrases = {
  "xkb_layout <text>": "keyboard_layout/layout $1",
  "xkb_variant <text>": "keyboard_layout/variant $1",
  "xkb_options <text>": "keyboard_layout/options $1",
  "xkb_model <word>": "keyboard_layout/model $1",
  "xkb_rules <word>": "keyboard_layout/rules $1",
  "xkb_file <word>": "keyboard_layout/file $1",
  ...yesOrNo("xkb_numlock", "numlock"),
  ...yesOrNo("xkb_capslock", "capslock"),
  ...yesOrNo(
    "(tap|drag|dwt|dwtp|natural_scroll|left_handed|middle_emulation|scroll_button_lock)",
    "$1",
  ),
  [`drag_lock ${YES}`]: "drag_lock enabled_timeout",
  "drag_lock <word>": "drag_lock $1",
  "events <word>": "send_events $1",
  "pointer_accel <number>": "accel_speed $1",
  "rotation_angle <number>": "rotation $1",
  "scroll_method none": "scroll_method no_scroll",
  "(repeat_rate|repeat_delay|scroll_factor|accel_profile|click_method) <word>": "$1 $2",
  "(scroll_method|scroll_button|tap_button_map|clickfinger_button_map) <word>": "$1 $2",
  "map_to_output <word>": "map_to_output $1",
  "map_to_region <number> <number> <number> <number>": "map_to_rectangle $1 $2 $3 $4",
  "calibration_matrix <number> <number> <number> <number> <number> <number>":
    "calibration_matrix $1 $2 $3 $4 $5 $6",
  "xcursor_theme ...": advice("use cursor_theme, outside this block"),
  "map_from_region ...": advice("calibration_matrix can pick a part of a tablet"),
};

const BACKGROUND = "bg|background";
const FILLING = "(fill|fit|center|tile|stretch)";

/** One line may hold several of these. A background is for every output. */
export const SWAY_OUTPUT: Phrases = {
  "resolution|res|mode [--custom] <number> <number>": "mode $1x$2",
  "resolution|res|mode [--custom] <word>": "mode $1",
  "pos|position <number> <number>": "position $1 $2",
  "scale <number>": "scale $1",
  // sway turns clockwise.
  "transform 0": "transform normal",
  "transform 90": "transform 270",
  "transform 270": "transform 90",
  "transform flipped_90": "transform flipped_270",
  "transform flipped_270": "transform flipped_90",
  "transform <word>": "transform $1",
  "disable": "off",
  "enable": "off #false",
  ...yesOrNo("adaptive_sync", "adaptive_sync"),
  [`${BACKGROUND} <word> ${FILLING}`]: "wallpaper_image_path $1; wallpaper_mode $2",

  [`${BACKGROUND} <word> solid_color`]: "background_color $1",
  [`dpms|power ${YES}`]: AS_IT_IS,
  "dpms|power <word>": advice("use the action power_outputs"),
  "allow_tearing <word>": advice("use async in window_rules"),
  "subpixel|scale_filter|max_render_time|render_bit_depth|hdr <word>": advice(
    "river lets no window manager choose how an output is drawn",
  ),
};

const MOVE = "move [container|window] [to]";

/** The commands of `for_window`. `tag` gets a workspace as sway names it. */
export const SWAY_RULES: Phrases = {
  [`floating ${YES}|toggle`]: "float",
  [`floating ${NO}`]: "no_float",
  [`sticky ${YES}|toggle`]: "sticky",
  [`fullscreen [${YES}|toggle] [global]`]: "fullscreen",
  [`fullscreen|sticky ${NO}`]: AS_IT_IS,
  "border none": "border_width 0; no_title_bar",
  "border csd": "border_width 0; csd",
  "border 1pixel": "border_width 1; no_title_bar",
  "border pixel": "no_title_bar",
  "border pixel <pixels>": "border_width $1; no_title_bar",
  "border normal": "border_width 2",
  "border normal <pixels>": "border_width $1",
  "resize set [width] <length> [height] <length>": "size $1 $2",
  "resize set height <length> width <length>": "size $2 $1",
  "resize ...": advice("the rule size takes both a width and a height"),
  [`${MOVE} workspace current`]: AS_IT_IS,
  [`${MOVE} workspace [number] <text>`]: "tag $1",
  [`${MOVE} output <word>`]: "output $1",
  [`${MOVE} scratchpad`]: "scratchpad sway; no_focus",
  [`${MOVE} [absolute] position center`]: AS_IT_IS,
  [`${MOVE} [absolute] position <pixels> <pixels>`]: "position $1 $2",
  "move ...": advice("the rule position takes pixels from an output's edges"),
  "focus": AS_IT_IS,
  "workspace ...": advice("workspaces are tags here: use tag"),
  "inhibit_idle ...": advice("river lets only a program itself keep the screen awake"),
  "title_format ...": advice("titles show as their programs give them"),
  "layout|split|splith|splitv ...": advice("use views for the first layout of a tag"),
  "opacity ...": NO_OPACITY,
  "urgent|focus_on_window_activation ...": NO_URGENCY,
  "blur ...": NO_BLUR,
  "shadows ...": SHADOWS,
  "corner_radius ...": NO_ROUND_CORNERS,
};

const NO_X11_DETAIL = advice("river tells no roles or types; dialogs float without a rule");

/** A criterion and its value, as a rule's condition. Patterns are regular expressions. */
export const SWAY_CRITERIA: Phrases = {
  "app_id|class|instance <word>": "app_id $1",
  "title <word>": "title $1",
  "floating|floating_from ...": "floating #true",
  "tiling|tiling_from ...": "floating #false",
  "window_type dialog": "dialog #true",
  "window_type|window_role ...": NO_X11_DETAIL,
  "all": AS_IT_IS,
  "shell ...": advice("river does not tell which windows are X11's"),
  "urgent ...": NO_URGENCY,
};

/** Modifiers that cress spells otherwise. Num Lock and Caps Lock never matter to a binding. */
export const SWAY_MODIFIERS: Phrases = {
  "mod4|super|logo": "Super",
  "mod1|alt": "Alt",
  "control|ctrl": "Ctrl",
  "shift": "Shift",
  "mod3": "Mod3",
  "mod5|mode_switch": "Mod5",
  "mod2|lock|group1": AS_IT_IS,
  "group2|group3|group4": advice("a binding works in every keyboard layout"),
};

/** Buttons, the wheel, and gestures with spaces for their colons. */
export const SWAY_POINTER: Phrases = {
  "button1": "BTN_LEFT",
  "button2": "BTN_MIDDLE",
  "button3": "BTN_RIGHT",
  "button4": "WHEEL_UP",
  "button5": "WHEEL_DOWN",
  "button6": "WHEEL_LEFT",
  "button7": "WHEEL_RIGHT",
  "button8": "BTN_SIDE",
  "button9": "BTN_EXTRA",
  "swipe <direction>": "SWIPE3_$1",
  "swipe (3|4) <direction>": "SWIPE$1_$2",
  "pinch [2|3|4] inward": "PINCH_IN",
  "pinch [2|3|4] outward": "PINCH_OUT",
  "swipe|pinch|hold ...": advice("cress binds swipes of three or four fingers, and pinches"),
};

/** Programs in i3's configs that need an X server of their own, and what takes their place. */
export const X11_PROGRAMS: Record<string, Advice> = {
  "i3lock|betterlockscreen|slock|xscreensaver": advice("use swaylock"),
  "xss-lock|xautolock|xidlehook": advice("use swayidle"),
  "feh --bg|nitrogen|hsetroot|xwallpaper|xsetroot": advice("use wallpaper_image_path"),
  "picom|compton|xcompmgr": advice("river needs no such program"),
  "xrandr|autorandr|arandr": advice("use output blocks"),
  "setxkbmap|xmodmap": advice("use keyboard_layout"),
  "xinput|synclient": advice("use input blocks"),
  "scrot|maim": advice('use "@screenshot"'),
  "xbacklight": advice("use brightnessctl"),
  "redshift": advice("use wlsunset"),
  "polybar": advice("use Waybar, or bar"),
  "xclip|xsel": advice("use wl-copy"),
};

export const SWAY_SETTINGS: Vocabulary = {
  "setting": { ...SWAY_TOP_LEVEL, ...HINTS },
  "input option": SWAY_INPUT,
  "output option": SWAY_OUTPUT,
  "rule": SWAY_RULES,
  "property": {
    ...SWAY_CRITERIA,
    "locked": "allow_locked",
    "release": "on_release",
  },
};
