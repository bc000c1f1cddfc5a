// river's `rule-add`, and the filters that came before it.
import { RIVER_RULES } from "../../rivals/river.ts";
import { quote } from "../../wm/language/values.ts";
import type { Draft, Entry, Origin } from "../draft.ts";
import { counterpartOf, kdlWords } from "../translated.ts";

interface Rule {
  entry: Entry;
  /** Rules of one list contradict each other. */
  list: string;
  effect: string;
  globs: [appId: string, title: string];
}

const LISTS: Record<string, string> = { csd: "ssd", no_float: "float", vsync: "async" };

/** Higher is more specific: no `*`, then one at an end, then one at both, then nothing but `*`. */
function specificityOf(glob: string): number {
  return glob === "*" ? 0 : 3 - Number(glob.startsWith("*")) - Number(glob.endsWith("*"));
}

function bySpecificity({ globs: a }: Rule, { globs: b }: Rule): number {
  return specificityOf(a[0]) - specificityOf(b[0]) || a[0].length - b[0].length ||
    specificityOf(a[1]) - specificityOf(b[1]) || a[1].length - b[1].length;
}

export class Rules {
  #rules: Rule[] = [];

  constructor(private draft: Draft) {}

  /** `words` follow `rule-add`. Its options may stand anywhere. */
  add(origin: Origin, words: string[]): void {
    const rest = [...words];
    const globs = ["-app-id", "-title"].map((option) =>
      rest.includes(option) ? rest.splice(rest.indexOf(option), 2)[1] ?? "*" : "*"
    ) as Rule["globs"];
    const [effect] = counterpartOf(RIVER_RULES, rest);
    const { name } = effect!;
    const conditions = ["app_id", "title"]
      .flatMap((key, index) => globs[index] === "*" ? [] : [`${key}=${quote(globs[index]!)}`]);
    // cress's `size` would float the window, where river's waits for another rule to do so.
    if (name === "size") conditions.push("floating=#true");
    this.draft.node(origin, ["window_rules"], [...kdlWords(effect!), ...conditions]);
    const entry = this.draft.entries.at(-1)!;
    this.#rules.push({ entry, list: LISTS[name] ?? name, effect: rest.join(" "), globs });
  }

  /** Of `float-filter-add app-id mpv`, or the still older `float-filter-add mpv`. */
  addFilter(origin: Origin, effect: string, args: string[]): void {
    const [subject, name] = args.length > 1 ? args : ["app-id", args[0]];
    this.add(origin, [`-${subject}`, name ?? "", effect]);
  }

  /** In river the most specific rule wins, and in cress the last. So a catch-all moves up. */
  finish(): void {
    const moved = new Map<Entry, Entry>();
    for (const rules of Map.groupBy(this.#rules, ({ list }) => list).values()) {
      const hasOverlaps = rules.some(({ globs: [appId] }) => appId.includes("*")) ||
        new Set(rules.map(({ globs: [appId] }) => appId)).size < rules.length;
      if (!hasOverlaps || rules.every(({ effect }) => effect === rules[0]!.effect)) continue;
      rules.toSorted(bySpecificity).forEach(({ entry }, index) =>
        moved.set(rules[index]!.entry, entry)
      );
    }
    this.draft.entries = this.draft.entries.map((each) => moved.get(each) ?? each);
  }
}
