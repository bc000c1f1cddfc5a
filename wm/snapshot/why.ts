import { UserError } from "../language/user_error.ts";
import { describeRule, matchingRules } from "../settings/rules.ts";
import type { Desktop } from "../state/desktop.ts";
import { type Aspect, type Facts, factsOf, type TileFacts } from "../state/reasons.ts";
import type { Window } from "../state/window.ts";

export interface Reason {
  /** Named like the window's fields in the state. */
  what: string;
  value: Facts[keyof Facts] | TileFacts[keyof TileFacts];
  because: string;
}

export interface Explanation {
  id: string;
  app_id: string;
  title: string;
  reasons: Reason[];
  /** The rules that match the window now. */
  rules: string[];
}

const PUBLIC_NAMES: Partial<Record<Aspect, string>> = {
  columnWidth: "column_width",
  focus: "took_focus",
};

export function explainWindow(desktop: Desktop, window: Window | null): Explanation {
  if (!window) throw new UserError("no window has the focus: name one that `cress windows` lists");
  const values: Record<Aspect, Reason["value"]> = {
    ...factsOf(window),
    ...window.reasons.tile!,
    focus: false,
  };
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
