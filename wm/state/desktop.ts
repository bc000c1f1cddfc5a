import { type ExtensionLayouts, NO_EXTENSION_LAYOUTS } from "../layouts/extension.ts";
import type { Point, Size } from "../layouts/geometry.ts";
import type { Settings } from "../settings/settings.ts";
import type { Effect } from "./effects.ts";
import type { History } from "./history.ts";
import type { Plan } from "./plan.ts";
import type { Overview, Seat } from "./seat.ts";
import { type Forest, windowsOf } from "./tiles.ts";
import type { Launch, Restoring } from "./waiting.ts";
import { Window, type WindowFields } from "./window.ts";
import type { Output, OutputMemory, Workspace } from "./workspace.ts";

/** Where the user last put one kind of a program's windows. */
export interface RememberedFloat {
  appId: string;
  kind: string;
  box: Size & { position: Point };
  /** The user floated the program's only window, so it floats next time too. */
  floats: boolean;
}

/** The shares of a monitor's regions: those in force, and those that the config gives. */
export interface Division {
  shares: readonly number[];
  written: readonly number[];
}

/** A gap that the user has changed, and what the config said of it then. */
export interface ChangedGap {
  setting: "window_padding" | "layout_margin";
  pixels: number;
  written: number;
}

/** What is asked of a forest for every key. */
interface Order {
  of: Forest<Window>;
  windows: Window[];
  hasGroups: boolean;
}

function orderOf(tiles: Forest<Window>): Order {
  return {
    of: tiles,
    windows: windowsOf(tiles),
    hasGroups: tiles.some(({ kind }) => kind !== "window"),
  };
}

/** All that cress knows about the desktop. */
export class Desktop {
  extensionLayouts: ExtensionLayouts = NO_EXTENSION_LAYOUTS;
  /** Every open window has one leaf here, floats too, so that it keeps its place while it floats. */
  tiles: Forest<Window> = [];
  /** The open windows that are fullscreen or maximized, so that nobody searches for them. */
  enlarged: Set<Window> = new Set();
  /** The open windows of each process that is known. */
  byProcess: Map<number, Set<Window>> = new Map();
  workspaces: Workspace[] = [];
  /** From left to right, then top to bottom. */
  outputs: Output[] = [];
  departed: Map<string, OutputMemory> = new Map();
  /** Of the monitors that have had regions, be they present or away. */
  divisions: Map<string, Division> = new Map();
  /** `settings` has these in it. */
  changedGaps: readonly ChangedGap[] = [];
  seats: Seat[] = [];
  /** The seat that acted last. New windows open where it is. */
  activeSeat: Seat | null = null;
  /** What the last `settle` gave: what the user saw before the change that is under way. */
  plan: Plan = { tiles: [], raised: [], offscreen: [], marks: [] };
  locked = false;
  /** The page of the list of keys that is shown. The number counts on past both ends. */
  keyHelp: number | "greeting" | null = null;
  /** The pointer on a title bar with close buttons: the id of the window that bears it, and how far along. */
  titleBarPointer: { window: number; x: number } | null = null;
  /** What the user has started and not yet seen a window of, oldest first. */
  launches: Launch[] = [];
  restoring: Restoring | null = null;
  /** Oldest first. The list is replaced on a change, never edited. */
  floatMemory: readonly RememberedFloat[] = [];
  history: History = { done: [], undone: [], latestStart: null };
  /** The forest that `cress why` has accounted for. */
  explainedTiles: Forest<Window> = this.tiles;
  /** Since the last `settle`: the tile beside which new windows open, by output and tags. */
  openingAnchors: Map<string, Window | null> = new Map();
  /** Hands out ids and stamps. */
  counter = 0;
  /** Milliseconds on a monotonic clock, set by the caller. */
  now = 0;
  /** Added to `now`, gives the time since 1970, which runs on through a suspend and a restart. */
  clockOffset = 0;
  /** What actions ask of the world outside. The caller takes them. */
  effects: Effect[] = [];
  #order: Order = orderOf(this.tiles);

  constructor(public settings: Settings) {}

  /** The open windows, in tiling order. */
  get windows(): readonly Window[] {
    return this.#currentOrder.windows;
  }

  /** Lets a key pass over all that concerns groups. */
  get hasGroups(): boolean {
    return this.#currentOrder.hasGroups;
  }

  get #currentOrder(): Order {
    return this.#order.of === this.tiles ? this.#order : this.#order = orderOf(this.tiles);
  }

  get overview(): Overview | null {
    const operation = this.seats[0]?.operation;
    return operation?.kind === "overview" ? operation : null;
  }
}

/** A window that is not on the desktop until `openWindow`. */
export function createWindow(desktop: Desktop): Window {
  return new Window(++desktop.counter);
}

/** Changes any fields of a window, and keeps `Desktop.enlarged` and `byProcess` true. */
export function updateWindow(
  desktop: Desktop,
  window: Window,
  change: Partial<WindowFields>,
): void {
  const { isOpen, fullscreen, maximized } = Object.assign(window, change) as Window;
  if (isOpen && (fullscreen === "output" || maximized)) desktop.enlarged.add(window);
  else desktop.enlarged.delete(window);
  if (fullscreen === "off" || fullscreen === "window") window.fillsMonitor = false;
  if (change.isOpen === undefined || window.pid <= 0) return;
  const own = desktop.byProcess.get(window.pid) ?? new Set();
  if (isOpen) desktop.byProcess.set(window.pid, own.add(window));
  else if (own.delete(window) && own.size === 0) desktop.byProcess.delete(window.pid);
}
