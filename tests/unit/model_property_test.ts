import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { ACTIONS, runCommand } from "../../actions/table.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { containsRect, overlaps } from "../../wm/layouts/geometry.ts";
import { addOutput, removeOutput } from "../../wm/moving/outputs.ts";
import { holdsWorkspace, keptWorkspaces, listedOn, together } from "../../wm/moving/workspaces.ts";
import { outlineOf } from "../../wm/plan/placement.ts";
import { planDesktop } from "../../wm/plan/plan.ts";
import { settle } from "../../wm/settle.ts";
import { isSameData } from "../../wm/state/data.ts";
import { Desktop } from "../../wm/state/desktop.ts";
import { isCarried } from "../../wm/state/seat.ts";
import { groupsIn } from "../../wm/state/tiles.ts";
import { rootOf } from "../../wm/state/visibility.ts";
import { tagMaskOf } from "../../wm/state/workspace.ts";
import { layoutNameOf, proportionsOf } from "../../wm/tiling/views.ts";
import {
  argumentsFor,
  CONFIGS,
  OPENING_STEPS,
  pick,
  runsOr,
  steps,
  takeStep,
} from "./random_steps.ts";

const RUNS = runsOr(1, 400);

function checkWindows({ windows, outputs, tiles, enlarged }) {
  const groups = groupsIn(tiles);
  assert(
    groups.every(({ children, isSplit }) => children.length > (isSplit ? 0 : 1)),
    "a group has several tiles, and a split at least one",
  );
  assertEquals(new Set(groups.map(({ id }) => id)).size, groups.length, "a group has its own id");
  const large = windows.filter((each) => each.maximized || each.fullscreen === "output");
  assert(large.length === enlarged.size && large.every((each) => enlarged.has(each)), "enlarged");
  assert(windows.every(({ isOpen }) => isOpen));
  assertEquals(new Set(windows).size, windows.length);
  for (const { output, tags, parent, presence } of windows) {
    assert(
      outputs.length === 0 ? output === null : outputs.includes(output),
      "a window is on an output",
    );
    assert(tags > 0 && tags <= 0xffffffff, "a window has tags");
    if (!parent) continue;
    assert(windows.includes(parent), "a parent is open");
    assert(parent.output === output && parent.tags === tags, "a dialog is where its parent is");
    assert(isSameData(parent.presence, presence), "a dialog shows when its parent does");
  }
  const swallowers = windows.flatMap(({ swallower }) => swallower ?? []);
  assert(swallowers.every((each) => windows.includes(each)), "a swallowed terminal can return");
  assertEquals(new Set(swallowers).size, swallowers.length, "a window has one terminal's tile");
  assert(
    windows.every((each) => each.hidden || !rootOf(each).swallower),
    "a swallowed terminal is hidden",
  );
  for (const output of outputs) {
    assert(output.shown.length > 0 && output.shown.every((it) => it.output === output), "its own");
  }
}

function checkWorkspaces(desktop) {
  const { workspaces, windows, outputs, settings, restoring } = desktop;
  assertEquals(
    new Set(workspaces.map(({ home, number }) => `${home} ${number}`)).size,
    workspaces.length,
  );
  for (const list of [...windows.map((it) => it.workspaces), ...outputs.map((it) => it.shown)]) {
    assert(together(list) === list, "workspaces that go together have one home, and are in order");
  }
  const lists = outputs.map((output) =>
    listedOn(output, keptWorkspaces(desktop)).map(({ number }) => number)
  );
  if (settings.workspaces === "shared" && lists.flat().length < 32) {
    assertEquals(new Set(lists.flat()).size, lists.flat().length, "a shared number exists once");
  }
  if (settings.workspaces === "dynamic" && !restoring?.free.size) {
    for (const list of lists) assertEquals(list.at(-1), list.length, "a list has no gaps");
  }
}

