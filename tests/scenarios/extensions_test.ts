import { assert, assertEquals, assertMatch } from "@std/assert";
import {
  example,
  expectGrid,
  extended,
  extension,
  hostsOf,
  MINE,
  readyCount,
  ROWS,
  saveExtension,
} from "../stage/extensions.ts";
import { PLAIN, scenario } from "../stage/scenario.ts";

const LAYOUTS = extension(`layouts: { ${ROWS} }`);
const layoutOf = async (stage) => (await stage.state()).outputs[0].layout;

/** Text of this colour on the bar is an extension's. */
const INK = 0xff00ff;
const bar = (items) =>
  `bar { text_color 0xff00ff; fonts "sans:size=40"; left ${items}
  center "none"; right "none"; }`;

scenario("without an extension, there is no further process", {}, async (stage) => {
  await stage.open("a");
  assertEquals(hostsOf(stage.cress.pid), []);
  const { error } = await stage.ask({ request: "action", action: "set_layout", args: ["gird"] });
  assertMatch(error, /found "gird"; did you mean "grid"/);
});

extended("an extension's layout works wherever a built-in one does", LAYOUTS, {
  settings: `views { layout "rows" tags=1; }\nlayout_cycle "rows" "monocle"`,
}, async (stage) => {
  await stage.openAll("a", "b", "c");
  await expectGrid(stage, 1, 3);
  await stage.act("next_layout");
  assertEquals(await layoutOf(stage), "monocle");
  await stage.act("next_layout");
  assertEquals(await layoutOf(stage), "rows");
  await stage.act("group_direction", "up");
  await expectGrid(stage, 1, 2);
  const { error } = await stage.ask({ request: "action", action: "set_layout", args: ["row"] });
  assertMatch(error, /did you mean "rows"/);
});

extended("a restart moves no window, and a layout that has gone is the default", LAYOUTS, {
  settings: `default_layout "grid"`,
}, async (stage, trace) => {
  await stage.openAll("a", "b", "c");
  await stage.act("set_layout", "rows");
  await expectGrid(stage, 1, 3);
  await stage.ask({ request: "session", command: "save", name: "s" });
  trace.clear();
  await stage.act("restart");
  await stage.until(() => readyCount(stage) === 2);
  await expectGrid(stage, 1, 3);
  const widths = trace.requests("propose_dimensions").map(({ args }) => args[0]);
  assertEquals(new Set(widths), new Set([(await stage.described("a")).box.width]));
  await stage.saveConfig(`${PLAIN}\ndefault_layout "grid"`);
  await stage.expect(() => hostsOf(stage.cress.pid), []);
  assertEquals((await stage.ask({ request: "session", command: "restore", name: "s" })).placed, 3);
  assertEquals(await layoutOf(stage), "grid");
});

const SLOW_AT_FIRST = `let isWarm = false;
  ${
  extension(`layouts: { rows(area, count) {
    for (const end = performance.now() + 60; !isWarm && performance.now() < end;);
    isWarm = true;
    const height = Math.floor(area.height / count);
    return Array.from({ length: count }, (_, at) => ({ ...area, y: area.y + at * height, height }));
  } }`)
}`;

extended("a layout that is slow over its first answer moves no window", SLOW_AT_FIRST, {
  settings: `default_layout "rows"`,
}, async (stage, trace) => {
  await stage.openAll("a", "b", "c");
  await expectGrid(stage, 1, 3);
  const { width } = (await stage.described("a")).box;
  trace.clear();
  await stage.act("restart");
  await stage.until(() => readyCount(stage) === 2);
  await expectGrid(stage, 1, 3);
  await saveExtension(stage, `${SLOW_AT_FIRST}\n// Saved again.`);
  await expectGrid(stage, 1, 3);
  const widths = trace.requests("propose_dimensions").map(({ args }) => args[0]);
  assertEquals(new Set(widths), new Set([width]));
});

extended(
  "saving a file that an extension imports loads it anew",
  `import { count as wanted } from "./lib/count.ts";
  const { place } = await import("./lib/place.ts");
  ${extension(`layouts: { mine: (area, count) => place(area, count, wanted) }`)}`,
  {
    settings: `default_layout "mine"`,
    files: {
      "lib/count.ts": "export const count: number = 1;",
      "lib/place.ts": `export const place = (area: any, count: number, piles: number) =>
        Array.from({ length: count }, (_, index) => ({ ...area, width: 100,
          x: area.x + 100 * Math.min(index, piles - 1) }));`,
    },
  },
  async (stage) => {
    await stage.openAll("a", "b", "c");
    await expectGrid(stage, 1, 1);
    assertEquals((await stage.state()).windows.map((it) => it.visible), [false, false, true]);
    await saveExtension(stage, "export const count = 3;", ".config/cress/lib/count.ts");
    await expectGrid(stage, 3, 1);
    await stage.expect(() => hostsOf(stage.cress.pid).length, 1);
  },
);

