// Moves the edges of tiles. What an edge is made of depends on the layout; what it does, does not.
import { weightsAfter } from "../layouts/divide.ts";
import { type Axis, clamp, containsRect, lengthAlong, type Rect } from "../layouts/geometry.ts";
import type { Division } from "../layouts/layout.ts";
import { columnShare } from "../layouts/scroller.ts";
import { borderWidthOf } from "../settings/lasting_rules.ts";
import { type Desktop, EDGE, type Output, type Window } from "../state/desktop.ts";
import { tilesInView } from "../state/visibility.ts";
import { cellOf, cellsOn, stackIn } from "./cells.ts";
import { groupsOf, isStack } from "./groups.ts";
import { areaFor, arrange } from "./tiling.ts";
import { adjustView, layoutOf, viewSettings } from "./views.ts";

/** No resize makes a window smaller than this, or than its own minimum. */
const SMALLEST = 32;

/** An edge of a tile that can move. */
export interface Split {
  axis: Axis;
  /** Puts it so many pixels further on than where it was found. */
  move(pixels: number): void;
}

export function axisOf(edge: number): Axis {
  return edge & (EDGE.left | EDGE.right) ? "x" : "y";
}

export function isFar(edge: number): boolean {
  return (edge & (EDGE.right | EDGE.bottom)) !== 0;
}

export function positionOf(rect: Rect, edge: number): number {
  return rect[axisOf(edge)] + (isFar(edge) ? lengthAlong(rect, axisOf(edge)) : 0);
}

/** The split among some parts that is a cell's edge. */
function splitAmong(
  parts: Rect[],
  rect: Rect,
  edge: number,
  move: (index: number, pixels: number) => void,
): Split | undefined {
  const own = parts.findIndex((each) =>
    containsRect(each, rect) && positionOf(each, edge) === positionOf(rect, edge)
  );
  const index = isFar(edge) ? own : own - 1;
  if (own < 0 || index < 0 || index + 1 >= parts.length) return undefined;
  return { axis: axisOf(edge), move: (pixels) => move(index, pixels) };
}

/** A side that has no neighbour to trade with: that of a scroller's column, or of a lone tile. */
function freeSide(tile: Rect, edge: number, setWidth: (width: number) => void): Split {
  return { axis: "x", move: (pixels) => setWidth(tile.width + (isFar(edge) ? pixels : -pixels)) };
}

/** The split at one edge of a tile, if that edge can move. */
export function splitAt(desktop: Desktop, window: Window, edge: number): Split | undefined {
  const { output } = window;
  if (!output || window.maximized || window.fullscreen === "output") return undefined;
  const cell = cellOf(cellsOn(desktop, output), window);
  if (!cell) return undefined;
  const { group, rect } = cell;
  const [groups, divisions] = [groupsOf(tilesInView(desktop, output)), [] as Division[]];
  const tile = arrange(
    desktop,
    output,
    groups,
    divisions,
  )[groups.findIndex(([first]) => first === group[0])]!;
  const [axis, area] = [axisOf(edge), areaFor(desktop, output, groups)];
  if (axis === "y" && isStack(group) && group.length <= tile.height) {
    const parts = stackIn(desktop, tile, group);
    const split = splitAmong(parts, rect, edge, (index, pixels) => {
      weightsAfter(parts, "y", index, pixels).forEach((it, place) => group[place]!.weight = it);
    });
    if (split) return split;
  }
  if (axis === "x" && layoutOf(desktop, output) === "scroller") {
    const { scroll } = viewSettings(desktop, output);
    return freeSide(tile, edge, (width) => {
      const share = columnShare(area, desktop.settings.window_padding, width);
      for (const each of group) each.columnWidth = share;
      if (isFar(edge)) return;
      const grown = arrange(desktop, output, [group])[0]!.width - tile.width;
      adjustView(output, { scroll: scroll + grown });
    });
  }
  if (axis === "x" && groups.length === 1) {
    // It stays centred, so the other side moves as far.
    return freeSide(tile, edge, (width) => {
      adjustView(output, {
        singleWindowRatio: clamp((2 * width - tile.width) / area.width, 0.1, 1),
      });
    });
  }
  for (const { parts, moved } of divisions.filter((each) => each.axis === axis)) {
    const split = splitAmong(
      parts,
      rect,
      edge,
      (...change) => adjustView(output, moved(...change)),
    );
    if (split) return split;
  }
}

/** For each cell, the pixels that it has beyond what its window needs. */
function spareOf(desktop: Desktop, output: Output, axis: Axis): number[] {
  const { settings, settings: { strip } } = desktop;
  return cellsOn(desktop, output).map(({ window, rect, group, tabs }) => {
    const least = (isStack(group) ? [window] : group).map(({ hints }) =>
      axis === "x" ? hints.minWidth : hints.minHeight
    );
    const trim = 2 * borderWidthOf(settings, window) +
      (axis === "y" && tabs.length > 0 ? strip.height : 0);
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

/** This edge of a tile if it can move, or else the opposite one if that can. */
export function movableEdge(
  desktop: Desktop,
  window: Window,
  preferred: number,
): number | undefined {
  const { top, bottom, left, right } = EDGE;
  const opposite = preferred ^ (axisOf(preferred) === "x" ? left | right : top | bottom);
  return [preferred, opposite].find((edge) => splitAt(desktop, window, edge));
}
