import { recallBox } from "../floating/float_memory.ts";
import {
  floatArea,
  floatsFreely,
  hasFixedSize,
  resizedTo,
  setFloatRect,
} from "../floating/floats.ts";
import { claimKeyboard, focusAndRaise, setFocus } from "../focus/focus.ts";
import type { Size } from "../layouts/geometry.ts";
import { pinFloat, setFullscreen } from "../moving/windows.ts";
import { workspacesByRule } from "../moving/workspace_kinds.ts";
import { planDesktop } from "../plan/plan.ts";
import { floatingTitlePattern, type Traits } from "../settings/rules.ts";
import { Desktop, updateWindow } from "../state/desktop.ts";
import { findOutput } from "../state/outputs.ts";
import { placementOf } from "../state/plan.ts";
import { attribute, attributeChanges, attributeJoining } from "../state/reasons.ts";
import {
  coverOn,
  familyOf,
  isInView,
  isSameProgram,
  joinParent,
  replaceParent,
  sharesTag,
  swallowedBy,
} from "../state/visibility.ts";
import { presenceFor, Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";
import { swapWindows, withColumnWidth } from "../tiling/groups.ts";
import { noteFocused } from "../tiling/insertion.ts";
import { attach } from "./attach.ts";
import { putInFirstView, WITH_PARENT } from "./first_view.ts";
import { hasMovedOn, isStarting } from "./launches.ts";
import { type Lineage, matchWindow, NO_LINEAGE } from "./matcher.ts";
import { openWhole } from "./output_sized.ts";
import { claimPlace } from "./session.ts";
import {
  canBeSwallowed,
  giveBack,
  inheritExtent,
  maySwallow,
  swallow,
  terminalFor,
} from "./swallowing.ts";
import { judge, type Judgement } from "./traits.ts";

/** For this long, a new app id, title or parent can still trigger rules. */
const OPENING_MS = 2000;

function classify({ settings }: Desktop, window: Window): string {
  const pattern = floatingTitlePattern(settings.window_rules, window);
  if (pattern !== undefined) return `title ${pattern}`;
  if (hasFixedSize(window)) return "fixed size";
  return (window.x11Type ?? "normal") === "normal" ? "" : `X11 ${window.x11Type}`;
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
    asked: null,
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
    last ? "float memory: you left it there" : causes.position ?? causes.firstPosition ?? centred,
    "position",
  );
}

/** The traits that are fields of a window, and what `cress why` tells of. */
const PLAIN_TRAITS = ["floating", "sticky", "maximized"] as const;

/** Applies `fresh`, which is all or the newly matching part of the window's traits. */
function applyTraits(desktop: Desktop, window: Window, fresh: Traits, judgement: Judgement): void {
  const { traits, causes } = judgement;
  const named = fresh.output === undefined ? undefined : findOutput(desktop, fresh.output);
  if (named) {
    if (named !== window.output) window.workspaces = named.shown;
    attribute(window, causes.output!, "output");
  }
  if (traits.tags) {
    window.workspaces = workspacesByRule(desktop, window, traits.tags);
  }
  if (causes.tags) attribute(window, causes.tags, "tags");
  for (const key of PLAIN_TRAITS.filter((each) => fresh[each] !== undefined)) {
    updateWindow(desktop, window, { [key]: fresh[key] });
    attribute(window, causes[key]!, key);
  }
  if (fresh.columnWidth !== undefined) {
    if (window.isOpen) desktop.tiles = withColumnWidth(desktop.tiles, window, fresh.columnWidth);
    window.reasons.tile = { group: 0, ...window.reasons.tile, columnWidth: fresh.columnWidth };
    attribute(window, causes.columnWidth!, "columnWidth");
  }
  window.tearing = fresh.tearing ?? window.tearing;
  window.serverDecorated = fresh.serverDecorated ?? window.serverDecorated;
  if (fresh.fullscreen) {
    updateWindow(desktop, window, { fullscreen: "output" });
    attribute(window, causes.fullscreen!);
  }
  if (fresh.scratchpad !== undefined) {
    const wasSummoned = window.opening!.match?.launch?.scratchpad === fresh.scratchpad;
    window.presence = presenceFor(fresh.scratchpad, !wasSummoned && traits.focus === false);
    attribute(window, causes.scratchpad!);
  }
  if (window.output && window.floating && (fresh.floating || fresh.size || fresh.position)) {
    placeByRule(desktop, window, window.output, judgement);
  }
}

