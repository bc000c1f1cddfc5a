// What the user did not act on stays as it is.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { outlineOf } from "../../wm/plan/placement.ts";
import { settle } from "../../wm/settle.ts";
import { Desktop } from "../../wm/state/desktop.ts";
import { windowsOf } from "../../wm/state/tiles.ts";
import { tilesInView } from "../../wm/state/visibility.ts";
import { layoutOf } from "../../wm/tiling/views.ts";
import { ACTIONS } from "../random_user/choices.ts";
import { CONFIGS, OPENING_STEPS, pick, runsOr, steps, takeStep } from "./random_steps.ts";

const RUNS = runsOr(1, 300);

/** Calls `watch` before each step. What it returns is called after the step. */
function forEachStep(watch) {
  let checked = 0;
  const property = fc.property(fc.nat(), steps, (config, list) => {
    const desktop = new Desktop(pick(CONFIGS, config));
    for (const step of [...OPENING_STEPS, ...list.filter(([kind]) => kind !== "addSeat")]) {
      const check = watch(desktop, step);
      takeStep(desktop, step);
      settle(desktop);
      if (check?.() === true) checked++;
    }
  });
  fc.assert(property, RUNS);
  assert(checked > RUNS.numRuns / 10, `only ${checked} steps were checked`);
}

Deno.test("the keyboard stays unless the user acted or its window went", () => {
  forEachStep((desktop, [kind]) => {
    const [seat] = desktop.seats;
    const focus = seat?.focus;
    if (
      !focus ||
      !["close", "resize", "wait", "layer", "lock", "reshape", "saveSession", "plug", "unplug"]
        .includes(kind)
    ) return;
    return () => {
      if (!focus.isOpen || !focus.output) return false;
      assertEquals(seat.focus?.id, focus.id);
      return true;
    };
  });
});

Deno.test("a column that the user did not act on keeps its width", () => {
  const widths = (desktop) =>
    new Map(
      [...desktop.plan.tiles, ...desktop.plan.offscreen]
        .filter(({ window }) =>
          layoutOf(desktop, window.output).scrolling && !window.maximized &&
          window.fullscreen === "off" &&
          desktop.tiles.some((each) => each.window === window)
        ).map((each) => [each.window, outlineOf(each).width]),
    );
  const SPARING =
    /^(move_direction|move_column|swap_(next|prev)|zoom|focus_(column|direction)|consume_or_expel|set_width|expand_column|move_to_tag|toggle_float|minimize_window)$/;
  forEachStep((desktop, [kind, n, , which]) => {
    const isSparing = kind === "act"
      ? SPARING.test(pick([...ACTIONS.keys()], n))
      : kind === "open" || kind === "close";
    if (!isSparing || !desktop.settings.lone_tile_gaps) return;
    const before = widths(desktop);
    if (kind === "act") {
      for (const each of [desktop.seats[0]?.focus, pick(desktop.windows, which >> 1)]) {
        before.delete(each);
      }
    }
    return () => {
      const kept = [...widths(desktop)].filter(([window]) => before.has(window));
      assertEquals(kept.map(([, width]) => width), kept.map(([window]) => before.get(window)));
      return kept.length > 0;
    };
  });
});

Deno.test("a window that opens or closes in a group resizes nothing outside it", () => {
  const boxes = ({ plan }) => new Map(plan.tiles.map((each) => [each.window, outlineOf(each)]));
  forEachStep((desktop, [kind]) => {
    if (kind !== "open" && kind !== "close") return;
    const tops = () => desktop.outputs.flatMap((output) => tilesInView(desktop, output));
    const [before, topsBefore, wasEnlarged] = [boxes(desktop), tops(), desktop.enlarged.size > 0];
    return () => {
      const [after, untouched] = [
        boxes(desktop),
        tops().filter((each) => topsBefore.includes(each)),
      ];
      const isWithinOne = untouched.length === topsBefore.length - 1 &&
        tops().length === topsBefore.length;
      if (!isWithinOne || wasEnlarged || desktop.enlarged.size > 0) return false;
      const others = windowsOf(untouched).filter((each) => before.has(each) && after.has(each));
      const size = ({ width, height }) => [width, height];
      assertEquals(
        others.map((it) => size(after.get(it))),
        others.map((it) => size(before.get(it))),
      );
      return others.length > 0;
    };
  });
});
