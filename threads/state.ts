// The desktop as other programs see it. Fields may be added, and never renamed or removed.
import { tagNumbers } from "../wm/language/tags.ts";
import type { Rect } from "../wm/layouts/geometry.ts";
import {
  type ActiveLayout,
  type OutputRecord,
  type Snapshot,
  swallowerOf,
  type WindowRecord,
} from "../wm/snapshot/snapshot.ts";
import { DEFAULT_MODE } from "../wm/state/seat.ts";
import type { Forest, Group } from "../wm/state/tiles.ts";
import { mostRecentlyFocused } from "../wm/state/visibility.ts";

export interface OutputState {
  name: string;
  description: string;
  /** Its own name, or that of the monitor that it is a region of. */
  monitor: string;
  box: Rect;
  usable: Rect;
  focused: boolean;
  tags: number;
  occupied_tags: number;
  layout: string;
  primary_count: number;
  primary_ratio: number;
  primary_side: string;
  /** The windows in its view. */
  window_count: number;
  /** The window in its view that has the focus, or would get it. */
  window: string | null;
  bar_hidden: boolean;
  /** Those that are shown, occupied or named, and the empty one that ends a dynamic list. */
  workspaces: { number: number; name: string | null }[];
}

export interface WindowState {
  id: string;
  app_id: string;
  title: string;
  output: string | null;
  tags: number;
  focused: boolean;
  visible: boolean;
  box: Rect | null;
  floating: boolean;
  fullscreen: string;
  maximized: boolean;
  sticky: boolean;
  hidden: boolean;
  scratchpad: string | null;
  parent: string | null;
  /** The same for the members of a group. */
  group: number | null;
  stacked: boolean;
  /** The groups that it is in, outermost first. */
  groups: { id: number; kind: string }[];
  /** Of a terminal: the window that has its tile. */
  swallowed_by: string | null;
  marks: readonly string[];
}

export interface SeatState {
  name: string;
  active: boolean;
  output: string | null;
  window: string | null;
  mode: string;
  chord: string | null;
  passthrough: boolean;
  /** The group that is selected around the focus. 0 for all of a manual layout. */
  selected_group: number | null;
  keyboard_layout: ActiveLayout | null;
}

export interface State {
  outputs: OutputState[];
  windows: WindowState[];
  seats: SeatState[];
  modes: string[];
  workspace_kind: string;
  locked: boolean;
}

function describeWorkspaces(
  output: OutputRecord,
  { windows, workspaceKind, tagNames }: Snapshot,
): OutputState["workspaces"] {
  const names = new Map(
    output.workspaces.flatMap(({ number, name }) => name === null ? [] : [[number, name]]),
  );
  const held = windows.filter((each) =>
    each.output === output.name && (!each.hidden || each.presence.kind === "minimized")
  );
  const kept = [...names.keys(), ...tagNumbers(held.reduce((mask, each) => mask | each.tags, 0))];
  const isList = workspaceKind === "dynamic";
  const end = isList ? [Math.min(32, Math.max(0, ...kept) + 1)] : [];
  return [...new Set([...kept, ...tagNumbers(output.tags), ...end])].sort((a, b) => a - b)
    .map((number) => ({
      number,
      name: names.get(number) ?? (!isList && tagNames[number - 1] || null),
    }));
}

function describeOutput(output: OutputRecord, snapshot: Snapshot): OutputState {
  const { windows, seats } = snapshot;
  const own = windows.filter((each) => each.output === output.name && !each.hidden);
  const inView = own.filter((each) => each.isInView);
  const seat = seats.find((each) => each.isActive && each.output === output.name);

  return {
    name: output.name,
    description: output.description,
    monitor: (output.monitor ?? output).name,
    box: output.box,
    usable: output.usable,
    focused: seat !== undefined,
    tags: output.tags,
    occupied_tags: own.reduce((mask, each) => mask | each.tags, 0) >>> 0,
    layout: output.view.layout,
    primary_count: output.view.primaryCount,
    primary_ratio: output.view.primaryRatio,
    primary_side: output.view.primarySide,
    window_count: inView.length,
    window: seat?.focus ?? mostRecentlyFocused(inView)?.identifier ?? null,
    bar_hidden: output.barHidden,
    workspaces: describeWorkspaces(output, snapshot),
  };
}

function describeWindow(
  window: WindowRecord,
  groups: Group<number>[],
  { seats }: Snapshot,
): WindowState {
  return {
    id: window.identifier,
    app_id: window.appId,
    title: window.title,
    output: window.output,
    tags: window.tags,
    focused: seats.some((seat) => seat.focus === window.identifier),
    visible: window.box !== null,
    box: window.box,
    floating: window.floating,
    fullscreen: window.fullscreen === "paused" ? "window" : window.fullscreen,
    maximized: window.maximized,
    sticky: window.sticky,
    hidden: window.hidden,
    scratchpad: window.scratchpad,
    parent: window.parent,
    group: groups.at(-1)?.id ?? null,
    stacked: groups.at(-1)?.kind === "column",
    groups: groups.map(({ id, kind }) => ({ id, kind })),
    swallowed_by: swallowerOf(window),
    marks: window.marks,
  };
}

function describeWindows(
  snapshot: Snapshot,
  tiles: Forest<number> = snapshot.tiles,
  around: Group<number>[] = [],
): WindowState[] {
  return tiles.flatMap((tile) =>
    tile.kind === "window"
      ? describeWindow(snapshot.windows[tile.window]!, around, snapshot)
      : describeWindows(snapshot, tile.children, [...around, tile])
  );
}

/** Computes once for each argument, however many clients ask. */
export function oncePer<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => known.get(key) ?? known.set(key, compute(key)).get(key)!;
}

export const stateOf: (snapshot: Snapshot) => State = oncePer((snapshot) => ({
  outputs: snapshot.outputs.map((each) => describeOutput(each, snapshot)),
  windows: describeWindows(snapshot),
  seats: snapshot.seats.map((seat) => ({
    name: seat.name,
    active: seat.isActive,
    output: seat.output,
    window: seat.focus,
    mode: seat.mode,
    chord: seat.chord,
    passthrough: seat.passthrough,
    selected_group: seat.selection,
    keyboard_layout: seat.keyboardLayout,
  })),
  modes: snapshot.modes,
  workspace_kind: snapshot.workspaceKind,
  locked: snapshot.locked,
}));

export function activeSeat({ seats }: State): SeatState | undefined {
  return seats.find((each) => each.active);
}

/** What a bar shows for a seat's mode. Empty for the default bindings. */
export function modeLabel(seat: SeatState | undefined): string {
  if (!seat) return "";
  if (seat.passthrough) return "passthrough";
  return seat.chord ?? (seat.mode === DEFAULT_MODE ? "" : seat.mode);
}
