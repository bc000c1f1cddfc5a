// A program that is started from a terminal takes its tile, while the terminal hides.
import { bequeathHistory } from "../history/history.ts";
import { lastingTraits } from "../settings/lasting_rules.ts";
import type { Traits } from "../settings/rules.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { attribute, attributeTiles } from "../state/reasons.ts";
import { familyOf, mostRecentlyFocused, swallowedBy } from "../state/visibility.ts";
import type { Match } from "../state/waiting.ts";
import { SHOWN, type Window } from "../state/window.ts";
import {
  columnWidthOf,
  leafIn,
  standBeside,
  swapWindows,
  withColumnWidth,
} from "../tiling/groups.ts";

/** Whether a terminal shows a tile that it could give up. */
export function canBeSwallowed({ settings }: Desktop, window: Window): boolean {
  return lastingTraits(settings, window).isTerminal === true && window.pid > 0 &&
    !window.floating && !window.hidden && !window.parent && window.scratchpad === null;
}

/** A window that rules send elsewhere, or that floats, leaves its terminal in sight. */
export function maySwallow({ settings }: Desktop, window: Window, traits: Traits): boolean {
  return !window.parent && !traits.floating && traits.swallows !== false &&
    (traits.tags ?? traits.output ?? traits.scratchpad) === undefined && traits.focus !== false &&
    !lastingTraits(settings, window).isTerminal;
}

/** The terminal whose tile a new window takes. A program that has a tile already takes none. */
export function terminalFor(desktop: Desktop, window: Window, { starter }: Match): Window | null {
  if (!starter || !canBeSwallowed(desktop, starter)) return null;
  return desktop.byProcess.get(window.pid)?.values().some((each) => !each.floating)
    ? null
    : starter;
}

/** Gives one window's place among the tiles, and its focus, to another. */
function handOver(desktop: Desktop, from: Window, heir: Window, cause: string): void {
  // A terminal's dialogs go with it. Those of a program stay when it gives the tile back.
  const leaving = heir.swallower === from ? [from] : familyOf(desktop, from);
  const beside = standBeside(desktop.tiles, leafIn(desktop.tiles, heir), from, true);
  desktop.tiles = swapWindows(beside, from, heir);
  for (const member of familyOf(desktop, heir)) {
    Object.assign(member, { workspaces: from.workspaces, sticky: from.sticky, presence: SHOWN });
    attribute(member, cause, "output", "tags");
  }
  heir.focusedAt = mostRecentlyFocused(leaving)!.focusedAt;
  for (const seat of desktop.seats) {
    if (seat.focus && leaving.includes(seat.focus)) seat.focus = heir;
    if (seat.previousFocus === from) seat.previousFocus = heir;
    if (seat.home?.focus === from) seat.home.focus = heir;
  }
  desktop.restoring?.claims.delete(from);
  bequeathHistory(desktop, from, heir);
  attributeTiles(desktop, cause);
}

/** A window fills as much as its terminal did. */
export function inheritExtent(desktop: Desktop, window: Window, terminal: Window): void {
  const { fullscreen } = window.fullscreen === "off" ? terminal : window;
  updateWindow(desktop, window, { fullscreen, maximized: window.maximized || terminal.maximized });
}

export function swallow(desktop: Desktop, window: Window, terminal: Window): void {
  const columnWidth = columnWidthOf(desktop.tiles, window);
  inheritExtent(desktop, window, terminal);
  handOver(desktop, terminal, window, `it has the tile of the terminal that started it`);
  if (columnWidth !== null) desktop.tiles = withColumnWidth(desktop.tiles, window, columnWidth);
  window.raisedAt = terminal.fullscreen === "output" ? terminal.raisedAt : ++desktop.counter;
  terminal.opening = null;
  for (const member of familyOf(desktop, terminal)) {
    member.presence = { kind: "swallowed", by: window };
    attribute(member, `${window.appId || "a program"}, which it started, has its tile`);
  }
}

/** The terminal comes back wherever the window is by now. */
export function giveBack(desktop: Desktop, window: Window): void {
  const terminal = swallowedBy(desktop, window);
  if (!terminal) return;
  // The terminal covers no more than the window did, and takes over none of the window's wishes.
  updateWindow(desktop, terminal, {
    fullscreen: window.fullscreen === terminal.fullscreen ? terminal.fullscreen : "off",
    maximized: terminal.maximized && window.maximized,
    raisedAt: window.raisedAt,
  });
  // What comes back fullscreen by surprise would take the keyboard.
  for (const each of familyOf(desktop, terminal)) {
    if ((each.parent || window.hidden) && each.fullscreen === "output") {
      updateWindow(desktop, each, { fullscreen: "paused" });
    }
  }
  handOver(desktop, window, terminal, "it has its tile back from the program that it started");
}
