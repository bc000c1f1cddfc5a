import type { KeyLevels, Keymap } from "./keymap.ts";
import { heldBefore, type KeyBinding, MODIFIER } from "./keys.ts";

/** What river is asked to watch for, and the bindings that it stands for. */
export interface Trigger {
  keysym: number;
  modifiers: number;
  /** The index of the layout to read the key in; null for the active one. */
  layout: number | null;
  bindings: KeyBinding[];
}

const US_ROWS = [
  ["AE", "1234567890-=", "!@#$%^&*()_+"],
  ["AD", "qwertyuiop[]", "qwertyuiop{}"],
  ["AC", "asdfghjkl;'", 'asdfghjkl:"'],
  ["AB", "zxcvbnm,./", "zxcvbnm<>?"],
] as const;

/** Where keys are when no layout says otherwise, or none of them has Latin letters. */
const US: KeyLevels = {
  TLDE: [0x60, 0x7e],
  BKSL: [0x5c, 0x7c],
  ...Object.fromEntries(US_ROWS.flatMap(([row, plain, shifted]) =>
    [...plain].map((_, index) => [
      row + String(index + 1).padStart(2, "0"),
      [plain.charCodeAt(index), shifted.charCodeAt(index)],
    ])
  )),
};

function isDigit(keysym: number): boolean {
  return (keysym >= 0x30 && keysym <= 0x39) || (keysym >= 0xffb0 && keysym <= 0xffb9);
}

/** One layout's keys, by what they give. */
class Lookup {
  readonly plain = new Map<number, string>();
  readonly shifted = new Map<number, string>();
  readonly isLatin: boolean;

  constructor(readonly keys: KeyLevels, readonly index: number | null) {
    for (const [key, [plain, shifted]] of Object.entries(keys)) {
      if (!this.plain.has(plain)) this.plain.set(plain, key);
      if (!this.shifted.has(shifted)) this.shifted.set(shifted, key);
    }
    this.isLatin = [..."aeiou"].every((vowel) => this.plain.has(vowel.charCodeAt(0)));
  }
}

/**
 * River matches a key's unshifted keysym with all modifiers, or its shifted keysym without Shift.
 * This finds the key that the user means where that would never match, or not tell two apart.
 */
function shiftedKeyFor(
  trigger: Trigger,
  layout: Lookup,
  hasShiftedTwin: boolean,
): string | undefined {
  const { keysym, modifiers } = trigger;
  const needsHelp = isDigit(keysym) || (modifiers & MODIFIER.Shift) !== 0 || hasShiftedTwin;
  return needsHelp && !layout.plain.has(keysym) ? layout.shifted.get(keysym) : undefined;
}

/** The extra triggers for one keymap: those that outrank the plain ones, and those that yield. */
function aliasesFor(direct: Trigger[], keymap: KeyLevels[]): [first: Trigger[], last: Trigger[]] {
  const layouts = keymap.map((keys, index) => new Lookup(keys, keymap.length > 1 ? index : null));
  const latin = layouts.filter((each) => each.isLatin);
  const others = layouts.filter((each) => !each.isLatin);
  const reference = latin[0] ?? new Lookup(US, null);
  const bound = new Set(direct.map(({ keysym, modifiers }) => `${keysym} ${modifiers}`));
  const [first, last]: [Trigger[], Trigger[]] = [[], []];
  for (const trigger of direct) {
    const hasTwin = bound.has(`${trigger.keysym} ${trigger.modifiers | MODIFIER.Shift}`);
    const alias = (list: Trigger[], layout: Lookup, key: string | undefined): void => {
      const keysym = key && layout.keys[key]?.[0];
      if (keysym) list.push({ ...trigger, keysym, layout: layout.index });
    };
    // The number row belongs to the tags, whatever else an AZERTY keyboard has on it.
    const rank = isDigit(trigger.keysym) ? first : last;
    for (const layout of latin) alias(rank, layout, shiftedKeyFor(trigger, layout, hasTwin));

    // Under Cyrillic or Greek, a key keeps the meaning that it has in the Latin layout.
    const key = reference.plain.get(trigger.keysym);
    const differing = others.filter((layout) => key && layout.keys[key]?.[0] !== trigger.keysym);
    if (latin.length > 0) {
      if (differing.length > 0) alias(latin.length === 1 ? first : last, reference, key);
      continue;
    }
    for (const layout of differing) alias(first, layout, key);
    for (const layout of others) alias(rank, layout, shiftedKeyFor(trigger, reference, hasTwin));
  }
  return [first, last];
}

/**
 * The triggers for a list of bindings, in the order in which river must learn them: the earliest
 * match wins. `keymaps` begins with the main one.
 */
export function triggersFor(bindings: KeyBinding[], keymaps: Keymap[]): Trigger[] {
  const taps = bindings.filter((each) => heldBefore(each) !== each.modifiers)
    .map((each) => ({ ...each, modifiers: heldBefore(each) }));
  // River fires one binding for a key, so those for its press and its release share a trigger.
  const groups = Map.groupBy(
    [...bindings, ...taps],
    (each) => `${each.modifiers} ${each.key.keysym}`,
  );
  const direct = [...groups.values()].map((group): Trigger => (
    { keysym: group[0]!.key.keysym, modifiers: group[0]!.modifiers, layout: null, bindings: group }
  ));
  const [main = [US], ...rest] = keymaps.map(({ layouts }) => layouts.map(({ keys }) => keys));
  const [first, last] = aliasesFor(direct, main);
  // River cannot tell a binding which keyboard it is for, so other keymaps only fill the gaps.
  const all = [
    ...first,
    ...direct,
    ...last,
    ...rest.flatMap((each) => aliasesFor(direct, each).flat()),
  ];
  const distinct = Map.groupBy(all, (each) => `${each.keysym} ${each.modifiers} ${each.layout}`);
  return [...distinct.values()].map((same) => same[0]!);
}
