// A monitor as several outputs. The widest region is the monitor's own output, and the others dock
// and undock beside it.
import { band, clamp, intersection, type Rect, sameRect } from "../layouts/geometry.ts";
import { isSameData } from "../state/data.ts";
import type { Desktop, Division } from "../state/desktop.ts";
import { outputNamed } from "../state/outputs.ts";
import type { Monitor, Output } from "../state/workspace.ts";
import { addOutput, removeOutput, reshapeOutput } from "./outputs.ts";

export const WHOLE: readonly number[] = [1];

/** In logical pixels. At any scale that is a multiple of 0.05, a step this long is whole on screen. */
const LONGEST_STEP = 20;

/** The edges between regions lie between the screen's pixels, so that each region is sharp. */
export function regionBoxes(box: Rect, shares: readonly number[], scale: number): Rect[] {
  const step = Array.from({ length: LONGEST_STEP }, (_, index) => index + 1)
    .find((length) => Math.round(scale * 120) * length % 120 === 0) ?? 1;
  const total = shares.reduce((sum, each) => sum + each, 0);
  let [start, passed] = [0, 0];
  return shares.map((share, index) => {
    const toCome = shares.length - 1 - index;
    const edge = step * Math.round(box.width * (passed += share) / total / step);
    const end = clamp(toCome > 0 ? edge : box.width, start + 1, box.width - toCome);
    const region = band(box, "x", start, end - start);
    start = end;
    return region;
  });
}

/** `index` counts from 0 at the left. */
export function regionName(monitor: string, index: number): string {
  return `${monitor}:${index + 1}`;
}

/** It ends in the connector as the monitor's does, so the region is recognised on another one. */
function regionDescription({ name, description }: Output, index: number): string {
  const end = description.lastIndexOf(` (${name}`);
  const identity = end < 0 ? description : description.slice(0, end);
  return `${identity} region ${index + 1} (${regionName(name, index)})`;
}

function keyOf({ name, description }: Output): string {
  return `${name} ${description}`;
}

export function divisionOf({ divisions }: Desktop, own: Output): Division {
  return divisions.get(keyOf(own)) ?? { written: WHOLE, shares: WHOLE };
}

function otherRegions({ outputs }: Desktop, own: Output): Output[] {
  return own.monitor ? outputs.filter((each) => each !== own && each.monitor === own.monitor) : [];
}

/** Gives a region what bars leave of it. The strip of cress's bars is free where the bar is hidden. */
export function fitRegion(region: Output, { usable, barStrip }: Monitor): void {
  const { top, bottom } = region.barHidden ? barStrip : { top: 0, bottom: 0 };
  const free = intersection(band(usable, "y", -top, usable.height + top + bottom), region.box);
  const next = free.width > 0 && free.height > 0 ? free : region.box;
  if (!sameRect(next, region.usable)) region.usable = next;
}

/** Gives a monitor its box, and the regions that it should have. `own` has the monitor's name. */
export function shapeMonitor(desktop: Desktop, own: Output, box: Rect, usable: Rect | null): void {
  const { shares } = divisionOf(desktop, own);
  const widest = shares.indexOf(Math.max(...shares));
  const names = shares.map((_, index) => index === widest ? own.name : regionName(own.name, index));
  for (const region of otherRegions(desktop, own)) {
    if (!names.includes(region.name)) removeOutput(desktop, region, own);
  }
  reshapeOutput(desktop, own, box, usable);
  if (shares.length === 1) return void (own.monitor = null);
  const shape = { box: own.box, usable: own.usable };
  const monitor = Object.assign(
    own.monitor ?? { name: own.name, barStrip: { top: 0, bottom: 0 } },
    shape,
  );
  regionBoxes(monitor.box, shares, own.scale).forEach((part, index) => {
    const region = outputNamed(desktop, names[index]!) ??
      addOutput(desktop, names[index]!, regionDescription(own, index), part);
    Object.assign(region, { monitor, scale: own.scale });
    reshapeOutput(desktop, region, part, null);
    fitRegion(region, monitor);
  });
}

/** Notes what the config says of a monitor. Only a change of that ends what the user has set. */
export function noteWrittenRegions(
  desktop: Desktop,
  own: Output,
  written: readonly number[],
): void {
  if (isSameData(written, divisionOf(desktop, own).written)) return;
  desktop.divisions.set(keyOf(own), { written, shares: written });
}

/** Divides a monitor in place of the config. */
export function setRegions(desktop: Desktop, own: Output, shares: readonly number[]): void {
  desktop.divisions.set(keyOf(own), { ...divisionOf(desktop, own), shares });
  const { box, usable } = own.monitor ?? own;
  shapeMonitor(desktop, own, box, usable);
}

/** Like `removeOutput`, for all regions of a monitor. */
export function removeMonitor(desktop: Desktop, own: Output, heir?: Output): void {
  for (const region of otherRegions(desktop, own)) removeOutput(desktop, region, own);
  removeOutput(desktop, own, heir);
}
