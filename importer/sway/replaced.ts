// Of several bindings of one key, only one has an effect.
import type { Draft, Entry } from "../draft.ts";
import { excerptOf } from "../render.ts";

/** What an `unbindsym` does, until it has been matched with its binding. */
export const UNBIND = "unbind";

/** sway takes the last, and i3 the first. The others become comments. */
export function dropReplacedBindings(draft: Draft, isI3: boolean): void {
  const bindings = draft.entries.filter((each) => each.kind === "binding");
  const slots = Map.groupBy(bindings, ({ blocks, binding: { modifiers, key, properties } }) => {
    const isRelease = properties.includes("on_release=#true");
    return JSON.stringify([blocks, modifiers.toSorted(), key.toLowerCase(), isRelease]);
  });
  const comments = new Map<Entry, Entry>();
  for (const same of slots.values()) {
    const winner = same.at(isI3 ? 0 : -1)!;
    const isUnbound = winner.binding.does === UNBIND;
    const why = isUnbound ? "Unbound" : "Bound twice, and without effect";
    for (const each of same.filter((it) => isUnbound || it !== winner)) {
      const text = ` ${why}: ${excerptOf(each.origin)}`;
      comments.set(each, { kind: "comment", text, isTrailing: false });
    }
  }
  draft.entries = draft.entries.map((each) => comments.get(each) ?? each);
}
