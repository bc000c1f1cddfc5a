import { centered } from "./centered.ts";
import { deck } from "./deck.ts";
import { dwindle } from "./dwindle.ts";
import { grid } from "./grid.ts";
import type { Layout } from "./layout.ts";
import { monocle } from "./monocle.ts";
import { scroller } from "./scroller.ts";
import { tile } from "./tile.ts";

/** Every built-in layout, by the name that configs and actions use. */
export const LAYOUTS = { tile, monocle, grid, deck, centered, scroller, dwindle } satisfies Record<
  string,
  Layout
>;

/** Of a built-in layout, or of an extension's. */
export type LayoutName = string;
export const LAYOUT_NAMES: LayoutName[] = Object.keys(LAYOUTS);

export function builtInLayout(name: LayoutName): Layout | undefined {
  return Object.hasOwn(LAYOUTS, name) ? LAYOUTS[name as keyof typeof LAYOUTS] : undefined;
}
