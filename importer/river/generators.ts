// The options of rivertile and its kin, as settings of the built-in layout.
import { basename } from "@std/path";
import { translate } from "../../rivals/phrases.ts";
import { RIVER_GENERATORS, RIVER_LAYOUT_OPTIONS } from "../../rivals/river.ts";
import type { Draft, Origin } from "../draft.ts";
import { writeNodes } from "../translated.ts";

export function isGenerator(name: string): boolean {
  return Object.hasOwn(RIVER_GENERATORS, name);
}

/** Each option without its dashes, with its values. */
function optionsIn(words: string[]): Map<string, string[]> {
  const options = new Map<string, string[]>();
  let values: string[] = [];
  for (const word of words) {
    if (/^--?[a-z]/.test(word)) options.set(word.replace(/^-+/, ""), values = []);
    else values.push(word);
  }
  return options;
}

export function readGenerator(draft: Draft, origin: Origin, [program, ...args]: string[]): void {
  const { defaults, padsEachWindow } = RIVER_GENERATORS[basename(program!)]!;
  const options = optionsIn([...defaults.split(" "), ...args]);
  const take = (...names: string[]): number => {
    const [value] = names.flatMap((name) => options.get(name) ?? []);
    for (const name of names) options.delete(name);
    return Number(value);
  };
  const [inner, outer] = [take("view-padding", "inner-gaps"), take("outer-padding", "outer-gaps")];
  draft.node(origin, [], ["window_padding", String(padsEachWindow ? 2 * inner : inner)]);
  draft.node(origin, [], ["layout_margin", String(padsEachWindow ? outer + inner : outer)]);
  // cress keeps a layout for each view in any case.
  options.delete("per-tag");
  if (options.has("no-smart-gaps")) options.delete("smart-gaps");
  const unused: string[] = [];
  for (const [name, values] of options) {
    const nodes = translate(RIVER_LAYOUT_OPTIONS, [
      name === "layout" ? "main-location" : name,
      ...values,
    ]);
    if (Array.isArray(nodes)) writeNodes(draft, origin, [], nodes);
    else unused.push(name);
  }
  if (unused.length > 0) draft.leave(origin, `the layout has no option like ${unused.join(", ")}`);
}
