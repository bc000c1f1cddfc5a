import type { Window } from "./desktop.ts";

/** Something that an action asks for and the model cannot do itself. */
export type Effect =
  | { kind: "close"; window: Window }
  | { kind: "spawn"; command: string }
  | { kind: "reload" }
  | { kind: "exit" };
