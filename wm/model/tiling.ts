import { centeredIn, inset, marginThatFits, type Rect } from "../layouts/geometry.ts";
import type { LayoutParameters } from "../layouts/layout.ts";
import { LAYOUTS } from "../layouts/mod.ts";
import { scrollToReveal } from "../layouts/scroller.ts";
import type { Desktop, Output, Window } from "./desktop.ts";
import { adjustView, currentView, viewSettings } from "./views.ts";
import { frontOf, tilesInView, windowsInView } from "./visibility.ts";

/** The usable area, less the outer gap. */
export function tilingArea({ settings }: Desktop, { usable }: Output): Rect {
  return inset(usable, marginThatFits(usable, settings.layout_margin));
}

function parametersFor(
  { settings }: Desktop,
  view: ReturnType<typeof viewSettings>,
  tiles: Window[],
): LayoutParameters {
  return {
    primaryCount: view.primaryCount,
    primaryRatio: view.primaryRatio,
    primarySide: view.primarySide,
    gap: settings.window_padding,
    scroll: view.scroll,
    columnWidths: view.layout === "scroller"
      ? tiles.map((window) => window.columnWidth ?? settings.column_width)
      : [],
  };
}

/** One rectangle for each of an output's tiled windows, border included. */
export function arrange(desktop: Desktop, output: Output, tiles: Window[]): Rect[] {
  if (tiles.length === 0) return [];
  const view = viewSettings(desktop, output);
  const area = tilingArea(desktop, output);
  if (tiles.length === 1 && view.layout !== "scroller") {
    const width = Math.max(1, Math.round(area.width * view.singleWindowRatio));
    return [centeredIn(area, { width, height: area.height })];
  }
  return LAYOUTS[view.layout](area, tiles.length, parametersFor(desktop, view, tiles));
}

/** Moves a scroller's strip so that its last focused column is whole on screen. */
export function followFocus(desktop: Desktop, output: Output): void {
  const tiles = tilesInView(desktop, output);
  const front = frontOf(tiles, windowsInView(desktop, output));
  if (!front) return;
  const parameters = parametersFor(desktop, viewSettings(desktop, output), tiles);
  const scroll = scrollToReveal(tilingArea(desktop, output), parameters, tiles.indexOf(front));
  if (scroll !== (currentView(output).scroll ?? 0)) adjustView(output, { scroll });
}
