import { assert, assertEquals } from "@std/assert";
import { DENO_RUN } from "../../tools/deno_run.ts";
import { ROOT } from "../../tools/run.ts";
import { opaque, Picture } from "../compositor/picture.ts";
import {
  COLORS,
  keysDelivered,
  middleOf,
  openCaptures,
  openOverview,
  picking,
  threeWindows,
} from "../stage/picking.ts";
import { descriptorCount } from "../stage/process_facts.ts";
import { scenario } from "../stage/scenario.ts";

const YELLOW = 0xe0d020;

function isClosed(stage, window) {
  return stage.until(async () =>
    window.hasKeyboard && openCaptures(stage) === 0 && !await stage.find(COLORS.blue)
  );
}

async function placeOf(stage, title) {
  const { output, tags } = await stage.described(title);
  return [output, tags];
}

/** What hangs on the pointer is smaller. */
function isOnDesk([x, , width], outputX) {
  return x > outputX && x + width < outputX + 1280 && width > 250;
}

async function drag(stage, from, to) {
  await stage.moveTo(...from);
  stage.button(0x110, true);
  await stage.moveTo(from[0] + 20, from[1]);
  await stage.moveTo(...to);
  stage.button(0x110, false);
}

scenario(
  "the overview is live, moves nothing and leaks no key",
  picking(),
  async (stage, trace) => {
    const { blue, green } = await threeWindows(stage);
    const before = await stage.state();
    trace.clear();
    // The keys follow at once, before anything can have been drawn.
    type(stage, "Super+o", "Left", "x", "BackSpace");
    await middleOf(stage, COLORS.blue);
    const [red, right] = [await middleOf(stage, COLORS.red), await middleOf(stage, COLORS.green)];
    assert(red[0] < right[0] && red[1] === right[1], "they lie as their layout has them");
    blue.setColor(YELLOW);
    await middleOf(stage, YELLOW);
    blue.setColor(COLORS.blue);
    await stage.press("Super+2", "Super+f", "Super+d", "Super+j", "XF86AudioMute");
    await stage.until(() => stage.read("muted") !== null);
    await stage.press("Escape");
    await isClosed(stage, green);
    assertEquals(await stage.state(), before);
    assertEquals(trace.requests("propose_dimensions", "set_position", "show", "hide"), []);
    assertEquals([keysDelivered(stage), stage.read("spawned")], [0, null]);
  },
);

scenario("arrows, focus keys, typing and clicks pick", picking(), async (stage) => {
  const { red, green, blue } = await threeWindows(stage);
  await stage.press("Super+o", "Left", "Return");
  await isClosed(stage, red);
  await stage.press("Super+o", "Super+j", "Return");
  await isClosed(stage, green);
  await stage.press("Super+o", "l", "u", "Return");
  await stage.until(() => blue.hasKeyboard);
  stage.useLayouts(["us", "ru"], 1);
  red.setTitle("Привет");
  await stage.act("toggle_overview");
  await stage.press("g", "h", "Return");
  await isClosed(stage, red);
  // The same keys, meant for the other layout.
  await stage.act("toggle_overview");
  await stage.press("g", "r", "e", "Return");
  await isClosed(stage, green);
  await stage.act("toggle_overview");
  await stage.click(...await middleOf(stage, COLORS.blue));
  await stage.until(() => blue.hasKeyboard);
  assertEquals(keysDelivered(stage), 0);
});

/** As fast as river takes them. */
function type(stage, ...combinations) {
  for (const keys of combinations) {
    for (const isDown of [true, false]) stage.key(keys, isDown);
  }
}

scenario("keys right after Return reach the chosen window", picking(), async (stage) => {
  const { blue, green } = await threeWindows(stage);
  type(stage, "Super+o", "b", "l", "Return", "1", "2", "3");
  await stage.until(() => blue.hasKeyboard);
  await stage.expect(() => keysDelivered(stage), 3);
  // A Return that finds nothing leaves the search open.
  type(stage, "Super+o", "z", "Return", "BackSpace", "g", "r", "Shift+Return", "4", "5");
  await isClosed(stage, green);
  await stage.expect(() => keysDelivered(stage), 5);
});

scenario("keys with Super, Ctrl or Alt neither choose nor type", picking(), async (stage) => {
  const { blue } = await threeWindows(stage);
  type(stage, "Super+o", "Super+Return", "Ctrl+Return", "Alt+Return", "Ctrl+z", "b", "Return");
  await stage.until(() => blue.hasKeyboard);
  assertEquals(keysDelivered(stage), 0);
});

scenario("Escape ends a drag, and then the overview", picking(), async (stage) => {
  const { green } = await threeWindows(stage);
  await openOverview(stage);
  const [from, to] = [await middleOf(stage, COLORS.red), await middleOf(stage, COLORS.blue)];
  const home = await stage.find(COLORS.red);
  const isAtHome = async () => String(await stage.find(COLORS.red)) === String(home);
  await stage.moveTo(...from);
  stage.button(0x110, true);
  await stage.moveTo(...to);
  await stage.until(async () => !await isAtHome());
  await stage.press("Escape");
  await stage.until(isAtHome);
  stage.button(0x110, false);
  await stage.press("Escape");
  await isClosed(stage, green);
  assertEquals(await placeOf(stage, "red"), ["HEADLESS-1", 1]);
});

