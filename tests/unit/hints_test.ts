import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { ACTION_ALIASES, ACTIONS } from "../../actions/table.ts";
import { SUBCOMMANDS } from "../../cli/subcommands.ts";
import { SCHEMA } from "../../config/schema.ts";
import { RULE_EFFECTS } from "../../config/window_rules.ts";
import { DEVICE_OPTIONS } from "../../input/devices/options.ts";
import { adviceOn } from "../../rivals/hints.ts";
import { nodesOf } from "../../rivals/phrases.ts";
import { VOCABULARIES } from "../../rivals/table.ts";
import { configOf, mistakes, read } from "./helpers.ts";

const key = (line) => `keybinds { ${line}; }`;

const ADVICE = [
  ["gaps inner 10", "use window_padding"],
  ["exec mako", "use spawn_at_startup"],
  ["exec-once mako", "use spawn_at_startup"],
  ['workspace "web"', "use workspaces"],
  ["xkb_layout de", 'use keyboard_layout { layout "us"; }'],
  ["input { xkb_layout de; }", "use layout in keyboard_layout"],
  ["input { touchpad { tap; }; }", 'input type="touchpad"'],
  ["bindsym $mod+Return exec foot", 'keybinds { spawn Super Return "foot"; }'],
  ["bind = SUPER, Q, exec, kitty", 'keybinds { spawn Super Return "foot"; }'],
  [
    "defaults\nbar { }\n  exec-once = waybar",
    '3:3 unknown setting "exec-once": use spawn_at_startup',
  ],
  ['for_window [app_id="foo"] floating enable', "use window_rules"],
  ["output * bg ~/a.png fill", "use wallpaper_image_path"],
  ['output "*" { bg "a.png"; }', "use wallpaper_image_path"],
  ["exec ~/bin/start", "use spawn_at_startup"],
  ["$mainMod = SUPER", 'set $term "foot"'],
  ["borders {\n  width = 2\n}", "without ="],
  ["keybinds {\nspawn Super T ~/bin/x\n}", "did you forget to quote"],
  ['window_rules { swallow app_id="foot"; }', "use terminal"],
  ["zoom Super Z", "zoom is an action, and goes in a block such as keybinds"],
  [key('exec Super Return "foot"'), 'unknown action "exec": use spawn'],
  [key("kill Super Q"), "use close_window"],
  [key("workspace Super 1 1"), "use view_tag"],
  [key("set-focused-tags Super 1 1"), "use set_output_tags"],
  [key("zoom Mod Z"), 'unknown modifier "Mod": use Super'],
  [key("zoom $mod+Shift Z"), 'unknown modifier "$mod": use Super'],
  [key("tag_bind Mod view_tag"), "use Super"],
  [key('spawn Super+Return "foot"'), "the modifiers and the key are two words: write Super Return"],
  [key("zoom Mod+Shift+Z"), "write Super+Shift Z"],
  [key('spawn Print "grim"'), "write None Print"],
  [key("zoom Super Shift Z"), "write Super+Shift, then the key"],
  [key("zoom Super+Shfit Z"), 'did you mean "Shift"?'],
  [key('Mod+T { spawn "foot"; }'), "the action comes first"],
  [key("zoom Super Z allow-when-locked=true"), "use allow_locked"],
  [key('spawn Super T "@termnal"'), "a stock program is just @terminal, @launcher"],
  ["pointer_binds { move_window Super+BTN_LEFT; }", "write Super BTN_LEFT"],
  ['window_rules { float class="mpv"; }', "use app_id"],
  ['window_rules { opacity 0.9 app_id="foot"; }', "river cannot make windows translucent"],
  ["blur { size 3; }", "river draws no blur"],
  ["borders { radius 8; }", "river cannot round"],
  ["borders { color_urgent 0xff0000; }", "river does not tell which windows are urgent"],
  ['monitor "eDP-1" { scale 2; }', 'output "DP-1" { scale 2; }'],
  [key("power-off-monitors Super P"), "use power_outputs"],
  [key("next_tag Super WheelScrollDown"), "pointer_binds"],
  [key("next_tag Super+TouchpadScrollUp"), "pointer_binds"],
  ["pointer_binds { next_tag Super button4; }", "write WHEEL_UP"],
  ["bindgesture swipe:right workspace prev", "touchpad gestures"],
];

