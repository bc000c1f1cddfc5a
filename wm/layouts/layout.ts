import type { Axis, Rect } from "./geometry.ts";

export const SIDES = ["left", "right", "top", "bottom"] as const;
export type Side = (typeof SIDES)[number];

/** What moving a split changes. */
export interface Sizes {
  primaryRatio: number;
  /** For each row or column, by a name that its layout gives it: the weights of its places. */
  shares: Readonly<Record<string, number[]>>;
}

/** An area that a layout has cut along an axis. Between each two parts lies a split. */
export interface Division {
  axis: Axis;
  /** From left to right, or top to bottom. */
  parts: Rect[];
  /** The sizes with which the split after a part lies so many pixels further on. */
  moved(index: number, pixels: number): Partial<Sizes>;
}

export interface LayoutParameters extends Pick<Sizes, "primaryRatio"> {
  shares?: Sizes["shares"];
  /** Collects the divisions, for whoever is looking for a split to move. */
  divisions?: Division[];
  primaryCount: number;
  primarySide: Side;
  gap: number;
  /** For the scroller: each column's share of the area's width. */
  columnWidths: number[];
  /** For the scroller: the pixels of the strip that lie left of the area. */
  scroll: number;
}

/**
 * Gives one tile, border included, to each of `count` (1 or more) groups of windows. Neighbours that
 * get the very same object form a pile, of which one shows.
 */
export type Layout = (area: Rect, count: number, parameters: LayoutParameters) => Rect[];