function giveFocus(desktop: Desktop, window: Window, wasAskedFor: boolean): void {
  const seat = desktop.activeSeat;
  if (!seat || !isInView(window)) return;
  if (wasAskedFor) claimKeyboard(seat);
  seat.wantsWarp = !window.parent;
  focusAndRaise(desktop, seat, window);
  noteFocused(desktop, window);
}

/** A dialog that did not get the keyboard goes ahead of its view's windows in the focus history. */
function awaitReturn(desktop: Desktop, dialog: Window): void {
  const rivals = isInView(dialog) || dialog.hidden
    ? familyOf(desktop, dialog)
    : desktop.windows.filter((each) => sharesTag(each, dialog) && !isInView(each));
  const latest = rivals.reduce((stamp, each) => Math.max(stamp, each.focusedAt), 0);
  // The windows that were used since stay ahead, so that Alt+Tab leads where it did.
  for (const each of desktop.windows) if (each.focusedAt > latest) each.focusedAt++;
  dialog.focusedAt = latest + 1;
  desktop.counter++;
}

/** Whether a window that no launch explains would disturb a fullscreen one. */
function isIntruder(desktop: Desktop, window: Window, { processes }: Lineage): boolean {
  const seat = desktop.activeSeat;
  const covers = [window.output, seat?.output ?? null]
    .flatMap((output) => coverOn(desktop, output) ?? []);
  const askers = seat?.focus ? [...covers, seat.focus] : covers;
  if (covers.length === 0 || askers.some((each) => isSameProgram(window, each))) return false;
  return !processes.some(({ pid }) => askers.some((each) => each.pid === pid));
}

/** A copy of a window that waits for its lineage, as it will most likely open. Changes nothing. */
export function foreseeWindow(desktop: Desktop, original: Window): { window: Window; size: Size } {
  const window: Window = Object.assign(new Window(0), original, {
    focusedAt: Infinity,
    reasons: new Window(0).reasons,
  });
  const own = {
    enlarged: new Set(desktop.enlarged),
    openingAnchors: new Map(),
    byProcess: new Map(),
  };
  const trial = Object.assign(new Desktop(desktop.settings), desktop, own);
  window.kind = classify(trial, window);
  const judgement = judge(trial, window);
  putInFirstView(trial, window, undefined);
  window.opening = { until: 0, traits: judgement.traits };
  applyTraits(trial, window, judgement.traits, judgement);
  const focus = desktop.activeSeat?.focus;
  const isFromTerminal = focus && canBeSwallowed(desktop, focus) &&
    !isStarting(desktop, () => true) &&
    maySwallow(desktop, window, judgement.traits);
  if (!isFromTerminal) attach(trial, window);
  else {
    inheritExtent(trial, Object.assign(window, { isOpen: true }), focus);
    trial.enlarged.delete(focus);
    trial.tiles = swapWindows(trial.tiles, focus, window);
  }
  const size = placementOf(planDesktop(trial), window)?.box ??
    (window.floating ? window.floatBox : window.output?.usable);
  return { window, size: size ?? { width: 0, height: 0 } };
}

