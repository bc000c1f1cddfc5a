import type { OutputSettings } from "../language/monitors.ts";
import type { Seat } from "./seat.ts";
import type { Window } from "./window.ts";

/** What a keyboard tells while the overview has it. Whoever gets a keymap owns the descriptor. */
export type KeyboardEvent =
  | { kind: "keymap"; fd: number; size: number }
  | { kind: "repeat"; rate: number; delay: number }
  | { kind: "modifiers"; depressed: number; latched: number; locked: number; layout: number }
  | { kind: "key"; code: number; isDown: boolean }
  /** A binding that the overview takes as its own. */
  | { kind: "order"; order: string };

/** What an extension's action is told of how it was called. */
export interface Call {
  argument: string | null;
  window: string | null;
  output: string | null;
}

export interface CallEffect {
  kind: "call";
  name: string;
  seat: string;
  call: Call;
  /** A hook has called it. */
  isAutomatic: boolean;
}

/** A key binding has run. Only the sway socket wants to know. */
export interface BindingEffect {
  kind: "binding";
  modifiers: number;
  key: string;
  steps: { action: string; args: (string | number)[] }[];
}

export interface PowerEffect {
  kind: "power";
  to: "off" | "on" | "toggle";
  /** Null for all. */
  monitor: string | null;
  isFromBinding: boolean;
}

export interface OutputEffect {
  kind: "set_output";
  /** Null for all. */
  monitor: string | null;
  /** An `off` of null toggles. */
  change: Partial<OutputSettings>;
}

/** Something that an action asks for and the model cannot do itself. */
export type Effect =
  | { kind: "close"; window: Window }
  | { kind: "spawn"; command: string; launch: number }
  /** A number steps through the layouts; a string names one. */
  | { kind: "keyboard_layout"; seat: Seat; to: 1 | -1 | string }
  /** A null value toggles. */
  | { kind: "input"; devices: string; option: string; value: (string | number)[] | null }
  | { kind: "keyboard"; overview: number; seat: string; event: KeyboardEvent }
  | { kind: "keyboard_released" }
  | BindingEffect
  | CallEffect
  | PowerEffect
  | OutputEffect
  | { kind: "sway_command"; text: string }
  | { kind: "reload" }
  | { kind: "restart" }
  | { kind: "dismiss" }
  | { kind: "exit" };
