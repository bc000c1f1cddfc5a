// Whose window is it? Launches, scratchpads, swallowing and sessions all go by this one answer.
import { quote } from "../language/values.ts";
import { matchesGlob } from "../settings/rules.ts";
import type { Desktop } from "../state/desktop.ts";
import { coverOn, followsViews, isSameProgram } from "../state/visibility.ts";
import type { Launch, Match, Start } from "../state/waiting.ts";
import type { Window } from "../state/window.ts";
import { GUESS_MS, hasMovedOn, LAUNCH_MS, pendingLaunches } from "./launches.ts";
import { looksLikeSplash, mayProveSplash } from "./splash.ts";

/** Two things that begin within this time may be one event: a launcher closes, its choice starts. */
const SLACK_MS = 1500;

/** Where a window's process comes from, as far as /proc tells. */
export interface Lineage {
  /** Itself, its parent and so on. */
  processes: { pid: number; ageMs: number }[];
  /** The ids of the launches that it descends from. */
  launches: number[];
  /** cress started it unasked: at log-in, or for a session. */
  isAutomatic?: boolean;
  /** Unrelated programs that have just started, and may have asked it for the window. */
  clients?: { name: string; ageMs: number; hasTerminal: boolean }[];
}

export const NO_LINEAGE: Lineage = { processes: [], launches: [] };

/** The word by which a command seems to start a program: `footclient` for foot, `gimp` for org.gimp.GIMP. */
function wordFor(command: string | null, appId: string): string | undefined {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const names = wordsOf(/^\w+\.[\w-]+\./.test(appId) ? appId.split(".").at(-1)! : appId);
  return wordsOf(command ?? "").find((word) =>
    names.some((name) => name.length > 3 ? word.startsWith(name) : word === name)
  );
}

export function namesProgram(command: string, appId: string): boolean {
  return wordFor(command, appId) !== undefined;
}

/** Whether it can matter to `matchWindow` where the window's process comes from. */
export function needsLineage(desktop: Desktop, window: Window): boolean {
  if (window.pid <= 0) return false;
  if (desktop.outputs.some((each) => coverOn(desktop, each))) return true;
  if (window.parent) return false;
  if (pendingLaunches(desktop).length > 0) return true;
  const { settings, restoring, tiles } = desktop;
  return tiles.length > 0 && (settings.open_where_started || restoring !== null ||
    settings.window_rules.some(({ traits }) => traits.isTerminal));
}

/** The first windows of a process that are neither dialogs nor plainly splash screens. */
function mainWindowsOf({ byProcess }: Desktop, pid: number, limit: number = Infinity): Window[] {
  return (byProcess.get(pid)?.values() ?? [].values())
    .filter((each) => !each.parent && !looksLikeSplash(each)).take(limit).toArray();
}

/**
 * The window of the nearest ancestor that has any, such as a terminal. A server starts a shell as it
 * opens each terminal, which tells its windows apart. Null where that leaves a doubt.
 */
function starterOf(desktop: Desktop, { processes }: Lineage): Window | null | undefined {
  for (let generation = 1; generation < processes.length; generation++) {
    const windows = mainWindowsOf(desktop, processes[generation]!.pid);
    if (windows.length === 0) continue;
    if (windows.length === 1) return windows[0];
    const shellStart = desktop.now + desktop.clockOffset - processes[generation - 1]!.ageMs;
    const near = windows.filter(({ openedAt }) => Math.abs(openedAt - shellStart) < SLACK_MS);
    return near.length === 1 ? near[0] : null;
  }
}

function provenLaunch(desktop: Desktop, { processes, launches }: Lineage): Launch | undefined {
  const proven = pendingLaunches(desktop).filter(({ id, command, at }) =>
    command === null
      ? processes.some(({ ageMs }) => Math.abs(desktop.now - ageMs - at) < SLACK_MS)
      : launches.includes(id)
  );
  return proven.findLast((each) => each.scratchpad !== undefined) ?? proven.at(-1);
}

function hasScratchpadRule({ settings }: Desktop, name: string): boolean {
  return settings.window_rules.some((rule) => rule.traits.scratchpad === name);
}

/** The launches that no ancestry has to prove. A window that has closed gives its launch back. */
function guessable(desktop: Desktop, window: Window): Launch[] {
  const recent = pendingLaunches(desktop, GUESS_MS);
  return [
    ...recent.filter(({ answer }) => !answer),
    ...recent.filter(({ answer }) => answer && !answer.isOpen && isSameProgram(answer, window)),
  ];
}

function isNamed(launch: Launch, { appId }: Window, scratchpad: string | undefined): boolean {
  return (scratchpad !== undefined && launch.scratchpad === scratchpad) ||
    (launch.appId !== undefined && matchesGlob(launch.appId, appId)) ||
    namesProgram(launch.command ?? "", appId);
}

function takesAnyWindow(desktop: Desktop, launch: Launch): boolean {
  return launch.scratchpad === undefined
    ? launch.command === null && !hasMovedOn(desktop, launch)
    : !hasScratchpadRule(desktop, launch.scratchpad);
}

