import { assert, assertEquals } from "@std/assert";
import { drawing } from "../stage/drawing.ts";
import { PLAIN, scenario, withKeys } from "../stage/scenario.ts";

const [ERROR, WARNING, ACCENT, THEME_ACCENT] = [0xf38ba8, 0xf9e2af, 0x89b4fa, 0x4a8cff];
const [SHOWN, MARK, BACK] = [0x00ff00, 0xff00ff, 0x000080];

function withOverlay(settings) {
  return `${PLAIN}\ntag_overlay { background_color 0x000080; square_active_background_color 0x00ff00
    square_inactive_occupied_color 0xff00ff; square_active_occupied_color 0xff00ff; ${settings}\n}`;
}

scenario(
  "the tag overlay shows the view, and takes no input",
  drawing({
    config: withOverlay("timeout 60000"),
  }),
  async (stage, trace) => {
    await stage.openAll("a", "b");
    await stage.press("Super+3");
    // 514×74 in the middle, with squares of 40 every 55 pixels.
    await stage.expect(() => stage.find(SHOWN), [383 + 17 + 110 + 1, 323 + 17 + 1, 38, 38]);
    assertEquals(await stage.find(MARK), [383 + 17 + 11, 323 + 17 + 11, 18, 18]);
    await stage.press("Super+1");
    await stage.click(400, 360);
    assertEquals(trace.focus, "a");
    await stage.saveConfig(withOverlay(`timeout 60000; tag_amount 4; tags_per_row 2
    anchors { top #true; right #true; }; margins { top 10; }`));
    await stage.expect(() => stage.find(BACK), [1280 - 127, 12, 125, 125]);
  },
);

scenario(
  "each output's tag overlay has its own timer",
  drawing({
    config: withOverlay("timeout 60000"),
    outputs: 2,
  }),
  async (stage) => {
    await stage.press("Super+2");
    await stage.until(() => stage.find(BACK));
    await stage.saveConfig(withOverlay("timeout 1500"));
    await stage.act("set_output_tags", 2, { output: "HEADLESS-2" });
    await stage.until(async () => (await stage.find(BACK))[2] > 1280);
    await stage.expect(() => stage.find(BACK), [385, 325, 510, 70]);
  },
);

scenario(
  "a config error stays on screen until it is fixed or dismissed",
  drawing({
    config: `${PLAIN}\nprimary_ration 0.5`,
  }),
  async (stage) => {
    await stage.until(() => stage.find(ERROR));
    await stage.saveConfig(PLAIN);
    await stage.expect(() => stage.find(ERROR), null);
    await stage.saveConfig(`${PLAIN}\nborders { "<b>${"long ".repeat(900)}`);
    const [x, y, width, height] = await stage.until(() => stage.find(ERROR));
    assert(width <= 860 && height < 300);
    await stage.click(x + 20, y + 20);
    await stage.expect(() => stage.find(ERROR), null);
  },
);

scenario(
  "a program that does not exist is reported on screen",
  drawing({
    config: withKeys(
      `spawn Super P "no-such-program"; dismiss_message Super D; focus_output Super O "x"`,
    ),
  }),
  async (stage) => {
    for (const key of ["Super+p", "Super+o"]) {
      await stage.press(key);
      await stage.until(() => stage.find(WARNING));
      await stage.press("Super+d");
      await stage.expect(() => stage.find(WARNING), null);
    }
  },
);

const HELP_AREA = [0, 30, 1280, 690];

scenario(
  "the greeting comes once, and the list of keys on its key",
  drawing({ config: null }),
  async (stage) => {
    const help = () => stage.find(THEME_ACCENT, HELP_AREA);
    const [x, , width] = await stage.until(help);
    assert(x > 300 && x + width < 980);
    await stage.press("Super+F1");
    await stage.until(async () => (await help())[2] > width);
    await stage.press("Super+2");
    await stage.expect(help, null);
    await stage.press("Super+F1");
    await stage.until(help);
    await stage.click(640, 360);
    await stage.expect(help, null);

    await stage.cress.kill("SIGTERM");
    Deno.removeSync(stage.path("run/cress/wayland-1.started"));
    await stage.startCress();
    await stage.act("spawn", "exit 127");
    await stage.until(() => stage.find(WARNING));
    assertEquals(await help(), null);
  },
);

scenario(
  "a pending chord lists its choices",
  drawing({
    config: withKeys(
      `chord Super X { zoom None Z; chord None L { zoom None A; zoom Shift A; swap_next None B; swap_prev None C; }; }`,
    ),
  }),
  async (stage) => {
    await stage.press("Super+x");
    const [, , , height] = await stage.until(() => stage.find(ACCENT));
    await stage.press("l");
    await stage.until(async () => (await stage.find(ACCENT))[3] > height);
    await stage.press("Escape");
    await stage.expect(() => stage.find(ACCENT), null);
  },
);
