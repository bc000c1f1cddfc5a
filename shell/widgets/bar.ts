import { parseFonts } from "../../config/fonts.ts";
import type { BarItem } from "../../config/shell.ts";
import { tagMask } from "../../threads/state.ts";
import type { Size } from "../../wm/layouts/geometry.ts";
import type { Output } from "../../wm/model/desktop.ts";
import type { Measure, Shape } from "../drawing/shapes.ts";
import { sharpLength } from "../layer_surface.ts";
import type { Content } from "../panel.ts";
import { type BarFacts, type Cell, CELLS_OF } from "./bar_items.ts";
import { layOutSlots, type Span, type Wish } from "./bar_layout.ts";

export interface BarContent extends Content {
  /** The tag that was last drawn at a position. */
  tagAt(x: number): number | undefined;
  /** Where the tags were last drawn on an output of this size. */
  tagBoxes(output: Size): Output["barTags"];
}

/** River closes a surface that reserves more than half of its output. */
function largestZone({ output }: BarFacts): number {
  return Math.max(1, output.box.height >> 1);
}

export function bar(facts: BarFacts, scale: number, measure: Measure): BarContent {
  const { settings, settings: { margins, position } } = facts;
  const font = parseFonts(settings.fonts);
  const [padding, gap] = [Math.round(font.pixels * 0.6), Math.round(font.pixels)];
  const lineHeight = measure({ text: "", font }).height;
  const wanted = sharpLength(lineHeight + 2 * settings.vertical_padding, scale);
  const height = Math.min(wanted, largestZone(facts));
  const zone = Math.max(0, Math.min(height, largestZone(facts) - margins[position]));
  let placed: (Cell & Span)[] = [];

  const cellsOf = (items: BarItem[]): Cell[] =>
    items.flatMap((item) => CELLS_OF[item](facts)).filter((each) => each.text !== "");
  const wishesOf = (cells: Cell[]): Wish[] =>
    cells.map(({ text, isButton, isFlexible = false, tag }, index) => ({
      width: measure({ text, font }).width + (isButton ? 2 * padding : 0),
      gap: tag && cells[index - 1]?.tag ? 0 : gap,
      isFlexible,
    }));

  function shapesOf({ x, width, text, color, isButton, background, mark }: Cell & Span): Shape[] {
    const margin = isButton ? padding : 0;
    if (width - 2 * margin < font.pixels / 4) return [];
    const y = (height - lineHeight) / 2;
    const shapes: Shape[] = [{ text, font, color, x: x + margin, y, width: width - 2 * margin }];
    if (background !== undefined) shapes.unshift({ x, y: 0, width, height, color: background });
    if (mark) {
      const length = mark === "long" ? width - padding : 4;
      shapes.push({ x: x + (width - length) / 2, y: height - 4, width: length, height: 2, color });
    }
    return shapes;
  }

  function draw(size: Size): Shape[] {
    const slots = [settings.left, settings.center, settings.right].map(cellsOf);
    const start = Math.min(settings.horizontal_padding, size.width >> 1);
    const wishes = slots.map(wishesOf) as [Wish[], Wish[], Wish[]];
    const spans = layOutSlots(wishes, size.width - 2 * start, gap);
    placed = slots.flat()
      .map((cell, index) => ({ ...cell, x: start + spans[index]!.x, width: spans[index]!.width }));
    return [{ x: 0, y: 0, ...size, color: settings.background_color }, ...placed.flatMap(shapesOf)];
  }

  // With a dialog or a sticky float over it, a fullscreen window lies among the ordinary ones.
  const layer = facts.output.isCovered ? "bottom" : "top";
  return {
    position: { width: 0, height, anchors: [position, "left", "right"], margins, zone, layer },
    draw,
    tagBoxes: (output) => {
      const y = position === "top" ? margins.top : output.height - margins.bottom - height;
      return placed.flatMap(({ tag, x, width }) =>
        tag ? { tags: tagMask(tag), box: { x: margins.left + x, y, width, height } } : []
      );
    },
    // The padding at the bar's end belongs to the first tag, so that the corner can be hit blind.
    tagAt: (x) => {
      const at = Math.max(x, settings.horizontal_padding);
      return placed.find((each) => at >= each.x && at < each.x + each.width)?.tag;
    },
  };
}
