// Each thing that waits for a window, with each kind of splash screen and each thing that can happen
// meanwhile.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { DESKTOP_FORMAT } from "../../storage/formats.ts";
import { encode } from "../../storage/stored.ts";
import { windowResized } from "../../wm/moving/windows.ts";
import { closeWindow } from "../../wm/opening/closing.ts";
import { restoreSession } from "../../wm/opening/session.ts";
import { settle } from "../../wm/settle.ts";
import { recoverDesktop } from "../../wm/snapshot/recovery.ts";
import { sessionOf } from "../../wm/snapshot/session.ts";
import { pickFields } from "../../wm/state/data.ts";
import { createWindow, Desktop } from "../../wm/state/desktop.ts";
import { smallDesktop } from "./helpers.ts";
import {
  CONFIGS,
  OPENING_STEPS,
  pick,
  runsOr,
  snapshotOf,
  steps,
  takeStep,
} from "./random_steps.ts";

const CONFIG = `open_where_started #true; window_rules { terminal app_id="swallowed"; }`;
const [PROGRAM, TERMINAL, HOME] = [20, 10, 1];

const SPLASHES = {
  none: null,
  plain: {},
  fixed: { hints: { minWidth: 300, maxWidth: 300, minHeight: 200, maxHeight: 200 } },
  x11: { x11Type: "splash" },
};

function launched({ desktop, run }, ...command) {
  run(...command);
  return { launches: [desktop.effects.pop().launch] };
}

function inTerminal({ open }, appId) {
  open(appId, { appId, pid: TERMINAL });
  return { ancestors: [TERMINAL] };
}

/** Each begins to wait on the tag `HOME`, and says where the program comes from. */
const WAITERS = {
  launch: (stage) => launched(stage, "spawn", "start-it"),
  scratchpad: (stage) => launched(stage, "toggle_scratchpad", "pad", "start-it"),
  terminal: (stage) => inTerminal(stage, "terminal"),
  swallowing: (stage) => inTerminal(stage, "swallowed"),
  session({ desktop }) {
    const earlier = smallDesktop();
    earlier.open("saved title", { appId: "editor" });
    restoreSession(desktop, sessionOf(snapshotOf(earlier.desktop), true), "work");
    return {};
  },
};

function restarted({ desktop }) {
  const next = smallDesktop(CONFIG);
  Object.assign(next.desktop, { now: 5, clockOffset: desktop.now + desktop.clockOffset - 5 });
  const announced = desktop.windows.map((each) =>
    Object.assign(
      createWindow(next.desktop),
      pickFields(each, ["identifier", "appId", "title", "pid", "hints"]),
    )
  );
  const saved = encode(DESKTOP_FORMAT, { ...snapshotOf(desktop), riverRun: "" });
  recoverDesktop(next.desktop, JSON.parse(saved), announced);
  settle(next.desktop);
  return next;
}

let strangers = 100;

const MEANWHILE = {
  view: ({ run }, n) => run("set_output_tags", 2 << n % 3),
  wait: ({ desktop }, n) => desktop.now += n,
  stranger({ desktop, open }) {
    // For a while, a scratchpad takes any window that nothing else explains.
    if (desktop.launches.some((each) => each.scratchpad)) return;
    open(`stranger ${++strangers}`, { appId: "chat", pid: strangers });
  },
  asked(stage) {
    const lineage = { processes: [], ...launched(stage, "spawn", "other") };
    const window = stage.open(`other ${++strangers}`, { appId: "other", pid: strangers }, lineage);
    assertEquals([stage.seat.focus, window.scratchpad], [window, null]);
  },
  volume: (stage) => launched(stage, "spawn", "wpctl set-volume 5%+"),
};

const oneOf = (table) => fc.constantFrom(...Object.keys(table));
const meanwhile = fc.array(fc.tuple(oneOf(MEANWHILE), fc.nat(5000)), { maxLength: 4 });

Deno.test("the real window gets what waited for it, whatever comes first", () => {
  const story = fc.record({
    waiter: oneOf(WAITERS),
    splash: oneOf(SPLASHES),
    closesFirst: fc.boolean(),
    restarts: fc.boolean(),
    before: meanwhile,
    between: meanwhile,
  });
  const property = fc.property(
    story,
    ({ waiter, splash, closesFirst, restarts, before, between }) => {
      let stage = smallDesktop(CONFIG);
      const { launches = [], ancestors = [] } = WAITERS[waiter](stage);
      const clock = () => stage.desktop.now + stage.desktop.clockOffset;
      const startedAt = clock();
      const show = (title, fields) => {
        const processes = [PROGRAM, ...ancestors].map((pid) => ({
          pid,
          ageMs: clock() - startedAt,
        }));
        const { seat: { focus, output } } = stage;
        const window = stage.open(title, { appId: "editor", pid: PROGRAM, ...fields }, {
          processes,
          launches,
        });
        if (output.shown[0].number !== HOME) assertEquals(stage.seat.focus, focus, "the keyboard");
        return window;
      };
      const pass = (events) => events.forEach(([kind, n]) => MEANWHILE[kind](stage, n));
      pass(before);
      if (restarts && waiter === "session") stage = restarted(stage);
      const first = SPLASHES[splash] && show("loading", SPLASHES[splash]);
      if (first) windowResized(stage.desktop, first, { width: 300, height: 200 });
      pass(between);
      if (first && closesFirst) closeWindow(stage.desktop, first);
      settle(stage.desktop);
      const real = show("text");
      assertEquals(real.tags, HOME, "it opens in no other view on the way");
      if (first?.isOpen) closeWindow(stage.desktop, first);
      const { windows, restoring } = stage.desktop;
      assertEquals({
        tags: real.tags,
        scratchpad: real.scratchpad,
        floating: real.floating,
        swallows: windows.some((each) => each.swallower === real),
        hasPlace: restoring?.claims.has(real) ?? false,
      }, {
        tags: HOME,
        scratchpad: waiter === "scratchpad" ? "pad" : null,
        floating: waiter === "scratchpad",
        swallows: waiter === "swallowing",
        hasPlace: waiter === "session",
      });
    },
  );
  fc.assert(property, runsOr(21, 1500));
});

Deno.test("no place is both free and held, and every window is listed under its process", () => {
  const property = fc.property(fc.nat(), steps, (config, list) => {
    const desktop = new Desktop(pick(CONFIGS, config));
    for (const step of [...OPENING_STEPS, ...list]) {
      takeStep(desktop, step);
      settle(desktop);
      const listed = [...desktop.byProcess.values()].flatMap((each) => [...each]);
      const ids = (windows) => windows.map(({ id }) => id).sort();
      assertEquals(ids(listed), ids(desktop.windows));
      const { claims = new Map(), free } = desktop.restoring ?? {};
      assertEquals(new Set(claims.values()).size, claims.size);
      assert([...claims].every(([window, place]) => window.isOpen && !free.has(place)));
    }
  });
  fc.assert(property, runsOr(21, 150));
});
