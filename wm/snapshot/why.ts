import { type Aim, targetOf } from "../actions/aim.ts";
import { UserError } from "../language/user_error.ts";
import { describeRule, matchingRules } from "../settings/rules.ts";
import type { Desktop } from "../state/desktop.ts";
import { type Aspect, type Facts, factsOf } from "../state/reasons.ts";

export interface Reason {
  /** Named like the window's fields in the state. */
  what: string;
  value: Facts[keyof Facts];
  because: string;
}

export interface Explanation {
  id: string;
  app_id: string;
  title: string;
  reasons: Reason[];
  /** Those that match it now. */
  rules: string[];
}

const PUBLIC_NAMES: Partial<Record<Aspect, string>> = {
  columnWidth: "column_width",
  focus: "took_focus",
};

export function explainWindow(desktop: Desktop, aim: Aim): Explanation {
  const { window } = targetOf(desktop, aim);
  if (!window) throw new UserError("no window has the focus: name one that `cress windows` lists");
  const values: Record<Aspect, Reason["value"]> = { ...factsOf(window), focus: false };
  const { causes } = window.reasons;
  const told = (Object.keys(values) as Aspect[])
    .filter((aspect) => causes[aspect] && (aspect !== "position" || window.floating));
  return {
    id: window.identifier,
    app_id: window.appId,
    title: window.title,
    reasons: told.map((aspect) => ({
      what: PUBLIC_NAMES[aspect] ?? aspect,
      value: values[aspect],
      because: causes[aspect]!,
    })),
    rules: matchingRules(desktop.settings.window_rules, window).map(describeRule),
  };
}
