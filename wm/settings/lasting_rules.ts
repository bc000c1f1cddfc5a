// The rules that hold for as long as they match, and not only as a window opens.
import { type Described, matchRules, type Rule, type Traits } from "./rules.ts";
import type { Settings } from "./settings.ts";

const LASTING = [
  "borderWidth",
  "hidesTitleBar",
  "focusedColor",
  "unfocusedColor",
  "refusesFullscreen",
  "refusesMaximize",
  "isTerminal",
  "picture",
] as const;

export type LastingTraits = Pick<Traits, (typeof LASTING)[number]>;

interface Verdict extends Described {
  traits: LastingTraits;
}

const NONE: LastingTraits = {};

let all: Rule[] = [];
let lasting: Rule[] = [];
let verdicts = new WeakMap<Described, Verdict>();

export function hasLastingRules({ window_rules }: Settings): boolean {
  if (window_rules !== all) {
    all = window_rules;
    lasting = all.filter(({ traits }) => LASTING.some((key) => key in traits));
    verdicts = new WeakMap();
  }
  return lasting.length > 0;
}

/** Every frame asks, so the answer is the same object until the window or the rules change. */
export function lastingTraits(settings: Settings, window: Described): LastingTraits {
  if (!hasLastingRules(settings)) return NONE;
  const { appId, title, floating, parent } = window;
  const known = verdicts.get(window);
  const isSame = known?.appId === appId && known.title === title && known.floating === floating &&
    known.parent === parent;
  if (isSame) return known.traits;
  const traits = matchRules(lasting, window);
  verdicts.set(window, { appId, title, floating, parent, traits });
  return traits;
}

export function borderWidthOf(
  settings: Settings,
  window: Described & { border?: { width: number | null } | null },
): number {
  return window.border?.width ?? lastingTraits(settings, window).borderWidth ??
    settings.borders.width;
}

export function hasTitleBarByConfig(settings: Settings, window: Described): boolean {
  return settings.title_bars && !lastingTraits(settings, window).hidesTitleBar;
}

export function borderColorOf(settings: Settings, window: Described, isFocused: boolean): number {
  const traits = lastingTraits(settings, window);
  return isFocused
    ? traits.focusedColor ?? settings.borders.color_focused
    : traits.unfocusedColor ?? settings.borders.color_unfocused;
}
