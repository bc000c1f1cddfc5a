import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { DESKTOP_FORMAT, FLOATS_FORMAT, SESSION_FORMAT, versionOf } from "../../storage/formats.ts";
import { encode, readStored } from "../../storage/stored.ts";
import { ROOT } from "../../tools/run.ts";
import { addSeat } from "../../wm/focus/seats.ts";
import { addOutput, reshapeOutput } from "../../wm/moving/outputs.ts";
import { restoreSession } from "../../wm/opening/session.ts";
import { settle } from "../../wm/settle.ts";
import { DeltaMaker } from "../../wm/snapshot/delta.ts";
import { recoverDesktop } from "../../wm/snapshot/recovery.ts";
import { sessionOf } from "../../wm/snapshot/session.ts";
import { createWindow, Desktop } from "../../wm/state/desktop.ts";
import { leafOf, pathTo, visitWindows } from "../../wm/state/tiles.ts";
import { swallowedBy } from "../../wm/state/visibility.ts";
import { CONFIGS, OPENING_STEPS, runsOr, snapshotOf, steps, takeStep } from "./random_steps.ts";

function forRandomDesktops(check, afterEachStep = settle) {
  const property = fc.property(steps, (list) => {
    const desktop = new Desktop(CONFIGS[0]);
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
    for (const seat of desktop.seats) seat.end("drag");
    const written = desktop.changedGaps.map((each) => [each.setting, each.written]);
    const next = new Desktop({ ...desktop.settings, ...Object.fromEntries(written) });
    for (const { name, description, box, usable } of desktop.outputs) {
      reshapeOutput(next, addOutput(next, name, description, box), box, usable);
    }
    for (const { name } of desktop.seats) addSeat(next, name);
    const announced = desktop.windows.toReversed()
      .map(({ identifier, hints, appId }) =>
        Object.assign(createWindow(next), { identifier, hints, appId })
      );
    recoverDesktop(next, JSON.parse(savedText(desktop)), announced);
    assertEquals(JSON.parse(savedText(next)), JSON.parse(savedText(desktop)));
  });
});

Deno.test("restoring a session places every window once, and loses none", () => {
  forRandomDesktops((desktop) => {
    const session = JSON.parse(encode(SESSION_FORMAT, sessionOf(snapshotOf(desktop), true)));
    encode(FLOATS_FORMAT, { floats: desktop.floatMemory });
    desktop.tiles = desktop.windows.toReversed().map((each) => leafOf(each));
    const before = new Set(desktop.windows);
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
  Array.from({ length: versionOf(format) }, (_, index) => [kind, `${kind}-${index + 1}`, format])
);

/** A file as it was read, in the terms of the formats that had no forest. */
function inOldTerms(read) {
  const list = read.windows ?? read.places;
  visitWindows(read.tiles, (index, group, { columnWidth }) => {
    const { presence } = list[index];
    Object.assign(list[index], {
      columnWidth,
      group: group?.id ?? 0,
      stacked: group?.kind === "column",
      weight: pathTo(read.tiles, index).at(-1).weight,
      hidden: presence.kind !== "shown",
      scratchpad: presence.scratchpad ?? null,
      swallower: presence.by ?? null,
    });
  });
  return read;
}

/** Those formats had a column width for each member of a group, and only the first one's counted. */
function withCountedWidths(written) {
  const list = written.windows ?? written.places;
  for (const each of list.filter(({ group }) => group)) {
    each.columnWidth = list.find(({ group }) => group === each.group).columnWidth;
  }
  return written;
}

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
    const read = readStored(format, path);
    if (read.tiles && !written.tiles) {
      inOldTerms(read);
      withCountedWidths(written);
    }
    assertEquals(withoutAdditions(read, written), written);
  });
}

function readJson(format, json) {
  const path = Deno.makeTempFileSync();
  try {
    Deno.writeTextFileSync(path, JSON.stringify(json));
    return readStored(format, path);
  } finally {
    Deno.removeSync(path);
  }
}

const fixture = (name) => JSON.parse(Deno.readTextFileSync(`${ROOT}/tests/fixtures/${name}.json`));

Deno.test("the sizes of a layout's areas keep their meaning under their new names", () => {
  const old = fixture("session-4");
  old.outputs[0].views = [[1, { shares: { "stack": [2, 1], "left stack": [1, 2] } }]];
  assertEquals(readJson(SESSION_FORMAT, old).outputs[0].views[0][1].shares, {
    "secondary": [2, 1],
    "left secondary": [1, 2],
  });
});

Deno.test("a file of the wrong shape, or whose tiles miss a window, is called damaged", () => {
  assertThrows(
    () => readJson(DESKTOP_FORMAT, { version: 2, windows: 7 }),
    Error,
    "shape of format 2",
  );
  const session = fixture("session-5");
  session.tiles.pop();
  assertThrows(() => readJson(SESSION_FORMAT, session), Error, "tiles has a wrong value");
});
