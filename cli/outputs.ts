import { tagNumbers } from "../threads/state.ts";
import { askState } from "./client.ts";
import type { Invocation } from "./invocation.ts";
import { printJson } from "./print.ts";
import { printTable } from "./table.ts";

export async function run({ flags }: Invocation): Promise<number> {
  const { outputs } = await askState();
  if (flags.json) printJson(outputs);
  else {
    printTable([
      ["NAME", "FOCUSED", "SIZE", "POSITION", "SHOWN", "OCCUPIED", "LAYOUT", "DESCRIPTION"],
      ...outputs.map(({ box, ...each }) => [
        each.name,
        each.focused ? "yes" : "no",
        `${box.width}x${box.height}`,
        `${box.x},${box.y}`,
        tagNumbers(each.tags).join(","),
        tagNumbers(each.occupied_tags).join(",") || "-",
        each.layout,
        each.description,
      ]),
    ]);
  }
  return 0;
}
