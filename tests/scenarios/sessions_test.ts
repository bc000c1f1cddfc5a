import { assert, assertEquals, assertMatch } from "@std/assert";
import { modeOf } from "../stage/process_facts.ts";
import { PLAIN, scenario } from "../stage/scenario.ts";

const SESSIONS = ".local/state/cress/sessions";

async function places(stage) {
  return (await stage.state()).windows.map((it) => `${it.title} ${it.output.at(-1)}:${it.tags}`);
}

async function closeAll(stage, windows) {
  for (const window of windows) window.close();
  await stage.expect(() => places(stage), []);
}

/** Ends the stand-in as a log-out would, and starts it and cress anew. */
async function logInAgain(stage) {
  await stage.stopRiver();
  await stage.cress.ended;
  stage.startRiver(undefined, 1);
  await stage.startCress();
}

scenario("a session brings windows back, open or opening", { outputs: 2 }, async (stage) => {
  const windows = await stage.openAll("one", "two");
  await stage.press("Super+Shift+2");
  windows.push(await stage.open("mail", { appId: "mail" }));
  await stage.act("send_to_next_output");
  const saved = await places(stage);
  assertEquals(saved, ["one 1:1", "two 1:2", "mail 2:1"]);
  assertMatch((await stage.run("session", "save", "my work")).stdout, /3 windows/);
  assertEquals(modeOf(stage.path(`${SESSIONS}/my work.json`)), 0o600);
  await closeAll(stage, windows);

  await stage.open("two");
  const { stdout } = await stage.run("session", "restore", "my work");
  assertEquals(stdout, "Placed 1 window; 2 more may open within 60 s.\n");
  await stage.open("inbox (3)", { appId: "mail" });
  await stage.open("one");
  await stage.open("third");
  assertEquals(await places(stage), ["one 1:1", "two 1:2", "inbox (3) 2:1", "third 1:1"]);
});

scenario("a late title takes its own place, and rules win", { only: "stand-in" }, async (stage) => {
  const windows = await stage.openAll("one", "two");
  await stage.press("Super+Shift+2");
  windows.push(await stage.open("mail", { appId: "mail" }));
  await stage.run("session", "save", "x");
  await closeAll(stage, windows);
  await stage.saveConfig(`${PLAIN}\nwindow_rules { tags 8 app_id="mail"; }`);
  await stage.run("session", "restore", "x");
  const [first] = await stage.openAll("loading", "loading too");
  await stage.open("mail", { appId: "mail" });
  first.setTitle("two");
  await stage.expect(() => places(stage), ["loading too 1:1", "two 1:2", "mail 1:8"]);
});

scenario(
  "sessions are listed and removed; mistakes are named",
  { only: "stand-in" },
  async (stage) => {
    await stage.saveConfig(`${PLAIN}\nmemory { titles #false; }`);
    await stage.open("secret");
    await stage.run("session", "save", "work");
    assert(!stage.read(`${SESSIONS}/work.json`).includes("secret"));
    stage.write(`${SESSIONS}/future.json`, `{"version":9}`);
    assertMatch(
      (await stage.run("session", "list")).stdout,
      /future .* newer cress.*\nwork .* 1\n/,
    );
    assertMatch((await stage.run("session", "restore", "wrok")).stderr, /did you mean "work"/);
    assertMatch((await stage.run("session", "restore", "future")).stderr, /newer cress/);
    await stage.run("session", "save", "future");
    assertEquals(stage.read(`${SESSIONS}/future.json.kept-1`), `{"version":9}`);
    assertEquals((await stage.run("session", "remove", "work")).code, 0);
    assertEquals(stage.read(`${SESSIONS}/work.json`), null);
    assertEquals((await stage.run("session", "save")).code, 2);
  },
);

scenario("the last session returns at log-in, and not at a restart", {
  only: "stand-in",
  config: `${PLAIN}\nmemory { last_session #true; }`,
}, async (stage) => {
  await stage.openAll("one", "two");
  await stage.press("Super+Shift+3");
  await logInAgain(stage);
  // A log-in without windows must not wipe it.
  await logInAgain(stage);
  await stage.openAll("two", "one");
  await stage.expect(() => places(stage), ["one 1:1", "two 1:4"]);
  await stage.press("Super+Shift+2");
  await stage.reloadBy(() => stage.ask({ request: "action", action: "restart" }));
  assertEquals(await places(stage), ["two 1:4", "one 1:2"]);
});

