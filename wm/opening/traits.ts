// What rules and a window's own nature say about it as it opens.
import { floatedLastTime } from "../floating/float_memory.ts";
import { hasFixedSize } from "../floating/floats.ts";
import {
  describeRule,
  matchingRules,
  namesState,
  type Rule,
  type Traits,
} from "../settings/rules.ts";
import type { Desktop } from "../state/desktop.ts";
import type { Window, X11Type } from "../state/window.ts";

/** A dialog shares the app id that rules look at, but is not what most of them mean. */
const OF_ANY_DIALOG: (keyof Traits)[] = ["floating", "serverDecorated", "focus"];
/** Not even a rule for dialogs parts one from its parent. */
export const NEVER_OF_A_DIALOG: (keyof Traits)[] = ["tags", "output", "sticky", "scratchpad"];

export interface Judgement {
  traits: Traits;
  causes: Partial<Record<keyof Traits, string>>;
}

const X11_REASONS: Partial<Record<X11Type, string>> = {
  splash: "it is an X11 splash screen",
  dialog: "it is an X11 dialog",
  utility: "it is an X11 utility window",
};

function natureOf(window: Window): string | undefined {
  if (window.parent) return "it is a dialog";
  return X11_REASONS[window.x11Type ?? "normal"] ??
    (hasFixedSize(window) ? "its size is fixed" : undefined);
}

export function floatsByNature(window: Window): boolean {
  return natureOf(window) !== undefined;
}

function ownReasonToFloat(desktop: Desktop, window: Window): string | undefined {
  if (floatsByNature(window)) return natureOf(window);
  if (floatedLastTime(desktop, window)) return "float memory: you floated it last time";
}

function judgeBy(desktop: Desktop, window: Window, rules: Rule[]): Judgement {
  const { traits, causes }: Judgement = { traits: {}, causes: {} };
  for (const rule of rules) {
    for (const key of Object.keys(rule.traits) as (keyof Traits)[]) {
      const applies = !window.parent ||
        (namesState(rule, "dialog")
          ? !NEVER_OF_A_DIALOG.includes(key)
          : OF_ANY_DIALOG.includes(key));
      if (!applies) continue;
      Object.assign(traits, { [key]: rule.traits[key] });
      causes[key] = `the rule at ${describeRule(rule)}`;
    }
  }
  causes.floating ??= causes.scratchpad ?? causes.size ?? causes.position ??
    ownReasonToFloat(desktop, window);
  if (causes.floating) traits.floating ??= true;
  return { traits, causes };
}

/** For a rule's `floating=`, a new window floats if it would without such rules. */
export function judge(desktop: Desktop, window: Window): Judgement {
  const all = desktop.settings.window_rules;
  const plain = all.filter((rule) => !namesState(rule, "floating"));
  const first = judgeBy(desktop, window, matchingRules(plain, window));
  if (plain.length === all.length) return first;
  const floating = first.traits.floating ?? false;
  return judgeBy(desktop, window, matchingRules(all, { ...window, floating }));
}
