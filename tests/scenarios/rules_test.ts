import { assertEquals } from "@std/assert";
import { PLAIN, scenario, withKeys } from "../stage/scenario.ts";

scenario("rules place and dress new windows", {
  outputs: 2,
  config: `${PLAIN}
window_rules {
  tags 0x4 app_id="mail*"
  output "HEADLESS-2" title_regex="^chat [0-9]+$"
  size 0.5 200 app_id="pip"; position -10 20 app_id="pip"; sticky app_id="pip"; no_focus app_id="pip"
  csd app_id="gtk"; async app_id="game"; fullscreen app_id="game"
}`,
}, async (stage, trace) => {
  await stage.open("main", { appId: "gtk" });
  await stage.open("mail", { appId: "mailer" });
  await stage.open("pip", { appId: "pip" });
  assertEquals([trace.shown, trace.focus, trace.box("pip")], [["main", "pip"], "main", [
    630,
    22,
    638,
    200,
  ]]);
  assertEquals([!!trace.window("main").serverDecorated, trace.window("mail").serverDecorated], [
    false,
    true,
  ]);
  await stage.press("Super+3");
  assertEquals([trace.shown, trace.focus], [["mail", "pip"], "mail"]);
  await stage.open("chat 12");
  assertEquals(trace.box("chat 12")[0], 1282);
  const game = await stage.open("game", { appId: "game" });
  assertEquals(trace.window("game").fullscreen, true);
  game.close();
  await stage.expect(() => trace.requests("set_presentation_mode").map((it) => it.args[0]), [1, 0]);
});

scenario("a rule applies to a name that comes just after opening", {
  config: `${PLAIN}\nwindow_rules { size 500 400 title="Picker"; tags 0x2 app_id="music"; }`,
}, async (stage, trace) => {
  (await stage.open("untitled")).setTitle("Picker");
  await stage.expect(() => trace.box("Picker"), [390, 160, 500, 400]);
  (await stage.open("player")).setAppId("music");
  await stage.expect(() => [trace.shown, trace.focus], [["Picker"], "Picker"]);
});

scenario("a scratchpad starts its program once, then comes and goes", {
  config: withKeys(
    `toggle_scratchpad Super S "notes" "echo started >> ran"`,
    `window_rules { scratchpad "notes" app_id="notes"; }`,
  ),
}, async (stage, trace) => {
  await stage.open("a");
  await stage.press("Super+s", "Super+s");
  await stage.until(() => stage.read("ran"));
  await stage.open("notes", { appId: "notes" });
  assertEquals([trace.focus, trace.window("notes").tiled], ["notes", undefined]);
  await stage.press("Super+s");
  assertEquals([trace.shown, trace.focus], [["a"], "a"]);
  await stage.press("Super+2", "Super+s");
  assertEquals([trace.shown, trace.focus, stage.read("ran")], [["notes"], "notes", "started\n"]);
});

scenario("without a rule, a scratchpad takes the window that its command opens", {
  config: withKeys(`toggle_scratchpad Super S "any" "true"`),
}, async (stage, trace) => {
  await stage.press("Super+s");
  await stage.openAll("pad", "tile");
  await stage.press("Super+s", "Super+s");
  assertEquals([trace.shown, trace.box("tile")], [["tile"], [2, 2, 1276, 716]]);
});
