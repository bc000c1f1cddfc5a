import { ACTION_GROUPS, ACTIONS } from "../../actions/table.ts";
import { describeKeys, type KeyBinding } from "../../input/keys.ts";
import type { ShellConfig } from "../../threads/shell_messages.ts";
import { type SeatState, tagMask, tagNumbers } from "../../threads/state.ts";
import { type Command, stepsOf } from "../../wm/actions/action.ts";
import { TAG_MASK } from "../../wm/language/values.ts";

export interface KeyRow {
  keys: string;
  does: string;
}

export interface KeyGroup {
  heading: string;
  rows: KeyRow[];
}

const PRINTED_KEYS: Record<string, string> = {
  comma: ",",
  period: ".",
  slash: "/",
  minus: "-",
  equal: "=",
  grave: "`",
  space: "Space",
};

function keysOf(binding: KeyBinding): string {
  return describeKeys(binding).replace("XF86", "")
    .replace(/\w+$/, (name) => Object.hasOwn(PRINTED_KEYS, name) ? PRINTED_KEYS[name]! : name);
}

/** The bindings that the seat's next key chooses from. */
export function activeBindings(config: ShellConfig, seat: SeatState | undefined): KeyBinding[] {
  let bindings = config.mode.find(({ name }) => name === seat?.mode)?.bindings ?? config.keybinds;
  for (const step of seat?.chord?.split(" ") ?? []) {
    const next = bindings.find((each) => Array.isArray(each.does) && describeKeys(each) === step);
    bindings = next?.does as KeyBinding[] | undefined ?? [];
  }
  return bindings;
}

function describeCommand(command: Command): string {
  if (command.followedBy) return stepsOf(command).map(describeCommand).join("; ");
  const { action, args } = command;
  const { help, parameters } = ACTIONS.get(action)!;
  if (action === "call") {
    const name = String(args[0]).replace(/[-_]/g, " ").replace(/^./, (it) => it.toUpperCase());
    return [name, ...args.slice(1)].join(": ");
  }
  if (action === "spawn") return `Run ${args[0]}`;
  const words = args.map((value, index) => {
    if (parameters[index]!.type !== TAG_MASK) return value;
    return value === 0xffffffff ? "all" : tagNumbers(value as number).join(",");
  });
  // The first clause says what it does; the rest is for the manual.
  return [help.split(/[;:]|, (?:or|by|wrapping) /)[0], words[0]].filter((it) => it !== undefined)
    .join(": ");
}

/** The number from 1 to 9 of a binding that `tag_bind` could have made. */
function ownTag({ key, does }: KeyBinding): number | null {
  const tag = key.keysym - 0x30;
  const isOwn = !Array.isArray(does) && !does.followedBy &&
    (does.action.endsWith("_tags")
      ? does.args[0] === tagMask(tag)
      : does.action.endsWith("_tag") && does.args[0] === String(tag));
  return isOwn && tag >= 1 && tag <= 9 ? tag : null;
}

function rowsOf(bindings: KeyBinding[]): KeyRow[] {
  const byMeaning = Map.groupBy(bindings, (each) => {
    if (Array.isArray(each.does)) return each;
    return ownTag(each) ? `${each.modifiers} ${each.does.action}` : JSON.stringify(each.does);
  });
  return [...byMeaning.values()].map((alike) => {
    const first = alike[0]!;
    if (Array.isArray(first.does)) return { keys: keysOf(first), does: "More keys…" };
    if (ownTag(first) && alike.length === 9) {
      const keys = keysOf(first).replace(/\d$/, "1…9");
      return { keys, does: describeCommand({ ...first.does, args: [] }) };
    }
    const does = describeCommand(
      ownTag(first) && alike[1] ? { ...first.does, args: [] } : first.does,
    );
    return { keys: alike.map(keysOf).join(", "), does };
  });
}

/** Starting programs is what a new user looks for first. */
const HEADINGS = ["General", ...Object.keys(ACTION_GROUPS), "Chords", "Special keys"];

/** The bindings under the action table's headings, with alike ones in one row. */
export function keyGroups(bindings: KeyBinding[]): KeyGroup[] {
  const byHeading = Map.groupBy(bindings, ({ key, does }) => {
    if (Array.isArray(does)) return "Chords";
    if (key.name.startsWith("XF86")) return "Special keys";
    return Object.keys(ACTION_GROUPS).find((heading) => does.action in ACTION_GROUPS[heading]!);
  });
  return [...new Set(HEADINGS)].filter((heading) => byHeading.has(heading))
    .map((heading) => ({ heading, rows: rowsOf(byHeading.get(heading)!) }));
}
