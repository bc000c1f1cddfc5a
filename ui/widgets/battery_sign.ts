import { inset, type Rect } from "../../wm/layouts/geometry.ts";
import type { Color } from "../../wm/settings/settings.ts";
import { type Box, faded } from "../drawing/shapes.ts";

/** A battery on its side, filled as far as it is charged. */
export function batterySign(percent: number): (area: Rect, color: Color) => Box[] {
  return (area, color) => {
    const outline = faded(color, 0.7);
    const body = { ...area, y: area.y + 1, width: area.width - 2, height: area.height - 2 };
    const inside = inset(body, 2);
    const pole = { ...inset(body, Math.round(body.height / 3)), x: body.x + body.width, width: 2 };
    return [
      { ...body, color: 0, radius: 2, border: { width: 1, color: outline } },
      { ...pole, color: outline },
      { ...inside, width: Math.ceil(inside.width * percent / 100), color },
    ];
  };
}
