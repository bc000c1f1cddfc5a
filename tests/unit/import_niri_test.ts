import { assert, assertEquals, assertThrows } from "@std/assert";
import { ACTIONS } from "../../actions/table.ts";
import { javaScriptRegex } from "../../importer/niri/regex.ts";
import { shellCommandOf } from "../../importer/niri/spawn.ts";
import { commandsFor } from "../../importer/translated.ts";
import { adviceOn } from "../../rivals/hints.ts";
import { NIRI_ACTIONS } from "../../rivals/niri_actions.ts";
import { importFiles, printedBy } from "./imported.ts";

const niri = (text, more = {}) => importFiles({ "config.kdl": text, ...more });

Deno.test("niri's binds keep their order, comments and properties", () => {
  const { lines, bindings, config } = niri(
    `
    binds {
      // Programs
      Mod+T repeat=false hotkey-overlay-title="A <b>terminal</b>" { spawn "foot"; } // mine
      /-Mod+X { quit; }
      XF86AudioMute allow-when-locked=true hotkey-overlay-title=null { spawn-sh r#"a "b" //c"#; }
      /* two
      lines */
      Mod+Shift+BracketLeft { move-window-to-workspace "WEB" focus=false; }
      Mod+MouseMiddle { close-window; }
      Mod+O { toggle-window-rule-opacity; }
      Mod+E { spawn "niri" "msg" "action" "center-column"; }
      ${[1, 2, 3].map((key) => `Mod+${key} { move-column-to-workspace ${key}; }`).join("\n")}
    }
    include "more.kdl"`,
    { "more.kdl": 'input { mod-key "Alt"; }\nworkspace "web"' },
  );
  assertEquals(lines.filter((line) => !/^\w+ \{$|^\}$/.test(line)), [
    "// Programs",
    'spawn Alt T "foot" description="A terminal" // mine',
    "// Mod+X { quit; }",
    String
      .raw`spawn None XF86AudioMute "a \"b\" //c" repeat=#true allow_locked=#true description=""`,
    "// two",
    "//       lines",
    'move_to_tag Alt+Shift bracketleft "web"',
    "close_window Alt BTN_MIDDLE",
    "// Not carried over: `Mod+O { toggle-window-rule-opacity; }`: " +
    "river cannot make windows translucent; some programs can do so themselves",
    "center_column Alt E",
    "tag_bind Alt follow_column_to_tag count=3",
    'tag_names "web"',
  ]);
  assertEquals(bindings, { carried: 8, total: 9 });
  assertEquals([config.default_layout, config.workspaces], ["scroller", "dynamic"]);
});

Deno.test("a program gets the words that niri would give it", () => {
  const words = ["", "a b", "it's", '"', "$HOME", "~", "*", "a\nb", "#x", "\\", "é;", "!"];
  const command = shellCommandOf(["printf", "%s\\0", ...words]);
  assertEquals(printedBy(command).split("\0").slice(0, -1), words);
  assertEquals(
    [["~/a b", "~/c"], ["A=1"], ["@terminal"], ["sh", "-c", "a | b"]].map(shellCommandOf),
    ["~/'a b' '~/c'", "'A=1'", "'@terminal'", "a | b"],
  );
});

Deno.test("a window rule holds for any of its matches, less its excludes", () => {
  const { lines } = niri(String.raw`window-rule {
    match app-id=r#"^a\.b$"#
    match title="(?i)c" is-floating=true
    exclude app-id="d" title="e"
    open-focused false
  }
  window-rule { match is-urgent=true; open-floating true; }
  window-rule {
    open-floating true
    default-column-width { fixed 300; }
    default-window-height { proportion 0.5; }
    default-floating-position x=10 y=20 relative-to="bottom-left"
  }`);
  assertEquals(lines.slice(1, -1).map((line) => line.replace(/`.*`/, "…")), [
    String.raw`no_focus app_id_regex=#"^a\.b$"# not_app_id_regex="d"`,
    String.raw`no_focus app_id_regex=#"^a\.b$"# not_title_regex="e"`,
    'no_focus title_regex="(?i:c)" floating=#true not_app_id_regex="d"',
    'no_focus title_regex="(?i:c)" floating=#true not_title_regex="e"',
    "// Not carried over: …: a rule goes by app id, title and floating, and cannot ask is-urgent",
    "float",
    "size 300 0.5",
    "first_position 10 -20",
  ]);
});

Deno.test("Rust's regular expressions match the same titles", () => {
  for (
    const [rust, fitting, other] of [
      ["(?i)^ab|cd$", "xCD", "xAB"],
      ["^((?i)a)b", "Ab", "AB"],
      ["\\A(?P<n>[[:digit:]x]+)\\z", "1x2", "1y"],
      ["[]a(]\\x{e9}", "]é", "bé"],
    ]
  ) {
    const regex = new RegExp(javaScriptRegex(rust));
    assertEquals([regex.test(fitting), regex.test(other)], [true, false], rust);
  }
  for (const rust of ["\\p{Greek}", "(?x) a", "[a&&b]"]) assertThrows(() => javaScriptRegex(rust));
});

Deno.test("niri's settings arrive, and the mouse's do not reach the touchpad", () => {
  const { lines } = niri(`
    input {
      keyboard { xkb { layout "us,de"; }; }
      touchpad { natural-scroll; }
      mouse { natural-scroll false; accel-speed -0.5; }
    }
    output "Acme 27 Unknown" { position y=5 x=-9; transform "flipped-90"; }
    layout { gaps 7.5; border { active-color "rgba(255, 0, 0, 0.5)"; }; }
    environment { A "$b"; C null; }
    cursor { xcursor-size 32; }
    switch-events { lid-close { spawn "lock" "-f"; }; }`);
  assertEquals(
    lines.join(" "),
    'keyboard_layout { layout "us,de" } input type="touchpad" { natural_scroll "enabled" } ' +
      'input type="pointer" { natural_scroll "disabled" accel_speed -0.5 } ' +
      'input type="touchpad" { natural_scroll "enabled" accel_speed 0 } ' +
      'output "Acme 27" { position -9 5 transform "flipped_90" } window_padding 8 layout_margin 8 ' +
      'borders { color_focused "#ff000080" } env { set "A" "$$b" unset "C" } ' +
      'cursor_theme "default" 32 lid { on_close { spawn "lock -f"; } }',
  );
});

Deno.test("each of niri's phrases gives an action that exists, and a hint", () => {
  for (const [phrase, meaning] of Object.entries(NIRI_ACTIONS)) {
    const [first, ...rest] = phrase.split(" ").filter((part) => !/^\[|^\.\.\./.test(part));
    for (const name of first.split("|")) {
      assert(ACTIONS.has(name.replaceAll("-", "_")) || adviceOn("action", name), name);
      const words = [name, ...rest.map((part) => part.replace(/<\w+>/, "1"))];
      if (typeof meaning === "string") assert(commandsFor(NIRI_ACTIONS, words).length > 0);
    }
  }
});

Deno.test("includes in a circle, and what is not KDL, are refused", () => {
  const circle = { "more.kdl": 'include "config.kdl"' };
  assertThrows(() => niri('include "more.kdl"', circle), Error, "in a circle");
  assertThrows(() => niri("binds {\n"), Error, "config.kdl:1: this is not valid KDL");
});
