// Where the overview puts one output's tags and windows. Pure, in logical pixels.
import { band, centeredIn, clamp, inset, type Rect, type Size } from "../../wm/layouts/geometry.ts";
import type {
  OverviewOutput,
  OverviewTile,
  OverviewWorkspace,
  WindowSummary,
} from "../../wm/snapshot/overview.ts";
import { makeWay, openPart } from "./floats.ts";

export interface Card {
  summary: WindowSummary;
  box: Rect;
  /** 0 on a shelf. A window has a card on each of its tags. */
  tag: number;
  isFloat: boolean;
  /** Where its label goes, if floats cover a part of it. */
  open?: Rect;
}

/** A tag's small desktop, a part of a long strip, or a shelf of windows that are put away. */
export interface Plate {
  box: Rect;
  tag: number;
  /** Of a shelf. */
  name?: string;
  /** What lies under windows that share a tile. */
  piles: Rect[];
  cards: Card[];
}

interface Stretch {
  tag: number;
  extent: Rect;
  tiles: OverviewTile[];
}

export const LABEL_HEIGHT = 28;
const [GAP, CARD_GAP, PLATE_PADDING] = [28, 3, 5];
/** A scroller's strip wraps after this many screens. */
const LONGEST_STRETCH = 3.1;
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

function stretchesOf({ tag, tiles }: OverviewWorkspace, screen: Size): Stretch[] {
  const tiled = tiles.filter((each) => !each.isFloat);
  const start = Math.min(0, ...tiled.map(({ box }) => box.x));
  const fresh = (x: number): Stretch => ({ tag, extent: { ...screen, x, y: 0 }, tiles: [] });
  const stretches = [fresh(start)];
  for (const tile of tiled) {
    const end = tile.box.x + tile.box.width;
    if (end - stretches.at(-1)!.extent.x > LONGEST_STRETCH * screen.width) {
      stretches.push(fresh(tile.box.x));
    }
    const { extent, tiles } = stretches.at(-1)!;
    extent.width = Math.max(extent.width, end - extent.x);
    tiles.push(tile);
  }
  for (const tile of tiles.filter((each) => each.isFloat)) {
    const { extent, tiles } = stretches.findLast(({ extent }) => extent.x <= 0)!;
    const width = clamp(tile.box.width, screen.width >> 4, extent.width);
    const height = clamp(tile.box.height, screen.height >> 4, extent.height);
    const x = clamp(tile.box.x, extent.x, extent.x + extent.width - width);
    const y = clamp(tile.box.y, 0, extent.height - height);
    tiles.push({ ...tile, box: { x, y, width, height } });
  }
  return stretches;
}

/** Breaks a list of widths into rows of indices. */
function rowsOf(widths: number[], room: number): number[][] {
  const rows: number[][] = [];
  let used = Infinity;
  widths.forEach((width, index) => {
    used += GAP + width;
    if (used > room) {
      rows.push([]);
      used = width;
    }
    rows.at(-1)!.push(index);
  });
  return rows;
}

/** Boxes of one height, each under its label, in even rows. */
function flow(shapes: Size[], area: Rect, tallest: number): Rect[] {
  const widthsAt = (height: number): number[] => shapes.map((it) => height * it.width / it.height);
  const pitch = (height: number): number => height + LABEL_HEIGHT + GAP / 2;
  const fits = (height: number): boolean =>
    Math.max(...widthsAt(height)) <= area.width &&
    rowsOf(widthsAt(height), area.width).length * pitch(height) - GAP / 2 <= area.height;
  let height = tallest;
  while (height > 16 && !fits(height)) height *= 0.985;
  const widths = widthsAt(height);
  let [rows, room] = [rowsOf(widths, area.width), area.width];
  while ((room -= GAP) > 0 && rowsOf(widths, room).length === rows.length) {
    rows = rowsOf(widths, room);
  }
  const top = area.y + (area.height - rows.length * pitch(height) + GAP / 2) / 2 + LABEL_HEIGHT;
  return rows.flatMap((row, number) => {
    let x = area.x + (area.width + GAP - row.reduce((sum, it) => sum + widths[it]! + GAP, 0)) / 2;
    return row.map((index) => {
      const box = { x, y: top + number * pitch(height), width: widths[index]!, height };
      x += box.width + GAP;
      return rounded(box);
    });
  });
}

function withFloats(tiles: Card[], floats: Card[]): Card[] {
  if (floats.length === 0) return tiles;
  const boxes = makeWay(tiles.map(({ box }) => box), floats.map(({ box }) => box));
  return [...tiles, ...floats].map((card, index) => {
    const level = index - tiles.length;
    const box = boxes[level] ?? card.box;
    return { ...card, box, open: openPart(box, boxes.slice(Math.max(0, level + 1))) };
  });
}

function plateOf(
  { tag, extent, tiles: all }: Stretch,
  box: Rect,
  summaries: Map<string, WindowSummary>,
): Plate {
  const inner = spaced(box, PLATE_PADDING);
  const [across, down] = [inner.width / extent.width, inner.height / extent.height];
  const shrunk = ({ x, y, width, height }: Rect): Rect =>
    rounded({
      x: inner.x + (x - extent.x) * across,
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
    return { box, tag, piles: [], cards: withFloats(cards, floats) };
  }
  const piles = tiles.filter((each) => each.windows.length > 1).map((each) => spaced(each.box));
  const cards = tiles.flatMap(({ box, windows }) =>
    cardsIn(windows.length > 1 ? spaced(box) : box, windows)
  );
  return { box, tag, piles, cards: withFloats(cards, floats) };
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
  const stretches = workspaces.flatMap((each) => stretchesOf(each, screen));
  const shelves = Object.entries({ Minimized: minimized, Scratchpads: scratchpads })
    .filter(([, ids]) => ids.length > 0);
  const shelfShapes = shelves.map(([, ids]) => shelfGrid(ids.length))
    .map(({ rows, columns }) => ({
      width: columns * SHELVED.width,
      height: rows * SHELVED.height,
    }));
  const shapes = [...stretches.map((each) => each.extent), ...shelfShapes];
  const boxes = flow(shapes, area, screen.height * LARGEST_SCALE);
  return [
    ...stretches.map((each, index) => plateOf(each, boxes[index]!, summaries)),
    ...shelves.map(([name, ids], index) =>
      shelfOf(name, ids.map((id) => summaries.get(id)!), boxes[stretches.length + index]!)
    ),
  ];
}
