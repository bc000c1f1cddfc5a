import type { RememberedFloat } from "../floating/float_memory.ts";
import type { Arrangement, History } from "../history/history.ts";
import { type ExtensionLayouts, NO_EXTENSION_LAYOUTS } from "../layouts/extension.ts";
import type { Point, Rect, Size } from "../layouts/geometry.ts";
import type { Side, Sizes } from "../layouts/layout.ts";
import type { LayoutName } from "../layouts/mod.ts";
import type { Overview, Switcher } from "../moving/picking.ts";
import type { Launch } from "../opening/launches.ts";
import type { Restoring } from "../opening/session.ts";
import type { Plan } from "../plan/plan.ts";
import type { Traits } from "../settings/rules.ts";
import type { Settings } from "../settings/settings.ts";
import type { Effect } from "./effects.ts";
import type { Reasons } from "./reasons.ts";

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
   * The user left it partly off its output. Any other float is kept wholly in sight. Null in a box
   * that was stored before cress told the two apart.
   */
  overhangs: boolean | null;
}

export interface Window {
  readonly id: number;
  /** River's name for the window, which outlives cress. */
  identifier: string;
  appId: string;
  title: string;
  /** Of its program, as far as river knows; else 0. */
  pid: number;
  parent: Window | null;
  hints: SizeHints;
  /** The size that the program last took. */
  size: Size | null;
  /** Null only while there is no output at all. */
  output: Output | null;
  /** The name of the departed output that this window waits to return to. */
  home: string | null;
  tags: number;
  floating: boolean;
  floatBox: FloatBox | null;
  /** Tells it from its program's other windows in the float memory. Empty for an ordinary one. */
  kind: string;
  /** `window` tells the program that it is fullscreen, and leaves it in its own box. */
  fullscreen: "off" | "output" | "window";
  maximized: boolean;
  sticky: boolean;
  /** Minimized, swallowed, or a scratchpad that is put away. */
  hidden: boolean;
  /** Of a terminal: the window that has its tile. */
  swallower: Window | null;
  scratchpad: string | null;
  /** Tiles of one number, other than 0, share a tile in any view that shows them. */
  group: number;
  /** Its group's members lie one below the other, and are not tabs. */
  stacked: boolean;
  /** Its height among them. */
  weight: number;
  columnWidth: number | null;
  serverDecorated: boolean;
  tearing: boolean;
  /** Stamps from `Desktop.counter`: the focus history, and the stacking of floats. */
  focusedAt: number;
  raisedAt: number;
  /**
   * While a window is new: what its rules said, so that a late title can add to it, and the
   * fullscreen window that it pushed aside as a tile.
   */
  opening: { until: number; traits: Traits; displaced?: Window; launch?: Launch } | null;
  reasons: Reasons;
}

/** What the user has adjusted for one tag mask. The config supplies the rest. */
export interface View {
  layout?: LayoutName;
  primaryCount?: number;
  primaryRatio?: number;
  primarySide?: Side;
  singleWindowRatio?: number;
  shares?: Sizes["shares"];
  scroll?: number;
  /** The user centred a column, so the strip may leave room unused until it next moves. */
  isCentered?: boolean;
  /** The identifier of the window that had focus; kept for `restore_focus` only. */
  lastFocus?: string;
}

/** What an output takes along when it departs. */
export interface OutputMemory {
  tags: number;
  previousTags: number;
  views: Map<number, View>;
  barHidden: boolean;
}

export interface Output extends OutputMemory {
  readonly name: string;
  description: string;
  box: Rect;
  /** What bars leave free, in global coordinates. */
  usable: Rect;
  /** As far as river has told. */
  scale: number;
  /** Where cress's bar shows each tag, relative to the output. */
  barTags: { tags: number; box: Rect }[];
}

export const EDGE = { top: 1, bottom: 2, left: 4, right: 8 } as const;

