import { band, intersection, lengthAlong, overlaps, without } from "../layouts/geometry.ts";
import { axisOfKind } from "../layouts/layout.ts";
import type { Color } from "../settings/settings.ts";
import type { Desktop } from "../state/desktop.ts";
import { monitorCoverOn } from "../state/monitors.ts";
import { type PlacedTiles, type Placement, placementOf, type Plan } from "../state/plan.ts";
import { type Drag, isCarried, type Seat } from "../state/seat.ts";
import { parentOf } from "../state/tiles.ts";
import {
  coverOn,
  descendsFrom,
  isBehind,
  isInView,
  isTileInView,
  tiledOwnerOf,
} from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { selectedWindows } from "../tiling/selection.ts";
import { outlineOf, placeCarried, placeFloat } from "./placement.ts";
import { placeTiles } from "./tiles.ts";

const [HINT_ALPHA, SELECTION_ALPHA] = [0x58, 0x40];
const SPLIT_MARK = 4;

/** A child counts as raised just after its parent, whichever was raised last. */
function raisingKey(window: Window): number {
  if (!window.parent) return window.raisedAt;
  return Math.max(window.raisedAt, raisingKey(window.parent) + 2 ** -12);
}

function planOutput(desktop: Desktop, output: Output, placed: PlacedTiles, plan: Plan): void {
  const monitorCover = monitorCoverOn(desktop, output);
  if (monitorCover && monitorCover.output !== output) return;
  const cover = coverOn(desktop, output);
  const floats = desktop.windows.filter((each) =>
    each.floating && each.output === output && isInView(each) && each !== cover &&
    !isBehind(each, cover)
  );
  if (cover) {
    // River draws its fullscreen windows over dialogs and top-layer launchers. While a dialog or
    // launcher must be seen, the window fills the output as an ordinary one.
    const stepsBack = floats.length > 0 || desktop.seats.some((seat) => seat.layerFocus !== "none");
    const { box } = monitorCover ? output.monitor! : output;
    // River's own fullscreen knows only monitors.
    const isInRegion = output.monitor !== null && !monitorCover;
    // River might never report the size of a window that begins fullscreen, so that comes first.
    const fullscreenOn = stepsBack || isInRegion || cover.size === null ? null : output;
    plan.tiles.push({
      window: cover,
      box,
      border: 0,
      room: box,
      clip: null,
      titleBar: null,
      fullscreenOn,
    });
  } else {
    plan.tiles = plan.tiles.concat(placed.tiles);
    plan.offscreen = plan.offscreen.concat(placed.offscreen);
    plan.marks = plan.marks.concat(placed.marks);
  }
  for (const window of floats) {
    // A dialog is out of sight with its tile.
    const tile = cover ? null : tiledOwnerOf(window);
    if (tile && !plan.tiles.some((each) => each.window === tile)) continue;
    const placement = placeFloat(desktop, window, output, placed);
    const hasScrolledOff = tile && placement.clip && !overlaps(placement.box, output.box);
    if (!hasScrolledOff) plan.raised.push(placement);
  }
}

/** Lifts a window, with its dialogs, if floats hide all of it, or other tiles' dialogs most of it. */
function liftIntoSight(plan: Plan, window: Window): void {
  const own = placementOf(plan, window);
  if (!own || own.box.width === 0 || window.fullscreen === "output") return;
  const isKin = (each: Placement): boolean => each === own || descendsFrom(each.window, window);
  const above = plan.raised.slice(plan.raised.indexOf(own) + 1).filter((each) => !isKin(each));
  const whole = intersection(own.box, window.output!.usable);
  if (whole.width <= 0 || whole.height <= 0) return;
  const leftBy = (covers: Placement[]): number =>
    covers.reduce((parts, each) => parts.flatMap((part) => without(part, outlineOf(each))), [whole])
      .reduce((area, { width, height }) => area + width * height, 0);
  const ofOtherTiles = window.floating ? [] : above.filter((each) => tiledOwnerOf(each.window));
  if (leftBy(above) > 0 && 2 * leftBy(ofOtherTiles) >= whole.width * whole.height) return;
  const dialogs = plan.raised.filter((each) => each !== own && isKin(each));
  plan.tiles = plan.tiles.filter((each) => each !== own);
  plan.raised = [...plan.raised.filter((each) => !isKin(each)), own, ...dialogs];
}

function tinted({ settings }: Desktop, alpha: number): Color {
  return (settings.borders.color_focused & ~0xff | alpha) >>> 0;
}

/** Tints a selected group, and marks the side of a fresh split on which the next window opens. */
function planFocusMarks(desktop: Desktop, seat: Seat, focus: Window, plan: Plan): void {
  const parent = seat.selection === null ? parentOf(desktop.tiles, focus) : undefined;
  const axis = parent?.children.length === 1 && isTileInView(focus) && axisOfKind(parent.kind);
  if (seat.selection === null && !axis) return;
  const windows = new Set(selectedWindows(desktop, seat, focus));
  for (const placement of [...plan.tiles, ...plan.raised]) {
    if (!windows.has(placement.window) || placement.window.fullscreen === "output") continue;
    const box = intersection(outlineOf(placement), focus.output!.usable);
    if (box.width < SPLIT_MARK || box.height < SPLIT_MARK) continue;
    plan.marks.push(
      axis
        ? {
          box: band(box, axis, lengthAlong(box, axis) - SPLIT_MARK, SPLIT_MARK),
          color: tinted(desktop, 0xff),
        }
        : { box, color: tinted(desktop, SELECTION_ALPHA) },
    );
  }
}

function planDrag(desktop: Desktop, drag: Drag, plan: Plan): void {
  if (drag.hint) plan.marks.push({ box: drag.hint, color: tinted(desktop, HINT_ALPHA) });
  if (!isCarried(desktop, drag.window)) return;
  const stays = ({ window }: Placement): boolean =>
    window !== drag.window && !descendsFrom(window, drag.window);
  plan.tiles = plan.tiles.filter(stays);
  plan.raised = [...plan.raised.filter(stays), placeCarried(desktop, drag)];
}

/** Derives the picture from the desktop and each output's tiles. It changes and asks nothing. */
function planWith(desktop: Desktop, placed: PlacedTiles[]): Plan {
  const plan: Plan = { tiles: [], raised: [], offscreen: [], marks: [] };
  desktop.outputs.forEach((output, index) => planOutput(desktop, output, placed[index]!, plan));
  if (plan.raised.length > 1) {
    plan.raised.sort((a, b) => raisingKey(a.window) - raisingKey(b.window));
  }
  if (plan.raised.length > 0) {
    for (const { focus } of desktop.seats) if (focus) liftIntoSight(plan, focus);
  }
  for (const seat of desktop.seats) {
    if (seat.drag) planDrag(desktop, seat.drag, plan);
    else if (seat.focus && (desktop.hasGroups || seat.selection !== null)) {
      planFocusMarks(desktop, seat, seat.focus, plan);
    }
  }
  return plan;
}

export function planDesktop(desktop: Desktop): Plan {
  return planWith(desktop, desktop.outputs.map((output) => placeTiles(desktop, output)));
}