function checkSeats(desktop, shown) {
  for (const { focus, output, drag, previousFocus } of desktop.seats) {
    assert(desktop.outputs.length === 0 ? output === null : desktop.outputs.includes(output));
    const here = shown.filter(({ window }) =>
      isCarried(desktop, window) ? window === focus : window.output === output
    );
    if (here.length === 0) assertEquals(focus, null);
    else {assert(
        here.some((each) => each.window === focus),
        "the focus is on a window that is shown",
      );}
    assert(!drag || shown.some((each) => each.window === drag.window), "a dragged window is shown");
    assert(!previousFocus || desktop.windows.includes(previousFocus));
  }
}

function checkPlan(desktop, { tiles, raised }) {
  const shown = [...tiles, ...raised];
  assertEquals(new Set(shown.map((each) => each.window)).size, shown.length);
  for (const { window, box, border, fullscreenOn } of shown) {
    assert([...Object.values(box), border].every(Number.isInteger), "pixels are whole");
    if (isCarried(desktop, window)) continue;
    assert(
      !window.hidden && (window.sticky || window.tags & tagMaskOf(window.output.shown)),
      "it is in view",
    );
    const neighbours = shown.filter((each) =>
      each.window.output === window.output && !isCarried(desktop, each.window)
    );
    assert(!fullscreenOn || neighbours.length === 1, "river's fullscreen hides nothing");
  }
  const visiblePart = (tile) => {
    const [outer, { clip }] = [outlineOf(tile), tile];
    if (!clip) return outer;
    const x = Math.max(outer.x, clip.x);
    return { ...outer, x, width: Math.min(outer.x + outer.width, clip.x + clip.width) - x };
  };
  tiles.forEach((tile, index) => {
    assert(tile.box.width >= 1 && tile.box.height >= 1, "a tile is at least 1×1");
    assert(containsRect(tile.window.output.box, visiblePart(tile)), "a tile stays on its output");
    assert(!tiles.slice(0, index).some((other) => overlaps(visiblePart(tile), visiblePart(other))));
  });
  raised.forEach(({ window, box }, index) => {
    assert(
      !raised.slice(index).some((each) => each.window === window.parent),
      "children are on top",
    );
    const isDragged = desktop.seats.some((seat) => seat.drag?.window === window);
    assert(isDragged || box.width === 0 || overlaps(box, window.output.box), "a float is in reach");
  });
  checkSeats(desktop, shown);
}

function play(config, list, afterEach = () => {}) {
  const desktop = new Desktop(pick(CONFIGS, config));
  for (const step of [...OPENING_STEPS, ...list]) {
    takeStep(desktop, step);
    afterEach(desktop, settle(desktop));
  }
  return desktop;
}

function picture(desktop) {
  const { tiles, raised } = settle(desktop);
  return [...tiles, ...raised].map(({ window, box }) => [window.id, box]);
}

Deno.test("every event and action keeps the model sound", () => {
  fc.assert(
    fc.property(fc.nat(), steps, (config, list) => {
      play(config, list, (desktop, plan) => {
        checkWindows(desktop);
        checkWorkspaces(desktop);
        checkPlan(desktop, plan);
      });
    }),
    RUNS,
  );
});

