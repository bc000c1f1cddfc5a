import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import fc from "fast-check";
import { importConfig } from "../../importer/import.ts";
import { loadXkb } from "../../input/xkb/engines.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { matchRules } from "../../wm/settings/rules.ts";
import { Home } from "../stage/stage.ts";
import { configOf, read } from "./helpers.ts";

const xkb = await loadXkb("system");
const raw = String.raw;

function imported(text, rival = "sway", files = {}) {
  using home = new Home();
  for (const [name, contents] of Object.entries(files)) home.write(name, contents);
  return importConfig(home.write("config", text), xkb, rival ?? undefined);
}

/** What follows the settings that every import gets, on one line. */
function body(...args) {
  const { text } = imported(...args);
  configOf(text);
  return text.slice(text.indexOf("\n\n")).trim().replace(/\s*\n\s*/g, " | ");
}

function assertBodies(cases, rival) {
  for (const [source, expected] of cases) assertEquals(body(source, rival), expected);
}

function commandsIn(text, rival) {
  const { keybinds, spawn_at_startup } = configOf(imported(text, rival).text);
  const bound = keybinds.filter(({ key }) => key.name === "a").map(({ does }) => does.args[0]);
  return [...bound, ...spawn_at_startup];
}

Deno.test("a command is the text that sway's shell gets", () => {
  // The expected texts are those that sway 1.7 passed to `sh -c`.
  const variables = raw`set $q "foot -e 'a b'"
set $u foot   -T "x y"
set $two one; two
`;
  for (
    const [source, expected] of [
      ["bindsym a exec $q", "foot -e 'a b'"],
      ["bindsym a exec $u --more", 'foot -T "x y" --more'],
      [raw`bindsym a exec "echo \"a\"; echo 'b'"`, "echo a; echo 'b'"],
      [raw`bindsym a exec --no-startup-id printf 'a\\n' $$HOME \$q`, raw`printf 'a\n' $HOME \$q`],
      [`bindsym a exec echo a \\\n  b   "c   d" # it's`, `echo a b "c   d" # it's`],
      ["bindsym a exec echo $late ${HOME}\nset $late L", "echo L ${HOME}"],
      ["bindsym a exec $two", "one"],
      ["exec $two", "one; two"],
      [raw`exec top "a\"b" 'c\td'`, raw`top "a\"b" 'c\td'`],
      ['exec "a; b"', "a; b"],
      ['exec {\n top "a b"\n}', 'top "a b"'],
    ]
  ) assertEquals(commandsIn(variables + source, "sway"), [expected], source);
});

Deno.test("or the text that i3's gets", () => {
  for (
    const [source, expected] of [
      [raw`bindsym a exec "notify-send \\"a, b\\"; c"`, 'notify-send "a, b"; c'],
      ["bindsym a exec --no-startup-id echo it's  $$", "echo it's  $$"],
      ["exec --no-startup-id a; b, 'c'", "a; b, 'c'"],
      [raw`exec "a \"b\""`, 'a "b"'],
      ["exec $Late\nset $late x", "x"],
    ]
  ) assertEquals(commandsIn(source, "i3"), [expected], source);
});

Deno.test("bindings keep their keys, flags, modes and lists", () => {
  const keys = (line) => `keybinds { | ${line} | }`;
  assertBodies([
    ["bindsym --to-code Mod4+Shift+q kill # bye", keys("close_window Super+Shift Q // bye")],
    ["bindsym --locked\n{\nPrint exec a\n}", keys('spawn None Print "a" allow_locked=#true')],
    ["bindsym --release Control+x exec a", keys('spawn Ctrl X "a" on_release=#true')],
    [
      "bindsym XF86AudioRaiseVolume exec a",
      keys('spawn None XF86AudioRaiseVolume "a" repeat=#true'),
    ],
    ["bindsym --no-repeat a resize grow width 5 ppt", keys('set_width None A "+5%"')],
    [
      "bindsym a kill\nbindsym A exit\nbindsym b kill\nunbindsym b",
      `// Bound twice, and without effect: \`bindsym a kill\` | ${keys("exit_river None A")} | ` +
      "// Unbound: `bindsym b kill` | // Unbound: `unbindsym b`",
    ],
    ["bindcode Mod1+24 kill", keys("close_window Alt Q")],
    ["bindcode Mod2+87 kill", keys("close_window None KP_1")],
    ["bindsym a move to workspace 3; workspace 3", keys("follow_to_tag None A 3")],
    [
      'bindsym a [app_id="x"] focus, fullscreen; exec b',
      keys(raw`do None A { sway_command "[app_id=\"x\"] focus, fullscreen"; spawn "b"; }`),
    ],
    [
      'mode --pango_markup "<b>a</b> b" {\nbindsym q mode default\n}\nbindsym a mode "<b>a</b> b"',
      `mode "a b" { | exit_mode None Q | } | ${keys('enter_mode None A "a b"')}`,
    ],
    ["bindsym Mod4+button2 kill", "pointer_binds { | close_window Super BTN_MIDDLE | }"],
    [
      "floating_modifier Mod1 inverse",
      "pointer_binds { | move_window Alt BTN_RIGHT | resize_window Alt BTN_LEFT | }",
    ],
  ]);
  assertStringIncludes(body("input * xkb_layout fr\nbindcode 24 kill"), "close_window None A");
});

