// Where the overview puts one output's tags and windows. Pure, in logical pixels.
import {
  around,
  band,
  centeredIn,
  centerOf,
  clamp,
  inset,
  type Rect,
  type Size,
} from "../../wm/layouts/geometry.ts";
import type {
  OverviewOutput,
  OverviewTile,
  OverviewWorkspace,
  WindowSummary,
} from "../../wm/snapshot/overview.ts";
import { placeAmongFloats } from "./floats.ts";

export interface Card {
  summary: WindowSummary;
  box: Rect;
  /** 0 on a shelf. A window has a card on each of its tags. */
  tag: number;
  isFloat: boolean;
  /** Where its label goes, if floats cover a part of it or it is a small float. */
  open?: Rect;
}

/** A tag's small desktop, or a shelf of windows that are put away. */
export interface Plate {
  box: Rect;
  tag: number;
  /** Of a shelf. */
  name?: string;
  /** What lies under windows that share a tile. */
  piles: Rect[];
  cards: Card[];
}

/** The size of one of a plate's rows. Only a wrapped strip has more than one. */
interface PlateShape extends Size {
  rows: number;
}

/** What a tag's plate shows, at full size. */
interface Contents extends PlateShape {
  tag: number;
  tiles: OverviewTile[];
}

export const LABEL_HEIGHT = 28;
const [GAP, CARD_GAP, PLATE_PADDING] = [28, 3, 5];
/** A scroller's strip wraps after this many screens. */
const LONGEST_ROW = 3.1;
/** Below this, tiles are laid out as a grid, since nothing would be left to see of them. */
const SMALLEST_CARD = 34;
/** The shape of a window on a shelf, or in a grid. */
const SHELVED: Size = { width: 3, height: 2 };
/** A lone workspace must still look like a picture of the desktop. */
const LARGEST_SCALE = 0.68;

/** The largest box of a shape that fits into an area, in its middle. */
export function fitted(area: Rect, { width, height }: Size): Rect {
  const scale = Math.min(area.width / width, area.height / height);
  const length = (full: number): number => Math.max(1, Math.round(full * scale));
  return centeredIn(area, { width: length(width), height: length(height) });
}

/** The smallest size of a shape that covers an area. */
export function covering(area: Size, { width, height }: Size): Size {
  const scale = Math.max(area.width / width, area.height / height);
  return { width: Math.round(width * scale), height: Math.round(height * scale) };
}

/** Divides an area into rows of boxes, whose shape is as near to a usual window's as it can be. */
function gridIn(area: Rect, count: number): Rect[] {
  const scaleWith = (columns: number): number =>
    Math.min(
      area.width / columns / SHELVED.width,
      area.height / Math.ceil(count / columns) / SHELVED.height,
    );
  let columns = 1;
  for (let more = 2; more <= count; more++) {
    if (scaleWith(more) > scaleWith(columns)) columns = more;
  }
  const [width, height] = [area.width / columns, area.height / Math.ceil(count / columns)];
  return Array.from({ length: count }, (_, index) => {
    const row = Math.floor(index / columns);
    const left = area.x + (area.width - Math.min(columns, count - row * columns) * width) / 2;
    return rounded({ x: left + index % columns * width, y: area.y + row * height, width, height });
  });
}

function rounded({ x, y, width, height }: Rect): Rect {
  const [left, top] = [Math.round(x), Math.round(y)];
  const [right, bottom] = [Math.round(x + width), Math.round(y + height)];
  return { x: left, y: top, width: Math.max(1, right - left), height: Math.max(1, bottom - top) };
}

function spaced(box: Rect, gap: number = CARD_GAP): Rect {
  return inset(box, clamp(Math.min(box.width, box.height) >> 3, 0, gap));
}

