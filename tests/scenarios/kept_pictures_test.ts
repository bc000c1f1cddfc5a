import { assertEquals } from "@std/assert";
import { COLORS, hold, middleOf, openOverview, picking, threeWindows } from "../stage/picking.ts";
import { scenario } from "../stage/scenario.ts";

const YELLOW = 0xe0d020;
const RULE = `window_rules { no_picture title="bank"; }`;

/** Opens the overview once, from an empty tag. Only green gets live pictures after that. */
async function pictureAll(stage) {
  const windows = await threeWindows(stage);
  await stage.act("view_tag", "3");
  await openOverview(stage);
  for (const color of [COLORS.red, COLORS.green]) await middleOf(stage, color);
  await leave(stage);
  windows.red.spec.isMute = windows.blue.spec.isMute = true;
  return windows;
}

async function leave(stage, keys = "Escape") {
  await stage.press(keys);
  await stage.until(async () => !await stage.find(COLORS.green));
}

/** Which of red and blue have a picture once green has, which no kept picture comes after. */
async function pictured(stage) {
  await middleOf(stage, COLORS.green);
  const screen = await stage.picture();
  return ["red", "blue"].filter((name) => screen.bounds(COLORS[name]));
}

/** The UI may skip states. Once it shows the key help, it has seen all that came before. */
async function drawn(stage) {
  const hasHelp = () => stage.surface("keys");
  await stage.act("toggle_key_help");
  await stage.until(hasHelp);
  await stage.act("close_key_help");
  await stage.until(() => !hasHelp());
}

// Only the stand-in can leave a capture unanswered.
const STAND_IN = { only: "stand-in" };

scenario("pictures are kept until a rule or a lock", picking(STAND_IN, RULE), async (stage) => {
  const { blue } = await pictureAll(stage);
  await hold(stage, "Alt+Tab");
  assertEquals(await pictured(stage), ["red", "blue"]);
  await leave(stage, "Alt+Escape");

  blue.setTitle("bank");
  await stage.until(() => stage.described("bank"));
  await drawn(stage);
  blue.setTitle("blue");
  await stage.press("Super+o");
  assertEquals(await pictured(stage), ["red"]);
  await leave(stage);

  const unlock = await stage.lock();
  await drawn(stage);
  unlock();
  await stage.until(() => !stage.trace.isLocked);
  await stage.press("Super+o");
  assertEquals(await pictured(stage), []);
});

scenario(
  "a setting keeps no pictures",
  picking(STAND_IN, "memory { pictures #false; }"),
  async (stage) => {
    await pictureAll(stage);
    await stage.press("Super+o");
    assertEquals(await pictured(stage), []);
  },
);

scenario("a live picture replaces the kept one", picking(), async (stage) => {
  const { blue } = await threeWindows(stage);
  await openOverview(stage);
  await stage.press("Escape");
  await stage.until(async () => !await stage.find(COLORS.blue));
  blue.setColor(YELLOW);
  await stage.press("Super+o");
  await middleOf(stage, YELLOW);
  assertEquals(await stage.find(COLORS.blue), null);
});
