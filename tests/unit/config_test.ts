import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import fc from "fast-check";
import { DEFAULT_CONFIG } from "../../config/default.ts";
import { applyEnv } from "../../config/env.ts";
import { formatDiagnostic } from "../../config/report.ts";
import { printConfig } from "../../config/schema.ts";
import { describeKeys } from "../../input/keys.ts";
import { Home } from "../stage/stage.ts";
import { canonical, configOf, mistakes, read } from "./helpers.ts";

const TIDY = `focus_follows_pointer #false
primary_count 2
borders {
    color_focused 0x00ff80
    width 4
}
window_rules {
    float app_id="café"
}
keybinds {
    set_output_tags Super 3 0x04
    spawn Super+Shift q "a/b \\"c\\"" allow_locked=#true
}
`;

const SPELLINGS = {
  "KDL 1 keywords": TIDY.replace("#false", "false"),
  "quoted values": TIDY.replace("#false", '"false"').replace("count 2", 'count "2"').replace(
    "0x04",
    '"0x04"',
  ),
  "KDL 1 raw strings": TIDY.replace('"a/b \\"c\\""', 'r#"a/b "c""#').replace('"café"', 'r"café"'),
  "KDL 2 raw strings": TIDY.replace('"a/b \\"c\\""', '#"a/b "c""#'),
  "an escaped slash": TIDY.replace("a/b", "a\\/b"),
  "dashes": TIDY.replaceAll("_", "-"),
  "a hash colour": TIDY.replace("0x00ff80", '"#00FF80"'),
  "a bare hash colour with alpha": TIDY.replace("0x00ff80", "#00ff80ff"),
  "other cases and names of keys": TIDY.replace("Super+Shift q", "shift+MOD4 Q"),
  "one line": TIDY.replaceAll("{\n", "{").replaceAll("\n", "; "),
  "semicolons with no space": TIDY.replace("0x04\n    ", "0x04;"),
  "tabs, CRLF, a mark and no last newline": `\ufeff${
    TIDY.trim().replaceAll("    ", "\t").replaceAll("\n", "\r\n")
  }`,
  "comments": `/* a "/* nested */ one */ /- borders { width 9; }\n// it's {\n${TIDY}`,
};

for (const [name, text] of Object.entries(SPELLINGS)) {
  Deno.test(`a config with ${name} means the same`, () =>
    assertEquals(canonical(text), canonical(TIDY)));
}

Deno.test("the tidy config means what it says", () => {
  const { borders, keybinds, focus_follows_pointer } = configOf(TIDY);
  assertEquals([borders.color_focused, borders.width, focus_follows_pointer], [
    0x00ff80ff,
    4,
    false,
  ]);
  assertEquals(
    keybinds.slice(0, 2).map((it) => [it.modifiers, it.key.keysym, it.does.args, it.allowLocked]),
    [
      [64, 0x33, [4], false],
      [65, 0x71, ['a/b "c"'], true],
    ],
  );
});

Deno.test("other encodings read the same", () => {
  const units = (text) => [...text].map((each) => each.charCodeAt(0));
  const little = (text) => units(text).flatMap((each) => [each & 0xff, each >> 8]);
  const big = (text) => units(text).flatMap((each) => [each >> 8, each & 0xff]);
  const wide = (text) => units(text).flatMap((each) => [each & 0xff, each >> 8, 0, 0]);
  for (
    const bytes of [
      little(`\ufeff${TIDY}`),
      big(`\ufeff${TIDY}`),
      little(TIDY),
      big(TIDY),
      wide(`\ufeff${TIDY}`),
    ]
  ) {
    assertEquals(canonical(Uint8Array.from(bytes)), canonical(TIDY));
  }
  const { config, diagnostics } = read(Uint8Array.from(units(TIDY)));
  assertEquals(printConfig(config), canonical(TIDY));
  assertEquals(diagnostics.map((it) => [it.severity, it.line]), [["warning", 8]]);
});

