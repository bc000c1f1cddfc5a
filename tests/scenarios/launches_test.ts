import { assertEquals, assertMatch } from "@std/assert";
import { PLAIN, scenario, withKeys } from "../stage/scenario.ts";
import { slowProgram } from "../stage/slow_program.ts";

const WHERE_STARTED = { config: `${PLAIN}\nopen_where_started #true`, needs: ["foot"] };

async function placeOf(stage, title) {
  const { output, tags } = await stage.described(title);
  return `${output.at(-1)}:${tags}`;
}

scenario(
  "a slow program opens where it was started, unseen",
  WHERE_STARTED,
  async (stage, trace) => {
    const program = slowProgram(stage, "slow");
    // In the background, its parent ends at once.
    await stage.act("spawn", `${program.command} &`);
    await stage.press("Super+2");
    await stage.open("work");
    trace.clear();
    await program.open();
    assertEquals([await placeOf(stage, "slow"), trace.shown, trace.focus], [
      "1:1",
      ["work"],
      "work",
    ]);
    assertEquals([trace.requests("show"), trace.requests("focus_window")], [[], []]);
    const { stdout } = await stage.run("why", (await stage.described("slow")).id);
    assertMatch(stdout, /^tags +1 +you started it there, with "sh /m);
    assertMatch(stdout, /^took_focus +no +you had moved on/m);
  },
);

scenario("on another output it is seen, and leaves the keyboard", {
  ...WHERE_STARTED,
  outputs: 2,
}, async (stage, trace) => {
  const program = slowProgram(stage, "slow");
  await stage.act("spawn", program.command);
  await stage.act("focus_next_output");
  await stage.open("work");
  await program.open();
  assertEquals([await placeOf(stage, "slow"), await placeOf(stage, "work")], ["1:1", "2:1"]);
  assertEquals([trace.shown, trace.focus], [["slow", "work"], "work"]);
});

scenario("so does a program that fuzzel starts", {
  ...WHERE_STARTED,
  only: "river",
  needs: ["foot", "fuzzel", "setsid"],
  // Fuzzel 1.8 breaks the protocol as it exits.
  faults: true,
}, async (stage, trace) => {
  const program = slowProgram(stage, "slow");
  const entry = `[Desktop Entry]\nType=Application\nName=Slow\nExec=setsid ${program.command}\n`;
  stage.write(".local/share/applications/slow.desktop", entry);
  stage.start(["fuzzel", "--selection-color=00ff00ff"], {
    XDG_DATA_DIRS: stage.path(".local/share"),
  });
  await stage.until(() => stage.find(0x00ff00));
  await stage.until(async () => {
    await stage.press("Return");
    return trace.messages.some((it) => it.name === "focus_none");
  });
  await stage.press("Super+2");
  await stage.open("work");
  await program.open();
  assertEquals([await placeOf(stage, "slow"), await placeOf(stage, "work")], ["1:1", "1:2"]);
});

scenario("an X11 window does not flash in the view in use", {
  ...WHERE_STARTED,
  only: "river",
  x11: true,
  needs: ["Xwayland", "xterm"],
}, async (stage, trace) => {
  await stage.act("spawn", `cd; while [ ! -e go ]; do sleep 0.02; done; "x"ter"m" -T slow -e cat`);
  await stage.press("Super+2");
  trace.clear();
  stage.write("go", "");
  await stage.expect(() => placeOf(stage, "slow"), "1:1");
  const names = trace.messages.map((each) => each.name);
  const firstFrame = names.slice(names.indexOf("window"));
  assertEquals(firstFrame.find((each) => ["hide", "render_finish"].includes(each)), "hide");
  assertEquals(names.includes("show"), false);
  await stage.press("Super+1");
  assertEquals([trace.shown, trace.focus], [["slow"], "slow"]);
});

scenario(
  "what a window asks while it waits for its lineage is not lost",
  {},
  async (stage, trace) => {
    await stage.act("spawn", "true");
    const spec = { title: "film", fullscreen: true };
    // River takes no parent that is not mapped, except from X11.
    const parent = stage.isReal ? await stage.open("film", spec) : stage.openWindow(spec);
    await stage.open("question", { parent, size: [200, 100] });
    const [film, question] = (await stage.state()).windows;
    assertEquals([film.fullscreen, question.parent, trace.focus], ["output", film.id, "question"]);
  },
);

scenario("run_or_raise starts once, then raises and cycles", {
  config: withKeys(`run_or_raise Super B "web*" "echo started >> ran"`),
}, async (stage, trace) => {
  await stage.press("Super+b", "Super+b");
  await stage.until(() => stage.read("ran"));
  await stage.open("one", { appId: "web" });
  await stage.press("Super+2");
  await stage.open("two", { appId: "web-beta" });
  await stage.press("Super+3");
  await stage.open("other");
  const visited = [];
  for (let count = 0; count < 3; count++) {
    await stage.press("Super+b");
    visited.push(trace.focus);
  }
  await stage.act("run_or_raise", "*", "echo again >> ran", "oth*");
  assertEquals([...visited, trace.focus, stage.read("ran")], [
    "two",
    "one",
    "two",
    "other",
    "started\n",
  ]);
});

const SWALLOWING = {
  config: `${PLAIN}\nwindow_rules { terminal app_id="term"; }`,
  needs: ["foot"],
};

/** Opens `left`, a terminal and `right`. The terminal's shell has started the program `film`. */
async function openTerminal(stage) {
  const film = slowProgram(stage, "film");
  await stage.open("left");
  const shell = ["sh", "-c", `trap '' HUP; ${film.command}; exec cat`];
  const { pid } = stage.start(
    stage.isReal ? ["foot", "-a", "term", "-T", "shell", ...shell] : shell,
  );
  const window = stage.isReal ? null : stage.openWindow({ title: "shell", appId: "term", pid });
  await stage.until(() => stage.trace.focus === "shell");
  await stage.open("right");
  await stage.press("Super+k");
  return { film, closeTerminal: () => window ? window.close() : Deno.kill(pid, "SIGKILL") };
}

scenario(
  "a program takes its terminal's tile, through a restart",
  SWALLOWING,
  async (stage, trace) => {
    const { film } = await openTerminal(stage);
    const tile = trace.box("shell");
    const close = await film.open();
    const look = (title) => [trace.shown, trace.focus, trace.box(title)];
    assertEquals(look("film"), [["film", "left", "right"], "film", tile]);
    await stage.act("restart");
    await stage.expect(() => look("film"), [["film", "left", "right"], "film", tile]);
    assertEquals((await stage.described("shell")).swallowed_by, (await stage.described("film")).id);
    await close();
    assertEquals(look("shell"), [["left", "right", "shell"], "shell", tile]);
  },
);

scenario("it keeps the tile if the terminal closes first", SWALLOWING, async (stage, trace) => {
  const { film, closeTerminal } = await openTerminal(stage);
  const tile = trace.box("shell");
  const close = await film.open();
  closeTerminal();
  await stage.expect(() => stage.described("shell"), undefined);
  assertEquals([trace.focus, trace.box("film")], ["film", tile]);
  await close();
  assertEquals(trace.shown, ["left", "right"]);
});

scenario("a window that waits for its lineage gets its size in the first sequence", {
  config: `${PLAIN}\nwindow_rules { size 300 200 title="ruled"; float title="free"; }`,
}, async (stage, trace) => {
  await stage.open("first");
  await stage.act("spawn", "true");
  const cases = [["tile", [636, 716], [636, 716]], ["ruled", [300, 200], [300, 200]], ["free", [
    0,
    0,
  ], [120, 90]]];
  for (const [title, proposed, size] of cases) {
    trace.clear();
    await stage.open(title, { size: [120, 90] });
    const messages = trace.messages.slice(trace.messages.findIndex((it) => it.name === "window"));
    const first = messages.slice(0, messages.findIndex((it) => it.name === "manage_finish"));
    const sent = first.filter((it) => ["hide", "propose_dimensions"].includes(it.name));
    assertEquals(sent.map((it) => it.args), [[], proposed]);
    await stage.expect(() => [trace.focus, trace.window(title).size], [title, size]);
  }
});
