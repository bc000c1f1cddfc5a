import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { drawing } from "../stage/drawing.ts";
import { scenario, withKeys } from "../stage/scenario.ts";
import { CONFIG_FILE } from "../stage/stage.ts";

const [BAR, ACCENT] = [0x102030, 0xff8000];

function withBar(settings, options = {}) {
  const colors = "background_color 0x102030; accent_color 0xff8000; text_color 0xffffff";
  const slots = `left "none"; center "none"; right "none"`;
  const config = withKeys(
    `toggle_bar Super B; enter_mode Super R "size"`,
    `mode "size" { exit_mode None Escape; }\nbar { ${colors}; ${slots}; ${settings}\n}`,
  );
  return drawing({ config, ...options });
}

function barBox(stage) {
  return stage.until(() => stage.find(BAR));
}

/** Where the bar has anything but its background. */
async function ink(stage, [left, width] = [0, 1280]) {
  return await stage.find((color) => color !== BAR, [left, 0, width, 20]);
}

scenario("the bar reserves its space, and toggles", withBar(""), async (stage, trace) => {
  await stage.open("a");
  const [x, y, width, height] = await barBox(stage);
  assertEquals([x, y, width], [0, 0, 1280]);
  await stage.expect(() => trace.box("a"), [2, height + 2, 1276, 716 - height]);
  await stage.press("Super+b");
  await stage.expect(() => trace.box("a"), [2, 2, 1276, 716]);
  await stage.expect(() => stage.find(BAR), null);
  await stage.press("Super+b");
  await stage.saveConfig(withBar(`position "bottom"; margins { bottom 10; left 30; }`).config);
  await stage.expect(() => stage.find(BAR), [30, 710 - height, 1250, height]);
  await stage.expect(() => trace.box("a"), [2, 2, 1276, 706 - height]);
});

scenario("tags answer clicks and the wheel", withBar(`left "tags"`), async (stage) => {
  const [left, , width] = await stage.until(() => stage.find(ACCENT));
  const middleOf = (tag) => left + Math.round((tag - 0.5) * width);
  const tags = async () => (await stage.state()).outputs[0].tags;
  await stage.click(middleOf(3), 8);
  await stage.expect(async () => (await stage.find(ACCENT))[0], left + 2 * width);
  await stage.click(middleOf(5), 8, 0x111);
  await stage.expect(tags, 0b10100);
  await stage.click(0, 0);
  await stage.expect(tags, 1);
  stage.scroll(1);
  await stage.expect(tags, 2);
  stage.scroll(-1);
  await stage.expect(tags, 1);
});

scenario(
  "each output has its bar, through hot-plug",
  withBar(`left "tags"`, {
    outputs: 2,
  }),
  async (stage) => {
    await stage.expect(async () => (await stage.find(BAR))[2], 2560);
    const [left, , width] = await stage.find(ACCENT);
    await stage.click(1280 + left + width + 5, 8);
    await stage.expect(async () => (await stage.find(ACCENT))[0], 1280 + left + width);
    await stage.switchOutputs({ 2: false });
    await stage.switchOutputs({ 2: true });
    await stage.expect(async () => (await stage.find(BAR))[2], 2560);
  },
);

scenario(
  "a title stays text, and within its slot",
  withBar(`left "title"; center "wm_info"`),
  async (stage) => {
    const window = await stage.open("x");
    await barBox(stage);
    const widthOf = async (title, isNew) => {
      window.setTitle(title);
      return await stage.until(async () => {
        const width = (await ink(stage, [0, 500]))[2];
        return isNew(width) && width;
      });
    };
    const plain = await widthOf("xxxxxxxx", (width) => width > 60);
    await widthOf("<b>x</b>&amp;", (width) => width > plain * 1.5);
    const center = await ink(stage, [500, 780]);
    await widthOf("שלום 漢字 🎉 \x1b[31m\n".repeat(60), (width) => width > 450);
    assertEquals((await ink(stage, [center[0] - 8, 780]))[0], center[0]);
    await stage.press("Super+r");
    await stage.until(() => stage.find(ACCENT));
  },
);

scenario(
  "the bar is sharp at any scale",
  withBar(`left "tags"; position "bottom"`),
  async (stage) => {
    for (const [width, height, scale] of [[1920, 1080, 1.5], [1600, 900, 1.25], [2560, 1440, 2]]) {
      await stage.setMode(width, height, scale);
      await stage.until(async () => {
        const picture = await stage.picture();
        const [x, y, wide, high] = picture.bounds(ACCENT);
        // A resampled buffer would blend the colours on both sides of an edge.
        const beside = [picture.at(x - 1, y), picture.at(x + wide, y), picture.at(x, y - 1)];
        assertEquals([picture.width, y + high, beside], [width, height, [BAR, BAR, 0]]);
        const surface = stage.surface?.("bar");
        return !surface || (surface.image.width === width && surface.image.height === high);
      });
    }
  },
);

