// Advice that the rivals' own files are to replace.
/** Words with spaces between, and the advice for each of them. */
type Glossary = Record<string, string>;

export const NO_WHEEL = "river cannot bind the wheel or touchpad gestures";

/** docs/coming-from.md lists the same. */
const IMPOSSIBLE: Glossary = {
  "opacity active_opacity inactive_opacity dim_inactive":
    "river cannot make windows translucent; some programs can do so themselves",
  "blur shadow shadows drop_shadow decoration": "river draws no blur or shadows",
  "rounding corner_radius border_radius radius geometry_corner_radius clip_to_geometry":
    "river cannot round the corners of windows",
  "bindgesture gesture gestures workspace_swipe": NO_WHEEL,
  "urgent color_urgent urgent_color border_color_urgent focus_on_window_activation":
    "river does not tell which windows are urgent",
};

const ACTIONS: Glossary = {
  "exec exec_always spawn_sh run": "use spawn",
  "kill killactive close": "use close_window",
  "workspace focus_workspace": "workspaces are tags here: use view_tag",
  "set_focused_tags": "use set_output_tags",
  "toggle_focused_tags": "use toggle_output_tags",
  "set_view_tags": "use set_window_tags",
  "toggle_view_tags": "use toggle_window_tags",
  "movetoworkspace movetoworkspacesilent move_window_to_workspace move_column_to_workspace":
    "workspaces are tags here: use move_to_tag or follow_to_tag",
  "back_and_forth focus_previous_tags focus_workspace_previous": "use previous_view",
  "focus_workspace_down focus_workspace_up": "use next_tag or prev_tag",
  "focus movefocus focus_column_left focus_column_right focus_window_up focus_window_down":
    "use focus_direction",
  "focus_view cyclenext": "use focus_next_window or focus_prev_window",
  "focusmonitor focus_monitor_left focus_monitor_right": "use focus_output or focus_next_output",
  "move movewindow move_window_up move_window_down":
    "use move_direction, move_to_tag or send_to_output",
  "swap swapwindow": "use swap_direction",
  "move_column_left move_column_right move_column_to_first move_column_to_last": "use move_column",
  "focus_column_first focus_column_last": "use focus_column",
  "consume_or_expel_window_left consume_or_expel_window_right consume_window_into_column expel_window_from_column":
    "use consume_or_expel",
  "expand_column_to_available_width": "use expand_column",
  "switch_preset_window_height": "use cycle_height",
  "switch_focus_between_floating_and_tiling": "use toggle_float_focus",
  "resize resizeactive set_column_width set_window_height":
    "use set_width, set_height, change_width or change_height",
  "switch_preset_column_width": "use cycle_column_width",
  "fullscreen fullscreen_window": "use toggle_fullscreen",
  "maximize_column": "use toggle_maximize",
  "floating togglefloating toggle_window_floating": "use toggle_float",
  "sticky pin": "use toggle_sticky",
  "scratchpad togglespecialworkspace": "use toggle_scratchpad or send_to_scratchpad",
  "layout send_layout_cmd": "use set_group, set_layout, next_layout or change_primary_ratio",
  "splith splitv togglesplit": "use split, or set_group to turn a split that is there",
  "togglegroup": "use set_group, or group_direction to join a neighbour",
  "mode submap": "use enter_mode",
  "reload load_config_file": "use reload_config",
  "exit quit": "use exit_river",
  "show_hotkey_overlay": "use toggle_key_help",
  "screenshot": 'use spawn with "@screenshot"',
  "switch_layout switchxkblayout": "use next_keyboard_layout",
  "move_view": "use move_window in pointer_binds",
  "resize_view": "use resize_window in pointer_binds",
  "dpms power_off_monitors power_on_monitors": "use power_outputs",
  "output monitor": "use power_outputs, or an output block outside keybinds",
  "unbindsym unmap": "use unbind",
};

const BINDINGS: Glossary = {
  "bindsym bindcode bind binde bindl binds map":
    'a binding is written as keybinds { spawn Super Return "foot"; }',
  "bindm map_pointer floating_modifier":
    "a button is bound as pointer_binds { move_window Super BTN_LEFT; }",
};

