// Regions need no record of their own: the names and boxes of the saved outputs tell them.
import { type Rect, sameRect } from "../layouts/geometry.ts";
import { divisionOf, regionBoxes, regionName, setRegions } from "../moving/regions.ts";
import type { Desktop } from "../state/desktop.ts";
import { isMonitorsOwn } from "../state/monitors.ts";
import type { Monitor } from "../state/workspace.ts";
import type { SavedDesktop, SavedOutput } from "./snapshot.ts";

function isRegionOf(monitor: string, { name }: { name: string }): boolean {
  return name === regionName(monitor, Number(name.slice(monitor.length + 1)) - 1);
}

/** From left to right. */
function savedRegions(outputs: SavedOutput[], monitor: string): SavedOutput[] {
  return outputs.filter((each) => each.name === monitor || isRegionOf(monitor, each));
}

/** From the first box to the last, and as high as all of them have in common. */
function across(boxes: Rect[]): Rect {
  const [{ x }, last] = [boxes[0]!, boxes.at(-1)!];
  const y = Math.max(...boxes.map((each) => each.y));
  const bottom = Math.min(...boxes.map((each) => each.y + each.height));
  return { x, y, width: last.x + last.width - x, height: bottom - y };
}

/** A monitor as it was saved, be it whole or divided. */
export function savedMonitor(outputs: SavedOutput[], name: string): Monitor | null {
  const regions = savedRegions(outputs, name);
  if (regions.length === 0) return null;
  const usable = across(regions.map((each) => each.usable));
  const open = regions.find((each) => each.barHidden)?.usable ?? usable;
  const top = usable.y - open.y;
  const barStrip = { top, bottom: open.height - usable.height - top };
  return { name, box: across(regions.map((each) => each.box)), usable, barStrip };
}

/** Divides the monitors as they were, where that is not as the config has them. */
export function recoverRegions(desktop: Desktop, { outputs, departed }: SavedDesktop): void {
  for (const own of desktop.outputs.filter(isMonitorsOwn)) {
    const before = savedMonitor(outputs, own.name);
    // Of a monitor that never had regions, the user has not taken any away.
    if (!before || ![...outputs, ...departed].some((each) => isRegionOf(own.name, each))) continue;
    const regions = savedRegions(outputs, own.name);
    const written = regionBoxes(before.box, divisionOf(desktop, own).shares, own.scale);
    const isAsWritten = written.length === regions.length &&
      regions.every(({ box }, index) => sameRect(box, written[index]!));
    // Rounding may have made another region a few pixels wider than the monitor's own.
    const widest = Math.max(...regions.map(({ box }) => box.width));
    const shares = regions.map(({ name, box }) => name === own.name ? widest + 0.01 : box.width);
    if (!isAsWritten) setRegions(desktop, own, shares);
    if (own.monitor) own.monitor.barStrip = before.barStrip;
  }
}
