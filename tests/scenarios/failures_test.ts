import { assert, assertEquals, assertMatch } from "@std/assert";
import { DENO_RUN } from "../../tools/deno_run.ts";
import { ROOT } from "../../tools/run.ts";
import { PLAIN, scenario, withKeys } from "../stage/scenario.ts";
import { CONFIG_FILE, IS_SOAK } from "../stage/stage.ts";

const FAULTY = {
  faults: true,
  config: withKeys(`zoom Super Z; set_layout Super G "grid"; set_layout Super T "tile"
    swap_next Super H; swap_prev Super S; spawn Super D ": die"; spawn Super W ": hang"
    center_float Super C; toggle_sticky Super B; toggle_maximize Super M; spawn Super O ": toil"`),
  before: (stage) => stage.command = [...DENO_RUN, `${ROOT}/tests/stage/faulty_main.ts`],
};

const HANGING = {
  config: `${PLAIN}\nwindow_rules { float title_regex="unbounded"; }`,
  before: (stage) => stage.command = [...DENO_RUN, `${ROOT}/tests/stage/hanging_main.ts`],
};
const HANGING_TITLE = "a".repeat(60);

async function waitForLog(stage, pattern, count = 1) {
  for (let seen = 1; seen <= count; seen++) {
    await stage.until(() => stage.cress.stderr.split(pattern).length > seen, {
      duringSequences: true,
    });
  }
}

scenario("a long batch that gets on is not stuck", {
  only: "stand-in",
  ...HANGING,
}, async (stage, trace) => {
  // Each title takes the rule some milliseconds.
  for (let left = 1000; left > 0; left--) stage.openWindow({ title: HANGING_TITLE.slice(0, 19) });
  await stage.expect(() => trace.shown.length, 1000);
  assert(!stage.cress.stderr.includes("stuck"), stage.cress.stderr);
});

scenario("an exception in an action or a layout costs only that", FAULTY, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.press("Super+z", "Super+g", "Super+t", "Super+j");
  assertEquals([trace.focus, trace.box("b")], ["a", [642, 2, 636, 716]]);
  assertMatch(stage.cress.stderr, /fault while applying a change.*injected[^]*arranging.*injected/);
  assertMatch((await stage.run("msg", "zoom")).stderr, /internal fault: injected/);
  assertEquals(stage.violations, []);
});

