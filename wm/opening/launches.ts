// What the user has started, and from where. This alone decides whether a window was asked for.
import { hasFixedSize } from "../floating/floats.ts";
import { stopPicking } from "../focus/seats.ts";
import { matchesGlob } from "../settings/rules.ts";
import { sameItems } from "../state/data.ts";
import type { Desktop } from "../state/desktop.ts";
import type { Seat } from "../state/seat.ts";
import type { Launch } from "../state/waiting.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";

/** How long a program may take to open its window. */
export const LAUNCH_MS = 60_000;
/** For this long, a window that cannot be traced to a launch may still be taken for its own. */
const GUESS_MS = 10_000;
/** A launcher's choice starts about when the launcher closes. */
const LAUNCHER_SLACK_MS = 1500;
/** A program this quick takes the keyboard though the pointer has strayed to another window. */
const QUICK_MS = 1000;
/** A held volume key must not fill the list. */
const MAX_ALIKE = 16;

/** Where a window's process comes from, as far as /proc tells. */
export interface Lineage {
  /** Itself, its parent and so on. */
  processes: { pid: number; ageMs: number }[];
  /** The ids of the launches that it descends from. */
  launches: number[];
}

export const NO_LINEAGE: Lineage = { processes: [], launches: [] };

export function pendingLaunches(
  { launches, now }: Desktop,
  withinMs: number = LAUNCH_MS,
): Launch[] {
  return launches.filter(({ at }) => now - at < withinMs);
}

/** Whether a program that was started a moment ago is still expected. */
export function isStarting(desktop: Desktop, isIt: (launch: Launch) => boolean): boolean {
  return pendingLaunches(desktop, GUESS_MS).some(isIt);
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

/** Whether a command seems to start this program: `footclient` for foot, `gimp` for org.gimp.GIMP. */
export function namesProgram(command: string, appId: string): boolean {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const names = wordsOf(/^\w+\.[\w-]+\./.test(appId) ? appId.split(".").at(-1)! : appId);
  return wordsOf(command).some((word) =>
    names.some((name) => name.length > 3 ? word.startsWith(name) : word === name)
  );
}

export function hasMovedOn(
  { activeSeat: seat, now }: Desktop,
  { workspaces, focus, at }: Launch,
): boolean {
  if (!seat?.output || workspaces.length === 0) return false;
  if (!sameItems(seat.output.shown, workspaces)) return true;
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

function isProvenBy({ now }: Desktop, launch: Launch, { processes, launches }: Lineage): boolean {
  if (launch.command !== null) return launches.includes(launch.id);
  return processes.some(({ ageMs }) => Math.abs(now - ageMs - launch.at) < LAUNCHER_SLACK_MS);
}

export function hasScratchpadRule({ settings }: Desktop, name: string): boolean {
  return settings.window_rules.some((rule) => rule.traits.scratchpad === name);
}

/** A command may only ask a program that runs already for a window, which no ancestry shows. */
function guessLaunch(desktop: Desktop, { appId }: Window, scratchpad?: string): Launch | undefined {
  const recent = pendingLaunches(desktop, GUESS_MS);
  const isNamed = (launch: Launch): boolean =>
    (scratchpad !== undefined && launch.scratchpad === scratchpad) ||
    (launch.appId !== undefined && matchesGlob(launch.appId, appId)) ||
    namesProgram(launch.command ?? "", appId);
  const takesAny = (launch: Launch): boolean =>
    launch.scratchpad === undefined
      ? launch.command === null && !hasMovedOn(desktop, launch)
      : !hasScratchpadRule(desktop, launch.scratchpad);
  return recent.find(isNamed) ?? recent.findLast(takesAny);
}

/** The launch that a new window answers, which then waits no longer. */
export function takeLaunch(
  desktop: Desktop,
  window: Window,
  lineage: Lineage,
  ruledScratchpad?: string,
): Launch | undefined {
  if (window.parent) return undefined;
  const pending = pendingLaunches(desktop);
  const proven = pending.filter((each) => isProvenBy(desktop, each, lineage));
  const launch = proven.findLast((each) => each.scratchpad !== undefined) ?? proven.at(-1) ??
    guessLaunch(desktop, window, ruledScratchpad);
  // After a splash screen, the main window is still to come.
  const isSplash = proven.length > 0 && hasFixedSize(window) && launch!.scratchpad === undefined;
  desktop.launches = pending.filter((each) =>
    isSplash || (each !== launch && !proven.includes(each))
  );
  return launch;
}
