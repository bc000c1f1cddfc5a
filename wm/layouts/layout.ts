import type { Axis, Rect } from "./geometry.ts";

export const SIDES = ["left", "right", "top", "bottom"] as const;
export type Side = (typeof SIDES)[number];

export const GROUP_KINDS = ["row", "column", "tabs"] as const;
export type GroupKind = (typeof GROUP_KINDS)[number];

/** Null for tabs. */
export function axisOfKind(kind: GroupKind): Axis | null {
  return kind === "tabs" ? null : kind === "row" ? "x" : "y";
}

export const CENTERINGS = ["never", "on_overflow", "always"] as const;

/** The values that the config gives, and that actions adjust for one view. */
export interface Proportions {
  primaryCount: number;
  primaryRatio: number;
  primarySide: Side;
  singleWindowRatio: number;
}

/** What only layouts read and write. */
interface OwnState {
  /** For each row or column, by a name that its layout gives it: the weights of its places. */
  shares?: Readonly<Record<string, number[]>>;
  /** The pixels of the scroller's strip that lie left of the area. */
  scroll?: number;
  /** The user has centred a column, so the strip may leave room unused until it next moves. */
  isCentered?: boolean;
  /** How the manual layout splits its whole area. */
  rootKind?: GroupKind;
}

export type LayoutState = Partial<Proportions> & OwnState;

/** The state less what merely follows the focus, and so makes no step for `undo`. */
export function arrangedPart({ scroll: _, isCentered: __, ...state }: LayoutState): LayoutState {
  return state;
}

/** The change that evens out all sizes. */
export const BALANCED: LayoutState = {
  shares: undefined,
  primaryRatio: undefined,
  singleWindowRatio: undefined,
};

/** An area that a layout has cut along an axis. Between each two parts lies a split. */
export interface Division {
  axis: Axis;
  /** From left to right, or top to bottom. */
  parts: Rect[];
  /** The state in which the split after a part lies so many pixels further on. */
  moved(index: number, pixels: number): LayoutState;
}

export interface LayoutParameters extends Proportions, OwnState {
  gap: number;
  /** The share of the area's width for a tile that has no column width of its own. */
  columnWidth: number;
  centering: (typeof CENTERINGS)[number];
  /** Collects the divisions, for whoever is looking for a split to move. */
  divisions?: Division[];
}

/** All that a layout works on. A layout never looks inside a tile. */
export interface LayoutInput {
  area: Rect;
  tiles: readonly { weight: number; columnWidth: number | null; minWidth?: number }[];
  parameters: LayoutParameters;
}

/** What moving an edge changes: the layout's state, the column width of the edge's tile, all weights. */
export interface Resize {
  state: LayoutState;
  columnWidth?: number;
  weights?: number[];
}

export interface Layout {
  /** A box for each of 1 or more tiles. Neighbours with equal boxes take turns there, as tabs do. */
  place(input: LayoutInput): Rect[];
  /** What moving an edge of a tile by some pixels means. Undefined if the edge cannot move. */
  edgeOf(input: LayoutInput, index: number, edge: number): ((pixels: number) => Resize) | undefined;
  /** Whether so many tiles show one at a time, with nothing beside it. */
  showsOne(count: number): boolean;
  /** The kind of group that two windows form when one joins the other. */
  groupKind: "tabs" | "column";
  /** Only for a layout that is nothing but a group: its kind. */
  rootKind?(input: LayoutInput): GroupKind;
  /** Only for a layout whose tiles can lie beyond its area. */
  scrolling?: {
    /** Null if the tile is in sight already. */
    reveal(input: LayoutInput, index: number): LayoutState | null;
    center(input: LayoutInput, index: number): LayoutState;
    /** Null at an end. */
    scrollBy(input: LayoutInput, pixels: number): LayoutState | null;
    /** Like `scrollBy`, but as far as any place where the tiles can rest. */
    pull(input: LayoutInput, pixels: number): LayoutState;
    /** The place of rest nearest to `pixels` further on, and its whole tile nearest to `index`. */
    rest(input: LayoutInput, pixels: number, index: number): { state: LayoutState; index: number };
    /** Gives a tile the width that the other tiles wholly in sight leave. */
    expand(input: LayoutInput, index: number): Resize;
  };
}
