// What swaybar and i3bar read: a header, and then an endless array of arrays of blocks.
import * as v from "valibot";
import type { StatusBlock } from "../../threads/status.ts";
import { JsonStream } from "./status_json.ts";

export const LONGEST_TEXT = 1000;
/** i3status-rust takes several for each of its own. */
const MOST_BLOCKS = 128;

/** A field of the wrong kind costs only itself. */
function lenient<T>(schema: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T | undefined> {
  return v.fallback(v.optional(schema), undefined);
}

// Like swaybar, these take a number for a text or a switch, and a text for a number.
const ANY_TEXT = v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.transform(String));
const NUMBER = v.pipe(v.union([v.number(), v.pipe(v.string(), v.decimal())]), v.transform(Number));
const SWITCH = v.pipe(ANY_TEXT, v.transform((text) => !["", "0", "false"].includes(text)));
const PIXELS = v.pipe(NUMBER, v.minValue(0), v.maxValue(10_000), v.transform(Math.round));
const TEXT = v.pipe(ANY_TEXT, v.maxLength(LONGEST_TEXT));
const COLOR = v.pipe(
  ANY_TEXT,
  v.regex(/^#?([\da-f]{6}|[\da-f]{8})$/i),
  v.transform((text) => parseInt(text.replace("#", "").padEnd(8, "f"), 16)),
);

const HEADER = v.object({ version: NUMBER, click_events: lenient(SWITCH) });

const BLOCK = v.object({
  full_text: lenient(ANY_TEXT),
  short_text: lenient(ANY_TEXT),
  markup: lenient(v.string()),
  color: lenient(COLOR),
  background: lenient(COLOR),
  border: lenient(COLOR),
  border_top: lenient(PIXELS),
  border_right: lenient(PIXELS),
  border_bottom: lenient(PIXELS),
  border_left: lenient(PIXELS),
  urgent: lenient(SWITCH),
  min_width: lenient(v.union([v.pipe(v.string(), v.maxLength(LONGEST_TEXT)), PIXELS])),
  align: lenient(v.picklist(["left", "center", "right"])),
  separator: lenient(SWITCH),
  separator_block_width: lenient(PIXELS),
  name: lenient(TEXT),
  instance: lenient(TEXT),
});

const UPDATE = v.array(lenient(BLOCK));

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

/** Null for a plain line. */
export function readHeader(line: string): { wantsClicks: boolean } | null {
  const header = v.safeParse(HEADER, new JsonStream().read(line)[0]?.value);
  return header.success ? { wantsClicks: header.output.click_events ?? false } : null;
}

/** Reads all that a command with a header prints. */
export class BlockReader {
  #stream = new JsonStream();

  constructor(private onMistake: (text: string) => void) {}

  /** The blocks of the last update that this piece of text completes, if any. */
  read(piece: string): StatusBlock[] | null {
    let latest: unknown[] | null = null;
    for (const { value, text } of this.#stream.read(piece)) {
      if (Array.isArray(value)) latest = value;
      else if (!v.is(HEADER, value)) this.onMistake(text);
    }
    // Markup without text, such as `<span/>`, makes a block that shows only in its short form.
    return latest &&
      v.parse(UPDATE, latest).flatMap((each) => each?.full_text ? each : []).slice(0, MOST_BLOCKS)
        .map(blockOf);
  }
}
