import type { ShellConfig } from "../../threads/shell_messages.ts";
import type { SeatState } from "../../threads/state.ts";
import { clamp, type Size } from "../../wm/layouts/geometry.ts";
import { DEFAULT_MODE } from "../../wm/model/desktop.ts";
import { bold, faded, type Measure, type Shape } from "../drawing/shapes.ts";
import type { Content } from "../panel.ts";
import { activeBindings, type KeyGroup, keyGroups, type KeyRow } from "./key_list.ts";
import { card, CARD_PADDING, type Theme } from "./theme.ts";

const [MARGIN, COLUMN_GAP, KEY_GAP, HEADING_GAP] = [12, 24, 12, 8];
const [NARROWEST, WIDEST] = [300, 560];
/** The title and the gaps above headings take about so many rows. */
const RESERVED_ROWS = 4;

/** A heading or a binding. */
type Line = string | KeyRow;

/** Breaks the lines into columns, none of which ends with a heading. */
function flow(lines: Line[], rows: number): Line[][] {
  const columns: Line[][] = [[]];
  for (const line of lines) {
    const left = rows - columns.at(-1)!.length;
    if (left <= (typeof line === "string" && rows > 2 ? 2 : 0)) columns.push([]);
    columns.at(-1)!.push(line);
  }
  return columns;
}

/** As few columns as fit, of even length. */
function columnsOf(groups: KeyGroup[], withHeadings: boolean, maxRows: number): Line[][] {
  const lines: Line[] = groups
    .flatMap(({ heading, rows }): Line[] => withHeadings ? [heading, ...rows] : rows);
  const count = flow(lines, maxRows).length;
  let rows = Math.ceil(lines.length / count);
  while (flow(lines, rows).length > count) rows++;
  return flow(lines, rows);
}

function isRow(line: Line): line is KeyRow {
  return typeof line !== "string";
}

export function keyHelp(
  config: ShellConfig,
  seat: SeatState | undefined,
  theme: Theme,
  room: Size,
  measure: Measure,
): Content {
  const { text: color, accent } = theme;
  const chord = seat?.chord;
  const font = { ...theme.font, pixels: theme.font.pixels - (room.height < 900 && !chord ? 1 : 0) };
  const rowHeight = Math.round(font.pixels * 1.55);
  const inner = room.width - 2 * (MARGIN + CARD_PADDING);
  const maxRows = Math.max(
    1,
    Math.floor((room.height - 2 * (MARGIN + CARD_PADDING)) / rowHeight) - RESERVED_ROWS,
  );
  const all = columnsOf(keyGroups(activeBindings(config, seat)), !chord, maxRows);
  const columns = all.slice(
    0,
    Math.max(1, Math.floor((inner + COLUMN_GAP) / (NARROWEST + COLUMN_GAP))),
  );
  const widest = clamp((inner + COLUMN_GAP) / columns.length - COLUMN_GAP, 1, WIDEST);
  const top = CARD_PADDING + Math.round(rowHeight * 1.4);
  const widthOf = (texts: string[], weight = font): number =>
    Math.max(0, ...texts.map((text) => measure({ text, font: weight }).width));

  const shapes: Shape[] = [];
  let [x, bottom] = [CARD_PADDING, top];
  for (const column of columns) {
    const rows = column.filter(isRow);
    const keys = Math.min(widthOf(rows.map((each) => each.keys), bold(font)), widest / 2);
    const width = Math.floor(Math.min(widest, keys + KEY_GAP + widthOf(rows.map((it) => it.does))));
    let y = top;
    column.forEach((line, index) => {
      if (index > 0 && !isRow(line)) y += HEADING_GAP;
      const at = { x, y };
      bottom = Math.max(bottom, y += rowHeight);
      if (isRow(line)) {
        const indent = keys + KEY_GAP;
        shapes.push(
          { ...at, text: line.keys, font: bold(font), color, width: keys },
          {
            ...at,
            x: x + indent,
            text: line.does,
            font,
            color: faded(color, 0.8),
            width: width - indent,
          },
        );
      } else shapes.push({ ...at, text: line, font: bold(font), color: accent, width });
    });
    x += width + COLUMN_GAP;
  }

  const mode = seat && seat.mode !== DEFAULT_MODE ? ` of the mode ${seat.mode}` : "";
  const title = chord ? `${chord}, then` : `Keys${mode}`;
  const unlisted = all.slice(columns.length).flat().filter(isRow).length;
  const hint = (unlisted > 0 ? `${unlisted} more do not fit. ` : "") +
    (chord ? "Any other key cancels." : "Any of them, or a click, closes this list.");
  const hintX = CARD_PADDING + widthOf([title], bold(font)) + COLUMN_GAP;
  const right = Math.min(Math.max(x - COLUMN_GAP, hintX + widthOf([hint])), CARD_PADDING + inner);
  const size = {
    width: Math.max(1, right + CARD_PADDING),
    height: bottom + CARD_PADDING - 4,
  };
  const y = CARD_PADDING - 2;
  const margins = { top: 0, right: 0, bottom: MARGIN, left: 0 };
  return {
    position: { ...size, anchors: chord ? ["bottom"] : [], margins },
    draw: () => [
      card(size, theme, accent),
      { x: CARD_PADDING, y, text: title, font: bold(font), color },
      { x: hintX, y, text: hint, font, color: faded(color, 0.6), width: right - hintX },
      ...shapes,
    ],
  };
}
