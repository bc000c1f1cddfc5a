// Questions about monitors that are divided into regions.
import type { Desktop } from "./desktop.ts";
import { coverOn } from "./visibility.ts";
import type { Window } from "./window.ts";
import type { Output } from "./workspace.ts";

/** The name of the monitor that an output is, or is a region of. */
export function monitorNameOf(output: Output): string {
  return (output.monitor ?? output).name;
}

/** Whether an output is a whole monitor, or the region that has its monitor's name. */
export function isMonitorsOwn(output: Output): boolean {
  return output.name === monitorNameOf(output);
}

/** The fullscreen window over all regions of a monitor. It gives way to a seat in another region. */
export function monitorCoverOn(desktop: Desktop, { monitor }: Output): Window | null {
  if (!monitor) return null;
  let cover: Window | null = null;
  for (const window of desktop.enlarged) {
    const region = window.output;
    if (!window.fillsMonitor || region?.monitor !== monitor) continue;
    if (coverOn(desktop, region) !== window || (cover && cover.raisedAt > window.raisedAt)) {
      continue;
    }
    const isInTheWay = desktop.seats
      .some(({ output }) => output !== region && output?.monitor === monitor);
    if (!isInTheWay) cover = window;
  }
  return cover;
}
