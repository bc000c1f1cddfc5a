// Undo and redo. A step holds only what it changed, so undoing it leaves all else as it is by then.
import { rememberFloat } from "../floating/float_memory.ts";
import { setFocus } from "../focus/focus.ts";
import { outputNamed } from "../snapshot/recovery.ts";
import type { Desktop, Output, Seat, View, Window } from "../state/desktop.ts";
import { joinParent, rootOf } from "../state/visibility.ts";
import { PLACE_FIELDS, reorder } from "../tiling/groups.ts";

const MAX_STEPS = 100;

const STATES = ["floating", "maximized", "fullscreen", "sticky", "hidden", "scratchpad"] as const;
const ARRANGED = [...PLACE_FIELDS, ...STATES, "tags", "floatBox"] as const;
/** These go back with a step, as they decide what is in front, but alone they make none. */
const STAMPS = ["focusedAt", "raisedAt"] as const;

type Standing = Pick<Window, (typeof ARRANGED)[number] | (typeof STAMPS)[number] | "home"> & {
  output: string | null;
};

/** How everything is arranged, by ids and names: windows and outputs may be gone by the undo. */
export interface Arrangement {
  order: number[];
  windows: Map<number, Standing>;
  outputs: Map<string, Pick<Output, "tags" | "previousTags" | "views">>;
  seats: Map<number, { output: string | null; focus: number | null }>;
}

interface Step {
  before: Arrangement;
  after: Arrangement;
  /** The seat that took it. */
  seat: number;
}

export interface History {
  done: Step[];
  undone: Step[];
  /** The whole of what was before the latest step, while a held key may still add to that. */
  latestStart: Arrangement | null;
}

export function captureArrangement({ windows, outputs, seats }: Desktop): Arrangement {
  const standingOf = (window: Window): Standing => ({
    ...Object.fromEntries([...ARRANGED, ...STAMPS].map((key) => [key, window[key]])) as Standing,
    output: window.output?.name ?? null,
    home: window.home,
  });
  return {
    order: windows.map(({ id }) => id),
    windows: new Map(windows.map((each) => [each.id, standingOf(each)])),
    outputs: new Map(
      outputs.map((
        { name, tags, previousTags, views },
      ) => [name, { tags, previousTags, views: new Map(views) }]),
    ),
    seats: new Map(
      seats.map((
        { id, output, focus },
      ) => [id, { output: output?.name ?? null, focus: focus?.id ?? null }]),
    ),
  };
}

function differs(a: unknown, b: unknown): boolean {
  return a !== b && JSON.stringify(a) !== JSON.stringify(b);
}

/** What of a view is the user's arrangement, and does not merely follow the focus. */
function layoutPart({ scroll: _, isCentered: __, lastFocus: ___, ...view }: View = {}): View {
  return view;
}

function sharedOrder({ order }: Arrangement, other: Arrangement): number[] {
  const known = new Set(other.order);
  return order.filter((id) => known.has(id));
}

function changedViews(a: Map<number, View>, b: Map<number, View>): number[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((tags) => a.get(tags) !== b.get(tags));
}

function isRearranged(before: Arrangement, after: Arrangement): boolean {
  const hasMoved = ([id, was]: [number, Standing]): boolean => {
    const now = after.windows.get(id);
    return !!now && [...ARRANGED, "output" as const].some((key) => differs(was[key], now[key]));
  };
  const hasNewLayout = ([name, { views }]: [string, Pick<Output, "views">]): boolean => {
    const now = after.outputs.get(name)?.views ?? views;
    return changedViews(views, now).some((tags) =>
      differs(layoutPart(views.get(tags)), layoutPart(now.get(tags)))
    );
  };
  return [...before.windows].some(hasMoved) || [...before.outputs].some(hasNewLayout) ||
    differs(sharedOrder(before, after), sharedOrder(after, before));
}

/** One side of a step, less the windows that are the same on the other. */
function pruned(own: Arrangement, other: Arrangement): Arrangement {
  const changed = [...own.windows].filter(([id, standing]) =>
    differs(standing, other.windows.get(id) ?? standing)
  );
  return { ...own, windows: new Map(changed) };
}

