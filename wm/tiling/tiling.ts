import { divisionsOf } from "../layouts/extension.ts";
import { centeredIn, containsRect, inset, marginThatFits, type Rect } from "../layouts/geometry.ts";
import type { Division, LayoutParameters } from "../layouts/layout.ts";
import { builtInLayout, LAYOUTS } from "../layouts/mod.ts";
import { scrollToReveal } from "../layouts/scroller.ts";
import type { Desktop, Output, Window } from "../state/desktop.ts";
import { frontOf, tilesInView, windowsInView } from "../state/visibility.ts";
import { groupsOf, isStack } from "./groups.ts";
import { adjustView, currentView, layoutOf, viewSettings } from "./views.ts";

/** The usable area, less the outer gap. */
export function tilingArea({ settings }: Desktop, { usable }: Output): Rect {
  return inset(usable, marginThatFits(usable, settings.layout_margin));
}

export function columnWidthOf({ settings }: Desktop, group: Window[]): number {
  return group[0]!.columnWidth ?? settings.column_width;
}

function parametersFor(desktop: Desktop, output: Output, groups: Window[][]): LayoutParameters {
  const view = viewSettings(desktop, output);
  return {
    primaryCount: view.primaryCount,
    primaryRatio: view.primaryRatio,
    primarySide: view.primarySide,
    shares: currentView(output).shares,
    gap: desktop.settings.window_padding,
    scroll: view.scroll,
    columnWidths: view.layout === "scroller"
      ? groups.map((each) => columnWidthOf(desktop, each))
      : [],
  };
}

/** Whether the view shows one window at a time, with no other tile beside it. */
export function isLone(desktop: Desktop, output: Output, groups: Window[][]): boolean {
  const layout = layoutOf(desktop, output);
  return layout !== "scroller" && (groups.length === 1 || layout === "monocle") &&
    !groups.some(isStack);
}

/** The area that these groups are laid out in. */
export function areaFor(desktop: Desktop, output: Output, groups: Window[][]): Rect {
  const dropsGaps = !desktop.settings.lone_tile_gaps && isLone(desktop, output, groups);
  return dropsGaps ? output.usable : tilingArea(desktop, output);
}

/** One tile for each of an output's groups, border included. */
export function arrange(
  desktop: Desktop,
  output: Output,
  groups: Window[][],
  divisions?: Division[],
): Rect[] {
  if (groups.length === 0) return [];
  const view = viewSettings(desktop, output);
  const area = areaFor(desktop, output, groups);
  if (groups.length === 1 && view.layout !== "scroller") {
    const width = Math.max(1, Math.round(area.width * view.singleWindowRatio));
    return [centeredIn(area, { width, height: area.height })];
  }
  const parameters = { ...parametersFor(desktop, output, groups), divisions };
  const borrowed = desktop.extensionLayouts.working.get(view.layout);
  if (!borrowed) return builtInLayout(view.layout)!(area, groups.length, parameters);
  const { primaryCount, primaryRatio, primarySide, gap } = parameters;
  const boxesAt = (primaryRatio: number): Rect[] | null =>
    borrowed(area, groups.length, { primaryCount, primaryRatio, primarySide, gap });
  divisions?.push(...divisionsOf(boxesAt, area, primaryRatio));
  return boxesAt(primaryRatio) ?? LAYOUTS.tile(area, groups.length, parameters);
}

/** The tiles of a view whose layout is an extension's. */
export interface BorrowedTiles {
  layout: string;
  boxes: Rect[];
}

/** What the next cress shows until its extensions have loaded, so that no window moves. */
export function borrowedTiles(desktop: Desktop, output: Output): BorrowedTiles | null {
  const layout = layoutOf(desktop, output);
  if (!desktop.extensionLayouts.working.has(layout)) return null;
  return { layout, boxes: arrange(desktop, output, groupsOf(tilesInView(desktop, output))) };
}

/** Moves a scroller's strip so that its last focused column is whole on screen. */
export function followFocus(desktop: Desktop, output: Output): void {
  const tiles = tilesInView(desktop, output);
  const front = frontOf(tiles, windowsInView(desktop, output));
  if (!front) return;
  const [area, groups, view] = [tilingArea(desktop, output), groupsOf(tiles), currentView(output)];
  const index = groups.findIndex((each) => each.includes(front));
  if (view.isCentered && containsRect(area, arrange(desktop, output, groups)[index]!)) return;
  const scroll = scrollToReveal(area, parametersFor(desktop, output, groups), index);
  if (scroll !== (view.scroll ?? 0)) adjustView(output, { scroll, isCentered: undefined });
}
