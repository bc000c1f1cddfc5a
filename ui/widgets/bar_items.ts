import { THEMES, type ThemeSettings } from "../../config/theme.ts";
import { type BarItem, type BarSettings, barShows, labelOfMode } from "../../config/ui.ts";
import { modeLabel } from "../../threads/state.ts";
import type { StatusBlock } from "../../threads/status.ts";
import type { UiOutput, UiState } from "../../threads/ui_messages.ts";
import type { Command } from "../../wm/actions/action.ts";
import { tagMask, tagNumbers } from "../../wm/language/tags.ts";
import type { Rect } from "../../wm/layouts/geometry.ts";
import type { Color } from "../../wm/settings/settings.ts";
import type { Charge } from "../battery.ts";
import { type Box, faded, inkOn } from "../drawing/shapes.ts";
import { batterySign } from "./battery_sign.ts";
import { layoutSign } from "./layout_sign.ts";
import { tagLabel } from "./tag_label.ts";

/** One stretch of text on the bar. */
export interface Cell {
  text: string;
  color: Color;
  /** Padded, and with no gap to a padded neighbour. */
  isButton?: boolean;
  background?: Color;
  /** A line under the text: short for a tag with windows, long for the focused window's. */
  mark?: "short" | "long";
  /** Gives way first when room is short. */
  isFlexible?: boolean;
  tag?: number;
  /** Counts the tags that found no room. */
  isTagCount?: boolean;
  block?: StatusBlock;
  click?: Command;
  /** Four squares stand in for the text, which gives the width. */
  isGrid?: boolean;
  /** The picture before the name of a layout or a minimized window. */
  sign?: ((area: Rect, color: Color) => Box[]) | null;
}

export interface BarFacts {
  settings: BarSettings;
  theme: ThemeSettings | null;
  state: UiState;
  output: UiOutput;
  time: string;
  charge: Charge | null;
  /** How many tags must give way in a narrow bar. */
  tagsLeftOut?: number;
}

const OVERVIEW: Command = { action: "toggle_overview", args: [] };

function highlighted({ accent_color, background_color, text_color }: BarSettings): Partial<Cell> {
  return { background: accent_color, color: inkOn(accent_color, background_color, text_color) };
}

function tags({ settings, output, tagsLeftOut = 0 }: BarFacts): Cell[] {
  const minimized = barShows(settings, "minimized") ? output.minimized : [];
  const occupied = minimized.reduce((mask, each) => mask | each.tags, output.occupied_tags);
  const always = output.hasAllTags ? 2 ** settings.tag_amount - 1 : 0;
  const listed = output.workspaces.reduce((mask, { number }) => mask | tagMask(number), always);
  const rank = (tag: number): number =>
    output.tags & tagMask(tag) ? 2 : occupied & tagMask(tag) ? 1 : 0;
  // Empty tags give way first and shown ones last, each from the end.
  const leftOut = tagNumbers(listed).sort((a, b) => rank(a) - rank(b) || b - a).slice(
    0,
    tagsLeftOut,
  );
  const cells = tagNumbers(listed).filter((tag) => !leftOut.includes(tag)).map((tag): Cell => {
    const has = (mask: number): boolean => (mask & tagMask(tag)) !== 0;
    const shown = output.focused ? highlighted(settings) : {
      background: faded(settings.text_color, 0.2),
    };
    return {
      text: output.tagLabels[tag - 1] || tagLabel(output, tag, settings.tag_names),
      color: faded(settings.text_color, has(output.occupied_tags | output.tags) ? 1 : 0.45),
      isButton: true,
      mark: has(output.windowTags) ? "long" : has(occupied) ? "short" : undefined,
      tag,
      ...has(output.tags) && shown,
      ...has(output.dropTags) &&
        { background: faded(settings.accent_color, 0.5), color: settings.text_color },
    };
  });
  if (leftOut.length === 0) return cells;
  return [...cells, {
    text: `+${leftOut.length}`,
    color: faded(settings.text_color, 0.75),
    isButton: true,
    mark: leftOut.some((tag) => occupied & tagMask(tag)) ? "short" : undefined,
    isTagCount: true,
    click: OVERVIEW,
  }];
}

function mode({ settings, state, output }: BarFacts): Cell {
  const text = output.focused ? labelOfMode(settings, modeLabel(state.seat)) : "";
  return { text, color: settings.text_color, isButton: true, ...highlighted(settings) };
}

