import { LONGEST_NAME } from "../floating/float_memory.ts";
import { judgeOverhang } from "../floating/floats.ts";
import { quote } from "../language/values.ts";
import { restoreViews, type SavedViews } from "../moving/outputs.ts";
import { matchRules } from "../settings/rules.ts";
import type { Desktop } from "../state/desktop.ts";
import type { FieldFor } from "../state/lasting_fields.ts";
import { hostedWorkspaces } from "../state/outputs.ts";
import { attribute, attributeTiles } from "../state/reasons.ts";
import { type Forest, mapWindows } from "../state/tiles.ts";
import { familyOf, isInView, joinParent, swallowedBy } from "../state/visibility.ts";
import type { Place, Restoring } from "../state/waiting.ts";
import { presenceFor, scratchpadOf, type Window } from "../state/window.ts";
import { renumbered } from "../tiling/groups.ts";
import { placeLike, rearranged } from "../tiling/rearrange.ts";
import { looksLikeSplash, mayProveSplash } from "./splash.ts";
import { floatsByNature } from "./traits.ts";

/** How long a session's places wait for their windows. */
export const RESTORE_MS = 60_000;

export interface SavedSession {
  places: Place[];
  /** Over indexes of `places`. */
  tiles: Forest<number>;
  outputs: SavedViews[];
}

export function shortened(text: string): string {
  return text.slice(0, LONGEST_NAME);
}

function isOfProgram(place: Place, window: Window): boolean {
  return place.appId === shortened(window.appId);
}

function isExact(place: Place, window: Window): boolean {
  return isOfProgram(place, window) && place.title === shortened(window.title);
}

type Kinship = (restoring: Restoring, place: Place, window: Window) => boolean;

const isOfKind: Kinship = ({ standIns }, place, window) =>
  scratchpadOf(place.presence) === (standIns.has(window) ? null : window.scratchpad);

/** A scratchpad's place may hide its window, so it takes none that the user may be working in. */
const mayStandIn: Kinship = ({ places, standIns, wereOpen }, place, window) => {
  if (scratchpadOf(place.presence) === null || (window.scratchpad && !standIns.has(window))) {
    return false;
  }
  return (!wereOpen.has(window) && !window.opening?.match?.launch) ||
    !places.some((each) => scratchpadOf(each.presence) === null && each.appId === place.appId);
};

/** Best first. The kind of a place counts for more than its title, as terminals share theirs. */
const KINSHIPS = [isOfKind, mayStandIn];

/** Whatever a rule decides about the window stays as it is. */
function moveToPlace(desktop: Desktop, window: Window, place: Place, cause: string): void {
  const ruled = matchRules(desktop.settings.window_rules, window);
  // A scratchpad that the user has just called for stays in sight.
  const isSummoned = window.opening?.match?.launch?.scratchpad === window.scratchpad &&
    !desktop.restoring!.wereOpen.has(window);
  const decided = (["output", "tags"] as const).filter((key) =>
    ruled[key] === undefined && !isSummoned
  );
  const hasRuledBox = ruled.size || ruled.position;
  const scratchpad = scratchpadOf(place.presence);
  const restored: Pick<Window, FieldFor<"session">> = {
    workspaces: hostedWorkspaces(
      desktop,
      (decided.includes("output") ? place.output : null) ?? window.workspaces[0]!.home,
      decided.includes("tags") ? place.tags : window.tags,
      window.output,
    ),
    sticky: (ruled.sticky === undefined ? place : window).sticky,
    floating:
      (hasRuledBox || ruled.floating !== undefined || ruled.scratchpad || floatsByNature(window)
        ? window
        : place).floating,
    floatBox:
      (hasRuledBox || (looksLikeSplash(window) && !place.floating) ? null : place.floatBox) ??
        window.floatBox,
    presence: ruled.scratchpad !== undefined || isSummoned ? window.presence : presenceFor(
      scratchpad,
      place.presence.kind !== "shown" && (scratchpad !== null || desktop.settings.canMinimize),
    ),
  };
  judgeOverhang(desktop, Object.assign(window, restored));
  for (const member of familyOf(desktop, window)) {
    joinParent(member, window);
    attribute(member, cause, ...decided);
  }
}

function claim(desktop: Desktop, restoring: Restoring, window: Window, place: Place): void {
  restoring.free.delete(place);
  restoring.claims.set(window, place);
  restoring.served.add(window);
  if (scratchpadOf(place.presence) !== window.scratchpad) restoring.standIns.add(window);
  const match = isExact(place, window) ? "app id and title" : "app id";
  moveToPlace(
    desktop,
    window,
    place,
    `${causeOf(restoring)}, by ${match}`,
  );
}

/** The session's forest, over the windows that hold its places. */
function claimedTiles({ tiles, claims }: Restoring): Forest<Window> {
  const holders = new Map([...claims].map(([window, place]) => [place, window]));
  return mapWindows(tiles, (place) => holders.get(place));
}

function causeOf({ name }: Restoring): string {
  return `its place in the session ${quote(name)}`;
}

function firstFree(
  { places, free }: Restoring,
  fits: (place: Place) => boolean,
): Place | undefined {
  return places.find((place) => free.has(place) && fits(place));
}

