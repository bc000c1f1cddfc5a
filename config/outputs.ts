import { adviceOn } from "../rivals/hints.ts";
import {
  COORDINATE,
  MODE,
  type OutputSettings,
  SCALE,
  TRANSFORMS,
  X_OR_RELATION,
} from "../wm/language/monitors.ts";
import { checkShares, REGION_SHARE } from "../wm/language/regions.ts";
import { BOOLEAN, choice, NAME, quote } from "../wm/language/values.ts";
import {
  block,
  type Field,
  type Fields,
  printBlock,
  printFields,
  readField,
  setting,
} from "./fields.ts";

type BlockBody = { while_present: string[] } & OutputSettings;

export interface OutputBlock extends BlockBody {
  /** Null for every monitor. */
  name: string | null;
}

export const OUTPUT_SETTINGS: Fields<OutputSettings> = {
  off: {
    ...setting(BOOLEAN, null, "Leave the monitor unused, while another is on"),
    expected: "nothing, or #false to undo an earlier block",
    read: (node) => node.optional(BOOLEAN) ?? true,
    print: (name, isOff) => isOff === null ? [] : [isOff ? name : `${name} #false`],
  },
  mode: setting(MODE, null, "Without a rate, the highest that the monitor has at that size"),
  scale: setting(SCALE, null, "`auto` goes by pixel density"),
  position: {
    help: "In scaled pixels, or beside another output",
    expected: X_OR_RELATION.expected,
    initial: null,
    read(node) {
      const first = node.argument(X_OR_RELATION);
      return typeof first === "number"
        ? { x: first, y: node.argument(COORDINATE) }
        : { relation: first, anchor: node.argument(NAME) };
    },
    print(name, at) {
      if (!at) return [];
      return [
        `${name} ${"x" in at ? `${at.x} ${at.y}` : [at.relation, at.anchor].map(quote).join(" ")}`,
      ];
    },
  },
  transform: setting(choice(TRANSFORMS), null, "Turns count counter-clockwise"),
  adaptive_sync: setting(BOOLEAN, null, "A variable refresh rate"),
  regions: {
    help: "Divide the monitor into outputs, from left to right; 1 leaves it whole",
    expected: "shares of the width that add up to 1",
    initial: null,
    read(node) {
      const shares = node.rest(REGION_SHARE);
      checkShares(shares);
      return shares;
    },
    print: (name, shares) => shares ? [[name, ...shares].join(" ")] : [],
  },
};

const BODY: Fields<BlockBody> = {
  while_present: {
    help: "The block applies only while all of these monitors are plugged in",
    expected: "one or more outputs",
    initial: [],
    read: (node, earlier) => [...earlier, ...node.rest(NAME)],
    print: (name, names) => names.length > 0 ? [[name, ...names.map(quote)].join(" ")] : [],
  },
  ...OUTPUT_SETTINGS,
};

export function printOutputBlock({ name, ...body }: OutputBlock): string[] {
  return printBlock(name === null ? "output" : `output ${quote(name)}`, printFields(BODY, body));
}

const ONE_BLOCK = block("Settings of monitors; matching blocks merge in order", BODY);

export const OUTPUTS: Field<OutputBlock[]> = {
  ...ONE_BLOCK,
  expected: "an optional name, and a block",
  initial: [],
  read(node, blocks) {
    const name = node.optional(NAME) ?? "*";
    const body = { ...ONE_BLOCK.initial };
    let unreadConditions = 0;
    node.children((child) => {
      const isCondition = Number(!Object.hasOwn(OUTPUT_SETTINGS, child.name));
      unreadConditions += isCondition;
      if (isCondition && adviceOn("output option", child.name)) child.unknown("output option", []);
      readField(BODY, body, child);
      unreadConditions -= isCondition;
    });
    // An unknown node may be a misspelt condition, without which the block would always apply.
    return unreadConditions > 0
      ? blocks
      : [...blocks, { name: name === "*" ? null : name, ...body }];
  },
  print: (_, blocks) => blocks.flatMap(printOutputBlock),
};
