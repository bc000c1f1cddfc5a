import { assert, assertEquals, assertMatch } from "@std/assert";
import { descriptorCount, modeOf, rssAnon } from "../stage/process_facts.ts";
import { scenario, testUnless, withKeys } from "../stage/scenario.ts";
import { CONFIG_FILE, CRESS, Home } from "../stage/stage.ts";

const SOCKET = "run/cress/wayland-1.sock";
const NASTY = `<b>&"$(x) \x1b]0;owned\x07\x9b31m`;

async function failure(stage, ...args) {
  const { code, stderr } = await stage.run(...args);
  assertEquals(code, 1);
  return stderr;
}

scenario("msg returns once river has the result", {}, async (stage, trace) => {
  await stage.openAll("a", "b");
  assertEquals(await stage.run("msg", "set_window_tags", "2"), { code: 0, stdout: "", stderr: "" });
  // Real river's log may trail its work; the stand-in's does not.
  if (stage.isReal) await stage.settle();
  assertEquals(trace.shown, ["a"]);
  await stage.run("msg", "set-output-tags", "0x2");
  await stage.expect(() => trace.shown, ["b"]);
  await stage.run("msg", "change_single_window_ratio", "-0.5");
  await stage.expect(() => trace.box("b"), [322, 2, 636, 716]);
});

scenario("msg aims at a window, an output or a seat", { outputs: 2 }, async (stage, trace) => {
  await stage.openAll("a", "b");
  const { id } = await stage.described("a");
  await stage.run("msg", "send_to_output", "HEADLESS-2", "--window", id);
  await stage.expect(() => [trace.box("a")[0], trace.focus], [1282, "b"]);
  await stage.run("msg", "--output", "HEADLESS-2", "set_output_tags", "4");
  await stage.expect(() => trace.shown, ["b"]);
  await stage.run("msg", "--seat", "default", "--window", id, "focus_window");
  await stage.expect(() => [trace.shown, trace.focus], [["a", "b"], "a"]);
});

scenario("a bad command says what was meant", { only: "stand-in" }, async (stage) => {
  await stage.openAll("a", "b");
  const cases = [
    [["set_ouptut_tags", "2"], /unknown action .*did you mean "set_output_tags"/],
    [["set_layout", "gird"], /did you mean "grid"/],
    [["set_output_tags"], /needs a tag mask.*usage: set_output_tags TAGS/],
    [["spawn", "echo", "hi"], /needs quotes/],
    [["focus_output", "HEADLESS-l"], /did you mean "HEADLESS-1"/],
    [["zoom", "--seat", "defualt"], /did you mean "default"/],
    [["zoom", "--window", "nope"], /no window has the id "nope"/],
    [["zoom", "--window", "window-"], /several window ids/],
  ];
  for (const [args, pattern] of cases) assertMatch(await failure(stage, "msg", ...args), pattern);
  stage.write(CONFIG_FILE, "primary_ration 0.5");
  assertMatch(await failure(stage, "msg", "reload_config"), /config.kdl:1:1: .*primary_ratio/);
});

scenario("exit_river is answered, and the socket goes", {}, async (stage) => {
  assertEquals((await stage.run("msg", "exit_river")).code, 0);
  assertEquals((await stage.cress.ended).code, 0);
  assertEquals(stage.read(SOCKET), null);
  assert(![...Deno.readDirSync(stage.path("run/cress"))].some((each) => each.isSocket));
});

