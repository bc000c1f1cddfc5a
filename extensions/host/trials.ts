import type { PublicParameters } from "../../wm/layouts/extension.ts";
import type { Rect } from "../../wm/layouts/geometry.ts";
import { SIDES } from "../../wm/layouts/layout.ts";
import type { Question } from "../messages.ts";

const MAX_COUNT = 24;

/** Even, odd, upright and large ones; most do not begin at the origin, as on a second output. */
const AREAS: Rect[] = [
  { x: 0, y: 0, width: 800, height: 600 },
  { x: 8, y: 38, width: 1349, height: 721 },
  { x: -1080, y: -420, width: 1080, height: 1920 },
  { x: 1920, y: 30, width: 3840, height: 2130 },
];

export const PLAIN: PublicParameters = {
  primaryCount: 1,
  primaryRatio: 0.5,
  primarySide: "left",
  gap: 0,
};

const VARIATIONS: Partial<PublicParameters>[] = [
  {},
  { gap: 7 },
  ...[0.1, 0.55, 0.9].map((primaryRatio) => ({ primaryRatio })),
  ...[2, 3, MAX_COUNT + 1].map((primaryCount) => ({ primaryCount })),
  ...SIDES.slice(1).map((primarySide) => ({ primarySide })),
  { gap: 8, primaryRatio: 0.7, primaryCount: 2, primarySide: "bottom" },
];

/** The cases that `cress check` tries, from the simplest, so that the first to fail is that too. */
export function* trialsOf(layout: string): Generator<Question> {
  for (let count = 1; count <= MAX_COUNT; count++) {
    for (const variation of VARIATIONS) {
      for (const area of AREAS) yield [layout, area, count, { ...PLAIN, ...variation }];
    }
  }
}
