// A game in "borderless" mode fixes its size at its output's, and never asks for fullscreen.
import { fullscreenRequested } from "../moving/windows.ts";
import { lastingTraits } from "../settings/lasting_rules.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { attribute } from "../state/reasons.ts";
import type { SizeHints, Window } from "../state/window.ts";

const CAUSE = "its size is fixed at that of its output";

export function fillsOutput(window: Window, hints: SizeHints = window.hints): boolean {
  const box = window.output?.box;
  return box !== undefined && hints.minWidth === box.width && hints.maxWidth === box.width &&
    hints.minHeight === box.height && hints.maxHeight === box.height;
}

/** Only a fullscreen window lies over the bar, and so shows whole. */
export function openWhole(desktop: Desktop, window: Window): void {
  if (!fillsOutput(window) || lastingTraits(desktop.settings, window).refusesFullscreen) return;
  updateWindow(desktop, window, { fullscreen: "output" });
  attribute(window, CAUSE);
}

/** A game's menu can turn that mode on and off at any time. */
export function followHints(desktop: Desktop, window: Window, before: SizeHints): void {
  const [filled, fills] = [fillsOutput(window, before), fillsOutput(window)];
  if (fills === filled) return;
  if (fills) fullscreenRequested(desktop, window, null);
  else updateWindow(desktop, window, { fullscreen: "off" });
  attribute(window, fills ? CAUSE : "its size is no longer that of its output");
}
