// Finds a program's icon by way of its desktop entry.
import {
  type DesktopEntry,
  entriesFor,
  readEntries,
} from "../../system/programs/desktop_entries.ts";
import { IconThemes } from "./icon_themes.ts";

/** GIMP's windows are `Gimp-2.10` or `gimp-3.0`, and its entry and icon are `gimp`. */
const VERSION = /[-_ ]\d[\d.]*$/;
/** Entries should name an icon without one, and many do not. */
const EXTENSION = /\.(png|svg|xpm)$/;

/** The installed programs and icon themes. They take memory, so let go of this after use. */
export class IconFiles {
  private constructor(private entries: DesktopEntry[], private themes: IconThemes) {}

  static async read(environment: Record<string, string>): Promise<IconFiles> {
    return new IconFiles(await readEntries(environment), new IconThemes(environment));
  }

  /** Best first, for `length` device pixels. A later one serves if an earlier cannot be read. */
  *find(appId: string, length: number): Generator<string> {
    const ids = [...new Set([appId, appId.replace(VERSION, "")])];
    const named = ids.flatMap((id) => entriesFor(this.entries, id))
      .flatMap(({ keys }) => keys.get("Icon") || []);
    for (const name of new Set([...named, ...ids, ...ids.map((id) => id.toLowerCase())])) {
      const isPath = name.startsWith("/") && named.includes(name);
      const path = isPath ? name : this.themes.find(name.replace(EXTENSION, ""), length);
      if (path) yield path;
    }
  }
}
