// Compares and restores arrangements. Only what differs between two is put back.
import { rememberFloat } from "../floating/float_memory.ts";
import { setFocus } from "../focus/focus.ts";
import { arrangedPart } from "../layouts/layout.ts";
import { reinsertWorkspace } from "../moving/workspace_kinds.ts";
import { keptWorkspaces, together } from "../moving/workspaces.ts";
import { isSameData, pickFields, sameItems } from "../state/data.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import type { Arrangement, Standing } from "../state/history.ts";
import { fieldsFor } from "../state/lasting_fields.ts";
import { hostedWorkspaces, outputNamed } from "../state/outputs.ts";
import type { Seat } from "../state/seat.ts";
import { type Forest, keepWindows, windowsOf } from "../state/tiles.ts";
import { joinParent, rootOf, swallowedBy } from "../state/visibility.ts";
import type { Presence, Window } from "../state/window.ts";
import {
  type Output,
  type OutputMemory,
  tagMaskOf,
  type View,
  type Workspace,
} from "../state/workspace.ts";
import { tabMatesOf } from "../tiling/groups.ts";
import { rearranged, tilesThatDiffer } from "../tiling/rearrange.ts";

const [ARRANGED, RESTORED] = [fieldsFor("undo"), fieldsFor("undo", "undo_along")];
const NO_VIEWS: Workspace["views"] = new Map();

export function captureArrangement(desktop: Desktop): Arrangement {
  const { tiles, windows, workspaces, outputs, departed, seats } = desktop;
  const memoryOf = (output: Output): OutputMemory =>
    pickFields(output, ["shown", "shownBefore", "barHidden", "description"]);
  return {
    tiles,
    windows: new Map(windows.map((each) => [each, pickFields(each, RESTORED)])),
    views: new Map(workspaces.map((each) => [each, each.views])),
    numbers: new Map(workspaces.map((each) => [each, each.number])),
    outputs: new Map([...departed, ...outputs.map((each) => [each.name, memoryOf(each)] as const)]),
    seats: new Map(
      seats.map((each) => [each, { output: each.output?.name ?? null, focus: each.focus }]),
    ),
  };
}

/** Each view that differs, as its workspace, its key, and what it is in `a` and in `b`. */
function changedViews(
  a: Arrangement,
  b: Arrangement,
): [Workspace, number, View | undefined, View | undefined][] {
  return [...new Set([...a.views.keys(), ...b.views.keys()])].flatMap((workspace) => {
    const [first, second] = [
      a.views.get(workspace) ?? NO_VIEWS,
      b.views.get(workspace) ?? NO_VIEWS,
    ];
    return [...new Set([...first.keys(), ...second.keys()])]
      .filter((key) => first.get(key) !== second.get(key))
      .map((
        key,
      ): ReturnType<typeof changedViews>[number] => [
        workspace,
        key,
        first.get(key),
        second.get(key),
      ]);
  });
}

function tilesToRestore(from: Arrangement, to: Arrangement): Forest<Window> {
  if (from.tiles === to.tiles) return [];
  const inBoth = new Set(windowsOf(from.tiles)).intersection(new Set(windowsOf(to.tiles)));
  const isKept = (window: Window): boolean => window.isOpen && inBoth.has(window);
  return tilesThatDiffer(keepWindows(to.tiles, isKept), keepWindows(from.tiles, isKept));
}

function hasMoved(was: Standing, now: Standing = was): boolean {
  return ARRANGED.some((field) => !isSameData(was[field], now[field]));
}

/** Whether the two differ in more than the focus and what follows it. Closed windows do not count. */
export function isRearranged(before: Arrangement, after: Arrangement): boolean {
  const arranged = ({ lastFocus: _, ...view }: View = {}): View => arrangedPart(view);
  return [...before.windows].some(([window, was]) =>
    window.isOpen && hasMoved(was, after.windows.get(window))
  ) ||
    changedViews(before, after).some(([, , was, now]) =>
      !isSameData(arranged(was), arranged(now))
    ) ||
    [...before.outputs].some(([name, { barHidden }]) =>
      after.outputs.get(name)?.barHidden === !barHidden
    ) ||
    tilesToRestore(after, before).length > 0;
}

/** One arrangement, less the windows that are the same in the other. */
export function pruned(own: Arrangement, other: Arrangement): Arrangement {
  const changed = [...own.windows].filter(([window, it]) =>
    !isSameData(it, other.windows.get(window) ?? it)
  );
  return { ...own, windows: new Map(changed) };
}

