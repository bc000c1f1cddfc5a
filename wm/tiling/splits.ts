// Moves the edges of tiles. A group moves the edges inside it, and the layout all others.
import { weightsAfter } from "../layouts/divide.ts";
import { axisOf, EDGE, positionOf, splitIndex } from "../layouts/edges.ts";
import { type Axis, lengthAlong } from "../layouts/geometry.ts";
import { axisOfKind, type Resize } from "../layouts/layout.ts";
import { borderWidthOf } from "../settings/lasting_rules.ts";
import type { Desktop } from "../state/desktop.ts";
import {
  type Forest,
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
import { cellsOn, partsOf, type Slot } from "./cells.ts";
import { changeGroup, withColumnWidth } from "./groups.ts";
import { boxesOf, type Tiling, tilingOf } from "./tiling.ts";
import { adjustView } from "./views.ts";

/** No resize makes a window smaller than this, or than its own minimum. */
const SMALLEST = 32;

/** An edge of a tile that can move. */
export interface Split {
  axis: Axis;
  /** Puts the edge so many pixels further on than where it was found. */
  move(pixels: number): void;
}

/** The tiles with these weights for those of them that are in view. */
function weighted(tiles: Forest<Window>, shown: Forest<Window>, weights: number[]): Forest<Window> {
  const members = shown.map((tile) => windowsOf([tile])[0]!);
  return tiles.map((tile) => {
    const weight = weights[members.findIndex((each) => holds(tile, each))];
    return weight === undefined ? tile : { ...tile, weight };
  });
}

/** Carries out what a layout makes of a resize of one of its tiles. */
export function applyResize(
  desktop: Desktop,
  output: Output,
  { tiles }: Tiling,
  index: number,
  { state, columnWidth, weights }: Resize,
): void {
  if (columnWidth) {
    desktop.tiles = withColumnWidth(desktop.tiles, windowsOf([tiles[index]!])[0]!, columnWidth);
  }
  if (weights) desktop.tiles = weighted(desktop.tiles, tiles, weights);
  adjustView(output, state);
}

/** The box of each tile on the way to a window, from its top tile down. */
export function boxesAlong(desktop: Desktop, tiling: Tiling, window: Window): Slot[] {
  let box = boxesOf(tiling)[indexHolding(tiling.tiles, window)]!;
  return pathTo(tiling.tiles, window).map((tile) => {
    const slot = { tile, box };
    if (tile.kind !== "window") {
      box = partsOf(desktop, tile, box)?.[indexHolding(tile.children, window)] ?? box;
    }
    return slot;
  });
}

/** The split at one edge of a window's tile, or of its group with the id `selection`, if that can move. */
export function splitAt(
  desktop: Desktop,
  window: Window,
  edge: number,
  selection: number | null = null,
): Split | undefined {
  const [{ output }, axis] = [window, axisOf(edge)];
  if (!output || window.maximized || window.fullscreen === "output") return undefined;
  const tiling = tilingOf(desktop, output);
  const slots = boxesAlong(desktop, tiling, window);
  const own = slots.find(({ tile }) => tile.kind === "window" || tile.id === selection)?.box;
  if (!own) return undefined;
  for (const { tile, box } of slots) {
    if (tile.kind === "window" || positionOf(box, edge) === positionOf(own, edge)) break;
    const parts = axisOfKind(tile.kind) === axis && partsOf(desktop, tile, box);
    const split = parts ? splitIndex(parts, own, edge) : undefined;
    if (!parts || split === undefined) continue;
    const { children } = groupsIn(desktop.tiles).find(({ id }) => id === tile.id)!;
    return {
      axis,
      move(pixels) {
        const resized = weighted(children, tile.children, weightsAfter(parts, axis, split, pixels));
        desktop.tiles = changeGroup(desktop.tiles, tile.id, { children: resized });
      },
    };
  }
  const index = indexHolding(tiling.tiles, window);
  const resize = tiling.layout.edgeOf(tiling, index, edge);
  return resize &&
    { axis, move: (pixels) => applyResize(desktop, output, tiling, index, resize(pixels)) };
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
  selection: number | null = null,
): number | undefined {
  const { top, bottom, left, right } = EDGE;
  const opposite = preferred ^ (axisOf(preferred) === "x" ? left | right : top | bottom);
  return [preferred, opposite].find((edge) => splitAt(desktop, window, edge, selection));
}
