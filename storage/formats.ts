// What cress stores. A released format never changes: add a version, and a migration to it.
import * as v from "valibot";
import type { RememberedFloat } from "../wm/floating/float_memory.ts";
import { SIDES } from "../wm/layouts/layout.ts";
import type { SavedSession } from "../wm/opening/session.ts";
import type { SavedDesktop } from "../wm/snapshot/snapshot.ts";

export interface Format<T> {
  version: number;
  /**
   * Leaves out the fields that it does not name, when writing as when reading. It also reads every
   * earlier version, for which its `v.optional` fields say what they meant.
   */
  schema: v.GenericSchema<unknown, T>;
}

function whole(low: number, high: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(low), v.maxValue(high));
}

// Much of this goes to river, where a value out of range would be a protocol error.
const coordinate = whole(-(2 ** 31), 2 ** 31 - 1);
const length = whole(0, 2 ** 31 - 1);
const tags = whole(1, 0xffffffff);
const stamp = whole(0, 2 ** 40);
const ratio = v.pipe(v.number(), v.minValue(0.1), v.maxValue(1));
const name = v.nullable(v.string());
const point = { x: coordinate, y: coordinate };
const size = { width: length, height: length };
const rect = v.object({ ...point, ...size });

const floatBox = v.nullable(v.object({
  position: v.nullable(v.object(point)),
  ...size,
  overhangs: v.optional(v.nullable(v.boolean()), null),
}));

const weight = v.pipe(v.number(), v.gtValue(0), v.maxValue(1e6));

const grouped = {
  group: v.optional(stamp, 0),
  stacked: v.optional(v.boolean(), false),
  weight: v.optional(weight, 1),
};

const placed = {
  output: name,
  tags,
  floating: v.boolean(),
  floatBox,
  sticky: v.boolean(),
  hidden: v.boolean(),
  scratchpad: name,
  columnWidth: v.nullable(ratio),
};

const view = v.partial(v.object({
  layout: v.string(),
  primaryCount: whole(1, 1000),
  primaryRatio: ratio,
  primarySide: v.picklist(SIDES),
  singleWindowRatio: ratio,
  shares: v.record(v.string(), v.array(weight)),
  scroll: coordinate,
  isCentered: v.boolean(),
  lastFocus: v.string(),
}));

const views = {
  name: v.string(),
  tags,
  previousTags: tags,
  barHidden: v.boolean(),
  views: v.array(v.tuple([tags, view])),
};

export const DESKTOP_FORMAT: Format<SavedDesktop & { riverRun: string }> = {
  version: 5,
  schema: v.object({
    riverRun: v.string(),
    windows: v.array(v.object({
      identifier: v.string(),
      ...placed,
      kind: v.optional(v.string(), ""),
      ...grouped,
      home: name,
      parent: name,
      swallower: v.optional(name, null),
      size: v.nullable(v.object(size)),
      fullscreen: v.picklist(["off", "output", "window"]),
      maximized: v.boolean(),
      serverDecorated: v.boolean(),
      tearing: v.boolean(),
      focusedAt: stamp,
      raisedAt: stamp,
    })),
    outputs: v.array(
      v.object({
        ...views,
        box: rect,
        usable: rect,
        borrowedTiles: v.optional(
          v.nullable(v.object({ layout: v.string(), boxes: v.array(rect) })),
          null,
        ),
      }),
    ),
    departed: v.array(v.object(views)),
    seats: v.array(v.object({
      name: v.string(),
      isActive: v.boolean(),
      output: name,
      focus: name,
      previousFocus: name,
      home: v.nullable(v.object({ output: v.string(), focus: name })),
      mode: v.string(),
      passthrough: v.boolean(),
    })),
  }),
};

export const FLOATS_FORMAT: Format<{ floats: readonly RememberedFloat[] }> = {
  version: 2,
  schema: v.object({
    floats: v.array(v.object({
      appId: v.string(),
      kind: v.optional(v.string(), ""),
      box: v.object({ position: v.object(point), ...size }),
      floats: v.boolean(),
    })),
  }),
};

export const SESSION_FORMAT: Format<SavedSession> = {
  version: 4,
  schema: v.object({
    places: v.array(v.object({ appId: v.string(), title: name, ...placed, ...grouped })),
    outputs: v.array(v.object(views)),
  }),
};
