import { inset, marginThatFits, type Rect } from "../layouts/geometry.ts";
import type { Layout, LayoutInput, LayoutState } from "../layouts/layout.ts";
import { borderWidthOf } from "../settings/lasting_rules.ts";
import type { Desktop } from "../state/desktop.ts";
import { type Forest, groupsIn, indexHolding, type Tile, windowsOf } from "../state/tiles.ts";
import { frontOf, tilesInView, windowsInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { adjustView, layoutOf, proportionsOf, viewOf } from "./views.ts";

/** A layout with the tiles that it is to place. */
export interface Tiling extends LayoutInput {
  layout: Layout;
  tiles: Forest<Window>;
  /** One window shows at a time, with no other tile beside it. */
  isLone: boolean;
}

/** The usable area, less the outer gap. */
export function tilingArea({ settings }: Desktop, { usable }: Output): Rect {
  return inset(usable, marginThatFits(usable, settings.layout_margin));
}

function minWidthOf(desktop: Desktop, tile: Tile<Window>): number {
  const { settings } = desktop;
  if (tile.kind === "window") {
    return tile.window.hints.minWidth + 2 * borderWidthOf(settings, tile.window);
  }
  const widths = tile.children.map((each) => minWidthOf(desktop, each));
  if (tile.kind !== "row") return Math.max(...widths);
  // A row is cut by weight, so it must be wide enough for each of its shares.
  const total = tile.children.reduce((sum, { weight }) => sum + weight, 0);
  const needed = Math.max(
    ...widths.map((width, at) => Math.ceil(width * total / tile.children[at]!.weight)),
  );
  return needed + settings.window_padding * (widths.length - 1);
}

/** A column is as wide as its windows need, and fills the area while one of them is enlarged. */
function asColumn(desktop: Desktop, tile: Tile<Window>): Tile<Window> & { minWidth: number } {
  const isEnlarged = windowsOf([tile]).some(({ maximized, fullscreen }) =>
    maximized || fullscreen === "output" || fullscreen === "paused"
  );
  return { ...tile, minWidth: isEnlarged ? Infinity : minWidthOf(desktop, tile) };
}

export function tilingOf(
  desktop: Desktop,
  output: Output,
  tiles: Forest<Window> = tilesInView(desktop, output),
): Tiling {
  const [{ settings }, layout] = [desktop, layoutOf(desktop, output)];
  const isLone = layout.showsOne(tiles.length) &&
    groupsIn(tiles).every(({ kind }) => kind === "tabs");
  return {
    layout,
    tiles: layout.scrolling ? tiles.map((tile) => asColumn(desktop, tile)) : tiles,
    isLone,
    area: isLone && !settings.lone_tile_gaps ? output.usable : tilingArea(desktop, output),
    parameters: {
      rootKind: settings.default_split === "auto" ? undefined : settings.default_split,
      ...viewOf(output.shown),
      ...proportionsOf(desktop, output),
      gap: settings.window_padding,
      columnWidth: settings.column_width,
      centering: settings.center_focused_column,
    },
  };
}

/** The box of each top tile, border included. An extension's layout may take some time over it. */
export function boxesOf(tiling: Tiling): Rect[] {
  return tiling.tiles.length === 0 ? [] : tiling.layout.place(tiling);
}

/** The change of state that brings a window's tile into sight, if any is needed. */
export function stateToReveal(tiling: Tiling, window: Window): LayoutState | null {
  return tiling.layout.scrolling?.reveal(tiling, indexHolding(tiling.tiles, window)) ?? null;
}

/** Scrolls until the tile that had the keyboard last is whole on screen. */
export function followFocus(desktop: Desktop, output: Output): void {
  if (!layoutOf(desktop, output).scrolling) return;
  const tiling = tilingOf(desktop, output);
  const front = frontOf(windowsOf(tiling.tiles), windowsInView(desktop, output));
  const state = front && stateToReveal(tiling, front);
  if (state) adjustView(output, state);
}
