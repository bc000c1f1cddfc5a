import { judgeOverhang } from "../floating/floats.ts";
import { restoreViews } from "../moving/outputs.ts";
import { pickFields } from "../state/data.ts";
import { type Desktop, updateWindow } from "../state/desktop.ts";
import { hostedWorkspaces, outputNamed } from "../state/outputs.ts";
import { attributeAll, attributeTiles } from "../state/reasons.ts";
import type { Seat } from "../state/seat.ts";
import { groupsIn, mapWindows } from "../state/tiles.ts";
import { descendsFrom, joinParent, rootOf } from "../state/visibility.ts";
import { presenceFor, SHOWN, type Window } from "../state/window.ts";
import { applyGaps } from "../tiling/gaps.ts";
import { recoverRegions } from "./regions.ts";
import { recoverRestoring } from "./restoring.ts";
import { PLAIN_SAVED_FIELDS, type SavedDesktop, type SavedSeat } from "./snapshot.ts";

function recoverSeat(
  desktop: Desktop,
  seat: Seat,
  saved: SavedSeat,
  find: (identifier: string | null) => Window | null,
): void {
  // Outputs may have come and gone while cress was away.
  const hasReturned = saved.home !== null && outputNamed(desktop, saved.home.output) !== undefined;
  const place = hasReturned && !find(saved.focus) ? saved.home! : saved;
  const output = outputNamed(desktop, place.output);
  seat.output = output ?? desktop.outputs[0] ?? null;
  seat.focus = find(place.focus);
  seat.followsFocus = hasReturned || !output;
  const home = hasReturned ? null : saved.home ?? (output ? null : saved);
  seat.home = home?.output ? { output: home.output, focus: find(home.focus) } : null;
  seat.previousFocus = find(saved.previousFocus);
  seat.passthrough = saved.passthrough;
  if (desktop.settings.modeNames.includes(saved.mode)) seat.mode = saved.mode;
  if (saved.isActive) desktop.activeSeat = seat;
}

/**
 * Puts back what an earlier cress saved, on a desktop that has its outputs and seats but no
 * windows yet. Windows in `announced` that were not saved are left to `openWindow`.
 */
export function recoverDesktop(desktop: Desktop, saved: SavedDesktop, announced: Window[]): void {
  const cause = "it was so before cress started anew";
  applyGaps(desktop, desktop.settings, saved.changedGaps);
  recoverRegions(desktop, saved);
  for (const each of [...saved.departed, ...saved.outputs]) restoreViews(desktop, each);
  const known = new Set(saved.windows.map(({ identifier }) => identifier));
  const byIdentifier = new Map<string | null, Window>(
    announced.filter((it) => known.has(it.identifier)).map((it) => [it.identifier, it]),
  );
  const find = (identifier: string | null): Window | null => byIdentifier.get(identifier) ?? null;
  const tiles = mapWindows(saved.tiles, (index) => {
    const { parent, output, home, tags, presence, ...fields } = saved.windows[index]!;
    const window = find(fields.identifier);
    if (!window || window.isOpen) return undefined;
    const swallower = presence.kind === "swallowed" ? find(presence.by) : null;
    updateWindow(desktop, window, {
      ...pickFields(fields, PLAIN_SAVED_FIELDS),
      isOpen: true,
      workspaces: hostedWorkspaces(desktop, home ?? output, tags, outputNamed(desktop, output)),
      // A terminal's program may have closed while no cress ran.
      presence: presence.kind !== "swallowed"
        ? presence
        : swallower && swallower !== window
        ? { kind: "swallowed", by: swallower }
        : SHOWN,
    });
    const whole = window.output?.monitor?.box;
    if (whole && fields.size?.width === whole.width) {
      updateWindow(desktop, window, { fillsMonitor: true });
    }
    const owner = find(parent);
    if (owner && owner !== window && !descendsFrom(owner, window)) window.parent = owner;
    else if (parent !== null) window.presence = presenceFor(null, window.hidden);
    judgeOverhang(desktop, window);
    desktop.counter = Math.max(desktop.counter, window.focusedAt, window.raisedAt);
    return window;
  });
  desktop.tiles = tiles;
  for (const { id } of groupsIn(tiles)) desktop.counter = Math.max(desktop.counter, id);
  for (const window of desktop.windows) {
    if (window.parent) joinParent(window, rootOf(window));
    attributeAll(window, cause);
  }
  attributeTiles(desktop, cause);
  if (saved.restoring) recoverRestoring(desktop, saved.restoring, find);
  for (const each of saved.seats) {
    const seat = desktop.seats.find(({ name }) => name === each.name);
    if (seat) recoverSeat(desktop, seat, each, find);
  }
}
