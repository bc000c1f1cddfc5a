import { inset, marginThatFits, type Rect } from "../layouts/geometry.ts";
import type { Layout, LayoutInput, LayoutState } from "../layouts/layout.ts";
import type { Desktop } from "../state/desktop.ts";
import { type Forest, groupsIn, indexHolding, windowsOf } from "../state/tiles.ts";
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
    tiles,
    isLone,
    area: isLone && !settings.lone_tile_gaps ? output.usable : tilingArea(desktop, output),
    parameters: {
      ...viewOf(output.shown),
      ...proportionsOf(desktop, output),
      gap: settings.window_padding,
      columnWidth: settings.column_width,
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
