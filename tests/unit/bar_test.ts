import { assert, assertEquals } from "@std/assert";
import { THEMES } from "../../config/theme.ts";
import { Battery } from "../../ui/battery.ts";
import { bar } from "../../ui/widgets/bar.ts";
import { Home } from "../stage/stage.ts";
import { configOf } from "./helpers.ts";

const measure = ({ text }) => ({ width: 8 * text.length, height: 17 });

/** The texts of a bar with the default config, on an output that shows tag 8 and has windows on 6. */
function textsOf({ width = 1280, config = "", mode = "normal", charge = null }) {
  const { bar: settings, theme } = configOf(`defaults\n${config}`);
  const output = {
    box: { x: 0, y: 0, width, height: 720 },
    focused: true,
    hasAllTags: true,
    tags: 1 << 7,
    occupied_tags: 1 << 5,
    title: "",
    layout: "monocle",
    workspaces: [],
    minimized: [],
    tagLabels: [],
  };
  const state = { status: [], seat: { mode, chord: null } };
  return bar({ settings, theme, state, output, time: "12:00", charge }, 1, measure)
    .draw({ width, height: 25 }).filter((each) => "text" in each);
}

const wordsOf = (facts) => textsOf(facts).map(({ text }) => text);

Deno.test("a narrow bar keeps the shown and occupied tags, and counts those that it leaves out", () => {
  const config = 'bar { right "none"; }';
  assertEquals(wordsOf({ width: 180, config }), ["1", "2", "6", "8", "+5"]);
  for (let width = 110; width < 400; width++) {
    const words = wordsOf({ width, config });
    const count = words.reduce((sum, each) => sum + (each[0] === "+" ? Number(each) : 1), 0);
    assert(words.includes("8") && count === 9, `${width}: ${words}`);
  }
});

Deno.test("the mode float shows as resize, and keeps its name in the config", () => {
  const config = 'keybinds { enter_mode Super X "float"; }\nmode "float" { zoom None Z; }';
  assert(wordsOf({ mode: "float", config }).includes("resize"));
  assert(wordsOf({ mode: "float", config: 'bar { mode_label "float" "size"; }' }).includes("size"));
  assert(wordsOf({ mode: "other" }).includes("other"));
});

Deno.test("the default bar shows a battery, and warns of a low one that is not plugged in", () => {
  const shown = (charge) => textsOf({ charge }).find(({ text }) => text.includes("%"));
  assertEquals(shown(null), undefined);
  assertEquals(shown({ percent: 9, isPluggedIn: false }).color, THEMES.dark.error_color);
  const { text, color } = shown({ percent: 9, isPluggedIn: true });
  assertEquals([text, color], ["9%+", THEMES.dark.text_color]);
});

function supply(home, name, type, fields) {
  home.write(`supplies/${name}/type`, `${type}\n`);
  home.write(`supplies/${name}/uevent`, fields.replace(/(\S+?=\S+) ?/g, "POWER_SUPPLY_$1\n"));
}

Deno.test("mains and a mouse's battery are no battery to wake up for", () => {
  using home = new Home();
  assertEquals(new Battery(home.path("supplies")).exists, false);
  supply(home, "AC", "Mains", "ONLINE=1");
  supply(home, "hidpp_battery_0", "Battery", "CAPACITY=5");
  home.write("supplies/hidpp_battery_0/scope", "Device\n");
  const battery = new Battery(home.path("supplies"));
  assertEquals([battery.exists, battery.readIfStale(0), battery.charge], [false, false, null]);
});

Deno.test("batteries count as one, by their sizes, and are not read with every redraw", () => {
  using home = new Home();
  supply(home, "BAT0", "Battery", "STATUS=Full CAPACITY=100 ENERGY_FULL=20");
  supply(home, "BAT1", "Battery", "STATUS=Discharging ENERGY_NOW=12 ENERGY_FULL=60");
  const battery = new Battery(home.path("supplies"));
  battery.readIfStale(0);
  assertEquals(battery.charge, { percent: 40, isPluggedIn: false });
  supply(home, "BAT1", "Battery", "PRESENT=0 CAPACITY=0");
  assertEquals([battery.readIfStale(1000), battery.readIfStale(60_000)], [false, true]);
  assertEquals(battery.charge, { percent: 100, isPluggedIn: true });
});
