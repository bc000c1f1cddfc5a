// The tiles of all workspaces form one forest. It is never edited, only replaced, so undo can keep
// an old one and a drop can be tried on a copy. `W` is a window, or what stands for one in a file.
import type { GroupKind } from "../layouts/layout.ts";
import { sameItems } from "./data.ts";

export interface TileSize {
  /** The tile's share of the row or column that it is in. */
  readonly weight: number;
  /** A top tile's share of the scroller's width. Null for the config's. */
  readonly columnWidth: number | null;
}

export interface Leaf<W> extends TileSize {
  readonly kind: "window";
  readonly window: W;
}

export interface Group<W> extends TileSize {
  readonly kind: GroupKind;
  readonly id: number;
  /** New windows open in a split, and it lasts with one tile. Any other group gives way to that tile. */
  readonly isSplit: boolean;
  readonly children: Forest<W>;
}

export type Tile<W> = Leaf<W> | Group<W>;
export type Forest<W> = readonly Tile<W>[];

export const UNSIZED: TileSize = { weight: 1, columnWidth: null };

export function leafOf<W>(window: W, columnWidth: number | null = null): Leaf<W> {
  return { kind: "window", window, weight: 1, columnWidth };
}

export function withSizeOf<W>(tile: Tile<W>, { weight, columnWidth }: TileSize): Tile<W> {
  return { ...tile, weight, columnWidth };
}

/** In tiling order. */
export function windowsOf<W>(tiles: Forest<W>, found: W[] = []): W[] {
  for (const tile of tiles) {
    if (tile.kind === "window") found.push(tile.window);
    else windowsOf(tile.children, found);
  }
  return found;
}

export function groupsIn<W>(tiles: Forest<W>): Group<W>[] {
  return tiles.flatMap((tile) => tile.kind === "window" ? [] : [tile, ...groupsIn(tile.children)]);
}

export function holds<W>(tile: Tile<W>, window: W): boolean {
  if (tile.kind === "window") return tile.window === window;
  return tile.children.some((child) => holds(child, window));
}

/** Searches from the end, where most new windows are. */
export function indexHolding<W>(tiles: Forest<W>, window: W): number {
  return tiles.findLastIndex((tile) => holds(tile, window));
}

/** From a window's top tile down to its leaf. Empty if the forest lacks the window. */
export function pathTo<W>(tiles: Forest<W>, window: W): Tile<W>[] {
  const tile = tiles[indexHolding(tiles, window)];
  if (!tile) return [];
  return tile.kind === "window" ? [tile] : [tile, ...pathTo(tile.children, window)];
}

export function parentOf<W>(tiles: Forest<W>, window: W): Group<W> | undefined {
  return pathTo(tiles, window).at(-2) as Group<W> | undefined;
}

/**
 * Replaces each tile for which `replace` gives a list, and looks inside the other groups. All that
 * is unchanged stays the same object.
 */
export function replaceTiles<W>(
  tiles: Forest<W>,
  replace: (tile: Tile<W>) => Forest<W> | undefined,
): Forest<W> {
  const result: Tile<W>[] = [];
  for (const tile of tiles) {
    const replacement = replace(tile);
    if (replacement) { for (const each of replacement) result.push(each); }
    else if (tile.kind === "window") result.push(tile);
    else {
      const children = replaceTiles(tile.children, replace);
      if (children === tile.children) result.push(tile);
      else if (children.length > (tile.isSplit ? 0 : 1)) result.push({ ...tile, children });
      else if (children[0]) result.push(withSizeOf(children[0], tile));
    }
  }
  return sameItems(result, tiles) ? tiles : result;
}

export function replaceTile<W>(tiles: Forest<W>, old: Tile<W>, ...next: Tile<W>[]): Forest<W> {
  return replaceTiles(tiles, (tile) => tile === old ? next : undefined);
}

const NO_TILES: Forest<never> = [];

export function keepWindows<W>(tiles: Forest<W>, isKept: (window: W) => boolean): Forest<W> {
  return replaceTiles(
    tiles,
    (it) => it.kind === "window" && !isKept(it.window) ? NO_TILES : undefined,
  );
}

/** The same forest over other windows. Those that `map` gives nothing for are left out. */
export function mapWindows<W, V>(tiles: Forest<W>, map: (window: W) => V | undefined): Forest<V> {
  return replaceTiles<unknown>(tiles, (tile) => {
    if (tile.kind !== "window") return undefined;
    const window = map(tile.window as W);
    return window === undefined
      ? NO_TILES
      : window === tile.window
      ? undefined
      : [{ ...tile, window }];
  }) as Forest<V>;
}

/** Calls back for each window with what it has from its tiles. */
export function visitWindows<W>(
  tiles: Forest<W>,
  visit: (window: W, group: Group<W> | null, top: Tile<W>) => void,
  group: Group<W> | null = null,
  top: Tile<W> | null = null,
): void {
  for (const tile of tiles) {
    if (tile.kind === "window") visit(tile.window, group, top ?? tile);
    else visitWindows(tile.children, visit, tile, top ?? tile);
  }
}