scenario("a float opens where it last was, on the current view", {}, async (stage, trace) => {
  const window = await stage.open("calc", { appId: "calc" });
  await stage.press("Super+space");
  await stage.act("resize_width", -400);
  await stage.act("move_up", 77);
  const box = trace.box("calc");
  await closeAll(stage, [window]);
  await stage.press("Super+5");
  if (!stage.isReal) await logInAgain(stage);
  await stage.open("again", { appId: "calc" });
  assertEquals([trace.shown, trace.box("again")], [["again"], box]);
  await stage.open("second", { appId: "calc" });
  assertEquals(trace.window("second").tiled, true);
});

for (const setting of [`window_rules { no_float app_id="calc"; }`, "memory { floats #false; }"]) {
  scenario(`a float is not remembered against ${setting}`, { only: "stand-in" }, async (stage) => {
    const window = await stage.open("calc", { appId: "calc" });
    await stage.press("Super+space");
    await closeAll(stage, [window]);
    await stage.saveConfig(`${PLAIN}\n${setting}`);
    await stage.open("again", { appId: "calc" });
    assertEquals(stage.trace.window("again").tiled, true);
  });
}

const HOSTILE = "x'; touch pwned; '$(touch pwned)";

/** Installs an entry whose program notes each start, and on river opens a window. */
function install(stage, id, appId = id, more = "") {
  const window = stage.isReal ? `exec foot -a ${appId} -T ${appId} cat` : "";
  const script = stage.write(`${id} program`, `echo "$#" >> ~/${id}.starts\n${window}\n`);
  const entry = `[Desktop Entry]\nType=Application\nExec=sh "${script}" %U\n${more}\n`;
  stage.write(`.local/share/applications/${id}.desktop`, entry);
  return () => stage.read(`${id}.starts`)?.match(/^0$/gm).length ?? 0;
}

scenario("restore --launch starts what is missing, and lists what it cannot", {
  needs: ["foot"],
}, async (stage) => {
  const starts = {
    term: install(stage, "term"),
    mail: install(stage, "org.example.Post", "mail", "StartupWMClass=Mail"),
    open: install(stage, "open"),
  };
  await stage.open("open", { appId: "open" });
  const windows = [];
  for (const [index, appId] of ["term", "term", "mail", HOSTILE].entries()) {
    windows.push(await stage.open(`saved ${index}`, { appId }));
    await stage.act("set_window_tags", 2 << index);
  }
  await stage.run("session", "save", "work");
  for (const window of windows) window.close();
  await stage.expect(() => places(stage), ["open 1:1"]);

  const { stdout } = await stage.run("session", "restore", "--launch", "work");
  assertEquals(stdout.split("\n").slice(1), [
    `Starting: "term", "mail".`,
    `Not started, for want of a desktop entry: "${HOSTILE}".`,
    "",
  ]);
  for (const [appId, count] of stage.isReal ? [] : [["mail", 1], ["term", 1], ["term", 2]]) {
    await stage.expect(starts[appId], count);
    stage.openWindow({ title: appId, appId });
  }
  await stage.expect(() => places(stage), ["open 1:1", "term 1:2", "term 1:4", "mail 1:8"]);
  assertEquals(Object.values(starts).map((each) => each()), [2, 1, 0]);
  assertEquals(stage.read("pwned"), null);
  assert(!stage.read(`${SESSIONS}/work.json`).includes("program"));
  assertEquals((await stage.run("session", "save", "--launch", "work")).code, 2);
});

scenario("the last session starts its programs at log-in, if the config says so", {
  only: "stand-in",
  config: `${PLAIN}\nmemory { last_session #true; launch #true; }\nspawn_at_startup "true chat"`,
}, async (stage) => {
  const starts = [install(stage, "mail"), install(stage, "chat")];
  for (const appId of ["chat", "mail", "homemade"]) await stage.open(appId, { appId });
  await logInAgain(stage);
  await stage.until(() => stage.cress.stderr.includes(`desktop entry: "homemade"`));
  await stage.open("chat", { appId: "chat" });
  await stage.expect(() => starts.map((each) => each()), [1, 0]);
});
