// The layer shell knows only monitors, so the surfaces of a region are placed by their margins.
import type { UiOutput } from "../threads/ui_messages.ts";
import type { Monitor } from "../wm/state/workspace.ts";
import type { Position } from "./layer_surface.ts";
import type { Content } from "./panel.ts";

/** At least the height that a pixel is given to be sharp. */
const OUT_OF_SIGHT = 12;

/** The margin at each end of an axis, or null where a surface is not anchored. */
type Ends = [near: number | null, far: number | null];

/** The offset and length that the layer shell gives a surface on one axis. */
function spanIn(room: number, length: number, [near, far]: Ends): [number, number] {
  if (length === 0) return [near ?? 0, Math.max(1, room - (near ?? 0) - (far ?? 0))];
  if ((near === null) === (far === null)) return [(room - length) >> 1, length];
  return [near ?? room - length - far!, length];
}

/** Where a surface would be if its region were a monitor. A bar lies in the monitor's bar strip. */
export function confine(position: Position, { box, usable, divided }: UiOutput): Position {
  if (!divided) return position;
  const { anchors, margins, zone = 0 } = position;
  const area = zone < 0 ? box : usable;
  const end = (edge: Position["anchors"][number]): number | null =>
    anchors.includes(edge) ? margins?.[edge] ?? 0 : null;
  const upright = (edge: "top" | "bottom"): number | null =>
    zone > 0 && anchors.includes(edge) ? -zone : end(edge);
  const [x, width] = spanIn(area.width, position.width, [end("left"), end("right")]);
  const [y, height] = spanIn(area.height, position.height, [upright("top"), upright("bottom")]);
  const [left, top] = [area.x + x - divided.box.x, area.y + y - divided.box.y];
  return {
    ...position,
    width,
    height,
    anchors: ["top", "left"],
    margins: { top, right: 0, bottom: 0, left },
    zone: -1,
  };
}

/** What a bar at this position takes of a monitor. */
export function stripOf(bar: Position | undefined): Monitor["barStrip"] {
  const taken = (edge: "top" | "bottom"): number =>
    bar?.zone && bar.anchors.includes(edge) ? bar.zone + (bar.margins?.[edge] ?? 0) : 0;
  return { top: taken("top"), bottom: taken("bottom") };
}

/**
 * Exclusive zones add up, so one clear surface reserves the strip for the bars of all regions. It
 * lies beyond the edge, where it does not keep a fullscreen window from being scanned out.
 */
export function stripHolder({ top, bottom }: Monitor["barStrip"]): Content | null {
  if (top + bottom <= 0) return null;
  const edge = top > 0 ? "top" : "bottom";
  const margins = { top: 0, right: 0, bottom: 0, left: 0, [edge]: -OUT_OF_SIGHT };
  return {
    position: { width: 1, height: 1, anchors: [edge], margins, zone: top + bottom + OUT_OF_SIGHT },
    draw: () => [],
  };
}
