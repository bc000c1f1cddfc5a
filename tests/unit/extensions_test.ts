import { assert, assertEquals, assertRejects } from "@std/assert";
import { checkedBoxes } from "../../extensions/boxes.ts";
import { Chains } from "../../extensions/chains.ts";
import { eventsBetween } from "../../extensions/hooks.ts";
import { createApi } from "../../extensions/host/api.ts";
import { Notices } from "../../services/screen/notices.ts";
import { keyGroups } from "../../ui/widgets/key_list.ts";
import { configOf, mistakes } from "./helpers.ts";

const request = (chain, action) => ({ steps: [{ action }], chain, isFirst: true });
const done = () => Promise.resolve();

Deno.test("a hook that opens a window for each that opens is stopped", async () => {
  const chains = new Chains();
  let rounds = 0;
  const circle = async () => {
    for (; rounds < 1000; rounds++) {
      await chains.follow(request(chains.causeOf("windowOpened"), "spawn"), done);
    }
  };
  await assertRejects(circle, Error, "set each other off");
  assertEquals(rounds, 50);
});

Deno.test("what the user sets off again and again is no chain", async () => {
  const chains = new Chains();
  for (let round = 0; round < 200; round++) {
    assertEquals([chains.causeOf("windowFocused"), chains.causeOf("windowOpened")], [null, null]);
    await chains.follow(request(null, "zoom"), done);
  }
});

Deno.test("outputs that come, go and change are events", () => {
  const output = (name, width) => ({ name, tags: 1, box: { x: 0, y: 0, width, height: 1 } });
  const stateWith = (...outputs) => ({ outputs, windows: [], seats: [] });
  const [same, gone, old, grown, fresh] = [["a", 1], ["b", 1], ["c", 1], ["c", 2], ["d", 1]]
    .map((each) => output(...each));
  assertEquals(
    eventsBetween(stateWith(same, gone, old), stateWith(same, grown, fresh)),
    [[null, gone], [grown, old], [fresh, null]].map((args) => ({ name: "outputChanged", args })),
  );
});

Deno.test("fractions of pixels are rounded so that neighbours still meet", () => {
  const area = { x: -7, y: 31, width: 1001, height: 9 };
  for (let count = 1; count < 100; count++) {
    const width = area.width / count;
    const given = Array.from(
      { length: count },
      (_, at) => ({ ...area, x: -7 + at * width, width }),
    );
    assertEquals(checkedBoxes(given, area, count).reduce((sum, it) => sum + it.width, 0), 1001);
  }
});

Deno.test("only a config with an extension may use names that cress does not know", () => {
  const config = `default_layout "rows"\nkeybinds { call Super G "gather"; }`;
  assertEquals(mistakes(config).length, 2);
  assertEquals(mistakes(`${config}\nextension "mine.ts"`), []);
  assertEquals(mistakes(`default_layout "no name"\nextension "mine.ts"`).length, 1);
});

Deno.test("the key help lists an extension's action by its name", () => {
  const { keybinds } = configOf(`extension "a.ts"\nkeybinds { call Super G "gather_all" "foot"; }`);
  const group = keyGroups(keybinds).find(({ heading }) => heading === "Extensions");
  assert(group);
  assertEquals(group.rows, [{ keys: ["Super+G"], does: "Gather all: foot" }]);
});

Deno.test("data is shown as data, and text as it is", () => {
  const shown = [];
  const { show } = createApi({ send: ({ text }) => shown.push(text) }, {}, []);
  [{ a: 1 }, [{ b: "c" }], new Error("no"), "text", 3, null].forEach((each) => show(each));
  assertEquals(shown, ["{ a: 1 }", `[ { b: "c" } ]`, "Error: no", "text", "3", ""]);
});

Deno.test("the banner says after each extension's errors what they mean", () => {
  const notices = new Notices(() => {});
  const errors = [{ message: "boom", file: "/a.ts", line: 0, excerpt: null }];
  notices.reportExtensions([{ errors: [], consequence: "b" }, { errors, consequence: "a" }]);
  assertEquals(notices.banner.messages.map(({ text }) => text), ["boom", "a"]);
  assertEquals(notices.banner.footer, "Click to dismiss.");
});
