// `cress.d.ts`, made from the tables that cress itself goes by.
import { ACTIONS } from "../actions/table.ts";
import type { OutputState, SeatState, State, WindowState } from "../threads/state.ts";
import type { Parameter } from "../wm/actions/action.ts";
import { SIDES } from "../wm/layouts/layout.ts";
import { HOOKS } from "./hooks.ts";

/** The compiler sees to it that no field of the state is left out. */
type Fields<T> = Record<keyof T, string>;

const OUTPUT: Fields<OutputState> = {
  name: "string",
  description: "string",
  box: "Box",
  usable: "Box",
  focused: "boolean",
  tags: "number",
  occupied_tags: "number",
  layout: "string",
  primary_count: "number",
  primary_ratio: "number",
  primary_side: "string",
  window_count: "number",
  window: "string | null",
  bar_hidden: "boolean",
};

const WINDOW: Fields<WindowState> = {
  id: "string",
  app_id: "string",
  title: "string",
  output: "string | null",
  tags: "number",
  focused: "boolean",
  visible: "boolean",
  box: "Box | null",
  floating: "boolean",
  fullscreen: "string",
  maximized: "boolean",
  sticky: "boolean",
  hidden: "boolean",
  scratchpad: "string | null",
  parent: "string | null",
  group: "number | null",
  stacked: "boolean",
  swallowed_by: "string | null",
};

const SEAT: Fields<SeatState> = {
  name: "string",
  active: "boolean",
  output: "string | null",
  window: "string | null",
  mode: "string",
  chord: "string | null",
  passthrough: "boolean",
  keyboard_layout: "{ index: number; name: string; code: string; available: string[] } | null",
};

const STATE: Fields<State> = {
  outputs: "Output[]",
  windows: "Window[]",
  seats: "Seat[]",
  modes: "string[]",
  locked: "boolean",
};

const BY_HAND = `interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface LayoutParameters {
  primaryCount: number;
  /** From 0.1 to 0.9. */
  primaryRatio: number;
  primarySide: ${unionOf(SIDES)};
  /** The pixels to leave between tiles. */
  gap: number;
}

/**
 * One box in the area for each tile, border included. Equal neighbours form a pile; no others may
 * overlap. Results are remembered, so they must follow from the arguments alone.
 */
type Layout = (area: Box, count: number, parameters: LayoutParameters) => Box[];

/** What an action works on, if not the focus: a window's id, or an output's name. */
interface Target {
  window?: string;
  output?: string;
}

/** An action's name, its arguments, and perhaps a target. */
type Command = {
  [Name in keyof Actions]: [Name, ...Actions[Name]] | [Name, ...Actions[Name], Target];
}[keyof Actions];

interface Cress {
  /** What \`cress state\` prints. */
  state(): Promise<State>;
  /** Runs an action, and resolves once river has the result. */
  run(...command: Command): Promise<void>;
  /** Runs several as one frame, and one step for \`undo\`. */
  batch(...commands: Command[]): Promise<void>;
  /** Shows a message for some seconds. */
  show(text: string): void;
  /** Sets this extension's part of the bar item \`extensions\`. */
  setBarText(text: string): void;
  /** Labels the tags in an output's bar, from the first. An empty label leaves the usual one. */
  setTagLabels(output: string, labels: string[]): void;
}

/** What follows the name in \`call NAME ARGUMENT\`, and the call's window and output. */
interface Call {
  argument: string | null;
  window: string | null;
  output: string | null;
}

interface Extension {
  api: 1;
  layouts?: Record<string, Layout>;
  actions?: Record<string, (cress: Cress, call: Call) => unknown>;
  on?: Hooks;
}
`;

function unionOf(words: readonly string[]): string {
  return words.map((each) => JSON.stringify(each)).join(" | ");
}

function typeOf({ type }: Parameter): string {
  if (type.choices) {
    return unionOf(type.choices) + (type.borrows ? " | (string & Record<never, never>)" : "");
  }
  const takes = (text: string): unknown => {
    try {
      return type.parse(text, () => {});
    } catch {
      return null;
    }
  };
  // Tags, for one, go by number or by name.
  return takes("word") === null && typeof takes("1") === "number" ? "number" : "string | number";
}

function argumentsOf(parameters: Parameter[]): string {
  const firstOptional = parameters.findIndex((each) => each.optional);
  const required = firstOptional < 0 ? parameters.length : firstOptional;
  const named = parameters.map((each) => `${each.name.replace(/\W/g, "_")}: ${typeOf(each)}`);
  // Each length by itself, since a target may follow any of them.
  return Array.from(
    { length: parameters.length - required + 1 },
    (_, extra) => `[${named.slice(0, required + extra).join(", ")}]`,
  ).join(" | ");
}

function interfaceOf(name: string, members: string[]): string {
  return `interface ${name} {\n${members.map((each) => `  ${each}\n`).join("")}}\n`;
}

export function declarations(): string {
  const records = Object.entries({ State: STATE, Output: OUTPUT, Window: WINDOW, Seat: SEAT })
    .map(([name, fields]) =>
      interfaceOf(name, Object.entries(fields).map((it) => `${it.join(": ")};`))
    );
  const hooks = Object.entries(HOOKS).flatMap(([name, { help, parameters }]) => [
    `/** ${help}. */`,
    `${name}?(cress: Cress${parameters && `, ${parameters}`}): unknown;`,
  ]);
  const actions = [...ACTIONS].flatMap(([name, { help, parameters }]) => [
    `/** ${help}. */`,
    `${name}: ${argumentsOf(parameters)};`,
  ]);
  return [
    "// The interface of cress for extensions. `cress new-extension` rewrites this file.\n",
    BY_HAND,
    interfaceOf("Hooks", hooks),
    ...records,
    interfaceOf("Actions", actions),
  ].join("\n").replace(/^(interface|type) /gm, "export $&");
}
