import {
  type RiverNodeV1,
  type RiverOutputV1,
  type RiverWindowV1,
  RiverWindowV1Capabilities,
} from "../../protocol/generated/river_window_management_v1.ts";
import { type Rect, sameRect, type Size } from "../../wm/layouts/geometry.ts";
import { foreseeWindow } from "../../wm/opening/opening.ts";
import type { Color } from "../../wm/settings/settings.ts";
import type { Desktop } from "../../wm/state/desktop.ts";
import type { Placement } from "../../wm/state/plan.ts";
import type { Window } from "../../wm/state/window.ts";
import { channelsOf } from "../surfaces/color.ts";
import { TileGuard } from "./tile_guard.ts";

const ALL_EDGES = 15;
const UNKNOWN = -1;
const { maximize, fullscreen, minimize } = RiverWindowV1Capabilities;

/** What river has been told about one window. Each method sends only what differs from that. */
export class RiverWindow {
  readonly node: RiverNodeV1;
  /** The number of the last plan that showed the window. */
  shownIn = 0;
  /** Whether the window is known to lie below every float. */
  isSunk = false;

  #width = UNKNOWN;
  #height = UNKNOWN;
  #guard = new TileGuard();
  #observed: Size | null = null;
  #fullscreenOn: RiverOutputV1 | null = null;
  #capabilities = UNKNOWN;
  #serverDecorated = false;
  #tiled = false;
  #toldFullscreen = false;
  #toldMaximized = false;
  #toldResizing = false;

  #shown = true;
  #x: number | null = null;
  #y: number | null = null;
  #border = 0;
  #color = 0;
  #clip: Rect | null = null;
  #contentClip: Rect | null = null;

  /** Call within a sequence, for a window that is not closed. */
  constructor(readonly proxy: RiverWindowV1, readonly model: Window) {
    this.node = proxy.getNode();
  }

  destroy(): void {
    this.node.destroy();
    this.proxy.destroy();
  }

