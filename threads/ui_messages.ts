// What the services tell the UI, and what it tells them.
import type { Config } from "../config/schema.ts";
import type { ThreadRecord } from "../system/loops/effort.ts";
import type { LogLevel } from "../system/text/log.ts";
import type { Aim, Command } from "../wm/actions/action.ts";
import type { Size } from "../wm/layouts/geometry.ts";
import type { OverviewRecord, SwitcherRecord } from "../wm/snapshot/overview.ts";
import type { TitleBarRecord } from "../wm/snapshot/title_bars.ts";
import type { Desktop } from "../wm/state/desktop.ts";
import type { Monitor, Output } from "../wm/state/workspace.ts";
import type { OutputState, SeatState, WindowState } from "./state.ts";
import type { StatusBlock, StatusClick } from "./status.ts";

export const UI_SETTINGS = [
  "theme",
  "bar",
  "tag_names",
  "tag_overlay",
  "wallpaper_image_path",
  "wallpaper_mode",
  "background_color",
  "fallback_color",
  "wallpaper",
  "keybinds",
  "mode",
  "pointer_binds",
  "tile_drag",
] as const;

export type UiConfig = Pick<Config, (typeof UI_SETTINGS)[number]>;

export interface UiOutput extends OutputState {
  /** Of the output's `window`. */
  title: string;
  windowTags: number;
  /** It has all numbers, used or not: its workspaces are neither shared nor dynamic. */
  hasAllTags: boolean;
  /** From an extension, for the bar. */
  tagLabels: string[];
  /** A window is fullscreen there. */
  isCovered: boolean;
  /** The monitor that it is a region of. */
  divided: Monitor | null;
  dropTags: number;
  minimized: Pick<WindowState, "id" | "title" | "tags">[];
  /** How often its view has changed. The UI may not see each one. */
  switches: number;
}

export interface UiTitleBar extends TitleBarRecord {
  titles: string[];
  appIds: string[];
}

/** A key in the overview. */
export interface Stroke {
  seat: string;
  /** Such as `left`, `pick` or `type`. */
  order: string;
  /** What it types: first in the active layout, then in each layout of the keymap. */
  texts: string[];
}

export interface UiOverview extends OverviewRecord {
  strokes: Stroke[];
}

export interface Message {
  heading: string;
  text: string;
  /** A config's faulty line. */
  excerpt?: { before: string; marked: string; after: string };
}

export interface Banner {
  /** That of its gravest message. */
  level: "error" | "warning" | "news";
  messages: Message[];
  footer: string;
}

/** All that the UI draws from. */
export interface UiState {
  outputs: UiOutput[];
  seat: SeatState | undefined;
  titleBars: UiTitleBar[];
  status: StatusBlock[];
  extensionText: string;
  banner: Banner | null;
  keyHelp: Desktop["keyHelp"];
  overview: UiOverview | null;
  switchers: SwitcherRecord[];
  /** The windows whose last picture may stay in memory. */
  picturesToKeep: string[];
}

export interface ToUi {
  state: UiState;
  /** Only after a load. */
  config?: UiConfig;
  /** Only in the first message to a thread. */
  record?: ThreadRecord;
  logLevel: LogLevel;
}

/** Premultiplied pixels in shared memory. Whoever gets this owns the descriptor. */
export interface TitleBarPicture {
  kind: "title_bar";
  id: number;
  fd: number;
  pixels: Size;
}

/** What the services pass on to the main thread. */
export type UiNews =
  | TitleBarPicture
  /** Whatever the overview makes of a Return has been sent. */
  | { kind: "answered" }
  | { kind: "overview_drag"; overview: number; isDragging: boolean }
  | { kind: "bar_strip"; monitor: string; strip: Monitor["barStrip"] }
  | { kind: "bar"; output: string; tags: Output["barTags"] };

export type FromUi =
  | { kind: "news"; news: UiNews }
  | { kind: "shown" }
  /** It has no connection, and makes a new one when it is next sent the config. */
  | { kind: "lost" }
  | { kind: "act"; command: Command; aim: Aim }
  | { kind: "status_click"; click: StatusClick }
  | { kind: "warn"; message: string };
