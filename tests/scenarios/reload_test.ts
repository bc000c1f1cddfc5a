import { assertEquals, assertMatch } from "@std/assert";
import { PLAIN, scenario, withKeys } from "../stage/scenario.ts";
import { CONFIG_FILE } from "../stage/stage.ts";

const border = (width) => `${PLAIN}\nborders { width ${width}; }\n`;
const STAND_IN = { only: "stand-in" };

scenario("saving the config applies it, however the editor saves", {}, async (stage, trace) => {
  await stage.open("a");
  const path = stage.path(CONFIG_FILE);
  const linkTo = (target, link) => {
    Deno.utimeSync(target, 1, 1);
    Deno.symlinkSync(target, `${link}.new`);
    Deno.renameSync(`${link}.new`, link);
  };
  const ways = [
    (text) => stage.write(CONFIG_FILE, text),
    (text) => Deno.renameSync(stage.write(`${CONFIG_FILE}~`, text), path),
    (text) => linkTo(stage.write("store/1/config.kdl", text), path),
    (text) => linkTo(stage.write("store/2/config.kdl", text), path),
    (text) => stage.write("store/2/config.kdl", text),
    (text) => {
      stage.write("store/3/config.kdl", text);
      Deno.removeSync(stage.path(".config/cress"), { recursive: true });
      linkTo(stage.path("store/3"), stage.path(".config/cress"));
    },
    (text) => {
      stage.write("store/4/config.kdl", text);
      linkTo(stage.path("store/4"), stage.path(".config/cress"));
    },
  ];
  for (const [index, save] of ways.entries()) {
    await stage.reloadBy(() => save(border(10 + index)));
    await stage.expect(() => trace.window("a").border, 10 + index);
  }
});

scenario("an included file is watched too", {
  ...STAND_IN,
  config: `${PLAIN}\ninclude "look.kdl" optional=#true`,
}, async (stage, trace) => {
  await stage.open("a");
  stage.write(".config/cress/look.kdl", "borders { width 9; }");
  await stage.expect(() => trace.window("a").border, 9);
});

scenario(
  "a first config is picked up, ahead of beansprout's",
  { ...STAND_IN, config: null },
  async (stage, trace) => {
    await stage.open("a");
    stage.write(".config/beansprout/config.kdl", border(7));
    await stage.expect(() => trace.window("a").border, 7);
    stage.write(CONFIG_FILE, border(8));
    await stage.expect(() => trace.window("a").border, 8);
  },
);

const ADJUSTABLE = withKeys(
  `change_ratio Super L 0.2; enter_mode Super M "m"`,
  `mode "m" { focus_next_window None N; }`,
);

scenario("an unchanged config sends nothing, and adjustments survive a changed one", {
  config: ADJUSTABLE,
}, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.press("Super+l", "Super+m");
  trace.clear();
  await stage.reloadBy(() => stage.cress.child.kill("SIGHUP"));
  await stage.saveConfig(`// A comment.\n${ADJUSTABLE}`);
  assertEquals(trace.requests(), []);
  await stage.saveConfig(`${ADJUSTABLE}\nborders { width 0; }\nkeybinds { zoom Super Z; }`);
  await stage.expect(() => trace.box("a"), [0, 0, 896, 720]);
  await stage.press("n");
  assertEquals(trace.focus, "a");
});

scenario(
  "a syntax error keeps the last good config",
  { ...STAND_IN, config: border(5) },
  async (stage, trace) => {
    await stage.open("a");
    await stage.saveConfig("borders { width 9\n");
    await stage.open("b");
    assertEquals(trace.window("b").border, 5);
    assertMatch(
      stage.cress.stderr,
      /config\.kdl:1:9: error: this \{ is never closed[^]*last good config/,
    );
  },
);

scenario(
  "a syntax error at the start gives the default config",
  { ...STAND_IN, config: "}" },
  async (stage, trace) => {
    await stage.openAll("a", "b");
    await stage.press("Super+j");
    assertEquals(trace.focus, "a");
    assertMatch(stage.cress.stderr, /this \} closes no block[^]*default config is in use/);
  },
);

scenario("spawn_at_startup runs once in each run of river", {
  ...STAND_IN,
  config: `spawn_at_startup "echo once >> ran"\nkeybinds { spawn Super E "echo end >> ran"; }`,
}, async (stage) => {
  await stage.expect(() => stage.read("ran"), "once\n");
  await stage.reloadBy(() => stage.cress.child.kill("SIGHUP"));
  await stage.cress.kill();
  await stage.startCress();
  await stage.press("Super+e");
  await stage.expect(() => stage.read("ran"), "once\nend\n");
  await stage.stopRiver();
  await stage.cress.ended;
  stage.startRiver("0.4.8", 1);
  await stage.startCress();
  await stage.expect(() => stage.read("ran"), "once\nend\nonce\n");
});

scenario("a bar from spawn_at_startup can connect", {
  only: "river",
  needs: ["swaybg"],
  config: `spawn_at_startup "swaybg -c '#102030'"`,
}, async (stage) => {
  await stage.expect(() => stage.pixel(5, 5), 0x102030);
});
