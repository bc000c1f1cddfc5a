import { sameRect } from "../layouts/geometry.ts";
import type { Plan } from "../plan/plan.ts";
import type { Desktop, Seat, Window } from "../state/desktop.ts";
import {
  type ActiveLayout,
  recordSurroundings,
  recordWindow,
  type Snapshot,
  type Surroundings,
  type WindowRecord,
} from "./snapshot.ts";

/** A snapshot less what the one before it said. Copying all windows to a thread would be slow. */
export interface Delta {
  surroundings: Surroundings;
  changed: WindowRecord[];
  /** The ids of all windows. Null, like `floatMemory`, if it is as before. */
  order: number[] | null;
  floatMemory: Snapshot["floatMemory"] | null;
}

/** The model replaces sizes and float boxes whole, so identity tells whether they changed. */
function isSame(a: WindowRecord, b: WindowRecord): boolean {
  let key: keyof WindowRecord;
  for (key in a) if (a[key] !== b[key] && key !== "box") return false;
  return sameRect(a.box, b.box);
}

/** Makes the deltas for one reader. */
export class DeltaMaker {
  #records = new WeakMap<Window, WindowRecord>();
  #order: number[] | null = null;
  #floatMemory: Snapshot["floatMemory"] | null = null;

  next(desktop: Desktop, plan: Plan, layoutOfSeat: (seat: Seat) => ActiveLayout | null): Delta {
    const boxes = new Map([...plan.tiles, ...plan.stack].map((each) => [each.window, each.box]));
    const changed: WindowRecord[] = [];
    for (const window of desktop.windows) {
      const record = recordWindow(window, boxes.get(window) ?? null);
      const before = this.#records.get(window);
      if (before && isSame(before, record)) continue;
      this.#records.set(window, record);
      changed.push(record);
    }
    const { windows, floatMemory } = desktop;
    const isInOrder = this.#order?.length === windows.length &&
      this.#order.every((id, index) => id === windows[index]!.id);
    return {
      surroundings: recordSurroundings(desktop, layoutOfSeat),
      changed,
      order: isInOrder ? null : this.#order = windows.map((each) => each.id),
      floatMemory: floatMemory === this.#floatMemory ? null : this.#floatMemory = floatMemory,
    };
  }
}

export function applyDelta(before: Snapshot | null, delta: Delta): Snapshot {
  const records = new Map([...before?.windows ?? [], ...delta.changed].map((it) => [it.id, it]));
  return {
    ...delta.surroundings,
    windows: delta.order?.map((id) => records.get(id)!) ?? [...records.values()],
    floatMemory: delta.floatMemory ?? before!.floatMemory,
  };
}
