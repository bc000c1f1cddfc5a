import type { Font } from "../../config/fonts.ts";
import type { BarSettings } from "../../config/ui.ts";
import type { StatusBlock, StatusClick } from "../../threads/status.ts";
import type { Rect } from "../../wm/layouts/geometry.ts";
import { faded, type Measure, type Shape } from "../drawing/shapes.ts";
import type { Gesture } from "../pointers.ts";
import type { Cell } from "./bar_items.ts";
import type { Wish } from "./bar_layout.ts";

const ALIGNMENTS = { left: 0, center: 0.5, right: 1 };

/** X11's numbers, and the kernel's as swaybar extends them to the wheel. */
const BUTTONS: Partial<Record<Gesture["kind"], [button: number, event: number]>> = {
  click: [1, 0x110],
  middle_click: [2, 0x112],
  right_click: [3, 0x111],
  scroll_up: [4, 0x300],
  scroll_down: [5, 0x301],
};

export function shortened(block: StatusBlock): StatusBlock {
  return { ...block, text: block.shortText ?? block.text };
}

/** Measures and draws the cells that are blocks of the status line. */
export class BlockPainter {
  constructor(
    private settings: BarSettings,
    private font: Font,
    private measure: Measure,
    private gap: number,
  ) {}

  /** The space between a cell and the next. */
  gapAfter(cell: Cell | undefined): number {
    return cell?.block?.gapAfter ?? this.gap;
  }

  wish(cell: Cell, before: Cell | undefined): Wish {
    const { minWidth = 0 } = cell.block!;
    const least = typeof minWidth === "string" ? this.#widthOf(minWidth) : minWidth;
    const width = Math.max(least, this.#widthOf(cell.text)) + 2 * this.#padding(cell);
    return { width, gap: this.gapAfter(before), isFlexible: true };
  }

  shapes(cell: Cell, box: Rect): Shape[] {
    const { text, color, background } = cell;
    const { align = "left", hasSeparator } = cell.block!;
    const { font } = this;
    const room = box.width - 2 * this.#padding(cell);
    if (room < font.pixels / 4) return [];
    const spare = Math.round(Math.max(0, room - this.#widthOf(text)) * ALIGNMENTS[align]);
    const y = (box.height - this.measure({ text: "", font }).height) / 2;
    return [
      ...background === undefined ? [] : [{ ...box, color: background }],
      ...edges(cell.block!, box),
      { text, font, color, x: box.x + this.#padding(cell) + spare, y, width: room - spare },
      ...hasSeparator && this.gapAfter(cell) > 0 ? [this.#separator(cell, box)] : [],
    ];
  }

  #separator(cell: Cell, { x, width, height }: Rect): Shape {
    const color = faded(this.settings.text_color, 0.35);
    const middle = x + width + (this.gapAfter(cell) >> 1);
    return { x: middle, y: height >> 2, width: 1, height: height - 2 * (height >> 2), color };
  }

  #widthOf(text: string): number {
    return this.measure({ text, font: this.font }).width;
  }

  /** Text must not touch the edge of its box. */
  #padding({ background, block }: Cell): number {
    const { left = 0, right = 0 } = block!.border ?? {};
    return background === undefined && !block!.border ? 0 : Math.max(left, right) + (this.gap >> 2);
  }
}

function edges({ border }: StatusBlock, box: Rect): Shape[] {
  if (!border) return [];
  const { color, top, right, bottom, left } = border;
  return [
    { ...box, color, height: top },
    { ...box, color, y: box.y + box.height - bottom, height: bottom },
    { ...box, color, width: left },
    { ...box, color, x: box.x + box.width - right, width: right },
  ].filter((each) => each.width > 0 && each.height > 0);
}

/** `origin` is where the bar is on the desktop. */
export function clickOn(
  { name, instance }: StatusBlock,
  { x: left, width, height }: Rect,
  gesture: Gesture,
  origin: Pick<Rect, "x" | "y">,
): StatusClick | null {
  const codes = BUTTONS[gesture.kind];
  if (!codes) return null;
  const [x, y] = [Math.floor(gesture.x), Math.floor(gesture.y)];
  return {
    ...{ name, instance, button: codes[0], event: codes[1], x: origin.x + x, y: origin.y + y },
    ...{ relative_x: Math.max(0, x - Math.floor(left)), relative_y: y, width, height },
  };
}
