import { assertEquals } from "@std/assert";
import { ancestryOf } from "../../system/programs/ancestors.ts";
import { setLayerFocus } from "../../wm/opening/launches.ts";
import { namesProgram } from "../../wm/opening/matcher.ts";
import { smallDesktop } from "./helpers.ts";

function started(config = "open_where_started #true", ...command) {
  const stage = smallDesktop(config);
  stage.first = stage.open("first");
  stage.run(...command.length > 0 ? command : ["spawn", "launch-it"]);
  const { launch } = stage.desktop.effects.pop();
  stage.own = (fields) => stage.open("own", fields, { processes: [], launches: [launch] });
  return stage;
}

Deno.test("a program's first two windows go where it was started, besides a plain splash screen", () => {
  const { run, own } = started();
  run("set_output_tags", 2);
  const hints = { minWidth: 9, maxWidth: 9, minHeight: 9, maxHeight: 9 };
  assertEquals([{ hints }, {}, {}, {}].map((it) => own({ pid: 7, ...it }).tags), [1, 1, 1, 2]);
});

for (
  const [name, config, waitMs, tags] of [
    ["after 50 s", undefined, 50_000, 1],
    ["too late", undefined, 61_000, 2],
    ["without the setting", "", 0, 2],
    ["against a rule", `open_where_started #true; window_rules { tags 4 title="own"; }`, 0, 4],
  ]
) {
  Deno.test(`a window that opens ${name} gets the tags ${tags}`, () => {
    const { desktop, run, own } = started(config);
    run("set_output_tags", 2);
    desktop.now += waitMs;
    assertEquals(own().tags, tags);
  });
}

Deno.test("a slow program leaves the keyboard in another window of the view; a quick one takes it", () => {
  const focusAfter = (waitMs, movesOn) => {
    const { desktop, seat, open, own } = started();
    if (movesOn) open("other");
    desktop.now += waitMs;
    own();
    return seat.focus.title;
  };
  assertEquals([focusAfter(5000, true), focusAfter(5000, false), focusAfter(100, true)], [
    "other",
    "own",
    "own",
  ]);
});

Deno.test("a volume key lets no stranger end fullscreen, and a slow program still may", () => {
  const { desktop, seat, run, open, own } = started("");
  run("toggle_fullscreen");
  desktop.now += 30_000;
  for (let count = 0; count < 500; count++) run("spawn", "wpctl set-volume @DEFAULT_SINK@ 5%+");
  open("stranger", { appId: "chat" });
  assertEquals([seat.focus.title, desktop.launches.length], ["first", 17]);
  assertEquals(own(), seat.focus);
});

Deno.test("a program that runs already is known by its name", () => {
  const { run, open } = started(undefined, "spawn", "firefox --new-window");
  run("set_output_tags", 2);
  assertEquals(["chat", "firefox-esr", "firefox-esr"].map((appId) => open("", { appId }).tags), [
    2,
    1,
    2,
  ]);
  const pairs = [["${TERMINAL:-foot}", "foot"], ["emacsclient -c", "Emacs"], [
    "gimp",
    "org.gimp.GIMP",
  ]];
  assertEquals(pairs.filter((pair) => !namesProgram(...pair)), []);
  const strangers = [["gnome-terminal", "org.gnome.Maps"], ["start", "st"], ["true", ""]];
  assertEquals(strangers.filter((pair) => namesProgram(...pair)), []);
});

Deno.test("a launcher's choice is the process that started as it closed", () => {
  const { desktop, seat, run, open } = smallDesktop("open_where_started #true");
  setLayerFocus(desktop, seat, "none");
  run("set_output_tags", 2);
  desktop.now += 20_000;
  const aged = (ageMs) => open("", {}, { processes: [{ pid: 7, ageMs }], launches: [] }).tags;
  assertEquals([aged(900_000), aged(300), aged(19_900)], [2, 2, 1]);
});

Deno.test("a scratchpad gets its own window, however slow, and not another launch's", () => {
  const { desktop, run, open, own } = started("", "toggle_scratchpad", "pad", "launch-it");
  run("spawn", "other");
  const launches = [desktop.effects.pop().launch];
  assertEquals(open("other", {}, { processes: [], launches }).scratchpad, null);
  desktop.now += 30_000;
  assertEquals([open("stranger").scratchpad, own().scratchpad], [null, "pad"]);
});

Deno.test("ancestry survives a process name with brackets, and a process that is gone", async () => {
  const script = `printf 'a) 1 2 (b' > /proc/$$/comm; echo; read line`;
  const options = { args: ["-c", script], stdin: "piped", stdout: "piped" };
  const child = new Deno.Command("sh", options).spawn();
  for await (const _ of child.stdout) break;
  const ancestry = await ancestryOf(child.pid);
  await child.stdin.close();
  await child.status;
  assertEquals(ancestry.map(({ pid }) => pid), [child.pid]);
  assertEquals(Math.abs(ancestry[0].ageMs) < 60_000, true);
  assertEquals(await ancestryOf(child.pid), []);
});

Deno.test("run_or_raise passes by a scratchpad that only shares the app id", () => {
  const { desktop, seat, run, open } = smallDesktop(
    `window_rules { scratchpad "n" app_id="notes"; }`,
  );
  const pad = open("pad", { appId: "foot" });
  run("send_to_scratchpad", "terminal");
  run("run_or_raise", "foot", "foot");
  assertEquals([pad.hidden, desktop.effects.pop().command], [true, "foot"]);
  const [shell, notes] = [open("shell", { appId: "foot" }), open("notes", { appId: "notes" })];
  run("toggle_scratchpad", "n");
  const raised = (...args) => run("run_or_raise", ...args) && seat.focus;
  assertEquals([raised("foot", "foot"), raised("foot", "foot")], [shell, shell]);
  assertEquals([raised("notes", "notes"), raised("foot", "foot", "pad")], [notes, pad]);
});
