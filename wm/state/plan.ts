import type { Rect } from "../layouts/geometry.ts";
import type { Color } from "../settings/settings.ts";
import type { Window } from "./window.ts";
import type { Output } from "./workspace.ts";

/** The bar above a window's border: its title, or the tabs that it is among. */
export interface TitleBar {
  box: Rect;
  tabs: Window[];
}

/** Where and how one window is drawn. */
export interface Placement {
  window: Window;
  /** The global content box. Its size is proposed; 0 lets the program choose. */
  box: Rect;
  border: number;
  /** The room that a tile's content has. What the program draws beyond it is cut off. */
  room: Rect | null;
  /** Global bounds for content and border together, where they would spill past them. */
  clip: Rect | null;
  titleBar: TitleBar | null;
  /** Set when river itself keeps the window fullscreen on this output. */
  fullscreenOn: Output | null;
}

/** A patch of colour above all windows. */
export interface Mark {
  box: Rect;
  color: Color;
  /** The window that a click on the mark goes to. The pointer passes through any other mark. */
  leadsTo?: Window;
}

/** The placed tiles of one output, or of all. */
export interface PlacedTiles {
  /** These never overlap, so their order does not matter. */
  tiles: Placement[];
  /** Tiles beyond the edge of a layout that scrolls: hidden, but a direction can lead to them. */
  offscreen: Placement[];
  marks: Mark[];
}

/** What the screen should look like. A window that is in neither `tiles` nor `raised` is hidden. */
export interface Plan extends PlacedTiles {
  /** Floats, and tiles that are lifted over them, from bottom to top. */
  raised: Placement[];
}

/** Placed tiles with all that they were made from, in the order that `plan/tiles.ts` lists it. */
export interface RememberedTiling {
  sources: unknown[];
  placed: PlacedTiles;
}

export function placementOf(plan: Plan, window: Window | null): Placement | undefined {
  const isIt = (each: Placement): boolean => each.window === window;
  return plan.tiles.find(isIt) ?? plan.raised.find(isIt);
}

/** Where a tile is, be it on screen or scrolled out of sight. */
export function tilePlacementOf(
  { tiles, offscreen }: PlacedTiles,
  window: Window | null,
): Placement | undefined {
  const isIt = (each: Placement): boolean => each.window === window;
  return tiles.find(isIt) ?? offscreen.find(isIt);
}
