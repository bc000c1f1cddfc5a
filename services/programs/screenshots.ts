import { dirname } from "@std/path";
import { exists } from "../../system/files/files.ts";
import { withTilde, xdgDirectory } from "../../system/files/paths.ts";
import { shellWord } from "../../system/programs/programs.ts";
import type { StockProgram } from "../../system/programs/stock_programs.ts";
import { formatTime } from "../../system/text/local_time.ts";
import { intersection } from "../../wm/layouts/geometry.ts";
import type { Snapshot } from "../../wm/snapshot/snapshot.ts";

async function picturesFolder(home: string): Promise<string> {
  const file = `${xdgDirectory("XDG_CONFIG_HOME", ".config")}/user-dirs.dirs`;
  const text = await Deno.readTextFile(file).catch(() => "");
  const written = /^XDG_PICTURES_DIR="(.+?)\/?"$/m.exec(text)?.[1] ?? "$HOME/Pictures";
  return written.replace(/^\$HOME/, () => home);
}

/** Shell assignments that tell a stock command where the focused output or window is. */
function subjectVariables(subject: StockProgram["pictures"], snapshot: Snapshot | null): string {
  if (subject === "choice") return "";
  const seat = snapshot?.seats.find((each) => each.isActive);
  const output = snapshot?.outputs.find(({ name }) => name === seat?.output);
  const window = snapshot?.windows.find(({ identifier }) => identifier === seat?.focus);
  const box = subject === "output" ? output?.box : window?.box;
  if (!box || !output) throw new Error(`no ${subject} has the focus`);
  // What sticks out of its output is cut off on screen, and a neighbour's pixels are there.
  const { x, y, width, height } = intersection(box, output.box);
  return `area='${x},${y} ${width}x${height}'; window=${shellWord(window?.identifier ?? "")}; `;
}

/**
 * Runs a command that writes to `$file`, and copies the picture if wl-copy is there. Returns its
 * path as people read it, or null if the user has cancelled.
 */
export async function takeScreenshot(
  command: string,
  subject: StockProgram["pictures"],
  snapshot: Snapshot | null,
  succeeds: (command: string) => Promise<boolean>,
): Promise<string | null> {
  const variables = subjectVariables(subject, snapshot);
  const home = Deno.env.get("HOME") ?? "";
  const stem = `${await picturesFolder(home)}/Screenshots/${formatTime("%F_%H-%M-%S", Date.now())}`;
  let file = `${stem}.png`;
  for (let count = 2; exists(file); count++) {
    file = `${stem}_${count}.png`;
  }
  await Deno.mkdir(dirname(file), { recursive: true });
  const copy = 'wl-copy -t image/png <"$file" 2>/dev/null || :';
  if (!await succeeds(`${variables}file=${shellWord(file)}; ${command} && { ${copy}; }`)) {
    throw new Error(`the program did not write ${file}`);
  }
  return exists(file) ? withTilde(file) : null;
}
