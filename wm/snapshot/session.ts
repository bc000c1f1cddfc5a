import { type SavedSession, shortened } from "../opening/session.ts";
import { pickFields } from "../state/data.ts";
import { fieldsFor } from "../state/lasting_fields.ts";
import { mapWindows } from "../state/tiles.ts";
import type { Place } from "../state/waiting.ts";
import { type Snapshot, swallowerOf } from "./snapshot.ts";

const MAX_PLACES = 1000;

export function sessionOf(snapshot: Snapshot, withTitles: boolean): SavedSession {
  // A program does not come back with its terminal, so the tile that it took is the terminal's.
  const terminals = new Map(snapshot.windows.map((each) => [swallowerOf(each), each]));
  const places: Place[] = [];
  const tiles = mapWindows(snapshot.tiles, (index) => {
    const window = snapshot.windows[index]!;
    if (window.parent || swallowerOf(window) || places.length >= MAX_PLACES) return undefined;
    const { appId, title } = terminals.get(window.identifier) ?? window;
    return places.push({
      ...pickFields(window, fieldsFor("session").filter((field) => field !== "workspaces")),
      appId: shortened(appId),
      title: withTitles ? shortened(title) : null,
      output: window.home ?? window.output,
      tags: window.tags,
    }) - 1;
  });
  const outputs = [...snapshot.departed, ...snapshot.outputs]
    .map((each) =>
      pickFields(each, [
        "name",
        "tags",
        "previousTags",
        "barHidden",
        "views",
        "description",
        "workspaces",
      ])
    );
  return { places, tiles, outputs };
}
