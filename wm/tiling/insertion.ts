// Where tiles join a workspace, be they new or sent there.
import type { GroupKind } from "../layouts/layout.ts";
import type { Desktop } from "../state/desktop.ts";
import { placementOf } from "../state/plan.ts";
import {
  type Forest,
  type Group,
  indexHolding,
  pathTo,
  replaceTile,
  UNSIZED,
  windowsOf,
  withSizeOf,
} from "../state/tiles.ts";
import { frontOf, isInView, sharesTag, tiledOwnerOf } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { splitOf } from "./tree.ts";
import { isRoot, ROOT, rootKindOf } from "./view_tree.ts";
import { adjustView } from "./views.ts";

function anchorKey({ output, tags }: Window): string {
  return `${tags} ${output?.name}`;
}

/** Of the tiles that a window joins, the last used. Windows that open together search once. */
function lastUsedTile(desktop: Desktop, window: Window): Window | null {
  const isNear = (each: Window): boolean => each.isOpen && !each.hidden && sharesTag(each, window);
  let anchor = desktop.openingAnchors.get(anchorKey(window));
  if (anchor === undefined || (anchor && (anchor.floating || !isNear(anchor)))) {
    const others = desktop.windows.filter(isNear);
    anchor = frontOf(others.filter((each) => !each.floating), others);
  }
  desktop.openingAnchors.set(anchorKey(window), anchor ?? (window.floating ? null : window));
  return anchor;
}

/** Call when a new window has got the focus, so that the next of its batch opens beside it. */
export function noteFocused(desktop: Desktop, window: Window): void {
  if (tiledOwnerOf(window)) desktop.openingAnchors.clear();
  if (!window.floating) desktop.openingAnchors.set(anchorKey(window), window);
}

/** The way that `auto_split` would split a tile, unless the user has just split it or made tabs. */
function autoSplitOf(
  desktop: Desktop,
  anchor: Window,
  parent: Group<Window> | undefined,
): GroupKind | null {
  const box = desktop.settings.auto_split && placementOf(desktop.plan, anchor)?.box;
  const isChosen = parent &&
    (parent.kind === "tabs" || (parent.children.length === 1 && !isRoot(parent)));
  if (!box || !parent || isChosen) return null;
  const kind = box.width >= box.height ? "row" : "column";
  return kind === parent.kind ? null : kind;
}

/** The output as it would be if it showed the window's workspaces. Null without an output. */
function outputShowing(window: Window): Output | null {
  const { output, workspaces } = window;
  return output && (isInView(window) ? output : { ...output, shown: workspaces });
}

/**
 * Adds tiles to the forest: in the split or the tabs that were used last on their workspace, or
 * else where `attach_mode` says. The forest must lack their windows.
 */
export function insertTiles(desktop: Desktop, added: Forest<Window>): void {
  const [window] = windowsOf(added) as [Window];
  const [{ tiles, settings }, output] = [desktop, outputShowing(window)];
  const rootKind = output && rootKindOf(desktop, output);
  const anchor = lastUsedTile(desktop, window);
  const path = anchor && !window.floating ? pathTo(tiles, anchor) : [];
  const selected = desktop.seats.find(({ focus }) => focus === anchor)?.selection;
  const level = path.findIndex((each) =>
    selected === ROOT || each.kind === "window" || each.id === selected
  );
  const [target, parent] = [path[level], path[level - 1] as Group<Window> | undefined];
  const takesNew = rootKind || parent?.isSplit ||
    (parent?.kind === "tabs" && settings.open_in_tabs);
  if (!target || !takesNew) {
    const mode = rootKind ? "after_focused" : settings.attach_mode;
    const index = mode === "top"
      ? 0
      : mode === "after_focused" && anchor
      ? indexHolding(tiles, anchor) + 1
      : tiles.length;
    desktop.tiles = tiles.toSpliced(index, 0, ...added);
    return;
  }
  const kind = autoSplitOf(desktop, anchor!, parent ?? splitOf(ROOT, rootKind!, []));
  const isAlone = kind && !parent &&
    !desktop.windows.some((each) =>
      each !== anchor && !each.floating && !each.hidden && sharesTag(each, window)
    );
  if (kind && isAlone) adjustView(output!, { rootKind: kind });
  const split = kind && !isAlone &&
    withSizeOf(splitOf(++desktop.counter, kind, [withSizeOf(target, UNSIZED), ...added]), target);
  desktop.tiles = replaceTile(tiles, target, ...split ? [split] : [target, ...added]);
}
