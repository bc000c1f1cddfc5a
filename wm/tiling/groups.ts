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
  UNSIZED,
  windowsOf,
  withSizeOf,
} from "../state/tiles.ts";
import { isTileInView, sharesTag, tilesInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";

/** The group that a tile is seen in, with those of its members that are in view. */
export function shownGroupOf(desktop: Desktop, window: Window): Group<Window> | undefined {
  return parentOf(tilesInView(desktop, window.output), window);
}

/** The windows of that group, or the window alone. */
export function groupMatesOf(desktop: Desktop, window: Window): Window[] {
  return windowsOf(shownGroupOf(desktop, window)?.children ?? [leafOf(window)]);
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

/** The largest tiles that hold one window and not the other exchange places. Sizes stay behind. */
export function swapBranches(tiles: Forest<Window>, a: Window, b: Window): Forest<Window> {
  const [first, second] = [[a, b], [b, a]].map(([own, other]) =>
    pathTo(tiles, own!).find((tile) => !holds(tile, other!))
  );
  if (!first || !second) return tiles;
  return replaceTiles(tiles, (tile) => {
    if (tile === first || tile === second) {
      return [withSizeOf(tile === first ? second : first, tile)];
    }
  });
}

function inOrder<T>(anchor: T, other: T, isAfter: boolean): T[] {
  return isAfter ? [anchor, other] : [other, anchor];
}

/** Makes a window a top tile, before or after the top tile of `anchor`, which may be its own. */
export function standBeside(
  tiles: Forest<Window>,
  window: Window,
  anchor: Window,
  isAfter: boolean,
): Forest<Window> {
  const [leaf, target] = [leafOf(window, columnWidthOf(tiles, window)), pathTo(tiles, anchor)[0]];
  return tiles.flatMap((top) => {
    const rest = keepWindows([top], (each) => each !== window);
    return top === target ? inOrder(rest, [leaf], isAfter).flat() : rest;
  });
}

/** Puts a window into `anchor`'s group, next to it. `fresh` describes a group that is new. */
export function joinGroup(
  tiles: Forest<Window>,
  window: Window,
  anchor: Window,
  isAfter: boolean,
  fresh: Pick<Group<Window>, "id" | "kind">,
): Forest<Window> {
  if (window === anchor) return tiles;
  const [group, own, target] = [
    parentOf(tiles, anchor),
    pathTo(tiles, window).at(-1)!,
    pathTo(tiles, anchor).at(-1)!,
  ];
  const leaf = group?.children.includes(own) ? own : leafOf(window);
  const joined = replaceTiles(tiles, (tile) => {
    if (tile === own) return [];
    if (tile !== target) return undefined;
    if (group) return inOrder(tile, leaf, isAfter);
    const children = inOrder(withSizeOf(tile, UNSIZED), leaf, isAfter);
    return [withSizeOf({ ...fresh, ...UNSIZED, children }, tile)];
  });
  // A group of which only the anchor is in view looks new to the user.
  const looksNew = group &&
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
