import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { scenario, withKeys } from "../stage/scenario.ts";

const presses = (trace) => trace.messages.filter((each) => each.name === "pressed").length;

scenario("a mode replaces the bindings, and Escape leaves it", {
  config: withKeys(`enter_mode Super R "resize"`, `mode "resize" { change_ratio None L 0.1; }`),
}, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.press("l", "Super+r", "l", "Super+j");
  assertEquals([trace.box("a")[2], trace.focus], [764, "b"]);
  await stage.press("Escape", "l", "Super+j");
  assertEquals([trace.box("a")[2], trace.focus], [764, "a"]);
});

scenario("a chord takes its next key, and an unbound key cancels it", {
  config: withKeys(
    `chord Super X { focus_next_window None K; chord None G { close_window None Q; }; }`,
  ),
}, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.press("Super+x", "k", "k");
  assertEquals(trace.focus, "a");
  await stage.press("Super+x", "z", "k", "Super+x", "g", "z", "q");
  assertEquals([trace.focus, trace.messages.filter((it) => it.name === "ate_unbound_key").length], [
    "a",
    2,
  ]);
  await stage.press("Super+x", "g", "q");
  await stage.expect(() => trace.shown, ["b"]);
});

scenario("one key can act on press and again on release", {
  config: withKeys(`set_output_tags Super P 2; previous_view Super P on_release=#true`),
}, async (stage, trace) => {
  await stage.open("a");
  stage.key("Super+p", true);
  await stage.expect(() => trace.shown, []);
  stage.key("Super+p", false);
  await stage.expect(() => trace.shown, ["a"]);
});

for (const modifiers of ["None", "Super"]) {
  scenario(`a release binding on ${modifiers} Super_L runs only after a lone tap`, {
    config: withKeys(`toggle_output_tags ${modifiers} Super_L 2 on_release=#true`),
  }, async (stage) => {
    await stage.openAll("a", "b");
    const tagsAfter = async (meanwhile) => {
      stage.key("Super_L", true);
      await stage.settle();
      await meanwhile();
      stage.key("Super_L", false);
      await stage.settle();
      return (await stage.state()).outputs[0].tags;
    };
    const before = (await stage.state()).outputs[0].tags;
    assertEquals(await tagsAfter(() => stage.press("Super+j")), before);
    assertEquals(await tagsAfter(() => stage.press("Super+z")), before);
    assertEquals(await tagsAfter(() => stage.click(100, 100)), before);
    assertEquals(await tagsAfter(async () => await (await stage.grab(100, 100))()), before);
    assertNotEquals(await tagsAfter(() => {}), before);
  });
}

for (const [key, bindings] of [["F1", ""], ["Super_L", "zoom None Super_L"]]) {
  scenario(`push-to-talk on ${key} ends whatever was typed meanwhile`, {
    config: withKeys(`${bindings}\nset_output_tags None ${key} 2 on_release=#true`),
  }, async (stage, trace) => {
    await stage.open("a");
    stage.key(key, true);
    await stage.press("z");
    stage.key(key, false);
    await stage.expect(() => trace.shown, []);
  });
}

scenario("a key can be written as its character", {
  config: withKeys("set_output_tags Super Ж 2", `keyboard_layout { layout "us,ru"; }`),
}, async (stage, trace) => {
  await stage.open("a");
  stage.useLayouts(["us", "ru"], 1);
  await stage.press("Super+;");
  assertEquals(trace.shown, []);
});

scenario("a held key repeats until it is let go", {
  config: withKeys(
    `change_ratio Super L 0.001 repeat=#true`,
    "binding_repeat_delay 10; binding_repeat_rate 200",
  ),
}, async (stage, trace) => {
  await stage.openAll("a", "b");
  stage.key("Super+l", true);
  await stage.until(() => trace.box("a")[2] > 650);
  stage.key("Super+l", false);
  await stage.settle();
  const width = trace.box("a")[2];
  // Reloading takes far longer than a repeat would.
  await stage.reloadBy(() => stage.cress.child.kill("SIGHUP"));
  assert(width < 1100);
  assertEquals(trace.box("a")[2], width);
});

scenario("passthrough leaves one binding", {
  config: withKeys(`toggle_passthrough Super P`),
}, async (stage, trace) => {
  await stage.openAll("a", "b");
  await stage.press("Super+p", "Super+j", "Super+q");
  assertEquals(presses(trace), 1);
  await (await stage.grab(100, 100))();
  assertEquals([presses(trace), trace.window("a").tiled], [0, true]);
  await stage.press("Super+p", "Super+q");
  await stage.until(() => trace.shown.length === 1);
});

scenario("an empty config still has keys to start a terminal, reload and exit", {
  config: "",
  env: { TERMINAL: "touch terminal" },
}, async (stage) => {
  await stage.press("Super+t");
  await stage.until(() => stage.read("terminal") !== null);
  await stage.reloadBy(() => stage.press("Super+Shift+r"));
  stage.key("Ctrl+Alt+Delete", true);
  await stage.until(() => stage.hasExited && stage.cress.status);
  assertEquals(stage.cress.status.code, 0);
});
