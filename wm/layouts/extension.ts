import { type Axis, band, clamp, lengthAlong, type Rect } from "./geometry.ts";
import type { Division, Layout, LayoutParameters } from "./layout.ts";
import { plainLayout } from "./plain.ts";
import { tile } from "./tile.ts";

/** What extensions are promised of a layout's parameters. */
export type PublicParameters = Pick<
  LayoutParameters,
  "primaryCount" | "primaryRatio" | "primarySide" | "gap"
>;

/** A layout that runs elsewhere, and so may have no answer in time. */
export type ExtensionFunction = (
  area: Rect,
  count: number,
  parameters: PublicParameters,
) => Rect[] | null;

/** Replaced whole whenever a layout might answer differently. */
export interface ExtensionLayouts {
  working: ReadonlyMap<string, Layout>;
  /** An extension is loading or has failed, so a name that is missing here may come back. */
  isIncomplete: boolean;
  /** Some extension has yet to say what it offers. */
  isLoading: boolean;
}

export const NO_EXTENSION_LAYOUTS: ExtensionLayouts = {
  working: new Map(),
  isIncomplete: false,
  isLoading: false,
};

const RATIO_STEP = 0.05;

/**
 * An extension tells of no splits. Any edge of its first box that follows the primary ratio counts
 * as a split, and is found by trying another ratio.
 */
function divisionsOf(
  boxesAt: (primaryRatio: number) => Rect[] | null,
  area: Rect,
  ratio: number,
): Division[] {
  const step = ratio > 0.5 ? -RATIO_STEP : RATIO_STEP;
  const [boxes, first] = [boxesAt(ratio), boxesAt(ratio + step)?.[0]];
  if (!boxes || !first) return [];
  return (["x", "y"] as Axis[]).flatMap((axis) => {
    const startOf = (box: Rect): number => box[axis] - area[axis];
    const endOf = (box: Rect): number => startOf(box) + lengthAlong(box, axis);
    return [startOf, endOf].flatMap((edgeOf): Division[] => {
      const edge = edgeOf(boxes[0]!);
      const pixelsPerRatio = (edgeOf(first) - edge) / step;
      const before = Math.max(...boxes.map(endOf).filter((end) => end <= edge));
      const after = Math.min(...boxes.map(startOf).filter((start) => start >= edge));
      if (pixelsPerRatio === 0 || !Number.isFinite(after - before)) return [];
      const rest = lengthAlong(area, axis) - after;
      return [{
        axis,
        parts: [band(area, axis, 0, before), band(area, axis, after, rest)],
        moved: (_, pixels) => ({ primaryRatio: clamp(ratio + pixels / pixelsPerRatio, 0.1, 0.9) }),
      }];
    });
  });
}

/** `tile` stands in while the extension has no answer. */
export function extensionLayout(ask: ExtensionFunction): Layout {
  return plainLayout((area, count, parameters) => {
    const { primaryCount, primaryRatio, primarySide, gap, divisions } = parameters;
    const boxesAt = (primaryRatio: number): Rect[] | null =>
      ask(area, count, { primaryCount, primaryRatio, primarySide, gap });
    divisions?.push(...divisionsOf(boxesAt, area, primaryRatio));
    return boxesAt(primaryRatio) ?? tile(area, count, parameters);
  });
}