  /** The management state of a window that is shown. */
  manage(desktop: Desktop, { box, room }: Placement, fullscreenOn: RiverOutputV1 | null): void {
    this.#sendStates(desktop);
    this.#sendFullscreen(fullscreenOn);
    // River itself puts a fullscreen window back, in any manage sequence.
    if (fullscreenOn) return void (this.#guard.hasStrayed = false);
    const { size } = this.model;
    let { width, height } = box;
    // A float that has no box yet gets its box from the size that answers a proposal.
    const lacksBox = width === 0 && size !== null;
    if (width === this.#width && height === this.#height && !lacksBox) {
      if (room === null || !this.#guard.hasStrayed || height < 2) return;
      // River does not pass on the same size twice, so a window that has strayed gets another size first.
      height--;
    }
    const hasIt = room === null && size?.width === width && size.height === height;
    if (!hasIt || this.#width === UNKNOWN) this.proxy.proposeDimensions(width, height);
    this.#width = width;
    this.#height = height;
    this.#guard.reset();
  }

  /** A program waits for its first size, and river for word that an output's fullscreen is over. */
  manageHidden(desktop: Desktop): void {
    if (this.#fullscreenOn?.address === 0) this.#sendFullscreen(null);
    this.#sendStates(desktop);
    if (this.#width !== UNKNOWN || this.#fullscreenOn) return;
    const { size, floating, floatBox, output } = this.model;
    const likely: Size | null | undefined = floating ? floatBox : size ?? output?.usable;
    this.#width = likely?.width ?? 0;
    this.#height = likely?.height ?? 0;
    this.proxy.proposeDimensions(this.#width, this.#height);
  }

  /**
   * For a window that is not in the model yet. It must be configured at once, or mpv draws without
   * that and is disconnected; and hidden, since an X11 window appears without waiting for a size.
   */
  keepWaiting(desktop: Desktop): void {
    const { window, size } = foreseeWindow(desktop, this.model);
    this.hide();
    this.#sendStates(desktop, window);
    // This size is not noted as sent. The proposal at opening makes river report the size again.
    this.proxy.proposeDimensions(size.width, size.height);
  }

  /** Whether a size is due that the last manage sequence could not know of. */
  needsProposal({ box, room, fullscreenOn }: Placement): boolean {
    const { size } = this.model;
    if (room) {
      return (this.#guard.hasStrayed && box.height > 1) ||
        (!fullscreenOn && box.height !== this.#height);
    }
    return size !== null && box.width > 0 &&
      (box.width !== size.width || box.height !== size.height) &&
      (box.width !== this.#width || box.height !== this.#height);
  }

  /** The rendering state of a window that is shown. */
  render({ box, border, room, clip, fullscreenOn }: Placement, color: Color): void {
    const { proxy } = this;
    if (!this.#shown) proxy.show();
    this.#shown = true;
    const { size } = this.model;
    if (room && size && size !== this.#observed) {
      const asked = fullscreenOn ? box : { width: this.#width, height: this.#height };
      this.#guard.observe(this.#observed = size, asked, performance.now());
    }
    if (fullscreenOn) return;
    if (box.x !== this.#x || box.y !== this.#y) {
      this.node.setPosition(this.#x = box.x, this.#y = box.y);
    }
    if (border !== this.#border || (border > 0 && color !== this.#color)) {
      this.#border = border;
      this.#color = color;
      const edges = border > 0 ? ALL_EDGES : 0;
      proxy.setBorders(edges, border, ...channelsOf(color));
    }
    const outer = clip && { ...clip, x: clip.x - box.x, y: clip.y - box.y };
    if (!sameRect(outer, this.#clip)) {
      this.#clip = outer;
      proxy.setClipBox(outer?.x ?? 0, outer?.y ?? 0, outer?.width ?? 0, outer?.height ?? 0);
    }
    const content = room && this.#overflowClip(box, room);
    if (!sameRect(content, this.#contentClip)) {
      this.#contentClip = content;
      proxy.setContentClipBox(0, 0, content?.width ?? 0, content?.height ?? 0);
    }
  }

  hide(): void {
    if (this.#shown) this.proxy.hide();
    this.#shown = false;
  }

  /** The part of the content that fits its tile, if the program took more than that. */
  #overflowClip(box: Rect, room: Rect): Rect | null {
    const { size } = this.model;
    const width = room.x + room.width - box.x;
    const height = room.y + room.height - box.y;
    if (!size || (size.width <= width && size.height <= height)) return null;
    return { x: 0, y: 0, width, height };
  }

  #sendFullscreen(output: RiverOutputV1 | null): void {
    if (output === this.#fullscreenOn) return;
    this.#fullscreenOn = output;
    if (output) this.proxy.fullscreen(output);
    else this.proxy.exitFullscreen();
    // River forgets both when fullscreen ends.
    this.#width = UNKNOWN;
    this.#x = null;
  }

  #sendStates(desktop: Desktop, model: Window = this.model): void {
    const { proxy } = this;
    const capabilities = maximize | fullscreen | (desktop.settings.canMinimize ? minimize : 0);
    if (capabilities !== this.#capabilities) {
      proxy.setCapabilities(this.#capabilities = capabilities);
    }
    if (model.serverDecorated !== this.#serverDecorated) {
      this.#serverDecorated = model.serverDecorated;
      if (model.serverDecorated) proxy.useSsd();
      else proxy.useCsd();
    }
    if (model.floating === this.#tiled) {
      this.#tiled = !model.floating;
      proxy.setTiled(this.#tiled ? ALL_EDGES : 0);
    }
    if ((model.fullscreen !== "off") !== this.#toldFullscreen) {
      this.#toldFullscreen = !this.#toldFullscreen;
      if (this.#toldFullscreen) proxy.informFullscreen();
      else proxy.informNotFullscreen();
    }
    if (model.maximized !== this.#toldMaximized) {
      this.#toldMaximized = model.maximized;
      if (model.maximized) proxy.informMaximized();
      else proxy.informUnmaximized();
    }
    const isResizing = desktop.seats.some((seat) =>
      seat.drag?.window === model && seat.drag.edges !== 0
    );
    if (isResizing !== this.#toldResizing) {
      this.#toldResizing = isResizing;
      if (isResizing) proxy.informResizeStart();
      else proxy.informResizeEnd();
    }
  }
}
