import { closeWindow } from "../../wm/opening/closing.ts";
import { outlineOf } from "../../wm/plan/placement.ts";
import { continueDrag, endDrag, startDrag } from "../../wm/pointer/drag.ts";
import { settle } from "../../wm/settle.ts";
import { placementOf } from "../../wm/state/plan.ts";
import { keepWindows } from "../../wm/state/tiles.ts";
import { smallDesktop } from "./helpers.ts";

function spelled(tiles) {
  const letters = { row: "H", column: "V", tabs: "T" };
  return tiles.map((it) => it.window?.title ?? `${letters[it.kind]}[${spelled(it.children)}]`).join(
    " ",
  );
}

/** A desktop with a tile for each letter, and short ways to look at it and to drag on it. */
export function withTiles(titles, settings = "") {
  const stage = smallDesktop(
    `primary_ratio 0.5; borders { width 0; }; tile_drag "arrange"\n${settings}`,
  );
  const { desktop, seat } = stage;
  const windows = Object.fromEntries([...titles].map((title) => [title, stage.open(title)]));
  const placed = (title) => placementOf(settle(desktop), windows[title]);
  const listed = ({ x, y, width, height }) => [x, y, width, height];
  return {
    ...stage,
    windows,
    open: (title, ...rest) => windows[title] = stage.open(title, ...rest),
    on: (title, ...command) => stage.runOn(windows[title], ...command),
    cell: (title) => placed(title) ? listed(outlineOf(placed(title))) : null,
    tabs: (title) => placed(title)?.titleBar?.tabs.map((each) => each.title).join("") ?? null,
    order: () => desktop.windows.map((each) => each.title).join(""),
    /** The tiles of a tag, as in `a T[b c]`: H is a row, V a column and T tabs. */
    tree: (tag = 1) => spelled(keepWindows(desktop.tiles, (each) => each.tags & 1 << tag - 1)),
    focus: () => seat.focus?.title,
    close(title) {
      closeWindow(desktop, desktop.windows.find((each) => each.title === title));
      settle(desktop);
    },
    hint: () => seat.drag.hint && listed(seat.drag.hint),
    /** Presses at one point and moves to another. Returns the function that lets go. */
    pull(title, edges, [x, y], [toX, toY]) {
      seat.pointer = { x, y };
      startDrag(desktop, seat, windows[title], edges);
      settle(desktop);
      continueDrag(desktop, seat, { x: toX - x, y: toY - y });
      settle(desktop);
      return () => {
        endDrag(desktop, seat);
        settle(desktop);
      };
    },
  };
}
