// What waits for windows that have yet to open.
import type { FieldFor } from "./lasting_fields.ts";
import type { Forest } from "./tiles.ts";
import type { Presence, Window, WindowFields } from "./window.ts";
import type { Workspaces } from "./workspace.ts";

/** Where and when the user asked for a window. */
export interface Whereabouts {
  at: number;
  /** What the output showed. Empty without an output. */
  workspaces: Workspaces;
  /** The window that had the focus. */
  focus: Window | null;
}

/** Something that the user has started. */
export interface Launch extends Whereabouts {
  id: number;
  /** Null for whatever a launcher has started. */
  command: string | null;
  /** Its first window that did not look like a splash screen. */
  answer?: Window;
  /** The scratchpad that the launch is for. */
  scratchpad?: string;
  /** A glob for the app id that its window should have. */
  appId?: string;
}

/** Where a new window belongs by its origin. */
export interface Start extends Whereabouts {
  cause: string;
  /** It holds without `open_where_started` too. */
  isBinding?: boolean;
}

/** Whose a new window is. */
export interface Match {
  launch?: Launch;
  start?: Start;
  /** The window in which its program was started. Null if that is one of several. */
  starter?: Window | null;
  /** An earlier window of its program that may turn out to be its splash screen. */
  splash?: Window;
  /** The scratchpad that has waited for it, and that no rule describes. */
  scratchpad?: string;
  /** The user has asked for it since a session began to be restored. */
  overridesSession?: boolean;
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
  /** When it began, by the clock and by `Desktop.counter`. */
  since: number;
  stamp: number;
  until: number;
  places: Place[];
  tiles: Forest<Place>;
  free: Set<Place>;
  /** A window that the user moves leaves this map, and its place stays used. */
  claims: Map<Window, Place>;
  /** Every window that has had a place. */
  served: WeakSet<Window>;
  wereOpen: WeakSet<Window>;
  /** Ordinary windows that are scratchpads only by the place that they hold. */
  standIns: WeakSet<Window>;
}
