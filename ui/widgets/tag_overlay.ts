import type { TagOverlaySettings } from "../../config/ui.ts";
import type { UiOutput } from "../../threads/ui_messages.ts";
import { tagMask } from "../../wm/language/tags.ts";
import { inset } from "../../wm/layouts/geometry.ts";
import type { Shape } from "../drawing/shapes.ts";
import type { Content } from "../panel.ts";

export function tagOverlay(
  settings: TagOverlaySettings,
  output: UiOutput,
  radius: number,
): Content {
  const { tag_amount, square_size, square_padding, border_width, anchors, margins } = settings;
  const columns = Math.min(tag_amount, settings.tags_per_row);
  const offset = (index: number): number =>
    border_width + square_padding + index * (square_size + square_padding);
  const size = {
    width: Math.min(offset(columns) + border_width, output.box.width),
    height: Math.min(offset(Math.ceil(tag_amount / columns)) + border_width, output.box.height),
  };

  function square(index: number): Shape[] {
    const state = output.tags & tagMask(index + 1) ? "active" : "inactive";
    const [x, y] = [offset(index % columns), offset(Math.floor(index / columns))];
    const box = { x, y, width: square_size, height: square_size, radius: radius * 0.75 };
    const color = settings[`square_${state}_border_color`];
    const border = { width: settings.square_border_width, color };
    const shapes = [{ ...box, color: settings[`square_${state}_background_color`], border }];
    if (output.occupied_tags & tagMask(index + 1)) {
      const mark = inset(box, settings.square_inner_padding);
      shapes.push({
        ...mark,
        radius: radius / 2,
        color: settings[`square_${state}_occupied_color`],
        border,
      });
    }
    return shapes;
  }

  const edges = (["top", "right", "bottom", "left"] as const).filter((edge) => anchors[edge]);
  const border = { width: border_width, color: settings.border_color };
  return {
    position: { ...size, anchors: edges, margins },
    draw: () => [
      { x: 0, y: 0, ...size, color: settings.background_color, border, radius },
      ...Array.from({ length: tag_amount }, (_, index) => square(index)).flat(),
    ],
  };
}
