// Where a window opens unless a rule or a session says otherwise.
import type { Desktop } from "../state/desktop.ts";
import { workspacesOf } from "../state/outputs.ts";
import { attribute, attributeAll } from "../state/reasons.ts";
import { joinParent } from "../state/visibility.ts";
import type { Start } from "../state/waiting.ts";
import type { Window } from "../state/window.ts";
import { ALL_TAGS, tagMaskOf, type Workspaces } from "../state/workspace.ts";

export const WITH_PARENT = "a dialog goes with its parent";

/** In a view of all tags, that of the window in use, or else of the view before. */
function narrowed(view: Workspaces, focus: Window | null | undefined): Workspaces {
  if ((tagMaskOf(view) & ALL_TAGS) !== ALL_TAGS) return view;
  const likely = [...focus?.workspaces ?? [], ...view[0]!.output?.shownBefore ?? []];
  return [likely.find((each) => view.includes(each)) ?? view[0]!];
}

export function putInFirstView(desktop: Desktop, window: Window, start: Start | undefined): void {
  const [seat, away] = [desktop.activeSeat, desktop.activeSeat?.home?.output ?? null];
  const view = (seat?.output ?? desktop.outputs[0] ?? desktop.departed.get(away ?? ""))?.shown;
  window.workspaces = narrowed(view ?? workspacesOf(desktop, away, 1), seat?.focus);
  if (window.parent) joinParent(window, window.parent);
  attributeAll(window, window.parent ? WITH_PARENT : "it opened in the view that was in use");
  const first = start?.workspaces[0];
  if (!start || !first?.output || first.output.name !== first.home) return;
  window.workspaces = narrowed(start.workspaces, start.focus);
  attribute(window, start.cause, "output", "tags");
}
