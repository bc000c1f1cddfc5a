// What the user has started, and from where.
import { stopPicking } from "../focus/seats.ts";
import type { Desktop } from "../state/desktop.ts";
import type { Seat } from "../state/seat.ts";
import type { Launch, Whereabouts } from "../state/waiting.ts";
import type { Output } from "../state/workspace.ts";

/** How long a program may take to open its window. */
export const LAUNCH_MS = 60_000;
/** For this long, a window that cannot be traced to a launch may still be taken for its own. */
export const GUESS_MS = 10_000;
/** A program this quick takes the keyboard though the pointer has strayed to another window. */
const QUICK_MS = 1000;
/** A held volume key must not fill the list. */
const MAX_ALIKE = 16;

export function pendingLaunches(
  { launches, now }: Desktop,
  withinMs: number = LAUNCH_MS,
): Launch[] {
  return launches.filter(({ at }) => now - at < withinMs);
}

/** Whether a program that was started a moment ago is still expected. */
export function isStarting(desktop: Desktop, isIt: (launch: Launch) => boolean): boolean {
  return pendingLaunches(desktop, GUESS_MS).some((launch) => !launch.answer && isIt(launch));
}

type Purpose = Pick<Launch, "command" | "scratchpad" | "appId">;

export function noteLaunch(
  desktop: Desktop,
  seat: Seat,
  output: Output | null,
  purpose: Purpose,
): Launch {
  const launch = {
    id: ++desktop.counter,
    at: desktop.now,
    workspaces: output?.shown ?? [],
    focus: seat.focus,
    ...purpose,
  };
  const pending = pendingLaunches(desktop);
  const surplus = pending.filter(({ command }) => command === purpose.command).at(-MAX_ALIKE);
  desktop.launches = [...pending.filter((each) => each !== surplus), launch];
  return launch;
}

export function startProgram(
  { desktop, seat, output }: { desktop: Desktop; seat: Seat; output: Output | null },
  purpose: Purpose & { command: string },
): void {
  const { id } = noteLaunch(desktop, seat, output, purpose);
  desktop.effects.push({ kind: "spawn", command: purpose.command, launch: id });
}

export function hasMovedOn(
  { activeSeat: seat, now }: Desktop,
  { workspaces, focus, at }: Whereabouts,
): boolean {
  if (!seat?.output || workspaces.length === 0) return false;
  if (!workspaces.some((each) => each.output === seat.output && each.isShown)) return true;
  return now - at > QUICK_MS && (!focus || focus.isOpen) && seat.focus !== focus;
}

export function setLayerFocus(desktop: Desktop, seat: Seat, state: Seat["layerFocus"]): void {
  seat.layerFocus = state;
  if (state !== "none") stopPicking(desktop);
  // After a restart, this may be the first word of a launcher that had the keyboard all along.
  seat.doubtsKeyboard = true;
  // A launcher that closes has most likely started something.
  if (state === "none") noteLaunch(desktop, seat, seat.output, { command: null });
}