/** Makes what has changed since `start` one step, or with `continues` a part of the latest. */
export function recordStep(
  desktop: Desktop,
  seat: Seat,
  start: Arrangement,
  continues: boolean = false,
): void {
  const { history } = desktop;
  const after = captureArrangement(desktop);
  const earlier = continues ? history.latestStart : null;
  const before = earlier ?? start;
  if (earlier) history.done.pop();
  history.latestStart = isRearranged(before, after) ? before : null;
  if (!history.latestStart) return;
  history.done.push({ before: pruned(before, after), after: pruned(after, before), seat: seat.id });
  history.undone = [];
  if (history.done.length > MAX_STEPS) history.done.shift();
}

function restoreWindow(desktop: Desktop, window: Window, from: Standing, to: Standing): void {
  // Before the box goes, without which nothing is remembered.
  if (from.floating && !to.floating) rememberFloat(desktop, window, false);
  for (const key of [...ARRANGED, ...STAMPS]) {
    if (differs(from[key], to[key])) Object.assign(window, { [key]: to[key] });
  }
  if (from.output !== to.output || from.home !== to.home) {
    const own = to.home ?? to.output;
    window.output = outputNamed(desktop, own) ?? outputNamed(desktop, to.output) ?? window.output;
    window.home = window.output?.name === own ? null : own;
  }
  if (to.floating && !from.floating) rememberFloat(desktop, window, true);
  else if (differs(from.floatBox, to.floatBox)) rememberFloat(desktop, window);
}

/** Takes back what differs between two arrangements, and shows the seat what it then saw. */
export function restoreArrangement(
  desktop: Desktop,
  from: Arrangement,
  to: Arrangement,
  seatId: number,
): void {
  const byId = new Map(desktop.windows.map((each) => [each.id, each]));
  for (const [id, standing] of to.windows) {
    const [window, present] = [byId.get(id), from.windows.get(id)];
    if (window && present) restoreWindow(desktop, window, present, standing);
  }
  for (const window of desktop.windows) if (window.parent) joinParent(window, rootOf(window));
  const order = sharedOrder(to, from);
  if (differs(order, sharedOrder(from, to))) {
    reorder(
      desktop,
      order.flatMap((id) => byId.get(id) ?? []),
    );
  }
  for (const output of desktop.outputs) {
    const [present, wanted] = [from.outputs.get(output.name), to.outputs.get(output.name)];
    if (!present || !wanted) continue;
    for (const tags of changedViews(present.views, wanted.views)) {
      if (wanted.views.has(tags)) output.views.set(tags, wanted.views.get(tags)!);
      else output.views.delete(tags);
    }
    if (present.tags === wanted.tags && to.seats.get(seatId)?.output !== output.name) continue;
    if (output.tags !== wanted.tags) {
      output.previousTags = present.tags === wanted.tags ? output.tags : wanted.previousTags;
    }
    output.tags = wanted.tags;
  }
  for (const seat of desktop.seats) {
    const wanted = to.seats.get(seat.id);
    if (!wanted || (seat.id !== seatId && !differs(wanted, from.seats.get(seat.id)))) continue;
    seat.output = outputNamed(desktop, wanted.output) ?? seat.output;
    const focus = byId.get(wanted.focus ?? 0) ?? null;
    // A window that was used since would stay in front of it.
    const hasMovedOn = differs(seat.focus?.id ?? null, from.seats.get(seat.id)?.focus);
    if (hasMovedOn && focus?.output) setFocus(desktop, seat, focus);
    else seat.focus = focus;
  }
}

/** Whether a step has anything left to change, now that some of its windows may have closed. */
function stillMatters({ windows }: Desktop, { before, after }: Step): boolean {
  const open = new Set(windows.map(({ id }) => id));
  const remains = (side: Arrangement): Arrangement => ({
    ...side,
    order: side.order.filter((id) => open.has(id)),
    windows: new Map([...side.windows].filter(([id]) => open.has(id))),
  });
  return isRearranged(remains(before), remains(after));
}

/** Returns whether there was a step to take. */
export function stepThroughHistory(desktop: Desktop, direction: "undo" | "redo"): boolean {
  const { history, history: { done, undone } } = desktop;
  const [source, sink] = direction === "undo" ? [done, undone] : [undone, done];
  history.latestStart = null;
  for (let step; (step = source.pop());) {
    if (!stillMatters(desktop, step)) continue;
    const [from, to] = direction === "undo" ? [step.after, step.before] : [step.before, step.after];
    for (const seat of desktop.seats) seat.drag = null;
    restoreArrangement(desktop, from, to, step.seat);
    sink.push(step);
    return true;
  }
  return false;
}
