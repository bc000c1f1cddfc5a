// Which icon theme the user has chosen.
import { readLimited } from "../../system/files/files.ts";
import { readGroups } from "../../system/programs/desktop_entries.ts";

const DCONF_KEY = "/org/gnome/desktop/interface/icon-theme";
const [DCONF_MAX_BYTES, ITEM_BYTES, NO_PARENT] = [16 << 20, 24, 0xffffffff];

/**
 * A string in dconf's database, a table whose items each hold the last part of a key. GIO would
 * start a thread and a D-Bus connection to read it. Throws if the file is damaged.
 */
function dconfString(bytes: Uint8Array, key: string): string | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (at: number): number => view.getUint32(at, true);
  const text = (from: number, to: number): string =>
    new TextDecoder().decode(bytes.subarray(from, to));
  const [table, end] = [word(16), word(20)];
  // A filter and the buckets come first. Only a quicker search needs them.
  const items = table + 8 + 4 * (word(table) % 2 ** 27 + word(table + 4));
  const spells = (item: number, name: string): boolean => {
    const [parent, start] = [word(item + 4), word(item + 8)];
    const part = text(start, start + view.getUint16(item + 12, true));
    if (parent === NO_PARENT) return part === name;
    return part !== "" && name.endsWith(part) &&
      spells(items + parent * ITEM_BYTES, name.slice(0, -part.length));
  };
  for (let item = items; item < end; item += ITEM_BYTES) {
    if (!spells(item, key)) continue;
    const [value, , type] = text(word(item + 16), word(item + 20)).split("\0");
    return type === "s" ? value : undefined;
  }
}

function fromDconf(path: string): string | undefined {
  try {
    return dconfString(readLimited(path, DCONF_MAX_BYTES), DCONF_KEY);
  } catch {
    return undefined;
  }
}

function fromSettingsFiles(directory: string): string | undefined {
  const read = (file: string, group: string, key: string): string | undefined =>
    readGroups(`${directory}/${file}`).get(group)?.get(key)?.replace(/^"(.*)"$/, "$1");
  return read("gtk-4.0/settings.ini", "Settings", "gtk-icon-theme-name") ||
    read("gtk-3.0/settings.ini", "Settings", "gtk-icon-theme-name") ||
    read("kdeglobals", "Icons", "Theme");
}

/** What `gsettings` has set comes first, as it does for GTK's programs on Wayland. */
export function chosenIconTheme(environment: Record<string, string>): string | undefined {
  const own = environment.XDG_CONFIG_HOME || `${environment.HOME}/.config`;
  const system = (environment.XDG_CONFIG_DIRS || "/etc/xdg").split(":");
  return fromDconf(`${own}/dconf/user`) ||
    [own, ...system, "/etc"].values().map(fromSettingsFiles).find(Boolean);
}
