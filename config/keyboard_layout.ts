import { describeKeymap, type Keymap } from "../input/keymap.ts";
import { DEFAULT_KEYMAP, type KeymapSource } from "../input/settings.ts";
import type { KeymapNames, Xkb } from "../input/xkb/xkb.ts";
import { readLimited } from "../system/files/files.ts";
import { UserError } from "../wm/language/user_error.ts";
import { quote, text } from "../wm/language/values.ts";
import { decodeText } from "./decode.ts";
import {
  type Field,
  type Fields,
  optionalBlock,
  pathSetting,
  readField,
  setting,
} from "./fields.ts";
import { MAX_CONFIG_BYTES } from "./files.ts";
import type { NodeReader, Reading } from "./node_reader.ts";

const WORDS = text("text", 1024, true);

const FIELDS: Fields<KeymapSource> = {
  rules: setting(WORDS, null, "The xkb rules"),
  model: setting(WORDS, null, "The keyboard's model"),
  layout: setting(WORDS, null, "Up to four layouts, with commas between"),
  variant: setting(WORDS, null, "A variant for each layout, with commas between"),
  options: setting(WORDS, null, "xkb options, such as `grp:alt_shift_toggle,caps:escape`"),
  file: pathSetting("A whole keymap in xkb's text format, in place of the above"),
};

/** The nodes that a source was read from, by field, with the block itself under "". */
const origins = new WeakMap<KeymapSource, Map<string, NodeReader>>();

export const KEYBOARD_LAYOUT: Field<KeymapSource | null> = {
  ...optionalBlock("The keymap of every keyboard that has none of its own", FIELDS),
  read(node, current) {
    const source = { ...current ?? DEFAULT_KEYMAP };
    const nodes = new Map(current && origins.get(current)).set("", node);
    node.children((child) => {
      readField(FIELDS, source, child);
      nodes.set(child.name, child);
    });
    origins.set(source, nodes);
    return source;
  },
};

function partsOf(list: string | null): string[] {
  return list?.split(",").map((each) => each.trim()) ?? [];
}

/** Layout names, or one layout's variants, for "did you mean". Empty without the system's data. */
function installedNames(layout?: string): string[] {
  const symbols = `${Deno.env.get("XKB_CONFIG_ROOT") ?? "/usr/share/X11/xkb"}/symbols`;
  try {
    if (!layout) return [...Deno.readDirSync(symbols)].map(({ name }) => name).sort();
    const definitions = Deno.readTextFileSync(`${symbols}/${layout}`).matchAll(
      /xkb_symbols\s+"(.+?)"/g,
    );
    return [...definitions].map((match) => match[1]!);
  } catch {
    return [];
  }
}

/** xkbcommon only says that the whole failed, so each name is tried alone. */
function findCulprit(xkb: Xkb, source: KeymapSource): [field: string, error: UserError] | null {
  const plain = { ...DEFAULT_KEYMAP, layout: "us", variant: "", options: "" };
  const fails = (names: Partial<KeymapNames>): boolean =>
    xkb.compile({ ...plain, ...names }).text === null;
  if (fails({})) return null;
  const { rules, model } = source;
  if (fails({ rules })) return ["rules", new UserError(`unknown xkb rules ${quote(rules ?? "")}`)];
  if (fails({ rules, model })) {
    return ["model", new UserError(`unknown model ${quote(model ?? "")}`)];
  }
  for (const [index, layout] of partsOf(source.layout ?? "us").entries()) {
    if (fails({ rules, layout })) {
      return [
        "layout",
        new UserError(`unknown keyboard layout ${quote(layout)}`, layout, installedNames()),
      ];
    }
    const variant = partsOf(source.variant)[index] ?? "";
    if (fails({ rules, layout, variant })) {
      const message = `the layout ${quote(layout)} has no variant ${quote(variant)}`;
      return ["variant", new UserError(message, variant, installedNames(layout))];
    }
  }
  return null;
}

/** Compiles a source, and reports at its nodes what is wrong. Null if it does not compile. */
export function compileKeymap(source: KeymapSource, { xkb }: Reading): Keymap | null {
  const nodes = origins.get(source);
  const report = (severity: "error" | "warning", field: string, error: string | Error): null => {
    const node = nodes?.get(field) ?? nodes?.get("");
    node?.report(severity, error, node.lastWord);
    return null;
  };
  let input: KeymapNames | string = source;
  try {
    if (source.file) input = decodeText(readLimited(source.file.absolute, MAX_CONFIG_BYTES)).text;
  } catch (error) {
    return report("error", "file", error as UserError);
  }
  const { text, messages } = xkb.compile(input);
  if (text === null) {
    const [field, error] = (!source.file && findCulprit(xkb, source)) ||
      ["file", `this keymap does not compile: ${messages[0] ?? "no reason given"}`];
    return report("error", field, error);
  }
  for (const message of new Set(messages)) {
    report("warning", source.file ? "file" : "options", message);
  }
  const codes = source.file
    ? []
    : partsOf(source.layout || Deno.env.get("XKB_DEFAULT_LAYOUT") || "us");
  return describeKeymap(xkb, text, codes);
}
