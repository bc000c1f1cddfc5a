// What the overview and the switcher show, as plain data. Making it moves and resizes nothing.
import { floatRect } from "../floating/floats.ts";
import type { Rect, Size } from "../layouts/geometry.ts";
import { pickableWindows } from "../moving/picking.ts";
import { lastingTraits } from "../settings/lasting_rules.ts";
import type { Desktop, Output, Window } from "../state/desktop.ts";
import { rootOf } from "../state/visibility.ts";
import { cellsOf } from "../tiling/cells.ts";
import { groupsOf } from "../tiling/groups.ts";

/** All that is told of a window. */
export interface Face {
  id: string;
  title: string;
  appId: string;
  size: Size | null;
  focusedAt: number;
  /** A rule forbids its picture. */
  isWithheld: boolean;
}

/** A tile or a float. Tabs and piles have several windows in one. */
export interface Spot {
  /** Relative to the output's usable area. A scroller's go on beyond it, to either side. */
  box: Rect;
  windows: string[];
  isFloat: boolean;
}

/** One tag of an output, as it would look alone. */
export interface Desk {
  tag: number;
  /** From bottom to top. */
  spots: Spot[];
}

export interface OutputDesks {
  name: string;
  desks: Desk[];
  minimized: string[];
  scratchpads: string[];
}

export interface OverviewRecord {
  id: number;
  faces: Face[];
  outputs: OutputDesks[];
}

export interface SwitcherRecord {
  id: number;
  seat: string;
  output: string | null;
  faces: Face[];
  index: number;
}

function facesOf({ settings }: Desktop, windows: Window[]): Face[] {
  const isWithheld = (window: Window | null): boolean =>
    window !== null &&
    (lastingTraits(settings, window).picture === false || isWithheld(window.parent));
  return windows.map((window) => {
    const { identifier: id, title, appId, size, focusedAt } = window;
    return { id, title, appId, size, focusedAt, isWithheld: isWithheld(window) };
  });
}

function idsOf(windows: Window[]): string[] {
  return windows.map((each) => each.identifier);
}

function spotsOf(desktop: Desktop, output: Output, windows: Window[]): Spot[] {
  const { usable } = output;
  const local = (box: Rect): Rect => ({ ...box, x: box.x - usable.x, y: box.y - usable.y });
  const floats = windows.filter((each) => each.floating).sort((a, b) => a.raisedAt - b.raisedAt);
  const cells = cellsOf(desktop, output, groupsOf(windows.filter((it) => !it.floating)), floats);
  // The members of a stack have a cell each, and whatever else is in their pile goes to the first.
  const placed = new Set(cells.map((each) => each.window));
  const tiles = cells.map(({ window, rect, pile }) => {
    const members = pile.flat().filter((each) => each === window || !placed.has(each));
    for (const each of members) placed.add(each);
    return { box: local(rect), windows: idsOf(members), isFloat: false };
  });
  return tiles.concat(floats.map((each) => ({
    box: local(floatRect(desktop, each, output)),
    windows: [each.identifier],
    isFloat: true,
  })));
}

function desksOf(desktop: Desktop, output: Output): OutputDesks {
  const own = pickableWindows(desktop).filter((each) => each.output === output);
  const desks: Desk[] = [];
  for (let tag = 1; tag <= 32; tag++) {
    const tags = 2 ** (tag - 1);
    const windows = own.filter((each) => !each.hidden && each.tags & tags);
    if (windows.length === 0 && tags !== output.tags) continue;
    desks.push({ tag, spots: spotsOf(desktop, { ...output, tags }, windows) });
  }
  const hidden = own.filter((each) => each.hidden);
  return {
    name: output.name,
    desks,
    minimized: idsOf(hidden.filter((each) => rootOf(each).scratchpad === null)),
    scratchpads: idsOf(hidden.filter((each) => rootOf(each).scratchpad !== null)),
  };
}

export function recordOverview(desktop: Desktop): OverviewRecord | null {
  return desktop.overview && {
    id: desktop.overview.id,
    faces: facesOf(desktop, pickableWindows(desktop)),
    outputs: desktop.outputs.map((each) => desksOf(desktop, each)),
  };
}

export function recordSwitchers(desktop: Desktop): SwitcherRecord[] {
  return desktop.seats.flatMap(({ name, output, switcher }) => {
    if (!switcher) return [];
    const { id, index, ring } = switcher;
    return { id, index, seat: name, output: output?.name ?? null, faces: facesOf(desktop, ring) };
  });
}
