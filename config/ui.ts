// The settings of what cress draws itself.
import type { Path } from "../system/files/paths.ts";
import {
  BOOLEAN,
  choice,
  COMMAND,
  integer,
  NAME,
  PIXELS,
  quote,
  text,
} from "../wm/language/values.ts";
import type { Color, Settings } from "../wm/settings/settings.ts";
import {
  block,
  COLOR,
  type Field,
  type Fields,
  initialValues,
  optionalBlock,
  pathSetting,
  printBlock,
  printFields,
  readBlock,
  setting,
} from "./fields.ts";
import { FONTS, parseFonts } from "./fonts.ts";
import { themed, type ThemeSettings, withTheme } from "./theme.ts";

export type Edges<T> = Record<"top" | "right" | "bottom" | "left", T>;

export const BAR_ITEMS = [
  "tags",
  "title",
  "clock",
  "layout",
  "wm_info",
  "keyboard_layout",
  "status",
  "overview",
  "minimized",
  "extensions",
  "battery",
] as const;
export type BarItem = (typeof BAR_ITEMS)[number];

export interface BarSettings {
  fonts: string;
  text_color: Color;
  background_color: Color;
  accent_color: Color;
  position: "top" | "bottom";
  left: BarItem[];
  center: BarItem[];
  right: BarItem[];
  vertical_padding: number;
  horizontal_padding: number;
  margins: Edges<number>;
  time_format: string;
  tag_amount: number;
  tag_names: string[];
  mode_label: [mode: string, label: string][];
  status_command: string | null;
}

type SquareColors = `square_${"active" | "inactive"}_${"background" | "border" | "occupied"}_color`;

export interface TagOverlaySettings extends Record<SquareColors, Color> {
  tag_amount: number;
  tags_per_row: number;
  timeout: number;
  border_width: number;
  square_size: number;
  square_padding: number;
  square_inner_padding: number;
  square_border_width: number;
  background_color: Color;
  border_color: Color;
  anchors: Edges<boolean>;
  margins: Edges<number>;
}

export const WALLPAPER_MODE = choice(["fill", "fit", "center", "tile", "stretch"], {
  centre: "center",
});
export type WallpaperMode = ReturnType<typeof WALLPAPER_MODE.parse>;

/** What is null comes from the top level. */
interface WallpaperSettings {
  image_path: Path | null;
  mode: WallpaperMode | null;
  background_color: Color | null;
}

export interface OutputWallpaper extends WallpaperSettings {
  output: string;
}

function edges<T>(help: string, each: (edge: string) => Field<T>): Field<Edges<T>> {
  const [top, right, bottom, left] = [each("top"), each("right"), each("bottom"), each("left")];
  return block<Edges<T>>(help, { top, right, bottom, left });
}

const MARGINS = edges<number>(
  "The distance from the output's edges",
  (edge) => setting(integer(-10_000, 10_000), 0, `Pixels from the ${edge}`),
);

function slot(where: string, initial: BarItem): Field<BarItem[]> {
  const item = choice([...BAR_ITEMS, "none"]);
  return {
    help: `What the bar shows ${where}`,
    expected: `one or more of ${item.expected}`,
    initial: [initial],
    read: (node) => node.rest(item).filter((each) => each !== "none"),
    print: (name, items) => [`${name} ${items.map(quote).join(" ") || quote("none")}`],
  };
}

/** Inside the bar's block or outside it, the last that is written counts, with or without a bar. */
export const TAG_NAMES: Field<string[]> = {
  help: "Names for the tags, from the first; the others go by their number",
  expected: "one or more names",
  initial: [],
  read(node) {
    const names = node.rest(text("a name", 64, true));
    if (names.length > 32) node.fail("there are only 32 tags", node.lastWord);
    return node.reading.tagNames = names;
  },
  print: (name, names) => names.length > 0 ? [[name, ...names.map(quote)].join(" ")] : [],
};

const MODE_LABEL: Field<BarSettings["mode_label"]> = {
  help: "What the bar calls a mode; may be repeated",
  expected: "a mode and a text",
  initial: [],
  read(node, labels) {
    const [mode, label] = [node.argument(NAME), node.argument(text("a text", 64, true))];
    return [...labels.filter(([each]) => each !== mode), [mode, label]];
  },
  print: (name, labels) => labels.map((each) => [name, ...each.map(quote)].join(" ")),
};

/** The mode's own name, unless the bar has a label for it. */
export function labelOfMode(bar: BarSettings | null, mode: string): string {
  return bar?.mode_label.find(([each]) => each === mode)?.[1] ?? mode;
}

const STATUS_COMMAND: Field<string | null> = {
  ...setting(COMMAND, null, "`status` shows what this prints: lines, or swaybar's JSON"),
  read(node) {
    node.reading.afterwards.push(() => {
      if (node.reading.barItems?.includes("status") !== false) return;
      node.report(
        "warning",
        'this does not run until the bar has its item, as in right "status" "clock"',
      );
    });
    return node.argument(COMMAND);
  },
};

