// Most keys change the focus or the view and no tile. Laying tiles out was their largest cost.
import type { Rect } from "../layouts/geometry.ts";
import { borderWidthOf } from "../settings/lasting_rules.ts";
import type { Settings } from "../settings/settings.ts";
import type { Desktop, Output, SizeHints, View, Window } from "../state/desktop.ts";
import { hasTitleBar } from "../tiling/cells.ts";
import { currentView } from "../tiling/views.ts";
import type { Placement } from "./placement.ts";

const VIEWS_PER_OUTPUT = 16;

/** A result with all that it was made from. The model replaces each of these whole. */
interface Memo {
  settings: Settings;
  extensionLayouts: Desktop["extensionLayouts"];
  view: View;
  usable: Rect;
  hints: SizeHints[];
  borders: number[];
  placements: Placement[];
}

const memos = new WeakMap<Output, Map<number, Memo>>();

/** The placements of these very tiles, if nothing that shaped them has changed. */
export function recallTiles(desktop: Desktop, output: Output, tiles: Window[]): Placement[] | null {
  const memo = memos.get(output)?.get(output.tags);
  if (!memo || memo.placements.length !== tiles.length) return null;
  if (memo.settings !== desktop.settings || memo.usable !== output.usable) return null;
  if (memo.extensionLayouts !== desktop.extensionLayouts) return null;
  for (let index = 0; index < tiles.length; index++) {
    const window = tiles[index]!;
    if (memo.placements[index]!.window !== window || memo.hints[index] !== window.hints) {
      return null;
    }
    if (memo.borders[index] !== borderWidthOf(desktop.settings, window)) return null;
    if (window.maximized || window.group !== 0) return null;
    if (hasTitleBar(desktop, window) !== (memo.placements[index]!.strip !== null)) return null;
  }
  return memo.view === currentView(output) ? memo.placements : null;
}

/** Only for placements that depend neither on the focus, nor on groups or column widths. */
export function noteTiles(desktop: Desktop, output: Output, placements: Placement[]): void {
  const known = memos.get(output) ?? new Map<number, Memo>();
  const hints = placements.map((each) => each.window.hints);
  if (known.size >= VIEWS_PER_OUTPUT) known.clear();
  known.set(output.tags, {
    settings: desktop.settings,
    extensionLayouts: desktop.extensionLayouts,
    view: currentView(output),
    usable: output.usable,
    hints,
    borders: placements.map((each) => borderWidthOf(desktop.settings, each.window)),
    placements,
  });
  memos.set(output, known);
}
