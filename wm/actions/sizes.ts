import { choice, PIXEL_OFFSET } from "../language/values.ts";
import { EDGE, isFar } from "../layouts/edges.ts";
import { type Axis, otherAxis } from "../layouts/geometry.ts";
import { BALANCED } from "../layouts/layout.ts";
import { DIRECTIONS, isAcross, stepOf } from "../plan/directions.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { type Forest, indexHolding, UNSIZED, windowsOf, withSizeOf } from "../state/tiles.ts";
import { isTileInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { columnWidthOf, withColumnWidth } from "../tiling/groups.ts";
import { movableEdge, moveSplit, splitAt } from "../tiling/splits.ts";
import { tilingOf } from "../tiling/tiling.ts";
import { adjustView } from "../tiling/views.ts";
import { type Action, arranging, outputAction, type Target, windowAction } from "./action.ts";
import { FLOAT_ACTIONS } from "./float.ts";

type Aimed = Target & { output: Output; window: Window };

const PIXELS = { name: "pixels", type: PIXEL_OFFSET };
const FAR = { x: EDGE.right, y: EDGE.bottom };

/** Moves a tile's far edge, or else its near one, by what `distance` says for that edge. */
function moveEdge(
  { desktop, output, window }: Aimed,
  axis: Axis,
  distance: (edge: number) => number,
): boolean {
  const edge = movableEdge(desktop, window, FAR[axis]);
  if (edge) moveSplit(desktop, output, splitAt(desktop, window, edge)!, distance(edge));
  return edge !== undefined;
}

function grow(target: Aimed, axis: Axis, pixels: number): void {
  if (target.window.floating) {
    FLOAT_ACTIONS[axis === "x" ? "resize_width" : "resize_height"]!.run(target, [pixels]);
  } else moveEdge(target, axis, (edge) => isFar(edge) ? pixels : -pixels);
}

function growAction(help: string, axis: Axis): Action {
  return windowAction(help, [PIXELS], (target, pixels) => grow(target, axis, pixels));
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

/** The tiles that have a window in view, at their first sizes. */
function balanced(tiles: Forest<Window>, output: Output): Forest<Window> {
  return tiles.map((tile) => {
    if (!windowsOf([tile]).some((each) => each.output === output && isTileInView(each))) {
      return tile;
    }
    return withSizeOf(
      tile.kind === "window" ? tile : { ...tile, children: balanced(tile.children, output) },
      UNSIZED,
    );
  });
}

export const SIZE_ACTIONS: Record<string, Action> = {
  ...arranging({
    change_width: growAction("Change the width; of a tile or a float", "x"),
    change_height: growAction("Change the height; of a tile or a float", "y"),
    move_split: windowAction(
      "Move the split; the one beside the tile, or else the one across it. A float's far edge moves",
      [{ name: "direction", type: choice(DIRECTIONS) }, PIXELS],
      (target, direction, pixels) => {
        const [axis, distance] = [
          isAcross(direction) ? "x" as const : "y" as const,
          stepOf(direction) * pixels,
        ];
        if (target.window.floating) return grow(target, axis, distance);
        if (!moveEdge(target, axis, () => distance)) {
          moveEdge(target, otherAxis(axis), () => distance);
        }
      },
    ),
    balance: outputAction("Even out the sizes in this view", [], ({ desktop, output }) => {
      desktop.tiles = balanced(desktop.tiles, output);
      adjustView(output, BALANCED);
    }),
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
