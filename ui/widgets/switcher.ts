import { band, clamp, inset, type Rect, type Size } from "../../wm/layouts/geometry.ts";
import type { SwitcherRecord, WindowSummary } from "../../wm/snapshot/overview.ts";
import { faded, mixed } from "../drawing/shapes.ts";
import { fitted } from "../overview/layout.ts";
import type { Piece } from "../sheet.ts";
import {
  captionOf,
  centeredText,
  HALO,
  type Kit,
  likenessOf,
  ringOf,
  shadowOf,
} from "./window_card.ts";

export interface SwitcherContent {
  size: Size;
  pieces: Piece[];
  slots: { summary: WindowSummary; box: Rect }[];
}

const [CAPTION, MOST_ROWS] = [30, 3];

/** The windows in rows, a page at a time. */
export function switcher(
  kit: Kit,
  { summaries, index }: SwitcherRecord,
  room: Size,
): SwitcherContent {
  const { theme } = kit;
  const { font, text, background, accent, cardRadius, plateRadius } = theme;
  const [padding, panelRadius] = [
    clamp(2 * Math.round(theme.spacing * 0.75), 8, 20),
    2 * theme.radius,
  ];
  const width = clamp(Math.round(room.width / (summaries.length > 4 ? 6 : 5)), 120, 360);
  const height = Math.round(width * 0.62) + CAPTION + padding;
  const most = Math.max(1, Math.floor((room.width - 4 * padding - 2 * HALO) / width));
  const tallest = clamp(Math.floor(room.height * 0.85 / height), 1, MOST_ROWS);
  const rows = Math.min(tallest, Math.ceil(summaries.length / most));
  const columns = Math.min(most, Math.ceil(summaries.length / rows));
  const first = index - index % (rows * columns);
  const hasPages = summaries.length > rows * columns;
  const panel = {
    x: HALO,
    y: HALO,
    width: columns * width + 2 * padding,
    height: rows * height + 2 * padding + (hasPages ? CAPTION - padding / 2 : 0),
  };
  const slots = summaries.slice(first, first + rows * columns).map((summary, place) => {
    const x = HALO + padding + place % columns * width;
    const y = HALO + padding + Math.floor(place / columns) * height;
    return { summary, box: { x, y, width, height } };
  });

  function slot({ summary, box }: SwitcherContent["slots"][number]): Piece {
    const [isChosen, inner] = [summary === summaries[index], inset(box, padding)];
    const area = band(inner, "y", 0, inner.height - CAPTION);
    const { width = 3, height = 2 } = summary.size?.width && summary.size.height
      ? summary.size
      : {};
    const picture = fitted(area, { width: clamp(width / height, 0.5, 3), height: 1 });
    const plate = { ...inset(box, 2), color: mixed(background, accent, 0.18), radius: plateRadius };
    const row = band(inner, "y", area.height + 6, CAPTION);
    return {
      box,
      shapes: [
        ...isChosen ? [{ ...plate, border: { width: 2, color: accent } }] : [],
        ringOf(picture, cardRadius, 1, faded(text, 0.16)),
        ...likenessOf(kit, summary, picture),
        ...captionOf(kit, summary, row, [faded(text, isChosen ? 1 : 0.75)]),
      ],
    };
  }

  const whole = inset(panel, -HALO);
  const border = { width: 1, color: mixed(background, text, 0.3) };
  const plate = {
    ...panel,
    color: theme.isLight ? background : theme.backdrop,
    radius: panelRadius,
    border,
  };
  const last = band(panel, "y", panel.height - CAPTION - 4, CAPTION);
  const count = { text: `${index + 1} of ${summaries.length}`, font, color: faded(text, 0.6) };
  return {
    size: { width: whole.width, height: whole.height },
    pieces: [
      { box: whole, shapes: [...shadowOf(theme, panel, panelRadius), plate] },
      ...slots.map(slot),
      ...hasPages ? [{ box: last, shapes: [centeredText(kit, last, count)] }] : [],
    ],
    slots,
  };
}
