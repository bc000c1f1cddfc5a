import type { Size } from "../wm/layouts/geometry.ts";
import type { SavedDesktop } from "../wm/snapshot/snapshot.ts";
import type { Effect } from "../wm/state/effects.ts";
import type { Window } from "../wm/state/window.ts";

/** What the manager tells and asks of the rest of the main thread. */
export interface ManagerEvents {
  /** What an earlier cress saved. Asked once, when river has accepted this cress. */
  recall(): SavedDesktop | null;
  /** An effect that is not river's to carry out. */
  effect(effect: Exclude<Effect, { kind: "close" | "exit" }>): void;
  /** Has the services find a new window's lineage. False if they cannot yet. */
  trace(window: Window, x11Size?: Size): boolean;
  /** A long batch of changes is getting on, which the watchdog must not take for a hang. */
  progressed(): void;
  /** The model has changed and is settled. River still holds the input back. */
  managed(): void;
  /** A render sequence was finished; `changed` says whether anything differs since the last. */
  frameDone(changed: boolean): void;
  /** An X11 popup may have the keyboard, or have left with it. True if that will be looked into. */
  doubtKeyboard(): boolean;
  /** Another window manager is running, or river has let cress go. */
  ended(why: "unavailable" | "finished"): void;
}
