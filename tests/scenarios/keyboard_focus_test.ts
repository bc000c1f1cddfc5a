// River gives the keyboard away at times without telling its window manager.
import { assertEquals } from "@std/assert";
import { scenario, withKeys } from "../stage/scenario.ts";

const X11 = { only: "river", x11: true, needs: ["Xwayland", "dmenu"] };

async function openDmenu(stage) {
  const dmenu = stage.start(["sh", "-c", "exec dmenu <<END\nchoice\nEND"]);
  await stage.until(() => stage.puppet.focused === null);
  return dmenu;
}

scenario("the keyboard returns after dmenu, and not before", X11, async (stage, trace) => {
  const a = await stage.open("a");
  const dmenu = await openDmenu(stage);
  trace.clear();
  // A notification brings the same empty sequence as the end of a popup.
  (await stage.addLayer({})).close();
  a.setTitle("renamed");
  await stage.moveTo(300, 300);
  await stage.act("set_layout", "grid");
  await stage.reloadBy(() => stage.act("restart"));
  assertEquals([trace.requests("focus_window"), a.hasKeyboard], [[], false]);
  await stage.press("Return");
  assertEquals((await dmenu.finished()).stdout, "choice\n");
  await stage.until(() => a.hasKeyboard);
});

scenario("the keyboard returns after an X11 popup", {
  only: "stand-in",
  before: (stage) => stage.env.DISPLAY = stage.path("no-x-server"),
}, async (stage) => {
  const a = await stage.open("a");
  stage.seat.showPopup()();
  await stage.until(() => a.hasKeyboard);
  // A screenshot that ends in the same moment does not explain the sequence.
  stage.river.outputs[0].resource.send("capture_sessions", 0);
  stage.seat.showPopup()();
  await stage.until(() => a.hasKeyboard);
});

for (const options of [X11, { only: "stand-in" }]) {
  scenario("a click or a focus action repairs the focus", options, async (stage) => {
    const a = await stage.open("a");
    for (const repair of [() => stage.click(300, 300), () => stage.act("focus_next_window")]) {
      const dmenu = stage.isReal ? await openDmenu(stage) : void stage.seat.showPopup();
      await repair();
      await stage.until(() => a.hasKeyboard);
      await dmenu?.kill();
    }
  });
}

scenario("the keyboard returns from a launcher that outlived a restart", {}, async (stage) => {
  const a = await stage.open("a");
  const launcher = await stage.addLayer({ keyboard: "exclusive" });
  await stage.reloadBy(() => stage.act("restart"));
  await stage.until(() => launcher.hasKeyboard);
  launcher.close();
  await stage.until(() => a.hasKeyboard);
});

scenario("a window that opens lands under a pointer that crept away", {
  outputs: 2,
  config: withKeys("", "layout_margin 20"),
}, async (stage, trace) => {
  const focusedOutput = async () => (await stage.state()).seats[0].output;
  await stage.moveTo(600, 300);
  await stage.open("a");
  await stage.moveTo(1270, 300);
  await stage.moveTo(1290, 300);
  await stage.expect(focusedOutput, "HEADLESS-2");
  await stage.moveTo(1270, 300);
  await stage.expect(focusedOutput, "HEADLESS-1");

  // No surface of cress sees the pointer come to another program's bar.
  await stage.act("focus_next_output");
  await stage.addLayer({ zone: 30 });
  await stage.act("focus_next_output");
  await stage.moveTo(1290, 10);
  const b = await stage.open("b");
  assertEquals([trace.box("b")[0], b.hasKeyboard], [1302, true]);
});

scenario("a seat may get its first device late", {
  only: "stand-in",
  outputs: 2,
  before: (stage) => stage.seat.setCapabilities(0),
}, async (stage) => {
  stage.seat.setCapabilities(3);
  await stage.moveTo(1500, 300);
  await stage.expect(async () => (await stage.state()).seats[0].output, "HEADLESS-2");
});
