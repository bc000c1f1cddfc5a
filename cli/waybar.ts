import { printable } from "../system/text/text.ts";
import { activeSeat, modeLabel, type OutputState, type State } from "../threads/state.ts";
import { tagMask, tagNumbers } from "../wm/language/tags.ts";
import type { WAYBAR_MODULES } from "./waybar_modules.ts";

/** What a `custom` module reads. `text` and `tooltip` are Pango markup. */
interface Line {
  text: string;
  tooltip?: string;
  alt?: string;
  class?: string[];
}

function escaped(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function tags(_: State, output: OutputState): Line {
  const labels = tagNumbers(output.tags | output.occupied_tags).map((tag) =>
    output.tags & tagMask(tag) ? `<b><u>${tag}</u></b>` : `<span alpha="60%">${tag}</span>`
  );
  return { text: labels.join("  "), class: output.focused ? ["focused"] : [] };
}

function title({ windows }: State, output: OutputState): Line {
  const window = windows.find((each) => each.id === output.window);
  if (!window) return { text: "", class: ["empty"] };
  const states = (["focused", "floating"] as const).filter((state) => window[state]);
  return { text: escaped(window.title), tooltip: escaped(window.app_id), class: states };
}

function layout(_: State, { layout }: OutputState): Line {
  return { text: layout, alt: layout, class: [layout] };
}

function mode(state: State): Line {
  return { text: escaped(modeLabel(activeSeat(state))) };
}

export const WAYBAR_LINES: Record<
  (typeof WAYBAR_MODULES)[number],
  (state: State, output: OutputState) => Line
> = { tags, title, layout, mode };
