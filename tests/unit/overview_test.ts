import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { worksWhilePicking } from "../../input/picking_keys.ts";
import { Controls } from "../../ui/overview/controls.ts";
import { layOutOverview } from "../../ui/overview/layout.ts";
import { search } from "../../ui/overview/search.ts";
import { CELLS_OF } from "../../ui/widgets/bar_items.ts";
import { overview } from "../../ui/widgets/overview.ts";
import { pickerLookOf } from "../../ui/widgets/picker_look.ts";
import { shortTitle } from "../../ui/widgets/short_title.ts";
import { switcher } from "../../ui/widgets/switcher.ts";
import { themeOf } from "../../ui/widgets/theme.ts";
import { captionOf, likenessOf, windowCard } from "../../ui/widgets/window_card.ts";
import { PICKING_ACTIONS } from "../../wm/actions/picking.ts";
import { centerOf, containsRect, overlaps } from "../../wm/layouts/geometry.ts";
import { LAYOUT_NAMES } from "../../wm/layouts/mod.ts";
import { finishSwitcher } from "../../wm/moving/picking.ts";
import { closeWindow } from "../../wm/opening/closing.ts";
import { recordOverview } from "../../wm/snapshot/overview.ts";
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
  ...LAYOUT_NAMES.map((name) => ["set_layout", name]),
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
    const { summaries, outputs } = recordOverview(desktop);
    assertEquals(run("close_overview").tiles.map((it) => it.box), plan.tiles.map((it) => it.box));
    const byId = new Map(summaries.map((each) => [each.id, each]));
    const plates = layOutOverview(outputs[0], byId, output.usable, AREA);
    const cards = plates.flatMap((each) => each.cards);
    assertEquals(cards.map(({ summary }) => summary.id).sort(), [...byId.keys()].sort());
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
  const summaries = [
    ["Campfire songs", "mpv"],
    ["Café – Mozilla Firefox", "org.mozilla.firefox"],
    ["notes", "foot"],
    ["Fire drill", "foot"],
  ].map(([title, appId], focusedAt) => ({ title, appId, focusedAt }));
  const found = (text) =>
    search(summaries, [...text].map((each) => [each])).found.map((each) => each.focusedAt);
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

function cardsOf({ desktop, output, run }) {
  run("toggle_overview");
  const { summaries, outputs } = recordOverview(desktop);
  const byId = new Map(summaries.map((each) => [each.id, each]));
  return layOutOverview(outputs[0], byId, output.usable, AREA).flatMap((each) => each.cards);
}

const KIT = {
  theme: pickerLookOf(themeOf(configOf(""))),
  measure: ({ text }) => ({ width: 7 * text.length, height: 14 }),
  icon: () => undefined,
  picture: (_, size) => ({ size }),
};

Deno.test("large dialogs leave the labels under them in sight", () => {
  for (const tiles of [1, 2, 4]) {
    const small = smallDesktop();
    const [parent] = Array.from({ length: tiles }, (_, index) => small.open(`w${index}`));
    const { width, height } = small.output.usable;
    const dialog = small.open("dialog", { parent });
    for (const each of [dialog, small.open("question", { parent: dialog })]) {
      each.floatBox = { position: null, width, height, overhangs: false };
    }
    const cards = cardsOf(small);
    assertEquals(cards.filter((each) => each.isFloat).length, 2);
    cards.forEach(({ summary, box, open }, index) => {
      const label = windowCard(KIT, summary, box, false, open).find((it) =>
        it.text === summary.title
      );
      const covers = cards.slice(index + 1).map((each) => each.box);
      assert(!covers.some((it) => overlaps(it, { ...label, height: 14 })));
    });
  }
});

Deno.test("a small float has its label beside it, and a click there picks it", () => {
  const { desktop, output, open, run } = smallDesktop();
  open("small", { parent: open("parent"), size: { width: 200, height: 80 } });
  run("toggle_overview");
  const picked = [];
  const controls = new Controls(1, (_, { window }) => picked.push(window), () => {});
  controls.update({ ...recordOverview(desktop), strokes: [] }, [output], 9);
  const [{ box: plate, cards: [, { summary, box, open: room }] }] = controls.pages[0].plates;
  const text = windowCard(KIT, summary, box, false, room).find((it) => it.text === "small");
  const label = { ...text, height: 14 };
  assert(!overlaps(label, box) && containsRect(plate, label));
  controls.press(centerOf(label), 0x110, "default");
  controls.release(centerOf(label), "default");
  assertEquals(picked, ["small"]);
});

Deno.test("a long strip wraps within one plate, in even rows and in its order", () => {
  const { desktop, output, open, run } = smallDesktop();
  run("set_layout", "scroller");
  for (const title of "abcdefgh") open(title);
  run("toggle_overview");
  const { summaries, outputs } = recordOverview(desktop);
  const byId = new Map(summaries.map((each) => [each.id, each]));
  const plates = layOutOverview(outputs[0], byId, output.usable, AREA);
  const cards = plates[0].cards.toSorted((a, b) => a.box.y - b.box.y || a.box.x - b.box.x);
  const rows = [...Map.groupBy(cards, ({ box }) => box.y).values()];
  assertEquals([plates.length, rows.map((row) => row.length)], [1, [4, 4]]);
  assertEquals(cards.map(({ summary }) => summary), summaries);
});

