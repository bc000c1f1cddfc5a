import { LONGEST_NAME } from "../floating/float_memory.ts";
import { hasFixedSize, judgeOverhang } from "../floating/floats.ts";
import { quote } from "../language/values.ts";
import { matchRules } from "../settings/rules.ts";
import { outputNamed, restoreViews } from "../snapshot/recovery.ts";
import type { SavedViews, Snapshot } from "../snapshot/snapshot.ts";
import type { Desktop, Window } from "../state/desktop.ts";
import { attribute } from "../state/reasons.ts";
import { familyOf, joinParent } from "../state/visibility.ts";
import { type PLACE_FIELDS, placeOf, reorder } from "../tiling/groups.ts";
import { swallowedBy } from "./swallowing.ts";

/** How long a session's places wait for their windows. */
export const RESTORE_MS = 60_000;
const MAX_PLACES = 1000;

type Kept = "appId" | "tags" | "floating" | "floatBox" | "sticky" | "hidden" | "scratchpad";

/** Where a window was, for whichever window of a later run of river resembles it. */
export interface Place extends Pick<Window, Kept | (typeof PLACE_FIELDS)[number]> {
  /** Null if titles are not stored. */
  title: string | null;
  output: string | null;
}

export interface SavedSession {
  /** In tiling order. */
  places: Place[];
  outputs: SavedViews[];
}

export interface Restoring {
  name: string;
  until: number;
  places: Place[];
  free: Set<Place>;
  /** A window leaves this when it closes or the user moves it, and its place stays used. */
  claims: Map<Window, Place>;
  /** Every window that has had a place. */
  served: WeakSet<Window>;
  wereOpen: WeakSet<Window>;
  /** Ordinary windows that are scratchpads only by the place that they hold. */
  standIns: WeakSet<Window>;
}

function shortened(text: string): string {
  return text.slice(0, LONGEST_NAME);
}

export function sessionOf(snapshot: Snapshot, withTitles: boolean): SavedSession {
  // A program does not come back with its terminal, so the tile that it took is the terminal's.
  const terminals = new Map(snapshot.windows.map((each) => [each.swallower, each]));
  const places = snapshot.windows.filter((each) => !each.parent && each.swallower === null)
    .slice(0, MAX_PLACES).map((each) => {
      const { appId, title } = terminals.get(each.identifier) ?? each;
      return { ...each, appId, title };
    });
  return {
    places: places.map((window) => ({
      appId: shortened(window.appId),
      title: withTitles ? shortened(window.title) : null,
      output: window.home ?? window.output,
      tags: window.tags,
      floating: window.floating,
      floatBox: window.floatBox,
      sticky: window.sticky,
      hidden: window.hidden,
      scratchpad: window.scratchpad,
      ...placeOf(window),
    })),
    outputs: [...snapshot.departed, ...snapshot.outputs]
      .map(({ name, tags, previousTags, barHidden, views }) => {
        return { name, tags, previousTags, barHidden, views };
      }),
  };
}

function isOfProgram(place: Place, window: Window): boolean {
  return place.appId === shortened(window.appId);
}

function isExact(place: Place, window: Window): boolean {
  return isOfProgram(place, window) && place.title === shortened(window.title);
}

type Kinship = (restoring: Restoring, place: Place, window: Window) => boolean;

const isOfKind: Kinship = ({ standIns }, place, window) =>
  place.scratchpad === (standIns.has(window) ? null : window.scratchpad);

/** A scratchpad's place may hide its window, so it takes none that the user may be working in. */
const mayStandIn: Kinship = ({ places, standIns, wereOpen }, place, window) => {
  if (place.scratchpad === null || (window.scratchpad && !standIns.has(window))) return false;
  return (!wereOpen.has(window) && !window.opening?.launch) ||
    !places.some((each) => each.scratchpad === null && each.appId === place.appId);
};

/** Best first. The kind of a place counts for more than its title, as terminals share theirs. */
const KINSHIPS = [isOfKind, mayStandIn];