/** A terminal cannot go back behind a program that has closed, or has another terminal's tile. */
function isPossible(desktop: Desktop, window: Window, presence: Presence): boolean {
  if (presence.kind !== "swallowed") return true;
  return presence.by.isOpen && !presence.by.parent && !presence.by.swallower &&
    (swallowedBy(desktop, presence.by) ?? window) === window;
}

function restoreWindow(desktop: Desktop, window: Window, from: Standing, to: Standing): void {
  // Before the box goes, without which nothing is remembered.
  if (from.floating && !to.floating) rememberFloat(desktop, window, false);
  const changed = RESTORED.filter((field) =>
    !isSameData(from[field], to[field]) &&
    (field !== "presence" || isPossible(desktop, window, to.presence))
  );
  updateWindow(desktop, window, pickFields(to, changed));
  // The view in which the step was taken comes back, so its windows must, wherever they went since.
  if (hasMoved(from, to)) {
    const workspaces = together(to.workspaces);
    window.workspaces = hostedWorkspaces(desktop, workspaces[0]!.home, tagMaskOf(workspaces), null);
  }
  if (to.floating && !from.floating) rememberFloat(desktop, window, true);
  else if (!isSameData(from.floatBox, to.floatBox)) rememberFloat(desktop, window);
}

/** A tab that has taken over a window's fullscreen or maximize since loses it with the window. */
function endInherited(
  desktop: Desktop,
  window: Window,
  from: Standing,
  to: Standing,
  step: Arrangement,
): void {
  const endsFullscreen = from.fullscreen === "output" && to.fullscreen === "off";
  const endsMaximize = from.maximized && !to.maximized;
  for (const tab of endsFullscreen || endsMaximize ? tabMatesOf(desktop, window) : []) {
    if (step.windows.has(tab)) continue;
    if (endsFullscreen && tab.fullscreen === "output") {
      updateWindow(desktop, tab, { fullscreen: "off" });
    }
    if (endsMaximize) updateWindow(desktop, tab, { maximized: false });
  }
}

function restoreOutput(
  own: OutputMemory,
  from: OutputMemory,
  to: OutputMemory,
  isOfSeat: boolean,
): void {
  if (from.barHidden !== to.barHidden) own.barHidden = to.barHidden;
  const wasSame = sameItems(from.shown, to.shown);
  if ((wasSame && !isOfSeat) || sameItems(own.shown, to.shown)) return;
  own.shownBefore = wasSame || to.shownBefore[0]!.home !== own.shown[0]!.home
    ? own.shown
    : together(to.shownBefore);
  own.shown = together(to.shown);
}

/** Takes back what differs between two arrangements, and shows `actor` what that seat then saw. */
export function restoreArrangement(
  desktop: Desktop,
  from: Arrangement,
  to: Arrangement,
  actor: Seat | null,
): void {
  const keptBefore = keptWorkspaces(desktop);
  for (const [window, standing] of to.windows) {
    const present = from.windows.get(window);
    if (!window.isOpen || !present) continue;
    endInherited(desktop, window, present, standing, to);
    restoreWindow(desktop, window, present, standing);
  }
  for (const each of keptWorkspaces(desktop).difference(keptBefore)) {
    reinsertWorkspace(desktop, each, to.numbers.get(each) ?? each.number);
  }
  for (const window of desktop.windows) if (window.parent) joinParent(window, rootOf(window));
  desktop.tiles = rearranged(desktop.tiles, tilesToRestore(from, to));
  for (const [workspace, key, , wanted] of changedViews(from, to)) {
    const others = [...workspace.views].filter(([each]) => each !== key);
    workspace.views = new Map(wanted ? [...others, [key, wanted]] : others);
  }
  for (const [name, wanted] of to.outputs) {
    const [own, present] = [
      outputNamed(desktop, name) ?? desktop.departed.get(name),
      from.outputs.get(name),
    ];
    // Workspaces may have gone to another output in between, or been forgotten with theirs.
    const [first] = wanted.shown as [Workspace];
    if (!own || !present || first.home !== name || !desktop.workspaces.includes(first)) continue;
    restoreOutput(own, present, wanted, actor !== null && to.seats.get(actor)?.output === name);
  }
  for (const seat of desktop.seats) {
    const [wanted, present] = [to.seats.get(seat), from.seats.get(seat)];
    if (!wanted || (seat !== actor && isSameData(wanted, present))) continue;
    seat.output = outputNamed(desktop, wanted.output) ?? seat.output;
    const focus = wanted.focus?.isOpen ? wanted.focus : null;
    // A window that was used since would stay in front of the restored focus.
    if (seat.focus !== present?.focus && focus?.output) setFocus(desktop, seat, focus);
    else seat.focus = focus;
  }
}