function byLaunch(desktop: Desktop, window: Window, launch: Launch): Match {
  const how = launch.command === null ? "a launcher" : quote(launch.command.slice(0, 200));
  const { scratchpad: name, answer } = launch;
  const isAwaited = name !== undefined && !answer?.isOpen && !hasScratchpadRule(desktop, name);
  if (!answer?.isOpen && !looksLikeSplash(window)) launch.answer = window;
  return {
    launch,
    start: { ...launch, cause: `you started it there, with ${how}` },
    // A scratchpad that no rule describes takes the window that its command opens.
    scratchpad: isAwaited ? name : undefined,
    // What a script starts after restoring a session is meant for that session.
    overridesSession: launch.id > (desktop.restoring?.stamp ?? Infinity),
  };
}

function startBy(window: Window, at: number, cause: string): Start | undefined {
  const shown = window.swallower ?? window;
  if (shown.hidden || followsViews(shown)) return undefined;
  return { workspaces: shown.workspaces, focus: shown, at, cause };
}

/** Whether a process began too long after a session's restoring to be the same script's next line. */
function isTypedLater({ now, restoring }: Desktop, ageMs: number): boolean {
  return restoring !== null && now - ageMs > restoring.since + SLACK_MS;
}

function byStarter(desktop: Desktop, starter: Window | null, ageMs: number): Match {
  if (ageMs > LAUNCH_MS) return { starter };
  const at = desktop.now - ageMs;
  const cause = `it was started in a window of ${starter?.appId || "a program"} there`;
  return {
    starter,
    start: starter ? startBy(starter, at, cause) : undefined,
    overridesSession: isTypedLater(desktop, ageMs),
  };
}

/** A program's second window may be the real one, after a splash screen that nothing marked. */
function byFirstWindow(desktop: Desktop, window: Window, first: Window): Match {
  if (!mayProveSplash(desktop, first)) return {};
  const { start, overridesSession } = first.opening!.match ?? {};
  const hasPlace = desktop.restoring?.claims.has(first) && first.appId === window.appId;
  // From within the program, the user has asked for the window in the view that is in use.
  if (desktop.activeSeat?.focus?.pid === window.pid || !(start || hasPlace)) {
    return { splash: first, overridesSession };
  }
  const beside = startBy(first, start?.at ?? -Infinity, "its program's first window opened there");
  return { splash: first, overridesSession, start: beside && { ...beside, isBinding: hasPlace } };
}

/**
 * Says who has asked for a new window, and notes the window as its launch's answer. In order: a
 * request to a program that ran already, the program's first window, the window that the program was
 * started in, the launch that it descends from, and a launch that seems to mean it.
 */
export function matchWindow(
  desktop: Desktop,
  window: Window,
  lineage: Lineage,
  ruledScratchpad?: string,
): Match {
  if (window.parent) return {};
  const { appId, pid } = window;
  const own = mainWindowsOf(desktop, pid, 2);
  const [proven, starter] = [provenLaunch(desktop, lineage), starterOf(desktop, lineage)];
  const ageMs = lineage.processes[0]?.ageMs ?? Infinity;
  const guesses = guessable(desktop, window);
  const named = guesses.filter((each) => isNamed(each, window, ruledScratchpad));
  const unnamed = guesses.findLast((each) => takesAnyWindow(desktop, each));

  // No ancestry shows that `footclient` has asked `foot --server` for a window.
  const isLater = ({ id, at }: Launch): boolean =>
    proven && starter === undefined ? id > proven.id : at > desktop.now - ageMs;
  const isRunAgain = ({ command }: Launch): boolean =>
    own.length === 0 && proven !== undefined && starter === undefined &&
    wordFor(command, appId) === wordFor(proven.command, appId);
  const request = named.find((each) => isLater(each) && !isRunAgain(each) && !each.answer);
  if (request) return byLaunch(desktop, window, request);
  const client = lineage.clients?.find(({ name }) => namesProgram(name, appId));
  if (unnamed && (client || (own.length > 0 && isLater(unnamed) && !lineage.isAutomatic))) {
    return byLaunch(desktop, window, unnamed);
  }
  if (client) {
    return { overridesSession: client.hasTerminal && isTypedLater(desktop, client.ageMs) };
  }

  if (own.length > 0) {
    // The program may have had only a float so far, and can still take its terminal's tile.
    return { ...own.length === 1 && byFirstWindow(desktop, window, own[0]!), starter };
  }
  if (starter !== undefined) {
    const isOwnSplash = starter && starter.appId === appId && mayProveSplash(desktop, starter);
    return { ...byStarter(desktop, starter, ageMs), splash: isOwnSplash ? starter : undefined };
  }
  const launch = lineage.isAutomatic ? undefined : proven ?? named[0] ?? unnamed;
  return launch ? byLaunch(desktop, window, launch) : {};
}