Deno.test("a colour's digits decide whether it has alpha", () => {
  const color = (text) => configOf(`borders { color_focused ${text}; }`).borders.color_focused;
  assertEquals([color("0x0000ff"), color("0x000000ff")], [0x0000ffff, 0x000000ff]);
});

Deno.test("the canonical form reads back as itself", () => {
  const rich =
    `${DEFAULT_CONFIG}\n${TIDY}\nkeybinds { chord Super X { spawn None 3270_Enter "a\\nb\\u{1b}"; }; }`;
  assertEquals(canonical(canonical(rich)), canonical(rich));
});

Deno.test("host= applies at any depth, and later nodes win", () => {
  const config = configOf(`
    primary_count 2; primary_count 3 host="desk"; primary_count 4 host="laptop"
    borders { width 7 host="desk.example.org"; }; borders host="laptop" { width 9; }
    keybinds { zoom Super Z; }; keybinds { close_window Mod4 z; }`);
  assertEquals([config.primary_count, config.borders.width], [3, 7]);
  assertEquals(config.keybinds[0].does.action, "close_window");
});

Deno.test("every mistake is reported in its place, and costs only its node", () => {
  const text = `primary_side "rigth"
window_padding 5px
primary_count 2
borders { widht 3; color_focused 0xfff; width 6; }
window_rules { float appid="x"; float title_regex="(" ; }
keybinds {
  fokus_next_window Super J
  zoom Supr Z
  spawn Super T foot -e top
  set_output_tags Super 1 0
  zoom Super Y allow_lockd=true
  change_ratio Super L
  enter_mode Super M "resiz"
  zoom Super X
}
mode "resize" { exit_mode None Escape; }
primary_ratio "0,6"`;
  assertEquals(mistakes(text), [
    '1:14 expected left, right, top or bottom, found "rigth"; did you mean "right"?',
    '2:16 expected a whole number from 0 to 10000, found "5px"',
    '4:11 unknown setting "widht"; did you mean "width"?',
    '4:34 expected a colour, as 0xRRGGBB or 0xRRGGBBAA, found "0xfff"',
    '5:22 float has no property "appid"; did you mean "app_id"?',
    "5:51 this is not a regular expression: unterminated group",
    '7:3 unknown action "fokus_next_window"; did you mean "focus_next_window"?',
    '8:8 unknown modifier "Supr": use Super, Ctrl, Alt, Mod3, Mod5, Shift, Mod4, Mod1, Control or None; did you mean "Super"?',
    '9:22 "-e" is one value too many for spawn (text with spaces needs quotes)',
    '10:27 expected a tag mask from 1 to 0xffffffff, found "0"',
    '11:16 zoom has no property "allow_lockd"; did you mean "allow_locked"?',
    "12:22 change_ratio needs a number from -1 to 1",
    '17:15 expected a number from 0.1 to 0.9, found "0,6"; did you mean "0.6"?',
    '13:22 no mode is called "resiz"; did you mean "resize"?',
  ]);
  const { config } = read(text);
  assertEquals([config.primary_count, config.borders.width, config.window_rules], [2, 6, []]);
  assertEquals(config.keybinds.map(describeKeys), [
    "Super+X",
    "Ctrl+Alt+Delete",
    "Super+Shift+R",
    "Super+T",
  ]);
});

Deno.test("a syntax error points at its cause, and leaves no config", () => {
  for (
    const [text, expected] of [
      [
        'keybinds {\n  spawn Super T "foot\n  spawn Super D "fuzzel"\n}',
        "2:17 this string has no closing quote on its line",
      ],
      ["borders {\n  width 2\nprimary_count 2\n", "1:9 this { is never closed with }"],
      ["primary_count 2\n}", "2:1 this } closes no block"],
      ["# a comment", "1:1 comments begin with //, not #"],
      ["a 1 /* open", "1:5 this comment is never closed with */"],
      [`${"a {".repeat(33)}${"}".repeat(33)}`, "1:99 blocks are nested more than 32 deep"],
    ]
  ) {
    assertEquals(mistakes(text), [expected]);
    assertEquals(read(text).config, null);
  }
});

