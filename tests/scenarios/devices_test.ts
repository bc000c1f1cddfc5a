import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import * as management from "../../protocol/generated/river_input_management_v1.ts";
import * as libinput from "../../protocol/generated/river_libinput_config_v1.ts";
import * as xkb from "../../protocol/generated/river_xkb_config_v1.ts";
import { deviceScenario, some, warnings } from "../stage/devices.ts";
import { PLAIN, scenario, withKeys } from "../stage/scenario.ts";

const deviceRequests = (trace) =>
  trace.requests().filter((it) => /^river_(input|libinput|xkb_(config|key))/.test(it.interface));

const EVERYTHING = withKeys(
  `next_keyboard_layout Super N; set_keyboard_layout Super U "us"`,
  `keyboard_layout { layout "us,ru"; }
input type="touchpad" {
  send_events "disabled_on_external_mouse"; tap #true; tap_button_map "lmr"; drag false
  drag_lock "enabled_sticky"; three_finger_drag true; accel_profile "flat"; accel_speed -0.25
  natural_scroll "enabled"; left_handed true; click_method "clickfinger"; clickfinger_button_map "lmr"
  middle_emulation true; scroll_method "edge"; dwt false; dwtp false; scroll_factor 0.5
}
input name="Logitech*" {
  scroll_method "on_button_down"; scroll_button BTN_SIDE; scroll_button_lock true; rotation 90
  accel_curve_motion 0.5 0 1 2.5; accel_curve_scroll 1 0 3; seat "guest"
}
input type="touch" { calibration_matrix 0 -1 1 1 0 0.5; map_to_output "HEADLESS-1"; }
input type="tablet" { map_to_rectangle -10 20 640 360; }
input type="keyboard" { repeat_rate 25; repeat_delay 250; numlock true; capslock true; }`,
);

for (const release of ["0.4.0", "0.4.8"]) {
  deviceScenario(
    `every option is set, and reset once removed, on river ${release}`,
    EVERYTHING,
    async (stage, trace, devices) => {
      const { touchpad, mouse, touchscreen, tablet, keyboard } = devices;
      await stage.expect(() => some(keyboard, "repeat", "numlock", "capslock"), [
        [25, 250],
        true,
        true,
      ]);
      assertEquals(
        some(
          touchpad,
          "send_events",
          "tap",
          "tap_button_map",
          "drag",
          "drag_lock",
          "three_finger_drag",
          "accel_profile",
          "accel_speed",
        ),
        [2, 1, 1, 0, 2, 1, 1, [-0.25]],
      );
      assertEquals(
        some(
          touchpad,
          "natural_scroll",
          "left_handed",
          "click_method",
          "clickfinger_button_map",
          "middle_emulation",
          "scroll_method",
          "dwt",
          "dwtp",
          "scroll_factor",
        ),
        [1, 1, 2, 1, 1, 2, 0, 0, 0.5],
      );
      assertEquals(
        some(
          mouse,
          "scroll_method",
          "scroll_button",
          "scroll_button_lock",
          "rotation",
          "accel_profile",
          "curves",
          "seat",
        ),
        [4, 0x113, 1, 90, 4, { 1: [0.5, 0, 1, 2.5], 2: [1, 0, 3] }, "guest"],
      );
      assertEquals([touchscreen.state.calibration_matrix, touchscreen.state.output.name], [[
        0,
        -1,
        1,
        1,
        0,
        0.5,
      ], "HEADLESS-1"]);
      assertEquals([tablet.state.rectangle, keyboard.layoutNames], [[-10, 20, 640, 360], [
        "English (US)",
        "Russian",
      ]]);
      await stage.press("Super+n", "Super+u");

      await stage.saveConfig(PLAIN);
      await stage.expect(() => keyboard.layoutNames, ["English (US)"]);
      for (const [kind, { state: { curves: _, ...state } }] of Object.entries(devices)) {
        const fresh = stage.river.inputs.plug(kind);
        assertEquals(state, fresh.state, kind);
      }
      await stage.expect(() => stage.river.seats.map((seat) => seat.name), ["default"]);
      assertEquals(warnings(stage), []);

      const used = new Set(trace.requests().map((it) => `${it.interface}.${it.name}`));
      const unreachable = [management, libinput, xkb].flatMap(Object.values).filter((each) =>
        each.spec
      )
        .flatMap(({ spec }) => spec.requests.map(({ name }) => `${spec.name}.${name}`))
        .filter((name) => !/\.(stop|destroy)$/.test(name) && !used.has(name));
      // That one is for a keymap which cress cannot compile, and has its own test.
      assertEquals(unreachable, ["river_xkb_keyboard_v1.set_layout_by_name"]);
    },
    { release },
  );

  scenario(`a device plugged into an idle desktop is set up at once, on river ${release}`, {
    only: "stand-in",
    release,
    config: `input { tap true; accel_speed 0.1; }\ninput "*Touchpad" { accel_speed 0.5; }`,
  }, async (stage, trace) => {
    trace.clear();
    const touchpad = stage.river.inputs.plug("touchpad");
    await stage.expect(() => some(touchpad, "tap", "accel_speed"), [1, [0.5]]);
    assertEquals(trace.requests().map((it) => it.name), ["set_tap", "set_accel_speed"]);
  });
}

