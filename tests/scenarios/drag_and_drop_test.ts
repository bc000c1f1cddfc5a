// While data is dragged, river counts a change of focus as done, and the keyboard stays behind.
import { assertEquals } from "@std/assert";
import { scenario, withKeys } from "../stage/scenario.ts";

const LEFT = 0x110;
const keys = withKeys("switch_window Alt Tab; toggle_overview Super O");
const following = keys.replace("focus_follows_pointer #false", "focus_follows_pointer #true");

/** Opens a and b side by side, and starts to drag data out of a. */
async function dragFromA(stage) {
  const windows = await stage.openAll("a", "b");
  await stage.moveTo(300, 300);
  stage.button(LEFT, true);
  await stage.until(() => windows[0].hasKeyboard);
  await stage.settle();
  stage.dragData();
  await stage.moveTo(320, 300);
  return windows;
}

const CHANGES_OF_FOCUS = {
  "the pointer": [following, (stage) => stage.moveTo(900, 300)],
  "a key": [keys, (stage) => stage.press("Super+j")],
  "Alt+Tab": [keys, (stage) => stage.press("Alt+Tab")],
};

for (const [cause, [config, change]] of Object.entries(CHANGES_OF_FOCUS)) {
  scenario(`the keyboard follows a focus that ${cause} moved during a drag and drop`, {
    config,
  }, async (stage) => {
    const [a, b] = await dragFromA(stage);
    await change(stage);
    await stage.until(async () => (await stage.described("b")).focused);
    assertEquals(a.hasKeyboard, true, "the drag holds the keyboard");
    stage.button(LEFT, false);
    await stage.until(() => b.hasKeyboard);
  });
}

scenario("a window on a tag that was left during a drag and drop gets no keys", {
  config: keys,
}, async (stage) => {
  const [a] = await dragFromA(stage);
  await stage.press("Super+2");
  stage.button(LEFT, false);
  await stage.until(() => !a.hasKeyboard);
});

scenario("an overview that opened during a drag and drop gets the keys after it", {
  config: keys,
}, async (stage) => {
  const [a] = await dragFromA(stage);
  await stage.press("Super+o");
  stage.button(LEFT, false);
  await stage.until(() => !a.hasKeyboard);
  await stage.press("Escape");
  await stage.until(() => a.hasKeyboard);
});

scenario("keys that were typed ahead reach the window that the pointer went to", {
  config: following,
}, async (stage) => {
  const [, b] = await stage.openAll("a", "b");
  await stage.moveTo(300, 300);
  const { delivered } = stage.isReal ? stage.puppet : stage.seat.keyboard;
  stage.movePointer(900, 300);
  for (const isDown of [true, false]) stage.key("x", isDown);
  await stage.settle();
  await stage.expect(() => [b.hasKeyboard, delivered.length], [true, 1]);
});

scenario("a focus key takes one sequence while the pointer rests", {
  config: keys.replace("pointer_warp_on_focus_change #false", "pointer_warp_on_focus_change #true"),
}, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.moveTo(900, 300);
  await stage.press("Super+j");
  trace.clear();
  await stage.press("Super+j", "Super+j", "Super+j");
  const count = (name) => trace.requests(name).length;
  assertEquals(["pointer_warp", "focus_window", "focus_shell_surface"].map(count), [3, 3, 0]);
});
