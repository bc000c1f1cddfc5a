import { assertEquals } from "@std/assert";
import {
  COLORS,
  hold,
  keysDelivered,
  middleOf,
  openCaptures,
  picking,
  threeWindows,
} from "../stage/picking.ts";
import { scenario } from "../stage/scenario.ts";

async function letGo(stage, window) {
  stage.key("Alt", false);
  await stage.until(() => window.hasKeyboard);
}

/** The oldest has no `modifiers_watch`. */
for (const options of [{}, { release: "0.4.0", only: "stand-in" }]) {
  const name = `a tap never misses its release${options.release ? " on river 0.4.0" : ""}`;
  scenario(name, picking(options), async (stage) => {
    const { red, green } = await threeWindows(stage);
    for (let round = 0; round < 10; round++) {
      // Alt is up before cress has heard of Tab.
      await stage.press("Alt+Tab");
      await stage.until(() => (round % 2 ? green : red).hasKeyboard);
    }
    for (let tap = 0; tap < 7; tap++) {
      for (const isDown of [true, false]) stage.key("Alt+Tab", isDown);
    }
    await stage.settle();
    await stage.until(() => red.hasKeyboard);
    assertEquals(keysDelivered(stage), 0);
  });
}

scenario(
  "the switcher steps while Alt is held, and only its choice counts",
  picking(),
  async (stage, trace) => {
    const { red, green, blue } = await threeWindows(stage);
    const before = await stage.state();
    await hold(stage, "Alt+Tab", "Alt+Tab", "Alt+x", "Alt+Super+2");
    await middleOf(stage, COLORS.blue);
    await hold(stage, "Alt+Escape");
    await stage.until(async () => green.hasKeyboard && !await stage.find(COLORS.blue));
    await letGo(stage, green);
    assertEquals(await stage.state(), before);

    trace.clear();
    await hold(stage, "Alt+Tab", "Alt+Tab", "Alt+Tab", "Alt+Shift+Tab");
    await letGo(stage, blue);
    assertEquals(trace.requests("focus_window").length, 1);
    // Going to red passes green, which its tag would focus first.
    await hold(stage, "Alt+Tab", "Alt+Tab");
    await letGo(stage, red);
    await hold(stage, "Alt+Tab", "Alt+Tab");
    await letGo(stage, green);
    await stage.expect(() => openCaptures(stage), 0);
    assertEquals(keysDelivered(stage), 0);
  },
);

scenario("variants keep to the view or the program, on any modifier", picking(), async (stage) => {
  const { red, green, blue } = await threeWindows(stage, { red: { appId: "other", pid: 0 } });
  await hold(stage, "Super+v", "Super+v", "Super+v");
  await letGo(stage, red);
  await stage.press("Super+v");
  await stage.until(() => green.hasKeyboard);
  // On real river, all of the test's windows are one process.
  if (stage.isReal) return;
  await stage.press("Super+Ctrl+p");
  await stage.until(() => blue.hasKeyboard);
});

scenario(
  "the switcher outlasts a window and an output, but no lock",
  picking({ outputs: 2 }),
  async (stage) => {
    await stage.act("focus_output", "HEADLESS-2");
    const { red, green, blue } = await threeWindows(stage);
    await stage.act("toggle_fullscreen");
    await hold(stage, "Alt+Tab");
    await middleOf(stage, COLORS.blue);
    red.close();
    await stage.switchOutputs({ 2: false });
    await letGo(stage, blue);
    await hold(stage, "Alt+Tab");
    await middleOf(stage, COLORS.green);
    const unlock = await stage.lock();
    stage.key("Alt", false);
    await stage.settle();
    unlock();
    await stage.until(async () => blue.hasKeyboard && !await stage.find(COLORS.green));
    await hold(stage, "Alt+Tab");
    await stage.click(...await middleOf(stage, COLORS.green));
    await stage.until(() => green.hasKeyboard);
    stage.key("Alt", false);
    await hold(stage, "Alt+Tab");
    await stage.reloadBy(() => stage.act("restart"));
    await letGo(stage, green);
  },
);

scenario("each seat has a switcher of its own", picking({ only: "stand-in" }), async (stage) => {
  const { red, green } = await threeWindows(stage);
  const other = stage.river.addSeat("other");
  await stage.until(() => other.focused === green);
  other.keyDown("Alt+Tab");
  await stage.until(() => stage.surface("switcher"));
  await stage.press("x");
  assertEquals(stage.seat.keyboard.delivered, ["x"]);
  other.keyUp("Alt+Tab");
  await stage.until(() => other.focused === red && stage.seat.focused === green);
});
