import type { Rect } from "../layouts/geometry.ts";
import type { GroupKind, Proportions } from "../layouts/layout.ts";
import type { LayoutName } from "../layouts/mod.ts";
import { recordViews, type SavedViews } from "../moving/outputs.ts";
import type { WorkspaceKind } from "../settings/settings.ts";
import { pickFields } from "../state/data.ts";
import type { ChangedGap, Desktop, RememberedFloat } from "../state/desktop.ts";
import { type FieldFor, fieldsFor } from "../state/lasting_fields.ts";
import { barTagAt } from "../state/outputs.ts";
import { pointerOf, type Seat } from "../state/seat.ts";
import type { Forest } from "../state/tiles.ts";
import { isInView } from "../state/visibility.ts";
import type { Stored } from "../state/waiting.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { boxesOf, tilingOf } from "../tiling/tiling.ts";
import { rootKindOf } from "../tiling/view_tree.ts";
import { layoutNameOf, proportionsOf } from "../tiling/views.ts";
import {
  type OverviewRecord,
  recordOverview,
  recordSwitchers,
  recordWithheld,
  type SwitcherRecord,
} from "./overview.ts";
import { recordRestoring, type SavedRestoring } from "./restoring.ts";
import { recordTitleBars, type TitleBarRecord } from "./title_bars.ts";

/** What brings a window back as it was. Other things are named, since this is plain data. */
export interface SavedWindow extends Stored<FieldFor<"restart">> {
  parent: string | null;
  /** The absent output that its workspaces belong to. `output` then hosts them. */
  home: string | null;
}

/** The fields that a file holds just as the window has them. */
export const PLAIN_SAVED_FIELDS = fieldsFor("restart")
  .filter((field) => field !== "parent" && field !== "workspaces" && field !== "presence");

/** The boxes of a view whose layout is an extension's. */
export interface BorrowedTiles {
  layout: string;
  boxes: Rect[];
}

export interface SavedOutput extends SavedViews, Pick<Output, "box" | "usable"> {
  /** What the next cress shows until its extensions have loaded, so that no window moves. */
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
  /** In tiling order. */
  windows: SavedWindow[];
  /** Over indexes of `windows`. */
  tiles: Forest<number>;
  outputs: SavedOutput[];
  departed: SavedViews[];
  seats: SavedSeat[];
  restoring: SavedRestoring | null;
  changedGaps: readonly ChangedGap[];
}

export interface WindowRecord
  extends SavedWindow, Pick<Window, "id" | "appId" | "title" | "pid" | "hidden" | "scratchpad"> {
  isInView: boolean;
  /** Null unless it is on screen. */
  box: Rect | null;
}

export interface OutputRecord extends SavedOutput, Pick<Output, "monitor"> {
  view: Proportions & { layout: LayoutName; rootKind: GroupKind | null };
  /** The tag in its bar that a window is being held over, as a mask; else 0. */
  dropTags: number;
}

export interface ActiveLayout {
  index: number;
  name: string;
  code: string;
  available: string[];
}

export interface SeatRecord extends SavedSeat {
  chord: string | null;
  selection: number | null;
  keyboardLayout: ActiveLayout | null;
}

/** The desktop as plain data, for bars, watchers and saved state. */
export interface Snapshot extends SavedDesktop {
  windows: WindowRecord[];
  outputs: OutputRecord[];
  seats: SeatRecord[];
  titleBars: TitleBarRecord[];
  locked: boolean;
  keyHelp: Desktop["keyHelp"];
  overview: OverviewRecord | null;
  switchers: SwitcherRecord[];
  /** The windows that a `no_picture` rule matches. */
  withheld: string[];
  modes: string[];
  workspaceKind: WorkspaceKind;
  tagNames: string[];
  floatMemory: readonly RememberedFloat[];
}

export function recordWindow(window: Window, box: Rect | null): WindowRecord {
  const { id, appId, title, pid, home, tags, hidden, scratchpad, presence } = window;
  return Object.assign(pickFields(window, PLAIN_SAVED_FIELDS), {
    id,
    appId,
    title,
    pid,
    home,
    tags,
    hidden,
    scratchpad,
    box,
    presence: presence.kind === "swallowed"
      ? { ...presence, by: presence.by.identifier }
      : presence,
    parent: window.parent?.identifier ?? null,
    output: window.output?.name ?? null,
    isInView: isInView(window),
  });
}

function recordOutput(desktop: Desktop, output: Output): OutputRecord {
  const { name, box, usable } = output;
  const layout = layoutNameOf(desktop, output);
  const held = desktop.seats.find(({ drag }) => drag?.hint && barTagAt(output, pointerOf(drag)))
    ?.drag;
  const dropTags = held ? barTagAt(output, pointerOf(held))!.tags : 0;
  return {
    ...recordViews(desktop, name, output),
    borrowedTiles: desktop.extensionLayouts.working.has(layout)
      ? { layout, boxes: boxesOf(tilingOf(desktop, output)) }
      : null,
    box,
    usable,
    monitor: output.monitor && { ...output.monitor },
    view: {
      layout,
      rootKind: rootKindOf(desktop, output) ?? null,
      ...proportionsOf(desktop, output),
    },
    dropTags,
  };
}

function recordSeat(desktop: Desktop, seat: Seat, keyboardLayout: ActiveLayout | null): SeatRecord {
  const { name, mode, passthrough, chord, home } = seat;
  return {
    name,
    mode,
    passthrough,
    chord: chord?.name ?? null,
    selection: seat.selection,
    keyboardLayout,
    isActive: seat === desktop.activeSeat,
    output: seat.output?.name ?? null,
    focus: seat.focus?.identifier ?? null,
    previousFocus: seat.previousFocus?.identifier ?? null,
    home: home && { output: home.output, focus: home.focus?.identifier ?? null },
  };
}

/** The part of a snapshot that is small however many windows there are. */
export type Surroundings = Omit<Snapshot, "windows" | "tiles" | "floatMemory">;

export function recordSurroundings(
  desktop: Desktop,
  layoutOfSeat: (seat: Seat) => ActiveLayout | null,
): Surroundings {
  return {
    outputs: desktop.outputs.map((each) => recordOutput(desktop, each)),
    departed: [...desktop.departed].map(([name, memory]) => recordViews(desktop, name, memory)),
    seats: desktop.seats.map((each) => recordSeat(desktop, each, layoutOfSeat(each))),
    titleBars: recordTitleBars(desktop),
    locked: desktop.locked,
    keyHelp: desktop.keyHelp,
    overview: recordOverview(desktop),
    switchers: recordSwitchers(desktop),
    withheld: recordWithheld(desktop),
    modes: desktop.settings.modeNames,
    workspaceKind: desktop.settings.workspaces,
    tagNames: desktop.settings.tag_names,
    restoring: recordRestoring(desktop),
    changedGaps: desktop.changedGaps,
  };
}

/** Of a terminal: the identifier of the window that has its tile. */
export function swallowerOf({ parent, presence }: SavedWindow): string | null {
  return !parent && presence.kind === "swallowed" ? presence.by : null;
}
