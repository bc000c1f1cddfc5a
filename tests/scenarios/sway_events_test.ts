// What desktop shells and i3ipc scripts rely on in the sway socket's events and nodes.
import { assertEquals } from "@std/assert";
import { scenario, withKeys } from "../stage/scenario.ts";
import { swayClient } from "../stage/sway_client.ts";

const config = withKeys(
  `sway_command Super+Shift N "nop top_next"; view_tag Ctrl+Alt X 2`,
  `sway_ipc #true; tag_names "web"`,
);
const [WORKSPACE, OUTPUT, WINDOW, BINDING, SHUTDOWN, TICK] = [0, 1, 3, 5, 6, 7]
  .map((each) => 0x80000000 + each);

/** `heard` gives the events since its last call. A tick marks their end. */
async function listen(stage, names, { readsList = false } = {}) {
  const [listener, other] = [await swayClient(stage), await swayClient(stage)];
  if (readsList) await listener.ask(1);
  await listener.ask(2, JSON.stringify([...names, "tick"]));
  await listener.next();
  const heard = async () => {
    const end = crypto.randomUUID();
    await other.ask(10, end);
    const events = [];
    for (let it; !(it = await listener.next()).text.includes(end);) {
      if (it.type !== TICK) events.push({ type: it.type, ...JSON.parse(it.text) });
    }
    return events;
  };
  const run = async (commands) => {
    assertEquals(JSON.parse(await other.ask(0, commands)).filter((it) => !it.success), []);
    return await heard();
  };
  return { heard, run, next: listener.next, ask: other.ask };
}

scenario("a window's node tells of floating, the scratchpad and marks", {
  config,
}, async (stage) => {
  await stage.openAll("a", "b");
  const { run, ask } = await listen(stage, ["window"]);
  const { nodes, floating } = JSON.parse(await ask(4)).nodes[1].nodes[0];
  assertEquals([floating, ...nodes.map((it) => it.floating)], [null, "auto_off", "auto_off"]);
  assertEquals(nodes.reduce((sum, it) => sum + it.percent, 0).toFixed(6), "1.000000");
  assertEquals(
    nodes.map((it) => it.foreign_toplevel_identifier),
    (await stage.state()).windows.map((it) => it.id),
  );
  const told = async (commands) =>
    (await run(commands)).filter(({ container }) => container.name === "a")
      .map(({ type, change, container: it }) => [
        ...[type, change, it.floating, it.scratchpad_state, ...it.marks],
      ]);
  assertEquals(await told("[title=a] mark m"), [[WINDOW, "mark", "auto_off", "none", "m"]]);
  assertEquals(await ask(5), `["m"]`);
  assertEquals(await told("[con_mark=m] floating enable"), [
    [WINDOW, "floating", "user_on", "none", "m"],
  ]);
  assertEquals(await told("[con_mark=m] move scratchpad"), [
    [WINDOW, "move", "user_on", "fresh", "m"],
  ]);
});

scenario("a shell hears of workspaces that are renamed and moved", {
  config: `${config}\nworkspaces "shared"`,
  outputs: 2,
  only: "stand-in",
}, async (stage) => {
  await stage.open("a");
  const [script, shell] = await Promise.all(
    [false, true].map((readsList) => listen(stage, ["workspace"], { readsList })),
  );
  const summary = ({ type, change, current }) => [type, change, current?.name, current?.output];
  const renamed = [WORKSPACE, "rename", "1:mail", "HEADLESS-1"];
  const events = await script.run(`rename workspace "1:web" to "1:mail"`);
  assertEquals(events.map(summary), [renamed]);
  assertEquals((await shell.heard()).map(summary), [
    renamed,
    [WORKSPACE, "reload", undefined, undefined],
  ]);
  const moves = (await script.run("move workspace to output HEADLESS-2"))
    .filter(({ change }) => change === "move");
  assertEquals(moves.map(summary), [[WORKSPACE, "move", "2", "HEADLESS-1"], [
    WORKSPACE,
    "move",
    "1:mail",
    "HEADLESS-2",
  ]]);
});

scenario("a shell hears of power, of an output that goes, and of the end", {
  config,
  outputs: 2,
  only: "river",
}, async (stage) => {
  const { next, ask, heard } = await listen(stage, ["output", "shutdown"]);
  const outputs = async () => JSON.parse(await ask(3)).map((it) => [it.active, it.power]);
  for (const [word, isOn] of [["off", false], ["on", true]]) {
    await ask(0, `output * dpms ${word}`);
    assertEquals(await next(), { type: OUTPUT, text: `{"change":"unspecified"}` });
    assertEquals(await outputs(), [[true, isOn], [true, isOn]]);
  }
  await stage.switchOutputs({ 2: false });
  assertEquals((await next()).type, OUTPUT);
  assertEquals(await outputs(), [[true, true], [false, false]]);
  await heard();
  await ask(0, "exit");
  assertEquals(await next(), { type: SHUTDOWN, text: `{"change":"exit"}` });
});

scenario("a script hears of key bindings, and of its own nop as it was written", {
  config,
}, async (stage) => {
  const { next } = await listen(stage, ["binding"]);
  const pressed = async (keys) => {
    await stage.press(keys);
    const { type, text } = await next();
    const { command, event_state_mask, symbol } = JSON.parse(text).binding;
    return [type, command, event_state_mask, symbol.toLowerCase()];
  };
  assertEquals(await pressed("Super+Shift+n"), [BINDING, "nop top_next", ["Shift", "Mod4"], "n"]);
  assertEquals(await pressed("Ctrl+Alt+x"), [BINDING, "view_tag 2", ["Control", "Mod1"], "x"]);
});
