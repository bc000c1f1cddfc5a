import { labelOfMode } from "../../config/ui.ts";
import type { SeatState } from "../../threads/state.ts";
import type { UiConfig } from "../../threads/ui_messages.ts";
import type { Size } from "../../wm/layouts/geometry.ts";
import { DEFAULT_MODE } from "../../wm/state/seat.ts";
import { bold, faded, type Measure } from "../drawing/shapes.ts";
import type { Content } from "../panel.ts";
import { cardAround, roomInCard } from "./key_card.ts";
import {
  activeBindings,
  type KeyGroup,
  keyGroups,
  mouseRows,
  pendingBinding,
  rowsOf,
} from "./key_list.ts";
import { type Block, gap, RowSetter, sideBySide, stacked } from "./key_rows.ts";
import { cardPadding, type Theme } from "./theme.ts";

const [COLUMN_GAP, ROW_GAP, HEADING_GAP] = [24, 3, 6];
/** Of a column, in sizes of the font. */
const [NARROWEST, WIDEST] = [26, 36];

interface Section {
  heading: Block | null;
  rows: Block[];
}

/** Breaks sections into columns. Only those higher than `wholeUpTo` are divided. */
function flow(sections: Section[], height: number, wholeUpTo: number): Block[] {
  const columns: Block[][] = [[]];
  const heightOf = (blocks: Block[]): number =>
    blocks.reduce((sum, each) => sum + each.height + ROW_GAP, -ROW_GAP);
  for (const { heading, rows } of sections) {
    const head = heading ? [heading] : [];
    const isSmall = heightOf([...head, ...rows]) <= wholeUpTo;
    const pieces = isSmall ? [rows] : rows.map((each) => [each]);
    pieces.forEach((piece, index) => {
      const column = columns.at(-1)!;
      const opening = column.length > 0 ? [gap(HEADING_GAP), ...head] : head;
      const added = index === 0 ? [...opening, ...piece] : piece;
      if (column.length === 0 || heightOf([...column, ...added]) <= height) column.push(...added);
      else columns.push([...head, ...piece]);
    });
  }
  return columns.map((each) => stacked(each, ROW_GAP));
}

/** Each page's columns, as even as their number allows. */
function paginate(groups: KeyGroup[], setter: RowSetter, room: Size): Block[][] {
  const { pixels } = setter.theme.font;
  const across = Math.max(
    1,
    Math.floor((room.width + COLUMN_GAP) / (NARROWEST * pixels + COLUMN_GAP)),
  );
  const width = Math.floor(
    Math.min(WIDEST * pixels, (room.width + COLUMN_GAP) / across - COLUMN_GAP),
  );
  const keysWidth = setter.keysWidth(groups.flatMap((each) => each.rows), width);
  const sections = groups.map(({ heading, rows }) => ({
    heading: heading ? setter.heading(heading, width) : null,
    rows: rows.map((each) => setter.row(each, keysWidth, width)),
  }));
  const pagesFor = (columns: Block[]): number => Math.ceil(columns.length / across);
  // Sections stay whole, unless that costs a page.
  const isTight =
    pagesFor(flow(sections, room.height, 0)) < pagesFor(flow(sections, room.height, Infinity));
  const flowed = (height: number): Block[] => flow(sections, height, isTight ? 0 : room.height);
  let columns = flowed(room.height);
  const pages = pagesFor(columns);
  const most = pages > 1 ? pages * across : columns.length;
  for (let height = room.height - pixels; height > 0; height -= pixels) {
    const shorter = flowed(height);
    if (shorter.length > most || shorter.some((each) => each.height > height)) break;
    columns = shorter;
  }
  if (pages === 1) return [columns];
  // Pages of one size keep the card still while they turn.
  const height = Math.max(...columns.map((each) => each.height));
  const at = (index: number): Block => ({ ...columns[index] ?? gap(0), width, height });
  return Array.from(
    { length: pages },
    (_, page) => Array.from({ length: across }, (_, index) => at(page * across + index)),
  );
}

/** A page of the active bindings, or the choices of a pending chord. Pages wrap around. */
export function keyHelp(
  config: UiConfig,
  seat: SeatState | undefined,
  page: number,
  fullTheme: Theme,
  output: Size,
  measure: Measure,
): Content {
  const chord = seat?.chord;
  const pixels = fullTheme.font.pixels - (output.height < 900 && !chord ? 1 : 0);
  const theme = { ...fullTheme, font: { ...fullTheme.font, pixels } };
  const setter = new RowSetter(theme, measure);
  const room = roomInCard(output, cardPadding(theme));
  const bindings = activeBindings(config, seat);
  const groups = chord
    ? [{ heading: "", rows: rowsOf(bindings) }]
    : keyGroups(bindings, mouseRows(config));

  const mode = seat && seat.mode !== DEFAULT_MODE
    ? ` of the mode ${labelOfMode(config.bar, seat.mode)}`
    : "";
  const title = chord
    ? pendingBinding(config, seat)?.description || `${chord}, then`
    : `Keys${mode}`;
  const header = (hint: string): Block => {
    const parts = [
      setter.text(title, room.width, theme.text, bold(theme.font)),
      setter.text(hint, room.width, faded(theme.text, 0.65)),
    ];
    const line = sideBySide(parts, COLUMN_GAP);
    return stacked([line.width <= room.width ? line : stacked(parts), gap(HEADING_GAP + ROW_GAP)]);
  };
  const closing = chord ? "Any other key cancels." : "Escape closes this list.";
  const hintOn = (index: number, count: number): string => {
    const turning = chord ? "Scroll" : "Press ← or →";
    return count === 1 ? closing : `Page ${index + 1} of ${count}. ${turning} for more. ${closing}`;
  };
  const pages = paginate(groups, setter, {
    ...room,
    height: room.height - header(hintOn(98, 99)).height,
  });
  const index = (page % pages.length + pages.length) % pages.length;
  const body = stacked([
    header(hintOn(index, pages.length)),
    sideBySide(pages[index]!, COLUMN_GAP),
  ]);
  return cardAround(body, theme, cardPadding(theme), chord ? ["bottom"] : []);
}
