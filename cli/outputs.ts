import { printOutputBlock } from "../config/outputs.ts";
import { listMonitors } from "../services/monitors/heads.ts";
import { listModes, type Monitor, writtenMode } from "../services/monitors/monitor.ts";
import { printable } from "../system/text/text.ts";
import { askRiver } from "../wayland/ask_river.ts";
import { ConnectError } from "../wayland/connection.ts";
import { tagNumbers } from "../wm/language/tags.ts";
import { UserError } from "../wm/language/user_error.ts";
import { askState } from "./client.ts";
import { type Invocation, UsageError } from "./invocation.ts";
import { print, printJson } from "./print.ts";
import { printTable } from "./table.ts";

function askMonitors(): Monitor[] {
  try {
    return askRiver(listMonitors);
  } catch (error) {
    if (error instanceof ConnectError) return [];
    throw error;
  }
}

/** Make, model and serial find a monitor on any connector, if no other monitor shares them. */
function lastingName(monitor: Monitor, all: Monitor[]): string {
  const label = ({ make, model, serial }: Monitor): string =>
    [make, model, serial].filter(Boolean).join(" ");
  const isUnique = all.every((each) => each === monitor || label(each) !== label(monitor));
  return monitor.serial && isUnique ? label(monitor) : monitor.name;
}

function blockOf(monitor: Monitor, all: Monitor[]): string[] {
  const { off, mode, scale, ...rest } = monitor.state;
  const settings = off
    ? { off, mode: null, scale: null, position: null, transform: null, adaptive_sync: null }
    : { off: null, mode: writtenMode(mode), scale: Number(scale.toFixed(3)), ...rest };
  return printOutputBlock({ name: lastingName(monitor, all), while_present: [], ...settings });
}

function printModes({ name, state, modes }: Monitor): void {
  const now = state.off
    ? "off"
    : `${listModes([state.mode])} at scale ${Number(state.scale.toFixed(3))}`;
  print(`\n${printable(name)} is ${now}. Modes:\n`);
  print(listModes(modes).map((each) => `  ${each}\n`).join(""));
}

export async function run({ flags }: Invocation): Promise<number> {
  if (flags.kdl) {
    if (flags.json) throw new UsageError("use either --json or --kdl");
    const monitors = askMonitors();
    if (monitors.length === 0) throw new UserError("river is not running, or tells of no monitor");
    print(`${monitors.flatMap((each) => blockOf(each, monitors)).join("\n")}\n`);
    return 0;
  }
  const { outputs } = await askState();
  const monitors = askMonitors();
  if (flags.json) {
    const modesOf = (name: string): Monitor["modes"] =>
      monitors.find((each) => each.name === name)?.modes ?? [];
    printJson(outputs.map((each) => ({ ...each, modes: modesOf(each.name).map(writtenMode) })));
    return 0;
  }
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
  monitors.forEach(printModes);
  return 0;
}
