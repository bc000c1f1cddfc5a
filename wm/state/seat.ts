import type { Point, Rect } from "../layouts/geometry.ts";
import type { Desktop } from "./desktop.ts";
import type { Arrangement } from "./history.ts";
import type { Tile } from "./tiles.ts";
import type { Window } from "./window.ts";
import type { Output, Workspace } from "./workspace.ts";

/** A pointer operation. No edges means a move. */
export interface Drag {
  readonly kind: "drag";
  window: Window;
  /** What is carried: the window, or the group that was selected around it. */
  tile: Tile<Window>;
  edges: number;
  /** The tile stays a tile: it is carried to another place, or its splits move. */
  isOfTile: boolean;
  /** Until the pointer has moved far enough, the drag is a click, and changes nothing. */
  isUnderWay: boolean;
  /** The global content box, the whole cell, and the pointer, when the drag began. */
  startBox: Rect;
  startCell: Rect;
  startPointer: Point;
  delta: Point;
  /** Where the window would land now. */
  hint: Rect | null;
  before: Arrangement;
  /** Bindings work during a drag, so a chord can wait within it. */
  chord: Chord | null;
}

/** Fingers on a touchpad hold an output's strip, which so does not follow the focus. */
export interface StripDrag {
  readonly kind: "strip_drag";
  readonly output: Output;
}

/** A chord or a question, which waits for its next key. */
export interface Chord {
  readonly kind: "chord";
  readonly name: string;
}

/** The overview covers every output, so the same object holds every seat. */
export interface Overview {
  readonly kind: "overview";
  readonly id: number;
  /** A picture is being dragged in the overview. Escape then ends only that. */
  isDragging: boolean;
}

export interface Switcher {
  readonly kind: "switcher";
  readonly id: number;
  /** Never empty. The order stays while the switcher is open. */
  ring: Window[];
  index: number;
  /** The switcher lasts until none of these modifiers is held. */
  modifiers: number;
}

export const DEFAULT_MODE = "default";

export class Seat {
  output: Output | null = null;
  focus: Window | null = null;
  /** The id of the group around the focus that actions work on, if any. */
  selection: number | null = null;
  previousFocus: Window | null = null;
  /** Since when the pointer has given the focus to its window, and the history from before that. */
  hover: { window: Window; since: number; focusedAt: number; previousFocus: Window | null } | null =
    null;
  /** Where the seat was when its output departed. The user's next move cancels the return. */
  home: { output: string; focus: Window | null } | null = null;
  /** Outputs or workspaces have moved, and `settle` must bring the focus into sight wherever it is. */
  followsFocus = false;
  /** An output has moved since the pointer did, and river may yet push the pointer to an edge. */
  mayBePushed = false;
  /** With shared workspaces: the one that the seat is on, and the one before. */
  visited: readonly Workspace[] = [];
  /** Whether a layer surface, such as a launcher, has the keyboard. */
  layerFocus: "none" | "exclusive" | "on_demand" = "none";
  /** The keyboard may have been taken without an event, so the focus must be sent anew. */
  doubtsKeyboard = false;
  mode: string = DEFAULT_MODE;
  passthrough = false;
  pointer: Point | null = null;
  wantsWarp = false;
  /** The one thing that holds the seat. Null while it is free. */
  operation: Drag | StripDrag | Chord | Overview | Switcher | null = null;
  /** Of the key whose action is running. */
  heldModifiers = 0;

  constructor(public name: string) {}

  get drag(): Drag | null {
    return this.operation?.kind === "drag" ? this.operation : null;
  }

  get stripDrag(): StripDrag | null {
    return this.operation?.kind === "strip_drag" ? this.operation : null;
  }

  get switcher(): Switcher | null {
    return this.operation?.kind === "switcher" ? this.operation : null;
  }

  /** What has the seat's keys in place of a window. */
  get picker(): Overview | Switcher | null {
    return this.operation?.kind === "overview" ? this.operation : this.switcher;
  }

  get chord(): Chord | null {
    return this.operation?.kind === "chord" ? this.operation : this.drag?.chord ?? null;
  }

  /** Ends the operation if it is of this kind. */
  end(kind: NonNullable<Seat["operation"]>["kind"]): void {
    if (this.operation?.kind === kind) this.operation = this.drag?.chord ?? null;
    else if (kind === "chord" && this.drag) this.drag.chord = null;
  }
}

/** The drag that has hold of a window, once it is more than a click. */
export function dragOf({ seats }: Desktop, window: Window): Drag | null {
  for (const { drag } of seats) if (drag?.window === window && drag.isUnderWay) return drag;
  return null;
}

/** Whether a tile hangs on the pointer. It keeps its place and workspaces until it is dropped. */
export function isCarried(desktop: Desktop, window: Window): boolean {
  const drag = dragOf(desktop, window);
  return drag !== null && drag.isOfTile && drag.edges === 0;
}

export function pointerOf({ startPointer, delta }: Drag): Point {
  return { x: startPointer.x + delta.x, y: startPointer.y + delta.y };
}

/** Whether cress decides where this seat's keys go. */
export function ownsKeyboard(desktop: Desktop, seat: Seat): boolean {
  return seat.layerFocus === "none" && !desktop.locked && !seat.picker;
}

export function looksFocused(desktop: Desktop, window: Window): boolean {
  for (const seat of desktop.seats) {
    if (seat.focus === window && seat.layerFocus === "none") return true;
  }
  return false;
}
