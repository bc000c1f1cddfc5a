import { assertEquals, assertThrows } from "@std/assert";
import { importFiles, printedBy } from "./imported.ts";

const river = (text, more = {}) => importFiles({ init: text, ...more });
const nodesOf = (...args) => river(...args).lines.filter((line) => !/^\w+ \{$|^\}$/.test(line));

Deno.test("every usual loop over the tags becomes one tag_bind", () => {
  const map = (tags) => `riverctl map normal $mod $i set-focused-tags ${tags}`;
  for (
    const loop of [
      `for i in $(seq 1 9); do tags=$((1 << ($i - 1))); ${map("$tags")}; done`,
      `for i in {1..9}\ndo\n${map('"$((2 ** (i - 1)))"')}\ndone`,
      `for i in \`seq 9\`; do ${map("$((1<<${i}-1))")}; done`,
      `for ((i = 1, t = 1; i < 10; i++, t *= 2)); do ${map("${t}")}; done`,
      `i=1; while [ $i -le 9 ]; do ${map("$((1 << i >> 1))")}; i=$(expr $i + 1); done`,
      `keys=(1 2 3 4 5 6 7 8 9); for n in \${!keys[@]}; do i=\${keys[n]}; ${
        map("$((1 << n))")
      }; done`,
      `declare -A m=([1]=1 ["2"]=2); for n in {3..9}; do m[$n]=$((1 << n - 1)); done
       for i in "\${!m[@]}"; do ${map("${m[$i]}")}; done`,
      `t=1; for i in 1 2 3 4 5 6 7 8 9 0; do [[ $i == 0 ]] && break; ${
        map("$t")
      }; : $((t += t)); done`,
    ]
  ) assertEquals(nodesOf(`mod=Mod4\n${loop}`), ["tag_bind Super set_output_tags"], loop);
});

Deno.test("a bound command is the text that sh would have given riverctl", () => {
  const before = `a='x  "y"'; b="$a's"; f() { riverctl map normal Super T spawn "$*"; }\n`;
  const commands = [
    '"$b \\$c \\\\ \\n ${a:-z}"',
    String.raw`'grim -g "$(slurp)" # '\''it'`,
    String.raw`a\ b"c"'d'\
e`,
    '$a "" $b',
    '"${b#* }|${b##* }|${b% *}|${b%%\\"*}"',
  ];
  for (const command of commands) {
    const { config } = river(`${before}f ${command}`);
    const expected = printedBy(`riverctl() { printf %s "$6"; }; ${before}f ${command}`);
    assertEquals(config.keybinds.find(({ key }) => key.name === "t").does.args, [expected]);
  }
});

Deno.test("nothing of a script runs, and what it would start is started by cress", () => {
  assertEquals(
    nodesOf(`#!/bin/bash
      touch FOLDER/a
      pipe="$XDG_RUNTIME_DIR/a b"
      tail -f "$pipe" | wob & # volume
      once() { pgrep "$1" || riverctl spawn "$*"; }
      once mako -c "$HOME/m"
      riverctl spawn "swaybg -i '$HOME/x'"
      riverctl border-width "$(touch FOLDER/b)"
      if touch FOLDER/c; then riverctl border-width 1; fi
      cat >FOLDER/a <<END
# text
END
      export PATH="$HOME/bin:$PATH" PRICE='$5'
      exec rivertile -view-padding 2 -main-location top`)
      .map((line) => line.replace(/\/\S*\/(?=[abc]\b)/g, "").replace(/^\/\/ Not .*?`: /, "")),
    [
      'spawn_at_startup "touch a"',
      String
        .raw`spawn_at_startup "pipe=\"$XDG_RUNTIME_DIR\"'/a b'; tail -f \"$pipe\" | wob" // volume`,
      'spawn_at_startup "mako -c $HOME/m"',
      String.raw`spawn_at_startup "swaybg -i ''\"$HOME\"'/x'"`,
      "the value of $(touch b) is known only when the script runs",
      "it depends on `touch c`, which only running tells",
      "it has a here-document: put it in a script, for spawn_at_startup",
      'set "PATH" "${HOME}/bin:${PATH}"',
      'set "PRICE" "$$5"',
      "window_padding 4",
      "layout_margin 8",
      "primary_ratio 0.6",
      'primary_side "top"',
    ],
  );
});

Deno.test("modes, buttons, rules and devices arrive, also from other files", () => {
  const keys = `alias map='riverctl map'
    for mode in locked normal; do map -repeat $mode None XF86AudioMute spawn mute; done
    map normal Mod4+Control R enter-mode size
    map size None H send-layout-cmd rivertile 'main-ratio -0.05'
    map size None Q spawn 'lock & riverctl enter-mode normal'`;
  assertEquals(
    nodesOf(
      `. "$(dirname "$0")/keys"
      riverctl map-pointer normal Super BTN_LEFT move-view
      riverctl map-switch normal lid close spawn lock
      riverctl rule-add -app-id mpv csd
      riverctl rule-add ssd
      riverctl float-filter-add title 'a b'
      for pad in $(riverctl list-inputs | grep -i touchpad); do riverctl input $pad tap enabled; done
      riverctl input pointer-1-2-Big_Mouse accel-profile none
      riverctl keyboard-layout -options caps:escape us`,
      { keys },
    ),
    [
      'spawn None XF86AudioMute "mute" repeat=#true allow_locked=#true',
      'enter_mode Super+Ctrl R "size"',
      'mode "size" {',
      "change_primary_ratio None H -0.05",
      'do None Q { spawn "lock"; exit_mode; }',
      "move_window Super BTN_LEFT",
      'on_close { spawn "lock"; }',
      "ssd",
      'csd app_id="mpv"',
      'float title="a b"',
      'input type="touchpad" {',
      'tap "enabled"',
      'input "Big*Mouse" {',
      'accel_profile "flat"',
      'options "caps:escape"',
      'layout "us"',
    ],
  );
});

Deno.test("a script without an end, or in another language, is refused", () => {
  for (
    const [script, reason] of [
      ["for i in $(seq 1 99999999999); do riverctl close; done", "steps"],
      ["riverctl spawn {1..999}{1..999}{1..999}", "steps"],
      ["i=1; while [ $i -gt 0 ]; do riverctl zoom; done", "steps"],
      [`a=riverctl\n${'a="$a$a"\n'.repeat(60)}`, "steps"],
      ["f() { riverctl zoom; f; }; f", "32 deep"],
      [". FOLDER/init; riverctl zoom", "in a circle"],
      ["#!/usr/bin/env lua\nos.execute('riverctl zoom')", "a program for lua"],
      ["riverctl spawn 'a", "init:1: this is not valid shell"],
    ]
  ) assertThrows(() => river(script), Error, reason);
});
