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
  fullscreen?: boolean;
  serverDecorated?: boolean;
  focus?: boolean;
  sticky?: boolean;
  scratchpad?: string;
}

export interface Condition {
  subject: "appId" | "title";
  syntax: "glob" | "regex";
  pattern: string;
}

export interface Rule {
  conditions: Condition[];
  traits: Traits;
}

type Described = Record<Condition["subject"], string>;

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

function holds({ syntax, pattern }: Condition, text: string): boolean {
  return syntax === "glob" ? matchesGlob(pattern, text) : new RegExp(pattern).test(text);
}

function matches({ conditions }: Rule, window: Described): boolean {
  return conditions.every((each) => holds(each, window[each.subject]));
}

/** The pattern by which a rule picks this window from its program's others, to float it. */
export function floatingTitlePattern(rules: Rule[], window: Described): string | undefined {
  const floats = ({ floating, size, position }: Traits): unknown => floating || size || position;
  return rules.filter((rule) => floats(rule.traits) && matches(rule, window))
    .flatMap((rule) => rule.conditions).findLast((each) => each.subject === "title")?.pattern;
}

/** The combined verdict of all matching rules. Later rules win. */
export function matchRules(rules: Rule[], window: Described): Traits {
  const traits: Traits = {};
  for (const rule of rules) {
    if (matches(rule, window)) Object.assign(traits, rule.traits);
  }
  return traits;
}
