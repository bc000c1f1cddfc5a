import { assertEquals, assertStringIncludes } from "@std/assert";
import { scenario, withKeys } from "../stage/scenario.ts";

const places = async (stage) =>
  (await stage.state()).windows.map((it) => `${it.title} ${it.tags}${it.floating ? " float" : ""}`)
    .sort();

scenario("several actions on a key or a button are one frame and one undo step", {
  config: withKeys(
    `do Super X { set_window_tags 2; set_window_tags 2; set_output_tags 2; }`,
    `pointer_binds { do Super BTN_MIDDLE { toggle_float; set_window_tags 3; }; }`,
  ),
}, async (stage, trace) => {
  await stage.openAll("a", "b", "c");
  trace.clear();
  await stage.press("Super+x");
  assertEquals([await places(stage), trace.shown], [["a 1", "b 2", "c 2"], ["b", "c"]]);
  assertEquals([trace.requests("hide").length, trace.requests("show").length], [1, 0]);
  await stage.act("undo");
  assertEquals([await places(stage), trace.focus], [["a 1", "b 1", "c 1"], "c"]);
  await (await stage.grab(100, 100, 0x112))();
  assertEquals(await places(stage), ["a 3 float", "b 1", "c 1"]);
  await stage.act("undo");
  assertEquals(await places(stage), ["a 1", "b 1", "c 1"]);
});

scenario("cress msg and the protocol run several actions as one", {}, async (stage) => {
  await stage.openAll("a", "b");
  const [a, b] = (await stage.state()).windows.map((each) => each.id);
  await stage.run("msg", "--window", a, "set_window_tags", "4", ";", "toggle_float");
  assertEquals(await places(stage), ["a 4 float", "b 1"]);
  await stage.act("undo");
  const ask = (...actions) => stage.ask({ request: "actions", actions });
  const send = (window, tags) => ({ action: "set_window_tags", args: [tags], window });

  assertStringIncludes((await ask(send(a, 2), { action: "zom" })).error, "unknown action");
  assertStringIncludes((await ask({ action: "zoom", windw: a })).error, "actions.0.windw");
  assertStringIncludes((await ask()).error, "at least one action");
  assertEquals(await places(stage), ["a 1", "b 1"]);

  const spawn = { action: "spawn", args: ["echo ran > ran"] };
  const { error } = await ask(spawn, send(a, 2), send(b, 4), send("gone", 8), send(a, 8));
  assertStringIncludes(error, "action 4 of 5, set_window_tags: no window has the id");
  assertEquals(await places(stage), ["a 2", "b 4"]);
  await stage.until(() => stage.read("ran"));
  await stage.act("undo");
  assertEquals(await places(stage), ["a 1", "b 1"]);

  assertEquals((await ask({ action: "restart" }, send(b, 2))).ok, true);
  assertEquals(await places(stage), ["a 1", "b 2"]);
});
