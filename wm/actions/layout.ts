import { chooseWindow } from "../focus/focus.ts";
import { UserError } from "../language/user_error.ts";
import {
  choice,
  decimal,
  listOf,
  OFFERED_NAME,
  quote,
  reject,
  tidyName,
  type ValueType,
} from "../language/values.ts";
import { clamp } from "../layouts/geometry.ts";
import { SIDES } from "../layouts/layout.ts";
import { LAYOUT_NAMES, type LayoutName } from "../layouts/mod.ts";
import type { Desktop } from "../state/desktop.ts";
import { indexHolding } from "../state/tiles.ts";
import { neighbourIn, tilesInView } from "../state/visibility.ts";
import type { Output } from "../state/workspace.ts";
import { lastUsedIn } from "../tiling/tree.ts";
import { applyViewTree } from "../tiling/view_tree.ts";
import { adjustView, findLayout, layoutNameOf, proportionsOf } from "../tiling/views.ts";
import { type Action, arranging, outputAction, windowAction } from "./action.ts";
import { setColumnWidth } from "./columns.ts";

const BUILT_IN = choice(LAYOUT_NAMES, { centred: "centered" });

/** Takes any name that an extension could give. Whether one does is found out later. */
export const LAYOUT_NAME: ValueType<LayoutName> = {
  ...BUILT_IN,
  borrows: "layouts",
  parse(text, warn) {
    const name = tidyName(text);
    return name !== "centred" && OFFERED_NAME.test(name) ? name : BUILT_IN.parse(text, warn);
  },
};

function setLayout(desktop: Desktop, output: Output, layout: LayoutName): void {
  const { working, isIncomplete, isLoading } = desktop.extensionLayouts;
  if (!findLayout(desktop, layout) && !isLoading) {
    const names = [...LAYOUT_NAMES, ...working.keys()];
    if (isIncomplete) {
      const problem = `cannot use the layout ${quote(layout)}: an extension has failed`;
      throw new UserError(problem, layout, names).about("extensions");
    }
    reject(layout, listOf(names), names);
  }
  adjustView(output, { layout });
}

const CHANGE = { name: "change", type: decimal(-1, 1) };

/** Rounded, so that a step up and a step down lead back to the very same ratio. */
function changed(ratio: number, change: number, highest: number): number {
  return clamp(Math.round((ratio + change) * 1e6) / 1e6, 0.1, highest);
}

function stepLayout(help: string, step: 1 | -1): Action {
  return outputAction(help, [], ({ desktop, output }) => {
    const cycle = desktop.settings.layout_cycle.filter((each) => findLayout(desktop, each));
    const layout = neighbourIn(cycle, layoutNameOf(desktop, output), step);
    if (layout) adjustView(output, { layout });
  });
}

function stepCount(help: string, step: 1 | -1): Action {
  return outputAction(help, [], ({ desktop, output }) => {
    const count = proportionsOf(desktop, output).primaryCount + step;
    adjustView(output, { primaryCount: clamp(count, 1, 1000) });
  });
}

export const LAYOUT_ACTIONS: Record<string, Action> = arranging({
  set_layout: outputAction(
    "Use a layout for this view",
    [{ name: "layout", type: LAYOUT_NAME }],
    ({ desktop, output }, layout) => setLayout(desktop, output, layout),
  ),
  next_layout: stepLayout("Use the next layout of the cycle", 1),
  prev_layout: stepLayout("Use the previous layout of the cycle", -1),
  promote: windowAction(
    "Put the tile first, and the others behind it; if it is the first, promote and focus the second",
    [],
    ({ desktop, seat, output, window }) => {
      const tiles = tilesInView(desktop, output);
      const index = indexHolding(tiles, window) || 1;
      const tile = tiles[index];
      if (!tile) return;
      applyViewTree(desktop, output, [tile, ...tiles.toSpliced(index, 1)]);
      if (seat.focus === window) chooseWindow(desktop, seat, lastUsedIn(tile));
    },
  ),
  increment_primary_count: stepCount("One more window in the primary area", 1),
  decrement_primary_count: stepCount("One window less in the primary area", -1),
  change_primary_ratio: outputAction(
    "Grow or shrink the primary area",
    [CHANGE],
    ({ desktop, output }, change) => {
      const { primaryRatio } = proportionsOf(desktop, output);
      adjustView(output, { primaryRatio: changed(primaryRatio, change, 0.9) });
    },
  ),
  change_single_window_ratio: outputAction(
    "Widen or narrow a lone tiled window",
    [CHANGE],
    ({ desktop, output }, change) => {
      const { singleWindowRatio } = proportionsOf(desktop, output);
      adjustView(output, { singleWindowRatio: changed(singleWindowRatio, change, 1) });
    },
  ),
  set_primary_side: outputAction(
    "Put the primary area on a side",
    [{ name: "side", type: choice(SIDES) }],
    ({ output }, primarySide) => adjustView(output, { primarySide }),
  ),
  change_column_width: windowAction(
    "Change the column width; for the scroller",
    [CHANGE],
    ({ desktop, window }, change) =>
      setColumnWidth(desktop, window, (width) => changed(width, change, 1)),
  ),
});
