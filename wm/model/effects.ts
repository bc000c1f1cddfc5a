import type { Seat, Window } from "./desktop.ts";

/** Something that an action asks for and the model cannot do itself. */
export type Effect =
  | { kind: "close"; window: Window }
  | { kind: "spawn"; command: string; launch: number }
  /** A number steps through the layouts; a string names one. */
  | { kind: "keyboard_layout"; seat: Seat; to: 1 | -1 | string }
  /** A null value toggles. */
  | { kind: "input"; devices: string; option: string; value: (string | number)[] | null }
  | { kind: "reload" }
  | { kind: "restart" }
  | { kind: "dismiss" }
  | { kind: "exit" };