deviceScenario(
  "a reload that changes no device sends nothing to any",
  EVERYTHING,
  async (stage, trace, { keyboard }) => {
    await stage.until(() => keyboard.state.numlock);
    await stage.press("Super+n");
    trace.clear();
    await stage.saveConfig(`// Every line moves down.\n${EVERYTHING}\nborders { width 3; }`);
    assertEquals([deviceRequests(trace), keyboard.state.layout], [[], 1]);
  },
);

deviceScenario(
  "refusals name the device, the option and the line",
  `input { tap true; dwt false; }
input "Logitech*" {
  tap true
  scroll_method "two_finger"
}
input type="pointer" { scroll_button 3; }`,
  async (stage) => {
    await stage.expect(() => warnings(stage).sort(), [
      '~/.config/cress/config.kdl:3: "Logitech USB Optical Mouse" does not support tap enabled',
      '~/.config/cress/config.kdl:4: "Logitech USB Optical Mouse" does not support scroll_method two_finger',
      '~/.config/cress/config.kdl:6: "Logitech USB Optical Mouse" finds invalid scroll_button 3',
      '~/.config/cress/config.kdl:6: "TPPS/2 Elan TrackPoint" finds invalid scroll_button 3',
    ]);
  },
);

deviceScenario(
  "values out of range never reach river",
  `input { accel_speed 3; rotation 360; repeat_rate -1; scroll_factor -2; left_handed true; }`,
  async (stage, trace, { mouse }) => {
    await stage.until(() => mouse.state.left_handed);
    assertEquals(new Set(deviceRequests(trace).map((it) => it.name)), new Set(["set_left_handed"]));
    assertEquals(stage.cress.stderr.match(/: error: expected/g).length, 4);
  },
);

deviceScenario(
  "a mapping returns with its output",
  `input type="touch" { map_to_output "HEADLESS-2"; }`,
  async (stage, _, { touchscreen }) => {
    for (let round = 0; round < 2; round++) {
      await stage.switchOutputs({ 2: true });
      await stage.until(() => touchscreen.state.output === stage.river.outputs[1]);
      await stage.switchOutputs({ 2: false });
    }
  },
);

deviceScenario(
  "a device that goes with results pending leaves nothing behind",
  `input { left_handed true; }`,
  async (stage, trace) => {
    const objects = () => stage.river.manager.client.objects.size;
    await stage.until(() => stage.devices.tablet.state.left_handed);
    const before = objects();
    for (let round = 0; round < 20; round++) {
      trace.clear();
      const mouse = Object.assign(stage.river.inputs.plug("mouse"), { isMute: true });
      await stage.until(() => trace.requests("set_left_handed").length > 0);
      mouse.unplug();
      stage.river.inputs.plug("keyboard").unplug();
    }
    await stage.expect(objects, before);
  },
);

