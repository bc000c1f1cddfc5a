import { assert, assertEquals, assertMatch } from "@std/assert";
import { ACTION_GROUPS } from "../../actions/table.ts";
import { furnish } from "../stage/furnish.ts";
import { modeOf, seededRandom } from "../stage/process_facts.ts";
import { PLAIN, scenario } from "../stage/scenario.ts";
import { CRESS, IS_SOAK } from "../stage/stage.ts";
import { argumentsFor } from "../unit/random_steps.ts";

const STATE = "run/cress/wayland-1.state.json";
const config =
  `${PLAIN}\nmode "even" { exit_mode None Escape; }; mode "odd" { exit_mode None Escape; }`;

/** The file is written whole, so a change of mode marks all that came before it as saved. */
async function waitForSave(stage) {
  const mode = (await stage.state()).seats[0].mode === "odd" ? "even" : "odd";
  await stage.act("enter_mode", mode);
  await stage.until(() => JSON.parse(stage.read(STATE)).seats[0].mode === mode);
}

/** Runs `replace`, and checks that the new cress's very first frame is the old one's last. */
async function assertSurvives(stage, replace) {
  const { trace } = stage;
  const [look, state] = [trace.look, await stage.state()];
  const [anyWindow] = trace.windows;
  let first;
  trace.onFrame = () => {
    if (trace.windows.length > 0 && !trace.windows.includes(anyWindow)) first ??= trace.look;
  };
  await replace();
  assertEquals(first, look);
  assertEquals(trace.look, look);
  assertEquals(await stage.state(), state);
}

async function killAndStart(stage) {
  await stage.cress.kill();
  await stage.startCress();
}

scenario("after SIGKILL, the first frame has everything back", {
  config,
  outputs: 2,
}, async (stage, trace) => {
  await furnish(stage);
  await waitForSave(stage);
  assertEquals(modeOf(stage.path(STATE)), 0o600);
  assert(!stage.read(STATE).includes("dialog"), "titles are not stored");
  await assertSurvives(stage, () => killAndStart(stage));
  await stage.act("toggle_scratchpad", "notes");
  assertEquals(trace.focus, "pad");
});

scenario("restart loses not even the last change", { config, outputs: 2 }, async (stage) => {
  await furnish(stage);
  await assertSurvives(
    stage,
    () => stage.reloadBy(async () => assertEquals((await stage.run("msg", "restart")).code, 0)),
  );
  assertEquals(stage.cress.status, null);
});

scenario("restart runs the upgraded executable, unless that is broken", {
  only: "stand-in",
  start: false,
}, async (stage) => {
  const install = (script) => {
    Deno.chmodSync(stage.write("new", `#!/bin/sh\n${script}\n`), 0o755);
    Deno.renameSync(stage.path("new"), stage.path("cress"));
  };
  Deno.symlinkSync(CRESS[0], stage.path("cress"));
  stage.command = [stage.path("cress"), ...CRESS.slice(1)];
  await stage.startCress();
  install("exit 3");
  assertMatch((await stage.run("msg", "restart")).stderr, /does not run, so this cress stays/);
  install(`echo "$1" >> upgraded; exec ${CRESS[0]} "$@"`);
  assertEquals((await stage.run("msg", "restart")).code, 0);
  assertEquals(stage.read("upgraded"), `--version\n${CRESS[1] ?? ""}\n`);
});

scenario("the goodbyes of a river that lets go erase nothing", {
  config,
  only: "stand-in",
}, async (stage) => {
  await stage.openAll("a", "b", "c");
  await stage.press("Super+Shift+2");
  await assertSurvives(stage, async () => {
    stage.river.manager.handlers.stop();
    assertEquals((await stage.cress.ended).code, 0);
    await stage.startCress();
  });
});

scenario("what changed while cress was away is taken in", {
  config,
  outputs: 2,
}, async (stage, trace) => {
  const [, gone] = await stage.openAll("a", "gone", "far");
  await stage.act("send_to_next_output");
  await stage.act("set_window_tags", 4, { window: (await stage.described("a")).id });
  await waitForSave(stage);
  await stage.cress.kill();
  gone.close();
  stage.openWindow({ title: "new" });
  await stage.switchOutputs({ 2: false });
  await stage.startCress();
  await stage.expect(() => trace.shown, ["far", "new"]);
  await stage.switchOutputs({ 2: true });
  await stage.expect(() => [trace.box("far")[0], trace.box("new")[0]], [1282, 2]);
});

for (
  const [kind, spoil, reason] of [
    ["cut", (text) => text.slice(0, 99), /is damaged: it is not JSON/],
    ["wrong", (text) => text.replace(`"tags":2`, `"tags":0`), /windows.0.tags has a wrong value/],
    ["newer", (text) => text.replace(/"version":\d+/, `"version":99`), /from a newer cress/],
  ]
) {
  scenario(`a ${kind} state file is kept aside`, { config, only: "stand-in" }, async (stage) => {
    await stage.open("a");
    await stage.press("Super+Shift+2");
    await waitForSave(stage);
    await stage.cress.kill();
    const spoiled = spoil(stage.read(STATE));
    stage.write(STATE, spoiled);
    await stage.startCress();
    assertMatch(stage.cress.stderr, reason);
    assertEquals([stage.trace.shown, stage.read(`${STATE}.kept-1`)], [["a"], spoiled]);
  });
}

scenario("turning recovery off removes the file", { config, only: "stand-in" }, async (stage) => {
  await waitForSave(stage);
  await stage.saveConfig(`${config}\nmemory { recover #false; }`);
  await stage.open("a");
  await stage.cress.kill("SIGTERM");
  assertEquals(stage.read(STATE), null);
});

scenario("a kill during a save leaves a readable file", { config }, async (stage) => {
  await stage.openAll("a", "b");
  await waitForSave(stage);
  let caught = 0;
  for (let round = 0; round < (IS_SOAK ? 30 : 3); round++) {
    const watcher = Deno.watchFs(stage.path("run/cress"));
    await stage.act("change_primary_ratio", round % 2 ? 0.1 : -0.1);
    for await (const { paths } of watcher) if (/state.json.*tmp$/.test(paths[0])) break;
    await stage.cress.kill();
    if (stage.read(`${STATE}.wayland-1.tmp`) !== null) caught++;
    assertEquals(JSON.parse(stage.read(STATE)).windows.length, 2);
    await stage.startCress();
    assertEquals(stage.cress.stderr.match(/warning.*/), null);
  }
  console.log(`${caught} kills came before the rename`);
});

const SHUFFLING = [
  "Focus",
  "Order and outputs",
  "Tags",
  "Layout",
  "Windows",
  "Floats",
  "Scratchpads",
]
  .flatMap((group) => Object.keys(ACTION_GROUPS[group])).filter((each) => each !== "close_window");

scenario("random desktops survive SIGKILL", { config, outputs: 2 }, async (stage) => {
  const random = seededRandom(5);
  const [a] = await stage.openAll("a", "b", "c", "d", "e");
  await stage.open("dialog", { parent: a, size: [200, 100] });
  for (let round = 0; round < (IS_SOAK ? 100 : 6); round++) {
    const { windows } = await stage.state();
    for (let step = 0; step < 12; step++) {
      const action = SHUFFLING[random(SHUFFLING.length)];
      const args = argumentsFor(action, random(99)).slice(0, 1);
      const window = random(2) ? windows[random(windows.length)].id : undefined;
      await stage.ask({ request: "action", action, args, window });
    }
    await stage.act("focus_window", { window: windows[random(windows.length)].id });
    await waitForSave(stage);
    await assertSurvives(stage, () => killAndStart(stage));
  }
});
