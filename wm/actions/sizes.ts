import { floatArea, floatRect } from "../floating/floats.ts";
import { LENGTH, type Length, lengthOf } from "../language/lengths.ts";
import { choice, PIXEL_OFFSET } from "../language/values.ts";
import { type Direction, DIRECTIONS, isAcross, stepOf } from "../layouts/directions.ts";
import { EDGE, isFar } from "../layouts/edges.ts";
import { type Axis, lengthAlong, otherAxis } from "../layouts/geometry.ts";
import { BALANCED } from "../layouts/layout.ts";
import { borderWidthOf } from "../settings/lasting_rules.ts";
import { updateWindow } from "../state/desktop.ts";
import { type Forest, UNSIZED, windowsOf, withSizeOf } from "../state/tiles.ts";
import { isTileInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { boxesAlong, movableEdge, moveSplit, splitAt } from "../tiling/splits.ts";
import { tilingOf } from "../tiling/tiling.ts";
import { adjustView } from "../tiling/views.ts";
import { type Action, type AimedTarget, arranging, outputAction, windowAction } from "./action.ts";
import { FLOAT_ACTIONS } from "./float.ts";

const PIXELS = { name: "pixels", type: PIXEL_OFFSET };
const FAR = { x: EDGE.right, y: EDGE.bottom };

/** Moves a tile's far edge, or else its near one, by what `distance` says for that edge. */
function moveEdge(
  { desktop, seat, output, window }: AimedTarget,
  axis: Axis,
  distance: (edge: number) => number,
): boolean {
  const selection = seat.focus === window ? seat.selection : null;
  const edge = movableEdge(desktop, window, FAR[axis], selection);
  if (edge) moveSplit(desktop, output, splitAt(desktop, window, edge, selection)!, distance(edge));
  return edge !== undefined;
}

function grow(target: AimedTarget, axis: Axis, pixels: number): void {
  if (target.window.floating) {
    FLOAT_ACTIONS[axis === "x" ? "resize_width" : "resize_height"]!.run(target, [pixels]);
  } else moveEdge(target, axis, (edge) => isFar(edge) ? pixels : -pixels);
}

function growAction(help: string, axis: Axis): Action {
  return windowAction(help, [PIXELS], (target, pixels) => grow(target, axis, pixels));
}

/** The length of a tile, a selected group or a float, and the length that is 100%. A gap counts in both. */
function measure(
  { desktop, seat, output, window }: AimedTarget,
  axis: Axis,
): [own: number, whole: number] | null {
  if (window.floating) {
    return [
      lengthAlong(floatRect(desktop, window, output), axis),
      lengthAlong(floatArea(desktop, output, window), axis),
    ];
  }
  const [tiling, { window_padding: gap }] = [tilingOf(desktop, output), desktop.settings];
  const own = boxesAlong(desktop, tiling, window).find(({ tile }) =>
    tile.kind === "window" || (seat.focus === window && tile.id === seat.selection)
  );
  return own ? [lengthAlong(own.box, axis) + gap, lengthAlong(tiling.area, axis) + gap] : null;
}

function setLength(target: AimedTarget, axis: Axis, { amount, isPercent, isChange }: Length): void {
  const { desktop, window } = target;
  updateWindow(desktop, window, { maximized: false });
  // An edge of a centred tile moves the opposite edge too, so a first try can miss.
  for (let tries = isChange ? 1 : 2, factor = 1; tries > 0; tries--) {
    const [own, whole] = measure(target, axis) ?? [];
    if (!own || !whole) return;
    const trim = window.floating || isChange
      ? 0
      : 2 * borderWidthOf(desktop.settings, window) + desktop.settings.window_padding;
    const pixels = Math.floor(isPercent ? whole * amount / 100 : amount + trim) -
      (isChange ? 0 : own);
    grow(target, axis, Math.round(pixels * factor));
    factor = Math.min(1, Math.abs(pixels / (measure(target, axis)![0] - own)) || 1);
  }
}

function lengthAction(help: string, axis: Axis): Action {
  return windowAction(
    help,
    [{ name: "length", type: LENGTH }],
    (target, text) => setLength(target, axis, lengthOf(text)),
  );
}

/** Moves one edge of a tile or a float outwards, and leaves the opposite one. */
function growToward(target: AimedTarget, direction: Direction, length: Length): void {
  const { desktop, seat, output, window } = target;
  const axis = isAcross(direction) ? "x" : "y";
  const [before, whole] = measure(target, axis) ?? [];
  if (!before || !whole) return;
  const pixels = Math.round(length.isPercent ? whole * length.amount / 100 : length.amount);
  if (!window.floating) {
    const edge = EDGE[direction === "up" ? "top" : direction === "down" ? "bottom" : direction];
    const split = splitAt(desktop, window, edge, seat.focus === window ? seat.selection : null);
    return split && moveSplit(desktop, output, split, stepOf(direction) * pixels);
  }
  grow(target, axis, pixels);
  if (stepOf(direction) > 0) return;
  FLOAT_ACTIONS[`move_${direction}`]!.run(target, [measure(target, axis)![0] - before]);
}

/** The tiles that have a window in view, at their first sizes. */
function balanced(tiles: Forest<Window>, output: Output): Forest<Window> {
  return tiles.map((tile) => {
    if (!windowsOf([tile]).some((each) => each.output === output && isTileInView(each))) {
      return tile;
    }
    return withSizeOf(
      tile.kind === "window" ? tile : { ...tile, children: balanced(tile.children, output) },
      UNSIZED,
    );
  });
}

export const SIZE_ACTIONS: Record<string, Action> = {
  ...arranging({
    change_width: growAction("Change the width; of a tile or a float", "x"),
    change_height: growAction("Change the height; of a tile or a float", "y"),
    move_split: windowAction(
      "Move the split; the one beside the tile, or else the one across it. A float's far edge moves",
      [{ name: "direction", type: choice(DIRECTIONS) }, PIXELS],
      (target, direction, pixels) => {
        const [axis, distance] = [
          isAcross(direction) ? "x" as const : "y" as const,
          stepOf(direction) * pixels,
        ];
        if (target.window.floating) return grow(target, axis, distance);
        if (!moveEdge(target, axis, () => distance)) {
          moveEdge(target, otherAxis(axis), () => distance);
        }
      },
    ),
    move_edge: windowAction(
      "Move one edge outwards, or with - inwards; of a tile or a float",
      [{ name: "direction", type: choice(DIRECTIONS) }, { name: "length", type: LENGTH }],
      (target, direction, length) => growToward(target, direction, lengthOf(length)),
    ),
    balance: outputAction("Even out the sizes in this view", [], ({ desktop, output }) => {
      desktop.tiles = balanced(desktop.tiles, output);
      adjustView(output, BALANCED);
    }),
    set_width: lengthAction("Set the width; of a column, any other tile or a float", "x"),
    set_height: lengthAction("Set the height; of a tile that shares its column, or a float", "y"),
    cycle_height: windowAction("Give the window its next preset height", [], (target) => {
      const [own = 0, whole = 1] = measure(target, "y") ?? [];
      const presets = target.desktop.settings.height_presets;
      const share = presets.find((each) => each > own / whole + 0.01) ?? presets[0]!;
      setLength(target, "y", { amount: 100 * share, isPercent: true, isChange: false });
    }),
  }),
};
