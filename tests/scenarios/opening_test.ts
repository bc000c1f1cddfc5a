import { assertEquals } from "@std/assert";
import { PLAIN, scenario } from "../stage/scenario.ts";
import { slowProgram } from "../stage/slow_program.ts";

const WHERE_STARTED = `${PLAIN}\nopen_where_started #true`;
const FOOT = { only: "river", needs: ["foot", "footclient"], config: WHERE_STARTED };
const TK = { only: "river", x11: true, needs: ["Xwayland", "wish"] };

const tagsOf = async (stage, title) => (await stage.described(title))?.tags;

async function startServer(stage) {
  await stage.act("spawn", `exec foot --server=${stage.path("server")}`);
  await stage.until(() => Deno.statSync(stage.path("server")));
  return (title, command = "cat") => `footclient -s ${stage.path("server")} -T ${title} ${command}`;
}

/** Waits until a process that started before this call is that old. */
function age(stage, ms) {
  const since = Date.now();
  return stage.until(() => Date.now() - since > ms);
}

scenario(
  "footclient opens where it was asked for, not where its server was",
  FOOT,
  async (stage, trace) => {
    const client = await startServer(stage);
    await stage.press("Super+2");
    await stage.act("spawn", client("key"));
    await stage.expect(async () => [await tagsOf(stage, "key"), trace.focus], [2, "key"]);
    await stage.press("Super+3");
    await age(stage, 2000);
    stage.start(["sh", "-c", `exec ${client("typed")}`]);
    await stage.expect(async () => [await tagsOf(stage, "typed"), trace.focus], [4, "typed"]);
  },
);

scenario("a program swallows the footclient that it was started in, after a restart too", {
  ...FOOT,
  config: `${PLAIN}\nwindow_rules { terminal app_id="foot*"; }`,
}, async (stage, trace) => {
  const [client, film] = [await startServer(stage), slowProgram(stage, "film")];
  await stage.act("spawn", client("first", `sh -c '${film.command}; cat'`));
  await stage.until(() => trace.focus === "first");
  await age(stage, 2000);
  await stage.act("spawn", client("second"));
  await stage.until(() => trace.focus === "second");
  await stage.reloadBy(() => stage.act("restart"));
  await film.open();
  assertEquals([trace.shown, trace.focus], [["film", "second"], "second"]);
});

scenario(
  "a slow program opens by the terminal that it was started in",
  FOOT,
  async (stage, trace) => {
    const program = slowProgram(stage, "slow");
    stage.start(["foot", "-T", "shell", "sh", "-c", `${program.command}; cat`]);
    await stage.until(() => trace.focus === "shell");
    await stage.press("Super+2");
    await stage.open("work");
    await program.open();
    assertEquals([await tagsOf(stage, "slow"), trace.shown, trace.focus], [1, ["work"], "work"]);
  },
);

scenario("a session's place outlasts a restart and a splash screen", {}, async (stage, trace) => {
  const saved = await stage.open("saved", { appId: "editor" });
  await stage.press("Super+Shift+3");
  await stage.run("session", "save", "work");
  saved.close();
  await stage.expect(() => stage.described("saved"), undefined);
  await stage.run("session", "restore", "work");
  await stage.reloadBy(() => stage.act("restart"));
  const splash = await stage.open("loading", { appId: "editor" });
  await stage.open("text", { appId: "editor" });
  splash.close();
  await stage.expect(async () => [await tagsOf(stage, "text"), trace.shown], [4, []]);
});

scenario("a window of the output's size fills the output", {}, async (stage, trace) => {
  await stage.open("game", { size: [1280, 720], min: [1280, 720], max: [1280, 720] });
  await stage.expect(async () => (await stage.described("game")).fullscreen, "output");
  assertEquals(trace.shown, ["game"]);
});

scenario("X11 windows float by their type, at their own size", TK, async (stage, trace) => {
  const types = ["normal", "splash", "dialog", "utility"];
  const script = types.map((type, n) =>
    `toplevel .${type} -class Paint -width ${500 - n * 100} -height 200 -bg #${n * 3}88
     wm title .${type} ${type}; wm attributes .${type} -type ${type}`
  );
  const path = stage.write("paint.tcl", ["wm withdraw .", ...script].join("\n"));
  const looks = async () =>
    (await Promise.all(types.map((each) => stage.described(each))))
      .map(({ title, floating }) => [floating, ...trace.window(title).size]);
  // A window opens without its type if river or Xwayland answers late, as on a busy machine.
  for (let triesLeft = 2;; triesLeft--) {
    const program = stage.start(["wish", path]);
    const floats = (await stage.until(looks)).filter(([isFloating]) => isFloating);
    if (floats.length === 3 || triesLeft === 0) break;
    await program.kill();
    await stage.expect(() => trace.windows.length, 0);
  }
  await stage.expect(looks, [[false, 1276, 716], [true, 400, 200], [true, 300, 200], [
    true,
    200,
    200,
  ]]);
  await stage.keep("x11-types");
  const foot = await stage.open("wayland");
  assertEquals([trace.box("wayland").slice(2), foot.hasKeyboard], [[636, 716], true]);
});
