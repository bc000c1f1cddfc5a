import type { Size } from "../layouts/geometry.ts";
import { physical } from "../layouts/pixels.ts";
import { type TabHover, tabHoverAt } from "../plan/placement.ts";
import type { Desktop } from "../state/desktop.ts";
import type { TitleBar } from "../state/plan.ts";
import { looksFocused } from "../state/seat.ts";

/** All that a title bar is drawn from, but for its titles. */
export interface TitleBarRecord {
  id: number;
  /** In the screen's own pixels. */
  pixels: Size;
  scale: number;
  /** The ids of its windows, and which of them shows. */
  tabs: number[];
  front: number;
  isFocused: boolean;
  hover: TabHover | null;
}

/** The id of the title bar's oldest window, which stays the same while its tabs are chosen and reordered. */
export function titleBarId({ tabs }: TitleBar): number {
  return tabs.reduce((least, { id }) => Math.min(least, id), Infinity);
}

export function recordTitleBars(desktop: Desktop): TitleBarRecord[] {
  const pointer = desktop.settings.theme?.tab_close_buttons ? desktop.titleBarPointer : null;
  return [...desktop.plan.tiles, ...desktop.plan.raised].flatMap(({ window, titleBar }) => {
    if (!titleBar || !window.output) return [];
    const [{ scale, box: origin }, { box }] = [window.output, titleBar];
    // River rounds each edge by itself, and would resample a buffer of any other size.
    const pixels = (start: number, length: number): number =>
      Math.max(1, physical(start + length, scale) - physical(start, scale));
    return {
      id: titleBarId(titleBar),
      pixels: {
        width: pixels(box.x - origin.x, box.width),
        height: pixels(box.y - origin.y, box.height),
      },
      scale,
      tabs: titleBar.tabs.map(({ id }) => id),
      front: window.id,
      isFocused: looksFocused(desktop, window),
      hover: pointer?.window === window.id ? tabHoverAt(titleBar, pointer.x) : null,
    };
  });
}
