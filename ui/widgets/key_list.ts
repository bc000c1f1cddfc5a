import { ACTION_GROUPS } from "../../actions/table.ts";
import { barShows } from "../../config/ui.ts";
import { describeKeys, type KeyBinding } from "../../input/keys.ts";
import { choicesAfter } from "../../input/own_keys.ts";
import type { SeatState } from "../../threads/state.ts";
import type { UiConfig } from "../../threads/ui_messages.ts";
import type { Command } from "../../wm/actions/action.ts";
import { tagMask } from "../../wm/language/tags.ts";
import { buttonOf, describeButton, describeCommand, keysOf } from "./key_words.ts";

export interface KeyRow {
  /** Any one of them does it. */
  keys: string[];
  does: string;
}

export interface KeyGroup {
  heading: string;
  rows: KeyRow[];
}

function bindingsOfMode(config: UiConfig, seat: SeatState | undefined): KeyBinding[] {
  return config.mode.find(({ name }) => name === seat?.mode)?.bindings ?? config.keybinds;
}

/** The chord or the question that waits for the seat's next key. */
export function pendingBinding(
  config: UiConfig,
  seat: SeatState | undefined,
): KeyBinding | undefined {
  let pending: KeyBinding | undefined;
  let bindings = bindingsOfMode(config, seat);
  for (const step of seat?.chord?.split(" ") ?? []) {
    pending = bindings.find((each) => choicesAfter(each) && describeKeys(each) === step);
    bindings = (pending && choicesAfter(pending)) ?? [];
  }
  return pending;
}

/** The bindings that the seat's next key chooses from. */
export function activeBindings(config: UiConfig, seat: SeatState | undefined): KeyBinding[] {
  if (!seat?.chord) return bindingsOfMode(config, seat);
  const pending = pendingBinding(config, seat);
  return (pending && choicesAfter(pending)) ?? [];
}

/** Keys that make one row if all of them are bound alike, each with its own value. */
const FAMILIES = [
  { label: "1…9", size: 9, has: isOwnTag },
  {
    label: "Arrows",
    size: 4,
    has: (key: string, { args }: Command): boolean =>
      /^(?:Left|Right|Up|Down)$/.test(key) && args.length === 1 && args[0] === key.toLowerCase(),
  },
];

function isOwnTag(key: string, { action, args }: Command): boolean {
  return /^[1-9]$/.test(key) &&
    (action.endsWith("_tags")
      ? args[0] === tagMask(Number(key))
      : action.endsWith("_tag") && args[0] === key);
}

function familyOf({ key, does }: KeyBinding): (typeof FAMILIES)[number] | undefined {
  return Array.isArray(does) || does.followedBy
    ? undefined
    : FAMILIES.find(({ has }) => has(key.name, does));
}

function describeBinding({ does, description }: KeyBinding): string {
  return description ?? (Array.isArray(does) ? "More keys…" : describeCommand(does));
}

/** Those that read the same share a row. */
export function rowsOf(bindings: KeyBinding[]): KeyRow[] {
  const kin = Map.groupBy(bindings, (each) => {
    const { modifiers, does, description } = each;
    const label = familyOf(each)?.label;
    return label ? JSON.stringify([label, modifiers, (does as Command).action, description]) : each;
  });
  const single = [...kin.values()].flatMap((alike) => {
    const [first, family] = [alike[0]!, familyOf(alike[0]!)];
    if (alike.length !== family?.size) return alike;
    const does = { ...first.does as Command, args: [] };
    return { ...first, key: { ...first.key, name: family.label }, does };
  });
  const byWords = Map.groupBy(
    single,
    (each) => Array.isArray(each.does) ? each : describeBinding(each),
  );
  return [...byWords.values()]
    .map((alike) => ({ keys: alike.map(keysOf), does: describeBinding(alike[0]!) }))
    .filter(({ does }) => does !== "");
}

export function mouseRows({ pointer_binds, tile_drag, bar }: UiConfig): KeyRow[] {
  const hasTags = bar !== null && barShows(bar, "tags");
  return [
    ...pointer_binds.map((each) => ({ keys: [buttonOf(each)], does: describeButton(each) })),
    ...tile_drag === "arrange" ? [{ keys: ["Drag a gap"], does: "Move the split" }] : [],
    ...hasTags ? [{ keys: ["Click a tag"], does: "Show it" }] : [],
  ].filter(({ does }) => does !== "");
}

/** The list's headings, most wanted first, with the groups of the action table under each. */
const HEADINGS: Record<string, string[]> = {
  "Programs": ["Scratchpads"],
  "Windows": ["Windows", "Floats"],
  "Focus": ["Focus", "Overview and switcher"],
  "Moving": ["Order and outputs", "Undo"],
  "Tags (workspaces)": ["Tags"],
  "Mouse": [],
  "Layout": ["Layout", "Sizes"],
  "Tabs": ["Groups"],
  "Desktop": ["General", "Bar and messages"],
};

function headingOf({ key, does }: KeyBinding): string {
  if (Array.isArray(does)) return "Chords";
  if (key.name.startsWith("XF86")) return "Special keys";
  if (does.action === "spawn" || does.action === "run_or_raise") return "Programs";
  const group = Object.keys(ACTION_GROUPS).find((each) => does.action in ACTION_GROUPS[each]!) ??
    "General";
  return Object.keys(HEADINGS).find((each) => HEADINGS[each]!.includes(group)) ?? group;
}

export function keyGroups(bindings: KeyBinding[], mouse: KeyRow[] = []): KeyGroup[] {
  const byHeading = Map.groupBy(bindings, headingOf);
  return [...new Set([...Object.keys(HEADINGS), ...byHeading.keys()])]
    .map((heading) => ({
      heading,
      rows: heading === "Mouse" ? mouse : rowsOf(byHeading.get(heading) ?? []),
    }))
    .filter(({ rows }) => rows.length > 0);
}
