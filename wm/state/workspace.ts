import type { Rect } from "../layouts/geometry.ts";
import type { LayoutState } from "../layouts/layout.ts";
import type { LayoutName } from "../layouts/mod.ts";
import type { RememberedTiling } from "./plan.ts";

/** What the user has adjusted for one choice of shown workspaces. The config supplies the rest. */
export interface View extends LayoutState {
  layout?: LayoutName;
  /** The identifier of the window that had the focus, for `restore_focus`. */
  lastFocus?: string;
}

/** A number on an output. */
export interface Address {
  home: string;
  number: number;
}

/** A tag of one output. It is made on first use, and only `moveWorkspaces` changes its address. */
export class Workspace {
  /**
   * The workspace's own view is under 0. Under any other mask, the view in which the higher tags of that mask are
   * shown with it. The map is replaced on a change, never edited.
   */
  views: ReadonlyMap<number, View> = new Map();
  lastTiling: RememberedTiling | null = null;
  /** A name that goes with the workspace, and not with its number. */
  name: string | null = null;
  /** Where it returns to, having come over whole from an output that departed. */
  origin: Address | null = null;

  constructor(
    /** The name of the output that it belongs to. Null if there has never been an output. */
    public home: string | null,
    public number: number,
    /** Its home, or the output that hosts it while its home is away. */
    public output: Output | null,
  ) {}

  /** A hosted workspace is shown together with the host's own of the same number. */
  get isShown(): boolean {
    if (!this.output) return false;
    for (const { number } of this.output.shown) if (number === this.number) return true;
    return false;
  }
}

/** One or more workspaces of one home, by rising number. */
export type Workspaces = readonly Workspace[];

/** What an output takes along when it departs. */
export interface OutputMemory {
  shown: Workspaces;
  shownBefore: Workspaces;
  barHidden: boolean;
  description: string;
}

/** What the regions of a divided monitor have in common. */
export interface Monitor {
  /** Also that of its widest region. */
  readonly name: string;
  box: Rect;
  usable: Rect;
  /** What cress reserves, just outside `usable`, for the bars of all regions. */
  barStrip: { top: number; bottom: number };
}

export interface Output extends OutputMemory {
  readonly name: string;
  /** What it is a region of. Null if it is a whole monitor. */
  monitor: Monitor | null;
  /** What it showed until it had to show the focus of another output that departed. */
  ownView: Workspaces | null;
  box: Rect;
  /** What bars leave free, in global coordinates. */
  usable: Rect;
  /** As far as river has told. */
  scale: number;
  /** Where cress's bar shows each tag, relative to the output. */
  barTags: { tags: number; box: Rect }[];
}

/** The form that the config, commands and stored files use. */
export function tagMaskOf(workspaces: Workspaces): number {
  let mask = 0;
  for (const { number } of workspaces) mask |= 1 << number - 1;
  return mask >>> 0;
}

/** The nine tags that have keys mean everything, whatever else a mask has. */
export const ALL_TAGS = 0x1ff;
