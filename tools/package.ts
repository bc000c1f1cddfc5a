import { dirname } from "@std/path";
import { bashCompletion, fishCompletion, zshCompletion } from "./manual/completions.ts";
import { commandPage, configPage } from "./manual/man_pages.ts";
import { ROOT } from "./run.ts";

export interface PackagedFile {
  /** Relative to the prefix. */
  path: string;
  contents: string | Uint8Array;
  isExecutable?: boolean;
}

function copy(source: string, path: string): PackagedFile {
  return { path, contents: Deno.readFileSync(`${ROOT}/${source}`) };
}

function copyAll(source: string, target: string): PackagedFile[] {
  return [...Deno.readDirSync(`${ROOT}/${source}`)].flatMap(({ name, isDirectory }) =>
    isDirectory
      ? copyAll(`${source}/${name}`, `${target}/${name}`)
      : copy(`${source}/${name}`, `${target}/${name}`)
  );
}

/** What an archive holds and an install writes. `command` is how systemd and menus find cress. */
export function packagedFiles(executable: Uint8Array, command: string = "cress"): PackagedFile[] {
  const starter = (name: string, path: string): PackagedFile => {
    const text = Deno.readTextFileSync(`${ROOT}/packaging/${name}`);
    return { path, contents: text.replace(/(?<=^Exec\w*=(?:env )?)cress\b/m, command) };
  };
  return [
    { path: "bin/cress", contents: executable, isExecutable: true },
    { path: "share/man/man1/cress.1", contents: commandPage() },
    { path: "share/man/man5/cress.5", contents: configPage() },
    { path: "share/bash-completion/completions/cress", contents: bashCompletion() },
    { path: "share/zsh/site-functions/_cress", contents: zshCompletion() },
    { path: "share/fish/vendor_completions.d/cress.fish", contents: fishCompletion() },
    starter("cress.desktop", "share/wayland-sessions/cress.desktop"),
    starter("cress.service", "share/systemd/user/cress.service"),
    { ...copy("packaging/init", "share/cress/init"), isExecutable: true },
    ...copyAll("packaging/waybar", "share/cress/waybar"),
    ...copyAll("packaging/dms", "share/cress/dms"),
    starter("Apache-2.0.txt", "share/doc/cress/packaging/Apache-2.0.txt"),
    ...["README.md", "LICENSE", "NOTICES.md"].map((name) => copy(name, `share/doc/cress/${name}`)),
    ...copyAll("docs", "share/doc/cress/docs"),
  ];
}

/** Each file is renamed into place, since a running executable cannot be written to. */
export async function writeFiles(prefix: string, files: PackagedFile[]): Promise<void> {
  for (const { path, contents, isExecutable } of files) {
    const target = `${prefix}/${path}`;
    const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
    await Deno.mkdir(dirname(target), { recursive: true });
    await Deno.writeFile(`${target}.new`, bytes, { mode: isExecutable ? 0o755 : 0o644 });
    await Deno.rename(`${target}.new`, target);
  }
}
