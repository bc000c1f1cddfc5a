import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { MONITORS } from "../compositor/hardware.ts";
import { Monitors } from "../compositor/monitors.ts";
import { Logind } from "../stage/logind.ts";
import { PLAIN, scenario, withKeys } from "../stage/scenario.ts";

const { laptop, wide } = MONITORS;
const AUTO = 'output { scale "auto"; }\n';

/** Such as `{ "DP-1": "1280x720+0+0" }`, as the window manager knows them. */
async function boxes(stage) {
  return Object.fromEntries(
    (await stage.state()).outputs
      .map(({ name, box }) => [name, `${box.width}x${box.height}+${box.x}+${box.y}`]),
  );
}

function expectBoxes(stage, expected) {
  return stage.expect(() => boxes(stage), expected);
}

/** Returns when cress has done all that it is going to do to the monitors. */
async function reload(stage, config) {
  if (config !== undefined) await stage.saveConfig(config);
  await stage.act("reload_config");
}

async function restart(stage) {
  await stage.reloadBy(() => stage.act("restart"));
  await reload(stage);
}

function withMonitors(config, specs, prepare = () => {}) {
  const before = async (stage) => {
    stage.env.DBUS_SYSTEM_BUS_ADDRESS = `unix:path=${stage.path("run/no_bus")}`;
    stage.monitors = new Monitors(stage.river);
    for (const each of specs) stage.monitors.plug(each);
    await stage.settle();
    await prepare(stage);
  };
  return { only: "stand-in", outputs: 0, config, before };
}

const ON_RIVER = { only: "river", outputs: 2, needs: ["wlopm"] };

scenario("blocks set mode, scale, turn and place, and read back from `outputs --kdl`", {
  ...ON_RIVER,
  x11: true,
  config: `
    output "HEADLESS-1" { mode "1920x1080"; scale 1.5; position 0 0; }
    output "HEADLESS-2" { transform 90; position "left_of" "HEADLESS-1"; }`,
}, async (stage) => {
  const arranged = { "HEADLESS-1": "1280x720+720+0", "HEADLESS-2": "720x1280+0+0" };
  await expectBoxes(stage, arranged);
  assertMatch((await stage.run("outputs")).stdout, /HEADLESS-1 is 1920x1080 at scale 1.5. Modes:/);
  const { stdout: printed } = await stage.run("outputs", "--kdl");
  await reload(stage, 'output "HEADLESS-1" { scale 2; position 5000 0; }');
  await expectBoxes(stage, { "HEADLESS-1": "960x540+5000+0", "HEADLESS-2": "1280x720+0+0" });
  await reload(stage, printed);
  await expectBoxes(stage, arranged);
});

const SCALED = 'output "HEADLESS-1" { scale 2; position 0 0; }\n';

scenario("what wlr-randr has set outlasts reloads and restarts, but not a changed setting", {
  ...ON_RIVER,
  config: SCALED,
}, async (stage) => {
  await expectBoxes(stage, { "HEADLESS-1": "640x360+0+0", "HEADLESS-2": "1280x720+640+0" });
  await stage.randr("--output", "HEADLESS-1", "--scale", "1", "--pos", "0,720");
  const theirs = { "HEADLESS-1": "1280x720+0+720", "HEADLESS-2": "1280x720+640+0" };
  await reload(stage, `${SCALED}window_padding 3`);
  await restart(stage);
  await stage.cress.kill();
  await stage.startCress();
  await reload(stage);
  assertEquals(await boxes(stage), theirs);
  await reload(stage, SCALED.replace("scale 2", "scale 1.25"));
  await expectBoxes(stage, { ...theirs, "HEADLESS-1": "1024x576+0+720" });
});

scenario("kanshi's profile stays, though a block says otherwise", {
  ...ON_RIVER,
  outputs: 1,
  needs: ["kanshi"],
  config: `${SCALED}spawn_at_startup "exec kanshi"`,
  before: (stage) =>
    stage.write(".config/kanshi/config", "profile {\noutput HEADLESS-1 scale 4\n}\n"),
}, async (stage) => {
  await expectBoxes(stage, { "HEADLESS-1": "320x180+0+0" });
  await restart(stage);
  assertEquals(await boxes(stage), { "HEADLESS-1": "320x180+0+0" });
});

scenario("outputs go off and on, by cress and by wlr-randr, but never all", {
  ...ON_RIVER,
  config: 'output "HEADLESS-2" { off; }',
}, async (stage) => {
  const [first, second] = [{ "HEADLESS-1": "1280x720+0+0" }, { "HEADLESS-2": "1280x720+1280+0" }];
  await expectBoxes(stage, first);
  // This ends river if cress holds the head.
  await stage.switchOutputs({ 2: true });
  await reload(stage);
  await expectBoxes(stage, { ...first, ...second });
  await reload(stage, "output { off; }");
  await expectBoxes(stage, second);
  await reload(stage, PLAIN);
  await expectBoxes(stage, { ...first, ...second });
});

