// The status line on its way to the bar, and clicks on their way back.
import type { Color } from "../wm/settings/settings.ts";

/** One stretch of the status line. A plain line is one block with only its text. */
export interface StatusBlock {
  text: string;
  /** For when room is short. */
  shortText?: string;
  color?: Color;
  background?: Color;
  border?: { color: Color; top: number; right: number; bottom: number; left: number };
  isUrgent?: boolean;
  /** In pixels, or as wide as this text. */
  minWidth?: number | string;
  align?: "left" | "center" | "right";
  /** Whether a line follows it, and in a gap of what width. */
  hasSeparator?: boolean;
  gapAfter?: number;
  /** What the command knows it by. */
  name?: string;
  instance?: string;
}

/** With the names and the X11 button numbers of swaybar-protocol(7). */
export interface StatusClick extends Pick<StatusBlock, "name" | "instance"> {
  button: number;
  event: number;
  x: number;
  y: number;
  relative_x: number;
  relative_y: number;
  width: number;
  height: number;
}
