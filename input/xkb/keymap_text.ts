/** The keysym names of one key: for each layout, its levels from the unshifted one up. */
export type KeySymbols = string[][];

/** Reads each key's symbols from a keymap that xkbcommon has written out. */
export function readKeySymbols(keymap: string): Map<string, KeySymbols> {
  const keys = new Map<string, KeySymbols>();
  const section = keymap.slice(keymap.indexOf("xkb_symbols"));
  for (const [, name, body] of section.matchAll(/^\s*key\s+<([^>]+)>\s*\{(.*?)\};/gms)) {
    const lists = body!.matchAll(/(?:^|symbols\[\w+\]\s*=)\s*\[([^\]]*)\]/g);
    // A level with several keysyms is written in braces; its first one stands for it.
    const levels = (list: string): string[] =>
      list.replace(/\{\s*(\w+)[^}]*\}/g, "$1").split(",").map((each) => each.trim());
    keys.set(name!, [...lists].map((match) => levels(match[1]!)));
  }
  return keys;
}
