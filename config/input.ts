import { DEVICE_TYPES, type DeviceMatch } from "../input/devices/device_list.ts";
import { DEVICE_OPTIONS, printOptionValue, readOptionValue } from "../input/devices/options.ts";
import type { InputBlock } from "../input/settings.ts";
import { choice, NAME, quote, type ValueType } from "../wm/language/values.ts";
import { locationOf } from "./diagnostics.ts";
import { type Field, printBlock } from "./fields.ts";
import { KEYBOARD_LAYOUT } from "./keyboard_layout.ts";
import type { NodeReader } from "./node_reader.ts";

/** sway's ways to name a device are valid names here, which match nothing. */
const DEVICE_NAME: ValueType<string> = {
  ...NAME,
  parse(name, warn) {
    if (name.startsWith("type:")) {
      const type = DEVICE_TYPES.find((each) => name.slice(5).split("_")[0] === each) ?? "touchpad";
      warn(`this is taken for a device's name; for a type, write input type=${quote(type)}`);
    } else if (/^\d+:\d+:/.test(name)) {
      warn("this looks like sway's identifier; use the name that `cress devices` lists");
    }
    return NAME.parse(name, warn);
  },
};

function readInputBlock(node: NodeReader): InputBlock {
  const [written, named] = [node.optional(DEVICE_NAME), node.property("name", DEVICE_NAME)];
  if (written !== undefined && named !== undefined) node.fail("this block names its device twice");
  const block: InputBlock = {
    name: written ?? named ?? null,
    type: node.property("type", choice(DEVICE_TYPES)) ?? null,
    options: {},
    keyboardLayout: null,
  };
  node.children((child) => {
    if (child.name === "keyboard_layout") {
      block.keyboardLayout = KEYBOARD_LAYOUT.read(child, block.keyboardLayout);
      return;
    }
    if (!Object.hasOwn(DEVICE_OPTIONS, child.name)) {
      child.unknown("input option", [...Object.keys(DEVICE_OPTIONS), "keyboard_layout"]);
    }
    const value = readOptionValue(child.name, child);
    child.finish();
    block.options[child.name] = { value, location: locationOf(child.node.name) };
  });
  return block;
}

/** The first line of an `input` block, without its brace. */
export function printInputHead({ name, type }: DeviceMatch): string {
  return `input${name === null ? "" : ` ${quote(name)}`}${
    type === null ? "" : ` type=${quote(type)}`
  }`;
}

function printInputBlock(block: InputBlock): string[] {
  const options = Object.keys(DEVICE_OPTIONS).filter((name) => name in block.options)
    .map((name) => `${name} ${printOptionValue(name, block.options[name]!.value)}`);
  return printBlock(printInputHead(block), [
    ...options,
    ...KEYBOARD_LAYOUT.print("keyboard_layout", block.keyboardLayout),
  ]);
}

export const INPUT: Field<InputBlock[]> = {
  help: "Options of input devices; matching blocks merge in order",
  expected: "an optional name, and a block",
  initial: [],
  read: (node, blocks) => [...blocks, readInputBlock(node)],
  print: (_, blocks) => blocks.flatMap(printInputBlock),
};