/** Returns how many places found their window at once. The rest wait for `RESTORE_MS`. */
export function restoreSession(desktop: Desktop, session: SavedSession, name: string): number {
  const { places } = session;
  const restoring: Restoring = desktop.restoring = {
    name,
    since: desktop.now,
    stamp: ++desktop.counter,
    until: desktop.now + RESTORE_MS,
    places,
    // The ids of its groups may be in use here.
    tiles: renumbered(mapWindows(session.tiles, (index) => places[index]), () => ++desktop.counter),
    free: new Set(places),
    claims: new Map(),
    served: new WeakSet(),
    wereOpen: new WeakSet(desktop.windows),
    standIns: new WeakSet(),
  };
  for (const each of session.outputs) restoreViews(desktop, each);
  for (const isKin of KINSHIPS) {
    for (const matches of [isExact, isOfProgram]) {
      for (const window of desktop.windows) {
        if (window.parent || window.swallower || restoring.claims.has(window)) continue;
        const owner = swallowedBy(desktop, window) ?? window;
        const fits = (each: Place): boolean =>
          matches(each, owner) && isKin(restoring, each, window);
        const place = firstFree(restoring, fits);
        if (place) claim(desktop, restoring, window, place);
      }
    }
  }
  desktop.tiles = rearranged(desktop.tiles, claimedTiles(restoring));
  attributeTiles(desktop, causeOf(restoring));
  for (const seat of desktop.seats) {
    seat.followsFocus ||= seat.focus !== null && isInView(seat.focus);
  }
  return restoring.claims.size;
}

function holderOf({ claims }: Restoring, place: Place): Window | undefined {
  for (const [window, held] of claims) if (held === place) return window;
}

/** A window that the user has just asked for takes no place that would move it out of sight. */
function mayTake(restoring: Restoring, place: Place, window: Window): boolean {
  if (!isOfProgram(place, window)) return false;
  if (!window.opening?.match?.overridesSession || restoring.wereOpen.has(window)) return true;
  return window.scratchpad !== null || (place.presence.kind === "shown" &&
    place.output === window.output?.name && place.tags === window.tags);
}

/** The place of a window that looks like a splash screen, for a window that does not. */
function lentPlace(
  restoring: Restoring,
  window: Window,
  fits: (place: Place) => boolean,
): Place | undefined {
  if (looksLikeSplash(window)) return undefined;
  return restoring.claims.entries().find(([holder, place]) =>
    looksLikeSplash(holder) && fits(place)
  )?.[1];
}

function betterPlace(desktop: Desktop, window: Window, now: number): Place | undefined {
  const { restoring } = desktop;
  if (!restoring || now > restoring.until || window.parent) return undefined;
  if (window.swallower || swallowedBy(desktop, window)) return undefined;
  const held = restoring.claims.get(window);
  if (held ? isExact(held, window) : restoring.served.has(window)) return undefined;
  const isOpenTo = (place: Place): boolean => {
    const holder = holderOf(restoring, place);
    if (!holder) return restoring.free.has(place);
    const isOwner = scratchpadOf(place.presence) !== null && isOfKind(restoring, place, holder);
    return !isExact(place, holder) && (!isOwner || isOfKind(restoring, place, window));
  };
  for (const isKin of KINSHIPS) {
    const fits = (place: Place): boolean =>
      mayTake(restoring, place, window) && isKin(restoring, place, window);
    const place = restoring.places.find((it) => isExact(it, window) && fits(it) && isOpenTo(it)) ??
      (held ? undefined : firstFree(restoring, fits) ?? lentPlace(restoring, window, fits));
    if (place || (held && isKin(restoring, held, window))) return place;
  }
}

/** A window that closes so soon may have been a splash screen, so its place waits again. */
export function releasePlace(desktop: Desktop, window: Window): void {
  const { restoring } = desktop;
  const place = restoring?.claims.get(window);
  if (!restoring || !place) return;
  restoring.claims.delete(window);
  if (looksLikeSplash(window) || mayProveSplash(desktop, window)) restoring.free.add(place);
}

/** Whether `claimPlace` would move the window. */
export function hasBetterPlace(desktop: Desktop, window: Window, now: number): boolean {
  return betterPlace(desktop, window, now) !== undefined;
}

/**
 * Gives a new or renamed window its place in the session being restored. Titles often come late,
 * so a window that matches by title takes its place from a window that was only a guess.
 */
export function claimPlace(desktop: Desktop, window: Window): boolean {
  const place = betterPlace(desktop, window, desktop.now);
  if (!place) return false;
  const restoring = desktop.restoring!;
  const [held, displaced] = [restoring.claims.get(window), holderOf(restoring, place)];
  if (held) restoring.free.add(held);
  claim(desktop, restoring, window, place);
  if (displaced) {
    restoring.claims.delete(displaced);
    const [other] = KINSHIPS.flatMap((isKin) =>
      firstFree(
        restoring,
        (it) => mayTake(restoring, it, displaced) && isKin(restoring, it, displaced),
      ) ??
        []
    );
    if (other) claim(desktop, restoring, displaced, other);
  }
  // The user may have arranged the other windows by now, so only these two move.
  const pattern = claimedTiles(restoring);
  for (const each of displaced ? [window, displaced] : [window]) {
    desktop.tiles = placeLike(desktop.tiles, each, pattern);
  }
  attributeTiles(desktop, causeOf(restoring));
  return true;
}