Deno.test("the caret sits under wide text, and escapes stay inert", () => {
  const [diagnostic] = read('spawn_at_startup "日本" "\\u{1b}[2J"').diagnostics;
  const [, line, caret] = formatDiagnostic(diagnostic).split("\n");
  assertEquals(caret.indexOf("^"), line.indexOf('"\\u') + 2);
  assert(!formatDiagnostic(read("a \x1b[2J").diagnostics[0]).includes("\x1b"));
});

Deno.test("rescue keys are added only where needed and free", () => {
  const keys = (text) =>
    configOf(text).keybinds.map((it) => `${describeKeys(it)} ${it.does.action}`);
  assertEquals(
    keys(`keybinds { spawn Super Return "x"; exit_session Super E; zoom Super+Shift R; }`),
    [
      "Super+Return spawn",
      "Super+E exit_river",
      "Super+Shift+R zoom",
    ],
  );
  assert(keys(`mode "unreachable" { exit_river None Q; }`).includes("Ctrl+Alt+Delete exit_river"));
});

Deno.test("env expands in order, and leaves the base alone", () => {
  const base = { PATH: "/bin", GONE: "1" };
  const { env } = configOf(
    'env { set PATH "/x:${PATH}"; set B "${PATH}$${C}${NONE}$D"; unset GONE; }',
  );
  assertEquals(applyEnv(base, env), { PATH: "/x:/bin", B: "/x:/bin${C}$D" });
  assertEquals(base, { PATH: "/bin", GONE: "1" });
});

Deno.test("includes are relative, work in blocks, and cannot loop or multiply", () => {
  using home = new Home();
  const file = home.write("config.kdl", 'include "parts/a.kdl"');
  home.write(
    "parts/a.kdl",
    'primary_count 3\nborders { include "b.kdl"; }\ninclude "../config.kdl"\ninclude "none"',
  );
  home.write("parts/b.kdl", "width 8\nwat");
  const { config, diagnostics } = read(home.read("config.kdl"), { file });
  assertEquals([config.primary_count, config.borders.width], [3, 8]);
  assertEquals(
    diagnostics.map((it) => `${it.file}:${it.line} ${it.message}`.replaceAll(home.directory, "")),
    [
      '/parts/b.kdl:2 unknown setting "wat"',
      "/parts/a.kdl:3 /config.kdl includes itself",
      "/parts/a.kdl:4 cannot read /parts/none: no such file",
    ],
  );
  for (let level = 0; level < 30; level++) {
    home.write(`${level}.kdl`, `include "${level + 1}.kdl" optional=true\n`.repeat(3));
  }
  const bomb = read('include "0.kdl"', { file });
  assertEquals(bomb.config, null);
  assertMatch(bomb.diagnostics[0].message, /over the limit of 1 MiB/);
});