scenario(
  "the bar redraws only on a change",
  withBar(`left "tags" "title"`, {
    only: "stand-in",
  }),
  async (stage) => {
    const [hidden, shown] = await stage.openAll("hidden", "shown");
    await stage.drawingEnds();
    const before = stage.surface("bar").frames;
    hidden.setTitle("other");
    await stage.act("change_primary_ratio", 0.1);
    await stage.saveConfig(withBar(`left "tags" "title"`).config);
    await stage.drawingEnds();
    assertEquals(stage.surface("bar").frames, before);

    stage.trace.clear();
    for (let count = 0; count < 1000; count++) {
      const drawn = new Promise((resolve) => stage.trace.onFrame = resolve);
      shown.setTitle(`${count}`);
      await drawn;
    }
    const requests = new Set(stage.trace.requests().map((each) => each.name));
    assertEquals(requests, new Set(["manage_finish", "render_finish"]));
    await stage.drawingEnds();
    const redraws = stage.surface("bar").frames - before;
    assert(redraws > 0 && redraws < 500, `${redraws} redraws`);
  },
);

scenario(
  "status shows a command's latest line, and the command ends with cress",
  withBar(
    `right "status"; status_command "echo $$ > pid; mkfifo lines; cat lines; yes xxxx"`,
    { only: "stand-in" },
  ),
  async (stage) => {
    await stage.until(() => Deno.statSync(stage.path("lines")));
    await barBox(stage);
    const lines = await Deno.open(stage.path("lines"), { write: true });
    await lines.write(new TextEncoder().encode("old\n<i>xxxxxxxxxxxxxxxxx\n"));
    const long = (await stage.until(async () => (await ink(stage))[2] > 150 && ink(stage)))[2];
    lines.close();
    await stage.until(async () => (await ink(stage))[2] < long / 4);
    await stage.cress.kill("SIGTERM");
    await stage.until(() =>
      !/\) [RS]/.test(stage.read(`../../proc/${stage.read("pid").trim()}/stat`))
    );
  },
);

scenario(
  "the clock ticks",
  withBar(`center "clock"; time_format "%S"`, {
    only: "stand-in",
  }),
  async (stage) => {
    const first = (await stage.until(() => stage.surface("bar"))).image;
    await stage.until(() => stage.surface("bar").frames > 2);
    assertNotEquals(stage.surface("bar").image.bytes, first.bytes);
  },
);

scenario(
  "a restart moves no window, though the bar goes and comes",
  withBar(""),
  async (stage, trace) => {
    await stage.open("a");
    const height = (await barBox(stage))[3];
    await stage.until(() => trace.box("a")[1] > 2);
    await stage.reloadBy(() => stage.ask({ request: "action", action: "restart" }));
    await barBox(stage);
    assertEquals(trace.window("a").proposals, [[1276, 716 - height]]);
  },
);

scenario("without pango, windows are managed and one warning names the package", {
  ...withBar(`left "title"`, { only: "stand-in" }),
  before: (stage) => {
    stage.write("lib/libpangocairo-1.0.so.0", "");
    stage.env.LD_LIBRARY_PATH = stage.path("lib");
  },
}, async (stage, trace) => {
  await stage.until(() => stage.cress.stderr.includes("libpangocairo-1.0-0"));
  await stage.openAll("a", "b");
  await stage.saveConfig(`${stage.read(CONFIG_FILE)}\nbackground_color 0x445566`);
  await stage.until(() => stage.surface("wallpaper"));
  assertEquals([trace.box("b"), stage.cress.stderr.match(/warning/g).length], [
    [642, 2, 636, 716],
    1,
  ]);
});

scenario(
  "a UI that loses its connection is replaced",
  withBar("", { only: "stand-in" }),
  async (stage) => {
    const first = await stage.until(() => stage.surface("bar"));
    first.resource.client.disconnect();
    await stage.until(() => stage.surface("bar"));
    await stage.press("Super+b");
    await stage.until(() => !stage.surface("bar"));
    assertEquals((await stage.cress.kill("SIGTERM")).code, 0);
  },
);

scenario(
  "the keyboard layout shows in the bar and the state",
  withBar(`left "keyboard_layout"`, {
    only: "stand-in",
  }),
  async (stage) => {
    await stage.saveConfig(`${stage.read(CONFIG_FILE)}\nkeyboard_layout { layout "us,de"; }`);
    stage.river.inputs.plug("keyboard");
    const layout = async () => (await stage.state()).seats[0].keyboard_layout;
    await stage.expect(async () => (await layout()).available, ["English (US)", "German"]);
    await stage.until(async () => stage.surface("bar") && await ink(stage));
    const before = stage.surface("bar").image.bytes;
    await stage.act("next_keyboard_layout");
    assertEquals((await layout()).code, "de");
    await stage.until(() => stage.surface("bar").image.bytes.some((it, at) => it !== before[at]));
  },
);