Deno.test("remembered tiles are those that a fresh layout gives", () => {
  const boxes = ({ tiles }) => tiles.map(({ window, box, border }) => [window.id, box, border]);
  fc.assert(
    fc.property(fc.nat(), steps, (config, list) => {
      play(config, list, (desktop, plan) => {
        for (const each of desktop.workspaces) each.lastTiling = null;
        assertEquals(boxes(plan), boxes(planDesktop(desktop)));
      });
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 4 },
  );
});

Deno.test("settling twice changes nothing", () => {
  fc.assert(
    fc.property(fc.nat(), steps, (config, list) => {
      play(config, list, (desktop, plan) => {
        assertEquals(
          picture(desktop),
          [...plan.tiles, ...plan.raised].map((it) => [it.window.id, it.box]),
        );
      });
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 4 },
  );
});

Deno.test("every window can be reached, at the second try if a dialog had the keyboard", () => {
  fc.assert(
    fc.property(fc.nat(), steps, (config, list) => {
      const desktop = play(config, list.filter(([kind]) => !["grab", "removeSeat"].includes(kind)));
      const [seat] = desktop.seats;
      for (const window of desktop.windows.filter((each) => each.output)) {
        for (let time = 0; time < 2; time++) {
          runCommand({ desktop, seat, output: window.output, window }, {
            action: "focus_window",
            args: [],
          });
          settle(desktop);
        }
        assertEquals(seat.focus.id, window.id);
      }
    }),
    RUNS,
  );
});

const ARRANGING = [...ACTIONS].filter(([, { arranges }]) => arranges).map(([name]) => name);

Deno.test("an action and then undo gives the same plan, and redo the action's", () => {
  const look = (desktop) => {
    const { tiles, raised, marks } = settle(desktop);
    const described = [...tiles, ...raised].map((
      { window, box, titleBar },
    ) => [window.id, box, titleBar?.tabs.map(({ id }) => id)]);
    // A selection, and so its tint, is no part of a step.
    const lasting = marks.filter(({ leadsTo }) => leadsTo);
    return [described, lasting, desktop.seats.map(({ focus }) => focus?.id)];
  };
  let undone = 0;
  fc.assert(
    fc.property(fc.nat(), steps, fc.nat(), (config, list, n) => {
      const desktop = play(config, list.filter(([kind]) => !["grab", "removeSeat"].includes(kind)));
      const [seat] = desktop.seats;
      const run = (action, args = []) =>
        runCommand({ desktop, seat, output: seat.output, window: seat.focus }, { action, args });
      for (const action of ARRANGING) {
        const [before, latest] = [look(desktop), desktop.history.done.at(-1)];
        try {
          run(action, argumentsFor(action, n));
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
        }
        if (desktop.history.done.at(-1) === latest) continue;
        const after = look(desktop);
        for (const [direction, expected] of [["undo", before], ["redo", after], ["undo", before]]) {
          run(direction);
          assertEquals(look(desktop), expected, `${direction} of ${action}`);
        }
        undone++;
      }
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 4 },
  );
  assert(undone > RUNS.numRuns);
});

/** A fullscreen window may have paused, for the window that kept the keyboard. */
function belongings(desktop) {
  // Where workspaces come and go, a window that holds none goes along with the view.
  const belongs = (window) =>
    desktop.settings.workspaces === "per_output" || holdsWorkspace(window);
  return [
    desktop.windows.filter(belongs).map((
      it,
    ) => [
      it.id,
      it.output.name,
      it.tags,
      it.floatBox && { ...it.floatBox, parentX: null },
      it.fullscreen.replace("paused", "output"),
    ]),
    desktop.outputs.map((
      it,
    ) => [it.name, tagMaskOf(it.shown), layoutNameOf(desktop, it), proportionsOf(desktop, it)]),
  ];
}

Deno.test("outputs that return get all their belongings, and together the very same picture", () => {
  fc.assert(
    fc.property(
      fc.nat(),
      steps,
      fc.boolean(),
      fc.boolean(),
      (config, list, isReversed, areTogether) => {
        const desktop = play(
          config,
          list.filter(([kind]) => !["unplug", "reshape", "grab"].includes(kind)),
        );
        // An output that returns takes what is assigned to it, wherever that was.
        if (desktop.settings.workspace_outputs.length > 0) return;
        // A seat that had no focus takes one on the first output, and then keeps that in sight.
        if (!areTogether && desktop.seats.some(({ focus }) => !focus)) return;
        const look = () => [
          belongings(desktop),
          areTogether && [picture(desktop), desktop.seats.map((it) => it.focus?.id)],
        ];
        const before = look();
        const outputs = [...desktop.outputs];
        for (const output of outputs) removeOutput(desktop, output);
        settle(desktop);
        for (const { name, box } of isReversed ? outputs.reverse() : outputs) {
          addOutput(desktop, name, "", box);
          if (!areTogether) settle(desktop);
        }
        assertEquals(look(), before);
      },
    ),
    RUNS,
  );
});
