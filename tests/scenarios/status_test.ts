import { assert, assertEquals, assertMatch } from "@std/assert";
import { which } from "../../system/programs/programs.ts";
import { drawing } from "../stage/drawing.ts";
import { scenario, withKeys } from "../stage/scenario.ts";

const [BAR, RED, GREEN, BLUE] = [0x102030, 0xff0000, 0x00ff00, 0x0000ff];

function withStatus(command, files, program = "sh") {
  const slots = `left "none"; center "none"; right "status"; fonts "sans:pixelsize=20"`;
  return drawing({
    config: withKeys(
      "",
      `bar { background_color 0x102030; ${slots}; status_command "${command}"; }`,
    ),
    before: (stage) => Object.entries(files).forEach((each) => stage.write(...each)),
    ...!which(program) && { skip: `${program} is not on PATH` },
  });
}

function feed(...blocks) {
  return { feed: `{"version":1,"click_events":true}\n[\n${JSON.stringify(blocks)}\n` };
}

scenario(
  "blocks have their colours, widths and separators, and hear of clicks",
  withStatus(
    "cat feed; cat > clicks",
    feed(
      { full_text: "a", name: "one", background: "#ff0000", min_width: 100, separator: false },
      {
        full_text: "b",
        name: "two",
        instance: "x",
        background: "#00ff00",
        separator_block_width: 41,
      },
      { full_text: "c", border: "#0000ff" },
    ),
  ),
  async (stage) => {
    const blue = await stage.until(() => stage.find(BLUE));
    const [red, green] = [await stage.find(RED), await stage.find(GREEN)];
    const inkBetween = ([x, , width], [end]) =>
      stage.find((color) => color !== BAR, [x + width, 0, end - x - width, 20]);
    assertEquals([red[2], blue[0] - green[0] - green[2]], [110, 41]);
    assertEquals([await inkBetween(red, green), (await inkBetween(green, blue))[2]], [null, 1]);
    await stage.click(red[0] + 7, 5);
    await stage.click(green[0] + 2, 5, 0x112);
    await stage.click(5, 5);
    await stage.click(green[0] + 2, 5, 0x111);
    stage.scroll(-1);
    const clicks = () => JSON.parse(`${stage.read("clicks")}]`);
    await stage.expect(
      () => clicks().map((it) => [it.name, it.instance, it.button]),
      [["one", undefined, 1], ["two", "x", 2], ["two", "x", 3], ["two", "x", 4]],
    );
    const { x, y, relative_x, width } = clicks()[0];
    assertEquals([x, y, relative_x, width], [red[0] + 7, 5, 7, 110]);
    await stage.keep("status-blocks");
  },
);

scenario(
  "short text stands in when room is short, and a bad update is named",
  withStatus(
    "cat feed; echo oops",
    feed(
      { full_text: "long ".repeat(100), short_text: "s", background: "#ff0000" },
    ),
  ),
  async (stage) => {
    assert((await stage.until(() => stage.find(RED)))[2] < 40);
    await stage.until(() => stage.cress.stderr.includes(`status_command printed "oops"`));
  },
);

/** i3status-rust sends each form as a block of its own, which is empty in the other form. */
function bothForms(text) {
  const shared = { markup: "pango", separator: false, separator_block_width: 0 };
  return feed(
    { ...shared, full_text: text, short_text: "<span/>", background: "#ff0000" },
    { markup: "pango", full_text: "<span/>", short_text: "s", background: "#00ff00" },
    { ...shared, full_text: "next", background: "#0000ff" },
  );
}

for (
  const [room, text, shown, hidden] of [
    ["enough", "long", RED, GREEN],
    ["short", "long ".repeat(100), GREEN, RED],
  ]
) {
  scenario(
    `one of i3status-rust's two forms shows when room is ${room}`,
    withStatus("cat feed", bothForms(text)),
    async (stage) => {
      const [x, , width] = await stage.until(() => stage.find(shown));
      assertEquals([await stage.find(hidden), (await stage.find(BLUE))[0] - x - width], [null, 20]);
      await stage.keep(`status-room-${room}`);
    },
  );
}

scenario(
  "JSON that was written by hand shows, though its line never ends",
  withStatus("cat feed -", {
    feed: `{"version":1,"click_events":true}[\n[{"full_text":"a","background":"#ff0000",},],`,
  }),
  (stage) => stage.until(() => stage.find(RED)),
);

const I3STATUS = `general { output_format = "i3bar"
 interval = 1 }
order += "battery 0"
order += "path_exists up"
battery 0 { path = "uevent"
 low_threshold = 30
 threshold_type = "percentage" }
path_exists up { path = "uevent" }
`;

const BATTERY = ["STATUS=Discharging", "ENERGY_FULL_DESIGN=100000", "ENERGY_NOW=9000"]
  .map((each) => `POWER_SUPPLY_${each}\n`).join("");

scenario(
  "i3status shows a low battery in red",
  withStatus("exec i3status -c conf", { conf: I3STATUS, uevent: BATTERY }, "i3status"),
  async (stage) => {
    const [left] = await stage.until(() => stage.find(RED));
    assert(left < (await stage.find(GREEN))[0]);
    await stage.keep("i3status");
  },
);

const I3BLOCKS = `[volume]
command=echo "$BLOCK_BUTTON" >> buttons; echo VOL; echo V; [ "$BLOCK_BUTTON" ] && echo '#00ff00' || echo '#ff0000'
interval=once
`;

scenario(
  "i3blocks runs a block again for a click",
  withStatus("exec i3blocks -c conf", { conf: I3BLOCKS }, "i3blocks"),
  async (stage) => {
    const [x, y] = await stage.until(() => stage.find(RED));
    await stage.click(x + 3, y + 3, 0x111);
    await stage.until(() => stage.find(GREEN));
    assertMatch(stage.read("buttons"), /^\n3\n$/);
  },
);

scenario(
  "a silent status command and its children end with a cress that is killed",
  withStatus("sh child & wait", {
    child: "trap ': > ended; exit' TERM; : > ready; sleep 600 & wait",
  }),
  async (stage) => {
    await stage.until(() => stage.read("ready") !== null);
    await stage.cress.kill("SIGKILL");
    await stage.startCress();
    await stage.until(() => stage.read("ended") !== null);
  },
);
