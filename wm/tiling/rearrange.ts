// Gives the forest a shape that it had before, though windows have come and gone since.
import { isSameData } from "../state/data.ts";
import {
  type Forest,
  type Group,
  groupsIn,
  indexHolding,
  keepWindows,
  leafOf,
  pathTo,
  replaceTile,
  type Tile,
  windowsOf,
  withSizeOf,
} from "../state/tiles.ts";

/** Moves one window among the tiles to where `pattern` has it, and moves no other. */
export function placeLike<W>(tiles: Forest<W>, window: W, pattern: Forest<W>): Forest<W> {
  const present = new Set(windowsOf(tiles));
  const known = keepWindows(pattern, (each) => present.has(each));
  // Splits that hold nothing else come along, unless they are there already.
  const way = pathTo(known, window);
  const rest = keepWindows(tiles, (each) => each !== window);
  const taken = new Set(groupsIn(rest).map(({ id }) => id));
  const level = Math.max(
    way.findIndex((each) => windowsOf([each]).length === 1),
    way.findLastIndex((each) => each.kind !== "window" && taken.has(each.id)) + 1,
  );
  const [leaf, group] = [way[level], way[level - 1] as Group<W> | undefined];
  if (!leaf) return tiles;
  const siblings = group?.children ?? known;
  const at = siblings.indexOf(leaf);
  const [earlier, later] = [siblings.slice(0, at), siblings.slice(at + 1)].map((side) => {
    const windows = new Set(windowsOf(side));
    return (tile: Tile<W>): boolean => windowsOf([tile]).some((each) => windows.has(each));
  });
  const insertedIn = (list: Forest<W>): Forest<W> => {
    const index = list.findLastIndex(earlier!) + 1 || list.findIndex(later!);
    return list.toSpliced(index < 0 ? indexHolding(tiles, window) : index, 0, leaf);
  };
  if (!group) return insertedIn(rest);
  const same = groupsIn(rest).find(({ id }) => id === group.id);
  if (same) return replaceTile(rest, same, { ...same, children: insertedIn(same.children) });
  // The group has one other member so far, and so does not exist.
  const mate = siblings[at - 1] ?? siblings[at + 1]!;
  const path = pathTo(rest, windowsOf([mate])[0]!);
  const old = path.find((it) =>
    it.kind === "window" || (mate.kind !== "window" && it.id === mate.id)
  )!;
  return replaceTile(
    rest,
    old,
    withSizeOf({ ...group, children: insertedIn([withSizeOf(old, mate)]) }, old),
  );
}

/**
 * The windows of `wanted` take its order, groups and sizes, within the positions that they hold
 * now. Other windows keep their positions, and their group if `wanted` has it or `goesOn` says so.
 */
export function rearranged<W>(
  tiles: Forest<W>,
  wanted: Forest<W>,
  goesOn?: (id: number) => boolean,
): Forest<W> {
  const present = new Set(windowsOf(tiles));
  const queue = keepWindows(wanted, (each) => present.has(each)).toReversed();
  const [named, ids] = [new Set(windowsOf(queue)), new Set(groupsIn(queue).map(({ id }) => id))];
  const [result, followers] = [[] as Tile<W>[], [] as W[]];
  let owed = 0;
  for (const top of tiles) {
    for (const window of windowsOf([top])) {
      if (!named.has(window) || owed-- > 0) continue;
      result.push(queue.pop()!);
      owed = windowsOf(result.slice(-1)).length - 1;
    }
    const others = keepWindows([top], (each) => !named.has(each));
    const isTouched = others[0] !== top;
    if (!groupsIn([top]).some(({ id }) => ids.has(id) || (isTouched && goesOn?.(id)))) {
      result.push(...others);
    } else windowsOf(others, followers);
  }
  return followers.reduce(
    (all: Forest<W>, each) => placeLike([...all, leafOf(each)], each, tiles),
    result,
  );
}

/** The top tiles of a forest that another over the same windows lacks at their position. */
export function tilesThatDiffer<W>(tiles: Forest<W>, other: Forest<W>): Forest<W> {
  const byPosition = (forest: Forest<W>): Map<number, Tile<W>> => {
    let count = 0;
    return new Map(forest.map((tile) => [count += windowsOf([tile]).length, tile]));
  };
  const others = byPosition(other);
  return [...byPosition(tiles)].flatMap(([at, tile]) =>
    isSameData(tile, others.get(at)) ? [] : tile
  );
}
