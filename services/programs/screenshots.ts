import { dirname } from "@std/path";
import { exists } from "../../system/files/files.ts";
import { formatTime } from "../../system/text/local_time.ts";
import { withTilde, xdgDirectory } from "../../system/files/paths.ts";
import { shellWord } from "../../system/programs/programs.ts";

async function picturesFolder(home: string): Promise<string> {
  const file = `${xdgDirectory("XDG_CONFIG_HOME", ".config")}/user-dirs.dirs`;
  const text = await Deno.readTextFile(file).catch(() => "");
  const written = /^XDG_PICTURES_DIR="(.+?)\/?"$/m.exec(text)?.[1] ?? "$HOME/Pictures";
  return written.replace(/^\$HOME/, () => home);
}

/**
 * Runs a command that writes to `$file`, and copies the picture if wl-copy is there. Returns its
 * path as people read it, or null if the user has cancelled.
 */
export async function takeScreenshot(
  command: string,
  succeeds: (command: string) => Promise<boolean>,
): Promise<string | null> {
  const home = Deno.env.get("HOME") ?? "";
  const stem = `${await picturesFolder(home)}/Screenshots/${formatTime("%F_%H-%M-%S", Date.now())}`;
  let file = `${stem}.png`;
  for (let count = 2; exists(file); count++) {
    file = `${stem}_${count}.png`;
  }
  await Deno.mkdir(dirname(file), { recursive: true });
  const copy = 'wl-copy -t image/png <"$file" 2>/dev/null || :';
  if (!await succeeds(`file=${shellWord(file)}; ${command} && { ${copy}; }`)) {
    throw new Error(`the program did not write ${file}`);
  }
  return exists(file) ? withTilde(file) : null;
}
