// The settings of a monitor, as the config and `set_output` take them.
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
} from "./values.ts";

/** In the order of `wl_output`'s enum, which counts turns counter-clockwise. */
export const TRANSFORMS = [
  ...["normal", "90", "180", "270"] as const,
  ...["flipped", "flipped_90", "flipped_180", "flipped_270"] as const,
];
export type Transform = (typeof TRANSFORMS)[number];

const RELATIONS = ["left_of", "right_of", "above", "below"] as const;
export type Relation = (typeof RELATIONS)[number];
export type Position = { x: number; y: number } | { relation: Relation; anchor: string };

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

// River divides a mode by its scale, and cannot work with a result of zero.
const MODE_LENGTH = integer(64, 16_384);
const SCALE_NUMBER = decimal(0.25, 8);
export const COORDINATE = integer(-32_767, 32_767);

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

export const SCALE: ValueType<number | "auto"> = {
  expected: `${SCALE_NUMBER.expected}, or "auto"`,
  parse(text, warn) {
    if (tidyName(text) === "auto") return "auto";
    if (!Number.isNaN(parseNumber(text))) return SCALE_NUMBER.parse(text, warn);
    return reject(text, SCALE.expected, ["auto", text.replace(",", ".")]);
  },
  print: (scale) => scale === "auto" ? quote(scale) : String(scale),
};

export const X_OR_RELATION: ValueType<number | Relation> = {
  expected: `x and y, or ${choice(RELATIONS).expected} and an output`,
  parse(text, warn) {
    if (!Number.isNaN(parseNumber(text))) return COORDINATE.parse(text, warn);
    return RELATIONS.find((each) => each === tidyName(text)) ??
      reject(text, X_OR_RELATION.expected, RELATIONS);
  },
  print: String,
};

/** Null for `toggle`, which is the opposite of what a monitor is. */
const SWITCHED: Record<string, boolean | null> = { on: true, off: false, toggle: null };

function readPosition(text: string): Position {
  const [, first = text, rest = ""] = /^\s*([^\s,]+)[\s,]+(.*)$/.exec(text) ?? [];
  const start = X_OR_RELATION.parse(first, () => {});
  return typeof start === "number"
    ? { x: start, y: COORDINATE.parse(rest, () => {}) }
    : { relation: start, anchor: NAME.parse(rest, () => {}) };
}

/** What `set_output` can change, each from one word. */
export const OUTPUT_CHANGES = {
  enabled(text) {
    const isOn = SWITCHED[choice(["on", "off", "toggle"]).parse(text, () => {})]!;
    return { off: isOn === null ? null : !isOn };
  },
  mode: (text) => ({ mode: MODE.parse(text, () => {}) }),
  scale: (text) => ({ scale: SCALE.parse(text, () => {}) }),
  position: (text) => ({ position: readPosition(text) }),
  transform: (text) => ({ transform: choice(TRANSFORMS).parse(text, () => {}) }),
  adaptive_sync: (text) => ({ adaptive_sync: BOOLEAN.parse(text, () => {}) }),
} satisfies Record<string, (text: string) => Partial<OutputSettings>>;
