// What no window manager on river can offer. docs/coming-from.md lists the same.
import { advice } from "./phrases.ts";

export const NO_OPACITY = advice(
  "river cannot make windows translucent; some programs can do so themselves",
);
export const NO_BLUR = advice("river draws no blur");
export const NO_ROUND_CORNERS = advice("river cannot round the corners of windows");
export const NO_URGENCY = advice("river does not tell which windows are urgent");