/** A scroller's long strip is wrapped into rows of about equal length. */
function contentsOf({ tag, tiles }: OverviewWorkspace, screen: Size): Contents {
  const tiled = tiles.filter((each) => !each.isFloat);
  const view = { x: 0, y: 0, width: screen.width, height: screen.height };
  const strip = around([view, ...tiled.map(({ box }) => box)]);
  const length = strip.width / Math.ceil(strip.width / (LONGEST_ROW * screen.width));
  const numberOf = (box: Rect): number => Math.floor((centerOf(box).x - strip.x) / length);
  const numbers = [...new Set([view, ...tiled.map(({ box }) => box)].map(numberOf))]
    .sort((a, b) => a - b);
  const rows = numbers.length === 1 ? [strip] : numbers.map((number) => {
    const boxes = tiled.map(({ box }) => box).filter((box) => numberOf(box) === number);
    return around(boxes.length > 0 ? boxes : [view]);
  });
  const width = Math.max(screen.width, ...rows.map((each) => each.width));
  const wrapped = (tile: OverviewTile): OverviewTile => {
    const index = numbers.indexOf(numberOf(tile.isFloat ? view : tile.box));
    const shifted = { ...tile.box, x: tile.box.x - rows[index]!.x };
    const box = tile.isFloat ? floatInRow(shifted, width, screen) : shifted;
    return { ...tile, box: { ...box, y: box.y + index * screen.height } };
  };
  return { tag, width, height: screen.height, rows: rows.length, tiles: tiles.map(wrapped) };
}

function floatInRow(box: Rect, rowWidth: number, screen: Size): Rect {
  const width = clamp(box.width, screen.width >> 4, rowWidth);
  const height = clamp(box.height, screen.height >> 4, screen.height);
  const [x, y] = [clamp(box.x, 0, rowWidth - width), clamp(box.y, 0, screen.height - height)];
  return { x, y, width, height };
}

/** Breaks a list of widths into lines of indices. */
function linesOf(widths: number[], room: number): number[][] {
  const lines: number[][] = [];
  let used = Infinity;
  widths.forEach((width, index) => {
    used += GAP + width;
    if (used > room) {
      lines.push([]);
      used = width;
    }
    lines.at(-1)!.push(index);
  });
  return lines;
}

/** Boxes whose rows are all of one height, each box under its label, in even lines. */
function flow(shapes: PlateShape[], area: Rect, tallest: number): Rect[] {
  const widthsAt = (height: number): number[] => shapes.map((it) => height * it.width / it.height);
  const pitchOf = (line: number[], height: number): number =>
    height * Math.max(...line.map((index) => shapes[index]!.rows)) + LABEL_HEIGHT + GAP / 2;
  const totalOf = (lines: number[][], height: number): number =>
    lines.reduce((sum, line) => sum + pitchOf(line, height), -GAP / 2);
  const fits = (height: number): boolean =>
    Math.max(...widthsAt(height)) <= area.width &&
    totalOf(linesOf(widthsAt(height), area.width), height) <= area.height;
  let height = tallest;
  while (height > 4 && !fits(height)) height *= 0.985;
  const widths = widthsAt(height);
  let lines = linesOf(widths, area.width);
  for (let room = area.width - GAP; room > 0; room -= GAP) {
    const evener = linesOf(widths, room);
    if (evener.length > lines.length) break;
    if (totalOf(evener, height) <= totalOf(lines, height)) lines = evener;
  }
  let y = area.y + (area.height - totalOf(lines, height)) / 2 + LABEL_HEIGHT;
  return lines.flatMap((line) => {
    let x = area.x + (area.width + GAP - line.reduce((sum, it) => sum + widths[it]! + GAP, 0)) / 2;
    const boxes = line.map((index) => {
      const box = { x, y, width: widths[index]!, height: height * shapes[index]!.rows };
      x += box.width + GAP;
      return rounded(box);
    });
    y += pitchOf(line, height);
    return boxes;
  });
}

