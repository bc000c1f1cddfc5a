import { pile } from "./divide.ts";
import type { Rect } from "./geometry.ts";

/** One window at a time, in the whole area. */
export function monocle(area: Rect, count: number): Rect[] {
  return pile(area, count);
}
