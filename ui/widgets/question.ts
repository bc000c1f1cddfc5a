import type { Size } from "../../wm/layouts/geometry.ts";
import type { Measure } from "../drawing/shapes.ts";
import type { Content } from "../panel.ts";
import { cardAround, roomInCard } from "./key_card.ts";
import { RowSetter, sideBySide, stacked } from "./key_rows.ts";
import type { Theme } from "./theme.ts";

const [WIDEST, PADDING] = [560, 28];

/** What a binding with `confirm=` asks. Anything after the question mark is its explanation. */
export function question(text: string, theme: Theme, output: Size, measure: Measure): Content {
  const width = Math.min(WIDEST, roomInCard(output, PADDING).width);
  const setter = new RowSetter(
    { ...theme, font: { ...theme.font, pixels: theme.font.pixels + 2 } },
    measure,
  );
  const [asked, ...rest] = text.split(/(?<=\?)\s+/);
  const answers = [{ keys: ["Enter"], does: "Yes" }, { keys: ["Escape"], does: "No" }]
    .map((each) => setter.row(each, setter.keysWidth([each], width), width));
  const body = stacked([
    stacked([setter.heading(asked!, width, 5), ...rest.map((each) => setter.text(each, width))], 8),
    sideBySide(answers, PADDING),
  ], 20);
  return cardAround(body, theme, PADDING);
}