Deno.test("a long title loses its program's name, and a path its start", () => {
  const cases = [
    ["A - Chromium", "chromium", "A - Chromium"],
    ["Page - two - Chromium", "chromium", "Page - two"],
    ["A page about tiling — Mozilla Firefox", "org.mozilla.firefox", "A page about tiling"],
    ["Artist - A long song", "mpv", "Artist - A long song"],
    ["me@host: ~/src/cress/ui/overview", "foot", "…/ui/overview"],
    ["vim /etc/a-very-long-name.conf", "foot", "…/a-very-long-name.conf"],
    ["owner/project: what it is", "firefox", "owner/project: what it is"],
  ];
  for (const [title, appId, short] of cases) {
    assertEquals(shortTitle(title, appId, (text) => text.length <= 15), short);
  }
});

Deno.test("the overview and the switcher follow the theme", () => {
  const { desktop, output, open, run } = smallDesktop();
  open("a", { size: { width: 400, height: 300 } });
  run("toggle_overview");
  const record = recordOverview(desktop);
  const controls = new Controls(1, () => {}, () => {});
  controls.update({ ...record, strokes: [] }, [{ ...output, workspaces: [], focused: true }], 9);
  const config = configOf(`theme "light" { radius 0; fonts "serif:pixelsize=16"; }`);
  const kit = { ...KIT, theme: pickerLookOf(themeOf(config)) };
  const drawn = [
    overview(kit, controls, controls.pages[0], []),
    switcher(kit, { ...record, index: 0 }, output.box).pieces,
  ];
  for (const pieces of drawn) {
    const shapes = pieces.flatMap((each) => each.shapes).filter((each) => each.color !== 0);
    const title = shapes.findLast((each) => each.text === "a");
    assertEquals([title.font.families, title.font.pixels], ["serif", 15]);
    assertEquals(shapes.filter((each) => each.radius), []);
    assert(shapes[0].color >>> 24 > 0xd0);
  }
});

Deno.test("choosing a parent goes to its dialog", () => {
  const { desktop, seat, output, open, run } = smallDesktop();
  const parent = open("parent");
  const dialog = open("dialog", { parent, size: { width: 400, height: 300 } });
  const pick = () => PICKING_ACTIONS.pick_window.run({ desktop, seat, output, window: parent }, []);
  pick();
  assert(seat.focus === dialog);
  run("switch_window");
  assert(seat.focus === parent);
  pick();
  assert(seat.focus === dialog);
});

Deno.test("tabs use the whole of their tile", () => {
  const small = smallDesktop();
  small.open("a");
  const area = (cards) => cards.reduce((sum, { box }) => sum + box.width * box.height, 0);
  const alone = area(cardsOf(small));
  small.run("close_overview");
  small.open("b");
  small.run("set_layout", "monocle");
  assert(area(cardsOf(small)) > 0.9 * alone);
});

Deno.test("a picture of another shape fills its card, and is not distorted", () => {
  const box = { x: 10, y: 10, width: 200, height: 100 };
  const pictureOf = (width, height) => {
    const [, { whole, bitmap, ...shown }] = likenessOf(KIT, { size: { width, height } }, box);
    assert(containsRect(shown, box) && bitmap.size.width <= width);
    return whole && [whole.width, whole.height];
  };
  assertEquals([pictureOf(1200, 200), pictureOf(400, 800)], [[600, 100], [200, 400]]);
  assertEquals([pictureOf(1000, 10), pictureOf(1000, 490)], [[10000, 100], undefined]);
});

Deno.test("what is dragged stays clear of the tag numbers", () => {
  const small = smallDesktop();
  small.open("a");
  const [{ box }] = cardsOf(small);
  const controls = new Controls(1, () => {}, () => {});
  controls.update({ ...recordOverview(small.desktop), strokes: [] }, [{
    ...small.output,
    workspaces: [],
  }], 9);
  const [page] = controls.pages;
  controls.press(centerOf(box), 0x110, "default");
  controls.move(centerOf(page.chips[3].box));
  const ghost = overview(KIT, controls, page, { tag_names: [] }).at(-1).shapes.find((it) =>
    it.bitmap
  );
  assert(page.chips.every((each) => !overlaps(each.box, ghost)));
});

Deno.test("a minimized window has a sign in the bar, and keeps both ends of its title", () => {
  const output = { minimized: [{ id: "a", title: "a-very-long-window-number-12" }] };
  const [{ text, sign }] = CELLS_OF.minimized({ settings: { text_color: 0xffffffff }, output });
  assertEquals([text, sign(AREA, 0xffffffff).length], ["a-very-lon…-number-12", 2]);
});

Deno.test("a narrow label gives up its icon before its title", () => {
  const kit = { ...KIT, icon: () => ({}) };
  const partsAt = (width) =>
    captionOf(kit, { title: "gamma", appId: "" }, { x: 0, y: 0, width, height: 18 }, [0xff])
      .map((each) => each.text ?? "icon");
  assertEquals([100, 46, 24].map(partsAt), [["icon", "gamma"], ["gamma"], ["icon"]]);
});
