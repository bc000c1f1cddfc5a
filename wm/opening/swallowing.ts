// A program that is started from a terminal takes its tile, while the terminal hides.
import type { Arrangement } from "../history/history.ts";
import { lastingTraits } from "../settings/lasting_rules.ts";
import type { Traits } from "../settings/rules.ts";
import type { Desktop, Window } from "../state/desktop.ts";
import { attribute } from "../state/reasons.ts";
import { familyOf, joinParent, mostRecentlyFocused } from "../state/visibility.ts";
import { swapWindows } from "../tiling/groups.ts";
import type { Lineage } from "./launches.ts";

const ALONE = { group: 0, stacked: false, weight: 1 };

/** The terminal whose tile this window has. */
export function swallowedBy({ windows }: Desktop, window: Window): Window | undefined {
  return windows.find((each) => each.swallower === window);
}

/** Whether a terminal shows a tile that it could give up. */
export function isPrey({ settings }: Desktop, window: Window): boolean {
  return lastingTraits(settings, window).isTerminal === true && window.pid > 0 &&
    !window.floating && !window.hidden && !window.parent && window.scratchpad === null;
}

/** A window that rules send elsewhere, or that floats, leaves its terminal in sight. */
export function maySwallow({ settings }: Desktop, window: Window, traits: Traits): boolean {
  return !window.parent && !traits.floating && traits.swallows !== false &&
    (traits.tags ?? traits.output ?? traits.scratchpad) === undefined && traits.focus !== false &&
    !lastingTraits(settings, window).isTerminal;
}

/** The terminal that started a new window's program, unless a program in between has a tile. */
export function terminalOf(desktop: Desktop, { processes }: Lineage): Window | null {
  for (const [generation, { pid }] of processes.entries()) {
    const own = desktop.windows.filter((each) => each.pid === pid);
    // A terminal's server has many windows, of which the user has just typed into one.
    const latest = mostRecentlyFocused(own.filter((each) => !each.parent));
    if (generation > 0 && latest && isPrey(desktop, latest)) return latest;
    if (own.some((each) => !each.floating)) return null;
  }
  return null;
}

/** Makes the steps that moved one window move its heir. What was its own state is forgotten. */
function bequeathHistory({ history, seats }: Desktop, from: Window, heir: Window): void {
  const { floating, floatBox, maximized, fullscreen, hidden, scratchpad } = heir;
  const rewrite = (side: Arrangement): Arrangement => {
    const windows = new Map(side.windows);
    const standing = windows.get(from.id);
    windows.delete(from.id);
    windows.delete(heir.id);
    if (standing) {
      windows.set(heir.id, {
        ...standing,
        floating,
        floatBox,
        maximized,
        fullscreen,
        hidden,
        scratchpad,
      });
    }
    const renamed = <T>(id: T): T | number => id === from.id ? heir.id : id;
    return {
      ...side,
      windows,
      order: side.order.filter((id) => id !== heir.id).map(renamed),
      seats: new Map(
        [...side.seats].map(([id, seat]) => [id, { ...seat, focus: renamed(seat.focus) }]),
      ),
    };
  };
  for (const step of [...history.done, ...history.undone]) {
    Object.assign(step, { before: rewrite(step.before), after: rewrite(step.after) });
  }
  for (const { drag } of seats) if (drag) drag.before = rewrite(drag.before);
  history.latestStart = null;
}

/** Gives one window's place among the tiles, and its focus, to another. */
function handOver(desktop: Desktop, from: Window, heir: Window, cause: string): void {
  swapWindows(desktop, from, heir);
  Object.assign(from, ALONE);
  for (const member of familyOf(desktop, heir)) {
    joinParent(member, { ...from, hidden: false });
    attribute(member, cause, "output", "tags");
  }
  heir.focusedAt = from.focusedAt;
  for (const seat of desktop.seats) {
    const family = familyOf(desktop, from);
    if (seat.focus && family.includes(seat.focus)) seat.focus = heir;
    if (seat.previousFocus === from) seat.previousFocus = heir;
    if (seat.home?.focus === from) seat.home.focus = heir;
  }
  desktop.restoring?.claims.delete(from);
  bequeathHistory(desktop, from, heir);
}

/** A window fills as much as its terminal did. */
export function inheritExtent(window: Window, terminal: Window): void {
  window.maximized ||= terminal.maximized;
  if (window.fullscreen === "off") window.fullscreen = terminal.fullscreen;
}

export function swallow(desktop: Desktop, window: Window, terminal: Window): void {
  const { columnWidth } = window;
  inheritExtent(window, terminal);
  handOver(desktop, terminal, window, `it has the tile of the terminal that started it`);
  window.columnWidth = columnWidth ?? window.columnWidth;
  window.raisedAt = terminal.fullscreen === "output" ? terminal.raisedAt : ++desktop.counter;
  terminal.swallower = window;
  terminal.opening = null;
  for (const member of familyOf(desktop, terminal)) {
    member.hidden = true;
    attribute(member, `${window.appId || "a program"}, which it started, has its tile`);
  }
}

/** The terminal comes back wherever the window is by now. */
export function giveBack(desktop: Desktop, window: Window): void {
  const terminal = swallowedBy(desktop, window);
  if (!terminal) return;
  terminal.swallower = null;
  // It covers no more than the window did, and does not keep what was the window's own wish.
  if (window.fullscreen !== terminal.fullscreen) terminal.fullscreen = "off";
  terminal.maximized &&= window.maximized;
  terminal.raisedAt = window.raisedAt;
  handOver(desktop, window, terminal, "it has its tile back from the program that it started");
}
