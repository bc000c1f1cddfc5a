// What waits for windows that have yet to open.
import type { FieldFor } from "./lasting_fields.ts";
import type { Forest } from "./tiles.ts";
import type { Presence, Window, WindowFields } from "./window.ts";
import type { Workspaces } from "./workspace.ts";

/** Something that the user has started. */
export interface Launch {
  id: number;
  at: number;
  /** Null for whatever a launcher has started. */
  command: string | null;
  /** What the output showed on which it was started. Empty without an output. */
  workspaces: Workspaces;
  /** The window that had the focus. */
  focus: Window | null;
  /** The scratchpad that the launch is for. */
  scratchpad?: string;
  /** A glob for the app id that its window should have. */
  appId?: string;
}

/** A window's fields as files hold them. Workspaces are an output's name and a mask there. */
export type Stored<F extends keyof WindowFields> =
  & Pick<Window, Exclude<F, "workspaces" | "presence" | "parent">>
  & { output: string | null; tags: number; presence: Presence<string> };

/** Where a window was, for whichever window of a later run of river resembles it. */
export interface Place extends Stored<FieldFor<"session">> {
  appId: string;
  /** Null if titles are not stored. */
  title: string | null;
}

/** A session whose places wait for their windows. */
export interface Restoring {
  name: string;
  until: number;
  places: Place[];
  tiles: Forest<Place>;
  free: Set<Place>;
  /** A window leaves this map when it closes or the user moves it, and its place stays used. */
  claims: Map<Window, Place>;
  /** Every window that has had a place. */
  served: WeakSet<Window>;
  wereOpen: WeakSet<Window>;
  /** Ordinary windows that are scratchpads only by the place that they hold. */
  standIns: WeakSet<Window>;
}
