import type { RememberedFloat } from "../floating/float_memory.ts";
import type { Rect } from "../layouts/geometry.ts";
import { barTagAt } from "../moving/outputs.ts";
import type { Desktop, Output, OutputMemory, Seat, View, Window } from "../state/desktop.ts";
import { pointerOf } from "../state/seat.ts";
import { isInView } from "../state/visibility.ts";
import { type BorrowedTiles, borrowedTiles } from "../tiling/tiling.ts";
import { viewSettings } from "../tiling/views.ts";
import {
  type OverviewRecord,
  recordOverview,
  recordSwitchers,
  type SwitcherRecord,
} from "./overview.ts";
import { recordStrips, type StripRecord } from "./title_bars.ts";

type Unsaved = "id" | "appId" | "title" | "pid" | "hints" | "opening" | "reasons";

/** What brings a window back as it was. Other things are named, since this is plain data. */
export interface SavedWindow extends Omit<Window, Unsaved | "parent" | "swallower" | "output"> {
  swallower: string | null;
  parent: string | null;
  output: string | null;
}

export interface SavedViews extends Omit<OutputMemory, "views"> {
  name: string;
  views: [tags: number, view: View][];
}

export interface SavedOutput extends SavedViews, Pick<Output, "box" | "usable"> {
  borrowedTiles: BorrowedTiles | null;
}

export interface SavedSeat extends Pick<Seat, "name" | "mode" | "passthrough"> {
  isActive: boolean;
  output: string | null;
  focus: string | null;
  previousFocus: string | null;
  home: { output: string; focus: string | null } | null;
}

/** All that river forgets when its window manager goes. */
export interface SavedDesktop {
  windows: SavedWindow[];
  outputs: SavedOutput[];
  departed: SavedViews[];
  seats: SavedSeat[];
}

export interface WindowRecord extends SavedWindow, Pick<Window, "id" | "appId" | "title" | "pid"> {
  isInView: boolean;
  /** Null unless it is on screen. */
  box: Rect | null;
}

export interface OutputRecord extends SavedOutput {
  description: string;
  view: ReturnType<typeof viewSettings>;
  /** The tag in its bar that a window is being held over, as a mask; else 0. */
  dropTags: number;
}

export interface ActiveLayout {
  index: number;
  name: string;
  code: string;
  available: string[];
}

export interface SeatRecord extends SavedSeat, Pick<Seat, "chord"> {
  keyboardLayout: ActiveLayout | null;
}

/** The desktop as plain data, for bars, watchers and saved state. */
export interface Snapshot extends SavedDesktop {
  windows: WindowRecord[];
  outputs: OutputRecord[];
  seats: SeatRecord[];
  strips: StripRecord[];
  locked: boolean;
  keyHelp: Desktop["keyHelp"];
  overview: OverviewRecord | null;
  switchers: SwitcherRecord[];
  modes: string[];
  floatMemory: readonly RememberedFloat[];
  /** Whether a session's places still wait for windows. */
  isRestoring: boolean;
}

export function recordWindow(window: Window, box: Rect | null): WindowRecord {
  return {
    id: window.id,
    identifier: window.identifier,
    appId: window.appId,
    title: window.title,
    pid: window.pid,
    parent: window.parent?.identifier ?? null,
    size: window.size,
    output: window.output?.name ?? null,
    home: window.home,
    tags: window.tags,
    floating: window.floating,
    floatBox: window.floatBox,
    kind: window.kind,
    fullscreen: window.fullscreen,
    maximized: window.maximized,
    sticky: window.sticky,
    hidden: window.hidden,
    swallower: window.swallower?.identifier ?? null,
    scratchpad: window.scratchpad,
    group: window.group,
    stacked: window.stacked,
    weight: window.weight,
    columnWidth: window.columnWidth,
    serverDecorated: window.serverDecorated,
    tearing: window.tearing,
    focusedAt: window.focusedAt,
    raisedAt: window.raisedAt,
    isInView: isInView(window),
    box,
  };
}

function recordViews(name: string, memory: OutputMemory): SavedViews {
  const { tags, previousTags, barHidden, views } = memory;
  return { name, tags, previousTags, barHidden, views: [...views] };
}

function recordOutput(desktop: Desktop, output: Output): OutputRecord {
  const { name, description, box, usable } = output;
  const view = viewSettings(desktop, output);
  const held = desktop.seats.find(({ drag }) => drag?.hint && barTagAt(output, pointerOf(drag)))
    ?.drag;
  const dropTags = held ? barTagAt(output, pointerOf(held))!.tags : 0;
  return {
    ...recordViews(name, output),
    borrowedTiles: borrowedTiles(desktop, output),
    description,
    box,
    usable,
    view,
    dropTags,
  };
}

function recordSeat(desktop: Desktop, seat: Seat, keyboardLayout: ActiveLayout | null): SeatRecord {
  const { name, mode, passthrough, chord, home } = seat;
  return {
    name,
    mode,
    passthrough,
    chord,
    keyboardLayout,
    isActive: seat === desktop.activeSeat,
    output: seat.output?.name ?? null,
    focus: seat.focus?.identifier ?? null,
    previousFocus: seat.previousFocus?.identifier ?? null,
    home: home && { output: home.output, focus: home.focus?.identifier ?? null },
  };
}

/** The part of a snapshot that is small however many windows there are. */
export type Surroundings = Omit<Snapshot, "windows" | "floatMemory">;

export function recordSurroundings(
  desktop: Desktop,
  layoutOfSeat: (seat: Seat) => ActiveLayout | null,
): Surroundings {
  return {
    outputs: desktop.outputs.map((each) => recordOutput(desktop, each)),
    departed: [...desktop.departed].map(([name, memory]) => recordViews(name, memory)),
    seats: desktop.seats.map((each) => recordSeat(desktop, each, layoutOfSeat(each))),
    strips: recordStrips(desktop),
    locked: desktop.locked,
    keyHelp: desktop.keyHelp,
    overview: recordOverview(desktop),
    switchers: recordSwitchers(desktop),
    modes: desktop.settings.modeNames,
    isRestoring: (desktop.restoring?.free.size ?? 0) > 0,
  };
}