deviceScenario(
  "actions set and toggle options, which last through a replug",
  withKeys(
    `toggle_input Super P "touchpad" "send_events"; set_input Super S "Logitech*" "accel_speed" 0.75`,
  ),
  async (stage, _, { touchpad, mouse }) => {
    await stage.press("Super+p", "Super+s");
    assertEquals([touchpad.state.send_events, mouse.state.send_events, mouse.state.accel_speed], [
      1,
      0,
      [0.75],
    ]);
    touchpad.unplug();
    const again = stage.river.inputs.plug("touchpad");
    await stage.expect(() => again.state.send_events, 1);
    await stage.press("Super+p");
    assertEquals(again.state.send_events, 0);
  },
);

const LAYOUT_KEYS = `next_keyboard_layout Super N; prev_keyboard_layout Super P
  set_keyboard_layout Super G "Greek"; set_keyboard_layout Super I 1`;

deviceScenario(
  "layouts switch by step, name and index, and a keyboard may have its own",
  withKeys(
    LAYOUT_KEYS,
    `keyboard_layout { layout "us,ru,gr"; }\ninput "ZSA*" { keyboard_layout { layout "fr"; }; }`,
  ),
  async (stage, _, { keyboard, external }) => {
    await stage.expect(() => [keyboard.layoutNames.length, external.layoutNames], [3, ["French"]]);
    for (const [key, index] of [["p", 2], ["n", 0], ["g", 2], ["i", 1]]) {
      await stage.press(`Super+${key}`);
      assertEquals([keyboard.state.layout, external.state.layout], [index, 0]);
    }
  },
);

deviceScenario(
  "each window can keep its own layout",
  `${PLAIN}\nkeyboard_layout { layout "us,ru"; }\nkeyboard_layout_per_window true`,
  async (stage, _, { keyboard }) => {
    await stage.until(() => keyboard.keymap);
    await stage.open("a");
    keyboard.setLayout(1);
    await stage.open("b");
    assertEquals(keyboard.state.layout, 0);
    await stage.press("Super+j");
    assertEquals(keyboard.state.layout, 1);
  },
);

deviceScenario(
  "a keymap that fails leaves the former in place",
  `keyboard_layout { layout "de"; }`,
  async (stage, trace, { keyboard }) => {
    await stage.until(() => keyboard.keymap);
    trace.clear();
    await stage.saveConfig(`keyboard_layout { layout "nope"; }`);
    assertStringIncludes(stage.cress.stderr, 'unknown keyboard layout "nope"');
    stage.river.inputs.refusesKeymaps = true;
    await stage.saveConfig(`keyboard_layout { layout "fr"; }`);
    await stage.until(() => stage.cress.stderr.includes("river refused a keymap"));
    assertEquals([keyboard.layoutNames, trace.requests("set_keymap")], [["German"], []]);
  },
);

deviceScenario(
  "cress devices lists them beside a running cress, as a config",
  EVERYTHING,
  async (stage, _, { touchpad, external }) => {
    await stage.until(() => touchpad.state.tap);
    external.unplug();
    stage.river.inputs.plug("external", { name: 'Odd "name"\x1b[2J\x9b' });
    const listed = JSON.parse((await stage.run("devices", "--json")).stdout);
    assertEquals(listed.map((it) => it.type), [
      "touchpad",
      "pointer",
      "pointer",
      "touch",
      "tablet",
      "keyboard",
      "keyboard",
    ]);
    assertEquals(
      [listed[0].options.tap, listed[0].options.accel_speed, listed[0].options.rotation],
      [
        { supported: true, default: "disabled", current: "enabled" },
        { supported: true, default: 0, current: -0.25 },
        { supported: false, default: null, current: null },
      ],
    );
    const { stdout } = await stage.run("devices");
    assertMatch(stdout, /^ {4}tap "enabled" +\/\/ default: "disabled"$/m);
    assert(!stdout.includes("\x1b") && !stdout.includes("\x9b"));
    assertEquals(
      (await stage.run("check", "--config", stage.write("pasted.kdl", stdout))).stderr,
      "",
    );
  },
);

scenario("a seat that the config names comes and goes", {
  config: `${PLAIN}\ninput "none" { seat "guest"; }`,
}, async (stage, trace) => {
  await stage.open("a");
  assertEquals(trace.focuses, ["a", "a"]);
  await stage.saveConfig(PLAIN);
  await stage.expect(() => trace.focuses, ["a"]);
  assertEquals((await stage.run("devices", "--json")).stdout, "[]\n");
});
