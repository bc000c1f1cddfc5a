// Undo and redo. A step holds only what it changed, so undoing it leaves all else as it is by then.
import { pickFields } from "../state/data.ts";
import type { Desktop } from "../state/desktop.ts";
import type { Arrangement } from "../state/history.ts";
import { fieldsFor } from "../state/lasting_fields.ts";
import type { Seat } from "../state/seat.ts";
import { mapWindows } from "../state/tiles.ts";
import type { Window } from "../state/window.ts";
import { captureArrangement, isRearranged, pruned, restoreArrangement } from "./arrangement.ts";

const MAX_STEPS = 100;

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
  history.done.push({ before: pruned(before, after), after: pruned(after, before), seat });
  history.undone = [];
  if (history.done.length > MAX_STEPS) history.done.shift();
}

/** Returns whether there was a step to take. */
export function stepThroughHistory(desktop: Desktop, direction: "undo" | "redo"): boolean {
  const { history, history: { done, undone } } = desktop;
  const [source, sink] = direction === "undo" ? [done, undone] : [undone, done];
  history.latestStart = null;
  for (let step; (step = source.pop());) {
    // All the windows of a step may have closed.
    if (!isRearranged(step.before, step.after)) continue;
    const [from, to] = direction === "undo" ? [step.after, step.before] : [step.before, step.after];
    for (const seat of desktop.seats) seat.end("drag");
    restoreArrangement(desktop, from, to, step.seat);
    sink.push(step);
    return true;
  }
  return false;
}

/** Makes the steps that moved one window move its heir. What was the window's own is forgotten. */
export function bequeathHistory({ history, seats }: Desktop, from: Window, heir: Window): void {
  const own = pickFields(heir, fieldsFor("undo"));
  const rewrite = (side: Arrangement): Arrangement => {
    const [windows, standing] = [new Map(side.windows), side.windows.get(from)];
    windows.delete(from);
    windows.delete(heir);
    if (standing) {
      windows.set(heir, {
        ...standing,
        ...own,
        workspaces: standing.workspaces,
        sticky: standing.sticky,
      });
    }
    return {
      ...side,
      windows,
      tiles: mapWindows(
        side.tiles,
        (each) => each === from ? heir : each === heir ? undefined : each,
      ),
      seats: new Map(
        [...side.seats].map((
          [seat, it],
        ) => [seat, it.focus === from ? { ...it, focus: heir } : it]),
      ),
    };
  };
  for (const step of [...history.done, ...history.undone]) {
    Object.assign(step, { before: rewrite(step.before), after: rewrite(step.after) });
  }
  for (const { drag } of seats) if (drag) drag.before = rewrite(drag.before);
  history.latestStart = null;
}