/** Puts a new window on the desktop, once its first properties are known. */
export function openWindow(desktop: Desktop, window: Window, lineage: Lineage = NO_LINEAGE): void {
  // The parent may have closed while this window waited for its lineage.
  if (!window.parent?.isOpen) window.parent = null;
  window.openedAt = Math.round(desktop.now + desktop.clockOffset);
  window.kind = classify(desktop, window);
  const judgement = judge(desktop, window);
  const { traits, causes } = judgement;
  const match = matchWindow(desktop, window, lineage, traits.scratchpad);
  const { launch, start } = match;
  const origin = desktop.settings.open_where_started || start?.isBinding ? start : undefined;
  putInFirstView(desktop, window, origin);

  window.opening = { until: desktop.now + OPENING_MS, traits, match };
  const scratchpad = traits.scratchpad ?? match.scratchpad;
  if (scratchpad) causes.floating ??= causes.scratchpad ??= "toggle_scratchpad started it";
  const all = scratchpad ? { floating: true, ...traits, scratchpad } : traits;
  applyTraits(desktop, window, all, judgement);
  const terminal = maySwallow(desktop, window, all) ? terminalFor(desktop, window, match) : null;
  if (terminal) {
    attach(desktop, window);
    swallow(desktop, window, terminal);
    return openWhole(desktop, window);
  }

  // Without focus, a float still opens on top, unless that would disturb a fullscreen window.
  const [cover, enlarged] = [coverOn(desktop, window.output), [...desktop.enlarged]];
  const objection = causes.focus ??
    (origin && hasMovedOn(desktop, origin) ? "you had moved on since you started it" : null) ??
    (!launch && isIntruder(desktop, window, lineage) ? "it came unasked during fullscreen" : null);
  if (!cover) window.raisedAt = ++desktop.counter;
  attach(desktop, window);
  attributeJoining(desktop, window);
  claimPlace(desktop, window);
  openWhole(desktop, window);
  if (objection) attribute(window, objection, "focus");
  else giveFocus(desktop, window, launch !== undefined);
  if (window.parent && window.focusedAt === 0 && !causes.focus) awaitReturn(desktop, window);
  for (const each of enlarged) attribute(each, "another window opened");
  if (cover?.fullscreen === "paused") window.opening.displaced = cover;
}

/** A window turns out not to swallow after all. It keeps the keyboard, beside its terminal. */
function stepOutOfTile(desktop: Desktop, window: Window): void {
  const terminal = swallowedBy(desktop, window);
  if (!terminal) return;
  const seats = desktop.seats.filter(({ focus }) => focus === window);
  giveBack(desktop, window);
  updateWindow(desktop, window, {
    fullscreen: terminal.fullscreen === "off" ? window.fullscreen : "off",
    maximized: window.maximized && !terminal.maximized,
    raisedAt: ++desktop.counter,
  });
  for (const seat of seats) seat.focus = window;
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
  if (!maySwallow(desktop, window, traits)) stepOutOfTile(desktop, window);
  applyTraits(
    desktop,
    window,
    Object.fromEntries(fresh.map((key) => [key, traits[key]])),
    judgement,
  );
  claimPlace(desktop, window);
  for (const member of familyOf(desktop, window)) joinParent(member, window);
  // GTK 3 tells only after its first frame that a window is a dialog.
  if (window.floating && opening.displaced?.isOpen) {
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
  if (!window.isOpen) return void (window.parent = parent);
  if (parent) stepOutOfTile(desktop, window);
  replaceParent(desktop, window, parent);
  if (!parent) return;
  for (const member of familyOf(desktop, window)) attribute(member, WITH_PARENT, "output", "tags");
  // Rules apply anew, but what the window displaced long ago stays as it is.
  const { opening } = window;
  const kept = opening && desktop.now <= opening.until
    ? opening
    : { traits: opening?.traits ?? {} };
  window.opening = { ...kept, until: desktop.now + OPENING_MS };
  reconsiderWindow(desktop, window);
  // A new window that floated already was centred on its output.
  if (kept === opening && floatsFreely(window) && window.floatBox?.position) {
    pinFloat(desktop, window, window.floatBox);
  }
}
