import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { DESKTOP_FORMAT, FLOATS_FORMAT, SESSION_FORMAT } from "../../storage/formats.ts";
import { encode, readStored } from "../../storage/stored.ts";
import { ROOT } from "../../tools/run.ts";
import { addOutput, reshapeOutput } from "../../wm/moving/outputs.ts";
import { restoreSession, sessionOf } from "../../wm/opening/session.ts";
import { swallowedBy } from "../../wm/opening/swallowing.ts";
import { settle } from "../../wm/settle.ts";
import { applyDelta, DeltaMaker } from "../../wm/snapshot/delta.ts";
import { recoverDesktop } from "../../wm/snapshot/recovery.ts";
import { createDesktop, createWindow } from "../../wm/state/desktop.ts";
import { addSeat } from "../../wm/state/seat.ts";
import { CONFIGS, OPENING_STEPS, runsOr, steps, takeStep } from "./random_steps.ts";

function snapshotOf(desktop, maker = new DeltaMaker(), before = null) {
  return applyDelta(before, maker.next(desktop, settle(desktop), () => null));
}

function forRandomDesktops(check, afterEachStep = settle) {
  const property = fc.property(steps, (list) => {
    const desktop = createDesktop(CONFIGS[0]);
    for (const step of [...OPENING_STEPS, ...list]) {
      takeStep(desktop, step);
      afterEachStep(desktop);
    }
    check(desktop);
  });
  fc.assert(property, runsOr(5, 300));
}

function savedText(desktop) {
  return encode(DESKTOP_FORMAT, { ...snapshotOf(desktop), riverRun: "" });
}

Deno.test("deltas add up to the whole snapshot", () => {
  const readers = new WeakMap();
  forRandomDesktops((desktop) => {
    assertEquals(readers.get(desktop).snapshot, snapshotOf(desktop));
  }, (desktop) => {
    const { maker = new DeltaMaker(), snapshot } = readers.get(desktop) ?? {};
    readers.set(desktop, { maker, snapshot: snapshotOf(desktop, maker, snapshot) });
  });
});

Deno.test("any desktop can be saved, and is recovered as it was", () => {
  forRandomDesktops((desktop) => {
    // A drag ends with its cress, and only a drag lets a tile keep the focus outside its view.
    for (const seat of desktop.seats) seat.drag = null;
    const next = createDesktop(desktop.settings);
    for (const { name, box, usable } of desktop.outputs) {
      reshapeOutput(next, addOutput(next, name, "", box), box, usable);
    }
    for (const { name } of desktop.seats) addSeat(next, name);
    const announced = desktop.windows.toReversed()
      .map(({ identifier, hints }) => Object.assign(createWindow(next), { identifier, hints }));
    recoverDesktop(next, JSON.parse(savedText(desktop)), announced);
    assertEquals(JSON.parse(savedText(next)), JSON.parse(savedText(desktop)));
  });
});

Deno.test("restoring a session places every window once, and loses none", () => {
  forRandomDesktops((desktop) => {
    const session = JSON.parse(encode(SESSION_FORMAT, sessionOf(snapshotOf(desktop), true)));
    encode(FLOATS_FORMAT, { floats: desktop.floatMemory });
    const before = new Set(desktop.windows.reverse());
    assertEquals(restoreSession(desktop, session, "any"), session.places.length);
    assertEquals(desktop.windows.length, before.size);
    assert(desktop.windows.every((each) => before.delete(each)));
    const order = desktop.windows.filter((each) => !each.parent && !each.swallower)
      .map((each) => (swallowedBy(desktop, each) ?? each).appId);
    assertEquals(order, session.places.map((each) => each.appId));
  });
});

// These files were written by a release. They are never edited, and must always open whole.
const FORMATS = { state: DESKTOP_FORMAT, floats: FLOATS_FORMAT, session: SESSION_FORMAT };
const FIXTURES = Object.entries(FORMATS).flatMap(([kind, format]) =>
  Array.from({ length: format.version }, (_, index) => [kind, `${kind}-${index + 1}`, format])
);

/** What was read, less the fields that a later version has added. */
function withoutAdditions(read, written) {
  if (!read || !written || typeof read !== "object") return read;
  if (Array.isArray(read)) return read.map((each, index) => withoutAdditions(each, written[index]));
  return Object.fromEntries(
    Object.keys(written).map((key) => [key, withoutAdditions(read[key], written[key])]),
  );
}

for (const [kind, name, format] of FIXTURES) {
  Deno.test(`${name}.json opens whole`, () => {
    const path = `${ROOT}/tests/fixtures/${name}.json`;
    const { version, ...written } = JSON.parse(Deno.readTextFileSync(path));
    assertEquals(`${kind}-${version}`, name);
    assertEquals(withoutAdditions(readStored(format, path), written), written);
  });
}
