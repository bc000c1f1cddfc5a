/** A shared library that could not be opened. The message names the package to install. */
export class MissingLibraryError extends Error {}

export interface LibraryInfo {
  file: string;
  /** Package names on Debian and on Arch. */
  packages: string;
}

/** Every system library that cress can use. */
export const LIBRARIES = {
  libc: { file: "libc.so.6", packages: "libc6 or glibc" },
  wayland: { file: "libwayland-client.so.0", packages: "libwayland-client0 or wayland" },
  xkbcommon: { file: "libxkbcommon.so.0", packages: "libxkbcommon0 or libxkbcommon" },
  cairo: { file: "libcairo.so.2", packages: "libcairo2 or cairo" },
  pango: { file: "libpangocairo-1.0.so.0", packages: "libpangocairo-1.0-0 or pango" },
  pixbuf: { file: "libgdk_pixbuf-2.0.so.0", packages: "libgdk-pixbuf-2.0-0 or gdk-pixbuf2" },
  xcb: { file: "libxcb.so.1", packages: "libxcb1 or libxcb" },
} as const satisfies Record<string, LibraryInfo>;

export function isInstalled({ file }: LibraryInfo): boolean {
  try {
    Deno.dlopen(file, {});
    return true;
  } catch {
    return false;
  }
}

/** Returns a function that opens the library on its first call, and yields its symbols. */
export function lazyLibrary<const Symbols extends Deno.ForeignLibraryInterface>(
  { file, packages }: LibraryInfo,
  symbols: Symbols,
): () => Deno.DynamicLibrary<Symbols>["symbols"] {
  let opened: Deno.DynamicLibrary<Symbols> | undefined;
  return () => {
    try {
      opened ??= Deno.dlopen(file, symbols);
    } catch (cause) {
      throw new MissingLibraryError(
        `${file} is missing or too old: install the package ${packages}.`,
        { cause },
      );
    }
    return opened.symbols;
  };
}
