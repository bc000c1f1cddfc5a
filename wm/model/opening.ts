import type { Desktop, Output, Window } from "./desktop.ts";
import { recallBox } from "./float_memory.ts";
import { floatArea, hasFixedSize, resizedTo, setFloatRect } from "./floats.ts";
import { claimKeyboard, focusAndRaise, setFocus } from "./focus.ts";
import { standBeside } from "./groups.ts";
import { findOutput } from "./outputs.ts";
import { attribute, attributeAll, attributeChanges } from "./reasons.ts";
import { floatingTitlePattern, type Traits } from "./rules.ts";
import { claimPlace } from "./session.ts";
import { judge, type Judgement } from "./traits.ts";
import {
  coverOf,
  familyOf,
  frontOf,
  isInView,
  isSameProgram,
  joinParent,
  windowsInView,
} from "./visibility.ts";
import { pinFloat, setFullscreen } from "./windows.ts";

/** For this long, a new app id, title or parent can still trigger rules. */
const OPENING_MS = 2000;
const WITH_PARENT = "a dialog goes with its parent";
/** How long a program that the user has started may take to open its window. */
export const SUMMON_MS = 10_000;

function classify({ settings }: Desktop, window: Window): string {
  const pattern = floatingTitlePattern(settings.window_rules, window);
  return pattern !== undefined ? `title ${pattern}` : hasFixedSize(window) ? "fixed size" : "";
}

function placeByRule(
  desktop: Desktop,
  window: Window,
  output: Output,
  { traits, causes }: Judgement,
): void {
  const area = floatArea(desktop, output, window);
  const pixels = (value: number, whole: number): number =>
    Math.round(value <= 1 ? value * whole : value);
  const { size } = traits;
  window.floatBox = {
    position: null,
    overhangs: false,
    ...size
      ? resizedTo(window, pixels(size.width, area.width), pixels(size.height, area.height))
      : { width: 0, height: 0 },
  };
  const last = size || traits.position ? null : recallBox(desktop, window);
  if (size) pinFloat(desktop, window, window.floatBox);
  else if (last) {
    const [x, y] = [output.box.x + last.position.x, output.box.y + last.position.y];
    setFloatRect(window, output, { x, y, ...resizedTo(window, last.width, last.height) });
  }
  const centred = window.parent ? "it is centred on its parent" : "a new float is centred";
  attribute(
    window,
    last ? "float memory: you left it there" : causes.position ?? centred,
    "position",
  );
}

/** The traits that are fields of a window, and what `cress why` tells of. */
const PLAIN_TRAITS = ["floating", "sticky", "maximized", "columnWidth"] as const;

/** Applies `fresh`, which is all or the newly matching part of the window's traits. */
function applyTraits(desktop: Desktop, window: Window, fresh: Traits, judgement: Judgement): void {
  const { traits, causes } = judgement;
  const named = fresh.output === undefined ? undefined : findOutput(desktop, fresh.output);
  if (named) {
    if (named !== window.output) window.tags = named.tags;
    window.output = named;
    attribute(window, causes.output!, "output");
  }
  window.tags = traits.tags ?? window.tags;
  if (causes.tags) attribute(window, causes.tags, "tags");
  for (const key of PLAIN_TRAITS.filter((each) => fresh[each] !== undefined)) {
    attribute(Object.assign(window, { [key]: fresh[key] }), causes[key]!, key);
  }
  window.tearing = fresh.tearing ?? window.tearing;
  window.serverDecorated = fresh.serverDecorated ?? window.serverDecorated;
  if (fresh.fullscreen) {
    window.fullscreen = "output";
    attribute(window, causes.fullscreen!);
  }
  if (fresh.scratchpad !== undefined) {
    window.scratchpad = fresh.scratchpad;
    const wasSummoned = desktop.summoned.delete(fresh.scratchpad);
    window.hidden = !wasSummoned && traits.focus === false;
    attribute(window, causes.scratchpad!);
  }
  if (window.output && window.floating && (fresh.floating || fresh.size || fresh.position)) {
    placeByRule(desktop, window, window.output, judgement);
  }
}

/** A scratchpad that no rule describes takes the first window that opens after its start. */
function awaitedScratchpad({ summoned, settings, now }: Desktop): string | undefined {
  for (const [name, since] of summoned) {
    const hasRule = settings.window_rules.some((rule) => rule.traits.scratchpad === name);
    if (!hasRule && now - since < SUMMON_MS) return name;
  }
}

function giveFocus(desktop: Desktop, window: Window): void {
  const seat = desktop.activeSeat;
  if (!seat || !isInView(window)) return;
  if (seat.expectsWindowSince !== null) claimKeyboard(seat);
  seat.expectsWindowSince = null;
  seat.wantsWarp = !window.parent;
  focusAndRaise(desktop, seat, window);
}

/** Of the tiles that a new window joins, the one that had the keyboard last. */
function lastUsedTile({ windows }: Desktop, window: Window): Window | null {
  const others = windows.filter((each) =>
    each !== window && each.output === window.output && !each.hidden && each.tags & window.tags
  );
  return frontOf(others.filter((each) => !each.floating), others);
}

