import { checkShares, REGION_SHARE } from "../wm/language/regions.ts";
import {
  BOOLEAN,
  choice,
  decimal,
  integer,
  NAME,
  parseNumber,
  quote,
  reject,
  tidyName,
  type ValueType,
} from "../wm/language/values.ts";
import type { Point } from "../wm/layouts/geometry.ts";
import {
  block,
  type Field,
  type Fields,
  printBlock,
  printFields,
  readField,
  setting,
} from "./fields.ts";

/** In the order of `wl_output`'s enum, which counts turns counter-clockwise. */
export const TRANSFORMS = [
  ...["normal", "90", "180", "270"] as const,
  ...["flipped", "flipped_90", "flipped_180", "flipped_270"] as const,
];
export type Transform = (typeof TRANSFORMS)[number];

const RELATIONS = ["left_of", "right_of", "above", "below"] as const;
export type Relation = (typeof RELATIONS)[number];
export type Position = Point | { relation: Relation; anchor: string };

export interface WrittenMode {
  width: number;
  height: number;
  /** Null for the highest rate. */
  hertz: number | null;
}

/** Null where nothing is said. */
export interface OutputSettings {
  off: boolean | null;
  mode: WrittenMode | null;
  scale: number | "auto" | null;
  position: Position | null;
  transform: Transform | null;
  adaptive_sync: boolean | null;
  regions: number[] | null;
}

type BlockBody = { while_present: string[] } & OutputSettings;

export interface OutputBlock extends BlockBody {
  /** Null for every monitor. */
  name: string | null;
}

// River divides a mode by its scale, and cannot work with a result of zero.
const MODE_LENGTH = integer(64, 16_384);
const SCALE_NUMBER = decimal(0.25, 8);
const COORDINATE = integer(-32_767, 32_767);

export const MODE: ValueType<WrittenMode> = {
  expected: 'a mode, such as "1920x1080" or "1920x1080@60"',
  parse(text, warn) {
    const [, width, height, hertz] = /^(\d+)x(\d+)(?:@(\d{1,4}(?:\.\d+)?) ?(?:hz)?)?$/i
      .exec(text.trim()) ?? reject(text, MODE.expected);
    return {
      width: MODE_LENGTH.parse(width!, warn),
      height: MODE_LENGTH.parse(height!, warn),
      hertz: Number(hertz) || null,
    };
  },
  print: ({ width, height, hertz }) => quote(`${width}x${height}${hertz ? `@${hertz}` : ""}`),
};

const SCALE: ValueType<number | "auto"> = {
  expected: `${SCALE_NUMBER.expected}, or "auto"`,
  parse(text, warn) {
    if (tidyName(text) === "auto") return "auto";
    if (!Number.isNaN(parseNumber(text))) return SCALE_NUMBER.parse(text, warn);
    return reject(text, SCALE.expected, ["auto", text.replace(",", ".")]);
  },
  print: (scale) => scale === "auto" ? quote(scale) : String(scale),
};

const X_OR_RELATION: ValueType<number | Relation> = {
  expected: `x and y, or ${choice(RELATIONS).expected} and an output`,
  parse(text, warn) {
    if (!Number.isNaN(parseNumber(text))) return COORDINATE.parse(text, warn);
    return RELATIONS.find((each) => each === tidyName(text)) ??
      reject(text, X_OR_RELATION.expected, RELATIONS);
  },
  print: String,
};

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
