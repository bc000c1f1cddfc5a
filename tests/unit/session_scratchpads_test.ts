import { assertEquals } from "@std/assert";
import { claimPlace, restoreSession } from "../../wm/opening/session.ts";
import { settle } from "../../wm/settle.ts";
import { applyDelta, DeltaMaker } from "../../wm/snapshot/delta.ts";
import { sessionOf } from "../../wm/snapshot/session.ts";
import { smallDesktop } from "./helpers.ts";

const FOOT = { appId: "foot" };
const standing = ({ scratchpad, hidden, floating, tags }) => [scratchpad, hidden, floating, tags];
const [PAD, TILE] = [["terminal", true, true, 1], [null, false, false, 2]];

/** An empty desktop, and a session with a hidden scratchpad on tag 1 and a tile on tag 2. */
function withSession(padTitle = "foot", tileTitle = "foot") {
  const { desktop, open, run } = smallDesktop();
  open(padTitle, { ...FOOT, identifier: "pad" });
  run("send_to_scratchpad", "terminal");
  run("set_output_tags", 2);
  open(tileTitle, FOOT);
  const snapshot = applyDelta(null, new DeltaMaker().next(desktop, settle(desktop), () => null));
  const stage = smallDesktop();
  return {
    ...stage,
    restore: () => restoreSession(stage.desktop, sessionOf(snapshot, true), "b"),
    started(...command) {
      stage.run(...command);
      return stage.open("foot", FOOT);
    },
  };
}

Deno.test("a scratchpad and a tile of one program each find their own place", () => {
  for (const titles of [[], ["foot", "other"], ["other", "foot"]]) {
    const { started, restore } = withSession(...titles);
    const [tile, pad] = [
      started("spawn", "foot"),
      started("toggle_scratchpad", "terminal", "foot"),
    ];
    assertEquals([restore(), standing(tile), standing(pad)], [2, TILE, PAD]);
  }
});

Deno.test("a scratchpad takes no tile's place", () => {
  const { started, restore } = withSession();
  const pad = started("toggle_scratchpad", "other", "foot");
  assertEquals([restore(), standing(pad)], [0, ["other", false, true, 1]]);
});

Deno.test("no terminal that the user has started is hidden, before or after", () => {
  const { started, restore, box } = withSession();
  const early = [started("spawn", "foot"), started("spawn", "foot")];
  restore();
  assertEquals([...early, started("spawn", "foot")].filter((each) => each.scratchpad), []);
  const pad = started("toggle_scratchpad", "terminal", "foot");
  assertEquals([pad.scratchpad, box(pad) !== null], ["terminal", true]);
});

Deno.test("launched windows fill the tile first, and change places when their titles come", () => {
  const { desktop, open, restore } = withSession("music", "mail");
  restore();
  const windows = [open("", FOOT), open("", FOOT)];
  assertEquals(windows.map(standing), [TILE, PAD]);
  ["music", "mail"].forEach((title, n) =>
    claimPlace(desktop, Object.assign(windows[n], { title }))
  );
  assertEquals(windows.map(standing), [PAD, TILE]);
});
