// Finds an icon's file by its name, by the Icon Theme Specification.
import { isReadable } from "../../system/native/readable.ts";
import { dataDirectories, readGroups } from "../../system/programs/desktop_entries.ts";
import { chosenIconTheme } from "./icon_theme_name.ts";

/** Every program may put its icon in the first. The second is GTK's default. */
const LAST_THEMES = ["hicolor", "Adwaita"];

/** A directory of a theme, and the sizes in device pixels that its icons are made for. */
interface Folder {
  path: string;
  size: number;
  least: number;
  most: number;
}

interface Theme {
  folders: Folder[];
  parents: string[];
}

/** A program chooses its app id, which must not lead to any other file. */
function isPlainName(name: string): boolean {
  return name !== "" && !/[/\0]/.test(name);
}

function listOf(value: string | undefined): string[] {
  return value?.split(",").map((each) => each.trim()).filter(Boolean) ?? [];
}

function folderOf(path: string, keys: Map<string, string> | undefined): Folder {
  const scale = Number(keys?.get("Scale")) || 1;
  const pixels = (key: string): number => Number(keys?.get(key)) * scale || 0;
  const [size, isScalable] = [pixels("Size"), keys?.get("Type") === "Scalable"];
  const bound = (key: string): number => isScalable && pixels(key) || size;
  return { path, size, least: bound("MinSize"), most: bound("MaxSize") };
}

/** A bitmap that need not be enlarged comes first, since reading an SVG loads a large library. */
function candidatesIn(folders: Folder[], name: string, length: number): string[] {
  const distance = ({ least, most }: Folder): number => Math.max(0, least - length, length - most);
  const bySize = folders.toSorted((a, b) => Math.abs(a.size - length) - Math.abs(b.size - length));
  const files = (some: Folder[], type: string): string[] =>
    some.map(({ path }) => `${path}/${name}.${type}`);
  return [
    ...files(bySize.filter(({ size }) => size >= length), "png"),
    ...files(bySize.toSorted((a, b) => distance(a) - distance(b)), "svg"),
    ...files(bySize.filter(({ size }) => size < length), "png"),
    ...files(bySize, "xpm"),
  ];
}

/** The user's icon theme and those that it falls back on, as they are installed just now. */
export class IconThemes {
  #bases: string[];
  #pixmaps: string[];
  #chosen: string;
  #themes = new Map<string, Theme>();

  constructor(environment: Record<string, string>) {
    const data = dataDirectories(environment);
    this.#bases = [`${environment.HOME}/.icons`, ...data.map((each) => `${each}/icons`)];
    this.#pixmaps = data.map((each) => `${each}/pixmaps`);
    this.#chosen = chosenIconTheme(environment) ?? "";
  }

  /** The best file for `length` device pixels, from the first theme that has the icon at all. */
  find(name: string, length: number): string | undefined {
    if (!isPlainName(name)) return undefined;
    const seen = new Set(LAST_THEMES);
    const search = (theme: string): string | undefined => {
      const { folders, parents } = this.#theme(theme);
      return candidatesIn(folders, name, length).find(isReadable) ??
        parents.values().filter((each) => !seen.has(each) && seen.add(each)).map(search)
          .find(Boolean);
    };
    const loose = [...this.#bases, ...this.#pixmaps]
      .map((path) => ({ path, size: length, least: length, most: length }));
    return new Set([this.#chosen, ...LAST_THEMES]).values().map(search).find(Boolean) ??
      candidatesIn(loose, name, length).find(isReadable);
  }

  #theme(name: string): Theme {
    const known = this.#themes.get(name);
    if (known) return known;
    const roots = isPlainName(name) ? this.#bases.map((base) => `${base}/${name}`) : [];
    const groups = roots.values().map((root) => readGroups(`${root}/index.theme`))
      .find((each) => each.size > 0);
    const listed = (key: string): string[] => listOf(groups?.get("Icon Theme")?.get(key));
    const directories = [...listed("Directories"), ...listed("ScaledDirectories")];
    const folders = roots.filter(isReadable).flatMap((root) =>
      directories.filter((each) => isReadable(`${root}/${each}`))
        .map((each) => folderOf(`${root}/${each}`, groups!.get(each)))
    );
    const theme = { folders, parents: listed("Inherits") };
    this.#themes.set(name, theme);
    return theme;
  }
}