function layout(facts: BarFacts): Cell[] {
  const { settings, output } = facts;
  const text = output.layout.replace(/^./, (first) => first.toUpperCase());
  const [color, click] = [faded(settings.text_color, 0.75), { action: "next_layout", args: [] }];
  return [mode(facts), { text, color, sign: layoutSign(output), click }];
}

function wmInfo(facts: BarFacts): Cell[] {
  const { settings, output } = facts;
  const { layout, primary_count, primary_ratio, window_count } = output;
  const hasPrimary = ["tile", "deck", "centered"].includes(layout);
  const primary = hasPrimary ? ` ${primary_count}:${Math.round(primary_ratio * 100)}%` : "";
  return [
    mode(facts),
    { text: `${layout}${primary} [${window_count}]`, color: faded(settings.text_color, 0.75) },
  ];
}

const [MOST_MINIMIZED, LONGEST_MINIMIZED] = [4, 20];

/** A faint window that has sunk to a line. */
function minimizedSign(area: Rect, color: Color): Box[] {
  const height = Math.max(2, area.height >> 2);
  return [
    { ...area, color: 0, radius: 2, border: { width: 1, color: faded(color, 0.5) } },
    { ...area, y: area.y + area.height - height, height, color, radius: 1 },
  ];
}

function minimized({ settings: { text_color }, output }: BarFacts): Cell[] {
  const look = {
    color: faded(text_color, 0.75),
    background: faded(text_color, 0.1),
    isButton: true,
  };
  const cells = output.minimized.slice(0, MOST_MINIMIZED).map(({ id, title }): Cell => {
    const letters = [...title || "Untitled"];
    const excess = letters.length - LONGEST_MINIMIZED;
    if (excess > 0) letters.splice(LONGEST_MINIMIZED / 2, excess, "…");
    const click = { action: "pick_window", args: [], aim: { window: id } };
    return { ...look, text: letters.join(""), sign: minimizedSign, isFlexible: true, click };
  });
  const more = output.minimized.length - cells.length;
  return more > 0 ? [...cells, { ...look, text: `+${more}`, click: OVERVIEW }] : cells;
}

const LOW_PERCENT = 15;

function battery({ settings, theme, charge }: BarFacts): Cell[] {
  if (!charge) return [];
  const { percent, isPluggedIn } = charge;
  const isLow = percent <= LOW_PERCENT && !isPluggedIn;
  const color = isLow ? (theme ?? THEMES.dark).error_color : settings.text_color;
  return [{ text: `${percent}%${isPluggedIn ? "+" : ""}`, color, sign: batterySign(percent) }];
}

const URGENT = { background: 0xc0392bff, color: 0xffffffff };

/** A block without text takes no room, but its separator still parts its neighbours. */
function withText(blocks: StatusBlock[]): StatusBlock[] {
  const shown: StatusBlock[] = [];
  for (const block of blocks) {
    const { text, hasSeparator, gapAfter } = block;
    if (text !== "") shown.push(block);
    else if (hasSeparator && shown.length > 0) {
      shown.push({ ...shown.pop()!, hasSeparator, gapAfter });
    }
  }
  return shown;
}

function statusCells(all: StatusBlock[], settings: BarSettings): Cell[] {
  const blocks = withText(all);
  return blocks.map((block, index) => ({
    text: block.text,
    color: block.color ?? settings.text_color,
    background: block.background,
    ...block.isUrgent && URGENT,
    block: index < blocks.length - 1
      ? block
      : { ...block, hasSeparator: false, gapAfter: undefined },
  }));
}

/** A cell without text takes no room. */
export const CELLS_OF: Record<BarItem, (facts: BarFacts) => Cell[]> = {
  tags,
  layout,
  wm_info: wmInfo,
  minimized,
  battery,
  overview: ({ settings }) => [
    { text: "M", color: settings.text_color, isButton: true, isGrid: true, click: OVERVIEW },
  ],
  title: ({ settings, output }) => [{
    text: output.title,
    color: faded(settings.text_color, output.focused ? 1 : 0.6),
    isFlexible: true,
  }],
  clock: ({ settings, time }) => [{ text: time, color: settings.text_color }],
  keyboard_layout: ({ settings, state }) => {
    const layout = state.seat?.keyboard_layout;
    return [{ text: layout?.code || layout?.name || "", color: settings.text_color }];
  },
  status: ({ settings, state }) => statusCells(state.status, settings),
  extensions: ({ settings, state }) => [
    { text: state.extensionText, color: settings.text_color, isFlexible: true },
  ],
};
