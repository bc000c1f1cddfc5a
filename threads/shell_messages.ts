// What the services tell the shell, and what it tells them.
import type { Config } from "../config/schema.ts";
import type { Badge } from "../system/effort.ts";
import type { LogLevel } from "../system/log.ts";
import type { Command } from "../wm/actions/action.ts";
import type { Aim } from "../wm/model/aim.ts";
import type { OutputState, SeatState } from "./state.ts";

export type ShellConfig = Pick<
  Config,
  | "bar"
  | "tag_overlay"
  | "wallpaper_image_path"
  | "wallpaper_mode"
  | "background_color"
  | "wallpaper"
  | "keybinds"
  | "mode"
>;

export interface ShellOutput extends OutputState {
  /** Of the output's `window`. */
  title: string;
  windowTags: number;
  /** A window is fullscreen there. */
  isCovered: boolean;
  /** How often its view has changed. The shell may not see each one. */
  switches: number;
}

export interface Message {
  heading: string;
  text: string;
  /** A config's faulty line. */
  excerpt?: { before: string; marked: string; after: string };
}

export interface Banner {
  isError: boolean;
  messages: Message[];
  footer: string;
}

/** All that the shell draws from. */
export interface ShellState {
  outputs: ShellOutput[];
  seat: SeatState | undefined;
  status: string;
  banner: Banner | null;
  showsKeyHelp: boolean;
}

export interface ToShell {
  state: ShellState;
  /** Only after a load. */
  config?: ShellConfig;
  /** Only in the first message to a thread. */
  badge?: Badge;
  logLevel: LogLevel;
}

export type FromShell =
  | { kind: "shown" }
  /** It has no connection, and makes a new one when it is next sent the config. */
  | { kind: "lost" }
  | { kind: "act"; command: Command; aim: Aim }
  | { kind: "warn"; message: string };
