import {
  centeredIn,
  clamp,
  containsRect,
  inset,
  marginThatFits,
  type Rect,
  type Size,
} from "../layouts/geometry.ts";
import { borderWidthOf, hasTitleBarByConfig } from "../settings/lasting_rules.ts";
import type { Desktop } from "../state/desktop.ts";
import { type PlacedTiles, tilePlacementOf } from "../state/plan.ts";
import { dragOf } from "../state/seat.ts";
import { tiledOwnerOf } from "../state/visibility.ts";
import type { FloatBox, SizeHints, Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { recallBox } from "./float_memory.ts";

/** How much of a float always stays on its output, in pixels. */
export const REACH = 48;
/** The smallest and largest size that a user's resize gives. */
const [SMALLEST, LARGEST] = [32, 16_384];

export function withinHints(hints: SizeHints, width: number, height: number): Size {
  return {
    width: clamp(width, hints.minWidth || 1, hints.maxWidth || width),
    height: clamp(height, hints.minHeight || 1, hints.maxHeight || height),
  };
}

export function resizedTo({ hints }: Window, width: number, height: number): Size {
  return withinHints(hints, clamp(width, SMALLEST, LARGEST), clamp(height, SMALLEST, LARGEST));
}

export function hasFixedSize({ hints }: Window): boolean {
  return hints.minWidth > 0 && hints.minWidth === hints.maxWidth &&
    hints.minHeight > 0 && hints.minHeight === hints.maxHeight;
}

/** Where the content of a float may lie with its border and title bar still on the usable area. */
export function floatArea({ settings }: Desktop, { usable }: Output, window: Window): Rect {
  const area = inset(usable, marginThatFits(usable, borderWidthOf(settings, window)));
  const top = window.border?.hasTitleBar ?? hasTitleBarByConfig(settings, window)
    ? Math.min(settings.titleBar.height, area.height - 1)
    : 0;
  return { ...area, y: area.y + top, height: area.height - top };
}

/** Moves a box wholly into an area, or to its top left if it is too large. */
export function movedInto(area: Rect, { x, y, width, height }: Rect): Rect {
  return {
    x: clamp(x, area.x, area.x + area.width - width),
    y: clamp(y, area.y, area.y + area.height - height),
    width,
    height,
  };
}

function withinReach(area: Rect, { x, y, width, height }: Rect): Rect {
  const reachX = Math.min(REACH, width, area.width);
  const reachY = Math.min(REACH, height, area.height);
  return {
    x: clamp(x, area.x + reachX - width, area.x + area.width - reachX),
    // The top edge stays, since that is where a title bar can be grabbed.
    y: clamp(y, area.y, area.y + area.height - reachY),
    width,
    height,
  };
}

function storedRect({ position, width, height }: FloatBox, { box }: Output): Rect {
  return { x: box.x + position!.x, y: box.y + position!.y, width, height };
}

/** The size itself, or as much of it as the area has room for and the program allows. */
export function sizeThatFits({ hints }: Window, { width, height }: Size, area: Size): Size {
  return {
    width: Math.min(width, Math.max(area.width, hints.minWidth)),
    height: Math.min(height, Math.max(area.height, hints.minHeight)),
  };
}

/**
 * A float's global content box. The stored box is left alone, so that a window comes back to its
 * place and size when there is room again.
 */
export function floatRect(
  desktop: Desktop,
  window: Window,
  output: Output,
  placed: PlacedTiles = desktop.plan,
): Rect {
  const area = floatArea(desktop, output, window);
  const { position = null, width = 0, height = 0, overhangs, parentX } = window.floatBox ?? {};
  if (position === null) return centeredIn(area, { width, height });
  const stored = storedRect(window.floatBox!, output);
  const parent = parentX === undefined ? undefined : tilePlacementOf(placed, tiledOwnerOf(window));
  const box = parent ? { ...stored, x: stored.x + parent.box.x - output.box.x - parentX! } : stored;
  if (dragOf(desktop, window) || parent?.clip) return box;
  if (overhangs && window.home === null && !window.workspaces[0]?.origin) {
    return withinReach(area, box);
  }
  return movedInto(area, { ...box, ...sizeThatFits(window, box, area) });
}

/** Puts a float at a global box, or as near to it as keeps the whole in sight. */
export function setFloatRect(window: Window, output: Output, { x, y, width, height }: Rect): void {
  const position = { x: x - output.box.x, y: y - output.box.y };
  window.floatBox = { position, width, height, overhangs: false, asked: null };
}

/** The user puts a float somewhere, which may be partly off its output. */
export function dropFloat(desktop: Desktop, window: Window, output: Output, wanted: Rect): void {
  const area = floatArea(desktop, output, window);
  const box = withinReach(area, wanted);
  setFloatRect(window, output, box);
  window.floatBox = { ...window.floatBox!, overhangs: !containsRect(area, box) };
}

/** A program that misses a size by less than this has rounded it, as a terminal does to its cells. */
const ROUNDING = 48;

/** The size to change a float's from, so that rounding neither adds up nor swallows small steps. */
export function unroundedSize({ floatBox }: Window, shown: Size): Size {
  const isSqueezed = shown.width !== floatBox!.width || shown.height !== floatBox!.height;
  return (!isSqueezed && floatBox!.asked) || shown;
}

export function resizedByProgram(box: FloatBox, size: Size): FloatBox {
  const { width, height } = box.asked ?? box;
  const miss = Math.max(Math.abs(width - size.width), Math.abs(height - size.height));
  return { ...box, ...size, asked: miss > 0 && miss < ROUNDING ? { width, height } : null };
}

/** Call when a window has got a stored box, which may not say whether it overhangs. */
export function judgeOverhang(desktop: Desktop, window: Window): void {
  const { floatBox, output } = window;
  if (floatBox?.overhangs !== null) return;
  const overhangs = output !== null && floatBox.position !== null &&
    !containsRect(floatArea(desktop, output, window), storedRect(floatBox, output));
  window.floatBox = { ...floatBox, overhangs };
}

/** Floats a window where it last floated, or else centred at two thirds of the area. */
export function startFloating(desktop: Desktop, window: Window): void {
  window.floating = true;
  window.raisedAt = ++desktop.counter;
  const last = recallBox(desktop, window);
  window.floatBox ??= last && { ...last, overhangs: false, asked: null };
  if (window.floatBox || !window.output) return;
  const area = floatArea(desktop, window.output, window);
  const size = resizedTo(window, Math.round(area.width * 2 / 3), Math.round(area.height * 2 / 3));
  setFloatRect(window, window.output, movedInto(area, centeredIn(area, size)));
}

/** Whether the float's own box applies, and not that of a fullscreen or maximized state. */
export function floatsFreely(window: Window): boolean {
  return window.floating && window.fullscreen !== "output" && !window.maximized;
}
