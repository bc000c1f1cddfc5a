import type { WindowState } from "../threads/state.ts";
import { tagNumbers } from "../wm/language/tags.ts";
import { askState } from "./client.ts";
import type { Invocation } from "./invocation.ts";
import { printJson } from "./print.ts";
import { printTable } from "./table.ts";

function statesOf(window: WindowState): string {
  const states = (["focused", "floating", "maximized", "sticky", "hidden"] as const)
    .filter((state) => window[state]);
  const fullscreen = window.fullscreen === "off" ? [] : ["fullscreen"];
  const scratchpad = window.scratchpad === null ? [] : [`scratchpad:${window.scratchpad}`];
  const swallowed = window.swallowed_by ? ["swallowed"] : [];
  return [...states, ...swallowed, ...fullscreen, ...scratchpad].join(",") || "-";
}

/** River's ids have 32 digits, of which `--window` needs only enough to tell them apart. */
function idLength(windows: WindowState[]): number {
  let length = 8;
  const distinct = (): number => new Set(windows.map(({ id }) => id.slice(0, length))).size;
  while (length < 32 && distinct() < windows.length) length++;
  return length;
}

export async function run({ flags }: Invocation): Promise<number> {
  const { windows } = await askState();
  if (flags.json) printJson(windows);
  else {
    const length = idLength(windows);
    printTable([
      ["ID", "OUTPUT", "TAGS", "STATE", "APP ID", "TITLE"],
      ...windows.map((each) => [
        each.id.slice(0, length),
        each.output ?? "-",
        tagNumbers(each.tags).join(","),
        statesOf(each),
        each.app_id || "-",
        each.title,
      ]),
    ]);
  }
  return 0;
}
