import { parseFonts } from "../../config/fonts.ts";
import type { BarItem } from "../../config/ui.ts";
import type { StatusBlock, StatusClick } from "../../threads/status.ts";
import type { Command } from "../../wm/actions/action.ts";
import { tagMask } from "../../wm/language/tags.ts";
import type { Rect, Size } from "../../wm/layouts/geometry.ts";
import type { Output } from "../../wm/state/workspace.ts";
import type { Measure, Shape } from "../drawing/shapes.ts";
import { sharpLength } from "../layer_surface.ts";
import type { Content } from "../panel.ts";
import type { Gesture } from "../pointers.ts";
import { type BarFacts, type Cell, CELLS_OF } from "./bar_items.ts";
import { layOutSlots, type Span, type Wish } from "./bar_layout.ts";
import { BlockPainter, clickOn, shortened } from "./status_blocks.ts";
import { textPadding } from "./theme.ts";

export interface BarContent extends Content {
  /** The tag that was last drawn at a position. */
  tagAt(x: number): number | undefined;
  statusClick(gesture: Gesture): StatusClick | null;
  clickAt(x: number): Command | undefined;
  /** Where the tags were last drawn on an output of this size. */
  tagBoxes(output: Size): Output["barTags"];
}

/** River closes a surface that reserves more than half of its output. */
function largestZone({ output }: BarFacts): number {
  return Math.max(1, output.box.height >> 1);
}

/** Undefined for the usual one. */
function gapBetween(before: Cell | undefined, cell: Cell): number | undefined {
  if (before?.isGrid || (before?.tag && (cell.tag || cell.isTagCount))) return 0;
  return before?.click && cell.click ? 2 : undefined;
}

function isCutTag({ tag, isTagCount, isCut }: Cell & { isCut: boolean }): boolean {
  return isCut && (tag !== undefined || isTagCount === true);
}

