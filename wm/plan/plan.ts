import { centeredIn, intersection, overlaps, type Rect, without } from "../layouts/geometry.ts";
import { pickerOf } from "../moving/picking.ts";
import { borderWidthOf } from "../settings/lasting_rules.ts";
import type { Color } from "../settings/settings.ts";
import type { Desktop, Drag, Output, Seat, Window } from "../state/desktop.ts";
import { isCarried } from "../state/seat.ts";
import {
  coverOf,
  descendsFrom,
  frontOf,
  isBehind,
  tileOf,
  windowsInView,
} from "../state/visibility.ts";
import { type Cell, cellsOf } from "../tiling/cells.ts";
import { groupsOf } from "../tiling/groups.ts";
import { areaFor, isLone, tilingArea } from "../tiling/tiling.ts";
import { layoutOf } from "../tiling/views.ts";
import {
  outlineOf,
  placeCarried,
  placeFloat,
  placeInCell,
  placeMaximized,
  type Placement,
} from "./placement.ts";
import { noteTiles, recallTiles } from "./tiles.ts";

const MARK_WIDTH = 3;
const HINT_ALPHA = 0x58;

/** A patch of colour above all windows, which the pointer passes through. */
export interface Mark {
  box: Rect;
  color: Color;
}

/** What the screen should look like. A window that is in neither list is hidden. */
export interface Plan {
  /** These never overlap, so their order does not matter. */
  tiles: Placement[];
  /** Above the tiles, from bottom to top. */
  stack: Placement[];
  /** A scroller's columns beyond the edge: hidden, but a direction can lead to them. */
  offscreen: Placement[];
  marks: Mark[];
}

/** A child counts as raised just after its parent, whichever was raised last. */
function stackingKey(window: Window): number {
  if (!window.parent) return window.raisedAt;
  return Math.max(window.raisedAt, stackingKey(window.parent) + 2 ** -12);
}

/** A sign at each edge beyond which a scroller's strip goes on. */
function edgeMarks(desktop: Desktop, output: Output, cells: Cell[]): Mark[] {
  const [{ usable }, area] = [output, tilingArea(desktop, output)];
  const last = cells.at(-1)!.rect;
  const size = { width: Math.min(MARK_WIDTH, usable.width), height: Math.ceil(usable.height / 5) };
  return [
    ...cells[0]!.rect.x < area.x ? [usable.x] : [],
    ...last.x + last.width > area.x + area.width ? [usable.x + usable.width - size.width] : [],
  ].map((x) => ({
    box: { ...centeredIn(usable, size), x },
    color: desktop.settings.borders.color_focused,
  }));
}

function planTiles(
  desktop: Desktop,
  output: Output,
  tiles: Window[],
  floats: Window[],
  plan: Plan,
): void {
  const known = recallTiles(desktop, output, tiles);
  if (known) {
    plan.tiles = plan.tiles.length === 0 ? known.slice() : plan.tiles.concat(known);
    return;
  }
  const front = frontOf(tiles, floats);
  if (front?.maximized) {
    plan.tiles.push(placeMaximized(desktop, front, output));
    return;
  }
  const { settings } = desktop;
  const groups = groupsOf(tiles);
  const area = areaFor(desktop, output, groups);
  const isBare = !settings.lone_tile_border && isLone(desktop, output, groups);
  const cells = cellsOf(desktop, output, groups, floats);
  const start = plan.tiles.length;
  for (const cell of cells) {
    const border = isBare ? 0 : borderWidthOf(settings, cell.window);
    const placement = placeInCell(desktop, cell, area, border);
    (placement.clip && !overlaps(area, cell.rect) ? plan.offscreen : plan.tiles).push(placement);
  }
  if (layoutOf(desktop, output) === "scroller") {
    if (settings.scroller_marks) plan.marks.push(...edgeMarks(desktop, output, cells));
  } else if (cells.length === tiles.length && groups.length === tiles.length) {
    noteTiles(desktop, output, plan.tiles.slice(start));
  }
}

