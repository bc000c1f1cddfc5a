// Asks the layouts where the tiles go. This is the one step of a plan that can take time.
import { centeredIn, overlaps, type Rect } from "../layouts/geometry.ts";
import { borderWidthOf } from "../settings/lasting_rules.ts";
import { sameItems } from "../state/data.ts";
import type { Desktop } from "../state/desktop.ts";
import { type Mark, type PlacedTiles, type Placement, tilePlacementOf } from "../state/plan.ts";
import { type Forest, windowsOf } from "../state/tiles.ts";
import { frontOf, isTileInView, tilesInView, windowsInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { type Output, tagMaskOf } from "../state/workspace.ts";
import { type Cell, cellsOf, frontAmong, wantsTitleBar } from "../tiling/cells.ts";
import { tilingOf } from "../tiling/tiling.ts";
import { viewOf } from "../tiling/views.ts";
import { placeInCell, placeMaximized } from "./placement.ts";
import { placeSharply } from "./sharpness.ts";

const [MARK_WIDTH, SHORTEST_MARK] = [6, 24];
/** The share of the output's height that a mark has for each screenful beyond its edge. */
const MARK_PER_SCREEN = 0.2;

/** A sign at each edge beyond which the tiles go on. It is the longer, the more lies there. */
function edgeMarks(desktop: Desktop, { usable }: Output, area: Rect, cells: Cell[]): Mark[] {
  const width = Math.min(MARK_WIDTH, usable.width);
  return ([-1, 1] as const).flatMap((side) => {
    const reach = ({ rect }: Cell): number =>
      side < 0 ? area.x - rect.x : rect.x + rect.width - area.x - area.width;
    const beyond = cells.filter((each) => reach(each) > 0);
    if (beyond.length === 0) return [];
    const reaches = beyond.map(reach);
    const [least, most] = [
      reaches.reduce((a, b) => Math.min(a, b)),
      reaches.reduce((a, b) => Math.max(a, b)),
    ];
    const height = Math.min(
      usable.height,
      Math.max(
        SHORTEST_MARK,
        Math.round(usable.height * Math.min(0.9, MARK_PER_SCREEN * most / area.width)),
      ),
    );
    return {
      box: {
        ...centeredIn(usable, { width, height }),
        x: side < 0 ? usable.x : usable.x + usable.width - width,
      },
      color: desktop.settings.borders.color_focused,
      leadsTo: beyond[reaches.indexOf(least)]!.window,
    };
  });
}

function placeAnew(desktop: Desktop, output: Output, tiles: Forest<Window>): PlacedTiles {
  const placed: PlacedTiles = { tiles: [], offscreen: [], marks: [] };
  const inView = windowsInView(desktop, output);
  const front = frontOf(windowsOf(tiles), inView);
  if (!front) return placed;
  const [{ settings }, tiling] = [desktop, tilingOf(desktop, output, tiles)];
  const cells = cellsOf(desktop, tiling, frontAmong(desktop, inView));
  const { area, isLone, layout } = tiling;
  const place = (cell: Omit<Cell, "windows">, bounds: Rect): Placement => {
    const border = isLone && !settings.lone_tile_border ? 0 : borderWidthOf(settings, cell.window);
    return placeInCell(desktop, cell, bounds, border);
  };
  const shown: Cell[] = [];
  for (const cell of cells) {
    if (overlaps(area, cell.rect)) shown.push(cell);
    else placed.offscreen.push(place(cell, area));
  }
  placed.tiles = placeSharply(shown, area, output, layout.scrolling !== undefined, place);
  if (settings.scroller_marks) placed.marks = edgeMarks(desktop, output, area, cells);
  // A maximized column may have been scrolled aside, during a drag.
  const isAside = tilePlacementOf(placed, front)?.clip;
  if (front.maximized && !isAside) placed.tiles = [placeMaximized(desktop, front, output)];
  return placed;
}

/** All that shapes tiles which show every window. Null for groups, and where the focus matters. */
function sourcesOf(desktop: Desktop, output: Output): unknown[] | null {
  const { settings, extensionLayouts } = desktop;
  const sources: unknown[] = [
    settings,
    extensionLayouts,
    output.usable,
    output.scale,
    viewOf(output.shown),
    tagMaskOf(output.shown),
  ];
  for (const tile of desktop.tiles) {
    if (tile.kind !== "window") {
      if (windowsOf(tile.children).some((it) => it.output === output && isTileInView(it))) {
        return null;
      }
    } else if (isTileInView(tile.window) && tile.window.output === output) {
      const { window } = tile;
      if (window.maximized || window.fullscreen !== "off") return null;
      sources.push(
        tile,
        window.hints,
        borderWidthOf(settings, window),
        wantsTitleBar(desktop, window),
      );
    }
  }
  return sources;
}

/** Most keys change the focus or the view and no tile, so each workspace remembers its tiles. */
export function placeTiles(desktop: Desktop, output: Output): PlacedTiles {
  const [sources, workspace] = [sourcesOf(desktop, output), output.shown[0]!];
  const known = workspace.lastTiling;
  if (sources && known && sameItems(sources, known.sources)) return known.placed;
  const tiles = tilesInView(desktop, output);
  const placed = placeAnew(desktop, output, tiles);
  const showsAll = placed.tiles.length + placed.offscreen.length === tiles.length;
  workspace.lastTiling = sources && showsAll ? { sources, placed } : null;
  return placed;
}
