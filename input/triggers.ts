import type { KeyBinding } from "./keys.ts";

/** What river is asked to watch for, and the bindings that it stands for. */
export interface Trigger {
  keysym: number;
  modifiers: number;
  /** The index of the layout to read the key in; null for the active one. */
  layout: number | null;
  bindings: KeyBinding[];
}

/** River fires one binding for a key, so those for its press and its release share a trigger. */
export function triggersFor(bindings: KeyBinding[]): Trigger[] {
  const groups = Map.groupBy(bindings, (each) => `${each.modifiers} ${each.key.keysym}`);
  return [...groups.values()].map((group) => ({
    keysym: group[0]!.key.keysym,
    modifiers: group[0]!.modifiers,
    layout: null,
    bindings: group,
  }));
}