scenario("a setting that river refuses is named, and the others apply", {
  ...ON_RIVER,
  outputs: 1,
  x11: true,
  config: 'output "HEADLESS-1" { position 32767 0; scale 2; }',
}, async (stage) => {
  await stage.until(() => stage.cress.stderr.includes('"HEADLESS-1" refuses position 32767 0'));
  await expectBoxes(stage, { "HEADLESS-1": "640x360+0+0" });
});

async function expectPower(stage, expected) {
  const modes = async () => (await stage.start(["wlopm"]).finished()).stdout.match(/(on|off)$/gm);
  await stage.expect(modes, [expected, expected]);
}

/** Collects the messages of all protocols from now on, where the trace keeps only river's own. */
function overhear({ trace }) {
  const [heard, add] = [[], trace.add.bind(trace)];
  trace.add = (message) => add(heard[heard.push(message) - 1]);
  return heard;
}

/** Input wakes the monitors only after a rest. */
async function untilRested(stage, act) {
  const heard = overhear(stage);
  await act();
  await stage.until(() => heard.some(({ name }) => name === "idled"));
}

scenario("after a key has turned the power off, input turns it on", {
  ...ON_RIVER,
  config: withKeys('power_outputs Super P "toggle"'),
}, async (stage) => {
  await stage.act("power_outputs", "off");
  await expectPower(stage, "off");
  await stage.act("power_outputs", "toggle");
  await expectPower(stage, "on");
  await untilRested(stage, () => stage.press("Super+p"));
  await expectPower(stage, "off");
  await untilRested(stage, () => restart(stage));
  await expectPower(stage, "off");
  await stage.moveTo(100, 100);
  await expectPower(stage, "on");
  assertEquals(Object.keys(await boxes(stage)).length, 2);
});

scenario(
  "without blocks, cress asks nothing of the monitors",
  withMonitors(PLAIN, [laptop], (stage) => void (stage.heard = overhear(stage))),
  async (stage) => {
    await reload(stage);
    const binds = stage.heard.filter(({ name }) => name === "bind").map(({ args }) => args[1]);
    assert(binds.length > 0);
    assertEquals(binds.filter((each) => each.startsWith("zwlr_output")), []);
  },
);

scenario(
  "the default config scales a dense panel, and its neighbour stays against it",
  withMonitors(null, [laptop, wide]),
  async (stage) => {
    await expectBoxes(stage, { "eDP-1": "1920x1080+0+0", "DP-1": "3440x1440+1920+0" });
    await reload(stage);
    assertEquals(stage.monitors.requests, ["test", "apply"]);
    const [{ modes }] = JSON.parse((await stage.run("outputs", "--json")).stdout);
    assertEquals(modes[1], { width: 1920, height: 1080, hertz: 60 });
    assertStringIncludes((await stage.run("outputs")).stdout, "  2560x1080@59.94,100\n");
    assertStringIncludes(
      (await stage.run("outputs", "--kdl")).stdout,
      '"Dell Inc. DELL U3419W 7XK2"',
    );
  },
);

scenario(
  "a block applies while a monitor is present, on any connector",
  withMonitors(
    `${AUTO}
    output "eDP-1" { while_present "Dell U3419W"; off; }
    output "Dell U3419W" { mode "2560x1080@60"; position 0 0; adaptive_sync #true; }`,
    [laptop],
  ),
  async (stage) => {
    for (const name of ["DP-1", "DP-1", "HDMI-A-1"]) {
      await expectBoxes(stage, { "eDP-1": "1920x1080+0+0" });
      stage.monitors.plug({ ...wide, name });
      await expectBoxes(stage, { [name]: "2560x1080+0+0" });
      const { mode, sync } = stage.monitors.head(name).scheduled;
      assertEquals([mode.refresh, sync], [59_940, 1]);
      stage.monitors.unplug(name);
    }
  },
);

scenario(
  "a mode that is missing or refused is named, with those that exist",
  withMonitors(PLAIN, [wide]),
  async (stage) => {
    const modes = "; its modes are 3440x1440@59.973 2560x1080@59.94,100";
    await reload(stage, 'output "DP-1" { mode "800x600"; scale 2; }');
    assertStringIncludes(stage.cress.stderr, `"DP-1" has no mode "800x600"${modes}`);
    stage.monitors.passesTest = (_, { mode }) => mode.refresh < 100_000;
    await reload(stage, 'output "DP-1" { mode "2560x1080"; scale 2; }');
    assertStringIncludes(stage.cress.stderr, `"DP-1" refuses mode "2560x1080"${modes}`);
    stage.monitors.passesCommit = (_, { mode }) => mode.width > 3000;
    await reload(stage, 'output "DP-1" { mode "2560x1080@60"; scale 2; }');
    assertStringIncludes(stage.cress.stderr, `"DP-1" refuses mode "2560x1080@60"${modes}`);
    await expectBoxes(stage, { "DP-1": "1720x720+0+0" });
  },
);

