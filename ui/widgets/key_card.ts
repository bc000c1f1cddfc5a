import type { Size } from "../../wm/layouts/geometry.ts";
import type { Position } from "../layer_surface.ts";
import type { Content } from "../panel.ts";
import { type Block, moved } from "./key_rows.ts";
import { card, type Theme } from "./theme.ts";

const MARGIN = 12;

/** What a card with this padding can hold on an output. */
export function roomInCard({ width, height }: Size, padding: number): Size {
  const inner = (length: number): number => Math.max(1, length - 2 * (MARGIN + padding));
  return { width: inner(width), height: inner(height) };
}

export function cardAround(
  block: Block,
  theme: Theme,
  padding: number,
  anchors: Position["anchors"] = [],
): Content {
  const size = { width: block.width + 2 * padding, height: block.height + 2 * padding };
  const margins = { top: 0, right: 0, bottom: MARGIN, left: 0 };
  return {
    position: { ...size, anchors, margins },
    draw: (given) => [card(given, theme, theme.accent), ...moved(block.shapes, padding, padding)],
  };
}
