import type { WindowFields } from "./window.ts";

/** What takes a field of a window along. A change of an `undo_along` field alone is no step. */
type Keeper = "restart" | "undo" | "undo_along" | "session" | "dialog";

/** The types of saved windows, of sessions' places and of undo's steps follow from this table. */
export const WINDOW_FIELDS = {
  id: [],
  isOpen: [],
  appId: [],
  title: [],
  pid: [],
  x11Type: [],
  hints: [],
  opening: [],
  leftAt: [],
  reasons: [],
  identifier: ["restart"],
  openedAt: ["restart"],
  parent: ["restart"],
  size: ["restart"],
  kind: ["restart"],
  serverDecorated: ["restart"],
  tearing: ["restart"],
  marks: ["restart"],
  border: ["restart", "undo"],
  focusedAt: ["restart", "undo_along"],
  raisedAt: ["restart", "undo_along"],
  fullscreen: ["restart", "undo"],
  // A restart tells this by the size.
  fillsMonitor: ["undo"],
  maximized: ["restart", "undo"],
  floating: ["restart", "undo", "session"],
  floatBox: ["restart", "undo", "session"],
  workspaces: ["restart", "undo", "session", "dialog"],
  presence: ["restart", "undo", "session", "dialog"],
  sticky: ["restart", "undo", "session", "dialog"],
} as const satisfies Record<keyof WindowFields, readonly Keeper[]>;

type Table = typeof WINDOW_FIELDS;

export type FieldFor<K extends Keeper> = {
  [F in keyof Table]: [K & Table[F][number]] extends [never] ? never : F;
}[keyof Table];

export function fieldsFor<K extends Keeper>(...keepers: K[]): FieldFor<K>[] {
  return Object.entries<readonly Keeper[]>(WINDOW_FIELDS)
    .filter(([, own]) => keepers.some((each) => own.includes(each)))
    .map(([field]) => field as FieldFor<K>);
}
