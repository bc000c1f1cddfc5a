import { UserError } from "../language/user_error.ts";
import { choice, NAME, quote, type ValueType } from "../language/values.ts";
import { DIRECTIONS } from "../layouts/directions.ts";
import { outputToward } from "../plan/directions.ts";
import type { Desktop } from "../state/desktop.ts";
import { findOutput } from "../state/outputs.ts";
import type { Seat } from "../state/seat.ts";
import { neighbourIn } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import type { Output } from "../state/workspace.ts";

/** What a command works on, where that is not the active seat's focus. */
export interface Aim {
  window?: string;
  output?: string;
  seat?: string;
  /** A click on a bar takes the focus to its output, and leaves the pointer where it is. */
  isClick?: boolean;
  /** Who sent it, for `cress why`, such as "the extension mine.ts". Absent for a binding. */
  by?: string;
  /** From a hook, and so no step for `undo`. */
  isAutomatic?: boolean;
}

/** What an action works on: the seat's focus, unless a command names something else. */
export interface Target {
  desktop: Desktop;
  seat: Seat;
  output: Output | null;
  window: Window | null;
  /** What was named, which also holds for the actions that follow. */
  aim?: Aim;
}

export type OutputTarget = Target & { output: Output };
export type AimedTarget = OutputTarget & { window: Window };

export type Argument = string | number;

export interface Parameter<T extends Argument = Argument> {
  name: string;
  type: ValueType<T>;
  /** Only trailing parameters may be optional. */
  optional?: true;
}

export interface Action {
  help: string;
  parameters: Parameter[];
  /** Throws a `UserError` for arguments that are each fine, but not together. */
  check?(args: Argument[]): void;
  /** What it does is a step for `undo`. */
  arranges?: true;
  run(target: Target, args: Argument[]): void;
}

type Values<P extends Parameter[]> = {
  [K in keyof P]: P[K] extends Parameter<infer T>
    ? (P[K] extends { optional: true } ? T | undefined : T)
    : never;
};

/** Declares an action whose function gets its arguments typed. */
export function action<const P extends Parameter[]>(
  help: string,
  parameters: P,
  run: (target: Target, ...args: Values<P>) => void,
): Action {
  return { help, parameters, run: (target, args) => run(target, ...args as Values<P>) };
}

/** An action that does nothing without an output. */
export function outputAction<const P extends Parameter[]>(
  help: string,
  parameters: P,
  run: (target: OutputTarget, ...args: Values<P>) => void,
): Action {
  return action(help, parameters, (target, ...args) => {
    if (target.output) run(target as OutputTarget, ...args);
  });
}

/** An action that does nothing without a window. */
export function windowAction<const P extends Parameter[]>(
  help: string,
  parameters: P,
  run: (target: AimedTarget, ...args: Values<P>) => void,
): Action {
  return outputAction(help, parameters, ({ desktop, seat, window }, ...args) => {
    if (window?.output) run({ desktop, seat, window, output: window.output }, ...args);
  });
}

/** Marks actions as those that `undo` takes back. No other pays for the record. */
export function arranging(actions: Record<string, Action>): Record<string, Action> {
  return Object.fromEntries(
    Object.entries(actions).map(([name, each]) => [name, { ...each, arranges: true }]),
  );
}

export function requireOutput(desktop: Desktop, name: string): Output {
  const output = findOutput(desktop, name);
  if (output) return output;
  const names = desktop.outputs.map((each) => each.name);
  throw new UserError(`no output is called ${quote(name)}`, name, names);
}

export const OUTPUT: Parameter<string> & { optional?: never } = { name: "output", type: NAME };

/** With this, a toggle goes only one way. */
export const SWITCH = {
  name: "state",
  type: choice(["on", "off"], { true: "on", false: "off", enabled: "on", disabled: "off" }),
  optional: true,
} as const;

/** Whether a toggle ends up on. */
export function isSwitchedOn(state: "on" | "off" | undefined, wasOn: boolean): boolean {
  return state === undefined ? !wasOn : state === "on";
}

/** An output by name or description; or `next`, `prev` or a direction, which may lead nowhere. */
export function outputCalled(
  desktop: Desktop,
  from: Output | null,
  where: string,
): Output | undefined {
  const direction = DIRECTIONS.find((each) => each === where);
  if (direction) return from ? outputToward(desktop, from, direction) : undefined;
  if (where !== "next" && where !== "prev") return requireOutput(desktop, where);
  return neighbourIn(desktop.outputs, from, where === "next" ? 1 : -1);
}

/** An action with checked arguments, as plain data. */
export interface Command {
  action: string;
  args: Argument[];
  /** For one action of several that has a window or output of its own. */
  aim?: Aim;
  /** The actions that follow in the same frame. See `seriesOf`. */
  followedBy?: Command[];
}

/** Each action of a command by itself. */
export function stepsOf({ followedBy = [], ...first }: Command): Command[] {
  return [first, ...followedBy];
}

/** Changes nothing, but like every command has river tell where the pointer is. */
export const IDLE_COMMAND: Command = { action: "toggle_output_tags", args: [0] };
