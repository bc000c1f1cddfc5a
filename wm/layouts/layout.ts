import type { Rect } from "./geometry.ts";

export const SIDES = ["left", "right", "top", "bottom"] as const;
export type Side = (typeof SIDES)[number];

export interface LayoutParameters {
  primaryCount: number;
  primaryRatio: number;
  primarySide: Side;
  gap: number;
  /** For the scroller: each column's share of the area's width. */
  columnWidths: number[];
  /** For the scroller: the pixels of the strip that lie left of the area. */
  scroll: number;
}

/**
 * Gives one tile, border included, to each of `count` (1 or more) windows. Neighbours that get the
 * very same object form a pile, of which one window shows.
 */
export type Layout = (area: Rect, count: number, parameters: LayoutParameters) => Rect[];
