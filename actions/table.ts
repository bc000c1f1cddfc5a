import { INPUT_ACTIONS } from "../input/actions.ts";
import { unknownName } from "../rivals/hints.ts";
import { type Action, type Command, stepsOf, type Target } from "../wm/actions/action.ts";
import { targetOf } from "../wm/actions/aim.ts";
import { BAR_AND_HELP_ACTIONS } from "../wm/actions/bar_and_help.ts";
import { BORDER_AND_GAP_ACTIONS } from "../wm/actions/borders_and_gaps.ts";
import { COLUMN_ACTIONS } from "../wm/actions/columns.ts";
import { EXTENSION_ACTIONS } from "../wm/actions/extension.ts";
import { FLOAT_ACTIONS } from "../wm/actions/float.ts";
import { FOCUS_ACTIONS } from "../wm/actions/focus.ts";
import { GENERAL_ACTIONS } from "../wm/actions/general.ts";
import { GROUP_ACTIONS } from "../wm/actions/groups.ts";
import { LAYOUT_ACTIONS } from "../wm/actions/layout.ts";
import { MARK_ACTIONS } from "../wm/actions/marks.ts";
import { MONITOR_ACTIONS } from "../wm/actions/monitors.ts";
import { ORDER_ACTIONS } from "../wm/actions/order.ts";
import { PICKING_ACTIONS } from "../wm/actions/picking.ts";
import { SCRATCHPAD_ACTIONS } from "../wm/actions/scratchpad.ts";
import { SIZE_ACTIONS } from "../wm/actions/sizes.ts";
import { SPLIT_ACTIONS } from "../wm/actions/splits.ts";
import { STRIP_ACTIONS } from "../wm/actions/strip.ts";
import { TAG_ACTIONS } from "../wm/actions/tags.ts";
import { asOneStep, UNDO_ACTIONS } from "../wm/actions/undo.ts";
import { WINDOW_ACTIONS } from "../wm/actions/window.ts";
import { WORKSPACE_ACTIONS } from "../wm/actions/workspaces.ts";
import { UserError } from "../wm/language/user_error.ts";
import { tidyName } from "../wm/language/values.ts";
import { settle } from "../wm/settle.ts";
import { attributeChanges } from "../wm/state/reasons.ts";

/** The one table of actions, under the headings of the manual. Names are never withdrawn. */
export const ACTION_GROUPS: Record<string, Record<string, Action>> = {
  "Focus": FOCUS_ACTIONS,
  "Overview and switcher": PICKING_ACTIONS,
  "Order and outputs": ORDER_ACTIONS,
  "Tags": TAG_ACTIONS,
  "Workspaces": WORKSPACE_ACTIONS,
  "Layout": LAYOUT_ACTIONS,
  "Sizes": SIZE_ACTIONS,
  "Groups": GROUP_ACTIONS,
  "Splits": SPLIT_ACTIONS,
  "Columns": { ...STRIP_ACTIONS, ...COLUMN_ACTIONS },
  "Windows": WINDOW_ACTIONS,
  "Borders and gaps": BORDER_AND_GAP_ACTIONS,
  "Marks": MARK_ACTIONS,
  "Floats": FLOAT_ACTIONS,
  "Scratchpads": SCRATCHPAD_ACTIONS,
  "Undo": UNDO_ACTIONS,
  "Monitors": MONITOR_ACTIONS,
  "Input": INPUT_ACTIONS,
  "Bar and messages": BAR_AND_HELP_ACTIONS,
  "Extensions": EXTENSION_ACTIONS,
  "General": GENERAL_ACTIONS,
};

export const ACTIONS: ReadonlyMap<string, Action> = new Map(
  Object.values(ACTION_GROUPS).flatMap((group) => Object.entries(group)),
);

export const ACTION_ALIASES: ReadonlyMap<string, string> = new Map([
  ["exit_session", "exit_river"],
  ["change_ratio", "change_primary_ratio"],
]);

/** The table's name for what the user wrote. */
export function actionName(written: string, alsoKnown: string[] = []): string {
  const tidy = tidyName(written);
  const name = ACTION_ALIASES.get(tidy) ?? tidy;
  if (ACTIONS.has(name)) return name;
  const known = [...ACTIONS.keys(), ...ACTION_ALIASES.keys(), ...alsoKnown];
  throw unknownName("action", written, known);
}

/** Such as `toggle_scratchpad NAME [COMMAND]`. */
export function usageOf(name: string): string {
  const words = ACTIONS.get(name)!.parameters
    .map((each) => each.optional ? `[${each.name.toUpperCase()}]` : each.name.toUpperCase());
  return [name, ...words].join(" ");
}

/** Checks an action and its arguments as a command line gives them. */
export function parseCommand(written: string, words: string[]): Command {
  const action = actionName(written);
  const { parameters, check } = ACTIONS.get(action)!;
  const usage = `usage: ${usageOf(action)}`;
  if (words.length > parameters.length) {
    throw new UserError(`too many arguments (text with spaces needs quotes); ${usage}`);
  }
  const missing = parameters[words.length];
  if (missing && !missing.optional) {
    throw new UserError(`${action} needs ${missing.type.expected}; ${usage}`);
  }
  const args = words.map((word, index) => parameters[index]!.type.parse(word, () => {}));
  check?.(args);
  return { action, args };
}

function runAction(target: Target, { action, args }: Command, by: string | undefined): void {
  ACTIONS.get(action)!.run(target, args);
  attributeChanges(target.desktop, `the action ${action}, from ${by ?? "a binding"}`);
}

function isStep(commands: Command[], aim: Target["aim"]): boolean {
  return !aim?.isAutomatic && commands.some(({ action }) => ACTIONS.get(action)!.arranges);
}

/** Each step sees what the one before has left. The first that fails ends the series. */
function runSeries({ desktop, seat, aim }: Target, steps: Command[], isRepeat: boolean): void {
  const runAll = (): unknown => {
    for (const [index, step] of steps.entries()) {
      try {
        if (index > 0) settle(desktop);
        const own = { ...step.aim ?? aim, isAutomatic: aim?.isAutomatic };
        runAction(targetOf(desktop, own, seat), step, aim?.by);
      } catch (error) {
        if (error instanceof UserError && steps.length > 1) {
          error.message = `action ${
            index + 1
          } of ${steps.length}, ${step.action}: ${error.message}`;
        }
        return error;
      }
    }
  };
  const failure = isStep(steps, aim) ? asOneStep(desktop, seat, runAll, isRepeat) : runAll();
  if (failure) throw failure;
}

/** `isRepeat` is for a key that is held, all of whose repeats are one step for `undo`. */
export function runCommand(target: Target, command: Command, isRepeat: boolean = false): void {
  const { desktop, seat } = target;
  desktop.activeSeat = seat;
  if (command.followedBy || command.aim) return runSeries(target, stepsOf(command), isRepeat);
  const run = (): void => runAction(target, command, target.aim?.by);
  if (isStep([command], target.aim)) asOneStep(desktop, seat, run, isRepeat);
  else run();
}
