/** A keymap by its rules, model, layout, variant and options. Null takes the system's default. */
export type KeymapNames = Record<(typeof KEYMAP_NAME_ORDER)[number], string | null>;

/** The order of the fields in xkbcommon's `struct xkb_rule_names`. */
export const KEYMAP_NAME_ORDER = ["rules", "model", "layout", "variant", "options"] as const;

export interface Compiled {
  /** The keymap in xkb's text format; null if it did not compile. */
  text: string | null;
  /** What xkbcommon had to complain about. */
  messages: string[];
}

/** What cress needs of xkbcommon. The system's library and the wasm build both provide it. */
export interface Xkb {
  readonly engine: "system" | "wasm";
  /** Ignores case, and prefers the lower-case letter. 0 for an unknown name. */
  keysym(name: string): number;
  keysymName(keysym: number): string;
  /** The keysym that types a character. Only the system's library can tell. */
  keysymOf?(codePoint: number): number;
  compile(source: KeymapNames | string): Compiled;
}

const NAMED_RANGES = [
  [0x20, 0x20ff],
  [0xfd00, 0xffff],
  [0x10081000, 0x100812ff],
  [0x1008fe00, 0x1008ffff],
] as const;

/** The keysyms that may have a name, less those that only spell a Unicode character. */
export function* nameableKeysyms(): Generator<number> {
  for (const [first, last] of NAMED_RANGES) {
    for (let keysym = first; keysym <= last; keysym++) yield keysym;
  }
}

const namesByEngine = new WeakMap<Xkb, string[]>();

/** Candidates for "did you mean". */
export function keysymNames(xkb: Xkb): string[] {
  const names = namesByEngine.get(xkb) ??
    [...nameableKeysyms()].map((each) => xkb.keysymName(each)).filter((each) => !/^0x/.test(each));
  namesByEngine.set(xkb, names);
  return names;
}
