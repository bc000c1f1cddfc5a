// Rows of key caps and words. Nothing is cut off: what is too wide takes more lines.
import type { Font } from "../../config/fonts.ts";
import type { Size } from "../../wm/layouts/geometry.ts";
import { bold, faded, type Measure, mixed, type Shape } from "../drawing/shapes.ts";
import type { KeyRow } from "./key_list.ts";
import type { Theme } from "./theme.ts";

/** Shapes whose top left corner is at the origin. */
export interface Block extends Size {
  shapes: Shape[];
}

const [CAP_PADDING, CAP_GAP, KEY_GAP] = [5, 4, 10];
/** More than any text that is laid out takes. */
const ANY_LINES = 1000;

export function moved(shapes: Shape[], x: number, y: number): Shape[] {
  return shapes.map((each) => ({ ...each, x: each.x + x, y: each.y + y }));
}

/** Makes blocks in one theme. */
export class RowSetter {
  constructor(readonly theme: Theme, private measure: Measure) {}

  text(
    text: string,
    room: number,
    color: number = this.theme.text,
    font: Font = this.theme.font,
  ): Block {
    const run = { text, font, width: Math.max(1, room), lines: ANY_LINES };
    return { ...this.measure(run), shapes: [{ ...run, x: 0, y: 0, color }] };
  }

  heading(text: string, room: number, larger: number = 0): Block {
    const { accent, font } = this.theme;
    return this.text(text, room, accent, { ...bold(font), pixels: font.pixels + larger });
  }

  /** The width of the keys' column: enough for any one key, unless that is over half the room. */
  keysWidth(rows: KeyRow[], room: number): number {
    const caps = rows.flatMap(({ keys }) => keys.map((each) => this.#cap(each, room / 2).width));
    return Math.max(0, ...caps);
  }

  row({ keys, does }: KeyRow, keysWidth: number, room: number): Block {
    const indent = keysWidth + KEY_GAP;
    const words = this.text(does, room - indent);
    const shapes = moved(words.shapes, indent, 1);
    let width = words.width;
    let [x, y, bottom] = [0, 0, 0];
    for (const cap of keys.map((each) => this.#cap(each, keysWidth))) {
      if (x > 0 && x + cap.width > keysWidth) [x, y] = [0, bottom + CAP_GAP - 1];
      if (x === 0 && y > words.height) {
        const ditto = this.text("The same", room - indent, faded(this.theme.text, 0.65));
        shapes.push(...moved(ditto.shapes, indent, y + 1));
        width = Math.max(width, ditto.width);
        bottom = y + ditto.height;
      }
      shapes.push(...moved(cap.shapes, x, y));
      x += cap.width + CAP_GAP;
      bottom = Math.max(bottom, y + cap.height);
    }
    return { width: indent + width, height: Math.max(bottom, words.height + 2), shapes };
  }

  #cap(keys: string, room: number): Block {
    const { background, text } = this.theme;
    const label = this.text(keys, Math.floor(room) - 2 * CAP_PADDING);
    const size = { width: label.width + 2 * CAP_PADDING, height: label.height + 2 };
    const box = { x: 0, y: 0, ...size, color: mixed(background, text, 0.14), radius: 4 };
    return { ...size, shapes: [box, ...moved(label.shapes, CAP_PADDING, 1)] };
  }
}

export function gap(height: number): Block {
  return { width: 0, height, shapes: [] };
}

export function stacked(blocks: Block[], between: number = 0): Block {
  let y = 0;
  const shapes = blocks.flatMap((each) =>
    moved(each.shapes, 0, (y += each.height + between) - each.height - between)
  );
  return {
    width: Math.max(0, ...blocks.map((each) => each.width)),
    height: Math.max(0, y - between),
    shapes,
  };
}

export function sideBySide(blocks: Block[], between: number): Block {
  let x = 0;
  const shapes = blocks.flatMap((each) =>
    moved(each.shapes, (x += each.width + between) - each.width - between, 0)
  );
  return {
    width: Math.max(0, x - between),
    height: Math.max(0, ...blocks.map((each) => each.height)),
    shapes,
  };
}