scenario("state and the tables tell the truth, as text", {
  config: withKeys(`enter_mode Super R "resize"`, `mode "resize" { exit_mode None Escape; }`),
}, async (stage) => {
  await stage.openAll("a", "b");
  stage.openWindow({ title: NASTY, appId: "漢字" });
  await stage.until(async () => (await stage.state()).windows[2].visible);
  await stage.press("Super+Shift+3", "Super+r");
  const { stdout } = await stage.run("state");
  const { outputs: [output], windows, seats: [seat], modes } = JSON.parse(stdout);
  assertEquals([output.tags, output.occupied_tags, output.layout], [1, 5, "tile"]);
  assertEquals(windows.map((it) => [it.title, it.tags, it.focused, it.box?.x]), [
    ["a", 1, false, 2],
    ["b", 1, true, 642],
    [NASTY, 4, false, undefined],
  ]);
  assertEquals([seat.mode, seat.window, modes], ["resize", windows[1].id, ["default", "resize"]]);

  const table = (await stage.run("windows")).stdout;
  assertMatch(table, /HEADLESS-1 +1 +focused +test {4}b\n.* 3 +- +漢字 {4}<b>&"\$\(x\)/);
  assertEquals((stdout + table).match(/[^\P{Cc}\n]/u), null);
  assertMatch((await stage.run("outputs")).stdout, /HEADLESS-1 +yes +1280x720 +0,0 +1 +1,3 +tile/);
});

scenario("watch prints each change, through a restart and a kill", {}, async (stage) => {
  const watch = stage.start([...CRESS, "watch"]);
  const tags = () => watch.stdout.trim().split("\n").map((it) => JSON.parse(it).outputs[0].tags);
  await stage.expect(tags, [1]);
  await stage.press("Super+2");
  await stage.expect(tags, [1, 2]);
  await stage.reloadBy(() => stage.ask({ request: "action", action: "restart" }));
  await stage.press("Super+3");
  await stage.expect(tags, [1, 2, 4]);
  await stage.cress.kill();
  await stage.startCress();
  await stage.press("Super+4");
  await stage.until(() => tags().at(-1) === 8);
});

scenario("watch --waybar escapes markup", { only: "stand-in", outputs: 2 }, async (stage) => {
  const feed = (module, env) => {
    const watch = stage.start([...CRESS, "watch", "--waybar", module], env);
    return () => JSON.parse(watch.stdout.trim().split("\n").at(-1)).text;
  };
  const [title, tags, layout] = ["title", "tags", "layout"].map((each) => feed(each));
  const otherTitle = feed("title", { WAYBAR_OUTPUT_NAME: "HEADLESS-2" });
  await stage.open(NASTY);
  await stage.expect(title, "&#60;b&#62;&#38;&#34;$(x) \ufffd]0;owned\ufffd\ufffd31m");
  await stage.expect(otherTitle, "");
  await stage.press("Super+3");
  await stage.act("set_layout", "grid");
  await stage.expect(tags, `<span alpha="60%">1</span>  <b><u>3</u></b>`);
  await stage.expect(layout, "grid");
});

scenario("the socket is private; a stale one is replaced", { only: "stand-in" }, async (stage) => {
  assertEquals([modeOf(stage.path("run/cress")), modeOf(stage.path(SOCKET))], [0o700, 0o600]);
  await stage.cress.kill();
  await stage.startCress();
  await stage.act("zoom");
  assertMatch(await failure(stage), /another window manager/);
  await stage.act("zoom");
});

scenario(
  "a live socket is left alone",
  { only: "stand-in", start: false },
  async (stage, trace) => {
    Deno.mkdirSync(stage.path("run/cress"));
    using _other = Deno.listen({ transport: "unix", path: stage.path(SOCKET) });
    const { ino } = Deno.statSync(stage.path(SOCKET));
    await stage.startCress();
    await stage.open("a");
    assertMatch(stage.cress.stderr, /another program is listening there/);
    await stage.cress.kill("SIGTERM");
    assertEquals(Deno.statSync(stage.path(SOCKET)).ino, ino);
    assert(trace.frames > 0);
  },
);

scenario("garbage is answered, in order", { only: "stand-in" }, async (stage) => {
  const client = await stage.connect();
  const cases = [
    ["\xff\x00 nonsense", /not JSON/],
    ["[1]", /a JSON object/],
    ["[".repeat(200_000), /not JSON/],
    [`{"request":"stat"}`, /did you mean "state"/],
    [`{"request":"state","version":2}`, /speaks version 1/],
    [`{"request":"action"}`, /"action" is missing/],
    [`{"request":"action","action":"zoom","windw":"x"}`, /did you mean "window"/],
    [`{"request":"action","action":"spawn","args":[{}]}`, /"args" has a wrong value/],
    [`{"request":"session","command":"save","name":"../x"}`, /cannot name a session/],
  ];
  await client.send(`${cases.map(([line]) => line).join("\r\n\n")}\n{"request":"state","id":7}`);
  await client.connection.closeWrite();
  for (const [, pattern] of cases) assertMatch((await client.nextLine()).error, pattern);
  assertEquals((await client.nextLine()).id, 7);
  await stage.until(() => client.hasEnded);
});

scenario("a client that leaves at once still has its actions run", {
  only: "stand-in",
}, async (stage) => {
  const client = await stage.connect("sock", { reads: false });
  const line = (mask) => `{"request":"action","action":"toggle_output_tags","args":[${mask}]}\n`;
  await client.send([2, 4, 8].map(line).join(""));
  client.close();
  await stage.expect(async () => (await stage.state()).outputs[0].tags, 15);
});

scenario("bad clients cost nothing", { only: "stand-in" }, async (stage, trace) => {
  const [window] = await stage.openAll("a", "b");
  const { pid } = stage.cress;
  await stage.state();
  const [descriptors, memory] = [descriptorCount(pid), rssAnon(pid)];

  const long = await stage.connect();
  await long.send("x".repeat(3 << 20));
  assertMatch((await long.nextLine()).error, /at most 1 MiB/);

  const stalled = await stage.connect("sock", { reads: false });
  await stalled.send(`{"request":"watch"}\n`);
  const flooder = await stage.connect("sock", { reads: false });
  const flood = flooder.send(`{"request":"state"}\n`.repeat(3_000_000));
  const idlers = [];
  for (let count = 0; count < 150; count++) idlers.push(await stage.connect());
  for (const idler of idlers.slice(-12)) await idler.send("y".repeat(900_000));
  for (let count = 0; count < 200; count++) {
    window.setTitle(`${count}`.padEnd(3000, "."));
    await stage.act("focus_next_window");
  }
  window.setTitle("last");
  await stage.press("Super+j");
  assertEquals(trace.focus, "last");
  assert(descriptorCount(pid) <= descriptors + 64);
  assert(rssAnon(pid) < memory + 30_000, `${rssAnon(pid) - memory} KiB more`);

  // The watcher has missed what its socket had no room for, and gets the latest state.
  stalled.startReading();
  let heard = 1;
  while (!(await stalled.nextLine()).state.windows[0].title.startsWith("last")) heard++;
  assert(heard < 200, `${heard} lines`);
  for (const each of [stalled, flooder, ...idlers]) each.close();
  assertEquals(await flood, false);
  await stage.until(() => descriptorCount(pid) <= descriptors);
});

testUnless(false, "without a running cress, a command says so", async () => {
  using home = new Home({ WAYLAND_DISPLAY: "wayland-7" });
  assertMatch(await failure(home, "state"), /no cress is running on the display wayland-7/);
  assertMatch((await home.run("msg")).stdout, /^set_output_tags TAGS +Show these tags$/m);
});
