import { printOutputBlock } from "../config/outputs.ts";
import { listMonitors } from "../services/monitors/heads.ts";
import { listModes, type Monitor, writtenMode } from "../services/monitors/monitor.ts";
import { printable } from "../system/text/text.ts";
import type { OutputState, State } from "../threads/state.ts";
import { askRiver } from "../wayland/ask_river.ts";
import { ConnectError } from "../wayland/connection.ts";
import { tagNumbers } from "../wm/language/tags.ts";
import { UserError } from "../wm/language/user_error.ts";
import { around } from "../wm/layouts/geometry.ts";
import { ask, askState } from "./client.ts";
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

/** The regions of a monitor as one, which shows what the monitor's own region does. */
function wholeMonitors(outputs: OutputState[]): OutputState[] {
  return [...Map.groupBy(outputs, (each) => each.monitor)].map(([name, regions]) => ({
    ...regions.find((each) => each.name === name) ?? regions[0]!,
    box: around(regions.map((each) => each.box)),
    usable: around(regions.map((each) => each.usable)),
    focused: regions.some((each) => each.focused),
  }));
}

/** Null for a monitor that is whole. */
function sharesOf({ name }: Monitor, outputs: OutputState[]): number[] | null {
  const boxes = outputs.filter(({ monitor }) => monitor === name).map(({ box }) => box);
  if (boxes.length < 2) return null;
  return boxes.map(({ width }) => Math.max(0.05, Number((width / around(boxes).width).toFixed(3))));
}

/** The blocks can be printed under any window manager. */
async function outputsIfRunning(): Promise<OutputState[]> {
  try {
    return (await ask<{ state: State }>({ request: "state" }, 0)).state.outputs;
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

function blockOf(monitor: Monitor, all: Monitor[], outputs: OutputState[]): string[] {
  const { off, mode, scale, ...rest } = monitor.state;
  const settings = off
    ? { off, mode: null, scale: null, position: null, transform: null, adaptive_sync: null }
    : { off: null, mode: writtenMode(mode), scale: Number(scale.toFixed(3)), ...rest };
  const [name, regions] = [lastingName(monitor, all), sharesOf(monitor, outputs)];
  return printOutputBlock({ name, while_present: [], ...settings, regions });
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
    const outputs = await outputsIfRunning();
    print(`${monitors.flatMap((each) => blockOf(each, monitors, outputs)).join("\n")}\n`);
    return 0;
  }
  const outputs = wholeMonitors((await askState()).outputs);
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
