import { assertEquals } from "@std/assert";
import {
  COLORS,
  middleOf,
  openCaptures,
  openOverview,
  picking,
  threeWindows,
} from "../stage/picking.ts";
import { scenario } from "../stage/scenario.ts";
import { IS_SOAK } from "../stage/stage.ts";

scenario(
  "river outlives windows that close as they are captured",
  picking(),
  async (stage, trace) => {
    await threeWindows(stage);
    for (let round = 0; round < (IS_SOAK ? 300 : 10); round++) {
      const titles = Array.from({ length: 6 }, (_, index) => `${round} ${index}`);
      const windows = titles.map((title) => stage.openWindow({ title }));
      // Half of them never draw.
      for (const [index, each] of windows.entries()) if ((round + index) % 2 === 0) each.freeze();
      await stage.until(() => titles.every((each) => trace.window(each)));
      stage.key("Super+o", true);
      stage.key("Super+o", false);
      for (const each of windows) {
        // The pauses wait for nothing, and only spread the closings over the captures.
        stage.pump();
        await new Promise((resolve) => setTimeout(resolve, round % 10 * 3));
        each.close();
      }
      await stage.press("Escape");
      assertEquals([stage.hasExited ?? false, stage.violations], [false, []], `round ${round}`);
    }
    await openOverview(stage);
    await stage.press("Escape");
    await stage.until(async () => openCaptures(stage) === 0 && !await stage.find(COLORS.blue));
  },
);

scenario("a window gets its picture once it has drawn", picking(), async (stage, trace) => {
  await stage.act("view_tag", "2");
  await stage.open("blue", { color: COLORS.blue });
  const late = stage.openWindow({ title: "late", color: COLORS.red });
  late.freeze();
  await stage.until(() => trace.window("late"));
  await stage.act("view_tag", "1");
  await openOverview(stage);
  assertEquals(openCaptures(stage), 1);
  late.thaw();
  await middleOf(stage, COLORS.red);
});

const STAND_IN = picking({ only: "stand-in" });

scenario("pictures of 16, 24 and 64 bits a pixel have their colours", STAND_IN, async (stage) => {
  const specs = {
    red: { format: "rgb565", color: 0xff0000, takes: () => [401, 301] },
    green: { format: "abgr16161616f" },
    blue: { format: "bgr888", takes: () => [403, 301] },
  };
  await threeWindows(stage, specs);
  await stage.act("view_tag", "3");
  await openOverview(stage);
  for (const color of [0xff0000, COLORS.green]) await middleOf(stage, color);
});

scenario(
  "a format that cannot be read is named once, and not tried again",
  STAND_IN,
  async (stage) => {
    const unreadable = { format: "nv12" };
    const { red } = await threeWindows(stage, { red: unreadable, green: unreadable });
    // One that is too large is tried again, which shows that the time for that has come.
    const huge = await stage.open("huge", { takes: () => [9000, 9000] });
    await openOverview(stage);
    const tries = (window) => stage.river.captures.history.filter((it) => it === window).length;
    await stage.until(() => tries(huge) >= 3);
    assertEquals([tries(red), stage.cress.stderr.match(/only as \w+/g)], [1, ["only as nv12"]]);
  },
);

scenario(
  "no_picture without a condition captures nothing",
  picking({ only: "stand-in" }, "window_rules { no_picture; }"),
  async (stage) => {
    await threeWindows(stage);
    await stage.press("Super+o");
    await stage.until(async () => !await stage.find(COLORS.red));
    await stage.press("Left", "Return");
    assertEquals([stage.trace.focus, stage.river.captures.history], ["red", []]);
  },
);