extended("the spiral winds inwards, and its first split moves", example("spiral"), {
  settings: `default_layout "spiral"`,
}, async (stage) => {
  await stage.openAll("a", "b", "c", "d", "e");
  await stage.until(async () => {
    const [a, b, c, d, e] = (await stage.state()).windows.map(({ box }) => box);
    return a.x < b.x && b.y < c.y && d.x < c.x && e.y < d.y && e.x === d.x;
  });
  await stage.keep("spiral");
  const { id, box } = await stage.described("a");
  // On a busy machine the extension may answer too late for a step, which then moves nothing.
  await stage.until(async () => {
    await stage.act("change_width", 64, { window: id });
    return (await stage.described("a")).box.width >= box.width + 64;
  });
});

extended("an action runs by key and by `cress msg`, as one step", example("gather"), {
  keys: `call Super G "gather"`,
}, async (stage) => {
  await stage.openAll("a", "b", "c");
  await stage.act("set_window_tags", 2);
  await stage.act("set_window_tags", 4);
  const tags = async () => (await stage.state()).windows.map((each) => each.tags);
  await stage.press("Super+g");
  await stage.expect(tags, [1, 1, 1]);
  assertMatch((await stage.run("why", (await stage.described("c")).id)).stdout, /mine.ts.*gather/);
  await stage.act("undo");
  assertEquals(await tags(), [1, 2, 4]);
  assertEquals((await stage.run("msg", "call", "gather", "test")).code, 0);
  assertEquals(await tags(), [1, 1, 1]);
  assertMatch((await stage.run("msg", "call", "gahter")).stderr, /did you mean "gather"/);
});

const MOVERS = {
  "by itself": `cress.run("move_to_tag", 3, { window: id })`,
  "through an action": `cress.run("call", "away", { window: id })`,
};

for (const [how, body] of Object.entries(MOVERS)) {
  extended(
    `what a hook does ${how} is no step for undo`,
    extension(`actions: { away: (cress) => cress.run("move_to_tag", 3) },
      on: { windowOpened: (cress, { id, title }) => title === "b" && ${body} }`),
    {},
    async (stage) => {
      await stage.open("a");
      await stage.act("set_layout", "grid");
      await stage.open("b");
      const tags = async () => (await stage.state()).windows.map((each) => each.tags);
      await stage.expect(tags, [1, 4]);
      await stage.act("undo");
      assertEquals([await layoutOf(stage), await tags()], ["tile", [1, 4]]);
    },
  );
}

extended("tags are named after their programs", example("tag_names"), {
  settings: bar(`"tags"; tag_amount 1`),
}, async (stage) => {
  const inkWidth = async () => (await stage.find(INK))?.[2] ?? 0;
  const window = await stage.open("a", { appId: "org.example.editor" });
  await stage.act("set_output_tags", 2);
  await stage.until(async () => await inkWidth() > 100);
  await stage.keep("tag-names");
  window.close();
  await stage.until(async () => await inkWidth() < 50);
});

extended("an extension feeds the bar, until it goes", example("load_average"), {
  settings: bar(`"extensions"`),
}, async (stage) => {
  await stage.until(() => stage.find(INK));
  await saveExtension(stage, extension(""));
  await stage.until(async () => !await stage.find(INK));
});

const HOOKS = "windowOpened windowClosed windowRetitled windowMoved windowFocused viewChanged";

extended(
  "hooks hear what happens",
  extension(`on: Object.fromEntries("${HOOKS}".split(" ").map((name) => [name, (_, it) =>
    Deno.writeTextFileSync("heard", name + " " + (it?.title ?? it?.tags) + ",", { append: true })
  ]))`),
  {},
  async (stage) => {
    let expected = "";
    const hears = (more) => stage.expect(() => stage.read("heard"), expected += more);
    const window = await stage.open("a");
    await stage.until(() => stage.read("heard")?.includes("windowFocused a,"));
    assert(stage.read("heard").startsWith("windowOpened a,"));
    expected = stage.read("heard");
    window.setTitle("b");
    await hears("windowRetitled b,");
    await stage.act("set_window_tags", 3);
    await hears("windowMoved b,");
    await stage.act("set_output_tags", 2);
    await hears("viewChanged 2,");
    window.close();
    await hears("windowClosed b,windowFocused undefined,");
  },
);

extended("a name that no extension has is an error with its line", LAYOUTS, {
  settings: `default_layout "row"`,
}, async (stage) => {
  await stage.until(() => /config.kdl:\d+:16: error: .*mean "rows"/.test(stage.cress.stderr));
  assertEquals(await layoutOf(stage), "tile");
  stage.write(MINE, LAYOUTS.replace("rows", "row"));
  await stage.expect(() => layoutOf(stage), "row");
});
