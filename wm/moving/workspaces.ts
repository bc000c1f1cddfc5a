// Workspaces change their numbers and outputs, with all that is on them.
import { pickFields, sameItems } from "../state/data.ts";
import type { Desktop } from "../state/desktop.ts";
import { outputNamed, workspaceOf, workspacesOf } from "../state/outputs.ts";
import { followsViews, mostRecentlyFocused } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Address, Output, Workspace, Workspaces } from "../state/workspace.ts";
import { setView } from "../tiling/views.ts";

export const NUMBERS: readonly number[] = Array.from({ length: 32 }, (_, index) => index + 1);

/** A window that shows on every workspace, or on none until it is called for, holds none. */
export function holdsWorkspace(window: Window): boolean {
  const { kind } = window.presence;
  return kind !== "in_scratchpad" && kind !== "swallowed" && !followsViews(window);
}

/** The workspaces that have a name, or a window that counts. */
export function keptWorkspaces(
  desktop: Desktop,
  counts: (window: Window) => boolean = holdsWorkspace,
): Set<Workspace> {
  const kept = new Set(desktop.workspaces.filter(({ name }) => name !== null));
  for (const window of desktop.windows) {
    if (counts(window)) { for (const each of window.workspaces) kept.add(each); }
  }
  return kept;
}

export function byNumber(a: Workspace, b: Workspace): number {
  return a.number - b.number;
}

/** The workspaces of an output that are kept or shown. */
export function listedOn(output: Output, kept: Set<Workspace>): Workspace[] {
  return [...kept.union(new Set(output.shown))].filter(({ home }) => home === output.name).sort(
    byNumber,
  );
}

/** `wanted` if no kept workspace has that number on the output, or else the lowest that none has. */
export function freeNumberOn(
  output: Output,
  kept: Iterable<Address | Workspace>,
  wanted: number = 1,
): number | undefined {
  const taken = new Set(
    [...kept].filter(({ home }) => home === output.name).map(({ number }) => number),
  );
  return [wanted, ...NUMBERS].find((each) => !taken.has(each));
}

/** Of workspaces that may have been parted, those of the first one's home, by rising number. */
export function together(workspaces: Workspaces): Workspaces {
  const found = [...new Set(workspaces)].filter(({ home }) => home === workspaces[0]!.home).sort(
    byNumber,
  );
  return sameItems(found, workspaces) ? workspaces : found;
}

/** Moves the windows of a workspace to another. */
export function mergeWorkspace(desktop: Desktop, from: Workspace, into: Workspace): void {
  for (const window of desktop.windows.filter(({ workspaces }) => workspaces.includes(from))) {
    window.workspaces = together(window.workspaces.map((each) => each === from ? into : each));
  }
  [into.name, from.name, from.origin] = [into.name ?? from.name, null, null];
}

/**
 * Gives each workspace an address in turn, and its old one to the workspace that was there. An
 * output goes on showing those that stay on it, and in place of any other, what takes its number.
 */
export function moveWorkspaces(desktop: Desktop, moves: [Workspace, Address][]): void {
  if (moves.length === 0) return;
  const { workspaces, outputs, departed, windows } = desktop;
  const jointViews = [...workspaces].flatMap((first) =>
    [...first.views].filter(([others]) => others !== 0)
      .map(([others, view]) =>
        [[first, ...workspacesOf(desktop, first.home, others)], view] as const
      )
  );
  const numbersBefore = new Map<Workspace, number>();
  for (const [moved, { home, number }] of moves) {
    const other = workspaceOf(desktop, home, number);
    if (other === moved) continue;
    for (const each of [moved, other]) {
      numbersBefore.set(each, numbersBefore.get(each) ?? each.number);
    }
    const [here, there] = [moved, other].map((each) =>
      pickFields(each, ["home", "number", "output"])
    );
    Object.assign(moved, there);
    Object.assign(other, here);
  }
  for (const [[first]] of jointViews) {
    first.views = new Map([...first.views].filter(([others]) => others === 0));
  }
  for (const [shown, view] of jointViews) {
    if (together(shown).length === shown.length) setView(together(shown), view);
  }
  for (const window of windows) window.workspaces = together(window.workspaces);
  for (
    const [name, memory] of [
      ...departed,
      ...outputs.map((each) => [each.name, each] as const),
    ]
  ) {
    const kept = (shown: Workspaces): Workspaces =>
      together(
        shown.map((each) =>
          each.home === name
            ? each
            : workspaceOf(desktop, name, numbersBefore.get(each) ?? each.number)
        ),
      );
    Object.assign(memory, { shown: kept(memory.shown), shownBefore: kept(memory.shownBefore) });
    const output = outputNamed(desktop, name);
    if (output?.ownView) output.ownView = kept(output.ownView);
  }
  for (const seat of desktop.seats) {
    seat.followsFocus ||= !!seat.focus?.workspaces.some((each) => numbersBefore.has(each));
  }
}

/** The tags of the window that was used last on an output, if it has any. */
export function lastUsedOn(desktop: Desktop, output: Output): Workspaces | undefined {
  const last = mostRecentlyFocused(
    desktop.windows.filter((each) =>
      each.output === output && !each.hidden && holdsWorkspace(each)
    ),
  );
  return last ? workspacesOf(desktop, output.name, last.tags) : undefined;
}
