// Changes of the forest that users ask for.
import type { Desktop } from "../state/desktop.ts";
import {
  type Forest,
  type Group,
  groupsIn,
  holds,
  indexHolding,
  keepWindows,
  leafOf,
  mapWindows,
  parentOf,
  pathTo,
  replaceTile,
  replaceTiles,
  type Tile,
  UNSIZED,
  windowsOf,
  withSizeOf,
} from "../state/tiles.ts";
import { isTileInView, mostRecentlyFocused, sharesTag, tilesInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";

/** The group that a tile is seen in, with those of its members that are in view. */
export function shownGroupOf(desktop: Desktop, window: Window): Group<Window> | undefined {
  return parentOf(tilesInView(desktop, window.output), window);
}

/** The windows of that group, or the window alone. */
export function groupMatesOf(desktop: Desktop, window: Window): Window[] {
  return windowsOf(shownGroupOf(desktop, window)?.children ?? [leafOf(window)]);
}

/** The tabs that a window is among. A tab that is a group counts as its last used window. */
export function tabMatesOf(desktop: Desktop, window: Window): Window[] {
  if (!parentOf(desktop.tiles, window)) return [window];
  const tabs = pathTo(tilesInView(desktop, window.output), window).findLast(({ kind }) =>
    kind === "tabs"
  );
  return (tabs as Group<Window> | undefined)?.children
    .map((tab) => holds(tab, window) ? window : mostRecentlyFocused(windowsOf([tab]))!) ?? [window];
}

export function changeGroup<W>(tiles: Forest<W>, id: number, change: Partial<Group<W>>): Forest<W> {
  const group = groupsIn(tiles).find((each) => each.id === id)!;
  return replaceTile(tiles, group, { ...group, ...change });
}

export function columnWidthOf(tiles: Forest<Window>, window: Window): number | null {
  return pathTo(tiles, window)[0]!.columnWidth;
}

export function withColumnWidth(
  tiles: Forest<Window>,
  window: Window,
  columnWidth: number | null,
): Forest<Window> {
  const index = indexHolding(tiles, window);
  return tiles.with(index, { ...tiles[index]!, columnWidth });
}

/** Two windows exchange their leaves, in or out of groups. */
export function swapWindows(tiles: Forest<Window>, a: Window, b: Window): Forest<Window> {
  return mapWindows(tiles, (each) => each === a ? b : each === b ? a : each);
}

/** The largest tiles that hold one window and not the other exchange places. Columns keep their widths. */
export function swapBranches(tiles: Forest<Window>, a: Window, b: Window): Forest<Window> {
  const [first, second] = [[a, b], [b, a]].map(([own, other]) =>
    pathTo(tiles, own!).find((tile) => !holds(tile, other!))
  );
  if (!first || !second) return tiles;
  return replaceTiles(tiles, (tile) => {
    if (tile === first || tile === second) {
      return [{ ...tile === first ? second : first, weight: tile.weight }];
    }
  });
}

/** Two windows exchange places. Two that are each a column take their widths along. */
export function swapPlaces(tiles: Forest<Window>, a: Window, b: Window): Forest<Window> {
  return (parentOf(tiles, a) ?? parentOf(tiles, b) ? swapWindows : swapBranches)(tiles, a, b);
}

export function inOrder<T>(anchor: T, other: T, isAfter: boolean): T[] {
  return isAfter ? [anchor, other] : [other, anchor];
}

/** A window as a tile of its own, as wide as the column that it is in. */
export function leafIn(tiles: Forest<Window>, window: Window): Tile<Window> {
  return leafOf(window, columnWidthOf(tiles, window));
}

/** Takes a tile's windows from their leaves, and has `put` replace what is left of `target`. */
export function moveToTile(
  tiles: Forest<Window>,
  tile: Tile<Window>,
  target: Tile<Window>,
  put: (rest: Forest<Window>) => Forest<Window>,
): Forest<Window> {
  const moved = new Set(windowsOf([tile]));
  return replaceTiles(tiles, (each) => {
    if (each === target) return put(keepWindows([each], (window) => !moved.has(window)));
    return each.kind === "window" && moved.has(each.window) ? [] : undefined;
  });
}

export function moveBeside(
  tiles: Forest<Window>,
  tile: Tile<Window>,
  target: Tile<Window>,
  isAfter: boolean,
): Forest<Window> {
  return moveToTile(tiles, tile, target, (rest) => inOrder(rest, [tile], isAfter).flat());
}

/** Makes a tile and `target` a new group, which takes the place and the size of `target`. */
export function pairUp(
  tiles: Forest<Window>,
  tile: Tile<Window>,
  target: Tile<Window>,
  isAfter: boolean,
  group: Pick<Group<Window>, "id" | "kind" | "isSplit">,
): Forest<Window> {
  return moveToTile(tiles, tile, target, (rest) => {
    const children = inOrder(rest, [tile], isAfter).flat().map((each) => withSizeOf(each, UNSIZED));
    return [withSizeOf({ ...group, ...UNSIZED, children }, target)];
  });
}

/** Makes a tile a top tile, before or after the top tile of `anchor`, which may hold it now. */
export function standBeside(
  tiles: Forest<Window>,
  tile: Tile<Window>,
  anchor: Window,
  isAfter: boolean,
): Forest<Window> {
  return moveBeside(tiles, tile, pathTo(tiles, anchor)[0]!, isAfter);
}

/** Puts a tile into `anchor`'s group, next to it. `fresh` describes a group that is new. */
export function joinGroup(
  tiles: Forest<Window>,
  tile: Tile<Window>,
  anchor: Window,
  isAfter: boolean,
  fresh: Pick<Group<Window>, "id" | "kind">,
): Forest<Window> {
  if (holds(tile, anchor)) return tiles;
  const [group, target] = [parentOf(tiles, anchor), pathTo(tiles, anchor).at(-1)!];
  if (!group) return pairUp(tiles, tile, target, isAfter, { ...fresh, isSplit: false });
  const member = tile.kind === "window" &&
    group.children.find((each) => each.kind === "window" && each.window === tile.window);
  const joined = moveBeside(tiles, member || withSizeOf(tile, UNSIZED), target, isAfter);
  // A group of which only the anchor is in view looks new to the user.
  const looksNew = !group.isSplit &&
    !windowsOf(group.children).some((each) => each !== anchor && isTileInView(each));
  return looksNew ? changeGroup(joined, group.id, { kind: fresh.kind }) : joined;
}

/** Windows that were moved stay grouped with those left behind only if some tag shows both. */
export function separateMoved(desktop: Desktop, moved: ReadonlySet<Window>): void {
  desktop.tiles = replaceTiles(desktop.tiles, (top) => {
    const all = windowsOf([top]);
    const others = all.filter((each) => !moved.has(each));
    const leaving = all.filter((each) =>
      moved.has(each) && !others.some((other) => sharesTag(each, other))
    );
    if (leaving.length === 0 || leaving.length === all.length) return [top];
    const staying = keepWindows([top], (each) => !leaving.includes(each));
    const taken = new Set(groupsIn(staying).map(({ id }) => id));
    const parted = renumbered(
      keepWindows([top], (each) => leaving.includes(each)),
      (id) => taken.has(id) ? ++desktop.counter : id,
    );
    return inOrder(staying, parted, leaving[0] !== all[0]).flat();
  });
}

export function renumbered<W>(tiles: Forest<W>, newId: (old: number) => number): Forest<W> {
  return tiles.map((tile) =>
    tile.kind === "window"
      ? tile
      : { ...tile, id: newId(tile.id), children: renumbered(tile.children, newId) }
  );
}