Deno.test("a damaged config never crashes the reader, and what is left can be printed", () => {
  const junk = fc.constantFrom(
    '"',
    "{",
    "}",
    "\\",
    "#",
    "r#",
    "/*",
    "/-",
    "=",
    ";",
    "\n",
    "\0",
    "(",
    "é",
    "😀",
    "constructor ",
    "",
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(TIDY.length), fc.nat(4), junk), { maxLength: 4 }),
      (edits) => {
        const text = edits.reduce(
          (it, [at, cut, put]) => it.slice(0, at) + put + it.slice(at + cut),
          TIDY,
        );
        const { config, diagnostics } = read(text);
        for (const each of diagnostics) assertStringIncludes(formatDiagnostic(each), "^");
        if (config) assertEquals(canonical(printConfig(config)), printConfig(config));
        else assert(diagnostics.length > 0);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("what is bound twice in one block gets a warning with both places", () => {
  const text = `keybinds {
  zoom Super L
  spawn Mod4 l "swaylock"
  tag_bind Super set_output_tags
  zoom Super 3
  tag_bind Alt set_output_tags
  tag_bind Alt set_window_tags
  chord Super X { zoom None A; close_window None a; }
  zoom Super X
}
mode "m" { exit_mode None Q; zoom None Q; }
pointer_binds { move_window Super BTN_LEFT; toggle_float Super button1; }`;
  const twice = "is bound twice in this block: this replaces";
  assertEquals(mistakes(text), [
    `3:3 Super+L ${twice} zoom on line 2`,
    `5:3 Super+3 ${twice} tag_bind on line 4`,
    `7:3 Alt+1 ${twice} tag_bind on line 6`,
    `8:32 A ${twice} zoom on line 8`,
    `9:3 Super+X ${twice} chord on line 8`,
    `11:30 Q ${twice} exit_mode on line 11`,
    `12:45 Super+BTN_LEFT ${twice} move_window on line 12`,
  ]);
  const { config, diagnostics } = read(text);
  assertEquals(new Set(diagnostics.map((it) => it.severity)), new Set(["warning"]));
  assertEquals(config.keybinds[0].does, { action: "spawn", args: ["swaylock"] });
});

Deno.test("overriding from another block, file or host is no mistake", () => {
  using home = new Home();
  home.write("more.kdl", "close_window Super A");
  const text = `keybinds {
      zoom Super A; include "more.kdl"; include "more.kdl"
      zoom Super B; close_window Super B host="desk"; swap_next Super B host="laptop"
      zoom Super C; close_window Super C on_release=#true
    }
    keybinds { swap_prev Super C; }
    pointer_binds { move_window Super BTN_LEFT; }; pointer_binds { zoom Super BTN_LEFT; }`;
  const { keybinds } = configOf(text, { file: home.write("config.kdl", text) });
  assertEquals(
    keybinds.slice(0, 4).map((it) => it.does.action),
    ["close_window", "close_window", "swap_prev", "close_window"],
  );
});

Deno.test("text that is probably not what was meant is pointed out", () => {
  for (
    const [text, severity, message] of [
      ["keybinds { spawn Super Return “foot”; }", "error", /not the quotes of KDL/],
      ["keybinds { spawn Super Return “foot -e top”; }", "error", /not the quotes of KDL/],
      ["spawn_at_startup 'foot -e top'", "error", /not the quotes of KDL/],
      ["default_layout „grid“", "error", /not the quotes of KDL/],
      ["window_rules { float app_id='mpv'; }", "warning", /not the quotes of KDL/],
      ["cursor_theme «Adwaita»", "warning", /not the quotes of KDL/],
      ['spawn_at_startup "“foot”"', "warning", /only straight quotes/],
      ['spawn_at_startup "foot –e top"', "warning", /typographic dash/],
      ['spawn_at_startup "foot\u00a0-e top"', "warning", /U\+00A0/],
      ["wallpaper_image_path #null", "error", /#null is a keyword, not a path/],
      ["wallpaper_image_path #false", "error", /#false is a keyword/],
      ["wallpaper_image_path null", "warning", /null is a keyword/],
      ["bar { left status; status_command #null; }", "warning", /keyword, not a shell command/],
      ["window_rules { float title=#true; }", "warning", /keyword, not a pattern/],
      ['window_rules { float title_regex="\\bSave"; }', "warning", /backspace/],
      ['window_rules { float app_id="a" app_id="b"; }', "warning", /app_id is given twice/],
    ]
  ) {
    const { diagnostics } = read(text);
    assertEquals(diagnostics.map((it) => it.severity), [severity], text);
    assertMatch(diagnostics[0].message, message);
  }
});

Deno.test("text that only looks suspect passes", () => {
  const config = configOf(`spawn_at_startup 'foot'; spawn_at_startup "notify-send 'a –b' “c”"
    wallpaper_image_path "#null"; env { set A true; }
    window_rules { float title="“Draft”"; }; keybinds { zoom Super '; zoom Super «; }`);
  assertEquals(config.spawn_at_startup, ["'foot'", "notify-send 'a –b' “c”"]);
  assertEquals(config.wallpaper_image_path.written, "#null");
});