function withFloats(tiles: Card[], floats: Card[], area: Rect): Card[] {
  if (floats.length === 0) return tiles;
  const places = placeAmongFloats(tiles.map(({ box }) => box), floats.map(({ box }) => box), area);
  return [...tiles, ...floats].map((card, index) => ({ ...card, ...places[index] }));
}

function plateOf(
  { tag, width, height, rows, tiles: all }: Contents,
  box: Rect,
  summaries: Map<string, WindowSummary>,
): Plate {
  const inner = spaced(box, PLATE_PADDING);
  const [across, down] = [inner.width / width, inner.height / (rows * height)];
  const shrunk = ({ x, y, width, height }: Rect): Rect =>
    rounded({
      x: inner.x + x * across,
      y: inner.y + y * down,
      width: width * across,
      height: height * down,
    });
  const cardsIn = (area: Rect, ids: string[], isFloat = false): Card[] =>
    gridIn(area, ids.length)
      .map((part, index) => ({
        summary: summaries.get(ids[index]!)!,
        box: spaced(part),
        tag,
        isFloat,
      }));
  const own = all.map((each) => ({ ...each, box: shrunk(each.box) }));
  const tiles = own.filter((each) => !each.isFloat);
  const floats = own.filter((each) => each.isFloat)
    .flatMap((each) => cardsIn(each.box, each.windows, true));
  if (tiles.some(({ box }) => Math.min(box.width, box.height) < SMALLEST_CARD)) {
    const cards = cardsIn(inner, tiles.flatMap((each) => each.windows));
    return { box, tag, piles: [], cards: withFloats(cards, floats, box) };
  }
  const piles = tiles.filter((each) => each.windows.length > 1).map((each) => spaced(each.box));
  const cards = tiles.flatMap(({ box, windows }) =>
    cardsIn(windows.length > 1 ? spaced(box) : box, windows)
  );
  return { box, tag, piles, cards: withFloats(cards, floats, box) };
}

/** How many windows lie above one another on a shelf as tall as a workspace, and how many across. */
function shelfGrid(count: number): { rows: number; columns: number } {
  const rows = Math.max(2, Math.round(Math.sqrt(count / 1.5)));
  return { rows, columns: Math.ceil(count / rows) };
}

function shelfOf(name: string, summaries: WindowSummary[], room: Rect): Plate {
  const { rows, columns } = shelfGrid(summaries.length);
  const box = band(
    room,
    "y",
    0,
    Math.round(room.height * Math.ceil(summaries.length / columns) / rows),
  );
  const cards = gridIn(spaced(box, PLATE_PADDING), summaries.length)
    .map((part, index) => ({
      summary: summaries[index]!,
      box: spaced(part),
      tag: 0,
      isFloat: false,
    }));
  return { box, tag: 0, name, piles: [], cards };
}

/** `screen` is the size of the output's usable area, and `area` the room that there is. */
export function layOutOverview(
  { workspaces, minimized, scratchpads }: OverviewOutput,
  summaries: Map<string, WindowSummary>,
  screen: Size,
  area: Rect,
): Plate[] {
  const desktops = workspaces.map((each) => contentsOf(each, screen));
  const shelves = Object.entries({ Minimized: minimized, Scratchpads: scratchpads })
    .filter(([, ids]) => ids.length > 0);
  const shelfShapes = shelves.map(([, ids]) => shelfGrid(ids.length))
    .map(({ rows, columns }) => ({
      width: columns * SHELVED.width,
      height: rows * SHELVED.height,
      rows: 1,
    }));
  const boxes = flow([...desktops, ...shelfShapes], area, screen.height * LARGEST_SCALE);
  return [
    ...desktops.map((each, index) => plateOf(each, boxes[index]!, summaries)),
    ...shelves.map(([name, ids], index) =>
      shelfOf(name, ids.map((id) => summaries.get(id)!), boxes[desktops.length + index]!)
    ),
  ];
}
