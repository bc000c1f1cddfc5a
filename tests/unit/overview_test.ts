import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { worksWhilePicking } from "../../input/picking_keys.ts";
import { Controls } from "../../shell/overview/controls.ts";
import { findIcon } from "../../shell/overview/icon_files.ts";
import { layOutOverview } from "../../shell/overview/layout.ts";
import { search } from "../../shell/overview/search.ts";
import { containsRect, overlaps } from "../../wm/layouts/geometry.ts";
import { LAYOUTS } from "../../wm/layouts/mod.ts";
import { recordOverview } from "../../wm/model/desks.ts";
import { finishSwitcher } from "../../wm/model/picking.ts";
import { closeWindow } from "../../wm/model/windows.ts";
import { configOf, smallDesktop } from "./helpers.ts";

const AREA = { x: 36, y: 64, width: 1208, height: 600 };
const STEPS = [
  ["toggle_float"],
  ["minimize_window"],
  ["send_to_scratchpad", "pad"],
  ["group_direction", "left"],
  ["toggle_stacked"],
  ["toggle_fullscreen"],
  ["next_tag"],
  ...Object.keys(LAYOUTS).map((name) => ["set_layout", name]),
];

Deno.test("every window has a card in the overview, and only floats lie over others", () => {
  const steps = fc.array(fc.option(fc.constantFrom(...STEPS), { freq: 2 }), {
    maxLength: 60,
    size: "max",
  });
  const check = (all) => {
    const { desktop, output, open, run } = smallDesktop();
    all.forEach((step, index) => {
      open(`w${index}`, { size: { width: 400, height: 300 } });
      if (step) run(...step);
    });
    const plan = run("toggle_overview");
    const { faces, outputs } = recordOverview(desktop);
    assertEquals(run("close_overview").tiles.map((it) => it.box), plan.tiles.map((it) => it.box));
    const byId = new Map(faces.map((each) => [each.id, each]));
    const plates = layOutOverview(outputs[0], byId, output.usable, AREA);
    const cards = plates.flatMap((each) => each.cards);
    assertEquals(cards.map(({ face }) => face.id).sort(), [...byId.keys()].sort());
    for (const { box, cards } of plates) {
      assert(containsRect(AREA, box) && cards.every((each) => containsRect(box, each.box)));
    }
    for (const list of [plates, cards.filter((each) => !each.isFloat)]) {
      assert(list.every((a) => list.every((b) => a === b || !overlaps(a.box, b.box))));
    }
  };
  fc.assert(fc.property(steps, check), { seed: 13, numRuns: 60 });
});

Deno.test("a search wants every word, and prefers names, starts and what was used last", () => {
  const faces = [
    ["Campfire songs", "mpv"],
    ["Café – Mozilla Firefox", "org.mozilla.firefox"],
    ["notes", "foot"],
    ["Fire drill", "foot"],
  ].map(([title, appId], focusedAt) => ({ title, appId, focusedAt }));
  const found = (text) =>
    search(faces, [...text].map((each) => [each])).found.map((each) => each.focusedAt);
  assertEquals(["fire", "CAFE", "foot", "foot dr", "(", ""].map(found), [
    [1, 3, 0],
    [1],
    [3, 2],
    [3],
    [],
    [3, 2, 1, 0],
  ]);
});

Deno.test("the switcher puts hidden windows last, and keeps its choice as others close", () => {
  const { desktop, seat, open, run } = smallDesktop();
  const [a, b, c, d] = [..."abcd"].map((title) => open(title));
  run("minimize_window");
  seat.heldModifiers = 8;
  run("switch_window_back");
  assertEquals(seat.switcher.ring.map((each) => each.title), [..."cbad"]);
  closeWindow(desktop, b);
  assert(seat.focus === c);
  finishSwitcher(desktop, seat);
  assert(seat.focus === d && !d.hidden && c.focusedAt > a.focusedAt);
});

Deno.test("no binding takes a letter from the search, or acts behind the overview", () => {
  const { keybinds } = configOf(`keybinds {
    focus_next_window None J; focus_next_window Super J; zoom Super Z; undo Super U
    spawn None Print "grim"; spawn Super D "fuzzel"; switch_window Alt Tab
  }`);
  const working = (picker) =>
    keybinds.filter((each) => worksWhilePicking(each, picker)).map(({ key }) => key.name);
  assertEquals(working("overview").slice(0, 4), ["j", "u", "Print", "Tab"]);
  assertEquals(working("switcher").slice(0, 2), ["Print", "Tab"]);
});

Deno.test("an app id is no path", () => {
  const climbing = `${"../".repeat(12)}${import.meta.dirname}/../../docs/images/desktop`;
  assertEquals(findIcon(climbing, new Map()), undefined);
});

Deno.test("Return picks once, and again only if that window has closed first", () => {
  const { desktop, output, open, run } = smallDesktop();
  const [, second] = [open("a"), open("b")];
  const picked = [];
  const controls = new Controls(1, (_, { window }) => picked.push(window), () => {});
  const show = (count) => {
    const strokes = Array(count).fill({ order: "pick", texts: [], seat: "default" });
    controls.update({ ...recordOverview(desktop), strokes }, [output], 9);
  };
  run("toggle_overview");
  show(2);
  closeWindow(desktop, second);
  show(3);
  assertEquals(picked, ["b", "a"]);
});
