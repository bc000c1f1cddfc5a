// Words that people try, though no one rival's config has them in that place.
import { NO_BLUR, NO_OPACITY, NO_ROUND_CORNERS, NO_URGENCY } from "./limits.ts";
import { advice, type Phrases, type Vocabulary } from "./phrases.ts";

const IMPOSSIBLE: Phrases = {
  "opacity|active_opacity|inactive_opacity|dim_inactive": NO_OPACITY,
  "blur|decoration": NO_BLUR,
  "rounding|corner_radius|border_radius|radius": NO_ROUND_CORNERS,
  "urgent|color_urgent|urgent_color|border_color_urgent": NO_URGENCY,
};

export const GUESSES: Vocabulary = {
  "action": {
    ...IMPOSSIBLE,
    "run": "spawn",
    "back_and_forth": "previous_view",
    "unbindsym": advice("use unbind"),
    "bindsym|bindcode": advice('a binding is written as keybinds { spawn Super Return "foot"; }'),
  },
  "setting": {
    ...IMPOSSIBLE,
    "gap": "window_padding; layout_margin",
    "swallow": "window_rules/terminal",
    "profile": advice('use a block such as output "DP-1" { while_present "DP-2"; scale 2; }'),
  },
  "rule": {
    ...IMPOSSIBLE,
    "swallow|is_terminal|isterminal": advice("use terminal, on the window that gives up its tile"),
  },
  "property": { "desc": "description" },
  "command": {
    "reload": advice("use `cress msg reload_config`; saving the config reloads it too"),
    "exit|quit": advice("use `cress msg exit_river`"),
    "kill": advice("use `cress msg close_window`"),
    "exec": advice("use `cress msg spawn`"),
    "get_tree|get_workspaces": advice("use `cress state`"),
    "get_outputs": advice("use `cress outputs`"),
    "get_inputs|inputs": advice("use `cress devices`"),
    "subscribe": advice("use `cress watch`"),
  },
  "modifier": { "$mod|windows|logo|meta|cmd": "Super" },
};