scenario(
  "drags move, undo reverts, and the middle closes",
  picking({ outputs: 2 }),
  async (stage) => {
    await stage.act("focus_output", "HEADLESS-1");
    await threeWindows(stage);
    await openOverview(stage);
    await drag(stage, await middleOf(stage, COLORS.red), await middleOf(stage, COLORS.blue));
    await stage.expect(() => placeOf(stage, "red"), ["HEADLESS-1", 2]);
    await stage.press("Super+u");
    await stage.expect(() => placeOf(stage, "red"), ["HEADLESS-1", 1]);
    const isRightOfRed = async () =>
      (await stage.find(COLORS.red))[0] < (await stage.find(COLORS.green))[0];
    await stage.until(isRightOfRed);
    await drag(stage, await middleOf(stage, COLORS.blue), [1900, 360]);
    await stage.expect(() => placeOf(stage, "blue"), ["HEADLESS-2", 1]);
    await stage.until(async () => isOnDesk(await stage.find(COLORS.blue), 1280));
    // The fifth of nine chips.
    await drag(stage, await middleOf(stage, COLORS.blue), [640, 692]);
    await stage.expect(() => placeOf(stage, "blue"), ["HEADLESS-1", 16]);
    await stage.until(async () => isOnDesk(await stage.find(COLORS.blue), 0));
    await stage.click(...await middleOf(stage, COLORS.blue), 0x112);
    await stage.expect(() => stage.described("blue"), undefined);
  },
);

scenario("a drag within a desk swaps two tiles, also on a hidden tag", picking(), async (stage) => {
  await threeWindows(stage);
  await stage.act("view_tag", "3");
  await openOverview(stage);
  const isRedLeft = async () =>
    (await middleOf(stage, COLORS.red))[0] < (await middleOf(stage, COLORS.green))[0];
  const before = await middleOf(stage, COLORS.red);
  await drag(stage, before, await middleOf(stage, COLORS.green));
  await stage.until(async () => (await middleOf(stage, COLORS.green))[0] <= before[0] + 2);
  assertEquals([await placeOf(stage, "red"), await placeOf(stage, "green")], [
    ["HEADLESS-1", 1],
    ["HEADLESS-1", 1],
  ]);
  await stage.press("Super+u");
  await stage.until(isRedLeft);
});

scenario("the overview has tabs, dialogs and all that is hidden", picking(), async (stage) => {
  const colors = Array.from({ length: 9 }, (_, index) => 0xf01010 + index * 0x1800);
  const open = (index, spec) => stage.open(`w${index}`, { color: colors[index], ...spec });
  await open(0);
  await stage.act("minimize_window");
  const pad = await open(1);
  await stage.act("send_to_scratchpad", "pad");
  await stage.act("set_layout", "scroller");
  for (const index of [2, 3, 4, 5]) await open(index);
  const tab = await open(6);
  await stage.act("group_direction", "left");
  await open(7, { parent: tab });
  await stage.act("view_tag", "2");
  await open(8);
  await stage.act("toggle_fullscreen");
  await stage.press("Super+o");
  for (const color of colors) await middleOf(stage, color);
  await stage.click(...await middleOf(stage, colors[1]));
  await stage.until(() => pad.hasKeyboard);
  assertEquals(await placeOf(stage, "w1"), ["HEADLESS-1", 2]);
});

scenario("a lock, a launcher and a restart close the overview", picking(), async (stage) => {
  const { green } = await threeWindows(stage);
  await openOverview(stage);
  const unlock = await stage.lock();
  await stage.expect(() => openCaptures(stage), 0);
  await stage.act("toggle_overview");
  await stage.act("switch_window");
  unlock();
  await isClosed(stage, green);
  await openOverview(stage);
  const launcher = await stage.addLayer({ keyboard: "exclusive" });
  await stage.until(() => launcher.hasKeyboard);
  launcher.close();
  await isClosed(stage, green);
  await openOverview(stage);
  await stage.reloadBy(() => stage.act("restart"));
  await isClosed(stage, green);
});

scenario("the overview outlasts an output and a window", picking({ outputs: 2 }), async (stage) => {
  await stage.act("focus_output", "HEADLESS-2");
  const { red, green, blue } = await threeWindows(stage);
  blue.freeze();
  await openOverview(stage);
  await stage.switchOutputs({ 2: false });
  green.close();
  await stage.until(async () => !await stage.find(COLORS.green) && await stage.find(COLORS.blue));
  await stage.press("r", "e", "d", "Return");
  await isClosed(stage, red);
});

const WITHHELD = picking({}, `window_rules { no_picture title="red"; no_picture title="bank"; }`);

