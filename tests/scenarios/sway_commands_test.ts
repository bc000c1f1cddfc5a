import { assertEquals, assertMatch } from "@std/assert";
import { scenario, withKeys } from "../stage/scenario.ts";
import { swayClient } from "../stage/sway_client.ts";

const config = withKeys(
  String.raw`sway_command Super G "[con_mark=\"^m$\"] focus, floating enable"`,
  `sway_ipc #true; default_layout "manual"; workspaces "shared"; scratchpad_cycle #true`,
);

async function driver(stage) {
  const { ask } = await swayClient(stage);
  const results = async (text) => JSON.parse(await ask(0, text));
  const workspaces = async () =>
    JSON.parse(await ask(4)).nodes.slice(1).flatMap(({ nodes }) => nodes);
  return {
    results,
    workspaces,
    async run(text) {
      assertEquals((await results(text)).filter(({ success }) => !success), [], text);
      await stage.settle();
    },
    trees: async () =>
      (await workspaces()).map((it) => `${it.name}=${it.representation}`).join(" "),
    focus: async () => (await stage.state()).windows.find(({ focused }) => focused)?.title,
  };
}

async function openPrograms(stage, ...names) {
  for (const name of names) await stage.open(name, { appId: name });
}

scenario("sway's commands arrange windows, by the focus or by criteria", {
  config,
  outputs: 2,
}, async (stage) => {
  const { run, results, trees, focus, workspaces } = await driver(stage);
  await openPrograms(stage, "a", "b");
  await run("splitv");
  await openPrograms(stage, "c");
  await run("layout tabbed; focus left; focus left");
  assertEquals([await trees(), await focus()], ["1=H[a T[b c]] 2=H[]", "a"]);
  const [{ nodes: [, tabs] }] = await workspaces();
  await run(`[con_id=${tabs.id}] focus; move container to workspace number 4; workspace 4`);
  assertEquals(await trees(), "1=H[a] 4=H[T[b c]] 2=H[]");
  await run(`[app_id="(?i)^B$"] mark m, move to workspace mail; rename workspace 4 to "4: é"`);
  assertEquals(await trees(), "1=H[a] 4: é=H[T[c]] mail=H[b] 2=H[]");
  await run(`workspace mail; workspace next_on_output; [workspace="^mail$"] nop`);
  assertEquals(await focus(), "a");
  await run("rename workspace 1 to 9; rename workspace mail to 1:post; rename workspace 1 to 12");
  assertEquals(await trees(), "4: é=H[T[c]] 9=H[a] 12=H[b] 2=H[]");
  assertEquals((await results("rename workspace 9 to 2"))[0].error, "Workspace already exists");
  await run("rename workspace 9 to 1");
  await run(`workspace 4; move workspace to output right; [workspace="^1$"] kill`);
  await stage.expect(() => stage.described("a"), undefined);
  assertEquals((await stage.described("c")).output, "HEADLESS-2");

  await stage.press("Super+g");
  await stage.until(async () => (await stage.described("b")).floating);
  assertEquals(await focus(), "b");
  await run("resize set 400 300, move position 10 20; border none; [con_mark=m] move position 7 9");
  await stage.expect(async () => (await stage.described("b")).box, {
    ...{ x: 7, y: 9, width: 400, height: 300 },
  });
  assertEquals(
    await results(`[title="z"] kill; [urgent=latest] focus; [colour=1] kill; opacity 1`),
    [
      { success: false, parse_error: false, error: "No matching node." },
      { success: false, parse_error: false, error: "No matching node." },
      { success: false, parse_error: false, error: 'unknown criterion "colour"' },
      {
        success: false,
        parse_error: true,
        error: "river cannot make windows translucent; some programs can do so themselves",
      },
    ],
  );
});

scenario("the socket runs programs, the scratchpad and cress's own actions", { config }, async (
  stage,
) => {
  const { run, results, focus } = await driver(stage);
  await run(`exec "echo 'a;b' > one"; exec --no-startup-id printf '%s,' "c  d" e > two`);
  await stage.expect(() => [stage.read("one"), stage.read("two")], ["a;b\n", "c  d,e,"]);
  await openPrograms(stage, "a", "b", "c");
  await run(`[app_id="a|b"] move scratchpad, move scratchpad; [app_id=b] scratchpad show`);
  const shown = async () => (await stage.state()).windows.map((it) => it.visible);
  assertEquals([await shown(), await focus()], [[false, true, true], "b"]);
  await run(
    "scratchpad show; set_layout grid; [app_id=c] toggle_maximize on; gaps outer all set 9",
  );
  await stage.reloadBy(() => stage.act("restart"));
  assertEquals((await stage.state()).outputs[0].layout, "grid");
  await run("[app_id=c] toggle_maximize off");
  assertEquals((await stage.described("c")).box.x, 11);
  assertMatch((await results("set_layot grid"))[0].error, /did you mean "set_layout"/);
});

scenario(
  "sway's output commands set one monitor",
  { config, outputs: 2, only: "river" },
  async (stage) => {
    const { run } = await driver(stage);
    const { ask } = await swayClient(stage);
    const outputs = (...fields) => async () =>
      JSON.parse(await ask(3)).map((it) => fields.map((field) => it[field]).join());
    await run("output HEADLESS-2 scale 2 transform 90 pos 1280 0");
    await stage.expect(outputs("scale", "transform"), ["1,normal", "2,90"]);
    await run("output HEADLESS-2 disable");
    await stage.expect(outputs("active"), ["true", "false"]);
    await run("output HEADLESS-2 toggle");
    await stage.expect(outputs("scale", "transform"), ["1,normal", "2,90"]);
    await run("output HEADLESS-2 power off");
    await stage.expect(outputs("power"), ["true", "false"]);
    await run("output * dpms on; output - power toggle");
    await stage.expect(outputs("power"), ["false", "true"]);
    await run("output * dpms on");
    await stage.expect(outputs("power"), ["true", "true"]);
  },
);
