import { assert, assertEquals, assertMatch } from "@std/assert";
import { exists } from "../../system/files/files.ts";
import { which } from "../../system/programs/programs.ts";
import { deviceScenario } from "../stage/devices.ts";
import { scenario, withKeys } from "../stage/scenario.ts";
import { swayClient } from "../stage/sway_client.ts";

const config = withKeys(
  `enter_mode Super R "resize"; spawn Super P "echo $SWAYSOCK > path"`,
  `sway_ipc #true; mode "resize" { exit_mode None Escape; }`,
);

scenario("tags are sway workspaces, and a click shows one", {
  config,
  outputs: 2,
}, async (stage, trace) => {
  await stage.openAll("a", "<b>");
  await stage.press("Super+p", "Super+k", "Super+Shift+3");
  await stage.expect(() => stage.read("path"), `${stage.path("run/cress/wayland-1.sway.sock")}\n`);
  const { ask } = await swayClient(stage);
  const summary = ({ name, focused, nodes }) => [name, focused, ...nodes.map(summary)];
  assertEquals(JSON.parse(await ask(4)).nodes.map(summary), [
    ["__i3", false, ["__i3_scratch", false]],
    ["HEADLESS-1", false, ["1", false, ["<b>", true]], ["3", false, ["a", false]]],
    ["HEADLESS-2", false, ["101:1", false]],
  ]);
  assertEquals(await ask(0, `workspace --no-auto-back-and-forth "3"`), `[{"success":true}]`);
  await stage.expect(() => trace.shown, ["a"]);
  await ask(0, `workspace "5"; move workspace to output "HEADLESS-2"; workspace "5"`);
  const workspaces = JSON.parse(await ask(1)).filter((each) => each.visible);
  assertEquals(workspaces.map((it) => [it.name, it.focused]), [["3", false], ["105:5", true]]);
  const results = JSON.parse(await ask(0, "workspace 99; workspace 3; frob x; workspace 1"));
  assertEquals(results.map((it) => [it.success, it.parse_error]), [
    [false, false],
    [true, undefined],
    [false, true],
  ]);
  assertMatch(await ask(99), /"success":false/);
});

scenario("a command is done whole or not at all, and its result says which", {
  config,
  outputs: 2,
}, async (stage) => {
  await stage.open("a");
  const { ask } = await swayClient(stage);
  await stage.moveTo(1500, 10);
  const run = async (commands) => {
    const results = JSON.parse(await ask(0, commands))
      .map((it) => it.success ? "done" : it.parse_error ? "unread" : "failed");
    const shown = JSON.parse(await ask(1)).filter((it) => it.visible).map((it) => it.name);
    return `${results.join(" ")}: ${shown.join(" ")}`;
  };
  const click = (name, output) =>
    `workspace "${name}"; move workspace to output "${output}"; workspace "${name}"`;
  for (
    const [commands, expected] of [
      ["workspace 3 output HEADLESS-2", "unread: 1 101:1"],
      ["workspace 3 gaps inner 5", "unread: 1 101:1"],
      [`workspace "3`, "unread: 1 101:1"],
      [`[app_id="a;b"] workspace 3`, "failed: 1 101:1"],
      ["input * xkb_switch_layout next please", "unread: 1 101:1"],
      ["workspace 2, frob; workspace 4", "done unread: 2 101:1"],
      ["Workspace number 3: web\nworkspace '102:2',", "done done: 3 102:2"],
      ["workspace 3", "done: 3 102:2"],
      [click(5, ""), "done done done: 3 105:5"],
      [`${click(6, "HEADLESS-2")}; workspace 7`, "done done done done: 7 106:6"],
      [click(8, "DP-9"), "failed failed failed: 7 106:6"],
    ]
  ) assertEquals(await run(commands), expected, commands);
});

scenario("no event comes between two subscriptions, and none is lost to a restart", {
  config,
  only: "stand-in",
}, async (stage) => {
  const { ask, next } = await swayClient(stage);
  assertEquals(await ask(2, `["workspace"]`), `{"success": true}`);
  await stage.act("set_output_tags", 2);
  assertEquals(await ask(2, `["mode"]`), `{"success": true}`);
  assertEquals(JSON.parse((await next()).text).current.name, "2");
  await stage.reloadBy(() => stage.ask({ request: "action", action: "restart" }));
  await stage.press("Super+r");
  let event;
  while (!(event = await next()).text.includes("resize"));
  assertEquals(event, { type: 0x80000002, text: `{"change":"resize","pango_markup":false}` });
});

scenario("the sway socket drops garbage, and goes with its setting", {
  config,
  only: "stand-in",
}, async (stage) => {
  const { client } = await swayClient(stage);
  await client.send("GET / HTTP/1.1\r\n");
  await stage.until(() => client.hasEnded);
  await stage.saveConfig(config.replace("#true; mode", "#false; mode"));
  assert(![...Deno.readDirSync(stage.path("run/cress"))].some(({ name }) => /sway/.test(name)));
});

