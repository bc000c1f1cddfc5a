// The references, from the tables in the code, in a form that Markdown and roff are made from.
import { ACTION_ALIASES, ACTION_GROUPS, ACTIONS, usageOf } from "../../actions/table.ts";
import type { Field } from "../../config/fields.ts";
import { loadConfigQuickly } from "../../config/load.ts";
import { SCHEMA } from "../../config/schema.ts";
import { RULE_EFFECTS } from "../../config/window_rules.ts";
import { DEVICE_OPTIONS, type DeviceOption } from "../../input/devices/options.ts";
import type { Action, Parameter } from "../../wm/actions/action.ts";
import { MONITOR_ACTIONS } from "../../wm/actions/monitors.ts";
import { NAME, TAG_MASK } from "../../wm/language/values.ts";

/** Text may hold `code` in backticks. */
export interface Entry {
  term: string;
  help: string;
  takes: string;
  initial?: string;
  /** What `defaults` gives, where that is not `initial`. */
  withDefaults?: string;
}

export interface Section {
  heading: string;
  intro?: string;
  entries: Entry[];
}

type Values = Record<string, unknown>;

/** `defaults` has the values that the built-in config gives these fields. */
function settingEntries(
  fields: Record<string, Field<unknown>>,
  defaults: Values | null,
  prefix = "",
): Entry[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    if (field.inner && prefix === "" && fields !== SCHEMA) {
      return settingEntries(field.inner, defaults?.[name] as Values | null, name);
    }
    const term = prefix ? `${prefix} { ${name} }` : name;
    const entry = { term, help: field.help, takes: field.expected };
    if (field.expected.includes("block")) return entry;
    const printed = (value: unknown): string => field.print("", value)[0]?.trim() ?? "";
    const initial = printed(field.initial);
    const given = printed(defaults?.[name] ?? field.initial);
    return { ...entry, initial, withDefaults: given === initial ? "" : given };
  });
}

function valuesOf({ types, atMost }: DeviceOption): string {
  const kinds = [...new Set(types.map((each) => each.expected))].join(", then ");
  if (atMost) return `${kinds}, up to ${atMost} values in all`;
  return types.length > 1 ? `${types.length} values: ${kinds}` : kinds;
}

/** `output` is a list of blocks, of which the built-in config has one, for all monitors. */
function firstBlock(value: unknown): Values | null {
  return Array.isArray(value) ? value[0] : value as Values | null;
}

export function settingSections(): Section[] {
  const fields: Record<string, Field<unknown>> = SCHEMA;
  const defaults = loadConfigQuickly(null) as unknown as Values;
  const blocks = Object.entries(fields).flatMap(([name, { help, inner }]) =>
    inner
      ? [{
        heading: name,
        intro: `${help}.`,
        entries: settingEntries(inner, firstBlock(defaults[name])),
      }]
      : []
  );
  return [
    { heading: "Top level", entries: settingEntries(fields, defaults) },
    ...blocks,
    {
      heading: "window_rules",
      intro:
        "Each rule takes `app_id=` and `title=` globs, `app_id_regex=` and `title_regex=`, each of " +
        "these with `not_` in front, and `dialog=` and `floating=` with `#true` or `#false`.",
      entries: Object.entries(RULE_EFFECTS)
        .map(([name, { usage, help }]) => ({ term: `${name} ${usage}`.trim(), help, takes: "" })),
    },
    {
      heading: "input",
      intro: "The defaults of libinput's options differ by device; `cress devices` shows them. " +
        "`defaults` turns `tap` on for touchpads.",
      entries: Object.entries(DEVICE_OPTIONS).map(([term, option]) => ({
        term,
        help: option.help,
        takes: valuesOf(option),
        initial: option.initial?.join(" ") ?? "",
      })),
    },
  ];
}

/** What a parameter of this name means, where its type accepts any name. */
const NAMED: Record<string, string> = {
  output: "an output's name, `left`, `right`, `up`, `down`, `next` or `prev`",
  id: "a window's id, from `cress windows`",
  mark: "any word",
  mode: "the name of a `mode` block",
  layout: "a keyboard layout",
  devices: "a type of device, or a glob for its name",
  action: "the name that the extension gives it",
};

function accepted({ name, type }: Parameter, action: string): string {
  // The input options are a table of their own.
  if ((type.choices?.length ?? 0) > 10) return "an option of the `input` block";
  // A sign here is that of a coordinate, and no change.
  if (action === "place_float" && !type.choices) return 'pixels or percent, such as 20 or "10%"';
  if (name === "output" && action in MONITOR_ACTIONS) return "a monitor's name";
  return type.expected === NAME.expected && NAMED[name] || type.expected;
}

/** Parameters that accept the same are listed once, and labelled if there are others. */
function takenBy(action: string, parameters: Parameter[]): string {
  const kinds = Map.groupBy(parameters, (each) => accepted(each, action));
  return [...kinds].map(([kind, alike]) => {
    const names = new Set(alike.map(({ name }) => `\`${name.toUpperCase()}\``));
    return parameters.length > 1 ? `${[...names].join(", ")}: ${kind}` : kind;
  }).join(". ");
}

function actionEntry([name, { help, parameters }]: [string, Action]): Entry {
  const aliases = [...ACTION_ALIASES].filter(([, target]) => target === name);
  return {
    term: usageOf(name).replace(/( \[\w+\])\1+/, "$1..."),
    help: help + aliases.map(([alias]) => ` (also \`${alias}\`)`).join(""),
    takes: takenBy(name, parameters),
  };
}

function takesMask([, { parameters }]: [string, Action]): boolean {
  return parameters.some(({ type }) => type === TAG_MASK);
}

export function actionSections(): Section[] {
  const { Tags, Workspaces, ...others } = ACTION_GROUPS;
  const groups = Object.entries({ Tags, Workspaces, ...others }).map(([heading, actions]) => ({
    heading,
    entries: Object.entries(actions!).filter((each) => !takesMask(each)).map(actionEntry),
  }));
  return [...groups, {
    heading: "Tags by mask",
    intro: "For scripts, and configs from river 0.3. In a mask, tag 1 is 1, tag 2 is 2 and tag 3 " +
      "is 4, so 3 means tags 1 and 2. To give a tag's number, use `view_tag` or `move_to_tag`.",
    entries: [...ACTIONS].filter(takesMask).map(actionEntry),
  }];
}
