// A game in "borderless" mode fixes its size at its output's, and never asks for fullscreen.
import type { Size } from "../layouts/geometry.ts";
import { fullscreenRequested } from "../moving/windows.ts";
import { lastingTraits } from "../settings/lasting_rules.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { attribute } from "../state/reasons.ts";
import type { SizeHints, Window } from "../state/window.ts";

const CAUSE = "its size is fixed at that of its output";

function isFixedAt(hints: SizeHints, box: Size | undefined): boolean {
  return box !== undefined && hints.minWidth === box.width && hints.maxWidth === box.width &&
    hints.minHeight === box.height && hints.maxHeight === box.height;
}

function fillsMonitor({ hints, output }: Window): boolean {
  return isFixedAt(hints, output?.monitor?.box);
}

/** Programs know only monitors, so the size of the monitor counts in each of its regions. */
export function fillsOutput({ hints: own, output }: Window, hints: SizeHints = own): boolean {
  return isFixedAt(hints, output?.box) || isFixedAt(hints, output?.monitor?.box);
}

/** Only a fullscreen window lies over the bar, and so shows whole. */
export function openWhole(desktop: Desktop, window: Window): void {
  if (!fillsOutput(window) || lastingTraits(desktop.settings, window).refusesFullscreen) return;
  updateWindow(desktop, window, { fullscreen: "output", fillsMonitor: fillsMonitor(window) });
  attribute(window, CAUSE);
}

/** A game's menu can turn that mode on and off at any time. */
export function followHints(desktop: Desktop, window: Window, before: SizeHints): void {
  const [filled, fills] = [fillsOutput(window, before), fillsOutput(window)];
  if (fills === filled) return;
  if (fills) fullscreenRequested(desktop, window, null);
  else updateWindow(desktop, window, { fullscreen: "off" });
  updateWindow(desktop, window, { fillsMonitor: fillsMonitor(window) });
  attribute(window, fills ? CAUSE : "its size is no longer that of its output");
}
