// What a number or a name means under each kind of workspaces, and what must hold for each.
import { UserError } from "../language/user_error.ts";
import { parseNumber, quote } from "../language/values.ts";
import { clamp } from "../layouts/geometry.ts";
import type { Desktop } from "../state/desktop.ts";
import { workspaceOf, workspacesOf } from "../state/outputs.ts";
import { neighbourIn } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import {
  type Address,
  ALL_TAGS,
  type Output,
  type Workspace,
  type Workspaces,
} from "../state/workspace.ts";
import { returnGuests, takeOverGuests } from "./docking.ts";
import {
  assignedOutput,
  settleShared,
  sharedWorkspaces,
  sharedWorkspacesOf,
} from "./shared_workspaces.ts";
import { freeNumberOn, keptWorkspaces, listedOn, moveWorkspaces, NUMBERS } from "./workspaces.ts";

/** Of workspaces with a name of their own, that on this output, or else any. */
export function workspaceNamed(
  { workspaces }: Desktop,
  here: Output | null,
  name: string | undefined,
): Workspace | undefined {
  const named = workspaces.filter((each) => each.name === name && each.output);
  return named.find(({ output }) => output === here) ?? named[0];
}

/** The workspaces that a mask means, as seen from an output. */
export function workspacesMeant(desktop: Desktop, here: Output, mask: number): Workspaces {
  const { workspaces: kind } = desktop.settings;
  // Where workspaces come and go, all of them are those that exist.
  if (kind !== "per_output" && (mask & ALL_TAGS) === ALL_TAGS) {
    return listedOn(here, keptWorkspaces(desktop));
  }
  return kind === "shared"
    ? sharedWorkspacesOf(desktop, here, mask)
    : workspacesOf(desktop, here.name, mask);
}

/** The workspaces that a rule's tags mean for a window. */
export function workspacesByRule(
  desktop: Desktop,
  { output, workspaces }: Window,
  mask: number,
): Workspaces {
  const { workspaces: kind, tag_names } = desktop.settings;
  const named = kind === "dynamic" && workspaceNamed(desktop, output, tag_names[Math.log2(mask)]);
  const shared = kind === "shared" && output ? sharedWorkspacesOf(desktop, output, mask) : [];
  return named
    ? [named]
    : shared.length > 0
    ? shared
    : workspacesOf(desktop, workspaces[0]!.home, mask);
}

/** Tags go round, shared workspaces go round those in use, and a list has two ends. */
export function workspaceBeside(desktop: Desktop, output: Output, step: 1 | -1): Workspace {
  const [current, { workspaces: kind, tagCount }] = [output.shown[0]!, desktop.settings];
  if (kind === "shared") return neighbourIn(sharedWorkspaces(desktop), current, step)!;
  const count = current.number <= tagCount ? tagCount : NUMBERS.length;
  const number = kind === "dynamic"
    ? clamp(current.number + step, 1, NUMBERS.length)
    : (current.number - 1 + step + count) % count + 1;
  return workspaceOf(desktop, output.name, number);
}

/** A workspace of a list, which closed up when it was emptied, takes its old number again. */
export function reinsertWorkspace(desktop: Desktop, workspace: Workspace, number: number): void {
  const { output, home } = workspace;
  if (desktop.settings.workspaces !== "dynamic" || output?.name !== home) return;
  const others = listedOn(output, keptWorkspaces(desktop)).filter((each) => each !== workspace);
  moveWorkspaces(desktop, movesToNumber(output, others.toSpliced(number - 1, 0, workspace)));
}

/** The moves that number a list from 1. */
function movesToNumber({ name: home }: Output, list: Workspace[]): [Workspace, Address][] {
  const isNumbered = list.every(({ number }, index) => number === index + 1);
  return isNumbered ? [] : list.map((each, index) => [each, { home, number: index + 1 }]);
}

/** Each name in the config has its workspace, and each output's list has no gaps. */
function settleDynamic(desktop: Desktop): void {
  desktop.settings.tag_names.forEach((name, index) => {
    if (!name || desktop.workspaces.some((each) => each.name === name)) return;
    const output = assignedOutput(desktop, index + 1) ?? desktop.outputs[0];
    const number = output && freeNumberOn(output, keptWorkspaces(desktop));
    if (number) workspaceOf(desktop, output.name, number).name = name;
  });
  // A session's places go by number, so nothing closes up while they wait.
  if (desktop.restoring?.free.size && desktop.now <= desktop.restoring.until) return;
  const kept = keptWorkspaces(desktop);
  moveWorkspaces(
    desktop,
    desktop.outputs.flatMap((output) => movesToNumber(output, listedOn(output, kept))),
  );
}

export function settleWorkspaces(desktop: Desktop): void {
  for (const { home, output, origin } of desktop.workspaces) {
    if (!origin && (!output || home === output.name)) continue;
    returnGuests(desktop);
    takeOverGuests(desktop);
    break;
  }
  const { workspaces: kind } = desktop.settings;
  if (kind === "per_output") return;
  if (kind === "shared") settleShared(desktop);
  else settleDynamic(desktop);
  const kept = keptWorkspaces(desktop);
  for (const window of desktop.windows) {
    const { output, workspaces } = window;
    if (output && !workspaces.every((each) => kept.has(each) || each.isShown)) {
      window.workspaces = output.shown;
    }
  }
  for (const seat of kind === "shared" ? desktop.seats : []) {
    const [current, [last]] = [seat.output?.shown[0], seat.visited];
    if (current && current !== last) seat.visited = last ? [current, last] : [current];
  }
}

/** Without a name, takes the workspace's own name away. */
export function nameWorkspace(desktop: Desktop, workspace: Workspace, name?: string): void {
  const namesake = workspaceNamed(desktop, workspace.output, name);
  if (namesake && namesake !== workspace) {
    throw new UserError(`another workspace is called ${quote(name!)}`);
  }
  if (name && !Number.isNaN(parseNumber(name))) {
    throw new UserError("a number is no name: use reorder_workspace");
  }
  workspace.name = name ?? null;
}
