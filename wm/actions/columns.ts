import { chooseWindow } from "../focus/focus.ts";
import { choice } from "../language/values.ts";
import { stepOf } from "../layouts/directions.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { indexHolding, leafOf, windowsOf } from "../state/tiles.ts";
import { tilesInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import {
  columnWidthOf,
  joinGroup,
  leafIn,
  standBeside,
  withColumnWidth,
} from "../tiling/groups.ts";
import { applyResize } from "../tiling/splits.ts";
import { tilingOf } from "../tiling/tiling.ts";
import { lastUsedIn } from "../tiling/tree.ts";
import { applyViewTree } from "../tiling/view_tree.ts";
import { adjustView } from "../tiling/views.ts";
import { type Action, type AimedTarget, arranging, outputAction, windowAction } from "./action.ts";

const END = { name: "which", type: choice(["first", "last"]) };

/** Sets the width of a scroller's column, given its present width. */
export function setColumnWidth(
  desktop: Desktop,
  window: Window,
  next: (width: number) => number,
): void {
  const width = next(columnWidthOf(desktop.tiles, window) ?? desktop.settings.column_width);
  desktop.tiles = withColumnWidth(desktop.tiles, window, width);
}

/** A lone window joins the column on that side, and any other leaves its own column there. */
function consumeOrExpel({ desktop, output, window }: AimedTarget, side: "left" | "right"): void {
  const tiles = tilesInView(desktop, output);
  const index = indexHolding(tiles, window);
  const [own, next] = [tiles[index], tiles[index + stepOf(side)]];
  if (!own) return;
  if (windowsOf([own]).length > 1) {
    desktop.tiles = standBeside(
      desktop.tiles,
      leafIn(desktop.tiles, window),
      window,
      side === "right",
    );
  } else if (next) {
    const fresh = { id: ++desktop.counter, kind: "column" } as const;
    desktop.tiles = joinGroup(
      desktop.tiles,
      leafOf(window),
      windowsOf([next]).at(-1)!,
      true,
      fresh,
    );
  }
  updateWindow(desktop, window, { maximized: false });
}

export const COLUMN_ACTIONS: Record<string, Action> = {
  focus_column: outputAction(
    "Focus the first or the last column",
    [END],
    ({ desktop, seat, output }, which) => {
      const tile = tilesInView(desktop, output).at(which === "first" ? 0 : -1);
      if (tile) chooseWindow(desktop, seat, lastUsedIn(tile));
    },
  ),
  ...arranging({
    move_column: windowAction(
      "Move the column one place, or to an end",
      [{ name: "where", type: choice(["left", "right", "first", "last"]) }],
      ({ desktop, output, window }, where) => {
        const tiles = tilesInView(desktop, output);
        const from = indexHolding(tiles, window);
        const to =
          { left: Math.max(0, from - 1), right: from + 1, first: 0, last: tiles.length }[where];
        if (from >= 0) {
          applyViewTree(desktop, output, tiles.toSpliced(from, 1).toSpliced(to, 0, tiles[from]!));
        }
      },
    ),
    consume_or_expel: windowAction(
      "Join the next column, or leave this one",
      [{ name: "side", type: choice(["left", "right"]) }],
      consumeOrExpel,
    ),
    expand_column: windowAction(
      "Widen the column to the free width; what whole columns in sight leave",
      [],
      ({ desktop, output, window }) => {
        const tiling = tilingOf(desktop, output);
        const index = indexHolding(tiling.tiles, window);
        const resize = index >= 0 && tiling.layout.scrolling?.expand(tiling, index);
        if (resize) applyResize(desktop, output, tiling, index, resize);
      },
    ),
    cycle_column_width: windowAction(
      "Give the column its next preset width; for the scroller",
      [],
      ({ desktop, window }) => {
        const presets = desktop.settings.column_presets;
        setColumnWidth(
          desktop,
          window,
          (width) => presets.find((each) => each > width + 0.005) ?? presets[0]!,
        );
        updateWindow(desktop, window, { maximized: false });
      },
    ),
  }),
  center_column: windowAction(
    "Centre the column; for the scroller",
    [],
    ({ desktop, output, window }) => {
      const tiling = tilingOf(desktop, output);
      const index = indexHolding(tiling.tiles, window);
      const state = index >= 0 && tiling.layout.scrolling?.center(tiling, index);
      if (state) adjustView(output, state);
    },
  ),
};
