// What last changed each fact about a window's place, for `cress why`.
import type { Desktop, Window } from "./desktop.ts";

type Plain = "tags" | "floating" | "fullscreen" | "maximized" | "sticky" | "hidden" | "scratchpad";

export interface Facts extends Pick<Window, Plain | "group" | "columnWidth"> {
  output: string | null;
  position: { x: number; y: number } | null;
}

export type Aspect = keyof Facts | "focus";

export interface Reasons {
  /** The facts that `causes` account for. Null before the window opens. */
  known: Facts | null;
  causes: Partial<Record<Aspect, string>>;
}

export function factsOf(window: Window): Facts {
  return {
    output: window.output?.name ?? null,
    tags: window.tags,
    floating: window.floating,
    position: window.floatBox?.position ?? null,
    fullscreen: window.fullscreen,
    maximized: window.maximized,
    sticky: window.sticky,
    hidden: window.hidden,
    scratchpad: window.scratchpad,
    group: window.group,
    columnWidth: window.columnWidth,
  };
}

/** Spelled out, since every key runs it for every window. */
function isAsKnown(window: Window, known: Facts): boolean {
  return known.tags === window.tags && known.output === (window.output?.name ?? null) &&
    known.floating === window.floating && known.position === (window.floatBox?.position ?? null) &&
    known.fullscreen === window.fullscreen && known.maximized === window.maximized &&
    known.sticky === window.sticky && known.hidden === window.hidden &&
    known.scratchpad === window.scratchpad && known.group === window.group &&
    known.columnWidth === window.columnWidth;
}

/** Puts what has changed since the last call down to `cause`, and the `decided` aspects too. */
export function attribute(window: Window, cause: string, ...decided: Aspect[]): void {
  const { reasons, reasons: { known, causes } } = window;
  const facts = reasons.known = factsOf(window);
  for (const key of known ? Object.keys(facts) as (keyof Facts)[] : []) {
    if (JSON.stringify(facts[key]) !== JSON.stringify(known![key])) causes[key] = cause;
  }
  for (const aspect of decided) causes[aspect] = cause;
}

/** The same for all windows. */
export function attributeChanges({ windows }: Desktop, cause: string): void {
  for (const window of windows) {
    const { known } = window.reasons;
    if (!known || !isAsKnown(window, known)) attribute(window, cause);
  }
}

/** For a window whose past is not known: all that is not ordinary about it has this cause. */
export function attributeAll(window: Window, cause: string): void {
  const facts = factsOf(window);
  const unusual = (Object.keys(facts) as (keyof Facts)[])
    .filter((key) => facts[key] && facts[key] !== "off");
  attribute(window, cause, ...unusual);
}
