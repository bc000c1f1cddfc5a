import { chooseWindow } from "../focus/focus.ts";
import { choice, integer, parseNumber, quote, type ValueType } from "../language/values.ts";
import { stepOf } from "../layouts/directions.ts";
import { around, centeredIn, containsRect } from "../layouts/geometry.ts";
import { setMaximized } from "../moving/windows.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { type Forest, indexHolding, leafOf, type Tile, windowsOf } from "../state/tiles.ts";
import { tilesInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import {
  columnWidthOf,
  joinGroup,
  leafIn,
  standBeside,
  swapPlaces,
  withColumnWidth,
} from "../tiling/groups.ts";
import { applyResize } from "../tiling/splits.ts";
import { boxesOf, tilingOf } from "../tiling/tiling.ts";
import { lastUsedIn } from "../tiling/tree.ts";
import { applyViewTree } from "../tiling/view_tree.ts";
import { adjustView } from "../tiling/views.ts";
import { type Action, type AimedTarget, arranging, outputAction, windowAction } from "./action.ts";
import { ORDER_ACTIONS } from "./order.ts";
import { SPLIT_ACTIONS } from "./splits.ts";
import { TAG_ACTIONS } from "./tags.ts";

const SIDE = { name: "side", type: choice(["left", "right"]) };
const NUMBER = integer(1, 1000);

/** One of some words, or a place counted from 1. */
function placeOr(words: string[]): ValueType<string | number> {
  const word = choice(words);
  return {
    expected: `${words.join(", ")} or a number from 1`,
    parse: (text, warn) => (Number.isNaN(parseNumber(text)) ? word : NUMBER).parse(text, warn),
    print: (value) => typeof value === "number" ? String(value) : quote(value),
  };
}

const PLACE = { name: "which", type: placeOr(["first", "last"]) };

/** A number beyond the end means the last. */
function indexOfPlace(place: string | number, { length }: Forest<Window>): number {
  return place === "first" ? 0 : Math.min(place === "last" ? length : Number(place), length) - 1;
}

/** What stands in a column, from the top. */
export function membersOf(column: Tile<Window> | undefined): Forest<Window> {
  return !column ? [] : column.kind === "window" ? [column] : column.children;
}

function columnOf({ desktop, output, window }: AimedTarget, step = 0): Tile<Window> | undefined {
  const tiles = tilesInView(desktop, output);
  const index = indexHolding(tiles, window);
  return index < 0 ? undefined : tiles[index + step];
}

/** An action that sends a selected group, made to send the window's column. */
function forColumn(help: string, { parameters, run }: Action): Action {
  return {
    help,
    parameters,
    run(target, args) {
      SPLIT_ACTIONS.focus_whole_tile!.run(target, []);
      try {
        run(target, args);
      } finally {
        target.seat.selection = null;
      }
    },
  };
}

/** Puts a window at the bottom of a column. */
function joinColumn(desktop: Desktop, window: Window, column: Tile<Window>): void {
  const fresh = { id: ++desktop.counter, kind: "column" } as const;
  desktop.tiles = joinGroup(
    desktop.tiles,
    leafOf(window),
    windowsOf([column]).at(-1)!,
    true,
    fresh,
  );
}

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
  } else if (next) joinColumn(desktop, window, next);
  updateWindow(desktop, window, { maximized: false });
}

