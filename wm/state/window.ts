import type { Point, Size } from "../layouts/geometry.ts";
import type { Traits } from "../settings/rules.ts";
import type { Reasons } from "./reasons.ts";
import type { Match } from "./waiting.ts";
import { type Output, tagMaskOf, type Workspaces } from "./workspace.ts";

/** Zero means no limit. */
export interface SizeHints {
  minWidth: number;
  minHeight: number;
  maxWidth: number;
  maxHeight: number;
}

/** A float's content box, relative to its output. A size of 0 leaves the choice to the program. */
export interface FloatBox extends Size {
  /** Null until the size is known, and the window can be centred. */
  position: Point | null;
  /**
   * The user left the float partly off its output. Any other is kept wholly in sight. Null in a box
   * from a file that does not say.
   */
  overhangs: boolean | null;
  /** The size that cress asked of a float whose program rounded it, as terminals do. */
  asked: Size | null;
  /** Of a dialog that scrolls with its parent: how far right on the output the parent then was. */
  parentX?: number;
}

export type X11Type = "normal" | "splash" | "dialog" | "utility";

/** What the user has chosen for one window, over the config and its rules. */
export interface OwnBorder {
  /** Null for the config's. */
  width: number | null;
  hasTitleBar: boolean;
}

/** Whether a window shows on its workspaces, and if not, why. */
export type Presence<W = Window> =
  | { kind: "shown"; scratchpad: string | null }
  | { kind: "minimized" }
  | { kind: "in_scratchpad"; scratchpad: string }
  /** A terminal whose tile a program has taken. */
  | { kind: "swallowed"; by: W };

export const SHOWN: Presence<never> = { kind: "shown", scratchpad: null };

export function scratchpadOf(presence: Presence<unknown>): string | null {
  return "scratchpad" in presence ? presence.scratchpad : null;
}

/** For a window of that scratchpad, or of none. */
export function presenceFor(scratchpad: string | null, isHidden: boolean): Presence<never> {
  if (!isHidden) return { kind: "shown", scratchpad };
  return scratchpad === null ? { kind: "minimized" } : { kind: "in_scratchpad", scratchpad };
}

/** Each field needs an entry in `WINDOW_FIELDS`. Objects in fields are replaced, never edited. */
export class Window {
  /** False before `openWindow` and after `closeWindow`. */
  isOpen = false;
  /** River's name for the window, which outlives cress. */
  identifier = "";
  appId = "";
  title = "";
  /** The process of its program, as far as river knows; else 0. */
  pid = 0;
  /** Milliseconds since 1970, or 0 if that is not known. */
  openedAt = 0;
  /** Null for a Wayland window, and where Xwayland left a doubt. */
  x11Type: X11Type | null = null;
  parent: Window | null = null;
  hints: SizeHints = { minWidth: 0, minHeight: 0, maxWidth: 0, maxHeight: 0 };
  /** The size that the program last took. */
  size: Size | null = null;
  workspaces: Workspaces = [];
  presence: Presence = SHOWN;
  sticky = false;
  floating = false;
  floatBox: FloatBox | null = null;
  /** Tells the window from its program's others in the float memory. Empty for an ordinary one. */
  kind = "";
  /**
   * `window` tells the program that it is fullscreen, and leaves it in its own box. So does `paused`,
   * until the user returns to the window. This and `maximized` change through `updateWindow`.
   */
  readonly fullscreen: "off" | "output" | "window" | "paused" = "off";
  /** Its fullscreen is over all regions of its monitor. */
  fillsMonitor = false;
  readonly maximized: boolean = false;
  serverDecorated = true;
  tearing = false;
  border: OwnBorder | null = null;
  /** Names that the user has given it. No two windows share one. */
  marks: readonly string[] = [];
  /** Stamps from `Desktop.counter`: the focus history, and the order of floats. */
  focusedAt = 0;
  raisedAt = 0;
  /**
   * While a window is new: what its rules said, so that a late title can add to that, and the
   * fullscreen window that it pushed aside as a tile.
   */
  opening: { until: number; traits: Traits; displaced?: Window; match?: Match } | null = null;
  /** When the window last lost the focus, on the clock of `Desktop.now`. */
  leftAt = -Infinity;
  reasons: Reasons = { known: null, tile: null, causes: {} };

  constructor(readonly id: number) {}

  /** Null only while there is no output at all. */
  get output(): Output | null {
    return this.workspaces[0]?.output ?? null;
  }

  /** The name of the departed output that the window waits to return to. */
  get home(): string | null {
    const [first] = this.workspaces;
    return !first || first.home === first.output?.name ? null : first.home;
  }

  get tags(): number {
    return tagMaskOf(this.workspaces);
  }

  get hidden(): boolean {
    return this.presence.kind !== "shown";
  }

  /** A dialog comes and goes with its parent's scratchpad, and is no member of it. */
  get scratchpad(): string | null {
    return this.parent ? null : scratchpadOf(this.presence);
  }

  get swallower(): Window | null {
    return !this.parent && this.presence.kind === "swallowed" ? this.presence.by : null;
  }
}

export type WindowFields = Omit<
  Window,
  "output" | "home" | "tags" | "hidden" | "scratchpad" | "swallower"
>;