/** Does something just before river handles the next request of a kind. */
function crossing({ monitors }, request, act) {
  monitors.beforeRequest = (each) => {
    if (each !== request) return;
    monitors.beforeRequest = () => {};
    act();
  };
}

scenario(
  "another program that is quicker with a new monitor keeps its scale",
  withMonitors(AUTO, [wide]),
  async (stage) => {
    await reload(stage);
    crossing(stage, "test", () => stage.monitors.change("eDP-1", { scale: 3 }));
    stage.monitors.plug(laptop);
    await stage.until(() => stage.monitors.requests.length > 0);
    await reload(stage);
    assertEquals((await boxes(stage))["eDP-1"], "1280x720+3440+0");
  },
);

scenario(
  "the last monitor comes back on, if the other is unplugged as it goes off",
  withMonitors(AUTO, [laptop, wide]),
  async (stage) => {
    await reload(stage);
    crossing(stage, "apply", () => stage.monitors.unplug("DP-1"));
    await reload(stage, `${AUTO}output "eDP-1" { off; }`);
    await expectBoxes(stage, { "eDP-1": "1920x1080+0+0" });
  },
);

scenario(
  "another client can turn on an output with a custom mode",
  withMonitors('output "WL-1" { off; }', [wide, MONITORS.window]),
  async (stage) => {
    await expectBoxes(stage, { "DP-1": "3440x1440+0+0" });
    await reload(stage);
    const { resources, customModes } = stage.monitors.head("WL-1");
    await stage.expect(() => [resources.size, customModes.size], [0, 0]);
    stage.monitors.change("WL-1", { isOn: true });
    await expectBoxes(stage, { "DP-1": "3440x1440+0+0", "WL-1": "1280x720+3440+0" });
  },
);

scenario(
  "power is safe to set while another program disables an output",
  withMonitors(withKeys('power_outputs Super P "toggle"'), [laptop, wide]),
  async (stage) => {
    const { monitors } = stage;
    const lit = () => monitors.heads.map(({ current }) => current.isLit);
    crossing(stage, "apply", () => monitors.change("DP-1", { isOn: false }));
    await stage.press("Super+p");
    await stage.expect(lit, [false, false]);
    let failures = 1;
    monitors.passesCommit = (_, { isLit }) => !isLit || failures-- <= 0;
    monitors.stir();
    await stage.expect(lit, [true, true]);
    await stage.expect(() => monitors.idleNotifications.size, 0);
    await stage.act("power_outputs", "off");
    await stage.expect(lit, [false, false]);
    assertEquals(monitors.idleNotifications.size, 0);
  },
);

scenario(
  "a monitor that has failed to come on is tried again at the next change",
  withMonitors('output "eDP-1" { off; }', [laptop, wide]),
  async (stage) => {
    await expectBoxes(stage, { "DP-1": "3440x1440+3840+0" });
    stage.monitors.passesCommit = (name, { isOn }) => name !== "eDP-1" || !isOn;
    await reload(stage, PLAIN);
    assertStringIncludes(stage.cress.stderr, '"eDP-1" refuses being turned on');
    stage.monitors.passesCommit = () => true;
    stage.monitors.unplug("DP-1");
    await expectBoxes(stage, { "eDP-1": "3840x2160+0+0" });
  },
);

const LID = `${AUTO}lid { on_close { set_layout "monocle"; }; on_open { set_layout "grid"; }; }`;

scenario(
  "a closed lid keeps the panel off while another output is on, and runs its actions",
  withMonitors(LID, [laptop, wide], (stage) => void (stage.logind = new Logind(stage))),
  async (stage) => {
    using logind = stage.logind;
    const layouts = async () => (await stage.state()).outputs.map((each) => each.layout);
    const both = { "eDP-1": "1920x1080+0+0", "DP-1": "3440x1440+1920+0" };
    await expectBoxes(stage, both);
    await logind.setLid(true);
    await expectBoxes(stage, { "DP-1": both["DP-1"] });
    await stage.expect(layouts, ["monocle"]);
    const sent = stage.monitors.requests.length;
    await restart(stage);
    assertEquals(stage.monitors.requests.length, sent);
    await logind.setLid(false);
    await expectBoxes(stage, both);
    await stage.until(async () => (await layouts()).includes("grid"));
    await logind.setLid(true);
    await expectBoxes(stage, { "DP-1": both["DP-1"] });
    stage.monitors.unplug("DP-1");
    await expectBoxes(stage, { "eDP-1": both["eDP-1"] });
  },
);

scenario(
  "logind is asked only while the lid could change something",
  withMonitors(null, [laptop], (stage) => void (stage.logind = new Logind(stage, true))),
  async (stage) => {
    using logind = stage.logind;
    await reload(stage);
    assertEquals(logind.questions, 0);
    stage.monitors.plug(wide);
    await expectBoxes(stage, { "DP-1": "3440x1440+1920+0" });
    stage.monitors.unplug("DP-1");
    await stage.expect(() => logind.clients.size, 0);
  },
);
