import { centered } from "./centered.ts";
import { deck } from "./deck.ts";
import { dwindle } from "./dwindle.ts";
import { grid } from "./grid.ts";
import type { Layout } from "./layout.ts";
import { monocle } from "./monocle.ts";
import { scroller } from "./scroller.ts";
import { tile } from "./tile.ts";

/** Every layout, by the name that configs and actions use. */
export const LAYOUTS = { tile, monocle, grid, deck, centered, scroller, dwindle } satisfies Record<
  string,
  Layout
>;

export type LayoutName = keyof typeof LAYOUTS;
export const LAYOUT_NAMES = Object.keys(LAYOUTS) as LayoutName[];
