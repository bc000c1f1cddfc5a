import { LEFT_BUTTON, MIDDLE_BUTTON } from "../../input/keys.ts";
import type { RiverDecorationV1 } from "../../protocol/generated/river_window_management_v1.ts";
import { type WlBuffer, WlShmFormat } from "../../protocol/generated/wayland.ts";
import { closeDescriptor } from "../../system/native/descriptors.ts";
import type { TitleBarPicture } from "../../threads/ui_messages.ts";
import { receiverFor } from "../../wm/focus/focus.ts";
import { containsPoint, type Point, type Rect, sameRect } from "../../wm/layouts/geometry.ts";
import { tabHoverAt } from "../../wm/plan/placement.ts";
import { startDrag } from "../../wm/pointer/drag.ts";
import { stepThroughTabs, windowClicked } from "../../wm/pointer/hover.ts";
import type { Color } from "../../wm/settings/settings.ts";
import { titleBarId } from "../../wm/snapshot/title_bars.ts";
import { isSameData } from "../../wm/state/data.ts";
import type { Placement, TitleBar } from "../../wm/state/plan.ts";
import type { Seat } from "../../wm/state/seat.ts";
import type { Window } from "../../wm/state/window.ts";
import type { Context } from "../context.ts";
import type { RiverWindow } from "../scene/window.ts";
import type { PlainSurface, PlainSurfaces, Press } from "./plain_surfaces.ts";

/** The surface above one window. River moves, clips and hides it with the window. */
class Decoration {
  titleBar: TitleBar | null = null;
  #proxy: RiverDecorationV1;
  #offset: Rect | null = null;
  #picture: WlBuffer | null = null;

  constructor(readonly plain: PlainSurface, window: RiverWindow) {
    this.#proxy = window.proxy.getDecorationAbove(plain.surface);
  }

  /**
   * Until a new picture comes, the last one is stretched. Only for a render sequence: any other
   * commit can cross the window's `closed` event, and river crashes on that.
   */
  place(titleBar: TitleBar, content: Rect, picture: WlBuffer | null, color: Color): void {
    this.titleBar = titleBar;
    const offset = {
      ...titleBar.box,
      x: titleBar.box.x - content.x,
      y: titleBar.box.y - content.y,
    };
    if (sameRect(offset, this.#offset) && picture === this.#picture) return;
    this.#offset = offset;
    this.#picture = picture;
    this.#proxy.setOffset(offset.x, offset.y);
    this.#proxy.syncNextCommit();
    if (picture) this.plain.show(offset, picture);
    else this.plain.fill(offset, color);
    this.plain.surface.commit();
  }

  destroy(): void {
    this.#proxy.destroy();
    this.plain.destroy();
  }
}

/** Tabs and title bars: their surfaces, the UI's pictures for them, and clicks on them. */
export class TitleBars {
  #decorations = new Map<RiverWindow, Decoration>();
  /** By `titleBarId`. They stay while out of view, so that a view returns whole in its first frame. */
  #pictures = new Map<number, WlBuffer>();
  /** The window whose close button each seat holds down. */
  #closing = new WeakMap<Seat, Window>();

  constructor(
    private surfaces: PlainSurfaces,
    private context: Context,
  ) {}

  /** For each window that a render sequence shows. */
  place(window: RiverWindow, { titleBar, box }: Placement): void {
    if (!titleBar) return this.#undecorate(window);
    const decoration = this.#decorations.get(window) ?? this.#add(window);
    decoration.place(
      titleBar,
      box,
      this.#pictures.get(titleBarId(titleBar)) ?? null,
      this.context.desktop.settings.titleBar.color,
    );
  }

  #undecorate(window: RiverWindow): void {
    const decoration = this.#decorations.get(window);
    if (!decoration) return;
    decoration.destroy();
    this.#decorations.delete(window);
    // No `leave` comes for a surface that is gone.
    const { desktop } = this.context;
    if (desktop.titleBarPointer?.window === window.model.id) desktop.titleBarPointer = null;
  }

  /** A title bar that is known by this window may be on another meanwhile, so its picture goes only now. */
  remove(window: RiverWindow): void {
    this.#undecorate(window);
    this.#pictures.get(window.model.id)?.destroy();
    this.#pictures.delete(window.model.id);
  }

  /** Takes over the descriptor. */
  receive({ id, fd, pixels }: TitleBarPicture): void {
    const { windows, plan } = this.context.desktop;
    if (windows.some((each) => each.id === id)) {
      const buffer = this.surfaces.createPicture(fd, pixels, WlShmFormat.argb8888);
      this.#pictures.get(id)?.destroy();
      this.#pictures.set(id, buffer);
      const isShown = ({ titleBar }: Placement): boolean =>
        titleBar !== null && titleBarId(titleBar) === id;
      if (plan.tiles.some(isShown) || plan.raised.some(isShown)) this.context.redraw();
    }
    closeDescriptor(fd);
  }

  #add(window: RiverWindow): Decoration {
    const { context } = this;
    const decoration = new Decoration(this.surfaces.create(), window);
    decoration.plain.target = {
      edges: 0,
      press: (...press) => this.#press(decoration.titleBar!, ...press),
      release: (seat, at) => this.#release(decoration.titleBar!, seat, at),
      hover: (x) => this.#hover(window.model.id, decoration.titleBar!, x),
      scroll: (seat, notches) =>
        stepThroughTabs(context.desktop, seat, decoration.titleBar!, notches),
    };
    this.#decorations.set(window, decoration);
    return decoration;
  }

  /** Only a move to another tab or button costs a sequence. */
  #hover(window: number, titleBar: TitleBar, x: number | null): void {
    const { context, context: { desktop } } = this;
    if (!desktop.settings.theme?.tab_close_buttons) return;
    const before = desktop.titleBarPointer;
    desktop.titleBarPointer = x === null ? null : { window, x };
    const isSame = x !== null && before?.window === window &&
      isSameData(tabHoverAt(titleBar, before.x), tabHoverAt(titleBar, x));
    if (isSame) return;
    context.changed("description");
    context.redraw();
  }

  #close(seat: Seat, window: Window): void {
    const target = { desktop: this.context.desktop, seat, output: window.output, window };
    this.context.runOn(target, { action: "close_window", args: [] });
  }

  /** Sliding off the close button before letting go keeps the window. */
  #release(titleBar: TitleBar, seat: Seat, at: Point): void {
    const window = this.#closing.get(seat);
    this.#closing.delete(seat);
    if (!window?.isOpen || !containsPoint({ ...titleBar.box, x: 0, y: 0 }, at)) return;
    const { index, isOnClose } = tabHoverAt(titleBar, at.x);
    if (isOnClose && titleBar.tabs[index] === window) this.#close(seat, window);
  }

  #press(titleBar: TitleBar, seat: Seat, button: Press, x: number): void {
    const { desktop } = this.context;
    this.#closing.delete(seat);
    const { index, isOnClose } = tabHoverAt(titleBar, x);
    const window = titleBar.tabs[index]!;
    if (!desktop.windows.includes(window)) return;
    // A finger does not hover, so it would press a button that it cannot see.
    const hitsClose = isOnClose && button === LEFT_BUTTON &&
      desktop.settings.theme?.tab_close_buttons;
    if (button === MIDDLE_BUTTON) this.#close(seat, window);
    else if (hitsClose) this.#closing.set(seat, window);
    else {
      const receiver = receiverFor(desktop, window);
      if (button === LEFT_BUTTON && receiver === window) {
        startDrag(desktop, seat, window, 0, titleBar.tabs.length > 1 || undefined);
      } else windowClicked(desktop, seat, receiver);
    }
  }
}
