// Moves windows between workspaces and outputs, as the user asks.
import { setFloatRect } from "../floating/floats.ts";
import { chooseWindow, followWindow, setFocus, showTags, successor } from "../focus/focus.ts";
import { centeredIn } from "../layouts/geometry.ts";
import type { Desktop } from "../state/desktop.ts";
import type { FieldFor } from "../state/lasting_fields.ts";
import { workspacesOf } from "../state/outputs.ts";
import type { Seat } from "../state/seat.ts";
import { groupsIn, keepWindows } from "../state/tiles.ts";
import { isInView, rootOf } from "../state/visibility.ts";
import { presenceFor, scratchpadOf, type Window } from "../state/window.ts";
import { type Output, tagMaskOf, type Workspaces } from "../state/workspace.ts";
import { leafIn, renumbered, separateMoved, swapPlaces } from "../tiling/groups.ts";
import { insertTiles } from "../tiling/insertion.ts";
import { selectedWindows } from "../tiling/selection.ts";

/** Changes windows together with their dialogs. The user has then placed them, and no rule will. */
export function relocate(
  desktop: Desktop,
  windows: Window[],
  change: Partial<Pick<Window, FieldFor<"dialog">>>,
): void {
  const roots = new Set(windows.map(rootOf));
  const moved = new Set(desktop.windows.filter((each) => roots.has(rootOf(each))));
  for (const member of moved) {
    Object.assign(member, change).opening = null;
    desktop.restoring?.claims.delete(member);
  }
  if (change.workspaces) separateMoved(desktop, moved);
}

/** Gives a window these tags of the output that it is on, which ends any wait for another. */
export function setTags(desktop: Desktop, window: Window, tags: number): void {
  relocate(desktop, [window], { workspaces: workspacesOf(desktop, window.output!.name, tags) });
}

/** A scratchpad's window goes into its scratchpad, and any other is minimized. */
export function setHidden(desktop: Desktop, window: Window, isHidden: boolean): void {
  relocate(desktop, [window], { presence: presenceFor(scratchpadOf(window.presence), isHidden) });
}

/** On another output, floats stay as far from the centre as they were. */
export function moveTo(desktop: Desktop, windows: Window[], workspaces: Workspaces): void {
  const output = workspaces[0]!.output!;
  const roots = new Set(windows.filter((each) => each.output !== output).map(rootOf));
  for (const member of desktop.windows.filter((each) => roots.has(rootOf(each)))) {
    if (!member.floatBox?.position) continue;
    const { position, width, height } = member.floatBox;
    const { x, y } = centeredIn(output.box, member.output?.box ?? output.box);
    setFloatRect(member, output, { x: x + position.x, y: y + position.y, width, height });
  }
  relocate(desktop, windows, { workspaces });
}

/** Two tiles exchange places, and with them workspaces if they are in different views. */
export function exchange(desktop: Desktop, a: Window, b: Window): void {
  const own = workspacesOf(desktop, a.output!.name, a.tags);
  desktop.tiles = swapPlaces(desktop.tiles, a, b);
  if (a.output === b.output && isInView(a)) return;
  moveTo(desktop, [a], b.output!.shown);
  moveTo(desktop, [b], own);
}

/** Sends windows to other workspaces, where their tiles land as new ones would, in their groups. */
export function sendTo(desktop: Desktop, named: Window[], workspaces: Workspaces): void {
  const sent = new Set(named.map(rootOf));
  const [first] = sent;
  if (!first) return;
  const windows = [...sent];
  const isLeaving = first.output !== workspaces[0]!.output || !(first.tags & tagMaskOf(workspaces));
  // The heir of the focus is found by the place that the window still has.
  const seats = desktop.seats.filter(({ focus }) => focus && sent.has(focus));
  const heirs = isLeaving ? seats.map((seat) => successor(desktop, seat)) : [];
  moveTo(desktop, windows, workspaces);
  if (!isLeaving) return;
  seats.forEach((seat, index) => {
    const staysHere = first.output === seat.output && isInView(first);
    const heir = heirs[index];
    if (windows.length === 1 && !staysHere && heir && !sent.has(rootOf(heir))) {
      setFocus(desktop, seat, heir);
    }
  });
  const tiles = windows.length === 1
    ? [leafIn(desktop.tiles, first)]
    : keepWindows(desktop.tiles, (each) => sent.has(each));
  desktop.tiles = keepWindows(desktop.tiles, (each) => !sent.has(each));
  const taken = new Set(groupsIn(desktop.tiles).map(({ id }) => id));
  desktop.openingAnchors.clear();
  insertTiles(desktop, renumbered(tiles, (id) => taken.has(id) ? ++desktop.counter : id));
}

/** Sends a window, or the group selected around it, as `tags_on_send` and `focus_on_send` say. */
export function sendToOutput(desktop: Desktop, seat: Seat, window: Window, output: Output): void {
  if (window.output === output) return;
  const { focus_on_send: policy, tags_on_send } = desktop.settings;
  const hadFocus = seat.focus === window;
  const workspaces = tags_on_send === "keep" && desktop.settings.workspaces === "per_output"
    ? workspacesOf(desktop, output.name, window.tags)
    : output.shown;
  sendTo(desktop, selectedWindows(desktop, seat, window), workspaces);
  if (policy === "always_or" || (policy === "always" && !isInView(window))) {
    showTags(desktop, output, tagMaskOf(output.shown) | window.tags);
  }
  if (hadFocus && policy !== "never" && isInView(window)) followWindow(desktop, seat, window);
}

/** Focuses any window, first bringing it, or its tags, into view. */
export function revealWindow(desktop: Desktop, seat: Seat, window: Window): void {
  if (!window.output) return;
  const { focus } = seat;
  if (window.hidden) setHidden(desktop, window, false);
  if (!isInView(window)) showTags(desktop, window.output, window.tags);
  chooseWindow(desktop, seat, window);
  if (focus === window) return;
  // The change of view may have focused another window on the way.
  seat.previousFocus = focus ?? seat.previousFocus;
  seat.wantsWarp = true;
}
