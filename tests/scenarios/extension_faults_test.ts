import { assert, assertEquals, assertMatch } from "@std/assert";
import {
  expectGrid,
  extended,
  extension,
  hostsOf,
  isAlive,
  MINE,
  readyCount,
  ROWS,
  saveExtension,
} from "../stage/extensions.ts";
import { scenario } from "../stage/scenario.ts";
import { CRESS } from "../stage/stage.ts";

const GOOD = extension(`layouts: { ${ROWS} }`);
const IN_ROWS = { settings: `default_layout "rows"` };
const faultyLayout = (body) => extension(`layouts: { rows() {\n${body}\n} }`);
const said = (stage, pattern) => stage.until(() => pattern.test(stage.cress.stderr));

/** The frames of banners. */
const [ERROR, WARNING] = [0xf38ba8, 0xf9e2af];

const FAULTS = {
  "a syntax error": [extension("layouts: {\nrows: (,\n}"), /mine.ts:3:8: error: SyntaxError/],
  "an exception": [faultyLayout("null.x;"), /mine.ts:3:6: error: the layout "rows" .*TypeError/],
  "a wrong result": [faultyLayout("return [];"), /mine.ts: error: .*count 3.*returns 0 boxes/],
  "a rejection": [`\nawait Promise.reject(new Error("no"));`, /mine.ts:2:22: error: Error: no/],
  "an endless loop": [faultyLayout("for (;;);"), /mine.ts: error: the layout "rows" .* computed/],
  "Deno.exit()": [faultyLayout("Deno.exit(0);"), /mine.ts:3:6: error: Deno.exit/],
  "a crash": [faultyLayout(`Deno.kill(Deno.pid, "SIGKILL");`), /"rows" .* has crashed/],
  "runaway memory": [
    `const kept = []; setInterval(() => kept.push(new Uint8Array(2e7).fill(1)), 20);\n${GOOD}`,
    /mine.ts: error: .* more than 512 MB/,
  ],
};

for (const [name, [source, message]] of Object.entries(FAULTS)) {
  extended(`${name} gives a message and tile, until it is mended`, GOOD, IN_ROWS, async (stage) => {
    await stage.openAll("a", "b", "c");
    await expectGrid(stage, 1, 3);
    stage.write(MINE, source);
    await said(stage, message);
    await stage.expect(async () => (await stage.state()).outputs[0].layout, "tile");
    await expectGrid(stage, 2, 2);
    await said(
      stage,
      /\nmine.ts (is not running, and|still runs, but) "tile" stands in for "rows"/,
    );
    const { code, stderr } = await stage.run("msg", "set_layout", "rows");
    assertMatch(`${code} ${stderr}`, /^1 .*cannot use the layout "rows": an extension has failed/);
    await stage.until(() => stage.find(ERROR));
    await stage.keep(`extension-${name.replace(/\W+/g, "-")}`);
    await saveExtension(stage, GOOD);
    await expectGrid(stage, 1, 3);
    await stage.until(async () => !await stage.find(ERROR));
    assertEquals([stage.loads, hostsOf(stage.cress.pid).length], [1, 1]);
  });
}

extended(
  "river is answered while a layout is not, and the late answer counts",
  extension(`layouts: { rows(area, count) {
    while (![...Deno.readDirSync(".")].some(({ name }) => name === "go")) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
    return ({ ${ROWS} }).rows(area, count);
  } }`),
  IN_ROWS,
  async (stage) => {
    await stage.openAll("a", "b", "c");
    await stage.press("Super+j");
    await expectGrid(stage, 2, 2);
    assert((await stage.described("a")).focused);
    stage.write("go", "");
    await expectGrid(stage, 1, 3);
    Deno.removeSync(stage.path("go"));
    await stage.act("change_primary_ratio", 0.1);
    await expectGrid(stage, 1, 3);
  },
);

extended(
  "an action that fails says where, and takes nothing else along",
  extension(`actions: {
    wrong: (cress) => cress.run("set_layout", "gird"),
    stray() { Promise.reject(new Error("stray")); },
    async busy(cress) { for (;;) await cress.state(); },
    spin() { for (;;); },
  }`),
  {
    settings: `default_layout "rows"\nextension "other.ts"`,
    files: { "other.ts": GOOD },
  },
  async (stage) => {
    const call = async (name) => (await stage.run("msg", "call", name)).stderr;
    assertMatch(await call("wrong"), /mine.ts:3: the action "wrong": .*did you mean "grid"/);
    await call("stray");
    await said(stage, /mine.ts:4:30: error: a promise was rejected: Error: stray/);
    assertMatch(await call("busy"), /mine.ts:5: .*endless loop/);
    assertMatch(await call("spin"), /the action "spin" has computed/);
    await stage.openAll("a", "b", "c");
    await expectGrid(stage, 1, 3);
    await stage.act("reload_config");
    assertMatch(await call("wrong"), /did you mean/);
    assertEquals(readyCount(stage), 3);
  },
);

