import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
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

scenario("border rules follow a window's title and its floating, and a reload", {
  config: `${PLAIN}
window_rules {
  border_width 10 title="root*"; border_color_focused 0xff0000 title="root*"
  border_color_unfocused 0x00ffff not_title="root*"; border_width 6 floating=#true
}`,
}, async (stage, trace) => {
  const [, shell] = await stage.openAll("other", "shell");
  assertEquals(trace.box("shell"), [642, 2, 636, 716]);
  shell.setTitle("root shell");
  await stage.expect(() => trace.box("root shell"), [650, 10, 620, 700]);
  await stage.expect(() => stage.find(0xff0000), [640, 0, 640, 720]);
  await stage.expect(() => stage.find(0x00ffff), [0, 0, 640, 720]);
  await stage.press("Super+space");
  const [x, y, width, height] = trace.box("root shell");
  await stage.expect(() => stage.find(0xff0000), [x - 6, y - 6, width + 12, height + 12]);
  await stage.press("Super+space");
  await stage.saveConfig(PLAIN);
  await stage.expect(() => trace.box("root shell"), [642, 2, 636, 716]);
});

scenario("a rule refuses a program's fullscreen, and not the user's", {
  config: `${PLAIN}\nwindow_rules { refuse_fullscreen app_id="player"; }`,
}, async (stage, trace) => {
  await stage.open("other");
  await stage.open("film", { appId: "player", fullscreen: true });
  assertEquals([trace.shown, trace.box("film")], [["film", "other"], [642, 2, 636, 716]]);
  await stage.press("Super+f");
  assertEquals(trace.shown, ["film"]);
});

scenario("cress why names the rule, the parent, the action and the session", {
  config: `window_rules {\n  tags 3 app_id="mail"\n}\n${PLAIN}`,
}, async (stage) => {
  const why = async (title) => {
    const answer = await stage.ask({ request: "why", window: (await stage.described(title)).id });
    return Object.fromEntries(answer.why.reasons.map((it) => [it.what, it.because]));
  };
  assertStringIncludes((await stage.run("why")).stderr, "no window has the focus");
  const parent = await stage.open("inbox\x1b[2J", { appId: "mail" });
  const { stdout } = await stage.run("why");
  assertMatch(stdout, /^tags +1,2 +the rule at \S+config.kdl:2: tags 0x3 app_id="mail"$/m);
  assertEquals(stdout.includes("\x1b"), false);
  await stage.open("question", { parent, size: [200, 100] });
  assertEquals(await why("question"), {
    output: "a dialog goes with its parent",
    tags: "a dialog goes with its parent",
    floating: "it is a dialog",
    position: "it is centred on its parent",
  });
  await stage.open("a");
  await stage.press("Super+space");
  assertEquals((await why("a")).floating, "the action toggle_float, from a binding");
  const letGo = await stage.grab(300, 200);
  await stage.moveTo(340, 240);
  await letGo();
  assertEquals((await why("a")).position, "the pointer");
  await stage.ask({ request: "session", command: "save", name: "work" });
  await stage.act("set_window_tags", 4);
  assertEquals((await why("a")).tags, "the action set_window_tags, from cress msg or a script");
  await stage.ask({ request: "session", command: "restore", name: "work" });
  assertEquals((await why("a")).tags, 'its place in the session "work", by app id and title');
});

scenario("a title cannot hang a rule, and the rule is named once", {
  config: String.raw`window_rules {
  float title_regex=#"^(?!Mail)(\w+ ?)+$"#
  border_width 9 title_regex=#"^(\w+ ?)+ \1$"#
}`,
}, async (stage, trace) => {
  const titles = [`${"a".repeat(60)}!`, `${"word ".repeat(100)}!`, "bye bye", "Mail a a"];
  await stage.openAll(...titles);
  assertEquals(titles.map((each) => trace.window(each).border === 9), [false, false, true, true]);
  assertEquals((await stage.state()).windows.filter((it) => it.floating).map((it) => it.title), [
    "bye bye",
  ]);
  assertEquals(
    stage.cress.stderr.match(/(?<=warning: .*)config.kdl:\d+(?=.*takes too long)|stuck/g).sort(),
    ["config.kdl:2", "config.kdl:3"],
  );
});
