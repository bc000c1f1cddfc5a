// `workspaces "shared"`: each number is in use on one output at most.
import { showTags } from "../focus/focus.ts";
import type { Desktop } from "../state/desktop.ts";
import { findOutput, workspaceOf, workspacesOf } from "../state/outputs.ts";
import {
  type Address,
  type Output,
  tagMaskOf,
  type Workspace,
  type Workspaces,
} from "../state/workspace.ts";
import {
  byNumber,
  keptWorkspaces,
  lastUsedOn,
  listedOn,
  mergeWorkspace,
  moveWorkspaces,
  NUMBERS,
} from "./workspaces.ts";

/** The output that the config gives a number to, of those that are present. */
export function assignedOutput(desktop: Desktop, number: number): Output | undefined {
  return desktop.settings.workspace_outputs.filter(({ tags }) => tags & 1 << number - 1)
    .map(({ output }) => findOutput(desktop, output)).find(Boolean);
}

/** All that are kept or shown, by rising number. */
export function sharedWorkspaces(desktop: Desktop): Workspace[] {
  const kept = keptWorkspaces(desktop);
  return desktop.outputs.flatMap((output) => listedOn(output, kept)).sort(byNumber);
}

/** A number that is in use nowhere: one that is assigned to the output, or else to no other. */
export function unusedNumberFor(
  desktop: Desktop,
  output: Output,
  used: Workspace[],
): number | undefined {
  const free = NUMBERS.filter((number) => !used.some((each) => each.number === number));
  return free.find((each) => assignedOutput(desktop, each) === output) ??
    free.find((each) => !assignedOutput(desktop, each)) ?? free[0];
}

/** One number leads to the output that has it. Several stay here, less those that others have. */
export function sharedWorkspacesOf(desktop: Desktop, here: Output, mask: number): Workspaces {
  const [own, used] = [workspacesOf(desktop, here.name, mask), sharedWorkspaces(desktop)];
  const userOf = ({ number }: Workspace): Workspace | undefined =>
    used.find((each) => each.number === number);
  const free = own.filter((each) => (userOf(each) ?? each) === each);
  if (own.length !== 1) return free;
  const [only] = own as [Workspace];
  return [
    userOf(only) ??
      workspaceOf(desktop, (assignedOutput(desktop, only.number) ?? here).name, only.number),
  ];
}

/** An output that has just come takes the workspaces that are assigned to it, and a new one a number. */
export function welcomeOutput(desktop: Desktop, output: Output, isNew: boolean): void {
  // River tells of the first outputs in any order, and their numbers should run from the left.
  const isStart = desktop.seats.every((seat) => !seat.output && !seat.home);
  const unnumbered = !isNew ? [] : isStart ? desktop.outputs : [output];
  for (const each of unnumbered) each.shown = [];
  for (const each of unnumbered) {
    const number = unusedNumberFor(desktop, each, sharedWorkspaces(desktop)) ?? 1;
    each.shown = each.shownBefore = [workspaceOf(desktop, each.name, number)];
  }
  const due = sharedWorkspaces(desktop).filter((each) =>
    each.output !== output && assignedOutput(desktop, each.number) === output
  );
  moveWorkspaces(desktop, due.map((each) => [each, { home: output.name, number: each.number }]));
}

/** Ends a second use of a number, which undo, a session or a new output can bring about. */
function makeUnique(desktop: Desktop, a: Workspace, b: Workspace, used: Workspace[]): void {
  const kept = keptWorkspaces(desktop);
  const claim = (each: Workspace): number =>
    8 * Number(kept.has(each)) + 4 * Number(each.isShown) +
    2 * Number(each.output === assignedOutput(desktop, each.number)) +
    Number(each.output === desktop.activeSeat?.output);
  const [winner, loser] = claim(b) > claim(a) ? [b, a] : [a, b];
  const output = loser.output!;
  const number = unusedNumberFor(desktop, output, used);
  if (kept.has(loser) && loser.isShown && number) {
    return moveWorkspaces(desktop, [[loser, { home: output.name, number }]]);
  }
  mergeWorkspace(desktop, loser, winner);
  if (!loser.isShown) return;
  const others = output.shown.filter((each) => each !== loser);
  output.shown = others.length > 0
    ? others
    : lastUsedOn(desktop, output) ?? [number ? workspaceOf(desktop, output.name, number) : loser];
}

export function settleShared(desktop: Desktop): void {
  // With all numbers in use, two outputs may have to show the same.
  for (let tries = 0; tries < NUMBERS.length * desktop.outputs.length; tries++) {
    const used = sharedWorkspaces(desktop);
    const index = used.findIndex((each, at) => each.number === used[at + 1]?.number);
    if (index < 0) return;
    makeUnique(desktop, used[index]!, used[index + 1]!, used);
  }
}

/** Shows a workspace of another output here. If that output shows it, the two exchange their views. */
export function bringWorkspace(desktop: Desktop, workspace: Workspace, here: Output): void {
  const [there, own, { isShown }] = [workspace.output!, here.shown[0]!, workspace];
  const moves: [Workspace, Address][] = [[workspace, {
    home: here.name,
    number: workspace.number,
  }]];
  if (isShown) moves.push([own, { home: there.name, number: own.number }]);
  for (const [moved] of moves) moved.origin = null;
  moveWorkspaces(desktop, moves);
  if (isShown) showTags(desktop, there, tagMaskOf([own]));
  showTags(desktop, here, tagMaskOf([workspace]));
}
