import { tagNumbers, type WindowState } from "../services/control/state.ts";
import { askState } from "./client.ts";
import type { Invocation } from "./commands.ts";
import { printJson } from "./output.ts";
import { printTable } from "./table.ts";

function statesOf(window: WindowState): string {
  const states = (["focused", "floating", "maximized", "sticky", "hidden"] as const)
    .filter((state) => window[state]);
  const fullscreen = window.fullscreen === "off" ? [] : ["fullscreen"];
  const scratchpad = window.scratchpad === null ? [] : [`scratchpad:${window.scratchpad}`];
  return [...states, ...fullscreen, ...scratchpad].join(",") || "-";
}

export async function run({ flags }: Invocation): Promise<number> {
  const { windows } = await askState();
  if (flags.json) printJson(windows);
  else {
    printTable([
      ["ID", "OUTPUT", "TAGS", "STATE", "APP ID", "TITLE"],
      ...windows.map((each) => [
        each.id,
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