extended(
  "what is no error object is still put into words",
  extension(`actions: {
    plain() { throw "plain"; },
    stray() { Promise.reject(7); },
    labels(cress) { cress.setTagLabels("nope", ["a"]); },
  }`),
  {},
  async (stage) => {
    for (const name of ["plain", "stray", "labels"]) await stage.run("msg", "call", name);
    await said(stage, /the action "plain" threw "plain"\nmine.ts still runs\.\n/);
    await said(stage, /a promise was rejected with 7/);
    await said(stage, /mine.ts: setTagLabels: no output is called "nope" \(present: "/);
    await stage.until(() => stage.find(ERROR));
    await stage.keep("extension-harmless");
  },
);

extended("a refusal goes from the screen with its cause", GOOD, {
  keys: `call Super A "lab"; set_layout Super B "rows"`,
}, async (stage) => {
  stage.write(MINE, "(");
  await said(stage, /SyntaxError/);
  await stage.press("Super+a");
  await stage.press("Super+b");
  await said(stage, /cannot call "lab"/);
  await said(stage, /cannot use the layout "rows"/);
  await stage.keep("extension-refusals");
  await saveExtension(stage, extension(`layouts: { ${ROWS} }, actions: { lab() {} }`));
  // Waiting for a warning to go would also see it expire, so the first picture counts.
  await stage.until(async () => {
    const picture = await stage.picture();
    if (picture.bounds(ERROR)) return false;
    assert(!picture.bounds(WARNING));
    return true;
  });
});

extended(
  "`cress msg` does not wait for ever for an action",
  extension("actions: { never: () => new Promise(() => {}), fine() {} }"),
  { only: "stand-in" },
  async (stage) => {
    const { code, stderr } = await stage.run("msg", "call", "never");
    assertMatch(`${code} ${stderr}`, /^1 .*mine.ts: the action "never" has not ended after 15 s/);
    assertEquals((await stage.run("msg", "call", "fine")).code, 0);
  },
);

const CIRCLES = {
  "a hook": `on: { viewChanged: (cress) => cress.run("next_layout") }`,
  "a hook's timer": `on: { viewChanged: (cress) => setTimeout(() => cress.run("next_layout")) }`,
  "a hook with the object of another": `on: { start(cress) { this.kept = cress; },
    viewChanged() { return this.kept.run("next_layout"); } }`,
  "an action": `actions: { again: (cress) => cress.run("call", "again") },
    on: { viewChanged: (cress) => cress.run("call", "again") }`,
};

for (const [name, members] of Object.entries(CIRCLES)) {
  extended(`${name} cannot set itself off for ever`, extension(members), {
    only: "stand-in",
  }, async (stage) => {
    await stage.act("next_layout");
    await said(stage, /mine.ts:\d:\d+: error: .*set each other off 50 times/);
  });
}

const STUBBORN = extension(`actions: { spin() {
  const { pid } = new Deno.Command("sleep", { args: ["600"] }).spawn();
  Deno.writeTextFileSync("child", String(pid));
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
} }`);

for (const end of ["SIGKILL", "SIGTERM", "restart"]) {
  extended(`no process of an extension outlives ${end}`, STUBBORN, {
    keys: `call Super S "spin"`,
  }, async (stage) => {
    await stage.press("Super+s");
    const pids = [await stage.until(() => stage.read("child")), ...hostsOf(stage.cress.pid)];
    assertEquals(pids.map(isAlive), [true, true]);
    await (end === "restart" ? stage.act("restart") : stage.cress.kill(end));
    await stage.until(() => !pids.some(isAlive));
  });
}

scenario("after an upgrade, loading an extension asks for a restart", {
  config: `extension "mine.ts"`,
  start: false,
  only: "stand-in",
  skip: CRESS.length > 1 && "CRESS names no executable",
}, async (stage) => {
  const install = () => {
    Deno.copyFileSync(CRESS[0], stage.path("new"));
    Deno.renameSync(stage.path("new"), stage.path("cress"));
  };
  install();
  stage.command = [stage.path("cress")];
  stage.write(MINE, GOOD);
  await stage.startCress();
  await stage.until(() => readyCount(stage) === 1);
  install();
  stage.write(MINE, GOOD);
  await said(stage, /mine.ts: error: cress has been upgraded; `cress msg restart`/);
  await stage.act("restart");
  await stage.until(() => readyCount(stage) === 2);
});
