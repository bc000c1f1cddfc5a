// The source's variables: their values, and which of them the new config keeps.
import { MAX_CONFIG_BYTES } from "../../config/files.ts";
import { VARIABLE_NAME } from "../../config/variables.ts";
import { unquoted } from "../../rivals/sway_syntax.ts";
import { Refusal } from "../source_files.ts";
import { unescapedBySway } from "./text.ts";

export interface Variable {
  name: string;
  value: string;
  /** The index of the statement that sets it. */
  index: number;
  /** Its value in KDL, from its first use that the new config keeps. */
  kept?: string;
  isWrittenOut?: boolean;
}

export interface Expanded {
  text: string;
  used: Set<Variable>;
}

const SET = /^set(?:\s+(\$\S{1,100})|_from_resource\s+(\$\S{1,100})\s+\S+)(?:\s+(.*))?$/is;
/** Variables inside variables can multiply a text without end. */
const MOST_GROWTH = 8 * MAX_CONFIG_BYTES;

export class Variables {
  #byName = new Map<string, Variable[]>();
  #byIndex = new Map<number, Variable>();
  /** Of the names, from the longest. */
  #lengths: number[] = [];
  #growth = 0;

  constructor(private isI3: boolean) {}

  /** Takes in a statement if it sets a variable. Without X's resources, their fallback counts. */
  note(text: string, index: number): void {
    const [, plain, fromResource, written = ""] = SET.exec(text) ?? [];
    const name = plain ?? fromResource;
    if (!name) return;
    const { text: value, used } = this.expand(written, index);
    for (const each of used) each.isWrittenOut = true;
    const variable = { name, value: this.isI3 ? value : unescapedBySway(value), index };
    this.#byIndex.set(index, variable);
    const namesakes = this.#byName.get(this.#keyOf(name)) ?? [];
    namesakes.push(variable);
    this.#byName.set(this.#keyOf(name), namesakes);
    this.#lengths = [...new Set([...this.#lengths, name.length])].sort((a, b) => b - a);
  }

  setAt(index: number): Variable | undefined {
    return this.#byIndex.get(index);
  }

  /** As the statement at `index` sees them. The longest name that fits counts. */
  expand(written: string, index: number): Expanded {
    const used = new Set<Variable>();
    let [text, copied] = ["", 0];
    for (const { index: at } of written.matchAll(/\$/g)) {
      if (at < copied || (!this.isI3 && written[at - 1] === "\\" && written[at - 2] !== "\\")) {
        continue;
      }
      const isDouble = !this.isI3 && written[at + 1] === "$";
      const variable = isDouble ? undefined : this.#find(written, at, index);
      if (!isDouble && !variable) continue;
      text += written.slice(copied, at) + (variable?.value ?? "$");
      copied = at + (variable?.name.length ?? 2);
      if (variable) used.add(variable);
      if ((this.#growth += variable?.value.length ?? 0) > MOST_GROWTH) {
        throw new Refusal("with its variables written out, the config is over the limit of 1 MiB");
      }
    }
    return { text: text + written.slice(copied), used };
  }

  #keyOf(name: string): string {
    return this.isI3 ? name.toLowerCase() : name;
  }

  /** i3 takes the last value anywhere. sway also finds a later one, when a binding runs. */
  #find(text: string, at: number, index: number): Variable | undefined {
    for (const length of this.#lengths) {
      const all = this.#byName.get(this.#keyOf(text.slice(at, at + length)));
      if (all) return !this.isI3 && all.findLast((each) => each.index < index) || all.at(-1);
    }
  }
}

/** The variables in one statement. */
export class Uses {
  #kept = new Set<Variable>();

  constructor(readonly variables: Set<Variable>, private index: number) {}

  /** The variable that gave all of `source`, if the new config can keep it, and else `kdl`. */
  spell(source: string, kdl: string): string {
    const variable = [...this.variables].find(({ name, value, index, kept }) =>
      index < this.index && VARIABLE_NAME.test(name) && (kept ?? kdl) === kdl &&
      [value, unquoted(value)].includes(source)
    );
    if (!variable) return kdl;
    variable.kept = kdl;
    this.#kept.add(variable);
    return variable.name;
  }

  /** `made` is the text that the statement has become, which may have no use for some colours. */
  finish(made: string): void {
    for (const each of this.variables) {
      const isDropped = /^["']?#/.test(each.value) && !made.includes(unquoted(each.value));
      if (!this.#kept.has(each) && !isDropped) each.isWrittenOut = true;
    }
  }
}
