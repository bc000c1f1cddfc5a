// Cuts the boxes that a layout gives into what each shown window gets.
import { divide } from "../layouts/divide.ts";
import { band, lengthAlong, type Rect, sameRect } from "../layouts/geometry.ts";
import { axisOfKind } from "../layouts/layout.ts";
import { hasTitleBarByConfig } from "../settings/lasting_rules.ts";
import type { Desktop } from "../state/desktop.ts";
import { isCarried } from "../state/seat.ts";
import { type Group, indexHolding, type Tile, UNSIZED, windowsOf } from "../state/tiles.ts";
import { frontOf, windowsInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { boxesOf, type Tiling, tilingOf } from "./tiling.ts";

/** The part of the screen that one shown window has, with its border and its title bar. */
export interface Cell {
  window: Window;
  rect: Rect;
  /** In tiling order: the window, and those that are hidden behind it as tabs. */
  windows: Window[];
  /** What its title bar lists. Without any tabs, the cell has no title bar. */
  tabs: Window[];
  /** Tabs span their whole group, which may be wider than the cell. */
  tabsWidth?: number;
}

/** A box of a layout with its tile. Tiles that a layout piles up form tabs with the id 0. */
export interface Slot {
  tile: Tile<Window>;
  box: Rect;
}

export function wantsTitleBar({ settings }: Desktop, window: Window): boolean {
  return window.border?.hasTitleBar ??
    (hasTitleBarByConfig(settings, window) && window.serverDecorated);
}

export function slotsOf(tiling: Tiling): Slot[] {
  const [boxes, slots] = [boxesOf(tiling), [] as Slot[]];
  for (let start = 0, end = 1; start < boxes.length; start = end++) {
    while (sameRect(boxes[end] ?? null, boxes[start]!)) end++;
    const children = tiling.tiles.slice(start, end);
    const tile: Tile<Window> = end - start > 1 || tiling.layout.rootKind?.(tiling) === "tabs"
      ? { kind: "tabs", id: 0, isSplit: false, children, ...UNSIZED }
      : children[0]!;
    slots.push({ tile, box: boxes[start]! });
  }
  return slots;
}

/** The boxes of a row's or column's tiles. Null for tabs, and where pixels are too few. */
export function partsOf({ settings }: Desktop, group: Group<Window>, box: Rect): Rect[] | null {
  const [axis, weights] = [axisOfKind(group.kind), group.children.map(({ weight }) => weight)];
  if (!axis || weights.length > lengthAlong(box, axis)) return null;
  return divide(box, weights.length, axis, settings.window_padding, weights);
}

/** `front` says which of some windows shows where they take turns. */
export function cellsOf(
  desktop: Desktop,
  tiling: Tiling,
  front: (windows: Window[]) => Window,
): Cell[] {
  const cells: Cell[] = [];
  const cut = (tile: Tile<Window>, rect: Rect): void => {
    if (tile.kind === "window") {
      const { window } = tile;
      cells.push({
        window,
        rect,
        windows: [window],
        tabs: wantsTitleBar(desktop, window) ? [window] : [],
      });
      return;
    }
    const parts = partsOf(desktop, tile, rect);
    if (parts) return tile.children.forEach((child, index) => cut(child, parts[index]!));
    const [all, first] = [windowsOf(tile.children), cells.length];
    const shown = indexHolding(tile.children, front(all));
    cut(tile.children[shown]!, rect);
    const cell = cells[first]!;
    const [before, after] = [tile.children.slice(0, shown), tile.children.slice(shown + 1)];
    cell.windows = [...windowsOf(before), ...cell.windows, ...windowsOf(after)];
    if (tile.id === 0 && !desktop.settings.pile_tabs && !tiling.layout.rootKind) return;
    Object.assign(cell, { tabs: all, tabsWidth: rect.width });
    const { height } = desktop.settings.titleBar;
    for (const each of cells.slice(first + 1)) {
      if (each.rect.y === rect.y && cell.rect.height > 2 * height && each.rect.height > height) {
        each.rect = band(each.rect, "y", height, each.rect.height - height);
      }
    }
  };
  for (const { tile, box } of slotsOf(tiling)) cut(tile, box);
  return cells;
}

/** The window that had the keyboard last, itself or in one of `dialogs`, is the front tab. */
export function frontAmong(
  desktop: Desktop,
  dialogs: readonly Window[],
): (windows: Window[]) => Window {
  // A tab that is being carried off uncovers the next.
  return (windows) =>
    frontOf(windows.filter((each) => !isCarried(desktop, each)), dialogs) ?? windows[0]!;
}

/** The cells of what an output shows, as if no window were maximized or fullscreen. */
export function cellsOn(desktop: Desktop, output: Output): Cell[] {
  return cellsOf(
    desktop,
    tilingOf(desktop, output),
    frontAmong(desktop, windowsInView(desktop, output)),
  );
}

/** The cell in which a window shows, or behind which it is hidden. */
export function cellOf(cells: Cell[], window: Window): Cell | undefined {
  return cells.find((each) => each.windows.includes(window));
}
