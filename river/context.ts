import type { OutputBlock } from "../config/outputs.ts";
import type {
  RiverShellSurfaceV1,
  RiverWindowV1,
} from "../protocol/generated/river_window_management_v1.ts";
import type { WlSurface } from "../protocol/generated/wayland.ts";
import type { Command, Target } from "../wm/actions/action.ts";
import type { Desktop } from "../wm/state/desktop.ts";
import type { Effect } from "../wm/state/effects.ts";
import type { Seat } from "../wm/state/seat.ts";
import type { Window } from "../wm/state/window.ts";
import type { Output } from "../wm/state/workspace.ts";

/**
 * The order in which changes apply, whatever order river tells them in: where the pointer is decides
 * where a window opens, and only the outputs tell whether it was the user who moved it.
 */
export const PHASES = ["outputs", "pointers", "rest"] as const;
export type Phase = (typeof PHASES)[number];

/** What the objects of the protocol need from the manager that owns them. */
export interface Context {
  readonly desktop: Desktop;
  readonly outputBlocks: OutputBlock[];
  /**
   * Changes the model at the next `manage_start`, when river has told the whole story. Events that
   * no sequence follows, such as the `closed` of a river that is leaving, so change nothing.
   */
  defer(change: () => void, phase?: Phase): void;
  /** Like `defer`, for a change that river did not cause and so starts no sequence for. */
  deferAndWake(change: () => void, phase?: Phase): void;
  /** Asks for a manage sequence, which tells where the pointer is. */
  wake(): void;
  /** Asks for a render sequence, though the model is as it was. */
  redraw(): void;
  /** Notes a change that was made at once. */
  changed(what: "layout" | "description"): void;
  /** Runs a binding's action. Call it from a deferred change. */
  run(seat: Seat, command: Command, isRepeat?: boolean): void;
  /** Runs an action on any target. Call it from a deferred change. */
  runOn(target: Target, command: Command): void;
  /** Passes on what is for the services. */
  post(effect: Extract<Effect, { kind: "keyboard" | "keyboard_released" | "binding" }>): void;
  /** Has the sequence of a binding that was just pressed wait for the UI's answer to it. */
  awaitAnswer(overview: number): void;
  getShellSurface(surface: WlSurface): RiverShellSurfaceV1;
  /** The open window behind a proxy. */
  windowOf(proxy: RiverWindowV1 | null): Window | null;
  seatOf(proxy: object): Seat | null;
  outputOf(proxy: object | null): Output | null;
}