/** A pointer operation. No edges means a move. */
export interface Drag {
  window: Window;
  edges: number;
  /** A tile stays one: it is carried to another place, or its splits move. */
  isOfTile: boolean;
  /** Until the pointer has moved far enough, it is a click, and changes nothing. */
  isUnderWay: boolean;
  /** The global content box, the whole cell, and the pointer, when it began. */
  startBox: Rect;
  startCell: Rect;
  startPointer: Point;
  delta: Point;
  /** Where the window would land now. */
  hint: Rect | null;
  before: Arrangement;
}

export const DEFAULT_MODE = "default";

export interface Seat {
  readonly id: number;
  name: string;
  output: Output | null;
  focus: Window | null;
  previousFocus: Window | null;
  /** Where the seat was when its output departed. The user's next move cancels the return. */
  home: { output: string; focus: Window | null } | null;
  /** Whether a layer surface, such as a launcher, has the keyboard. */
  layerFocus: "none" | "exclusive" | "on_demand";
  /** The keyboard may have been taken without a word, so the focus must be sent anew. */
  doubtsKeyboard: boolean;
  mode: string;
  /** The name of the chord that waits for its next key. */
  chord: string | null;
  passthrough: boolean;
  pointer: Point | null;
  wantsWarp: boolean;
  drag: Drag | null;
  switcher: Switcher | null;
  /** Of the key whose action is running. */
  heldModifiers: number;
}

/** All that cress knows about the desktop. Nothing in `wm/model` performs I/O. */
export interface Desktop {
  settings: Settings;
  extensionLayouts: ExtensionLayouts;
  /** The tiling order of all outputs together, so that it survives a move between them. */
  windows: Window[];
  /** From left to right, then top to bottom. */
  outputs: Output[];
  departed: Map<string, OutputMemory>;
  seats: Seat[];
  /** The seat that acted last. New windows open where it is. */
  activeSeat: Seat | null;
  /** What the last `settle` gave: what the user saw before the change that is under way. */
  plan: Plan;
  locked: boolean;
  /** The page of the list of keys that is shown. It counts on past both ends. */
  keyHelp: number | "greeting" | null;
  overview: Overview | null;
  /** What the user has started and not yet seen a window of, oldest first. */
  launches: Launch[];
  /** Oldest first. The list is replaced on a change, never edited. */
  floatMemory: readonly RememberedFloat[];
  /** The session whose places wait for their windows. */
  restoring: Restoring | null;
  history: History;
  /** Hands out ids and stamps. */
  counter: number;
  /** Milliseconds on a monotonic clock, set by the caller. */
  now: number;
  /** What actions ask of the world outside. The caller takes them. */
  effects: Effect[];
}

export function createDesktop(settings: Settings): Desktop {
  return {
    settings,
    extensionLayouts: NO_EXTENSION_LAYOUTS,
    windows: [],
    outputs: [],
    departed: new Map(),
    seats: [],
    activeSeat: null,
    plan: { tiles: [], stack: [], offscreen: [], marks: [] },
    locked: false,
    keyHelp: null,
    overview: null,
    launches: [],
    floatMemory: [],
    restoring: null,
    history: { done: [], undone: [], latestStart: null },
    counter: 0,
    now: 0,
    effects: [],
  };
}

/** A window that is not on the desktop until `openWindow`. */
export function createWindow(desktop: Desktop): Window {
  return {
    id: ++desktop.counter,
    identifier: "",
    appId: "",
    title: "",
    pid: 0,
    parent: null,
    hints: { minWidth: 0, minHeight: 0, maxWidth: 0, maxHeight: 0 },
    size: null,
    output: null,
    home: null,
    tags: 1,
    floating: false,
    floatBox: null,
    kind: "",
    fullscreen: "off",
    maximized: false,
    sticky: false,
    hidden: false,
    swallower: null,
    scratchpad: null,
    group: 0,
    stacked: false,
    weight: 1,
    columnWidth: null,
    serverDecorated: true,
    tearing: false,
    focusedAt: 0,
    raisedAt: 0,
    opening: null,
    reasons: { known: null, causes: {} },
  };
}