Deno.test("the lid turns the panel off only where the source does", () => {
  const lidOf = (text) => configOf(imported(text).text).lid;
  const panel = lidOf(
    "bindswitch lid:on output eDP-1 disable\nbindswitch lid:off output eDP-1 enable",
  );
  assertEquals([panel.panel, panel.turn_panel_off, panel.on_open], ["eDP-1", true, null]);
  const lock = lidOf("bindswitch --locked lid:on exec swaylock");
  assertEquals([lock.turn_panel_off, lock.on_close.args], [false, ["swaylock"]]);
});

Deno.test("variables stay for modifiers, whole commands, colours and workspaces", () => {
  assertBodies([[
    `set {\n$alt Mod1\n$mod $alt+Control\n}\nset $term foot\nset $dir ~/bin\nset $ws "8: a"
set_from_resource $red i3wm.red #ff0000\nclient.focused $red $red $red
bindsym $mod+Shift+t exec $term\nbindsym $alt+x exec $dir/x\nassign [title="^a$"] $ws`,
    [
      'set $alt Alt // also written out below | set $mod Alt+Ctrl | set $term "foot"',
      '// Written out where it is used: `set $dir ~/bin` | set $ws "8: a"',
      'tag_names "1" "2" "3" "4" "5" "6" "7" $ws | set $red "#ff0000"',
      "borders { | color_focused $red | }",
      'keybinds { | spawn $mod+Shift T $term | spawn $alt X "~/bin/x" | }',
      'window_rules { | tag $ws title="a" | }',
    ].join(" | "),
  ]]);
});

Deno.test("named workspaces get the tag of their number or their key, or a free one", () => {
  const row = ["1:a", "web", "3"].map((name, at) => `bindsym Mod4+${at + 1} workspace ${name}\n`);
  assertEquals(
    body(`bindsym m workspace mail\n${row.join("")}workspace web output A B`),
    'tag_names "1:a" "web" "3" "4" "5" "6" "7" "8" "9" "10" "mail" | keybinds { | view_tag None M "mail" | ' +
      "tag_bind Super view_tag count=3 | } | " +
      'workspace_outputs { | assign "web" "A" | assign "web" "B" | }',
  );
});

Deno.test("rules match what they matched, and an X11 class also matches its app id", () => {
  const traits = (text, rival, appId, floating = false) =>
    matchRules(configOf(imported(text, rival).text).window_rules, {
      appId,
      title: "",
      parent: null,
      floating,
    });
  const sized = 'for_window [app_id="calc"] floating enable, resize set 30 ppt 400 px, border none';
  assertEquals(traits(sized, "sway", "gnome-calculator"), {
    floating: true,
    size: { width: 0.3, height: 400 },
    borderWidth: 0,
    hidesTitleBar: true,
  });
  assertEquals(traits('for_window [app_id="a"] resize set 10 10', "sway", "a"), {});
  assertEquals(traits('assign [class="^Firefox$"] → 2', "i3", "firefox"), { tags: 2 });
  assertEquals(traits('assign [class="St"] 2', "i3", "system-monitor"), {});
  assertEquals(traits('no_focus [app_id="(?i)MPV"]', "sway", "mpv"), { focus: false });
  assertEquals(traits('for_window [class="a"] floating enable sticky enable', "i3", "a"), {
    floating: true,
    sticky: true,
  });
  assertEquals(
    body('for_window [class=".*"] border pixel 3'),
    "title_bars #false | borders { | width 3 | }",
  );
});

Deno.test("inputs, outputs, gaps and the bar", () => {
  assertBodies([
    ["gaps inner 10\ngaps outer -4", "window_padding 10 | layout_margin 6"],
    ["gaps inner 5px", "window_padding 5 | layout_margin 5"],
    [
      'input * xkb_options caps:escape\ninput "1:2:My_Keys" {\nxkb_layout de\n}',
      'keyboard_layout { | options "caps:escape" | } | ' +
      'input "My*Keys" { | keyboard_layout { | options "caps:escape" | layout "de" | } | }',
    ],
    [
      "output A res 800x600@60Hz pos 0,10 transform 90 bg /a.png fit #102030",
      'output "A" { | mode "800x600@60Hz" | position 0 10 | transform "270" | } | wallpaper "A" { | ' +
      'image_path "/a.png" | mode "fit" | background_color "#102030" | }',
    ],
    ["bar {\nswaybar_command waybar\n}", 'spawn_at_startup "waybar"'],
    ["bar swaybar_command waybar", 'spawn_at_startup "waybar"'],
    ["seat * xcursor_theme Adwaita 32", 'cursor_theme "Adwaita" 32'],
  ]);
  const config = (text) => configOf(imported(text).text);
  const { bar } = config(
    "font pango:Fira Code Bold 9\nbar {\nstatus_command while date; do :; done\n}",
  );
  assertEquals(
    [bar.fonts, bar.position, bar.right, bar.status_command],
    ["Fira Code:size=9:bold", "bottom", ["status"], "while date; do :; done"],
  );
  const dark =
    "bar {\ncolors {\nbackground #222222\nfocused_workspace #222222 #333333 #eeeeee\n}\n}";
  assertEquals(config(dark).bar.accent_color, 0xeeeeeeff);
  assertEquals(config("exec waybar\nbar {\nposition top\n}").bar, null);
  assertEquals(
    config("input type:touchpad tap enabled\ninput * tap disabled").input.at(-1).type,
    "touchpad",
  );
});

