// What directions and splits mean among nested tiles, as in i3 and sway. A path leads from an
// outermost group down to the tile that is acted on.
import { type Direction, isAcross, stepOf } from "../layouts/directions.ts";
import type { GroupKind } from "../layouts/layout.ts";
import { sameItems } from "../state/data.ts";
import {
  type Forest,
  type Group,
  indexHolding,
  replaceTile,
  type Tile,
  UNSIZED,
  windowsOf,
  withSizeOf,
} from "../state/tiles.ts";
import { mostRecentlyFocused } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { moveBeside } from "./groups.ts";

type Path = readonly Tile<Window>[];

/** Tabs lie side by side. */
function runsAlong({ kind }: Tile<Window>, direction: Direction): boolean {
  return (kind !== "column") === isAcross(direction);
}

function childrenOf(tile: Tile<Window>): Forest<Window> {
  return tile.kind === "window" ? [] : tile.children;
}

/** The tile after the one at `level` of a path, within their group. */
function nextTo(path: Path, level: number, direction: Direction): Tile<Window> | undefined {
  const siblings = childrenOf(path[level - 1]!);
  return siblings[siblings.indexOf(path[level]!) + stepOf(direction)];
}

/** The levels of a path, innermost first, at which a tile's group runs along a direction. */
function levelsAlong(path: Path, direction: Direction): number[] {
  return [...path.keys()].filter((level) => level > 0 && runsAlong(path[level - 1]!, direction))
    .reverse();
}

export function lastUsedIn(tile: Tile<Window>): Window {
  return mostRecentlyFocused(windowsOf([tile]))!;
}

export function neighbourInTree(path: Path, direction: Direction): Tile<Window> | undefined {
  return levelsAlong(path, direction).map((level) => nextTo(path, level, direction)).find(Boolean);
}

/** The tile at the far end of the innermost group that a direction leads out of. */
export function wrappedInTree(path: Path, direction: Direction): Tile<Window> | undefined {
  return levelsAlong(path, direction).map((level) => childrenOf(path[level - 1]!))
    .find((siblings) => siblings.length > 1)?.at(stepOf(direction) > 0 ? 0 : -1);
}

export function splitOf(id: number, kind: GroupKind, children: Forest<Window>): Group<Window> {
  return { kind, id, children, isSplit: true, ...UNSIZED };
}

/** Nests a tile in a split of its own, or turns the split that it is alone in. */
export function splitInTree(path: Path, kind: GroupKind, id: number): Forest<Window> {
  const [tile, parent] = [path.at(-1)!, path.at(-2)];
  if (
    parent && parent.kind !== "window" && parent.kind !== "tabs" && parent.children.length === 1
  ) {
    return replaceTile([path[0]!], parent, { ...parent, kind });
  }
  return replaceTile(
    [path[0]!],
    tile,
    withSizeOf(splitOf(id, kind, [withSizeOf(tile, UNSIZED)]), tile),
  );
}

/** A split that holds nothing but a split across it adds nothing to a group of the inner kind. */
function flattened(tile: Tile<Window>): Tile<Window> {
  if (tile.kind === "window") return tile;
  const children = tile.children.flatMap((child) => {
    const [inner, ...others] = childrenOf(child);
    const isNeedless = inner && others.length === 0 && child.kind !== "tabs" &&
      (inner.kind === "row" || inner.kind === "column") && inner.kind !== child.kind &&
      runsAlong(inner, "right") === runsAlong(tile, "right");
    return isNeedless ? inner.children : flattened(child);
  });
  return sameItems(children, tile.children) ? tile : { ...tile, children };
}

/** Puts a tile into `target` from the side that a move in `direction` meets first. */
export function enterTile(
  tiles: Forest<Window>,
  tile: Tile<Window>,
  target: Tile<Window>,
  direction: Direction,
): Forest<Window> {
  const [moved, isAfter] = [withSizeOf(tile, UNSIZED), stepOf(direction) < 0];
  if (target.kind === "window") return moveBeside(tiles, moved, target, isAfter);
  if (runsAlong(target, direction)) {
    return moveBeside(tiles, moved, target.children.at(isAfter ? -1 : 0)!, isAfter);
  }
  return enterTile(
    tiles,
    tile,
    target.children[indexHolding(target.children, lastUsedIn(target))]!,
    direction,
  );
}

/**
 * Moves a tile one step within the outermost group of its path: past a window, into a group, or out
 * of its own. Null if the step leads out of the outermost group.
 */
export function moveInTree(path: Path, direction: Direction): Forest<Window> | null {
  const [tiles, tile, last] = [[path[0]!], path.at(-1)!, path.length - 1];
  for (const level of levelsAlong(path, direction)) {
    const [own, next] = [path[level]!, nextTo(path, level, direction)];
    if (own === tile && next?.kind === "window") {
      return moveBeside(tiles, tile, next, stepOf(direction) > 0);
    }
    if (next) return enterTile(tiles, tile, next, direction).map(flattened);
    // A tile that is alone in a top split is at the edge already.
    const isAtEdge = own === tile || (last === 2 && childrenOf(own).length === 1);
    if (!isAtEdge) {
      return moveBeside(tiles, withSizeOf(tile, UNSIZED), own, stepOf(direction) > 0).map(
        flattened,
      );
    }
  }
  return null;
}

/** Moves a tile across a root that runs the other way: the root turns, and the rest stay together. */
export function moveAcrossRoot(
  path: Path,
  direction: Direction,
  id: number,
): Forest<Window> | null {
  const root = path[0] as Group<Window>;
  if (runsAlong(root, direction)) return null;
  const rest = splitOf(id, root.kind, root.children);
  const turned = splitOf(root.id, isAcross(direction) ? "row" : "column", [rest]);
  return moveBeside([turned], withSizeOf(path.at(-1)!, UNSIZED), rest, stepOf(direction) > 0).map(
    flattened,
  );
}
