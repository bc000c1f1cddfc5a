import type { KeyBinding, Mode, PointerBinding } from "../input/keys.ts";
import type { InputSettings } from "../input/settings.ts";
import type { Path } from "../system/files/paths.ts";
import { LAYOUT_NAME } from "../wm/actions/layout.ts";
import { TAG_LIST, tagNumbers } from "../wm/language/tags.ts";
import {
  BOOLEAN,
  choice,
  clamped,
  COMMAND,
  integer,
  NAME,
  PIXELS,
  quote,
  TAG_MASK,
} from "../wm/language/values.ts";
import { CENTERINGS, GROUP_KINDS, SIDES } from "../wm/layouts/layout.ts";
import type { LayoutName } from "../wm/layouts/mod.ts";
import type { Rule } from "../wm/settings/rules.ts";
import {
  type Color,
  type Settings,
  type ViewDefaults,
  WORKSPACE_KINDS,
} from "../wm/settings/settings.ts";
import { KEYBINDS, MODES, POINTER_BINDS } from "./bindings.ts";
import { ENV, type EnvChange } from "./env.ts";
import { EXTENSIONS } from "./extensions.ts";
import {
  block,
  COLOR,
  type Field,
  type Fields,
  listBlock,
  pathSetting,
  printFields,
  setting,
} from "./fields.ts";
import { INPUT } from "./input.ts";
import { KEYBOARD_LAYOUT } from "./keyboard_layout.ts";
import { LID, type LidSettings } from "./lid.ts";
import { type OutputBlock, OUTPUTS } from "./outputs.ts";
import { THEME, themed, type ThemeSettings } from "./theme.ts";
import {
  BAR,
  type BarSettings,
  type OutputWallpaper,
  TAG_NAMES,
  TAG_OVERLAY,
  type TagOverlaySettings,
  WALLPAPER_MODE,
  type WallpaperMode,
  WALLPAPERS,
} from "./ui.ts";
import { WINDOW_RULES } from "./window_rules.ts";

/** What follows from a config without being written in it. */
type Derived = "modeNames" | "tagCount" | "titleBar" | "canMinimize" | "keymaps";

/** All that a config file can say. It is plain data, and travels between threads as JSON. */
export interface Written extends Omit<Settings & InputSettings, Derived> {
  binding_repeat_delay: number;
  binding_repeat_rate: number;
  cursor_theme: { name: string; size: number } | null;
  xkb_engine: "system" | "wasm";
  env: EnvChange[];
  spawn_at_startup: string[];
  xdg_autostart: boolean;
  extension: Path[];
  window_rules: Rule[];
  keybinds: KeyBinding[];
  mode: Mode[];
  pointer_binds: PointerBinding[];
  output: OutputBlock[];
  lid: LidSettings | null;
  sway_ipc: boolean;
  theme: ThemeSettings | null;
  bar: BarSettings | null;
  tag_overlay: TagOverlaySettings | null;
  wallpaper_image_path: Path | null;
  wallpaper_mode: WallpaperMode;
  background_color: Color | null;
  fallback_color: Color | null;
  wallpaper: OutputWallpaper[];
}

export interface Config extends Written, Pick<Settings & InputSettings, Derived> {}

const LAYOUT_CYCLE: Field<LayoutName[]> = {
  help: "The layouts that `next_layout` and `prev_layout` step through",
  expected: "one or more layouts",
  initial: ["tile", "monocle", "grid", "deck", "centered", "scroller"],
  read: (node) => [...new Set(node.rest(LAYOUT_NAME))],
  print: (name, layouts) => [[name, ...layouts.map(quote)].join(" ")],
};

function presets(help: string, initial: number[]): Field<number[]> {
  return {
    help,
    expected: "one or more numbers from 0.1 to 1",
    initial,
    read: (node) => node.rest(clamped(0.1, 1)).sort((a, b) => a - b),
    print: (name, shares) => [[name, ...shares].join(" ")],
  };
}

const VIEWS = listBlock<ViewDefaults>(
  "The first layout of particular outputs and tags",
  (node) => {
    if (node.name !== "layout") node.unknown("setting", ["layout"]);
    const view = {
      layout: node.argument(LAYOUT_NAME),
      output: node.property("output", NAME) ?? null,
      tags: node.property("tags", TAG_MASK) ?? null,
    };
    const tag = node.property("tag", TAG_LIST);
    if (tag === undefined) return view;
    if (view.tags !== null) node.fail("use either tag= or tags=");
    // No view has this mask, so with a name that is unknown the node has no effect.
    view.tags = 0;
    node.resolveTags(tag, (mask) => view.tags = mask);
    return view;
  },
  ({ layout, output, tags }) =>
    (tags === 0 ? "// " : "") +
    `layout ${quote(layout)}${output === null ? "" : ` output=${quote(output)}`}` +
    (tags === null ? "" : ` tags=${TAG_MASK.print(tags)}`),
);

