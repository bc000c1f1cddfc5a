import {
  centeredIn,
  containsRect,
  inset,
  intersection,
  marginThatFits,
  overlaps,
  type Rect,
  without,
} from "../layouts/geometry.ts";
import type { Desktop, Output, Seat, Window } from "./desktop.ts";
import { floatRect, withinHints } from "./floats.ts";
import { noteTiles, recallTiles } from "./tile_memo.ts";
import { arrange, tilingArea } from "./tiling.ts";
import { layoutOf } from "./views.ts";
import { coverOf, descendsFrom, frontOf, isBehind, tileOf, windowsInView } from "./visibility.ts";

/** Where and how one window is drawn. */
export interface Placement {
  window: Window;
  /** The global content box. Its size is proposed; 0 lets the program choose. */
  box: Rect;
  border: number;
  /** The room that a tile's content has. What the program draws beyond it is cut off. */
  room: Rect | null;
  /** Global bounds for content and border together, where they would spill past them. */
  clip: Rect | null;
  /** Set when river itself keeps the window fullscreen on this output. */
  fullscreenOn: Output | null;
}

/** What the screen should look like. A window that is in neither list is hidden. */
export interface Plan {
  /** These never overlap, so their order does not matter. */
  tiles: Placement[];
  /** Above the tiles, from bottom to top. */
  stack: Placement[];
  /** A scroller's columns beyond the edge: hidden, but a direction can lead to them. */
  offscreen: Placement[];
}

function placeInTile(desktop: Desktop, window: Window, tile: Rect, bounds: Rect): Placement {
  const border = marginThatFits(tile, desktop.settings.borders.width);
  const room = inset(tile, border);
  const { width, height } = withinHints(window.hints, room.width, room.height);
  let box = room;
  if (width !== room.width || height !== room.height) {
    const { x, y } = centeredIn(room, { width, height });
    box = { x: Math.max(x, room.x), y: Math.max(y, room.y), width, height };
  }
  const clip = containsRect(bounds, tile) ? null : bounds;
  return { window, box, border, room, clip, fullscreenOn: null };
}

function placeFloat(desktop: Desktop, window: Window, output: Output): Placement {
  if (window.maximized) return placeInTile(desktop, window, output.usable, output.usable);
  const border = desktop.settings.borders.width;
  const box = floatRect(desktop, window, output);
  const dragged = desktop.seats.some((seat) => seat.drag?.window === window);
  const clip = dragged || containsRect(output.box, inset(box, -border)) ? null : output.box;
  return { window, box, border, room: null, clip, fullscreenOn: null };
}

/** A child counts as raised just after its parent, whichever was raised last. */
function stackingKey(window: Window): number {
  if (!window.parent) return window.raisedAt;
  return Math.max(window.raisedAt, stackingKey(window.parent) + 2 ** -12);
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
    plan.tiles.push(placeInTile(desktop, front, output.usable, output.usable));
    return;
  }
  const area = tilingArea(desktop, output);
  const rects = arrange(desktop, output, tiles);
  const start = plan.tiles.length;
  for (let index = 0; index < tiles.length; index++) {
    const rect = rects[index]!;
    const first = index;
    while (rects[index + 1] === rect) index++;
    const window = frontOf(tiles.slice(first, index + 1), floats)!;
    const placement = placeInTile(desktop, window, rect, area);
    (placement.clip && !overlaps(area, rect) ? plan.offscreen : plan.tiles).push(placement);
  }
  if (plan.tiles.length - start === tiles.length && layoutOf(desktop, output) !== "scroller") {
    noteTiles(desktop, output, plan.tiles.slice(start));
  }
}

function planOutput(desktop: Desktop, output: Output, plan: Plan): void {
  const inView = windowsInView(desktop, output);
  const cover = coverOf(inView);
  const tiles: Window[] = [];
  const floats: Window[] = [];
  for (let index = 0; index < inView.length; index++) {
    const window = inView[index]!;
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
    plan.tiles.push({ window: cover, box, border: 0, room: box, clip: null, fullscreenOn });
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
    (parts, { box, border }) => parts.flatMap((part) => without(part, inset(box, -border))),
    [intersection(own.box, window.output!.usable)],
  );
  if (inSight.length > 0) return;
  const dialogs = plan.stack.filter((each) => each !== own && isKin(each));
  plan.tiles = plan.tiles.filter((each) => each !== own);
  plan.stack = [...plan.stack.filter((each) => !isKin(each)), own, ...dialogs];
}

/** Derives the picture from the desktop, and changes nothing. */
export function planDesktop(desktop: Desktop): Plan {
  const plan: Plan = { tiles: [], stack: [], offscreen: [] };
  for (const output of desktop.outputs) planOutput(desktop, output, plan);
  if (plan.stack.length > 1) {
    plan.stack.sort((a, b) => stackingKey(a.window) - stackingKey(b.window));
  }
  if (plan.stack.length > 0) {
    for (const { focus } of desktop.seats) if (focus) unbury(plan, focus);
  }
  return plan;
}

export function placementOf(plan: Plan, window: Window | null): Placement | undefined {
  const isIt = (each: Placement): boolean => each.window === window;
  return plan.tiles.find(isIt) ?? plan.stack.find(isIt);
}

/** Whether cress decides where this seat's keys go. */
export function ownsKeyboard(desktop: Desktop, seat: Seat): boolean {
  return seat.layerFocus === "none" && !desktop.locked;
}

export function looksFocused(desktop: Desktop, window: Window): boolean {
  for (const seat of desktop.seats) {
    if (seat.focus === window && seat.layerFocus === "none") return true;
  }
  return false;
}
