import { centered } from "./centered.ts";
import { deck } from "./deck.ts";
import { pile } from "./divide.ts";
import { dwindle } from "./dwindle.ts";
import { grid } from "./grid.ts";
import type { Layout } from "./layout.ts";
import { MANUAL } from "./manual.ts";
import { plainLayout } from "./plain.ts";
import { SCROLLER } from "./scroller.ts";
import { tile } from "./tile.ts";

/** Of a built-in layout, or of an extension's. */
export type LayoutName = string;

/** Every built-in layout, by the name that configs and actions use. */
export const LAYOUTS: ReadonlyMap<LayoutName, Layout> = new Map(Object.entries({
  tile: plainLayout(tile),
  monocle: { ...plainLayout(pile), showsOne: () => true },
  grid: plainLayout(grid),
  deck: plainLayout(deck),
  centered: plainLayout(centered),
  scroller: SCROLLER,
  dwindle: plainLayout(dwindle),
  manual: MANUAL,
}));

export const LAYOUT_NAMES: LayoutName[] = [...LAYOUTS.keys()];

/** Stands in for a layout that is missing. */
export const FALLBACK_LAYOUT: LayoutName = "tile";
