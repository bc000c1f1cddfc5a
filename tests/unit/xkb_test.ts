import { assertEquals, assertMatch } from "@std/assert";
import { DEFAULT_KEYMAP, keymapId } from "../../input/settings.ts";
import { loadXkb, systemXkbIfPresent } from "../../input/xkb/engines.ts";
import { testUnless } from "../stage/scenario.ts";
import { Home } from "../stage/stage.ts";
import { canonical, configOf, mistakes, read } from "./helpers.ts";

for (const name of ["system", "wasm"]) {
  const test = (title, check) =>
    testUnless(
      name === "system" && !systemXkbIfPresent() && "libxkbcommon is not installed",
      `${title} (${name})`,
      async () => {
        check({ engine: await loadXkb(name), withKeymaps: true });
      },
    );

  test("keysyms resolve in any case", ({ engine }) => {
    const expected = {
      Q: 0x71,
      return: 0xff0d,
      Page_Up: 0xff55,
      page_down: 0xff56,
      xf86audiomute: 0x1008ff12,
      Cyrillic_A: 0x6c1,
      U20AC: 0x10020ac,
      "0x41": 0x41,
      nope: 0,
      "a]; };": 0,
    };
    assertEquals(
      Object.fromEntries(Object.keys(expected).map((each) => [each, engine.keysym(each)])),
      expected,
    );
    assertEquals([0x20, 0xff55, 0x10020ac].map((each) => engine.keysymName(each)), [
      "space",
      "Prior",
      "U20AC",
    ]);
  });

  test("a character stands for the key that types it", (options) => {
    const keyOf = (text) => configOf(`keybinds { zoom Super "${text}"; }`, options).keybinds[0].key;
    const unaided = { engine: { ...options.engine, keysym: () => 0, keysymOf: undefined } };
    assertEquals(mistakes("keybinds { zoom Super ж; }", unaided), [
      '1:23 write the key for "ж" (U+0436) by its name, as wev shows it',
    ]);
    assertMatch(mistakes('keybinds { zoom Super " "; }', options)[0], /U\+0020.*shows it$/);
    if (!options.engine.keysymOf) return;
    assertEquals(["ж", "Ж", "и\u0306", "ł", "Ω", "€", "É", "ə"].map((it) => keyOf(it).keysym), [
      0x6d6,
      0x6d6,
      0x6ca,
      0x1b3,
      0x7f9,
      0x20ac,
      0xe9,
      0x1000259,
    ]);
    assertEquals(keyOf("ж").name, "Cyrillic_zhe");
  });

  test("a keymap tells its layouts and their keys", (options) => {
    const { keymaps, keyboard_layout } = configOf(
      `keyboard_layout { layout "us,fr"; variant "dvorak,"; }`,
      options,
    );
    const { layouts } = keymaps[keymapId(keyboard_layout)];
    assertEquals(layouts.map((it) => [it.code, it.name, it.keys.AE01, it.keys.AD02[0]]), [
      ["us", "English (Dvorak)", [0x31, 0x21], 0x2c],
      ["fr", "French", [0x26, 0x31], 0x7a],
    ]);
  });

  test("an unknown layout, variant, option or keysym is named", (options) => {
    const first = (text) => mistakes(text, options)[0];
    assertMatch(
      first(`keyboard_layout { layout "us,dee"; }`),
      /^1:26 unknown keyboard layout "dee"/,
    );
    assertMatch(
      first(`input "x" { keyboard_layout { layout "de,us"; variant ",dvorack"; }; }`),
      /^1:55 the layout "us" has no variant "dvorack"/,
    );
    assertMatch(first(`keyboard_layout { options "caps:escpe"; }`), /^1:27 .*caps:escpe/);
    assertMatch(first(`keybinds { zoom None XF86AudioMuet; }`), /did you mean "XF86AudioMute"/);
  });

  test("a keymap file is compiled, or its fault named", (options) => {
    using home = new Home();
    const text = `keyboard_layout { file "${
      home.write("my.xkb", options.engine.compile({ ...DEFAULT_KEYMAP, layout: "de" }).text)
    }"; }`;
    const { keymaps, keyboard_layout } = configOf(text, options);
    assertEquals(keymaps[keymapId(keyboard_layout)].layouts[0].name, "German");
    home.write("my.xkb", "xkb_keymap { oops");
    assertMatch(mistakes(text, options)[0], /this keymap does not compile: .*syntax error/);
  });
}

Deno.test("input blocks mean the same in each spelling, and read back", () => {
  const tidy = canonical(
    `input "pad" { tap "enabled"; drag_lock "disabled"; scroll_button BTN_MIDDLE; accel_curve_motion 1 0 2 4; }`,
  );
  assertEquals(
    canonical(
      `input name=pad { scroll-button button2; drag-lock false; tap #true; accel_curve_motion 1 "0" 2.0 4; }`,
    ),
    tidy,
  );
  assertEquals(canonical(tidy), tidy);
});

Deno.test("accel_profile none is read as flat, with a warning", () => {
  const { diagnostics, config } = read(`input { accel_profile "none"; }`);
  assertEquals(config.input[0].options.accel_profile.value, ["flat"]);
  assertEquals(diagnostics.map((it) => [it.severity, it.message]), [
    ["warning", 'libinput refuses "none", so "flat" is used, which does not accelerate'],
  ]);
});

Deno.test("a tap of a modifier is one binding in either spelling", () => {
  const taps = ["None", "Super"].map((each) => `zoom ${each} Super_L on_release=#true`);
  assertMatch(mistakes(`keybinds { ${taps.join("; ")}; }`)[0], /is bound twice/);
});

Deno.test("input mistakes are found in blocks and in actions", () => {
  assertEquals(
    mistakes(`input { tapp true; calibration_matrix 1 0; }
input type="touchpda" {}
keybinds { set_input Super A "mouse" "accel_speed" 3; toggle_input Super B "x" "rotation"; }`),
    [
      '1:9 unknown input option "tapp"; did you mean "tap"?',
      "1:41 calibration_matrix needs a number from -1000000 to 1000000",
      '2:12 expected keyboard, pointer, touchpad, touch or tablet, found "touchpda"; did you mean "touchpad"?',
      '3:52 expected a number from -1 to 1, found "3"',
      "3:80 rotation has no off and on: use set_input",
    ],
  );
});
