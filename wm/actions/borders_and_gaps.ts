import { lengthOf } from "../language/lengths.ts";
import { choice, integer, PIXELS, quote, reject, type ValueType } from "../language/values.ts";
import { clamp } from "../layouts/geometry.ts";
import { wantsTitleBar } from "../tiling/cells.ts";
import { setGap } from "../tiling/gaps.ts";
import { selectedWindows } from "../tiling/selection.ts";
import { type Action, action, arranging, windowAction } from "./action.ts";

const GAPS = { inner: "window_padding", outer: "layout_margin" } as const;
const WHICH_GAPS = { name: "which", type: choice(["inner", "outer"]) };
const WIDEST_GAP = 10_000;

const GAP: ValueType<string> = {
  expected: 'pixels; with + or -, a change, such as "+5"',
  parse: (text) => /^[+-]?\d{1,4}$/.test(text) ? text : reject(text, GAP.expected),
  print: quote,
};

export const BORDER_AND_GAP_ACTIONS: Record<string, Action> = {
  ...arranging({
    set_border: windowAction(
      "Give the window no border, a line, or a line and a title bar",
      [
        { name: "style", type: choice(["none", "line", "title", "next", "default"]) },
        { name: "width", type: integer(0, 1000), optional: true },
      ],
      ({ desktop, seat, window }, wanted, width) => {
        const afterNoTitle = window.border?.width === 0 ? "line" : "title";
        const next = wantsTitleBar(desktop, window) ? "none" : afterNoTitle;
        const style = wanted === "next" ? next : wanted;
        const border = {
          width: style === "none" ? 0 : width ?? null,
          hasTitleBar: style === "title",
        };
        for (const each of selectedWindows(desktop, seat, window)) {
          each.border = style === "default" ? null : border;
        }
      },
    ),
  }),
  set_gaps: action(
    "Set the gaps between the tiles or around them, on all workspaces",
    [WHICH_GAPS, { name: "pixels", type: GAP }],
    ({ desktop }, which, pixels) => {
      const { amount, isChange } = lengthOf(pixels);
      const from = isChange ? desktop.settings[GAPS[which]] : 0;
      setGap(desktop, GAPS[which], clamp(from + amount, 0, WIDEST_GAP));
    },
  ),
  toggle_gaps: action(
    "Switch those gaps between none and this width",
    [WHICH_GAPS, { name: "pixels", type: PIXELS }],
    ({ desktop }, which, pixels) =>
      setGap(desktop, GAPS[which], desktop.settings[GAPS[which]] > 0 ? 0 : pixels),
  ),
};