const WORKSPACE_OUTPUTS = listBlock<Written["workspace_outputs"][number]>(
  "The outputs of shared workspaces, and of named dynamic ones",
  (node) => {
    if (node.name !== "assign") node.unknown("setting", ["assign"]);
    const assignment = { tags: 0, output: "" };
    node.resolveTags(node.argument(TAG_LIST), (mask) => assignment.tags = mask);
    assignment.output = node.argument(NAME);
    return assignment;
  },
  ({ tags, output }) =>
    `${tags === 0 ? "// " : ""}assign ${TAG_LIST.print(tagNumbers(tags).join())} ${quote(output)}`,
);

const CURSOR_THEME: Field<Written["cursor_theme"]> = {
  help: "The cursor theme and size; also sets `XCURSOR_THEME` and `XCURSOR_SIZE`",
  expected: "a name, and a size (24)",
  initial: null,
  read: (node) => ({ name: node.argument(NAME), size: node.optional(integer(1, 512)) ?? 24 }),
  print: (name, theme) => theme ? [`${name} ${quote(theme.name)} ${theme.size}`] : [],
};

const SPAWN_AT_STARTUP: Field<string[]> = {
  help: "Runs once in each run of river, when bars can connect; may be repeated",
  expected: COMMAND.expected,
  initial: [],
  read: (node, commands) => [...commands, node.argument(COMMAND)],
  print: (name, commands) => commands.map((command) => `${name} ${quote(command)}`),
};

