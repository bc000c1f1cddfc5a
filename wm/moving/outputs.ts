// Outputs come and go, and their workspaces wait on another meanwhile.
import { intersection, type Rect } from "../layouts/geometry.ts";
import { pickFields } from "../state/data.ts";
import type { Desktop } from "../state/desktop.ts";
import { outputNamed, workspaceOf, workspacesOf } from "../state/outputs.ts";
import {
  type Output,
  type OutputMemory,
  tagMaskOf,
  type View,
  type Workspace,
} from "../state/workspace.ts";
import { replaceViews, viewsOf } from "../tiling/views.ts";
import { recogniseMonitor } from "./docking.ts";
import { welcomeOutput } from "./shared_workspaces.ts";
import { byNumber } from "./workspaces.ts";

/** Headless and nested outputs get a new name each time, so the oldest memories must go. */
const MAX_DEPARTED = 32;

/** `usable` may lag behind the box, so only the part of it that lies on the output counts. */
export function reshapeOutput(
  desktop: Desktop,
  output: Output,
  box: Rect,
  usable: Rect | null,
): void {
  if (box.x !== output.box.x || box.y !== output.box.y) {
    for (const seat of desktop.seats) seat.mayBePushed = true;
  }
  output.box = { ...box, width: Math.max(1, box.width), height: Math.max(1, box.height) };
  const part = intersection(usable ?? output.box, output.box);
  output.usable = part.width > 0 && part.height > 0 ? part : output.box;
  desktop.outputs.sort((a, b) => a.box.x - b.box.x || a.box.y - b.box.y);
}

/** What an output shows and how, by masks, so that it can be stored or given to another output. */
export interface SavedViews {
  name: string;
  tags: number;
  previousTags: number;
  barHidden: boolean;
  views: [tags: number, view: View][];
  description: string;
  /** Those with a name or an origin. */
  workspaces: Pick<Workspace, "number" | "name" | "origin">[];
}

export function recordViews(desktop: Desktop, name: string, memory: OutputMemory): SavedViews {
  const [tags, previousTags] = [tagMaskOf(memory.shown), tagMaskOf(memory.shownBefore)];
  const { barHidden, description } = memory;
  const workspaces = desktop.workspaces.filter((each) =>
    each.home === name && (each.name ?? each.origin) !== null
  )
    .sort(byNumber).map((each) => pickFields(each, ["number", "name", "origin"]));
  return {
    name,
    tags,
    previousTags,
    barHidden,
    views: viewsOf(desktop, name),
    description,
    workspaces,
  };
}

/** Gives an output its saved views, now or when it comes. */
export function restoreViews(
  desktop: Desktop,
  { name, tags, previousTags, barHidden, views, description, workspaces }: SavedViews,
): void {
  const [shown, shownBefore] = [
    workspacesOf(desktop, name, tags),
    workspacesOf(desktop, name, previousTags),
  ];
  replaceViews(desktop, name, views);
  for (const { number, ...fields } of workspaces) {
    const namesake = desktop.workspaces.find((each) => each.name === fields.name);
    if (namesake && desktop.settings.workspaces === "dynamic") namesake.name = null;
    Object.assign(workspaceOf(desktop, name, number), fields);
  }
  const output = outputNamed(desktop, name);
  if (output) Object.assign(output, { shown, shownBefore, barHidden, ownView: null });
  else rememberOutput(desktop, name, { shown, shownBefore, barHidden, description });
}

/** Adds an output. If one of its name was here before, all that it had comes back to it. */
export function addOutput(desktop: Desktop, name: string, description: string, box: Rect): Output {
  recogniseMonitor(desktop, name, description);
  const { departed, outputs } = desktop;
  // An output that replaces the only one goes on showing what the user was looking at.
  const replaced = outputs.length === 0 && !departed.has(name)
    ? desktop.activeSeat?.home?.output
    : undefined;
  const inherited = departed.get(replaced ?? "");
  if (inherited) {
    restoreViews(desktop, { ...recordViews(desktop, replaced!, inherited), name, workspaces: [] });
  }
  const first = workspacesOf(desktop, name, 1);
  const memory = departed.get(name) ?? { shown: first, shownBefore: first, barHidden: false };
  const output: Output = {
    name,
    monitor: null,
    box,
    usable: box,
    scale: 1,
    barTags: [],
    ownView: null,
    ...memory,
    description,
  };
  const isNew = !departed.has(name);
  departed.delete(name);
  for (const each of outputs) [each.shown, each.ownView] = [each.ownView ?? each.shown, null];
  outputs.push(output);
  reshapeOutput(desktop, output, box, null);

  for (const window of desktop.windows) {
    if (window.workspaces[0]!.home === null) {
      window.workspaces = workspacesOf(desktop, name, window.tags);
    }
  }
  for (const each of desktop.workspaces) {
    if (each.home === name || !each.output) each.output = output;
  }
  if (desktop.settings.workspaces === "shared") welcomeOutput(desktop, output, isNew);
  for (const seat of desktop.seats) {
    seat.followsFocus = true;
    // A seat that has the keyboard in a window stays with that window.
    if (seat.home && (!seat.output || (seat.home.output === name && !seat.focus))) {
      [seat.output, seat.focus] = [output, seat.home.focus];
    }
    if (seat.home?.output === name) seat.home = null;
  }
  return output;
}

function rememberOutput(desktop: Desktop, name: string, memory: OutputMemory): void {
  const { departed } = desktop;
  if (departed.set(name, memory).size <= MAX_DEPARTED) return;
  departed.delete(departed.keys().next().value!);
  const homes = new Set([...departed.keys(), ...desktop.windows.map(({ home }) => home)]);
  const isKept = ({ home }: Workspace): boolean => homes.has(home) || !!outputNamed(desktop, home);
  for (const each of desktop.workspaces) if (!isKept(each)) each.output = null;
  desktop.workspaces = desktop.workspaces.filter(isKept);
}

/** Removes an output. Its workspaces go to `heir`, or else to the output in use, until it returns. */
export function removeOutput(desktop: Desktop, output: Output, heir?: Output): void {
  const { name, shown, ownView, shownBefore, barHidden, description } = output;
  desktop.outputs = desktop.outputs.filter((each) => each !== output);
  const current = desktop.activeSeat?.output;
  const host = heir ?? (current && current !== output ? current : desktop.outputs[0] ?? null);
  for (const seat of desktop.seats) {
    if (seat.drag?.window.output === output) seat.end("drag");
    seat.followsFocus = true;
    if (seat.output !== output) continue;
    seat.home = {
      output: seat.home?.output ?? name,
      focus: seat.focus ?? seat.home?.focus ?? null,
    };
    seat.output = host;
  }
  for (const each of desktop.workspaces) if (each.output === output) each.output = host;
  rememberOutput(desktop, name, { shown: ownView ?? shown, shownBefore, barHidden, description });
}