const SETTINGS: Glossary = {
  "gaps gap gaps_in gaps_out view_padding outer_padding struts":
    "use window_padding between the tiles, and layout_margin around them",
  "smart_gaps smart_borders hide_edge_borders": "use lone_tile_gaps or lone_tile_border",
  "exec exec_always exec_once spawn spawn_sh_at_startup":
    "use spawn_at_startup, or spawn in keybinds for a key",
  "for_window assign window_rule windowrule windowrulev2 rule_add": "use window_rules",
  "workspace": "use workspaces, tag_names or workspace_outputs",
  "workspace_auto_back_and_forth": "use workspace_back_and_forth",
  "xkb xkb_layout kb_layout": 'use keyboard_layout { layout "us"; }',
  "xkb_variant kb_variant": 'use keyboard_layout { variant "dvorak"; }',
  "xkb_options kb_options": 'use keyboard_layout { options "caps:escape"; }',
  "xkb_model xkb_rules xkb_file": "use keyboard_layout, with model, rules or file inside",
  "keyboard": 'use keyboard_layout, or input type="keyboard" { repeat_rate 40; }',
  "touchpad mouse": 'use a block such as input type="touchpad" { tap "enabled"; }',
  "set_repeat": "use repeat_rate and repeat_delay in an input block",
  "pointer_accel sensitivity": "use accel_speed in an input block",
  "tap_to_click": "use tap in an input block",
  "border default_border border_size border_width focus_ring": "use borders { width 2; }",
  "client.focused client.unfocused border_color_focused border_color_unfocused":
    "use color_focused and color_unfocused in borders",
  "focus_follows_mouse focus_follows_cursor follow_mouse": "use focus_follows_pointer",
  "mouse_warping warp_mouse_to_focus set_cursor_warp": "use pointer_warp_on_focus_change",
  "layout workspace_layout": "use default_layout; gaps are window_padding and layout_margin",
  "main_ratio mfact": "use primary_ratio",
  "main_count": "use primary_count",
  "main_location": "use primary_side",
  "default_attach_mode": "use attach_mode",
  "default_column_width": "use column_width",
  "preset_column_widths": "use column_presets",
  "preset_window_heights": "use height_presets",
  "animation animations": "use motion_duration",
  "environment": "use env",
  "source": "use include",
  "enable_swallow swallow swallow_regex": 'use window_rules { terminal app_id="foot"; }',
  "font": "use fonts in bar",
  "bg": "use wallpaper_image_path or background_color",
  "monitor profile scale transform": 'use a block such as output "DP-1" { scale 2; }',
  "resolution res": 'use mode in a block such as output "DP-1" { mode "1920x1080@60"; }',
  "pos": "use position in an output block",
  "disable": "use off in an output block",
  "vrr variable_refresh_rate": "use adaptive_sync in an output block",
  "dpms power": "use the action power_outputs",
  "bindswitch switch_events": "use on_close and on_open in lid",
  "cursor xcursor_theme": "use cursor_theme",
  "declare_mode submap": 'use mode "name" { … }',
};

const RULES: Glossary = {
  "floating open_floating": "use float",
  "workspace open_on_workspace": "workspaces are tags here: use tag",
  "monitor open_on_output": "use output",
  "open_fullscreen": "use fullscreen",
  "pin": "use sticky",
  "swallow swallow_regex is_terminal isterminal": "use terminal, on the one that gives up its tile",
  "match": 'conditions are properties of each rule, as in float app_id="mpv"',
};

const PROPERTIES: Glossary = {
  "class": "use app_id",
  "locked allow_when_locked": "use allow_locked",
  "release": "use on_release",
  "hotkey_overlay_title desc": "use description",
};

const COMMANDS: Glossary = {
  "reload": "use `cress msg reload_config`; saving the config reloads it too",
  "exit quit": "use `cress msg exit_river`",
  "kill": "use `cress msg close_window`",
  "exec": "use `cress msg spawn`",
  "dispatch action": "use `cress msg`",
  "validate": "use `cress check`",
  "get_tree get_workspaces workspaces": "use `cress state`",
  "clients": "use `cress windows`",
  "get_outputs monitors": "use `cress outputs`",
  "get_inputs inputs list_inputs": "use `cress devices`",
  "subscribe event_stream": "use `cress watch`",
};

const MODIFIERS: Glossary = { "mod $mod $mainmod win windows logo meta cmd": "use Super" };

/** For each kind of name, where to look, in order. */
export const GLOSSARIES: Record<string, Glossary[]> = {
  "action": [ACTIONS, BINDINGS, IMPOSSIBLE],
  "setting": [SETTINGS, BINDINGS, IMPOSSIBLE],
  "input option": [SETTINGS, IMPOSSIBLE],
  "instruction": [],
  "rule": [RULES, IMPOSSIBLE],
  "property": [PROPERTIES],
  "command": [COMMANDS],
  "modifier": [MODIFIERS],
};
