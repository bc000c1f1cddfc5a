// A session that is being restored, as plain data and back.
import type { Desktop } from "../state/desktop.ts";
import { type Forest, groupsIn, mapWindows } from "../state/tiles.ts";
import type { Place } from "../state/waiting.ts";
import type { Window } from "../state/window.ts";

/** Its numbers are indexes of `places`. */
export interface SavedRestoring {
  name: string;
  /** Milliseconds since 1970. */
  until: number;
  places: Place[];
  tiles: Forest<number>;
  free: number[];
  claims: { window: string; place: number; isStandIn: boolean }[];
}

export function recordRestoring({ restoring, clockOffset }: Desktop): SavedRestoring | null {
  if (!restoring) return null;
  const { name, until, places, tiles, free, claims, standIns } = restoring;
  const indexes = new Map(places.map((place, index) => [place, index]));
  return {
    name,
    until: Math.round(until + clockOffset),
    places,
    tiles: mapWindows(tiles, (place) => indexes.get(place)),
    free: [...free].map((place) => indexes.get(place)!),
    claims: [...claims].map(([window, place]) => ({
      window: window.identifier,
      place: indexes.get(place)!,
      isStandIn: standIns.has(window),
    })),
  };
}

/** Call once the windows are recovered. Those of them that hold no place stay where they are. */
export function recoverRestoring(
  desktop: Desktop,
  { name, until, places, tiles, free, claims }: SavedRestoring,
  find: (identifier: string) => Window | null,
): void {
  const restoring = desktop.restoring = {
    name,
    since: -Infinity,
    stamp: 0,
    until: until - desktop.clockOffset,
    places,
    tiles: mapWindows(tiles, (index) => places[index]),
    free: new Set(free.flatMap((index) => places[index] ?? [])),
    claims: new Map<Window, Place>(),
    served: new WeakSet(desktop.windows),
    wereOpen: new WeakSet(desktop.windows),
    standIns: new WeakSet<Window>(),
  };
  for (const claim of claims) {
    const [window, place] = [find(claim.window), places[claim.place]];
    if (!place) continue;
    // A splash screen may have closed while no cress ran.
    if (!window) restoring.free.add(place);
    else restoring.claims.set(window, place);
    if (window && claim.isStandIn) restoring.standIns.add(window);
  }
  for (const { id } of groupsIn(tiles)) desktop.counter = Math.max(desktop.counter, id);
}