export function bar(facts: BarFacts, scale: number, measure: Measure): BarContent {
  const { settings, theme, settings: { margins, position } } = facts;
  const font = parseFonts(settings.fonts);
  const [padding, gap] = [textPadding(theme, font), Math.round(font.pixels)];
  const lineHeight = measure({ text: "", font }).height;
  const wanted = sharpLength(lineHeight + 2 * settings.vertical_padding, scale);
  const height = Math.min(wanted, largestZone(facts));
  const zone = Math.max(0, Math.min(height, largestZone(facts) - margins[position]));
  const blocks = new BlockPainter(settings, font, measure, gap);
  const signSize = { width: Math.round(font.pixels * 1.35), height: Math.round(font.pixels * 0.9) };
  const signRoom = (cell: Cell): number => cell.sign ? signSize.width + padding : 0;
  // A theme's buttons are rounded, and keep clear of the bar's edges.
  const [radius, lift] = theme?.radius
    ? [theme.radius * 0.75, Math.min(2, settings.vertical_padding)]
    : [0, 0];
  let placed: (Cell & Span)[] = [];

  const cellsOf = (items: BarItem[], shown: BarFacts): Cell[] =>
    items.flatMap((item) => CELLS_OF[item](shown)).filter((each) => each.text !== "");
  const wishesOf = (cells: Cell[]): Wish[] =>
    cells.map(({ text, isButton, isFlexible = false, block }, index) =>
      block ? blocks.wish(cells[index]!, cells[index - 1]) : ({
        width: measure({ text, font }).width + (isButton ? 2 * padding : 0) +
          signRoom(cells[index]!),
        gap: gapBetween(cells[index - 1], cells[index]!) ?? gap,
        isFlexible,
      })
    );

  function gridOf({ x, width, color }: Cell & Span): Shape[] {
    const side = Math.round(font.pixels / 3);
    const offsets = [-side - 1, 1];
    return offsets.flatMap((across) =>
      offsets.map((down) => {
        const corner = { x: x + (width >> 1) + across, y: (height >> 1) + down };
        return { ...corner, width: side, height: side, color, radius: 1 };
      })
    );
  }

  function shapesOf(cell: Cell & Span): Shape[] {
    const { x, width, text, color, isButton, background, mark, sign } = cell;
    const margin = isButton ? padding : 0;
    const plate = background === undefined
      ? []
      : [{ x, y: lift, width, height: height - 2 * lift, color: background, radius }];
    if (sign) {
      const [room, y] = [signRoom(cell), (height - signSize.height) >> 1];
      const rest = { x: x + room, width: width - room };
      const name = shapesOf({ ...cell, ...rest, sign: null, background: undefined });
      const picture = sign({ x: x + margin, y, ...signSize }, color);
      return width < room + margin ? [] : [...plate, ...picture, ...name];
    }
    if (width - 2 * margin < font.pixels / 4) return [];
    if (cell.isGrid) return gridOf(cell);
    const y = (height - lineHeight) / 2;
    const shapes: Shape[] = [...plate, {
      text,
      font,
      color,
      x: x + margin,
      y,
      width: width - 2 * margin,
    }];
    if (mark) {
      const length = mark === "long"
        ? width - Math.max(padding, 2 * Math.min(radius, width / 4))
        : 4;
      shapes.push({
        x: x + (width - length) / 2,
        y: height - 4 - (lift >> 1),
        width: length,
        height: 2,
        color,
      });
    }
    return shapes;
  }

  function place(slots: Cell[][], width: number): (Cell & Span & { isCut: boolean })[] {
    const start = Math.min(settings.horizontal_padding, width >> 1);
    const wishes = slots.map(wishesOf) as [Wish[], Wish[], Wish[]];
    const [spans, wanted] = [layOutSlots(wishes, width - 2 * start, gap), wishes.flat()];
    return slots.flat().map((cell, index) => {
      const { x, width } = spans[index]!;
      return { ...cell, x: start + x, width, isCut: width < wanted[index]!.width };
    });
  }

  function draw(size: Size): Shape[] {
    const slots = [settings.left, settings.center, settings.right];
    const placeWith = (status: StatusBlock[], tagsLeftOut: number): ReturnType<typeof place> => {
      const shown = { ...facts, state: { ...facts.state, status }, tagsLeftOut };
      return place(slots.map((items) => cellsOf(items, shown)), size.width);
    };
    let { status } = facts.state;
    let cells = placeWith(status, 0);
    if (cells.some((each) => each.block && each.isCut)) {
      cells = placeWith(status = status.map(shortened), 0);
    }
    const tagCount = new Set(cells.flatMap(({ tag }) => tag ?? [])).size;
    for (let leftOut = 1; leftOut < tagCount && cells.some(isCutTag); leftOut++) {
      cells = placeWith(status, leftOut);
    }
    placed = cells;
    const shapes = placed.flatMap((it) => it.block ? blocks.shapes(it, boxOf(it)) : shapesOf(it));
    return [{ x: 0, y: 0, ...size, color: settings.background_color }, ...shapes];
  }

  const boxOf = ({ x, width }: Span): Rect => ({ x, y: 0, width, height });
  const topOn = (output: Size): number =>
    position === "top" ? margins.top : output.height - margins.bottom - height;
  /** The padding at the bar's end belongs to the first cell, so that the corner can be hit blind. */
  function cellAt(x: number): Cell | undefined {
    const at = Math.max(x, settings.horizontal_padding);
    return placed.find((each) => at >= each.x && at < each.x + each.width);
  }

  // With a dialog or a sticky float over it, a fullscreen window lies among the ordinary ones.
  const layer = facts.output.isCovered ? "bottom" : "top";
  return {
    position: { width: 0, height, anchors: [position, "left", "right"], margins, zone, layer },
    draw,
    statusClick: (gesture) => {
      const cell = placed.find(({ x, width }) => gesture.x >= x && gesture.x < x + width);
      const { box } = facts.output;
      const origin = { x: box.x + margins.left, y: box.y + topOn(box) };
      return cell?.block ? clickOn(cell.block, boxOf(cell), gesture, origin) : null;
    },
    tagBoxes: (output) => {
      const y = topOn(output);
      return placed.flatMap(({ tag, x, width }) =>
        tag ? { tags: tagMask(tag), box: { x: margins.left + x, y, width, height } } : []
      );
    },
    tagAt: (x) => cellAt(x)?.tag,
    clickAt: (x) => cellAt(x)?.click,
  };
}
