import { assert, assertEquals, assertMatch } from "@std/assert";
import { scenario, withKeys } from "../stage/scenario.ts";

const config = withKeys(
  `enter_mode Super R "resize"; spawn Super P "echo $SWAYSOCK > path"`,
  `sway_ipc #true; mode "resize" { exit_mode None Escape; }`,
);

async function swayClient(stage) {
  const client = await stage.connect("sway.sock");
  const header = (bytes) => new Uint32Array(bytes.slice(6, 14).buffer);
  const next = async () => {
    const bytes = await client.take((it) =>
      it.length >= 14 && it.length >= 14 + header(it)[0] && 14 + header(it)[0]
    );
    return { type: header(bytes)[1], text: new TextDecoder().decode(bytes.subarray(14)) };
  };
  const ask = async (type, text = "") => {
    const lengthAndType = new Uint8Array(new Uint32Array([text.length, type]).buffer);
    for (const part of ["i3-ipc", lengthAndType, text]) await client.send(part);
    return (await next()).text;
  };
  return { client, next, ask };
}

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
    ["HEADLESS-1", false, ["1", false, ["<b>", true]], ["3", false, ["a", false]]],
    ["HEADLESS-2", false, ["101:1", false]],
  ]);
  assertEquals(await ask(0, `workspace --no-auto-back-and-forth "3"`), `[{"success":true}]`);
  await stage.expect(() => trace.shown, ["a"]);
  await ask(0, `workspace "5"; move workspace to output "HEADLESS-2"; workspace "5"`);
  const workspaces = JSON.parse(await ask(1)).filter((each) => each.visible);
  assertEquals(workspaces.map((it) => [it.name, it.focused]), [["3", false], ["105:5", true]]);
  assertMatch(await ask(0, "exec rm x"), /"success":false/);
  assertMatch(await ask(99), /"success":false/);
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
