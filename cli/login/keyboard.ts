// River reads only the XKB_DEFAULT_* variables, which no installer or `localectl` sets.
import { KEYMAP_NAME_ORDER, type KeymapNames } from "../../input/xkb/xkb.ts";

/** systemd's, Debian's and Xorg's. */
const SYSTEM_FILES = [
  "/etc/vconsole.conf",
  "/etc/default/keyboard",
  "/etc/X11/xorg.conf.d/00-keyboard.conf",
];

/** Each row has a keymap of the console, and its layout, model, variant and options. */
const CONSOLE_TABLE = "/usr/share/systemd/kbd-model-map";

function textOf(file: string): string {
  try {
    return Deno.readTextFileSync(file);
  } catch {
    // Each system has only some of the files.
    return "";
  }
}

/** Reads both `XKBLAYOUT="de"` and `Option "XkbLayout" "de"`. */
function valueIn(text: string, name: string): string | null {
  const line = new RegExp(
    String.raw`^[ \t]*(?:XKB${name}=|Option[ \t]+"Xkb${name}"[ \t]+)["']?([^"'#\s]*)`,
    "gim",
  );
  return [...text.matchAll(line)].at(-1)?.[1] || null;
}

function namesFrom(valueOf: (name: string) => string | null | undefined): KeymapNames {
  return Object.fromEntries(
    KEYMAP_NAME_ORDER.map((it) => [it, valueOf(it) || null]),
  ) as KeymapNames;
}

/** A keymap that the table lacks may be a layout with its variant, or a form of a shorter name. */
function translations(keymap: string, table: string): KeymapNames[] {
  const rows = table.split("\n").map((line) => line.trim().split(/\s+/));
  const parts = keymap.split("-");
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped)).map((kept) => {
    const row = rows.find(([name]) => name === kept.join("-"))?.map((it) => it === "-" ? "" : it);
    const [, layout = kept[0], model, variant = kept.slice(1).join("-"), listed = ""] = row ?? [];
    // The table gives every keymap the keys that end an X server.
    const options = listed.split(",").filter((it) => !it.startsWith("terminate:")).join();
    const names: Record<string, string | undefined> = { layout, model, variant, options };
    return namesFrom((name) => names[name]);
  });
}

/** What the system's keyboard may be, best first. An XKB layout beats a console's keymap. */
export function systemKeymaps(
  files: string[] = SYSTEM_FILES,
  table: string = CONSOLE_TABLE,
): KeymapNames[] {
  const texts = files.map(textOf);
  const named = texts.map((text) => namesFrom((it) => valueIn(text, it))).find((it) => it.layout);
  if (named) return [named];
  const written = [...texts.join("\n").matchAll(/^[ \t]*KEYMAP=["']?([^"'#\s]+)/gm)].at(-1)?.[1];
  const keymap = written?.replace(/^.*\/|\.k?map(\.gz)?$/g, "");
  return keymap ? translations(keymap, textOf(table)) : [];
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
