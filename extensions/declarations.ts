// `cress.d.ts`, made from the tables that cress itself goes by.
import { ACTIONS } from "../actions/table.ts";
import type { OutputState, SeatState, State, WindowState } from "../threads/state.ts";
import type { Parameter } from "../wm/actions/action.ts";
import { SIDES } from "../wm/layouts/layout.ts";
import { WORKSPACE_KINDS } from "../wm/settings/settings.ts";
import type { Window } from "../wm/state/window.ts";
import { HOOKS } from "./hooks.ts";

/** The compiler sees to it that no field of the state is left out. */
type Fields<T> = Record<keyof T, [type: string, help: string]>;

const MASK = "as a mask: tag 1 is 1, tag 3 is 4, both are 5";
const FULLSCREEN: Window["fullscreen"][] = ["off", "output", "window"];

const OUTPUT: Fields<OutputState> = {
  name: ["string", "The connector, such as `DP-1`, or a region such as `DP-1:1`"],
  description: ["string", "What the monitor calls itself"],
  monitor: ["string", "Its own name, or that of the monitor that it is a region of"],
  box: ["Box", "Its place among all outputs, in logical pixels"],
  usable: ["Box", "The part that bars leave"],
  focused: ["boolean", "The active seat is on it"],
  tags: ["number", `The tags that it shows, ${MASK}`],
  occupied_tags: ["number", `The tags that have windows, ${MASK}`],
  layout: ["string", "The layout in use, which is `tile` in place of one that has failed"],
  primary_count: ["number", "How many tiles the primary area takes"],
  primary_ratio: ["number", "The primary area's share, from 0.1 to 0.9"],
  primary_side: [unionOf(SIDES), "Where the primary area lies"],
  window_count: ["number", "The number of windows in its view"],
  window: ["string | null", "The id of the window there that has the focus, or would get it"],
  bar_hidden: ["boolean", "`toggle_bar` has hidden its bar"],
  workspaces: [
    "{ number: number; name: string | null }[]",
    "Its tags that are shown, occupied or named, and the empty one that ends a dynamic list",
  ],
};

const WINDOW: Fields<WindowState> = {
  id: ["string", "Names it in a target"],
  app_id: ["string", "What its program calls itself; may be empty"],
  title: ["string", "Any text that its program chooses"],
  output: ["string | null", "The name of its output"],
  tags: ["number", `Its tags, ${MASK}`],
  focused: ["boolean", "It is some seat's focus"],
  visible: ["boolean", "It is on screen"],
  box: ["Box | null", "Null unless it is visible"],
  floating: ["boolean", "No layout places it"],
  fullscreen: [unionOf(FULLSCREEN), "With `window`, it is told so but stays in its own box"],
  maximized: ["boolean", "It fills the usable part of its output"],
  sticky: ["boolean", "It shows in every view of its output"],
  hidden: ["boolean", "It is put away, as when it is minimized"],
  scratchpad: ["string | null", "The name of the scratchpad that it is"],
  parent: ["string | null", "Of a dialog: the id of the window that it belongs to"],
  group: ["number | null", "The id of the innermost group that it is in"],
  stacked: ["boolean", "That group is a column"],
  groups: [
    '{ id: number; kind: "row" | "column" | "tabs" }[]',
    "The groups that it is in, outermost first",
  ],
  swallowed_by: ["string | null", "Of a terminal: the id of the window that has its tile"],
  marks: ["readonly string[]", "The names that `mark` has given it"],
};

const SEAT: Fields<SeatState> = {
  name: ["string", "Such as `default`"],
  active: ["boolean", "It was used last"],
  output: ["string | null", "The name of its focused output"],
  window: ["string | null", "The id of its focused window"],
  mode: ["string", "The mode whose bindings apply"],
  chord: ["string | null", "The chord that waits for its next key"],
  passthrough: ["boolean", "Keys go to the program instead of to bindings"],
  selected_group: [
    "number | null",
    "The id of the group that is selected around the focus; 0 for a whole manual layout",
  ],
  keyboard_layout: [
    "{ index: number; name: string; code: string; available: string[] } | null",
    "The one in use, among those that its keymap has",
  ],
};

const STATE: Fields<State> = {
  outputs: ["Output[]", "The monitors, or their regions"],
  windows: ["Window[]", "In tiling order"],
  seats: ["Seat[]", "Each has its own focus; most desktops have one"],
  modes: ["string[]", "The names of the config's modes"],
  workspace_kind: [unionOf(WORKSPACE_KINDS), "The setting `workspaces`"],
  locked: ["boolean", "The screen is locked"],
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
  /** Runs several as one frame, and unless a hook runs them, one step for \`undo\`. */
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
      interfaceOf(
        name,
        Object.entries(fields).flatMap((
          [field, [type, help]],
        ) => [`/** ${help}. */`, `${field}: ${type};`]),
      )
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