scenario("a rule withholds a picture, also by a later title", WITHHELD, async (stage) => {
  const { red, blue } = await threeWindows(stage);
  await openOverview(stage);
  await middleOf(stage, COLORS.green);
  assertEquals([await stage.find(COLORS.red), openCaptures(stage)], [null, 2]);
  blue.setTitle("bank");
  await stage.until(async () => !await stage.find(COLORS.blue) && openCaptures(stage) === 1);
  await stage.press("r", "e", "d", "Return");
  await isClosed(stage, red);
});

scenario("many windows share few captures, and nothing is left open", picking(), async (stage) => {
  const { green } = await threeWindows(stage);
  await openOverview(stage);
  await stage.press("Escape");
  await isClosed(stage, green);
  const descriptors = descriptorCount(stage.cress.pid);
  await stage.act("view_tag", "3");
  const first = await stage.open("first", { color: YELLOW });
  for (let index = 0; index < 30; index++) stage.openWindow({ title: `w${index}` });
  await stage.until(() => stage.trace.windows.filter((it) => it.size).length === 34);
  await stage.act("view_tag", "1");
  await openOverview(stage);
  await middleOf(stage, YELLOW);
  assert(openCaptures(stage) <= 26);
  first.setColor(0xe020d0);
  await middleOf(stage, 0xe020d0);
  await stage.press("Escape");
  await isClosed(stage, green);
  await stage.until(() => descriptorCount(stage.cress.pid) <= descriptors);
});

const STAND_IN = { only: "stand-in" };

scenario("other pixel formats, and frames that never come", picking(STAND_IN), async (stage) => {
  const specs = {
    red: { isMute: true },
    green: { format: "nv12" },
    blue: { format: "xbgr8888" },
  };
  const { red } = await threeWindows(stage, specs);
  await openOverview(stage);
  assertEquals([await stage.find(COLORS.red), await stage.find(COLORS.green)], [null, null]);
  await stage.press("Left", "Return");
  await isClosed(stage, red);
});

scenario(
  "without capture, icons stand in",
  picking({ ...STAND_IN, release: "0.4.0" }),
  async (stage) => {
    const icon = `<svg xmlns="http://www.w3.org/2000/svg"/>`;
    stage.write(".local/share/icons/hicolor/64x64/apps/broken.png", icon);
    stage.write(
      ".local/share/applications/a.desktop",
      "[Desktop Entry]\nIcon=sun\nStartupWMClass=Painter\n",
    );
    const sun = new Picture(64, 64);
    sun.paint({ x: 0, y: 0, width: 64, height: 64 }, () => opaque(YELLOW));
    stage.write(".local/share/icons/hicolor/64x64/apps/sun.png", sun.toPng());
    const { blue } = await threeWindows(stage, {
      blue: { appId: "painter" },
      red: { appId: "broken" },
    });
    await stage.press("Super+o");
    await stage.until(async () => (await stage.find(YELLOW))?.[2] >= 48);
    await stage.click(...await middleOf(stage, YELLOW));
    await stage.until(() => blue.hasKeyboard);
  },
);

scenario("every seat's keys go to the overview", picking(STAND_IN), async (stage) => {
  const { blue, green } = await threeWindows(stage);
  const other = stage.river.addSeat("other");
  await stage.until(() => other.focused === green);
  await openOverview(stage);
  for (const keys of ["b", "l", "Return"]) {
    other.keyDown(keys);
    other.keyUp(keys);
  }
  await stage.until(() => other.focused === blue && stage.seat.focused === blue);
  assertEquals(other.keyboard.delivered, []);
});

scenario(
  "an X11 menu that takes the keys closes the overview",
  picking(STAND_IN),
  async (stage) => {
    const { green } = await threeWindows(stage);
    await openOverview(stage);
    stage.seat.showPopup();
    await isClosed(stage, green);
  },
);

const FAULTY = picking({
  faults: true,
  before: (stage) => stage.command = [...DENO_RUN, `${ROOT}/tests/stage/faulty_main.ts`],
});

scenario("a shell that fails or hangs does not keep the keyboard", FAULTY, async (stage) => {
  const { green } = await threeWindows(stage);
  await openOverview(stage);
  green.setTitle("fail");
  await isClosed(stage, green);
  assert(stage.cress.stderr.includes("injected"));
  green.setTitle("green");
  await openOverview(stage);
  green.setTitle("hang");
  await stage.until(() => stage.cress.stderr.includes("hanging"));
  type(stage, "Return", "Return", "Escape");
  await stage.until(() => green.hasKeyboard);
});

const BAR = picking({}, `bar { left "overview" "minimized"; center "none"; right "none"; }`);

scenario("the bar opens the overview, and restores a minimized window", BAR, async (stage) => {
  const { green } = await threeWindows(stage);
  const barOf = async () => (await stage.picture()).rgb.slice(0, 1280 * 3 * 20).join();
  await stage.until(async () => await stage.pixel(1000, 5) === 0x1e1e2e);
  const before = await barOf();
  green.request("minimize");
  await stage.until(async () => await barOf() !== before);
  await stage.click(70, 10);
  await stage.until(() => green.hasKeyboard);
  await stage.click(0, 0);
  await middleOf(stage, COLORS.blue);
  await stage.click(1270, 400);
  await isClosed(stage, green);
});
