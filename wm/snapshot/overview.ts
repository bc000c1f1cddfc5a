// What the overview and the switcher show, as plain data. Making it moves and resizes nothing.
import { floatRect } from "../floating/floats.ts";
import type { Rect, Size } from "../layouts/geometry.ts";
import { pickableWindows } from "../moving/picking.ts";
import { hasLastingRules, lastingTraits } from "../settings/lasting_rules.ts";
import type { Desktop } from "../state/desktop.ts";
import { workspacesOf } from "../state/outputs.ts";
import { keepWindows } from "../state/tiles.ts";
import type { Window } from "../state/window.ts";
import { type Output, tagMaskOf } from "../state/workspace.ts";
import { cellsOf, frontAmong } from "../tiling/cells.ts";
import { tilingOf } from "../tiling/tiling.ts";

/** All that is told of a window. */
export interface WindowSummary {
  id: string;
  title: string;
  appId: string;
  size: Size | null;
  focusedAt: number;
  /** A rule forbids a picture of the window. */
  isWithheld: boolean;
}

/** A tile or a float. Tabs and piles have several windows. */
export interface OverviewTile {
  /** Relative to the output's usable area. A scroller's boxes go on beyond that, to either side. */
  box: Rect;
  windows: string[];
  isFloat: boolean;
}

/** One tag of an output, as it would look alone. */
export interface OverviewWorkspace {
  tag: number;
  /** From bottom to top. */
  tiles: OverviewTile[];
}

export interface OverviewOutput {
  name: string;
  workspaces: OverviewWorkspace[];
  minimized: string[];
  scratchpads: string[];
}

export interface OverviewRecord {
  id: number;
  summaries: WindowSummary[];
  outputs: OverviewOutput[];
}

export interface SwitcherRecord {
  id: number;
  seat: string;
  output: string | null;
  summaries: WindowSummary[];
  index: number;
}

function isWithheld(desktop: Desktop, window: Window | null): boolean {
  return window !== null &&
    (lastingTraits(desktop.settings, window).picture === false ||
      isWithheld(desktop, window.parent));
}

function summariesOf(desktop: Desktop, windows: Window[]): WindowSummary[] {
  return windows.map((window) => {
    const { identifier: id, title, appId, size, focusedAt } = window;
    return { id, title, appId, size, focusedAt, isWithheld: isWithheld(desktop, window) };
  });
}

function idsOf(windows: Window[]): string[] {
  return windows.map((each) => each.identifier);
}

function overviewTilesOf(desktop: Desktop, output: Output, windows: Window[]): OverviewTile[] {
  const { usable } = output;
  const local = (box: Rect): Rect => ({ ...box, x: box.x - usable.x, y: box.y - usable.y });
  const floats = windows.filter((each) => each.floating).sort((a, b) => a.raisedAt - b.raisedAt);
  const tiled = new Set(windows.filter((each) => !each.floating));
  const tiling = tilingOf(desktop, output, keepWindows(desktop.tiles, (each) => tiled.has(each)));
  const tiles = cellsOf(desktop, tiling, frontAmong(desktop, floats))
    .map(({ rect, windows }) => ({ box: local(rect), windows: idsOf(windows), isFloat: false }));
  return tiles.concat(floats.map((each) => ({
    box: local(floatRect(desktop, each, output)),
    windows: [each.identifier],
    isFloat: true,
  })));
}

function overviewOutputOf(desktop: Desktop, output: Output): OverviewOutput {
  const own = pickableWindows(desktop).filter((each) => each.output === output);
  const workspaces: OverviewWorkspace[] = [];
  for (let tag = 1; tag <= 32; tag++) {
    const tags = 2 ** (tag - 1);
    const windows = own.filter((each) => !each.hidden && each.tags & tags);
    if (windows.length === 0 && tags !== tagMaskOf(output.shown)) continue;
    const alone = { ...output, shown: workspacesOf(desktop, output.name, tags) };
    workspaces.push({ tag, tiles: overviewTilesOf(desktop, alone, windows) });
  }
  return {
    name: output.name,
    workspaces,
    minimized: idsOf(own.filter(({ presence }) => presence.kind === "minimized")),
    scratchpads: idsOf(own.filter(({ presence }) => presence.kind === "in_scratchpad")),
  };
}

/** The windows of which a rule forbids a picture, whether or not one is being shown. */
export function recordWithheld(desktop: Desktop): string[] {
  if (!hasLastingRules(desktop.settings)) return [];
  return idsOf(desktop.windows.filter((each) => isWithheld(desktop, each)));
}

/** The windows whose last picture may stay in memory. */
export function picturesToKeep(
  snapshot: { locked: boolean; windows: Pick<Window, "identifier">[]; withheld: string[] },
): string[] {
  if (snapshot.locked) return [];
  const withheld = new Set(snapshot.withheld);
  return snapshot.windows.map((each) => each.identifier).filter((id) => !withheld.has(id));
}

export function recordOverview(desktop: Desktop): OverviewRecord | null {
  return desktop.overview && {
    id: desktop.overview.id,
    summaries: summariesOf(desktop, pickableWindows(desktop)),
    outputs: desktop.outputs.map((each) => overviewOutputOf(desktop, each)),
  };
}

export function recordSwitchers(desktop: Desktop): SwitcherRecord[] {
  return desktop.seats.flatMap(({ name, output, switcher }) => {
    if (!switcher) return [];
    const { id, index, ring } = switcher;
    return {
      id,
      index,
      seat: name,
      output: output?.name ?? null,
      summaries: summariesOf(desktop, ring),
    };
  });
}
