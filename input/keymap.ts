import { readKeySymbols } from "./xkb/keymap_text.ts";
import type { Xkb } from "./xkb/xkb.ts";

/** For each key by its xkb name: its keysym, and its keysym with Shift or Num Lock. */
export type KeyLevels = Record<string, [plain: number, shifted: number]>;

export interface KeymapLayout {
  /** Such as `English (US)`. */
  name: string;
  /** Such as `us`; the name again for a keymap from a file. */
  code: string;
  keys: KeyLevels;
}

/** A compiled keymap, with what the main thread needs to know about it. */
export interface Keymap {
  text: string;
  layouts: KeymapLayout[];
}

/** The keys on which layouts differ, or whose second level has a name of its own. */
const TYPING_KEYS = /^(A[B-E]\d\d|TLDE|BKSL|LSGT|TAB|KP\d|KPDL)$/;

export function describeKeymap(xkb: Xkb, text: string, codes: string[]): Keymap {
  const symbols = [...readKeySymbols(text)].filter(([key]) => TYPING_KEYS.test(key));
  const section = text.slice(text.indexOf("xkb_symbols"));
  const names = [...section.matchAll(/^\s*name\[\w+\]\s*=\s*"(.*)";/gm)].map((match) => match[1]!);
  const count = Math.max(1, ...symbols.map(([, groups]) => groups.length));
  const layouts = Array.from({ length: count }, (_, index) => {
    const levels = symbols.map(([key, groups]) => {
      const [plain = "", shifted = ""] = groups[index % groups.length] ?? [];
      return [key, [xkb.keysym(plain), xkb.keysym(shifted)]];
    });
    const name = names[index] ?? `layout ${index}`;
    return { name, code: codes[index] || name, keys: Object.fromEntries(levels) };
  });
  return { text, layouts };
}
