import type { FieldFor } from "./lasting_fields.ts";
import type { Seat } from "./seat.ts";
import type { Forest } from "./tiles.ts";
import type { Window } from "./window.ts";
import type { OutputMemory, Workspace } from "./workspace.ts";

/** What `undo` knows of a window at one time. */
export type Standing = Pick<Window, FieldFor<"undo" | "undo_along">>;

/** How everything is arranged. Its windows and outputs may be gone by the time it is restored. */
export interface Arrangement {
  tiles: Forest<Window>;
  windows: Map<Window, Standing>;
  views: Map<Workspace, Workspace["views"]>;
  numbers: Map<Workspace, number>;
  outputs: Map<string, OutputMemory>;
  seats: Map<Seat, { output: string | null; focus: Window | null }>;
}

export interface UndoStep {
  before: Arrangement;
  after: Arrangement;
  seat: Seat;
}

export interface History {
  done: UndoStep[];
  undone: UndoStep[];
  /** The whole of what was before the latest step, while a held key may still add to that step. */
  latestStart: Arrangement | null;
}
