// What swaybar and i3bar read: a header, and then an endless array of arrays of blocks.
import * as v from "valibot";
import type { StatusBlock } from "../threads/status.ts";

export const LONGEST_TEXT = 1000;
export const LONGEST_UPDATE = 65_536;
const MOST_BLOCKS = 64;

/** A field of the wrong kind costs only itself. */
function lenient<T>(schema: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T | undefined> {
  return v.fallback(v.optional(schema), undefined);
}

const PIXELS = v.pipe(v.number(), v.minValue(0), v.maxValue(10_000), v.transform(Math.round));
const TEXT = v.pipe(v.string(), v.maxLength(LONGEST_TEXT));
const COLOR = v.pipe(
  v.string(),
  v.regex(/^#([\da-f]{6}|[\da-f]{8})$/i),
  v.transform((text) => parseInt(text.slice(1).padEnd(8, "f"), 16)),
);

const HEADER = v.object({ version: v.number(), click_events: lenient(v.boolean()) });

const BLOCK = v.object({
  full_text: lenient(v.string()),
  short_text: lenient(v.string()),
  markup: lenient(v.string()),
  color: lenient(COLOR),
  background: lenient(COLOR),
  border: lenient(COLOR),
  border_top: lenient(PIXELS),
  border_right: lenient(PIXELS),
  border_bottom: lenient(PIXELS),
  border_left: lenient(PIXELS),
  urgent: lenient(v.boolean()),
  min_width: lenient(v.union([PIXELS, TEXT])),
  align: lenient(v.picklist(["left", "center", "right"])),
  separator: lenient(v.boolean()),
  separator_block_width: lenient(PIXELS),
  name: lenient(TEXT),
  instance: lenient(TEXT),
});

const UPDATES = v.array(v.array(BLOCK));

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const PANGO_TAG = /<\/?(?:markup|span|big|b|i|small|sub|sup|s|tt|u)(?:\s[^<>]*)?\/?>/g;

/** The text alone. Titles of songs and windows get into markup, and must not restyle the bar. */
function withoutMarkup(markup: string): string {
  return markup.replace(PANGO_TAG, "").replace(
    /&(\w+);|&#(x[\da-f]+|\d+);/gi,
    (all, name, code) => {
      if (name) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name]! : all;
      return Number(`0${code}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${code}`)) : all;
    },
  );
}

function blockOf(given: v.InferOutput<typeof BLOCK>): StatusBlock {
  const plain = (text: string): string =>
    (given.markup === "pango" ? withoutMarkup(text) : text).slice(0, LONGEST_TEXT);
  const { color, background, border, align, name, instance, min_width, short_text } = given;
  const { border_top: top = 1, border_right: right = 1 } = given;
  const { border_bottom: bottom = 1, border_left: left = 1 } = given;
  return {
    ...{ text: plain(given.full_text ?? ""), color, background, align, name, instance },
    shortText: short_text && plain(short_text),
    border: border === undefined ? undefined : { color: border, top, right, bottom, left },
    isUrgent: given.urgent,
    minWidth: typeof min_width === "string" ? plain(min_width) : min_width,
    hasSeparator: given.separator ?? true,
    gapAfter: given.separator_block_width,
  };
}

function parse<T>(schema: v.GenericSchema<unknown, T>, json: string): T | null {
  try {
    return v.parse(schema, JSON.parse(json));
  } catch {
    return null;
  }
}

/** Null for a plain line. */
export function readHeader(line: string): { wantsClicks: boolean } | null {
  const header = parse(HEADER, line);
  return header && { wantsClicks: header.click_events ?? false };
}

/** Reads what follows the header. An update may take several lines, and a bad one costs no other. */
export class BlockReader {
  #isOpen = false;
  #pending = "";

  constructor(private onMistake: (text: string) => void) {}

  /** The blocks, if this line completes an update. */
  read(line: string): StatusBlock[] | null {
    let text = line.trim();
    if (!this.#isOpen && text.startsWith("[")) [this.#isOpen, text] = [true, text.slice(1)];
    if (/^[\s,]*\[/.test(text) || this.#pending.length > LONGEST_UPDATE) this.#giveUp();
    this.#pending += this.#pending ? text : text.replace(/^[\s,\]]+/, "");
    const whole = this.#pending.replace(/,$/, "").trimEnd();
    if (whole && !whole.startsWith("[")) this.#giveUp();
    const blocks = whole.endsWith("]") ? parse(UPDATES, `[${whole}]`)?.at(-1) : null;
    if (!blocks) return null;
    this.#pending = "";
    return blocks.map(blockOf).filter((each) => each.text !== "").slice(0, MOST_BLOCKS);
  }

  #giveUp(): void {
    if (this.#pending) this.onMistake(this.#pending);
    this.#pending = "";
  }
}
