// What one cress leaves the next about input. River keeps settings, but tells few of them.
import type { OptionValue } from "./options.ts";

export const LOCKS = ["numlock", "capslock"] as const;
export type Lock = (typeof LOCKS)[number];

export function isLock(option: string): option is Lock {
  return LOCKS.some((each) => each === option);
}

export type KeyboardState = { layout: number } & Record<Lock, boolean>;

/** What the config says about each lock of a keyboard; null for nothing. */
export type ConfiguredLocks = Record<Lock, boolean | null>;

/** The layout chosen for those keyboards of a seat that have the same layouts. */
export interface LayoutChoice {
  seat: string;
  among: string;
  index: number;
  name: string;
}

/** The state chosen for a lock of those keyboards of a seat that are configured alike. */
export interface LockChoice {
  seat: string;
  lock: Lock;
  configured: boolean | null;
  isOn: boolean;
}

export interface SavedDevice {
  key: string;
  /** The options that river has been told. */
  options: string[];
  hasOwnKeymap: boolean;
  locks: ConfiguredLocks;
  /** What river last reported, so that a change made while no cress ran can be told. */
  reported: KeyboardState;
}

/** An option that an action has set. */
export interface Override {
  key: string;
  option: string;
  value: OptionValue;
}

export interface SavedInputs {
  /** The `input` blocks that the overrides were made under. Empty without overrides. */
  blocks: string;
  overrides: Override[];
  devices: SavedDevice[];
  seats: string[];
  /** The latest first. */
  layouts: LayoutChoice[];
  locks: LockChoice[];
  windowLayouts: [identifier: string, index: number][];
}

export const NOTHING_SAVED: SavedInputs = {
  blocks: "",
  overrides: [],
  devices: [],
  seats: [],
  layouts: [],
  locks: [],
  windowLayouts: [],
};

/** A device as river makes it. */
export const UNTOUCHED: Omit<SavedDevice, "key"> = {
  options: [],
  hasOwnKeymap: false,
  locks: { numlock: null, capslock: null },
  reported: { layout: 0, numlock: false, capslock: false },
};
