import { isSameData } from "../state/data.ts";
import type { Desktop } from "../state/desktop.ts";
import type { Plan } from "../state/plan.ts";
import type { Seat } from "../state/seat.ts";
import { type Forest, mapWindows } from "../state/tiles.ts";
import type { Window } from "../state/window.ts";
import {
  type ActiveLayout,
  recordSurroundings,
  recordWindow,
  type Snapshot,
  type Surroundings,
  type WindowRecord,
} from "./snapshot.ts";

/** A snapshot less what the previous snapshot said. Copying all windows to a thread would be slow. */
export interface Delta {
  surroundings: Surroundings;
  changed: WindowRecord[];
  /** Over the ids of all windows. Null, like `floatMemory`, if it is as before. */
  tiles: Forest<number> | null;
  floatMemory: Snapshot["floatMemory"] | null;
}

/** Makes the deltas for one reader. */
export class DeltaMaker {
  #records = new WeakMap<Window, WindowRecord>();
  #tiles: Forest<Window> | null = null;
  #floatMemory: Snapshot["floatMemory"] | null = null;

  next(desktop: Desktop, plan: Plan, layoutOfSeat: (seat: Seat) => ActiveLayout | null): Delta {
    const boxes = new Map([...plan.tiles, ...plan.raised].map((each) => [each.window, each.box]));
    const changed: WindowRecord[] = [];
    for (const window of desktop.windows) {
      const record = recordWindow(window, boxes.get(window) ?? null);
      const before = this.#records.get(window);
      if (isSameData(before, record)) continue;
      this.#records.set(window, record);
      changed.push(record);
    }
    const { tiles, floatMemory } = desktop;
    return {
      surroundings: recordSurroundings(desktop, layoutOfSeat),
      changed,
      tiles: tiles === this.#tiles ? null : mapWindows(this.#tiles = tiles, ({ id }) => id),
      floatMemory: floatMemory === this.#floatMemory ? null : this.#floatMemory = floatMemory,
    };
  }
}

export function applyDelta(before: Snapshot | null, delta: Delta): Snapshot {
  const records = new Map([...before?.windows ?? [], ...delta.changed].map((it) => [it.id, it]));
  const windows = delta.tiles ? [] : [...records.values()];
  return {
    ...delta.surroundings,
    tiles: delta.tiles
      ? mapWindows(delta.tiles, (id) => windows.push(records.get(id)!) - 1)
      : before!.tiles,
    windows,
    floatMemory: delta.floatMemory ?? before!.floatMemory,
  };
}
