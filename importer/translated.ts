// Writes what a table of phrases gives into a draft.
import type { Xkb } from "../input/xkb/xkb.ts";
import {
  type Advice,
  nodesOf,
  type Phrases,
  translate,
  type Translated,
} from "../rivals/phrases.ts";
import { shellWord } from "../system/programs/programs.ts";
import type { Command } from "../wm/actions/action.ts";
import { UserError } from "../wm/language/user_error.ts";
import { quote } from "../wm/language/values.ts";
import type { Draft, Entry, Origin } from "./draft.ts";
import { Refusal } from "./source_files.ts";
import { commandOf, kdlValue } from "./words.ts";

/** Throws a `UserError` with the advice, where there is no counterpart. */
export function counterpartOf(phrases: Phrases, words: readonly string[]): Translated[] {
  const found: Translated[] | Advice | null = translate(phrases, words);
  if (Array.isArray(found)) return found;
  throw new UserError(found?.advice ?? "cress has nothing like it");
}

export function commandsFor(phrases: Phrases, words: readonly string[]): Command[] {
  return counterpartOf(phrases, words)
    .map((each) =>
      commandOf(each.name === "spawn" ? { ...each, args: [each.args.join(" ")] } : each)
    );
}

/** As `quote`, with the line breaks and tabs of a piece of a script as people write them. */
export function quoteCommand(command: string): string {
  return quote(command).replace(
    /\\(?:\\|u\{([9a])\})/g,
    (all, code) => !code ? all : code === "a" ? "\\n" : "\\t",
  );
}

export function kdlWords({ name, args }: Translated): string[] {
  return [name, ...args.map(name === "spawn_at_startup" ? quoteCommand : kdlValue)];
}

export function writeNodes(
  draft: Draft,
  origin: Origin | null,
  outer: string[],
  nodes: Translated[],
): void {
  for (const each of nodes) draft.node(origin, [...outer, ...each.blocks], kdlWords(each));
}

/** Whatever `carry` cannot do becomes a comment. */
export function carryOrLeave(draft: Draft, origin: Origin, carry: () => void): void {
  try {
    carry();
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof Refusal) throw error;
    draft.leave(origin, error.message);
  }
}

/** Writes those of a rival's defaults that the entries do not set for good. */
export function writeDefaults(draft: Draft, defaults: string[], entries: Entry[]): void {
  const set = new Set(
    entries.flatMap((each) =>
      each.kind === "node" ? [...each.blocks, each.words[0]].join("/") : []
    ),
  );
  const unset = defaults.filter((each) => !set.has(each.split(" ")[0]!));
  writeNodes(draft, null, [], unset.flatMap((each) => nodesOf(each)));
}

/** A word as a shell takes it, in quotes only if it needs them. */
export function plainShellWord(word: string): string {
  return /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : shellWord(word);
}

/** A key by its usual name, or as it was written if it has none. */
export function keyName(xkb: Xkb, written: string): string {
  const keysym = /^[a-z]$/i.test(written) ? 0 : xkb.keysym(written);
  const name = keysym === 0 ? written : xkb.keysymName(keysym);
  return name.toLowerCase() === written.toLowerCase() ? name : written;
}
