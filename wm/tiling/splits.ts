// Moves the edges of tiles. A group moves the edges inside it, and the layout all others.
import { weightsAfter } from "../layouts/divide.ts";
import { axisOf, EDGE, positionOf, splitIndex } from "../layouts/edges.ts";
import { type Axis, lengthAlong } from "../layouts/geometry.ts";
import { borderWidthOf } from "../settings/lasting_rules.ts";
import type { Desktop } from "../state/desktop.ts";
import {
  type Forest,
  type Group,
  groupsIn,
  holds,
  indexHolding,
  parentOf,
  pathTo,
  windowsOf,
} from "../state/tiles.ts";
import { tilesInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { axisOfGroup, cellOf, cellsOn, partsOf } from "./cells.ts";
import { changeGroup, withColumnWidth } from "./groups.ts";
import { boxesOf, tilingOf } from "./tiling.ts";
import { adjustView } from "./views.ts";

/** No resize makes a window smaller than this, or than its own minimum. */
const SMALLEST = 32;

/** An edge of a tile that can move. */
export interface Split {
  axis: Axis;
  /** Puts the edge so many pixels further on than where it was found. */
  move(pixels: number): void;
}

/** Gives the tiles that are in view of a group these weights. */
function withWeights(
  tiles: Forest<Window>,
  shown: Group<Window>,
  weights: number[],
): Forest<Window> {
  const members = shown.children.map((child) => windowsOf([child])[0]!);
  const children = groupsIn(tiles).find(({ id }) => id === shown.id)!.children.map((child) => {
    return {
      ...child,
      weight: weights[members.findIndex((it) => holds(child, it))] ?? child.weight,
    };
  });
  return changeGroup(tiles, shown.id, { children });
}

/** The split at one edge of a window's cell, if that edge can move. */
export function splitAt(desktop: Desktop, window: Window, edge: number): Split | undefined {
  const [{ output }, { tiles }, axis] = [window, desktop, axisOf(edge)];
  if (!output || window.maximized || window.fullscreen === "output") return undefined;
  const cell = cellOf(cellsOn(desktop, output), window);
  if (!cell) return undefined;
  const tiling = tilingOf(desktop, output);
  const index = indexHolding(tiling.tiles, cell.window);
  let box = boxesOf(tiling)[index]!;
  for (const tile of pathTo(tiling.tiles, cell.window)) {
    if (positionOf(box, edge) === positionOf(cell.rect, edge) || tile.kind === "window") break;
    const parts = partsOf(desktop, tile, box);
    const split = parts && axisOfGroup(tile) === axis
      ? splitIndex(parts, cell.rect, edge)
      : undefined;
    if (parts && split !== undefined) {
      return {
        axis,
        move: (pixels) =>
          desktop.tiles = withWeights(tiles, tile, weightsAfter(parts, axis, split, pixels)),
      };
    }
    box = parts?.[indexHolding(tile.children, cell.window)] ?? box;
  }
  const resize = tiling.layout.edgeOf(tiling, index, edge);
  return resize && {
    axis,
    move(pixels) {
      const { state, columnWidth } = resize(pixels);
      if (columnWidth) desktop.tiles = withColumnWidth(tiles, cell.window, columnWidth);
      adjustView(output, state);
    },
  };
}

/** For each cell, the pixels that it has beyond what its window and that window's tabs need. */
function spareOf(desktop: Desktop, output: Output, axis: Axis): number[] {
  const [{ settings }, tiles] = [desktop, tilesInView(desktop, output)];
  return cellsOn(desktop, output).map(({ window, rect, tabs }) => {
    const group = parentOf(tiles, window);
    const least = (group?.kind === "tabs" ? windowsOf(group.children) : [window])
      .map(({ hints }) => axis === "x" ? hints.minWidth : hints.minHeight);
    const trim = 2 * borderWidthOf(settings, window) +
      (axis === "y" && tabs.length > 0 ? settings.titleBar.height : 0);
    return lengthAlong(rect, axis) - trim - Math.max(SMALLEST, ...least);
  });
}

/** Moves a split as far as the minimum sizes of all windows let it. */
export function moveSplit(desktop: Desktop, output: Output, split: Split, pixels: number): void {
  if (pixels === 0) return;
  const before = spareOf(desktop, output, split.axis);
  const fitsAt = (distance: number): boolean => {
    split.move(distance);
    // A window that is too small already may not get any smaller.
    return spareOf(desktop, output, split.axis).every((spare, index) =>
      spare >= Math.min(0, before[index] ?? 0)
    );
  };
  if (fitsAt(pixels)) return;
  let [good, bad] = [0, pixels];
  while (Math.abs(bad - good) > 1) {
    const middle = Math.trunc((good + bad) / 2);
    if (fitsAt(middle)) good = middle;
    else bad = middle;
  }
  split.move(good);
}

/** The preferred edge of a tile if it can move, or else the opposite edge if that can. */
export function movableEdge(
  desktop: Desktop,
  window: Window,
  preferred: number,
): number | undefined {
  const { top, bottom, left, right } = EDGE;
  const opposite = preferred ^ (axisOf(preferred) === "x" ? left | right : top | bottom);
  return [preferred, opposite].find((edge) => splitAt(desktop, window, edge));
}