for (
  const [what, key, message] of [
    ["a hung main thread", "Super+h", /main thread has been stuck/],
    ["a deadlocked main thread", "Super+c", /main thread has been stuck/],
    ["a cress that breaks the protocol", "Super+m", /protocol error \(sequence_order/],
    ["a dead worker", "Super+d", /worker thread has stopped/],
    ["a hung worker", "Super+w", /worker thread has stopped/],
  ]
) {
  scenario(`${what} is replaced, and the desktop stays`, FAULTY, async (stage, trace) => {
    await stage.openAll("a", "b", "c");
    await stage.act("set_window_tags", 2);
    await stage.reloadBy(async () => {
      stage.key(key, true);
      stage.key(key, false);
      if (what.includes("worker")) await stage.press("Super+j", "Super+k");
      await waitForLog(stage, message);
    });
    assertEquals([trace.shown, trace.focus, stage.cress.status], [["a", "b"], "b", null]);
    await stage.act("set_output_tags", 2);
    assertEquals(trace.shown, ["c"]);
  });
}

scenario("a config that keeps hanging gives way to the default", {
  ...HANGING,
}, async (stage, trace) => {
  stage.openWindow({ title: HANGING_TITLE });
  await waitForLog(stage, /has been stuck/, 3);
  await waitForLog(stage, /default config and no saved state/);
  await stage.expect(() => trace.shown, [HANGING_TITLE]);
  await waitForLog(stage, /loaded the built-in default/);
  await stage.saveConfig(`${PLAIN}\nborders { width 9; }`);
  await stage.expect(() => trace.window(HANGING_TITLE).border, 9);
});

const UNSTARTED = { only: "stand-in", ...HANGING, start: false };

async function hangAfter(stage, changeExecutable) {
  Deno.copyFileSync(stage.command[0], stage.path("cress"));
  stage.command = [stage.path("cress"), ...stage.command.slice(1)];
  await stage.startCress();
  changeExecutable(stage.path("cress"));
  stage.openWindow({ title: HANGING_TITLE });
}

scenario("an executable that was moved starts anew", UNSTARTED, async (stage) => {
  await hangAfter(stage, (path) => Deno.renameSync(path, `${path}.old`));
  await waitForLog(stage, /has been stuck/, 2);
});

scenario("an executable that was deleted ends by a signal", UNSTARTED, async (stage) => {
  await hangAfter(stage, Deno.removeSync);
  assertEquals((await stage.cress.ended).signal, "SIGKILL");
});

scenario("when the default fails too, cress stops and says why", {
  only: "stand-in",
  ...FAULTY,
  // Recent failures, as an earlier cress would hand them over.
  env: { CRESS_HANDOVER: JSON.stringify({ failures: Array(4).fill(1e12), clients: [] }) },
}, async (stage) => {
  await stage.openAll("a", "b");
  stage.key("Super+Shift+j", true);
  const { code, stderr } = await stage.cress.finished();
  assertEquals(code, 1);
  assertMatch(stderr, /failed 5 times within a minute, also with the default config, and stops/);
});

scenario("a hang in the very first frame frees river, and is counted", {
  only: "stand-in",
  ...HANGING,
  start: false,
}, async (stage, trace) => {
  stage.openWindow({ title: HANGING_TITLE });
  assertEquals((await stage.launch().ended).signal, "SIGVTALRM");
  stage.launch();
  await waitForLog(stage, /has been stuck/, 2);
  await stage.expect(() => trace.shown, [HANGING_TITLE]);
});

scenario("being frozen whole, as for a suspend, is no hang", FAULTY, async (stage, trace) => {
  await stage.openAll("a", "b");
  stage.key("Super+s", true);
  stage.key("Super+s", false);
  const timers = `/proc/${stage.cress.pid}/fdinfo`;
  const hasTimerFired = () =>
    [...Deno.readDirSync(timers)]
      .some(({ name }) => /^ticks: 1/m.test(Deno.readTextFileSync(`${timers}/${name}`)));
  await stage.until(hasTimerFired, { duringSequences: true });
  stage.cress.child.kill("SIGCONT");
  // Saving takes longer than the watchdog waits before it decides.
  await stage.press("Super+Shift+2");
  await stage.until(() => stage.read("run/cress/wayland-1.state.json").includes(`"tags":2`));
  assertEquals([trace.shown, stage.cress.stderr.match(/stuck/)], [["a"], null]);
});

/** Leaves a program a twentieth of a core, until the result is disposed of. */
function starve({ child }) {
  let timer;
  const turn = (isStopped) => {
    child.kill(isStopped ? "SIGSTOP" : "SIGCONT");
    timer = setTimeout(() => turn(!isStopped), isStopped ? 95 : 5);
  };
  turn(true);
  return {
    [Symbol.dispose]() {
      clearTimeout(timer);
      child.kill("SIGCONT");
    },
  };
}

scenario("a starved main thread is not taken for a hung one", FAULTY, async (stage, trace) => {
  await stage.openAll("a", "b");
  using _ = starve(stage.cress);
  // The first of these keys takes 0.3 s of a core.
  await stage.press("Super+b", "Super+j");
  assertEquals([trace.focus, stage.cress.stderr.match(/error.*/)], ["a", null]);
});

scenario("nor is a starved worker", { ...FAULTY, only: "stand-in" }, async (stage) => {
  await stage.openAll("a", "b");
  using _ = starve(stage.cress);
  await stage.press("Super+o", "Super+j");
  await stage.until(async () => (await stage.described("a")).focused);
  assertEquals(stage.cress.stderr.match(/error.*/), null);
});

scenario("a fault before the first frame is a failure like any other", {
  ...FAULTY,
  only: "stand-in",
  env: { FAIL_AT_START: "1" },
}, async (stage, trace) => {
  assertMatch(stage.cress.stderr, /fault while starting.*injected[^]*starting anew/);
  await stage.open("a");
  assertEquals(trace.focus, "a");
});

scenario("a cress that is starved from its start gets there", {
  skip: !IS_SOAK && "it takes long, and SOAK is not 1",
  only: "stand-in",
  start: false,
  config: `${PLAIN}\nxkb_engine "wasm"\nkeyboard_layout { layout "us,de"; }`,
}, async (stage, trace) => {
  stage.openWindow({ title: "a" });
  stage.launch();
  using _ = starve(stage.cress);
  await stage.until(() => stage.loads > 0);
  await stage.open("b");
  assertEquals([trace.shown, stage.cress.stderr.match(/error.*/)], [["a", "b"], null]);
});

for (
  const [what, message, strike] of [
    [
      "a protocol error",
      /protocol error \(unresponsive on river_window_manager_v1\); starting anew/,
      (manager) => manager.client.guarded(() => manager.fail("unresponsive")),
    ],
    ["a river that hangs up", /river has hung up/, (manager) => manager.client.disconnect()],
  ]
) {
  scenario(`${what} is a failure like any other`, {
    only: "stand-in",
    faults: true,
  }, async (stage, trace) => {
    await stage.openAll("a", "b");
    await stage.act("set_window_tags", 2);
    const watcher = await stage.connect();
    await stage.until(() => watcher.ask({ request: "state" }));
    await stage.reloadBy(() => strike(stage.river.manager));
    assertMatch(stage.cress.stderr, message);
    assertEquals([trace.shown, trace.focus, stage.cress.status], [["a"], "a", null]);
    assertEquals((await watcher.ask({ request: "state" })).state.windows.length, 2);
    const environment = Deno.readTextFileSync(`/proc/${stage.cress.pid}/environ`);
    assertMatch(environment, /CRESS_HANDOVER=\{"failures":\[[\d.]+\]/);
  });
}

scenario("a library's child is left for it to collect", {
  ...FAULTY,
  only: "stand-in",
}, async (stage) => {
  await stage.act("spawn", ": fork");
  const stat = () => Deno.readTextFileSync(`/proc/${stage.read("stranger").trim()}/stat`);
  await stage.until(() => stat().includes(") Z "));
  await stage.act("spawn", "absent");
  await waitForLog(stage, /no such program/);
  await stage.act("spawn", ": wait");
  await waitForLog(stage, /it ended with 7/);
});

scenario("a full disk and a closed stderr stop nothing", {
  only: "stand-in",
  start: false,
}, async (stage, trace) => {
  Deno.mkdirSync(stage.path("run/cress"));
  const fillDisk = () =>
    Deno.symlinkSync("/dev/full", stage.path("run/cress/wayland-1.state.json.wayland-1.tmp"));
  fillDisk();
  await stage.startCress();
  await waitForLog(stage, /cannot save .*no space left/);
  await stage.open("a");
  await stage.until(() => JSON.parse(stage.read("run/cress/wayland-1.state.json")).windows[0]);
  await stage.cress.kill();

  fillDisk();
  stage.write(CONFIG_FILE, `${PLAIN}\nmistake`);
  stage.launch([], ["sh", "-c", `exec "$@" 2>&- >&-`, "sh"]);
  await stage.until(() => stage.state());
  await stage.open("b");
  await stage.press("Super+j");
  assertEquals(trace.focus, "a");
  assert((await stage.cress.kill("SIGTERM")).success);
});