const BAR_FIELDS: Fields<BarSettings> = {
  fonts: themed(
    setting(FONTS, "monospace:size=14", "The font and its fallbacks"),
    (it) => it.fonts,
  ),
  text_color: themed(setting(COLOR, 0xcdd6f4ff, "Of the text"), (it) => it.text_color),
  background_color: themed(setting(COLOR, 0x1e1e2eff, "Of the bar"), (it) => it.background_color),
  accent_color: themed(
    setting(COLOR, 0x89b4faff, "Of the shown tags and the mode"),
    (it) => it.accent_color,
  ),
  position: setting(choice(["top", "bottom"]), "top", "The bar's edge"),
  left: slot("on the left", "title"),
  center: slot("in the middle", "clock"),
  right: slot("on the right", "wm_info"),
  vertical_padding: themed(setting(PIXELS, 5, "Above and below the text"), (it) => it.spacing >> 1),
  horizontal_padding: themed(
    setting(PIXELS, 5, "At both ends"),
    (it) => Math.round(it.spacing * 0.75),
  ),
  margins: MARGINS,
  time_format: setting(
    text("a strftime format", 256, true),
    "%Y-%m-%d %H:%M, %A",
    "What `clock` shows",
  ),
  tag_amount: setting(integer(0, 32), 9, "How many tags `tags` lists even while they are empty"),
  tag_names: TAG_NAMES,
  mode_label: MODE_LABEL,
  status_command: STATUS_COMMAND,
};

export const BAR: Field<BarSettings | null> = optionalBlock("A bar on each output", BAR_FIELDS);
export const DEFAULT_BAR: BarSettings = initialValues(BAR_FIELDS);

/** Tabs and overlays go by the bar's colours. Without a bar, they go by what it would have. */
export function barOrDefault(bar: BarSettings | null, theme: ThemeSettings | null): BarSettings {
  return bar ?? (theme ? withTheme(BAR_FIELDS, DEFAULT_BAR, theme) : DEFAULT_BAR);
}

/** The main thread lays windows out below title bars, and has no fonts to measure. */
export function titleBarOf(bar: BarSettings | null): Settings["titleBar"] {
  const { fonts, background_color } = bar ?? DEFAULT_BAR;
  // A multiple of 4 is a whole number of pixels at the usual scales.
  return {
    height: Math.ceil((parseFonts(fonts).pixels * 1.2 + 6) / 4) * 4,
    color: background_color,
  };
}

export function itemsOf({ left, center, right }: BarSettings): BarItem[] {
  return [...left, ...center, ...right];
}

export function barShows(bar: BarSettings, item: BarItem): boolean {
  return itemsOf(bar).includes(item);
}

const LENGTH = integer(0, 500);

export const TAG_OVERLAY: Field<TagOverlaySettings | null> = optionalBlock<TagOverlaySettings>(
  "Squares for the tags, shown briefly when the view changes",
  {
    tag_amount: setting(integer(1, 32), 9, "How many squares"),
    tags_per_row: setting(integer(1, 32), 32, "How many of them in a row"),
    timeout: setting(integer(0, 600_000), 500, "Milliseconds until it goes"),
    border_width: setting(LENGTH, 2, "Around the whole"),
    background_color: themed(
      setting(COLOR, 0x1e1e2eff, "Of the whole"),
      (it) => it.background_color,
    ),
    border_color: themed(setting(COLOR, 0x6c7086ff, "Of the whole"), (it) => it.border_color),
    square_size: setting(integer(1, 500), 40, "In pixels"),
    square_padding: setting(LENGTH, 15, "Around each square"),
    square_inner_padding: setting(LENGTH, 10, "Around the mark of an occupied tag"),
    square_border_width: setting(LENGTH, 1, "Around each square and mark"),
    square_active_background_color: themed(
      setting(COLOR, 0x89b4faff, "Of a shown tag"),
      (it) => it.accent_color,
    ),
    square_active_border_color: themed(
      setting(COLOR, 0x6c7086ff, "Of a shown tag"),
      (it) => it.border_color,
    ),
    square_active_occupied_color: themed(
      setting(COLOR, 0xcdd6f4ff, "Of its mark"),
      (it) => it.background_color,
    ),
    square_inactive_background_color: themed(
      setting(COLOR, 0x585b70ff, "Of another tag"),
      (it) => it.desktop_color,
    ),
    square_inactive_border_color: themed(
      setting(COLOR, 0x6c7086ff, "Of another tag"),
      (it) => it.border_color,
    ),
    square_inactive_occupied_color: themed(
      setting(COLOR, 0xcdd6f4ff, "Of its mark"),
      (it) => it.text_color,
    ),
    anchors: edges<boolean>(
      "The edges that it clings to; with none, it is centred",
      (edge) => setting(BOOLEAN, false, `Cling to the ${edge}`),
    ),
    margins: MARGINS,
  },
);

const WALLPAPER_FIELDS: Fields<WallpaperSettings> = {
  image_path: pathSetting("In place of `wallpaper_image_path`"),
  mode: setting(WALLPAPER_MODE, null, "In place of `wallpaper_mode`"),
  background_color: setting(COLOR, null, "In place of the top level's"),
};

export const WALLPAPERS: Field<OutputWallpaper[]> = {
  help: "The wallpaper of one output, by name or description",
  expected: "an output and a block",
  initial: [],
  inner: block("", WALLPAPER_FIELDS).inner,
  read(node, all) {
    const output = node.argument(NAME);
    const earlier = all.find((each) => each.output === output);
    const own = readBlock(WALLPAPER_FIELDS, earlier ?? initialValues(WALLPAPER_FIELDS), node);
    return [...all.filter((each) => each !== earlier), { ...own, output }];
  },
  print: (name, all) =>
    all.flatMap((each) =>
      printBlock(`${name} ${quote(each.output)}`, printFields(WALLPAPER_FIELDS, each))
    ),
};