export const COLUMN_ACTIONS: Record<string, Action> = {
  focus_column: outputAction(
    "Focus a column by its place",
    [PLACE],
    ({ desktop, seat, output }, which) => {
      const tiles = tilesInView(desktop, output);
      const tile = tiles[indexOfPlace(which, tiles)];
      if (tile) chooseWindow(desktop, seat, lastUsedIn(tile));
    },
  ),
  focus_in_column: windowAction(
    "Focus a window of the column by its place",
    [PLACE],
    (target, which) => {
      const members = membersOf(columnOf(target));
      const tile = members[indexOfPlace(which, members)];
      if (tile) chooseWindow(target.desktop, target.seat, lastUsedIn(tile));
    },
  ),
  ...arranging({
    move_column: windowAction(
      "Move the column one place, or to a place",
      [{ name: "where", type: placeOr(["left", "right", "first", "last"]) }],
      ({ desktop, output, window }, where) => {
        const tiles = tilesInView(desktop, output);
        const from = indexHolding(tiles, window);
        const to = where === "left" || where === "right"
          ? Math.max(0, from + stepOf(where))
          : indexOfPlace(where, tiles);
        if (from >= 0) {
          applyViewTree(desktop, output, tiles.toSpliced(from, 1).toSpliced(to, 0, tiles[from]!));
        }
      },
    ),
    consume_or_expel: windowAction(
      "Join the next column, or leave this one",
      [SIDE],
      consumeOrExpel,
    ),
    consume_window: windowAction(
      "Take the top window of the column to the right into this one",
      [],
      (target) => {
        const [own, next] = [columnOf(target), columnOf(target, 1)];
        if (!own || !next) return;
        const taken = windowsOf([next])[0]!;
        joinColumn(target.desktop, taken, own);
        for (const each of [taken, target.window]) {
          updateWindow(target.desktop, each, { maximized: false });
        }
      },
    ),
    expel_window: windowAction(
      "Make the column's bottom window a column to its right",
      [],
      (target) => {
        const windows = windowsOf(membersOf(columnOf(target)));
        if (windows.length < 2) return;
        consumeOrExpel({ ...target, window: windows.at(-1)! }, "right");
        if (windows.at(-1) === target.seat.focus) {
          chooseWindow(target.desktop, target.seat, windows.at(-2)!);
        }
      },
    ),
    swap_with_column: windowAction("Swap the window with the one last used in the next column", [
      SIDE,
    ], (target, side) => {
      const [{ desktop, window }, next] = [target, columnOf(target, stepOf(side))];
      if (next) {
        desktop.tiles = swapPlaces(desktop.tiles, window, lastUsedIn(next));
      }
    }),
    move_column_to_tag: forColumn("Move the column to a tag", TAG_ACTIONS.move_to_tag!),
    follow_column_to_tag: forColumn(
      "Move the column to a tag, and follow it",
      TAG_ACTIONS.follow_to_tag!,
    ),
    send_column_to_output: forColumn("Send the column to an output", ORDER_ACTIONS.send_to_output!),
    toggle_maximize_column: windowAction(
      "Maximize a lone window; switch a column of several between the full width and `column_width`",
      [],
      (target) => {
        const { desktop, window } = target;
        if (window.maximized || membersOf(columnOf(target)).length < 2) {
          return setMaximized(desktop, window, !window.maximized);
        }
        const width = columnWidthOf(desktop.tiles, window) === 1 ? null : 1;
        desktop.tiles = withColumnWidth(desktop.tiles, window, width);
      },
    ),
    balance_column: windowAction(
      "Even out the heights in the column",
      [],
      ({ desktop, window }) => {
        const index = indexHolding(desktop.tiles, window);
        const column = desktop.tiles[index];
        if (!column || column.kind === "window") return;
        const children = column.children.map((each) => ({ ...each, weight: 1 }));
        desktop.tiles = desktop.tiles.with(index, { ...column, children });
      },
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
      "Give the column its next preset width, or the one before; for the scroller",
      [{ name: "way", type: choice(["next", "prev"]), optional: true }],
      ({ desktop, window }, way) => {
        const presets = desktop.settings.column_presets;
        setColumnWidth(
          desktop,
          window,
          (width) =>
            way === "prev"
              ? presets.findLast((each) => each < width - 0.005) ?? presets.at(-1)!
              : presets.find((each) => each > width + 0.005) ?? presets[0]!,
        );
        updateWindow(desktop, window, { maximized: false });
      },
    ),
  }),
  center_column: windowAction(
    "Centre the column, or all that are wholly in sight; for the scroller",
    [{ name: "what", type: choice(["focused", "visible"]), optional: true }],
    ({ desktop, output, window }, what) => {
      const tiling = tilingOf(desktop, output);
      const index = indexHolding(tiling.tiles, window);
      const state = index >= 0 && tiling.layout.scrolling?.center(tiling, index);
      if (!state) return;
      const boxes = boxesOf(tiling);
      const centred = boxes.filter((box, at) =>
        at === index || (what === "visible" && containsRect(tiling.area, box))
      );
      const shift = centeredIn(around(centred), boxes[index]!).x - boxes[index]!.x;
      adjustView(output, { ...state, scroll: state.scroll! + shift });
    },
  ),
};
