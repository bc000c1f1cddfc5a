// River reads only the XKB_DEFAULT_* variables, which no installer or `localectl` sets.
import { KEYMAP_NAME_ORDER, type KeymapNames } from "../../input/xkb/xkb.ts";

/** systemd's, Debian's and Xorg's. */
const SYSTEM_FILES = [
  "/etc/vconsole.conf",
  "/etc/default/keyboard",
  "/etc/X11/xorg.conf.d/00-keyboard.conf",
];

/** Reads both `XKBLAYOUT="de"` and `Option "XkbLayout" "de"`. */
function valueIn(text: string, name: string): string | null {
  const line = new RegExp(
    String.raw`^[ \t]*(?:XKB${name}=|Option[ \t]+"Xkb${name}"[ \t]+)["']?([^"'#\s]*)`,
    "gim",
  );
  return [...text.matchAll(line)].at(-1)?.[1] || null;
}

/** The keymap of the first file that names a layout. */
export function systemKeymap(files: string[] = SYSTEM_FILES): KeymapNames | null {
  for (const file of files) {
    try {
      const text = Deno.readTextFileSync(file);
      const names = Object.fromEntries(KEYMAP_NAME_ORDER.map((it) => [it, valueIn(text, it)]));
      if (names.layout) return names as KeymapNames;
    } catch {
      // Each system has only some of them.
    }
  }
  return null;
}

function variableOf(name: string): string {
  return `XKB_DEFAULT_${name.toUpperCase()}`;
}

/** What is set already stays. A variant belongs to its layout, so it comes only with that. */
export function keymapVariables(
  given: Record<string, string>,
  system: KeymapNames | null,
): Record<string, string> {
  return Object.fromEntries(KEYMAP_NAME_ORDER.flatMap((name) => {
    const isOrphan = name === "variant" && given.XKB_DEFAULT_LAYOUT;
    const value = given[variableOf(name)] ?? (isOrphan ? null : system?.[name] ?? null);
    return value === null ? [] : [[variableOf(name), value]];
  }));
}
