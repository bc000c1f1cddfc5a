// Steps from column to column and within one, which say what happens where the way ends.
import { floatRect } from "../floating/floats.ts";
import { chooseWindow } from "../focus/focus.ts";
import { choice } from "../language/values.ts";
import { type Direction, DIRECTIONS, isAcross, stepOf } from "../layouts/directions.ts";
import { centerOf } from "../layouts/geometry.ts";
import { type Forest, indexHolding } from "../state/tiles.ts";
import { tiledOwnerOf, tilesInView, windowsInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { moveBeside } from "../tiling/groups.ts";
import { lastUsedIn } from "../tiling/tree.ts";
import { applyViewTree } from "../tiling/view_tree.ts";
import {
  type Action,
  type AimedTarget,
  arranging,
  outputAction,
  type OutputTarget,
  windowAction,
} from "./action.ts";
import { COLUMN_ACTIONS, membersOf } from "./columns.ts";
import { FOCUS_ACTIONS } from "./focus.ts";
import { ORDER_ACTIONS } from "./order.ts";
import { TAG_ACTIONS } from "./tags.ts";

const DIRECTION = { name: "direction", type: choice(DIRECTIONS) };

/** The tiles that lie along a direction: the view's columns, or those within the window's own. */
function lineThrough(tiles: Forest<Window>, window: Window, direction: Direction): Forest<Window> {
  return isAcross(direction) ? tiles : membersOf(tiles[indexHolding(tiles, window)]);
}

function floatToward(
  { desktop, output }: OutputTarget,
  from: Window,
  direction: Direction,
): Window | undefined {
  const placeOf = (window: Window): number =>
    stepOf(direction) *
    centerOf(floatRect(desktop, window, output))[isAcross(direction) ? "x" : "y"];
  return windowsInView(desktop, output)
    .filter((each) => each.floating && !tiledOwnerOf(each) && placeOf(each) > placeOf(from))
    .sort((a, b) => placeOf(a) - placeOf(b))[0];
}

/** False where the way ends. */
function focusNeighbour(target: OutputTarget, direction: Direction, wraps: boolean): boolean {
  const { desktop, seat, output, window } = target;
  if (!window) return false;
  const tiled = window.floating ? tiledOwnerOf(window) : window;
  const line = tiled ? lineThrough(tilesInView(desktop, output), tiled, direction) : [];
  const index = tiled ? indexHolding(line, tiled) + stepOf(direction) : 0;
  const tile = wraps ? line.at(index % line.length) : line[index];
  const next = tiled ? tile && lastUsedIn(tile) : floatToward(target, window, direction);
  if (next) chooseWindow(desktop, seat, next);
  return next !== undefined;
}

/** False where the way ends. */
function movePastNeighbour(
  { desktop, output, window }: AimedTarget,
  direction: Direction,
): boolean {
  const tiles = tilesInView(desktop, output);
  const line = lineThrough(tiles, window, direction);
  const index = indexHolding(line, window);
  const passed = line[index + stepOf(direction)];
  if (index < 0) return true;
  if (!passed) return false;
  applyViewTree(desktop, output, moveBeside(tiles, line[index]!, passed, stepOf(direction) > 0));
  return true;
}

export const STRIP_ACTIONS: Record<string, Action> = {
  focus_in_strip: outputAction(
    "Focus the next column, or up and down within one; at the end stay, or go on as said",
    [DIRECTION, {
      name: "otherwise",
      type: choice(["wrap", "output", "workspace", "left", "right"]),
      optional: true,
    }],
    (target, direction, orElse) => {
      if (focusNeighbour(target, direction, orElse === "wrap")) return;
      if (orElse === "output") FOCUS_ACTIONS.focus_output!.run(target, [direction]);
      else if (orElse === "left" || orElse === "right") focusNeighbour(target, orElse, false);
      else if (orElse === "workspace") {
        TAG_ACTIONS[stepOf(direction) > 0 ? "next_tag" : "prev_tag"]!.run(target, []);
      }
    },
  ),
  ...arranging({
    move_in_strip: windowAction(
      "Move the column, or the window up and down within it; at the end stay, or go on as said",
      [DIRECTION, { name: "otherwise", type: choice(["output", "workspace"]), optional: true }],
      (target, direction, orElse) => {
        if (target.window.floating) return ORDER_ACTIONS.move_direction!.run(target, [direction]);
        if (movePastNeighbour(target, direction) || !orElse) return;
        const [toOutput, toTag] = isAcross(direction)
          ? [COLUMN_ACTIONS.send_column_to_output!, COLUMN_ACTIONS.follow_column_to_tag!]
          : [ORDER_ACTIONS.send_to_output!, TAG_ACTIONS.follow_to_tag!];
        if (orElse === "output") toOutput.run(target, [direction]);
        else toTag.run(target, [stepOf(direction) > 0 ? "next" : "prev"]);
      },
    ),
  }),
};