/** The processes that started a window's program, nearest first. Asked only where it matters. */
export type AncestorsOf = (window: Window) => number[];

/** Whether a new window comes unasked while the user has a fullscreen window. */
function isIntruder(desktop: Desktop, window: Window, ancestorsOf: AncestorsOf): boolean {
  const seat = desktop.activeSeat;
  if (desktop.now - (seat?.expectsWindowSince ?? -Infinity) < SUMMON_MS) return false;
  const covers = [window.output, seat?.output ?? null]
    .flatMap((output) => coverOf(windowsInView(desktop, output)) ?? []);
  const askers = seat?.focus ? [...covers, seat.focus] : covers;
  if (covers.length === 0 || askers.some((each) => isSameProgram(window, each))) return false;
  return !ancestorsOf(window).some((pid) => askers.some((each) => each.pid === pid));
}

/** Puts a new window on the desktop, once its first properties are known. */
export function openWindow(
  desktop: Desktop,
  window: Window,
  ancestorsOf: AncestorsOf = () => [],
): void {
  window.output = desktop.activeSeat?.output ?? desktop.outputs[0] ?? null;
  const away = desktop.activeSeat?.home?.output;
  if (!window.output && away) window.home = away;
  window.tags = (window.output ?? desktop.departed.get(away ?? ""))?.tags ?? 1;
  if (window.parent) joinParent(window, window.parent);
  attributeAll(window, window.parent ? WITH_PARENT : "it opened in the view that was in use");

  window.kind = classify(desktop, window);
  const judgement = judge(desktop, window);
  const { traits, causes } = judgement;
  window.opening = { until: desktop.now + OPENING_MS, traits };
  const scratchpad = window.parent ? undefined : traits.scratchpad ?? awaitedScratchpad(desktop);
  if (scratchpad) causes.floating ??= causes.scratchpad ??= "toggle_scratchpad started it";
  applyTraits(
    desktop,
    window,
    scratchpad ? { floating: true, ...traits, scratchpad } : traits,
    judgement,
  );

  // Without focus, a float still opens on top, unless that would disturb a fullscreen window.
  const cover = coverOf(windowsInView(desktop, window.output));
  const takesFocus = traits.focus !== false && !isIntruder(desktop, window, ancestorsOf);
  if (!cover) window.raisedAt = ++desktop.counter;
  if (desktop.settings.attach_mode === "top") desktop.windows.unshift(window);
  else desktop.windows.push(window);
  const used = desktop.settings.attach_mode === "after_focused" && lastUsedTile(desktop, window);
  if (used) standBeside(desktop, window, used, true);
  claimPlace(desktop, window);
  if (takesFocus) giveFocus(desktop, window);
  else attribute(window, causes.focus ?? "it came unasked, behind a fullscreen window", "focus");
  attributeChanges(desktop, "another window opened");
  if (cover?.fullscreen === "off") window.opening.displaced = cover;
}

/** Call after a window's app id, title, hints or parent changed. True if that moved it. */
export function reconsiderWindow(desktop: Desktop, window: Window): boolean {
  const { opening } = window;
  if (!opening || desktop.now > opening.until) return false;
  const { kind } = window;
  window.kind = classify(desktop, window);
  const judgement = judge(desktop, window);
  const { traits } = judgement;
  // A box that was recalled before the window had named itself is another kind's.
  if (window.kind !== kind && traits.floating) opening.traits.floating = undefined;
  const fresh = (Object.keys(traits) as (keyof Traits)[])
    .filter((key) => traits[key] !== opening.traits[key]);
  if (fresh.length === 0) return claimPlace(desktop, window);
  opening.traits = traits;
  applyTraits(
    desktop,
    window,
    Object.fromEntries(fresh.map((key) => [key, traits[key]])),
    judgement,
  );
  claimPlace(desktop, window);
  for (const member of familyOf(desktop, window)) joinParent(member, window);
  // GTK 3 tells only after its first frame that a window is a dialog.
  if (window.floating && opening.displaced) {
    setFullscreen(desktop, opening.displaced, "output");
    window.raisedAt = ++desktop.counter;
    opening.displaced = undefined;
  }
  for (const seat of desktop.seats.filter((each) => each.focus === window)) {
    if (traits.focus === false) {
      window.focusedAt = 0;
      seat.focus = null;
    } else if (isInView(window)) setFocus(desktop, seat, window);
  }
  attributeChanges(desktop, "another window opened");
  return true;
}

/** A dialog joins its parent's tags and output. A parent that would close a loop is ignored. */
export function setParent(desktop: Desktop, window: Window, parent: Window | null): void {
  for (let each = parent; each; each = each.parent) if (each === window) return;
  const family = familyOf(desktop, window);
  window.parent = parent;
  if (!parent || family.length === 0) return;
  for (const member of familyOf(desktop, window)) {
    joinParent(member, parent);
    attribute(member, WITH_PARENT, "output", "tags");
  }
  window.opening ??= { until: 0, traits: {} };
  window.opening.until = desktop.now + OPENING_MS;
  reconsiderWindow(desktop, window);
}