deviceScenario(
  "inputs have sway's shape, and a layout's change is told",
  `${config}
keyboard_layout { layout "us,de"; }`,
  async (stage) => {
    const { ask, next } = await swayClient(stage);
    const inputOf = async (type) => JSON.parse(await ask(100)).find((each) => each.type === type);
    await stage.expect(
      async () => (await inputOf("keyboard")).xkb_layout_names,
      ["English (US)", "German"],
    );
    const { identifier, libinput } = await inputOf("touchpad");
    assertEquals(
      [identifier, libinput.tap, libinput.tap_drag, libinput.scroll_method, libinput.accel_speed],
      ["0:0:SYNA8004:00_06CB:CD8B_Touchpad", "disabled", "enabled", "two_finger", 0],
    );
    assertEquals(JSON.parse(await ask(101))[0].devices.length, 7);
    await ask(2, `["input"]`);
    assertEquals(await ask(0, "input type:keyboard xkb_switch_layout next"), `[{"success":true}]`);
    const { change, input } = JSON.parse((await next()).text);
    assertEquals([change, input.xkb_active_layout_name], ["xkb_layout", "German"]);
    const other = await swayClient(stage);
    assertMatch(
      await other.ask(0, "input type:keyboard xkb_switch_layout 7"),
      /false.*no keyboard has the layout/,
    );
  },
);

const SWAYSOCK = (stage) => ({ SWAYSOCK: stage.path("run/cress/wayland-1.sway.sock") });

scenario("swaymsg prints every reply", {
  config,
  outputs: 2,
  skip: !which("swaymsg") && "swaymsg is not on PATH",
  before: (stage) => stage.isReal || stage.river.inputs.plugAll(),
}, async (stage) => {
  await stage.open("a");
  const expected = {
    get_workspaces: /Workspace 1 \(focused\)\s+Output: HEADLESS-1/,
    get_outputs: /Output HEADLESS-1 .*\s+Current mode: 1280x720 [^]*Scale factor: 1.0/,
    get_inputs: stage.isReal ? /^$/ : /Type: Keyboard[^]*Active Keyboard Layout: English/,
    get_seats: /Seat: default\s+Capabilities: \d/,
    get_tree: /"?a"/,
    get_marks: /^\[\s*\]/,
    get_bar_config: /^\[\s*\]/,
    get_version: /cress/,
    get_binding_modes: /"resize"/,
    get_binding_state: /"default"/,
    get_config: /sway_ipc #true/,
    send_tick: /^$/,
  };
  for (const [type, text] of Object.entries(expected)) {
    const { code, stdout } = await stage.start(["swaymsg", "-p", "-t", type], SWAYSOCK(stage))
      .finished();
    assertEquals(code, 0, type);
    assertMatch(stdout, text, `${type}: ${stdout}`);
  }
});

scenario("outputs tell their mode, scale and turn, also when off", {
  config,
  outputs: 2,
  only: "river",
}, async (stage) => {
  await stage.switchOutputs({ 2: false });
  await stage.setMode(1200, 900, 1.5, "90");
  const { ask } = await swayClient(stage);
  const [on, off] = JSON.parse(await ask(3));
  assertEquals(
    [on.current_mode.width, on.scale, on.transform, on.power, on.rect.width, on.modes.length],
    [1200, 1.5, "270", true, 600, 1],
  );
  assertEquals([off.name, off.active, off.power, off.scale], ["HEADLESS-2", false, false, -1]);
});

const LISTENER = `
import i3ipc
sway = i3ipc.Connection()
focused = sway.get_tree().find_focused()
print(focused.name, focused.pid > 0, focused.workspace().name, sway.get_tree().scratchpad().name)
print([it.current_mode.width for it in sway.get_outputs()], sway.get_seats()[0].focus == focused.id)
for ask in ["inputs", "marks", "bar_config_list", "version", "config", "binding_modes"]:
    getattr(sway, "get_" + ask)()
sway.on("window", lambda _, it: print(it.change, it.container.name))
sway.on("workspace", lambda _, it: print(it.change, it.current.name, it.old and it.old.name))
sway.on("tick", lambda _, it: sway.main_quit() if it.payload else print("ready"))
sway.main()`;

/** The first on PATH may be one that does not see the system's packages. */
const PYTHON = [which("python3"), "/usr/bin/python3"].find((each) =>
  each && exists(each) &&
  new Deno.Command(each, { args: ["-c", "import i3ipc"] }).outputSync().success
);

scenario("python's i3ipc reads the tree, and hears what changes", {
  config,
  skip: !PYTHON && "python3-i3ipc is not installed",
}, async (stage) => {
  await stage.open("a");
  const listener = stage.start([PYTHON, "-uc", LISTENER], SWAYSOCK(stage));
  const hears = async (text) => {
    await stage.until(() => listener.status || listener.stdout.endsWith(text));
    assert(listener.stdout.endsWith(text), listener.stdout + listener.stderr);
  };
  await hears("a True 1 __i3_scratch\n[1280] True\nready\n");
  await stage.open("b");
  await hears("new b\nfocus b\n");
  await stage.press("Super+f");
  await hears("fullscreen_mode b\n");
  await stage.press("Super+q");
  await hears("close b\nfocus a\n");
  await stage.press("Super+2");
  await hears("init 2 None\nfocus 2 1\n");
  await (await swayClient(stage)).ask(10, "done");
  assertEquals((await listener.finished()).code, 0);
});
