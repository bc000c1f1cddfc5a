// Input settings are what the config and the user last said, whatever came between.
import { assertEquals, assertMatch } from "@std/assert";
import { deviceScenario, some, warnings } from "../stage/devices.ts";
import { PLAIN, scenario, withKeys } from "../stage/scenario.ts";
import { CONFIG_FILE } from "../stage/stage.ts";

const FILE = "run/cress/wayland-1.inputs.json";

/** Each keyboard has a rate of its own, so that none keeps the state for another. */
const typing = ({ layouts = "us,ru", rate = 30, more = "" } = {}) =>
  withKeys(
    "next_keyboard_layout Super N",
    `keyboard_layout { layout "${layouts}"; }
input "AT*" { repeat_rate ${rate}; }
input "ZSA*" { repeat_rate 9; }
${more}`,
  );

const stateOf = (keyboard) => some(keyboard, "layout", "numlock", "capslock");
const saved = (stage) => JSON.parse(stage.read(FILE));
const restart = (stage) =>
  stage.reloadBy(() => stage.ask({ request: "action", action: "restart" }));

/** A command's answer comes after river has handled all that cress sent before. */
const caughtUp = (stage) => stage.act("dismiss_message");

/** Waits until the keyboard has its keymap, and its reports count as the user's. */
async function ready(stage, keyboard) {
  await stage.until(() => keyboard.keymap);
  await caughtUp(stage);
}

async function killAndStart(stage, meanwhile) {
  await stage.cress.kill();
  await stage.until(() => !stage.river.manager, { duringSequences: true });
  meanwhile?.();
  await stage.startCress();
  await caughtUp(stage);
}

deviceScenario(
  "layout and locks last through a VT switch, edits, a restart and a kill",
  typing(),
  async (stage, _, devices) => {
    await ready(stage, devices.keyboard);
    await stage.press("Super+n");
    await caughtUp(stage);
    devices.keyboard.press("numlock");
    const holds = async (layout = 1) => {
      await caughtUp(stage);
      const both = () => [devices.keyboard, devices.external].map(stateOf);
      await stage.expect(both, Array(2).fill([layout, true, false]));
      await stage.expect(async () => (await stage.state()).seats[0].keyboard_layout.code, "ru");
      devices.keyboard.press();
    };
    await holds();
    devices = stage.river.inputs.switchVt(devices);
    await holds();
    await stage.saveConfig(typing({ rate: 31 }));
    await holds();
    await restart(stage);
    await holds();
    await killAndStart(stage, () => devices = stage.river.inputs.switchVt(devices));
    await holds();
    await stage.saveConfig(typing({ layouts: "us,de,ru" }));
    await holds(2);
    await stage.saveConfig(typing({ layouts: "us,de,fr" }));
    await stage.expect(() => devices.keyboard.layoutNames[2], "French");
    assertEquals(stateOf(devices.keyboard), [0, true, false]);
  },
);

deviceScenario(
  "the layout lasts through a start with a keymap that no longer compiles",
  typing(),
  async (stage, _, { keyboard }) => {
    await ready(stage, keyboard);
    await stage.press("Super+n");
    await stage.until(() => saved(stage).devices.every((it) => it.reported.layout === 1));
    await killAndStart(stage, () => stage.write(CONFIG_FILE, typing({ layouts: "us,ruu" })));
    assertEquals(keyboard.layoutNames[keyboard.state.layout], "Russian");
  },
);

deviceScenario(
  "what keys changed while cress was down is kept",
  typing({ more: "input { numlock true; }" }),
  async (stage, _, { keyboard, external }) => {
    await stage.until(() => saved(stage).devices.some((it) => it.reported.numlock));
    await killAndStart(stage, () => {
      keyboard.setLayout(1);
      keyboard.press("numlock");
    });
    await stage.expect(() => [keyboard, external].map(stateOf), Array(2).fill([1, false, false]));
  },
);

deviceScenario(
  "a new keyboard joins in, and changes nothing for the others",
  typing({ more: `input { numlock true; }\ninput "Token" { capslock false; }` }),
  async (stage, _, { keyboard }) => {
    await ready(stage, keyboard);
    keyboard.setLayout(1);
    for (const lock of ["numlock", "capslock"]) keyboard.press(lock);
    await caughtUp(stage);
    const added = ["AT twin", "ZSA twin", "Token"]
      .map((name) => stage.river.inputs.plug("keyboard", { name }));
    await stage.expect(() => [keyboard, ...added].map(stateOf), [
      ...Array(3).fill([1, false, true]),
      [1, false, false],
    ]);
  },
);

deviceScenario(
  "a lock follows the key, the action or the edit that came last",
  typing({ more: "input { numlock true; }" }),
  async (stage, _, { keyboard }) => {
    const after = async (change) => {
      await change();
      await caughtUp(stage);
      return keyboard.state.numlock;
    };
    const edit = (more, rate) => () => stage.saveConfig(typing({ more, rate }));
    await ready(stage, keyboard);
    assertEquals([
      await after(() => keyboard.press("numlock")),
      await after(edit("input { numlock true; }", 31)),
      await after(() => stage.act("toggle_input", "keyboard", "numlock")),
      await after(edit("input { numlock false; }")),
      await after(() => stage.act("set_input", "keyboard", "numlock", "true")),
      await after(() => keyboard.press("numlock")),
      await after(edit("input { numlock true; }")),
      await after(edit("")),
    ], [false, false, true, false, true, false, true, false]);
  },
);

