import { pile } from "./divide.ts";
import type { Rect } from "./geometry.ts";
import type { LayoutParameters } from "./layout.ts";
import { primaryAndSecondary } from "./tile.ts";

/** Primary windows on one side, and one of the others at a time beside them. */
export function deck(area: Rect, count: number, parameters: LayoutParameters): Rect[] {
  return primaryAndSecondary(area, count, parameters, pile);
}
