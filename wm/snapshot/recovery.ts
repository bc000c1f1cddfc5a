import { judgeOverhang } from "../floating/floats.ts";
import { rememberOutput } from "../moving/outputs.ts";
import type { Desktop, Output, Seat, Window } from "../state/desktop.ts";
import { attributeAll } from "../state/reasons.ts";
import { descendsFrom, familyOf } from "../state/visibility.ts";
import type { SavedDesktop, SavedSeat, SavedViews } from "./snapshot.ts";

export function outputNamed({ outputs }: Desktop, name: string | null): Output | undefined {
  return outputs.find((each) => each.name === name);
}

/** Gives an output its saved views, now or when it comes. */
export function restoreViews(desktop: Desktop, { name, views, ...rest }: SavedViews): void {
  const { tags, previousTags, barHidden } = rest;
  const memory = { tags, previousTags, barHidden, views: new Map(views) };
  const output = outputNamed(desktop, name);
  if (output) Object.assign(output, memory);
  else rememberOutput(desktop, name, memory);
}

function recoverSeat(
  desktop: Desktop,
  seat: Seat,
  saved: SavedSeat,
  find: (identifier: string | null) => Window | null,
): void {
  // Outputs may have come and gone while cress was away.
  const hasReturned = saved.home !== null && outputNamed(desktop, saved.home.output) !== undefined;
  const place = hasReturned ? saved.home! : saved;
  const output = outputNamed(desktop, place.output);
  seat.output = output ?? desktop.outputs[0] ?? null;
  seat.focus = find(place.focus);
  const home = hasReturned ? null : saved.home ?? (output ? null : saved);
  seat.home = home?.output ? { output: home.output, focus: find(home.focus) } : null;
  seat.previousFocus = find(saved.previousFocus);
  seat.passthrough = saved.passthrough;
  if (desktop.settings.modeNames.includes(saved.mode)) seat.mode = saved.mode;
  if (saved.isActive) desktop.activeSeat = seat;
}

/**
 * Puts back what an earlier cress saved, on a desktop that has its outputs and seats but no
 * windows yet. Those of `announced` that it does not know are left to be opened as new ones.
 */
export function recoverDesktop(desktop: Desktop, saved: SavedDesktop, announced: Window[]): void {
  for (const each of [...saved.departed, ...saved.outputs]) restoreViews(desktop, each);
  const waiting = new Map(announced.map((each) => [each.identifier, each]));
  const recovered = new Map<string | null, Window>();
  for (const { parent: _, swallower: __, output, home, ...fields } of saved.windows) {
    const window = waiting.get(fields.identifier);
    if (!window || recovered.has(fields.identifier)) continue;
    const own = home ?? output;
    Object.assign(window, fields);
    window.output = outputNamed(desktop, own) ?? outputNamed(desktop, output) ??
      desktop.outputs[0] ?? null;
    window.home = window.output?.name === own ? null : own;
    judgeOverhang(desktop, window);
    desktop.counter = Math.max(desktop.counter, window.focusedAt, window.raisedAt, window.group);
    attributeAll(window, "it was so before cress started anew");
    desktop.windows.push(window);
    recovered.set(window.identifier, window);
  }
  const find = (identifier: string | null): Window | null => recovered.get(identifier) ?? null;
  for (const each of saved.windows) {
    const [window, parent] = [find(each.identifier), find(each.parent)];
    if (window && parent && parent !== window && !descendsFrom(parent, window)) {
      window.parent = parent;
    }
  }
  for (const { identifier, swallower } of saved.windows) {
    const terminal = swallower === null ? null : find(identifier);
    if (terminal) {
      terminal.swallower = terminal.hidden && swallower !== identifier ? find(swallower) : null;
    }
    // Its program has closed while no cress ran.
    if (terminal && !terminal.swallower) {
      for (const member of familyOf(desktop, terminal)) member.hidden = false;
    }
  }
  for (const each of saved.seats) {
    const seat = desktop.seats.find(({ name }) => name === each.name);
    if (seat) recoverSeat(desktop, seat, each, find);
  }
}
