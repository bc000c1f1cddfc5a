// Replaces nine or ten bindings of the number row with one `tag_bind`.
import { ACTIONS } from "../actions/table.ts";
import { TAG_LIST, tagMask } from "../wm/language/tags.ts";
import { TAG_MASK } from "../wm/language/values.ts";
import type { Entry } from "./draft.ts";

type BindingEntry = Extract<Entry, { kind: "binding" }>;

/** Fewer keys than these read as well one by one. */
const FEWEST = 3;

/** The key's tag, if the binding does one thing to the tag of its own key. */
function ownTagOf({ binding: { key, does } }: BindingEntry): number | null {
  if (!/^\d$/.test(key) || typeof does === "string" || does.length !== 1) return null;
  const [tag, { action, args }] = [Number(key) || 10, does[0]!];
  const type = ACTIONS.get(action)!.parameters[0]?.type;
  const wanted = type === TAG_MASK ? tagMask(tag) : type === TAG_LIST ? String(tag) : null;
  return args.length === 1 && args[0] === wanted ? tag : null;
}

function keysOf({ blocks, binding }: BindingEntry): string {
  return JSON.stringify([blocks, binding.modifiers.toSorted()]);
}

export function withTagBinds(entries: Entry[]): Entry[] {
  const digits = entries.filter((each) => each.kind === "binding")
    .filter(({ binding }) => /^\d$/.test(binding.key));
  const replaced = new Map<Entry, Entry[]>();
  for (const sameKeys of Map.groupBy(digits, keysOf).values()) {
    const row: BindingEntry[] = [];
    const deedOf = ({ binding: { does, properties } }: BindingEntry): string =>
      [typeof does === "string" ? does : does[0]!.action, ...properties].join(" ");
    for (let tag = 1; tag <= 10; tag++) {
      // A key that is bound twice depends on the order, which one line would lose.
      const [only, second] = sameKeys.filter(({ binding }) => binding.key === String(tag % 10));
      if (!only || second || ownTagOf(only) !== tag) break;
      if (deedOf(only) !== deedOf(row[0] ?? only)) break;
      row.push(only);
    }
    if (row.length < FEWEST) continue;
    const { origin, blocks, binding } = row[0]!;
    const count = row.length === 9 ? [] : [`count=${row.length}`];
    const words = ["tag_bind", binding.modifiers.join("+") || "None", deedOf(row[0]!), ...count];
    for (const each of row) replaced.set(each, []);
    replaced.set(row[0]!, [{ kind: "node", origin, blocks, words }]);
  }
  return entries.flatMap((each) => replaced.get(each) ?? each);
}
