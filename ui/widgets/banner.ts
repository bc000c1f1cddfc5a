import type { Banner, Message } from "../../threads/ui_messages.ts";
import type { Size } from "../../wm/layouts/geometry.ts";
import { bold, faded, type Measure, type Shape, type Text } from "../drawing/shapes.ts";
import type { Content } from "../panel.ts";
import { card, cardPadding, type Theme } from "./theme.ts";

const [WIDEST, MARGIN, GAP] = [860, 12, 10];
/** The characters before a mistake that are shown with it. */
const LEAD_IN = 40;

export function banner(
  { level, messages, footer }: Banner,
  theme: Theme,
  room: Size,
  measure: Measure,
): Content {
  const { font, text: color } = theme;
  const padding = cardPadding(theme);
  const signal = { error: theme.error, warning: theme.warning, news: theme.accent }[level];
  const widest = Math.max(1, Math.min(WIDEST, room.width - 2 * MARGIN) - 2 * padding);
  const shapes: Shape[] = [];
  let [right, y] = [0, padding - 2];

  /** Puts text on the current line, and returns its size. */
  function put(run: Omit<Text, "x" | "y">, indent = 0): Size {
    const text = { ...run, x: padding + indent, y, width: widest - indent };
    const size = measure(text);
    if (text.width > 0) shapes.push(text);
    right = Math.max(right, Math.min(widest, indent + size.width));
    return size;
  }

  function putExcerpt({ before, marked, after }: NonNullable<Message["excerpt"]>): void {
    const code = { font: { ...font, families: "monospace", pixels: font.pixels - 1 }, color };
    const lead = before.trimStart();
    const text = lead.length > LEAD_IN ? `…${lead.slice(-LEAD_IN)}` : lead;
    y += 4;
    const start = put({ ...code, text }).width;
    const { width, height } = put({ ...code, text: marked || " ", color: signal }, start);
    put({ ...code, text: after }, start + width);
    shapes.push({ x: padding + start, y: y + height, width, height: 2, color: signal });
    y += height + 2;
  }

  for (const { heading, text, excerpt } of messages) {
    if (heading) y += put({ text: heading, font: bold(font), color: signal, lines: 2 }).height;
    y += put({ text, font, color, lines: 4 }).height;
    if (excerpt) putExcerpt(excerpt);
    y += GAP;
  }
  y += footer ? put({ text: footer, font, color: faded(color, 0.6), lines: 2 }).height : -GAP;
  const size = { width: right + 2 * padding, height: y + padding - 2 };
  const margins = { top: MARGIN, right: 0, bottom: 0, left: 0 };
  return {
    position: { ...size, anchors: ["top"], margins },
    draw: () => [card(size, theme, signal), ...shapes],
  };
}
