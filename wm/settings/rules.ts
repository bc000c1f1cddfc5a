import type { Location } from "../language/location.ts";
import { BoundedRegex } from "../language/regex.ts";
import type { Point, Size } from "../layouts/geometry.ts";

/** What rules can say about a window. */
export interface Traits {
  floating?: boolean;
  tags?: number;
  output?: string;
  tearing?: boolean;
  /** Pixels, or a share of the output where a value is at most 1. */
  size?: Size;
  /** Pixels from the left and top of the usable area; negative ones count from the far edge. */
  position?: Point;
  /** The same, for a float that the float memory does not know. */
  firstPosition?: Point;
  fullscreen?: boolean;
  serverDecorated?: boolean;
  focus?: boolean;
  sticky?: boolean;
  scratchpad?: string;
  maximized?: boolean;
  columnWidth?: number;
  borderWidth?: number;
  hidesTitleBar?: boolean;
  focusedColor?: number;
  unfocusedColor?: number;
  refusesFullscreen?: boolean;
  refusesMaximize?: boolean;
  isTerminal?: boolean;
  swallows?: boolean;
  /** Whether the overview and the switcher may show what is in it. */
  picture?: boolean;
}

export type Condition =
  & { /** False for a negated condition. */ wanted: boolean }
  & (
    | { subject: "appId" | "title"; syntax: "glob" | "regex"; pattern: string }
    | { subject: "dialog" | "floating" }
  );

export interface Rule {
  conditions: Condition[];
  traits: Traits;
  spelling: string;
  location: Location;
}

/** What rules look at in a window. */
export interface Described {
  appId: string;
  title: string;
  parent: object | null;
  floating: boolean;
}

/** `*` stands for any run of characters. Takes linear time, whatever the text. */
export function matchesGlob(pattern: string, text: string): boolean {
  const parts = pattern.split("*");
  if (parts.length === 1) return text === pattern;
  const [first, last] = [parts.shift()!, parts.pop()!];
  let offset = first.length;
  for (const part of parts) {
    const found = text.indexOf(part, offset);
    if (found < 0) return false;
    offset = found + part.length;
  }
  return text.startsWith(first) && text.endsWith(last) && offset <= text.length - last.length;
}

/** As in most other dialects, a leading `(?i)` ignores case. JavaScript itself refuses it. */
export function sourceAndFlags(pattern: string): [source: string, flags: "" | "i"] {
  return pattern.startsWith("(?i)") ? [pattern.slice(4), "i"] : [pattern, ""];
}

const regexes = new WeakMap<Condition, BoundedRegex>();
const reported = new WeakSet<Rule>();
let warn: ((message: string) => void) | undefined;

/** `report` hears once of each rule whose regular expression was given up. */
export function reportSlowRules(report: (message: string) => void): void {
  warn = report;
}

function matchesRegex(
  rule: Rule,
  condition: Condition & { pattern: string },
  text: string,
): boolean {
  if (!regexes.has(condition)) {
    regexes.set(condition, new BoundedRegex(...sourceAndFlags(condition.pattern)));
  }
  const verdict = regexes.get(condition)!.test(text);
  if (verdict === null && !reported.has(rule)) {
    reported.add(rule);
    warn?.(
      `${describeRule(rule)}: the regular expression takes too long on a text of ${text.length} ` +
        "characters, and counts as not matching there. Look for a repeat within a repeat.",
    );
  }
  return verdict ?? false;
}

function isTrueOf(rule: Rule, condition: Condition, window: Described): boolean {
  if (!("pattern" in condition)) {
    return condition.subject === "dialog" ? window.parent !== null : window.floating;
  }
  const { syntax, pattern, subject } = condition;
  return syntax === "glob"
    ? matchesGlob(pattern, window[subject])
    : matchesRegex(rule, condition, window[subject]);
}

export function matchingRules(rules: Rule[], window: Described): Rule[] {
  return rules.filter((rule) =>
    rule.conditions.every((each) => isTrueOf(rule, each, window) === each.wanted)
  );
}

export function namesState({ conditions }: Rule, state: "dialog" | "floating"): boolean {
  return conditions.some(({ subject }) => subject === state);
}

export function describeRule({ location: { file, line }, spelling }: Rule): string {
  return `${file}:${line}: ${spelling}`;
}

/** The pattern by which a rule picks this window from its program's others, to float it. */
export function floatingTitlePattern(rules: Rule[], window: Described): string | undefined {
  const floats = ({ floating, size, position }: Traits): unknown => floating || size || position;
  const floating = rules.filter((rule) => floats(rule.traits) && !namesState(rule, "floating"));
  return matchingRules(floating, window).flatMap((rule) => rule.conditions)
    .flatMap((each) => each.subject === "title" && each.wanted ? each.pattern : []).at(-1);
}

/** The combined verdict of all matching rules. Later rules win. */
export function matchRules(rules: Rule[], window: Described): Traits {
  return Object.assign({}, ...matchingRules(rules, window).map((rule) => rule.traits));
}
