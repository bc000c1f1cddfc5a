// The references, from the tables in the code, in a form that Markdown and roff are made from.
import { ACTION_ALIASES, ACTION_GROUPS, usageOf } from "../../actions/table.ts";
import type { Field } from "../../config/fields.ts";
import { SCHEMA } from "../../config/schema.ts";
import { RULE_EFFECTS } from "../../config/window_rules.ts";
import { DEVICE_OPTIONS, type DeviceOption } from "../../input/devices/options.ts";
import type { Action } from "../../wm/actions/action.ts";

/** Text may hold `code` in backticks. */
export interface Entry {
  term: string;
  help: string;
  takes: string;
  initial?: string;
}

export interface Section {
  heading: string;
  intro?: string;
  entries: Entry[];
}

function settingEntries(fields: Record<string, Field<unknown>>, prefix = ""): Entry[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    if (field.inner && prefix === "" && fields !== SCHEMA) return settingEntries(field.inner, name);
    const isBlock = field.expected.includes("block");
    const initial = isBlock ? "" : field.print("", field.initial)[0]?.trim();
    const term = prefix ? `${prefix} { ${name} }` : name;
    return { term, help: field.help, takes: field.expected, initial: initial ?? "" };
  });
}

function valuesOf({ types, atMost }: DeviceOption): string {
  const kinds = [...new Set(types.map((each) => each.expected))].join(", then ");
  if (atMost) return `${kinds}, up to ${atMost} values in all`;
  return types.length > 1 ? `${types.length} values: ${kinds}` : kinds;
}

export function settingSections(): Section[] {
  const fields: Record<string, Field<unknown>> = SCHEMA;
  const blocks = Object.entries(fields).flatMap(([name, { help, inner }]) =>
    inner ? [{ heading: name, intro: `${help}.`, entries: settingEntries(inner) }] : []
  );
  return [
    { heading: "Top level", entries: settingEntries(fields) },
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
      intro: "The defaults of libinput's options differ by device; `cress devices` shows them.",
      entries: Object.entries(DEVICE_OPTIONS).map(([term, option]) => ({
        term,
        help: option.help,
        takes: valuesOf(option),
        initial: option.initial?.join(" ") ?? "",
      })),
    },
  ];
}

function actionEntry(name: string, { help, parameters }: Action): Entry {
  const aliases = [...ACTION_ALIASES].filter(([, target]) => target === name);
  return {
    term: usageOf(name),
    help: help + aliases.map(([alias]) => ` (also \`${alias}\`)`).join(""),
    // The input options are a table of their own.
    takes: parameters
      .map(({ type }) => (type.choices?.length ?? 0) > 10 ? "an input option" : type.expected)
      .join("; "),
  };
}

export function actionSections(): Section[] {
  return Object.entries(ACTION_GROUPS).map(([heading, actions]) => ({
    heading,
    entries: Object.entries(actions).map(([name, action]) => actionEntry(name, action)),
  }));
}
