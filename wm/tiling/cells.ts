import { divide } from "../layouts/divide.ts";
import type { Rect } from "../layouts/geometry.ts";
import type { Desktop, Output, Window } from "../state/desktop.ts";
import { isCarried } from "../state/seat.ts";
import { frontOf, tilesInView, windowsInView } from "../state/visibility.ts";
import { groupsOf, isStack } from "./groups.ts";
import { arrange } from "./tiling.ts";

/** The part of a tile that one shown window has, with its border and its strip. */
export interface Cell {
  window: Window;
  rect: Rect;
  group: Window[];
  /** The groups that the layout gave the same tile, its own included. */
  pile: Window[][];
  /** What its strip lists. Without any, it has none. */
  tabs: Window[];
}

export function hasTitleBar({ settings }: Desktop, window: Window): boolean {
  return settings.title_bars && window.serverDecorated;
}

/** The parts of a tile that the members of a stack have. */
export function stackIn({ settings }: Desktop, tile: Rect, group: Window[]): Rect[] {
  return divide(tile, group.length, "y", settings.window_padding, group.map((each) => each.weight));
}

/** Lays out an output's groups. `floats` tell which tile's dialog had the keyboard last. */
export function cellsOf(
  desktop: Desktop,
  output: Output,
  groups: Window[][],
  floats: Window[],
): Cell[] {
  const tiles = arrange(desktop, output, groups);
  const cells: Cell[] = [];
  for (let index = 0; index < groups.length; index++) {
    const [tile, first] = [tiles[index]!, index];
    while (tiles[index + 1] === tile) index++;
    const pile = groups.slice(first, index + 1);
    const all = pile.length === 1 ? pile[0]! : pile.flat();
    // A tab that is being carried off uncovers the next.
    const front = all.length === 1
      ? all[0]!
      : frontOf(all.filter((each) => !isCarried(desktop, each)), floats) ?? all[0]!;
    const group = pile.find((each) => each.includes(front))!;
    const isStacked = isStack(group) && group.length <= tile.height;
    const listed = desktop.settings.pile_tabs && pile.length > 1 ? all : isStacked ? [] : group;
    const rects = isStacked ? stackIn(desktop, tile, group) : [tile];
    rects.forEach((rect, place) => {
      const window = isStacked ? group[place]! : front;
      const own = hasTitleBar(desktop, window) ? [window] : [];
      cells.push({
        window,
        rect,
        group,
        pile,
        tabs: place === 0 && listed.length > 1 ? listed : own,
      });
    });
  }
  return cells;
}

/** The cells of what an output shows, as if no window were maximized or fullscreen. */
export function cellsOn(desktop: Desktop, output: Output): Cell[] {
  const groups = groupsOf(tilesInView(desktop, output));
  return cellsOf(desktop, output, groups, windowsInView(desktop, output));
}

/** The cell in which a tile shows, or would if it were the front tab. */
export function cellOf(cells: Cell[], window: Window): Cell | undefined {
  return cells.find((each) => each.window === window) ??
    cells.find((each) => each.pile.some((group) => group.includes(window)));
}
