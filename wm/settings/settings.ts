import type { GroupKind, LayoutParameters, Side } from "../layouts/layout.ts";
import type { LayoutName } from "../layouts/mod.ts";
import type { Rule } from "./rules.ts";

/** 0xRRGGBBAA, not premultiplied. */
export type Color = number;

/** What the config says about one output's views, before the user adjusts them. */
export interface ViewDefaults {
  output: string | null;
  tags: number | null;
  layout: LayoutName;
}

export const WORKSPACE_KINDS = ["per_output", "shared", "dynamic"] as const;
export type WorkspaceKind = (typeof WORKSPACE_KINDS)[number];

/** The part of the config that the model reads. Fields keep the names that users write. */
export interface Settings {
  attach_mode: "top" | "bottom" | "after_focused";
  open_where_started: boolean;
  open_in_tabs: boolean;
  auto_split: boolean;
  default_layout: LayoutName;
  layout_cycle: LayoutName[];
  primary_count: number;
  primary_ratio: number;
  primary_side: Side;
  single_window_ratio: number;
  column_width: number;
  column_presets: number[];
  height_presets: number[];
  center_focused_column: LayoutParameters["centering"];
  scroller_marks: boolean;
  scratchpad_cycle: boolean;
  scratchpad_floats_only: boolean;
  default_split: GroupKind | "auto";
  tile_drag: "float" | "arrange";
  pile_tabs: boolean;
  title_bars: boolean;
  lone_tile_gaps: boolean;
  lone_tile_border: boolean;
  motion_duration: number;
  window_padding: number;
  layout_margin: number;
  focus_follows_pointer: boolean;
  output_focus_follows_pointer: boolean;
  pointer_warp_on_focus_change: boolean;
  focus_on_send: "if_visible" | "never" | "always" | "always_or";
  tags_on_send: "keep" | "shown";
  focus_next_direction: "next" | "prev" | null;
  restore_focus: boolean | null;
  borders: { width: number; color_focused: Color; color_unfocused: Color };
  theme: { shadow_size: number; shadow_color: Color; tab_close_buttons: boolean } | null;
  window_rules: Rule[];
  views: ViewDefaults[];
  tag_names: string[];
  workspaces: WorkspaceKind;
  workspace_outputs: { tags: number; output: string }[];
  workspace_elsewhere: "go" | "bring";
  workspace_back_and_forth: boolean;
  undocking: "merge" | "whole";
  memory: Record<"recover" | "floats" | "last_session" | "launch" | "titles" | "pictures", boolean>;
  modeNames: string[];
  /** How many tags the config shows or names. */
  tagCount: number;
  /** Of tabs and title bars, which go by the bar's font. */
  titleBar: { height: number; color: Color };
  /** Windows may minimize themselves only if a key can bring them back. */
  canMinimize: boolean;
}
