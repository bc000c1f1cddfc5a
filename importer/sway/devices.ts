// input and output.
import type { KeymapNames } from "../../input/xkb/xkb.ts";
import { translate, type Translated } from "../../rivals/phrases.ts";
import { AS_IT_IS, SWAY_INPUT, SWAY_OUTPUT } from "../../rivals/sway_settings.ts";
import { withTilde } from "../../system/files/paths.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import { type Draft, isNode, type NodeEntry } from "../draft.ts";
import { addNodes, type Context, type Line, translateEach, translateOrFail } from "./context.ts";
import { absolutePath } from "./includes.ts";
import { wordsOf } from "./text.ts";

const EVERY_KEYBOARD = ["*", "type:keyboard"];
const IN_WALLPAPER: Record<string, string> = {
  wallpaper_image_path: "image_path",
  wallpaper_mode: "mode",
  background_color: "background_color",
};

/** sway's identifier is the vendor, the product, and the name with `_` for each space. */
function inputHead(identifier: string): string {
  if (identifier === "*") return "input";
  const type = /^type:(.*?)(?:_tool)?$/.exec(identifier)?.[1];
  if (type !== undefined) return `input type=${quote(type)}`;
  return `input ${quote(identifier.replace(/^\d+:\d+:/, "").replace(/_+/g, "*"))}`;
}

function withPath(node: Translated, { origin }: Line): Translated {
  if (node.name !== "file" && node.name !== "wallpaper_image_path") return node;
  return { ...node, args: [withTilde(absolutePath(node.args[0]!, origin.file))] };
}

interface KeymapPart {
  line: Line;
  node: Translated;
}

/** The statements that make up a keymap, by device. `*` stands for every keyboard. */
function keymapParts({ lines }: Pick<Context, "lines">): Map<string, KeymapPart[]> {
  const parts = lines.filter(({ name }) => name === "input").flatMap((line) => {
    const [device = "", ...words] = wordsOf(line.rest);
    const meaning = translate(SWAY_INPUT, words);
    if (!Array.isArray(meaning) || meaning[0]!.blocks.length === 0) return [];
    return { device: EVERY_KEYBOARD.includes(device) ? "*" : device, line, node: meaning[0]! };
  });
  return Map.groupBy(parts, ({ device }) => device);
}

export function mainKeymap(lines: Line[]): Partial<KeymapNames> {
  const byDevice = keymapParts({ lines });
  const parts = byDevice.get("*") ?? [...byDevice.values()][0] ?? [];
  return Object.fromEntries(parts.map(({ node }) => [node.name, node.args[0]]));
}

export function readInput(context: Context, line: Line): void {
  const [device = "", ...words] = wordsOf(line.rest);
  const nodes = translateOrFail(SWAY_INPUT, words, "input option").map((it) => withPath(it, line));
  const isKeymap = nodes[0]!.blocks.length > 0;
  if (!isKeymap) return addNodes(context, line, [inputHead(device)], nodes);
  if (EVERY_KEYBOARD.includes(device)) return addNodes(context, line, [], nodes);
  // A device's keymap replaces any other whole, so it repeats what sway would have merged into it.
  const byDevice = context.once(keymapParts);
  const own = byDevice.get(device)!;
  const last = context.draft.entries.findLast((each) => each.kind === "node");
  if (last?.blocks[0] !== inputHead(device)) {
    const earlier = own.filter((each) => each.line.statement.index < line.statement.index);
    const shared = (byDevice.get("*") ?? [])
      .filter(({ node }) => !own.some((each) => each.node.name === node.name));
    const latest = new Map([...shared, ...earlier].map((each) => [each.node.name, each]));
    nodes.unshift(...latest.values().map((each) => withPath(each.node, each.line)));
  }
  addNodes(context, line, [inputHead(device)], nodes);
}

/** sway writes Unknown for a missing serial number. */
export function outputName(written: string, { uses }: Line): string {
  return uses.spell(written, quote(written.replace(/ Unknown$/, "")));
}

export function readOutput(context: Context, line: Line): void {
  const [name = "", ...written] = wordsOf(line.rest);
  const words = written.flatMap((each) => /^-?\d+,-?\d*$/.test(each) ? each.split(",") : each)
    .filter(Boolean);
  const head = (block: string): string =>
    name === "*" ? block : `${block} ${outputName(name, line)}`;
  if (/\$\(|`/.test(line.rest)) {
    throw new UserError("a command gives this path: run swaybg with it in spawn_at_startup");
  }
  // A colour after the way of filling lies behind the picture.
  const at = words.findIndex((each, index) =>
    each[0] === "#" && words[index + 1] !== "solid_color"
  );
  if (at >= 0) words.splice(at, 1, "bg", words[at]!, "solid_color");
  for (const meaning of translateEach(SWAY_OUTPUT, words)) {
    if (meaning === AS_IT_IS) continue;
    if (!Array.isArray(meaning)) {
      context.draft.leave(line.origin, meaning?.advice ?? "cress has no such option of an output");
    } else {
      for (const node of meaning.map((each) => withPath(each, line))) {
        const inner = IN_WALLPAPER[node.name];
        if (!inner) addNodes(context, line, [head("output")], [node]);
        else if (name === "*") addNodes(context, line, [], [node]);
        else addNodes(context, line, [head("wallpaper")], [{ ...node, name: inner }]);
      }
    }
  }
}

/** From every device, by way of all pointers and one type, to one name. */
function narrownessOf({ blocks: [head] }: NodeEntry): number {
  return ["input", 'input type="pointer"', head!.startsWith("input type=") && head, head].indexOf(
    head,
  );
}

/** In sway the narrower `input` wins wherever it stands, and in cress the later. */
export function repeatNarrowerInputs(draft: Draft): void {
  const options = draft.entries.filter(isNode)
    .filter(({ blocks }) => blocks.length === 1 && /^input\b/.test(blocks[0]!));
  const repeated = [...Map.groupBy(options, ({ words }) => words[0]).values()].flatMap((same) => {
    const sorted = same.toSorted((a, b) => narrownessOf(a) - narrownessOf(b));
    const isInOrder = sorted.every((each, index) => each === same[index]);
    return isInOrder ? [] : sorted.filter((each) => narrownessOf(each) > narrownessOf(sorted[0]!));
  });
  if (repeated.length === 0) return;
  draft.blank();
  draft.comment(" Once more, since in cress a later block wins over a narrower one.");
  draft.entries = draft.entries.concat(repeated);
}