deviceScenario(
  "keyboards that river treats as one are not told what one of them did",
  `keyboard_layout { layout "us,ru"; }`,
  async (stage, trace, { keyboard }) => {
    await ready(stage, keyboard);
    trace.clear();
    keyboard.setLayout(1);
    await stage.until(() => saved(stage).layouts[0].index === 1);
    await caughtUp(stage);
    assertEquals(trace.requests("set_layout_by_index"), []);
  },
);

deviceScenario(
  "each window's layout lasts through a restart",
  typing({ more: "keyboard_layout_per_window true" }),
  async (stage, _, { keyboard }) => {
    await ready(stage, keyboard);
    await stage.open("a");
    await stage.press("Super+n");
    await stage.open("b");
    await restart(stage);
    assertEquals(keyboard.state.layout, 0);
    await stage.press("Super+j");
    await stage.expect(() => keyboard.state.layout, 1);
  },
);

deviceScenario(
  "what an action set lasts through a restart, and ends with an edit of the blocks",
  PLAIN,
  async (stage, _, { touchpad, mouse }) => {
    assertEquals(stage.read(FILE), null);
    const toggle = () => stage.act("toggle_input", "touchpad", "send_events");
    await toggle();
    await restart(stage);
    assertEquals(touchpad.state.send_events, 1);
    await toggle();
    assertEquals(touchpad.state.send_events, 0);
    await toggle();
    await stage.act("set_input", "Logitech*", "scroll_factor", "3");
    await restart(stage);
    await stage.saveConfig(`${PLAIN}\ninput { tap true; }`);
    assertEquals([touchpad.state.send_events, mouse.state.scroll_factor], [0, 1]);
  },
);

deviceScenario(
  "what was removed from the config while cress was down is reset, and nothing else",
  typing({
    more: `input { tap true; scroll_factor 2; accel_curve_motion 1 0 2; numlock true; }
input "ZSA*" { seat "guest"; }
input type="touch" { map_to_output "HEADLESS-1"; map_to_rectangle 1 2 3 4; }`,
  }),
  async (stage, _, devices) => {
    await stage.until(() => saved(stage).devices.filter((it) => it.hasOwnKeymap).length === 2);
    await killAndStart(stage, () => {
      stage.write(CONFIG_FILE, PLAIN);
      // Another program has set this.
      devices.mouse.state.left_handed = 1;
    });
    await stage.expect(() => devices.keyboard.layoutNames, ["English (US)"]);
    await stage.expect(() => stage.river.seats.map((seat) => seat.name), ["default"]);
    for (const [kind, { state: { curves: _, ...state } }] of Object.entries(devices)) {
      const { state: fresh } = stage.river.inputs.plug(kind);
      assertEquals(state, { ...fresh, left_handed: Number(kind === "mouse") }, kind);
    }
  },
);

scenario("a seat that was removed from the config while cress was down goes", {
  config: `${PLAIN}\ninput "none" { seat "guest"; }`,
}, async (stage) => {
  await stage.until(() => saved(stage).seats.length > 0);
  await stage.cress.kill();
  stage.write(CONFIG_FILE, PLAIN);
  await stage.startCress();
  await stage.expect(async () => (await stage.state()).seats.map((it) => it.name), ["default"]);
});

deviceScenario(
  "a saved value that river would refuse is not sent",
  PLAIN,
  async (stage, _, { mouse }) => {
    await stage.act("set_input", "Logitech*", "scroll_factor", "3");
    await stage.until(() => saved(stage).overrides.length > 0);
    await killAndStart(stage, () => stage.write(FILE, stage.read(FILE).replace("[3]", "[-3]")));
    assertMatch(warnings(stage)[0], /inputs.json is damaged: overrides.0 has a wrong value/);
    assertEquals(mouse.state.scroll_factor, 3);
  },
);

deviceScenario(
  "the speed returns after a custom curve, and a removed curve goes",
  `input { accel_profile "flat"; accel_speed -0.5; }`,
  async (stage, _, { mouse }) => {
    await stage.saveConfig(`input { accel_curve_motion 1 0 2; accel_speed -0.5; }`);
    await stage.saveConfig(`input { accel_profile "custom"; accel_speed -0.5; }`);
    assertEquals(some(mouse, "accel_profile", "curves"), [4, {}]);
    await stage.saveConfig(`input { accel_profile "flat"; accel_speed -0.5; }`);
    assertEquals(some(mouse, "accel_profile", "accel_speed"), [1, [-0.5]]);
  },
);

deviceScenario(
  "an option is warned of once, and only if no device of its block takes it",
  `input "Combo*" { repeat_rate 7; scroll_factor 3; scroll_method "two_finger"; rotation 90; }
input "Combo" { calibration_matrix 1 0 0 0 1 0; }`,
  async (stage) => {
    const [keys, wheel] = ["keyboard", "mouse", "touchpad"]
      .map((kind) => stage.river.inputs.plug(kind, { name: "Combo" }));
    await stage.expect(() => warnings(stage), [
      '~/.config/cress/config.kdl:2: "Combo" does not support calibration_matrix 1 0 0 0 1 0',
    ]);
    assertEquals([keys.state.repeat[0], wheel.state.scroll_factor], [7, 3]);
  },
);