/** Whatever a rule decides about the window stays as it is. */
function moveToPlace(desktop: Desktop, window: Window, place: Place, cause: string): void {
  const ruled = matchRules(desktop.settings.window_rules, window);
  // A scratchpad that the user has just called for stays in sight.
  const isSummoned = window.opening?.launch?.scratchpad === window.scratchpad &&
    !desktop.restoring!.wereOpen.has(window);
  const decided = (["output", "tags"] as const)
    .filter((key) => ruled[key] === undefined && !isSummoned);
  if (decided.includes("output") && place.output !== null) {
    const output = outputNamed(desktop, place.output);
    window.output = output ?? window.output;
    window.home = output ? null : place.output;
  }
  if (decided.includes("tags")) window.tags = place.tags;
  if (ruled.sticky === undefined) window.sticky = place.sticky;
  if (!ruled.size && !ruled.position) {
    const isDecided = ruled.floating !== undefined || ruled.scratchpad || hasFixedSize(window);
    if (!isDecided) window.floating = place.floating;
    window.floatBox = place.floatBox ?? window.floatBox;
    judgeOverhang(desktop, window);
  }
  if (ruled.scratchpad === undefined && !isSummoned) {
    window.scratchpad = place.scratchpad;
    window.hidden = place.hidden && (place.scratchpad !== null || desktop.settings.canMinimize);
  }
  Object.assign(window, placeOf(place));
  for (const member of familyOf(desktop, window)) {
    joinParent(member, window);
    attribute(member, cause, ...decided);
  }
}

function claim(desktop: Desktop, restoring: Restoring, window: Window, place: Place): void {
  restoring.free.delete(place);
  restoring.claims.set(window, place);
  restoring.served.add(window);
  if (place.scratchpad !== window.scratchpad) restoring.standIns.add(window);
  const match = isExact(place, window) ? "app id and title" : "app id";
  moveToPlace(
    desktop,
    window,
    place,
    `its place in the session ${quote(restoring.name)}, by ${match}`,
  );
}

/** Sorts the restored windows within the slots that they hold. The others keep theirs. */
function restoreOrder(desktop: Desktop, { places, claims }: Restoring): void {
  const holders = new Map([...claims].map(([window, place]) => [place, window]));
  reorder(desktop, places.flatMap((place) => holders.get(place) ?? []));
}

function firstFree(
  { places, free }: Restoring,
  fits: (place: Place) => boolean,
): Place | undefined {
  return places.find((place) => free.has(place) && fits(place));
}

/** Returns how many places found their window at once. The rest wait for `RESTORE_MS`. */
export function restoreSession(desktop: Desktop, session: SavedSession, name: string): number {
  // The numbers of its groups may be in use here.
  const groups = new Map(session.places.map(({ group }) => [group, group && ++desktop.counter]));
  const places = session.places.map((each) => ({ ...each, group: groups.get(each.group)! }));
  const restoring: Restoring = desktop.restoring = {
    name,
    until: desktop.now + RESTORE_MS,
    places,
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
  restoreOrder(desktop, restoring);
  return restoring.claims.size;
}

function holderOf({ claims }: Restoring, place: Place): Window | undefined {
  for (const [window, held] of claims) if (held === place) return window;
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
    const isOwner = place.scratchpad !== null && isOfKind(restoring, place, holder);
    return !isExact(place, holder) && (!isOwner || isOfKind(restoring, place, window));
  };
  for (const isKin of KINSHIPS) {
    const fits = (place: Place): boolean =>
      isOfProgram(place, window) && isKin(restoring, place, window);
    const place = restoring.places.find((it) => isExact(it, window) && fits(it) && isOpenTo(it)) ??
      (held ? undefined : firstFree(restoring, fits));
    if (place || (held && isKin(restoring, held, window))) return place;
  }
}

/** Whether `claimPlace` would move the window. */
export function hasBetterPlace(desktop: Desktop, window: Window, now: number): boolean {
  return betterPlace(desktop, window, now) !== undefined;
}

/**
 * Gives a new or renamed window its place in the session being restored. Titles often come late,
 * so a window that matches by title takes the place of one that was only a guess.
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
      firstFree(restoring, (it) => isOfProgram(it, displaced) && isKin(restoring, it, displaced)) ??
        []
    );
    if (other) claim(desktop, restoring, displaced, other);
  }
  restoreOrder(desktop, restoring);
  return true;
}
