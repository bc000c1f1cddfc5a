// What cress stores. A released format never changes: add a version, and a migration to it.
import * as v from "valibot";
import { GROUP_KINDS, SIDES } from "../wm/layouts/layout.ts";
import type { SavedSession } from "../wm/opening/session.ts";
import type { SavedDesktop } from "../wm/snapshot/snapshot.ts";
import type { RememberedFloat } from "../wm/state/desktop.ts";
import { type Forest, groupsIn, type Tile, windowsOf } from "../wm/state/tiles.ts";
import {
  DESKTOP_MIGRATIONS,
  FLOATS_MIGRATIONS,
  type Migration,
  SESSION_MIGRATIONS,
} from "./migrations.ts";

export interface Format<T> {
  /** The first leads from version 1 to 2, and the last to the version that is written. */
  migrations: Migration[];
  /** Leaves out the fields that it does not name, when writing as when reading. */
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
const date = whole(0, Number.MAX_SAFE_INTEGER);
const ratio = v.pipe(v.number(), v.minValue(0.1), v.maxValue(1));
const name = v.nullable(v.string());
const point = { x: coordinate, y: coordinate };
const size = { width: length, height: length };
const rect = v.object({ ...point, ...size });

const floatBox = v.nullable(v.object({
  position: v.nullable(v.object(point)),
  ...size,
  overhangs: v.nullable(v.boolean()),
  asked: v.nullable(v.object(size)),
  parentX: v.optional(coordinate),
}));

const weight = v.pipe(v.number(), v.gtValue(0), v.maxValue(1e6));

const tileSize = { weight, columnWidth: v.nullable(ratio) };

const tile: v.GenericSchema<unknown, Tile<number>> = v.variant("kind", [
  v.object({ kind: v.literal("window"), window: length, ...tileSize }),
  v.object({
    kind: v.picklist(GROUP_KINDS),
    id: stamp,
    isSplit: v.boolean(),
    children: v.array(v.lazy(() => tile)),
    ...tileSize,
  }),
]);

/** Whether a forest has one leaf for each item of a list, and one id for each group. */
function isForestOver(tiles: Forest<number>, { length }: unknown[]): boolean {
  const [leaves, ids] = [
    windowsOf(tiles).sort((a, b) => a - b),
    groupsIn(tiles).map(({ id }) => id),
  ];
  return leaves.length === length && leaves.every((each, index) => each === index) &&
    new Set(ids).size === ids.length;
}

const presence = v.variant("kind", [
  v.object({ kind: v.literal("shown"), scratchpad: name }),
  v.object({ kind: v.literal("minimized") }),
  v.object({ kind: v.literal("in_scratchpad"), scratchpad: v.string() }),
  v.object({ kind: v.literal("swallowed"), by: v.string() }),
]);

const placed = {
  output: name,
  tags,
  floating: v.boolean(),
  floatBox,
  sticky: v.boolean(),
  presence,
};

const place = v.object({ appId: v.string(), title: name, ...placed });

const restoring = v.pipe(
  v.object({
    name: v.string(),
    until: date,
    places: v.array(place),
    tiles: v.array(tile),
    free: v.array(length),
    claims: v.array(v.object({ window: v.string(), place: length, isStandIn: v.boolean() })),
  }),
  v.check(({ tiles, places }) => isForestOver(tiles, places)),
);

const view = v.partial(v.object({
  layout: v.string(),
  primaryCount: whole(1, 1000),
  primaryRatio: ratio,
  primarySide: v.picklist(SIDES),
  singleWindowRatio: ratio,
  shares: v.record(v.string(), v.array(weight)),
  scroll: coordinate,
  isCentered: v.boolean(),
  rootKind: v.picklist(GROUP_KINDS),
  lastFocus: v.string(),
}));

const views = {
  name: v.string(),
  tags,
  previousTags: tags,
  barHidden: v.boolean(),
  views: v.array(v.tuple([tags, view])),
  description: v.string(),
  workspaces: v.array(v.object({
    number: whole(1, 32),
    name,
    origin: v.nullable(v.object({ home: v.string(), number: whole(1, 32) })),
  })),
};

export const DESKTOP_FORMAT: Format<SavedDesktop & { riverRun: string }> = {
  migrations: DESKTOP_MIGRATIONS,
  schema: v.pipe(
    v.object({
      riverRun: v.string(),
      windows: v.array(v.object({
        identifier: v.string(),
        ...placed,
        openedAt: date,
        kind: v.string(),
        home: name,
        parent: name,
        size: v.nullable(v.object(size)),
        fullscreen: v.picklist(["off", "output", "window", "paused"]),
        maximized: v.boolean(),
        serverDecorated: v.boolean(),
        tearing: v.boolean(),
        border: v.nullable(
          v.object({ width: v.nullable(whole(0, 1000)), hasTitleBar: v.boolean() }),
        ),
        marks: v.array(v.string()),
        focusedAt: stamp,
        raisedAt: stamp,
      })),
      tiles: v.array(tile),
      outputs: v.array(
        v.object({
          ...views,
          box: rect,
          usable: rect,
          borrowedTiles: v.nullable(v.object({ layout: v.string(), boxes: v.array(rect) })),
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
      restoring: v.nullable(restoring),
      changedGaps: v.array(v.object({
        setting: v.picklist(["window_padding", "layout_margin"]),
        pixels: whole(0, 10_000),
        written: whole(0, 10_000),
      })),
    }),
    v.forward(v.check(({ tiles, windows }) => isForestOver(tiles, windows)), ["tiles"]),
  ),
};

export const FLOATS_FORMAT: Format<{ floats: readonly RememberedFloat[] }> = {
  migrations: FLOATS_MIGRATIONS,
  schema: v.object({
    floats: v.array(v.object({
      appId: v.string(),
      kind: v.string(),
      box: v.object({ position: v.object(point), ...size }),
      floats: v.boolean(),
    })),
  }),
};

export const SESSION_FORMAT: Format<SavedSession> = {
  migrations: SESSION_MIGRATIONS,
  schema: v.pipe(
    v.object({
      places: v.array(place),
      tiles: v.array(tile),
      outputs: v.array(v.object(views)),
    }),
    v.forward(v.check(({ tiles, places }) => isForestOver(tiles, places)), ["tiles"]),
  ),
};

export function versionOf({ migrations }: Format<unknown>): number {
  return migrations.length + 1;
}