Deno.test("what cannot be carried over is one comment, and is counted", () => {
  const lost = [
    "bindsym button2 kill",
    "bindsym a+b kill",
    "bindsym --input-device=1:1:x c kill",
    "bindsym NoSuchKey kill",
    "bindsym d opacity 0.5",
    "bindsym e mode missing",
    "bindsym f [urgent=latest] focus",
    'for_window [title="[[:alpha:]]"] floating enable',
    'for_window [app_id="a" window_role="b"] floating enable',
    'for_window [title="("] floating enable',
    "input * xkb_layout nowhere",
    "include $(touch ran)",
    "include missing",
    "frobnicate",
  ];
  const { text, bindings, others, left } = imported(`bindsym z kill\n${lost.join("\n")}`);
  assertEquals([bindings, others], [{ carried: 1, total: 8 }, { carried: 0, total: 7 }]);
  assertEquals(left.map(({ origin }) => origin.line), lost.map((_, index) => index + 2));
  assertEquals(
    [...text.matchAll(/^ *\/\/ Not carried over: `(.*?)`: \S/gm)].map((it) => it[1]),
    lost,
  );
  configOf(text);
});

Deno.test("includes take globs and variables, and each file is read once", () => {
  const files = {
    "d/2": "exec $b",
    "d/1": "set $b two\nexec one\ninclude ../conf*",
    "d/.x": "exec no",
  };
  const { text } = imported("set $d d\ninclude $d/*\ninclude d/2", "sway", files);
  assertEquals(configOf(text).spawn_at_startup, ["one", "two"]);
});

Deno.test("input beyond the limits is refused", () => {
  for (
    const [text, message, files] of [
      ["include a", "go in a circle", { a: "include config" }],
      ["include a", "over the limit", { a: "\n".repeat(1 << 20) }],
      [`set $a aaaa\n${"set $a $a$a\n".repeat(60)}`, "over the limit"],
      ["a {\n".repeat(99), "nested"],
      ["a\n".repeat(10_001), "10000 statements"],
      [`exec ${"a".repeat(40_000)}`, "longer than"],
    ]
  ) assertThrows(() => imported(text, "sway", files), UserError, message);
});

Deno.test("the text tells the format, in any encoding", () => {
  const sway = 'bindsym a exec "é"\r\noutput * scale 2\r\n';
  const utf16 = new Uint8Array(Uint16Array.from(`\ufeff${sway}`, (it) => it.charCodeAt(0)).buffer);
  assertEquals(imported(utf16, null).text, imported(sway).text);
  assertEquals(imported(Uint8Array.from(sway, (it) => it.charCodeAt(0))).guessed.length, 1);
  assertEquals(imported("bindsym a exec --no-startup-id i3lock", null).from, "i3");
  assertThrows(() => imported("hello", null), UserError, "--from");
});

Deno.test("any jumble of sway's words gives a config without an error", () => {
  const words =
    raw`bindsym bindcode bindswitch bindgesture set mode bar input output exec for_window
    assign no_focus workspace gaps inner font client.focused colors floating_modifier move to number
    $a $b Mod4+a $a+1 1 99 -3 "1:a" a,b [app_id="a"] [ ] * { } ; , " ' \ # #fff lid:on --release bg
    fill xkb_layout border pixel status_command output default constructor é`.split(/\s+/);
  const line = fc.array(fc.constantFrom(...words, "\0", "\u202e", '""'), { maxLength: 6 });
  const source = fc.array(line.map((each) => each.join(" ")), { maxLength: 25, size: "max" });
  fc.assert(
    fc.property(source, fc.constantFrom("sway", "i3"), (lines, rival) => {
      const { diagnostics } = read(imported(lines.join("\n"), rival).text);
      assert(diagnostics.every(({ severity }) => severity !== "error"));
    }),
    { seed: Number(Deno.env.get("SEED") ?? 1), numRuns: Number(Deno.env.get("RUNS") ?? 60) },
  );
});