Deno.test("the words of other window managers lead to ours", () => {
  const found = ADVICE.map(([text, advice]) => ({ text, advice, said: mistakes(text) }));
  assertEquals(
    found.filter(({ advice, said }) => said.length !== 1 || !said[0].includes(advice)),
    [],
  );
  assert(!mistakes(key("zoom Mod Z"))[0].includes("Mod3"));
  assertEquals(mistakes(key("zoom Super scroll_lok")), [
    '1:23 unknown key "scroll_lok"; did you mean "Scroll_Lock"?',
  ]);
});

Deno.test("the advice names only what exists, and is for no word of ours", () => {
  const meanings = VOCABULARIES.flatMap(Object.values).flatMap(Object.values);
  const nodes = meanings.flatMap((each) => each.advice ? [] : nodesOf(each));
  const advice = [
    ...nodes.flatMap(({ blocks, name }) => [...blocks, name]),
    ...meanings.flatMap((each) => each.advice ?? []),
  ].join(" ");
  const inner = Object.values(SCHEMA).flatMap((field) => Object.keys(field.inner ?? {}));
  const ours = new Set([
    ...[SCHEMA, RULE_EFFECTS, DEVICE_OPTIONS].flatMap(Object.keys),
    ...[...ACTIONS.keys(), ...inner],
    ...["move_window", "resize_window", "app_id", "allow_locked", "on_release", "after_focused"],
  ]);
  const named = advice.match(/\b[a-z]+(?:_[a-z]+)+\b/g);
  assert(named.length > 80);
  assertEquals(named.filter((each) => !ours.has(each)), []);
  const taken = (kind, names) => names.filter((each) => adviceOn(kind, each));
  assertEquals(taken("action", [...ACTIONS.keys(), ...ACTION_ALIASES.keys()]), []);
  assertEquals(taken("setting", Object.keys(SCHEMA)), []);
  assertEquals(taken("command", Object.keys(SUBCOMMANDS)), []);
});

Deno.test("a colour may be short, as in CSS", () => {
  const color = (text) => configOf(`background_color ${text}`).background_color;
  assertEquals(['"#f00"', "#0F08", '"#123456"'].map(color), [0xff0000ff, 0x00ff0088, 0x123456ff]);
  assertEquals(mistakes('background_color "#12345"').length, 1);
});

Deno.test("what is valid but cannot do what was meant gets a warning", () => {
  for (
    const [text, advice] of [
      ['window_rules { float app_id="^firefox$"; }', "app_id_regex"],
      ['window_rules { float not_app_id="mpv|imv"; }', "app_id_regex"],
      ['window_rules { float title=".*Sharing"; }', "title_regex"],
      [key('run_or_raise Super I "firefox$" "firefox"'), "is a glob"],
      ['input "type:keyboard" { repeat_rate 40; }', 'write input type="keyboard"'],
      ['input "1267:12377:ELAN_Touchpad" { tap "enabled"; }', "`cress devices`"],
      ['bar { status_command "i3status"; }', 'right "status"'],
    ]
  ) {
    const { diagnostics } = read(text);
    assertEquals(diagnostics.map((each) => each.severity), ["warning"], text);
    assertStringIncludes(diagnostics[0].message, advice);
  }
  for (
    const text of [
      'window_rules { float app_id="org.gnome.*" title="a | b (1) ~$" not_app_id_regex="^a$"; }',
      'defaults; bar { status_command "i3status"; }',
      'bar { status_command "i3status"; }; bar { left "status"; }',
      'bar { status_command "i3status"; }; bar #false',
    ]
  ) assertEquals(mistakes(text), [], text);
});
