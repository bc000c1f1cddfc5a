// Hyprland's words. They serve the hints alone: `cress import` does not read its config.
import { advice, type Phrases, type Vocabulary } from "./phrases.ts";

const BINDINGS: Phrases = {
  "bind|binde|bindl": advice('a binding is written as keybinds { spawn Super Return "foot"; }'),
  "bindm": advice("a button is bound as pointer_binds { move_window Super BTN_LEFT; }"),
};

const KEYBOARD: Phrases = {
  "kb_layout": "keyboard_layout/layout",
  "kb_variant": "keyboard_layout/variant",
  "kb_options": "keyboard_layout/options",
};

export const HYPRLAND: Vocabulary = {
  "action": {
    ...BINDINGS,
    "killactive": "close_window",
    "movetoworkspace": "follow_to_tag",
    "movetoworkspacesilent": "move_to_tag",
    "movefocus": "focus_direction",
    "cyclenext": "focus_next_window",
    "focusmonitor": "focus_output",
    "movewindow": "move_direction",
    "swapwindow": "swap_direction",
    "resizeactive": "change_width; change_height",
    "togglefloating": "toggle_float",
    "pin": "toggle_sticky",
    "togglespecialworkspace": "toggle_scratchpad",
    "togglesplit": "set_group toggle_split",
    "togglegroup": "set_group; group_direction",
    "submap": "enter_mode",
    "switchxkblayout": "next_keyboard_layout",
    "dpms": "power_outputs",
    "monitor": "set_output",
  },
  "setting": {
    ...BINDINGS,
    ...KEYBOARD,
    "gaps_in": "window_padding",
    "gaps_out": "layout_margin",
    "exec_once": "spawn_at_startup",
    "windowrule|windowrulev2": "window_rules",
    "sensitivity": "input/accel_speed",
    "tap_to_click": "input/tap",
    "border_size": "borders/width",
    "follow_mouse": "focus_follows_pointer",
    "mfact": "primary_ratio",
    "animation": "motion_duration",
    "source": advice("use include"),
    "enable_swallow|swallow_regex": "window_rules/terminal",
    "monitor": advice('use a block such as output "DP-1" { scale 2; }'),
    "vrr": "output/adaptive_sync",
    "submap": advice('use mode "name" { … }'),
    "gesture|workspace_swipe": advice(
      "gestures are bound as pointer_binds { next_tag Super SWIPE3_LEFT; }",
    ),
  },
  "input option": { ...KEYBOARD, "sensitivity": "accel_speed", "tap_to_click": "tap" },
  "output option": { "vrr": "adaptive_sync" },
  "rule": {
    "monitor": "output",
    "pin": "sticky",
    "swallow_regex": advice("use terminal, on the window that gives up its tile"),
  },
  "command": {
    "dispatch": advice("use `cress msg`"),
    "clients": advice("use `cress windows`"),
    "monitors": advice("use `cress outputs`"),
  },
  "modifier": { "$mainmod": "Super" },
};
