// What a shell would know at some point of a script.
import { forEachChild, type SyntaxNode } from "unbash";
import { Refusal } from "../source_files.ts";
import { asShellWord, unknown } from "./unknown.ts";

/** A step is a command, a word or an operator, or this many characters of a value. */
const MOST_STEPS = 200_000;
const CHARACTERS_A_STEP = 20;

export class Shell {
  /** An array has many values, and any other variable one. */
  variables = new Map<string, string[]>();
  /** `$0`, `$1` and so on. */
  parameters: string[] = [];
  /** Counts the answers that hold only on this machine. */
  guesses = 0;
  #steps = 0;

  /** Keeps loops and expansions within bounds. */
  spend(steps: number = 1): void {
    if ((this.#steps += steps) <= MOST_STEPS) return;
    throw new Refusal(`the script's loops and expansions take more than ${MOST_STEPS} steps`);
  }

  spendOn(text: string): string {
    this.spend(text.length / CHARACTERS_A_STEP);
    return text;
  }

  /** Undefined for a variable that the script has not set. */
  own(name: string): string[] | undefined {
    if (name === "@" || name === "*") return this.parameters.slice(1);
    if (name === "#") return [String(this.parameters.length - 1)];
    return /^\d+$/.test(name) ? [this.parameters[Number(name)] ?? ""] : this.variables.get(name);
  }

  /** The keys of an array that was declared with `-A`, in the order of its values. */
  keysOf(name: string): string[] | undefined {
    return this.variables.get(`${name}[]`);
  }

  setKeys(name: string, keys: string[]): void {
    this.variables.set(`${name}[]`, keys);
  }

  values(name: string): string[] {
    if (!/^\w+$/.test(name)) return this.own(name) ?? [unknown(null)];
    return this.own(name) ?? [unknown(`$${name}`, Deno.env.get(name) ?? null)];
  }

  /** Assignments that let a piece of the script run by itself. */
  preludeFor(text: string): string {
    const names = new Set([...text.matchAll(/\$\{?#?([a-z_]\w*)/gi)].map(([, name]) => name!));
    const assignments = [...names].filter((name) => this.variables.has(name))
      .map((name) => `${name}=${asShellWord(this.variables.get(name)!.join(" "))}; `);
    const args = /\$\{?[1-9@*]/.test(text) ? this.parameters.slice(1).map(asShellWord) : [];
    return this.spendOn(assignments.join("") + (args.length ? `set -- ${args.join(" ")}; ` : ""));
  }
}

/** Whether a node, or any within it, passes a test. */
export function someNode(node: SyntaxNode, test: (node: SyntaxNode) => boolean): boolean {
  let isFound = test(node);
  if (!isFound) forEachChild(node, (child) => void (isFound ||= someNode(child, test)));
  return isFound;
}
