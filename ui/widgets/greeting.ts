import { commandsOf, type KeyBinding } from "../../input/keys.ts";
import type { UiConfig } from "../../threads/ui_messages.ts";
import type { Size } from "../../wm/layouts/geometry.ts";
import { faded, type Measure } from "../drawing/shapes.ts";
import type { Content } from "../panel.ts";
import { cardAround, roomInCard } from "./key_card.ts";
import { type KeyRow, mouseRows, rowsOf } from "./key_list.ts";
import { type Block, gap, RowSetter, stacked } from "./key_rows.ts";
import type { Theme } from "./theme.ts";

const WIDEST = 560;

/** What a first session needs: actions, some with their argument. */
const ESSENTIALS = [
  "spawn @terminal",
  "spawn @launcher",
  "close_window",
  "focus_direction",
  "move_direction",
  "toggle_fullscreen",
  "set_output_tags",
  "set_window_tags",
  "toggle_overview",
  "mouse",
  "exit_river",
  "toggle_key_help",
];

/** The first key for each of the essentials that is bound. */
export function greetingRows(config: UiConfig): KeyRow[] {
  const runs = (binding: KeyBinding, wanted: string): boolean =>
    commandsOf(binding).some(({ action, args }) =>
      [action, `${action} ${args[0]}`].includes(wanted)
    );
  return ESSENTIALS
    .flatMap((wanted) => {
      const rows = wanted === "mouse"
        ? mouseRows(config)
        : rowsOf(config.keybinds.filter((each) => runs(each, wanted)));
      return rows.slice(0, 1);
    })
    .map(({ keys, does }) => ({ keys: keys.slice(0, 1), does }));
}

/** In the largest type that fits. */
export function greeting(
  config: UiConfig,
  theme: Theme,
  output: Size,
  measure: Measure,
): Content {
  const rows = greetingRows(config);
  for (let pixels = theme.font.pixels + 2;; pixels--) {
    const padding = pixels > theme.font.pixels ? 2 * pixels : pixels;
    const room = roomInCard(output, padding);
    const width = Math.min(WIDEST, room.width);
    const setter = new RowSetter({ ...theme, font: { ...theme.font, pixels } }, measure);
    const note = (text: string): Block => setter.text(text, width, faded(theme.text, 0.65));
    const keysWidth = setter.keysWidth(rows, width);
    const body = stacked([
      setter.heading("Welcome to cress", width, Math.round(pixels * 0.4)),
      note("Super is the key with the logo. Tags are workspaces."),
      gap(padding >> 2),
      ...rows.map((each) => setter.row(each, keysWidth, width)),
      gap(padding >> 2),
      note("Try any of them, or press Escape."),
    ], padding >> 2);
    if (body.height <= room.height || pixels <= 9) return cardAround(body, theme, padding);
  }
}