/** The one table of settings: the reader, `check --print` and the manual all go by it. */
export const SCHEMA: Fields<Written> = {
  attach_mode: setting(
    choice(["top", "bottom", "after_focused"]),
    "top",
    "Where a new window joins the order",
  ),
  open_where_started: setting(
    BOOLEAN,
    false,
    "A program's first window opens in the view that you started it from",
  ),
  open_in_tabs: setting(BOOLEAN, false, "A new window joins the tabs that have the focus"),
  auto_split: setting(
    BOOLEAN,
    false,
    "In `manual` and in any split, a new window splits the tile along its longer side",
  ),
  scratchpad_floats_only: setting(
    BOOLEAN,
    false,
    "A window that you tile leaves its scratchpad, as in sway",
  ),
  default_split: setting(
    choice(["auto", ...GROUP_KINDS]),
    "auto",
    "What a view of `manual` begins as; `auto` is a row on a wide output, and else a column",
  ),
  scratchpad_cycle: setting(
    BOOLEAN,
    false,
    "A scratchpad shows its windows one at a time, in turn",
  ),
  default_layout: setting(LAYOUT_NAME, "tile", "The layout of a view until you change it"),
  layout_cycle: LAYOUT_CYCLE,
  views: VIEWS,
  tag_names: TAG_NAMES,
  workspaces: setting(
    choice(WORKSPACE_KINDS),
    "per_output",
    "Whether each output has its own tags, all share one set as in sway, or each has a list as in niri",
  ),
  workspace_outputs: WORKSPACE_OUTPUTS,
  workspace_elsewhere: setting(
    choice(["go", "bring"]),
    "go",
    "Choosing a shared workspace of another output goes there, or brings it here",
  ),
  workspace_back_and_forth: setting(
    BOOLEAN,
    false,
    "Choosing the current workspace goes to the last one",
  ),
  undocking: setting(
    choice(["merge", "whole"]),
    "merge",
    "Whether the tags of an output that goes join those of the same number, or take free numbers",
  ),
  primary_count: setting(integer(1, 1000), 1, "Windows in the primary area"),
  primary_ratio: setting(clamped(0.1, 0.9), 0.55, "The primary area's share"),
  primary_side: setting(choice(SIDES), "left", "Where the primary area is"),
  single_window_ratio: setting(clamped(0.1, 1), 1, "The width of a lone tiled window, centred"),
  column_width: setting(clamped(0.1, 1), 0.5, "The width of a new column in the scroller"),
  column_presets: presets("The widths that `cycle_column_width` steps through", [
    0.3333,
    0.5,
    0.6667,
    1,
  ]),
  height_presets: presets("The heights that `cycle_height` steps through", [0.3333, 0.5, 0.6667]),
  center_focused_column: setting(
    choice(CENTERINGS),
    "never",
    "When the scroller centres the focused column: `on_overflow` if it does not fit beside its neighbour",
  ),
  scroller_marks: setting(
    BOOLEAN,
    false,
    "A mark to click at each edge beyond which the scroller has more",
  ),
  tile_drag: setting(
    choice(["float", "arrange"]),
    "float",
    "What dragging a tile does: `arrange` keeps it tiled, and also lets gaps and borders be dragged",
  ),
  pile_tabs: setting(BOOLEAN, false, "Tabs for the windows that monocle and the deck pile up"),
  title_bars: setting(BOOLEAN, false, "A title bar on every window that has no `csd` rule"),
  lone_tile_gaps: setting(BOOLEAN, true, "Whether a tile with no other beside it has gaps"),
  lone_tile_border: setting(BOOLEAN, true, "Whether it has a border"),
  motion_duration: setting(
    integer(0, 2000),
    0,
    "Milliseconds for which tiles and views are animated",
  ),
  window_padding: setting(PIXELS, 0, "The gap between tiles"),
  layout_margin: setting(PIXELS, 0, "The gap around the tiles"),
  focus_follows_pointer: setting(BOOLEAN, true, "Moving the pointer into a window focuses it"),
  output_focus_follows_pointer: setting(BOOLEAN, true, "Moving it onto an output focuses that"),
  pointer_warp_on_focus_change: setting(
    BOOLEAN,
    true,
    "The pointer jumps to a window that a key focuses, or that opens, unless it is a dialog",
  ),
  focus_on_send: setting(
    choice(["if_visible", "never", "always", "always_or"]),
    "if_visible",
    "Whether focus follows a window to another output: `always` adds its tags to the view there " +
      "if none is shown, `always_or` in any case",
  ),
  tags_on_send: setting(
    choice(["keep", "shown"]),
    "keep",
    "Whether a window that is sent to another output keeps its tags, or takes those shown there",
  ),
  focus_next_direction: setting(
    choice(["next", "prev"], { previous: "prev" }),
    null,
    "The neighbour that takes over from a closed or hidden window; unset, the one used last",
  ),
  restore_focus: setting(
    BOOLEAN,
    null,
    "Whether a view that is shown again refocuses its own last window; unset, focus history decides",
  ),
  binding_repeat_delay: setting(
    integer(1, 10_000),
    400,
    "Milliseconds until a `repeat` binding repeats",
  ),
  binding_repeat_rate: setting(integer(1, 200), 25, "Repeats a second of such a binding"),
  cursor_theme: CURSOR_THEME,
  xkb_engine: setting(
    choice(["system", "wasm"]),
    "system",
    "Which xkbcommon reads key names and layouts; without a system one, always `wasm`",
  ),
  theme: THEME,
  borders: block("Window borders", {
    width: setting(integer(0, 1000), 2, "In pixels"),
    color_focused: themed(
      setting(COLOR, 0x89b4faff, "Of the focused window"),
      (it) => it.accent_color,
    ),
    color_unfocused: themed(setting(COLOR, 0x1e1e2eff, "Of the others"), (it) => it.border_color),
  }),
  env: ENV,
  spawn_at_startup: SPAWN_AT_STARTUP,
  xdg_autostart: setting(
    BOOLEAN,
    false,
    "Then start the entries in `~/.config/autostart` and `/etc/xdg/autostart`",
  ),
  extension: EXTENSIONS,
  window_rules: WINDOW_RULES,
  keybinds: KEYBINDS,
  mode: MODES,
  pointer_binds: POINTER_BINDS,
  keyboard_layout: KEYBOARD_LAYOUT,
  keyboard_layout_per_window: setting(BOOLEAN, false, "Each window keeps its own keyboard layout"),
  input: INPUT,
  output: OUTPUTS,
  lid: LID,
  bar: BAR,
  tag_overlay: TAG_OVERLAY,
  wallpaper_image_path: pathSetting("The wallpaper: PNG, JPEG or any format of gdk-pixbuf"),
  wallpaper_mode: setting(WALLPAPER_MODE, "fill", "How it meets an output of another size"),
  background_color: setting(COLOR, null, "The background, alone or behind the wallpaper"),
  fallback_color: themed(
    setting(
      COLOR,
      null,
      "The background where neither those nor a program such as swaybg set one",
    ),
    (it) => it.desktop_color,
  ),
  wallpaper: WALLPAPERS,
  sway_ipc: setting(BOOLEAN, false, "Offer the sway socket that Waybar's `sway/` modules read"),
  memory: block("What cress stores about your windows", {
    recover: setting(BOOLEAN, true, "The desktop, for when cress restarts or crashes"),
    floats: setting(BOOLEAN, true, "Where each program last floated"),
    last_session: setting(BOOLEAN, false, "The session `last`, which is restored at log-in"),
    launch: setting(BOOLEAN, false, "With `last_session`, start its programs at log-in"),
    titles: setting(BOOLEAN, true, "Window titles in sessions, to tell a program's windows apart"),
    pictures: setting(
      BOOLEAN,
      true,
      "Each window's last small picture, never on disk, so that the overview has it at once",
    ),
  }),
};

/** The effective config in its one canonical form, which reads back as the same config. */
export function printConfig(config: Config): string {
  return `${printFields<Written>(SCHEMA, config).join("\n")}\n`;
}
