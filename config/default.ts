export const BUILT_IN = "the built-in default config";

/** What applies when there is no config file, and what `cress default-config` prints. */
export const DEFAULT_CONFIG =
  `// The default config of cress. To build on it, and get its later improvements, begin
// ~/.config/cress/config.kdl with the line "defaults", and write only your changes below that.
// Changes apply as you save. \`cress check\` points out mistakes; \`man 5 cress\` lists all settings.

// Each view of each output keeps its own layout.
default_layout "tile"
layout_cycle "tile" "monocle" "grid" "deck" "centered" "scroller" "dwindle" "manual"
primary_ratio 0.55
attach_mode "after_focused"
undocking "whole"
open_in_tabs #true
scratchpad_cycle #true

// A slow program opens where you started it, and leaves you where you have gone since.
open_where_started #true

// A tile that is dragged stays a tile, and gaps can be dragged too.
tile_drag "arrange"
pile_tabs #true
scroller_marks #true
// title_bars #true

// Tiles and views are animated for this many milliseconds; 0 for no animation.
motion_duration 150

// The gaps between the tiles and around them, in pixels.
window_padding 6
layout_margin 6

focus_follows_pointer #true
pointer_warp_on_focus_change #true

// A window that is sent to another output joins what is shown there.
tags_on_send "shown"

// The look of the bar, borders, tabs, overlays and the background: "dark" or "light". Single values
// go in a block, as in: theme "light" { accent_color 0xd9480f; radius 0; }
theme "dark"

borders {
    width 3
}

// Each slot takes any of overview, tags, title, minimized, clock, layout, wm_info, battery,
// keyboard_layout and status. To use another bar, write: bar #false
bar {
    left "overview" "tags" "title"
    center "none"
    right "minimized" "status" "layout" "battery" "clock"
    mode_label "float" "resize"
    time_format "%a %e %b  %H:%M"
    // status_command "i3status"
}

// The theme's background gives way to programs such as swaybg. These two do not.
// wallpaper_image_path "~/Pictures/wallpaper.jpg"
// background_color 0x11111b

// Runs once in each run of river.
// spawn_at_startup "mako"

// Starts what is in ~/.config/autostart and /etc/xdg/autostart.
xdg_autostart #true

// keyboard_layout { layout "us,de"; options "grp:alt_shift_toggle"; }

// \`cress devices\` lists your devices, with the options that each has.
input type="touchpad" {
    tap "enabled"
}

// Every monitor is scaled by its pixel density. \`cress outputs --kdl\` prints a block for each.
output {
    scale "auto"
}

// A closed laptop's panel is off while another output is on.
lid {
    turn_panel_off #true
}

window_rules {
    float title_regex="^Picture[- ]in[- ][Pp]icture$"
    sticky title_regex="^Picture[- ]in[- ][Pp]icture$"
    no_focus title_regex="^Picture[- ]in[- ][Pp]icture$"
    first_position -16 -16 title_regex="^Picture[- ]in[- ][Pp]icture$"
    // tag 2 app_id="firefox*"
    // terminal app_id="foot" // what you start in it takes its tile
}

// action modifiers key [argument]. To take a key away, write: unbind Super T
keybinds {
    // A command with @ runs whichever program of its kind is installed. Any other works as well.
    spawn Super Return "@terminal"
    spawn Super T "@terminal"
    spawn Super D "@launcher"
    spawn Super+Alt L "@lock"
    spawn None Print "@screenshot"
    toggle_scratchpad Super grave "terminal" "@terminal" description="Show or hide a floating terminal"
    close_window Super+Shift Q
    reload_config Super+Shift R
    exit_river Ctrl+Alt Delete confirm="End the session? All programs will close."
    toggle_key_help Super F1
    toggle_key_help Super slash
    toggle_bar Super B
    dismiss_message Super Escape

    focus_next_window Super J
    focus_prev_window Super K
    toggle_overview Super O
    switch_window Alt Tab
    switch_window_back Alt+Shift Tab
    switch_window Alt grave "program"
    switch_window Ctrl+Alt Tab "view"
    swap_next Super+Shift J
    swap_prev Super+Shift K
    zoom Super Z
    undo Super U
    redo Super+Shift U

    focus_direction Super Left "left"
    focus_direction Super Right "right"
    focus_direction Super Up "up"
    focus_direction Super Down "down"
    move_direction Super+Shift Left "left"
    move_direction Super+Shift Right "right"
    move_direction Super+Shift Up "up"
    move_direction Super+Shift Down "down"
    swap_direction Super+Alt Left "left"
    swap_direction Super+Alt Right "right"
    swap_direction Super+Alt Up "up"
    swap_direction Super+Alt Down "down"

    group_direction Super+Ctrl Left "left"
    group_direction Super+Ctrl Right "right"
    group_direction Super+Ctrl Up "up"
    group_direction Super+Ctrl Down "down"
    ungroup Super G
    toggle_stacked Super W
    set_group Super+Shift W "next"
    split Super V "vertical"
    split Super+Shift V "horizontal"
    focus_parent Super A
    focus_child Super+Shift A
    next_tab Super bracketright
    prev_tab Super bracketleft

    focus_next_output Super period
    focus_prev_output Super comma
    send_to_next_output Super+Shift period
    send_to_prev_output Super+Shift comma
    swap_view_with_output Super+Ctrl period "next"

    // The number row, for tags 1 to 9.
    tag_bind Super set_output_tags
    tag_bind Super+Shift set_window_tags
    tag_bind Super+Ctrl toggle_output_tags
    tag_bind Super+Ctrl+Shift toggle_window_tags
    tag_bind Super+Alt follow_to_tag
    set_output_tags Super 0 0xffffffff
    previous_view Super Tab

    next_layout Super space
    move_split Super H "left" 64 repeat=#true
    move_split Super L "right" 64 repeat=#true
    balance Super E
    increment_primary_count Super+Shift H
    decrement_primary_count Super+Shift L
    change_column_width Super minus -0.1
    change_column_width Super equal 0.1
    cycle_column_width Super P
    cycle_height Super+Shift P
    center_column Super C
    expand_column Super+Ctrl F
    focus_column Super Home "first"
    focus_column Super End "last"
    move_column Super+Shift Home "first"
    move_column Super+Shift End "last"
    consume_or_expel Super+Shift bracketleft "left"
    consume_or_expel Super+Shift bracketright "right"

    toggle_fullscreen Super F
    toggle_maximize Super M
    toggle_float Super+Shift space
    toggle_float_focus Super+Ctrl space
    toggle_sticky Super S
    minimize_window Super N
    restore_window Super+Shift N
    enter_mode Super R "float" description="Resize by arrows, until Escape"

    // These work on the lock screen too.
    spawn None XF86AudioRaiseVolume "wpctl set-volume -l 1 @DEFAULT_SINK@ 5%+" allow_locked=#true repeat=#true description="Louder"
    spawn None XF86AudioLowerVolume "wpctl set-volume @DEFAULT_SINK@ 5%-" allow_locked=#true repeat=#true description="Quieter"
    spawn None XF86AudioMute "wpctl set-mute @DEFAULT_SINK@ toggle" allow_locked=#true description="Mute"
    spawn None XF86MonBrightnessUp "brightnessctl set 5%+" allow_locked=#true repeat=#true description="Brighter"
    spawn None XF86MonBrightnessDown "brightnessctl set 5%-" allow_locked=#true repeat=#true description="Dimmer"
}

// Resizes whatever is focused. With Shift, the keys move a float, and with Ctrl to the edge.
mode "float" {
    change_width None H -40 repeat=#true
    change_width None Left -40 repeat=#true
    change_height None J 40 repeat=#true
    change_height None Down 40 repeat=#true
    change_height None K -40 repeat=#true
    change_height None Up -40 repeat=#true
    change_width None L 40 repeat=#true
    change_width None Right 40 repeat=#true
    move_left Shift H 40 repeat=#true
    move_down Shift J 40 repeat=#true
    move_up Shift K 40 repeat=#true
    move_right Shift L 40 repeat=#true
    snap_float Ctrl Left "left"
    snap_float Ctrl Right "right"
    snap_float Ctrl Up "up"
    snap_float Ctrl Down "down"
    center_float None C
    balance None E
    toggle_key_help Super F1
    exit_mode None Escape
    exit_mode None Return
}

pointer_binds {
    move_window Super BTN_LEFT
    resize_window Super BTN_RIGHT
    toggle_float Super BTN_MIDDLE
    // With any of these, windows lose the pointer for as long as Super is down.
    // view_tag Super WHEEL_DOWN "next" cooldown=150
    // view_tag Super WHEEL_UP "prev" cooldown=150
    // drag_strip Super SWIPE3
}
`;
