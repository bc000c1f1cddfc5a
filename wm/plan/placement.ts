import { floatArea, floatRect, withinHints } from "../floating/floats.ts";
import {
  band,
  centeredIn,
  clamp,
  containsRect,
  inset,
  marginThatFits,
  nthOf,
  type Rect,
  type Size,
} from "../layouts/geometry.ts";
import { borderWidthOf } from "../settings/lasting_rules.ts";
import type { Settings } from "../settings/settings.ts";
import type { Desktop } from "../state/desktop.ts";
import type { PlacedTiles, Placement, TitleBar } from "../state/plan.ts";
import { type Drag, dragOf, pointerOf } from "../state/seat.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { type Cell, wantsTitleBar } from "../tiling/cells.ts";
import { tabMatesOf } from "../tiling/groups.ts";
import { placeSharply, sharpBox } from "./sharpness.ts";

export interface TabHover {
  index: number;
  isOnClose: boolean;
}

/** A carried tile is cut down to this, so that it does not hide where it is going. */
const CARRIED: Size = { width: 420, height: 280 };

export function placeInCell(
  { settings }: Desktop,
  { window, rect, tabs, tabsWidth = rect.width }: Omit<Cell, "windows">,
  bounds: Rect,
  wantedBorder: number,
): Placement {
  const top = tabs.length > 0 && rect.height > 2 * settings.titleBar.height
    ? settings.titleBar.height
    : 0;
  const titleBar = top > 0 ? { box: { ...rect, width: tabsWidth, height: top }, tabs } : null;
  const tile = top > 0 ? band(rect, "y", top, rect.height - top) : rect;
  const border = marginThatFits(tile, wantedBorder);
  const room = inset(tile, border);
  const { width, height } = withinHints(window.hints, room.width, room.height);
  let box = room;
  if (width !== room.width || height !== room.height) {
    const { x, y } = centeredIn(room, { width, height });
    box = { x: Math.max(x, room.x), y: Math.max(y, room.y), width, height };
  }
  const clip = containsRect(bounds, rect) ? null : bounds;
  return { window, box, border, room, clip, titleBar, fullscreenOn: null };
}

export function placeMaximized(desktop: Desktop, window: Window, output: Output): Placement {
  const mates = tabMatesOf(desktop, window);
  const tabs = mates.length > 1 || wantsTitleBar(desktop, window) ? mates : [];
  const [{ usable }, border] = [output, borderWidthOf(desktop.settings, window)];
  return placeSharply(
    [{ window, rect: usable, tabs }],
    usable,
    output,
    false,
    (cell, bounds) => placeInCell(desktop, cell, bounds, border),
  )[0]!;
}

/** A window that draws its own decorations draws its own shadow. */
function shadowSizeOf({ theme }: Settings, window: Window): number {
  return theme && window.serverDecorated ? theme.shadow_size : 0;
}

/** The outline that casts a float's shadow, relative to its content, at the size that it has drawn. */
export function shadowCaster(settings: Settings, placement: Placement): Rect | null {
  const { window, window: { size }, room, border, titleBar } = placement;
  if (room || !size?.width || !size.height || shadowSizeOf(settings, window) === 0) return null;
  const outer = inset({ x: 0, y: 0, ...size }, -border);
  // The shadow goes on behind the upper half of a title bar, whose corners are round.
  const top = (titleBar?.box.height ?? 0) >> 1;
  return band(outer, "y", -top, outer.height + top);
}

export function placeFloat(
  desktop: Desktop,
  window: Window,
  output: Output,
  placed: PlacedTiles,
): Placement {
  if (window.maximized) return placeMaximized(desktop, window, output);
  const { height } = desktop.settings.titleBar;
  const border = borderWidthOf(desktop.settings, window);
  const drag = dragOf(desktop, window);
  let box = floatRect(desktop, window, output, placed);
  // The stored box stays, so shifts never add up. In a resize they would shake the resting edges.
  if (!Number.isInteger(output.scale) && !(drag?.isUnderWay && drag.edges !== 0)) {
    box = sharpBox(box, floatArea(desktop, output, window), output);
  }
  const outer = inset(box, -border);
  const shadow = desktop.outputs.length > 1 ? shadowSizeOf(desktop.settings, window) : 0;
  const clip = drag || containsRect(output.box, inset(outer, -shadow)) ? null : output.box;
  const titleBar = wantsTitleBar(desktop, window) && box.width > 0
    ? { box: band(outer, "y", -height, height), tabs: [window] }
    : null;
  return { window, box, border, room: null, clip, titleBar, fullscreenOn: null };
}

/** The program keeps its size, and the pointer its place on what is shown of it. */
export function placeCarried({ settings }: Desktop, drag: Drag): Placement {
  const { window, startBox, startPointer } = drag;
  const [width, height] = [
    Math.min(startBox.width, CARRIED.width),
    Math.min(startBox.height, CARRIED.height),
  ];
  const pointer = pointerOf(drag);
  const shrunk = (offset: number, share: number): number =>
    offset < 0 ? offset : Math.round(offset * share);
  const x = pointer.x - shrunk(startPointer.x - startBox.x, width / startBox.width);
  const y = pointer.y - shrunk(startPointer.y - startBox.y, height / startBox.height);
  const [box, room] = [{ ...startBox, x, y }, { x, y, width, height }];
  return {
    window,
    box,
    border: borderWidthOf(settings, window),
    room,
    clip: null,
    titleBar: null,
    fullscreenOn: null,
  };
}

/** A placement with its border and its title bar. */
export function outlineOf({ box, room, border, titleBar }: Placement): Rect {
  const outer = inset(room ?? box, -border);
  const top = titleBar?.box.height ?? 0;
  return band(outer, "y", -top, outer.height + top);
}

/** The part of a title bar that one of its tabs has. */
export function tabBox({ box, tabs }: TitleBar, index: number): Rect {
  return nthOf(box, tabs.length, index);
}

/** The square at a tab's end. A narrow tab has none, since a click meant to choose it could close it. */
export function closeButtonIn(tab: Rect): Rect | null {
  return tab.width < 3 * tab.height ? null : band(tab, "x", tab.width - tab.height, tab.height);
}

/** What lies this far from the start of a title bar. */
export function tabHoverAt(titleBar: TitleBar, offset: number): TabHover {
  const x = titleBar.box.x + Math.floor(offset);
  const index = tabIndexAt(titleBar, x);
  return { index, isOnClose: x >= (closeButtonIn(tabBox(titleBar, index))?.x ?? Infinity) };
}

export function tabIndexAt({ box, tabs }: TitleBar, x: number): number {
  return clamp(Math.ceil((x - box.x + 1) * tabs.length / box.width) - 1, 0, tabs.length - 1);
}
