import { activeSeat, modeLabel, oncePer, stateOf } from "../../threads/state.ts";
import type { Snapshot, WindowRecord } from "../../wm/snapshot/snapshot.ts";
import { DEFAULT_MODE } from "../../wm/state/seat.ts";
import { activeLayout, swayInputs } from "./sway_hardware.ts";
import {
  descendantsOf,
  holdsFocus,
  type SwayNode,
  swayTree,
  windowId,
  workspaceNodes,
} from "./sway_tree.ts";

export interface SwayEvent {
  change: string;
  [field: string]: unknown;
}

/** The events that lead from one desktop to another. `before` is null after a restart. */
type Changes = (before: Snapshot | null, now: Snapshot) => SwayEvent[];

export function modeName(snapshot: Snapshot): string {
  return modeLabel(activeSeat(stateOf(snapshot))) || DEFAULT_MODE;
}

const workspaceChanges: Changes = (before, now) => {
  const [were, are] = [before ? workspaceNodes(before) : [], workspaceNodes(now)];
  const only = (change: string, these: SwayNode[], others: SwayNode[]): SwayEvent[] =>
    these.filter(({ id }) => !others.some((each) => each.id === id))
      .map((current) => ({ change, current, old: null }));
  const altered = (change: string, field: string): SwayEvent[] =>
    are.filter((each) => were.some((it) => it.id === each.id && it[field] !== each[field]))
      .map((current) => ({ change, current, old: null }));
  // Sway has no word for showing one more tag, and bars read the whole list after any event.
  const viewOf = (all: SwayNode[]): string =>
    JSON.stringify(all.filter((it) => it.visible).map((it) => [it.id, it.output, holdsFocus(it)]));
  const [old = null, current = null] = [were.find(holdsFocus), are.find(holdsFocus)];
  return [
    ...before ? only("init", are, were) : [],
    ...altered("rename", "name"),
    ...altered("move", "output"),
    ...viewOf(were) === viewOf(are) ? [] : [{ change: "focus", current, old }],
    ...only("empty", were, are),
  ];
};

const viewsOf = oncePer((snapshot: Snapshot) => {
  const views = descendantsOf(swayTree(snapshot)).filter(({ type }) => type.endsWith("con"));
  return new Map(views.map((each) => [each.id, each]));
});

const WINDOW_FACTS: Record<string, (window: WindowRecord) => unknown> = {
  title: (window) => window.title,
  fullscreen_mode: (window) => window.fullscreen === "output",
  floating: (window) => window.floating,
  mark: (window) => JSON.stringify(window.marks),
  move: ({ tags, output, hidden }) => `${tags} ${hidden} ${output}`,
};

const windowChanges: Changes = (before, now) => {
  const event = (change: string, window: WindowRecord, of: Snapshot): SwayEvent[] => {
    const container = viewsOf(of).get(windowId(window));
    return container ? [{ change, container }] : [];
  };
  const focusOf = (snapshot: Snapshot): SwayNode | undefined =>
    [...viewsOf(snapshot).values()].find((each) => each.focused);
  const container = focusOf(now);
  const hasMoved = container && container.id !== (before && focusOf(before)?.id);
  const focus = hasMoved ? [{ change: "focus", container }] : [];
  if (!before) return focus;
  const left = new Map(before.windows.map((each) => [each.id, each]));
  const changes = now.windows.flatMap((window) => {
    const was = left.get(window.id);
    left.delete(window.id);
    if (!was) return event("new", window, now);
    return Object.entries(WINDOW_FACTS).filter(([, read]) => read(was) !== read(window))
      .flatMap(([change]) => event(change, window, now));
  });
  return [...[...left.values()].flatMap((it) => event("close", it, before)), ...changes, ...focus];
};

const modeChanges: Changes = (before, now) =>
  before && modeName(before) === modeName(now)
    ? []
    : [{ change: modeName(now), pango_markup: false }];

const inputChanges: Changes = (before, now) => {
  const [was, is] = [before && activeLayout(before), activeLayout(now)];
  if (JSON.stringify(was) === JSON.stringify(is)) return [];
  const change = String(was?.available) === String(is?.available) ? "xkb_layout" : "xkb_keymap";
  return swayInputs(now).filter(({ type }) => type === "keyboard")
    .map((input) => ({ change, input }));
};

export const OUTPUT_CHANGE = { change: "unspecified" };

const outputChanges: Changes = (before, now) => {
  const placesOf = ({ outputs }: Snapshot): string =>
    JSON.stringify(outputs.map(({ name, box }) => [name, box]));
  return before && placesOf(before) === placesOf(now) ? [] : [OUTPUT_CHANGE];
};

const onlyAnnounced: Changes = () => [];

/** In the order in which they are told: an output before its workspaces, those before windows. */
export const EVENTS = {
  output: { type: 0x80000001, changes: outputChanges },
  workspace: { type: 0x80000000, changes: workspaceChanges },
  mode: { type: 0x80000002, changes: modeChanges },
  window: { type: 0x80000003, changes: windowChanges },
  input: { type: 0x80000015, changes: inputChanges },
  binding: { type: 0x80000005, changes: onlyAnnounced },
  shutdown: { type: 0x80000006, changes: onlyAnnounced },
  tick: { type: 0x80000007, changes: onlyAnnounced },
};

export type EventName = keyof typeof EVENTS;
