// Finds a program's icon by way of its desktop entry.
import { type DesktopEntry, readEntries } from "../../system/programs/desktop_entries.ts";
import { exists } from "../../system/files/files.ts";
import { xdgDirectory } from "../../system/files/paths.ts";

/** Bitmaps first: reading an SVG loads a large library. */
const SIZES = [128, 96, 64, 256, 48, 512, 32].map((each) => `${each}x${each}`);
const PLACES = [
  ...SIZES.map((size) => `icons/hicolor/${size}/apps/*.png`),
  "pixmaps/*.png",
  "icons/hicolor/scalable/apps/*.svg",
  "pixmaps/*.svg",
  "icons/Adwaita/48x48/legacy/*.png",
  "icons/AdwaitaLegacy/48x48/legacy/*.png",
  "pixmaps/*.xpm",
];

function dataDirectories(): string[] {
  const shared = Deno.env.get("XDG_DATA_DIRS") || "/usr/local/share:/usr/share";
  return [xdgDirectory("XDG_DATA_HOME", ".local/share"), ...shared.split(":")];
}

/** Icons by every name that a program's windows may have, in lower case. */
export async function readIconNames(): Promise<Map<string, string>> {
  const entries = (await readEntries(Deno.env.toObject())).filter(({ keys }) => keys.get("Icon"));
  const by = (nameOf: (entry: DesktopEntry) => string | undefined): [string, string][] =>
    entries.toReversed().map((
      each,
    ) => [nameOf(each)?.toLowerCase() ?? each.id, each.keys.get("Icon")!]);
  // The later of these count more.
  return new Map([
    ...by(({ id }) => id.split(".").at(-1)),
    ...by(({ keys }) => keys.get("StartupWMClass")),
    ...by(({ id }) => id),
  ]);
}

export function findIcon(appId: string, entries: Map<string, string>): string | undefined {
  const named = entries.get(appId.toLowerCase());
  if (named?.startsWith("/")) return named;
  // A program chooses its app id, which must not lead to any other file.
  const names = [named, appId, appId.toLowerCase()].filter((it) => it && !/[/\0]/.test(it));
  const directories = dataDirectories();
  return [...new Set(names)].flatMap((name) =>
    PLACES.flatMap((place) => directories.map((each) => `${each}/${place.split("*").join(name)}`))
  ).find(exists);
}