function planOutput(desktop: Desktop, output: Output, plan: Plan): void {
  const inView = windowsInView(desktop, output);
  const cover = coverOf(inView);
  const tiles: Window[] = [];
  const floats: Window[] = [];
  for (const window of inView) {
    if (!window.floating) tiles.push(window);
    else if (window !== cover && !isBehind(window, cover)) floats.push(window);
  }
  if (cover) {
    // River draws its fullscreen windows over dialogs and top-layer launchers. While one of those
    // must be seen, the window fills the output as an ordinary one.
    const stepsBack = floats.length > 0 || desktop.seats.some((seat) => seat.layerFocus !== "none");
    const { box } = output;
    // River might never report the size of a window that begins fullscreen, so that comes first.
    const fullscreenOn = stepsBack || cover.size === null ? null : output;
    plan.tiles.push({
      window: cover,
      box,
      border: 0,
      room: box,
      clip: null,
      strip: null,
      fullscreenOn,
    });
  } else if (tiles.length > 0) planTiles(desktop, output, tiles, floats, plan);
  for (const window of floats) {
    // A dialog is out of sight with its tile.
    const tile = cover ? null : tileOf(window);
    if (tile && !plan.tiles.some((each) => each.window === tile)) continue;
    plan.stack.push(placeFloat(desktop, window, output));
  }
}

/** Lifts a window, with its dialogs, over the floats that would leave nothing of it to see. */
function unbury(plan: Plan, window: Window): void {
  const own = placementOf(plan, window);
  if (!own || own.box.width === 0 || window.fullscreen === "output") return;
  const isKin = (each: Placement): boolean => each === own || descendsFrom(each.window, window);
  const above = plan.stack.slice(plan.stack.indexOf(own) + 1).filter((each) => !isKin(each));
  const inSight = above.reduce(
    (parts, each) => parts.flatMap((part) => without(part, outlineOf(each))),
    [intersection(own.box, window.output!.usable)],
  );
  if (inSight.length > 0) return;
  const dialogs = plan.stack.filter((each) => each !== own && isKin(each));
  plan.tiles = plan.tiles.filter((each) => each !== own);
  plan.stack = [...plan.stack.filter((each) => !isKin(each)), own, ...dialogs];
}

function planDrag(desktop: Desktop, drag: Drag, plan: Plan): void {
  const color = (desktop.settings.borders.color_focused & ~0xff | HINT_ALPHA) >>> 0;
  if (drag.hint) plan.marks.push({ box: drag.hint, color });
  if (!isCarried(desktop, drag.window)) return;
  const stays = ({ window }: Placement): boolean =>
    window !== drag.window && !descendsFrom(window, drag.window);
  plan.tiles = plan.tiles.filter(stays);
  plan.stack = [...plan.stack.filter(stays), placeCarried(desktop, drag)];
}

/** Derives the picture from the desktop, and changes nothing. */
export function planDesktop(desktop: Desktop): Plan {
  const plan: Plan = { tiles: [], stack: [], offscreen: [], marks: [] };
  for (const output of desktop.outputs) planOutput(desktop, output, plan);
  if (plan.stack.length > 1) {
    plan.stack.sort((a, b) => stackingKey(a.window) - stackingKey(b.window));
  }
  if (plan.stack.length > 0) {
    for (const { focus } of desktop.seats) if (focus) unbury(plan, focus);
  }
  for (const { drag } of desktop.seats) if (drag) planDrag(desktop, drag, plan);
  return plan;
}

export function placementOf(plan: Plan, window: Window | null): Placement | undefined {
  const isIt = (each: Placement): boolean => each.window === window;
  return plan.tiles.find(isIt) ?? plan.stack.find(isIt);
}

/** Whether cress decides where this seat's keys go. */
export function ownsKeyboard(desktop: Desktop, seat: Seat): boolean {
  return seat.layerFocus === "none" && !desktop.locked && !pickerOf(desktop, seat);
}

export function looksFocused(desktop: Desktop, window: Window): boolean {
  for (const seat of desktop.seats) {
    if (seat.focus === window && seat.layerFocus === "none") return true;
  }
  return false;
}
