// What last changed each fact about a window's place, for `cress why`.
import type { Point } from "../layouts/geometry.ts";
import { isSameData } from "./data.ts";
import type { Desktop } from "./desktop.ts";
import { parentOf, visitWindows } from "./tiles.ts";
import type { Window } from "./window.ts";

type Plain = "tags" | "floating" | "fullscreen" | "maximized" | "sticky" | "hidden" | "scratchpad";

export interface Facts extends Pick<Window, Plain> {
  output: string | null;
  position: Point | null;
}

/** The id of the group that a window is in, or 0, and the column width of its top tile. */
export interface TileFacts {
  group: number;
  columnWidth: number | null;
}

export type Aspect = keyof Facts | keyof TileFacts | "focus";

export interface Reasons {
  /** The facts that `causes` account for. Null before the window opens. */
  known: Facts | null;
  tile: TileFacts | null;
  causes: Partial<Record<Aspect, string>>;
}

export function factsOf(window: Window): Facts {
  const { output, tags, floating, floatBox, fullscreen, maximized, sticky, hidden, scratchpad } =
    window;
  const position = floatBox?.position ?? null;
  return {
    output: output?.name ?? null,
    tags,
    floating,
    position,
    fullscreen,
    maximized,
    sticky,
    hidden,
    scratchpad,
  };
}

/** Spelled out, since every key runs this for every window. */
function isAsKnown(window: Window, known: Facts): boolean {
  return known.tags === window.tags && known.output === (window.output?.name ?? null) &&
    known.floating === window.floating && known.position === (window.floatBox?.position ?? null) &&
    known.fullscreen === window.fullscreen && known.maximized === window.maximized &&
    known.sticky === window.sticky && known.hidden === window.hidden &&
    known.scratchpad === window.scratchpad;
}

function noteChanges<T extends Facts | TileFacts>(
  { reasons }: Window,
  was: T | null,
  now: T,
  cause: string,
): T {
  for (const key in was) {
    if (!isSameData(was[key], now[key as keyof T])) reasons.causes[key as Aspect] = cause;
  }
  return now;
}

/** Puts what has changed since the last call down to `cause`, and the `decided` aspects too. */
export function attribute(window: Window, cause: string, ...decided: Aspect[]): void {
  const { reasons } = window;
  reasons.known = noteChanges(window, reasons.known, factsOf(window), cause);
  for (const aspect of decided) reasons.causes[aspect] = cause;
}

/** Puts the changes of the forest since the last call down to `cause`. */
export function attributeTiles(desktop: Desktop, cause: string): void {
  if (desktop.explainedTiles === desktop.tiles) return;
  visitWindows(desktop.explainedTiles = desktop.tiles, (window, group, { columnWidth }) => {
    const now = { group: group?.id ?? 0, columnWidth };
    window.reasons.tile = noteChanges(window, window.reasons.tile, now, cause);
  });
}

/** For a window that has just got its tile. Many may open at once, so no other is looked at. */
export function attributeJoining(desktop: Desktop, window: Window): void {
  const group = desktop.hasGroups ? parentOf(desktop.tiles, window) : undefined;
  if (!group) return;
  window.reasons.tile = { columnWidth: null, ...window.reasons.tile, group: group.id };
  window.reasons.causes.group = `it opened in the ${
    group.kind === "tabs" ? "tabs" : "split"
  } that had the focus`;
}

/** Puts all changes since the last call down to `cause`. */
export function attributeChanges(desktop: Desktop, cause: string): void {
  for (const window of desktop.windows) {
    const { known } = window.reasons;
    if (!known || !isAsKnown(window, known)) attribute(window, cause);
  }
  attributeTiles(desktop, cause);
}

/** For a window whose past is not known: all that is not ordinary about it has this cause. */
export function attributeAll(window: Window, cause: string): void {
  const facts = factsOf(window);
  const unusual = (Object.keys(facts) as (keyof Facts)[])
    .filter((key) => facts[key] && facts[key] !== "off");
  attribute(window, cause, ...unusual);
  window.reasons.tile = { group: 0, columnWidth: null };
}
