import type { RiverDecorationV1 } from "../../protocol/generated/river_window_management_v1.ts";
import { type WlBuffer, WlShmFormat } from "../../protocol/generated/wayland.ts";
import { SharedMemory } from "../../system/native/shared_memory.ts";
import { type Rect, sameRect } from "../../wm/layouts/geometry.ts";
import { shadowCaster } from "../../wm/plan/placement.ts";
import type { Color, Settings } from "../../wm/settings/settings.ts";
import type { Placement } from "../../wm/state/plan.ts";
import type { RiverWindow } from "../scene/window.ts";
import type { PlainSurface, PlainSurfaces } from "./plain_surfaces.ts";
import { drawShadow, shadowPictureSide, type ShadowPiece, shadowPieces } from "./shadow_picture.ts";

interface Picture {
  buffer: WlBuffer;
  reach: number;
  color: Color;
}

/** A corner or an edge of a shadow. River moves, stacks, clips and hides it with its window. */
class Piece {
  #proxy: RiverDecorationV1;
  #shown: ShadowPiece | null = null;

  constructor(private plain: PlainSurface, window: RiverWindow) {
    this.#proxy = window.proxy.getDecorationBelow(plain.surface);
    plain.takeInput([]);
  }

  place(piece: ShadowPiece, outline: Rect, buffer: WlBuffer): void {
    const [{ source, box }, before] = [piece, this.#shown];
    this.#shown = piece;
    this.#proxy.setOffset(outline.x + box.x, outline.y + box.y);
    const hasSize = before?.box.width === box.width && before.box.height === box.height;
    if (hasSize && sameRect(before.source, source)) return;
    this.#proxy.syncNextCommit();
    if (!before) this.plain.show(box, buffer);
    this.plain.stretch(source, box);
    this.plain.surface.commit();
  }

  destroy(): void {
    this.#proxy.destroy();
    this.plain.destroy();
  }
}

interface Shadow {
  picture: Picture;
  pieces: Piece[];
  outline: Rect | null;
}

/** The shadows under floats. All share one picture, so a resize draws and allocates no pixels. */
export class Shadows {
  #shadows = new Map<RiverWindow, Shadow>();
  #picture: Picture | null = null;

  constructor(private surfaces: PlainSurfaces) {}

  /**
   * For each window that is shown, and only in a render sequence: any other commit can cross the
   * window's `closed` event, and river crashes on that.
   */
  place(window: RiverWindow, placement: Placement, settings: Settings): void {
    const outline = shadowCaster(settings, placement);
    if (!outline) return this.remove(window);
    const picture = this.#pictureFor(settings.theme!.shadow_size, settings.theme!.shadow_color);
    if (this.#shadows.get(window)?.picture !== picture) this.remove(window);
    const shadow = this.#shadows.get(window) ?? { picture, pieces: [], outline: null };
    if (sameRect(outline, shadow.outline)) return;
    this.#shadows.set(window, shadow);
    shadow.outline = outline;
    shadowPieces(outline, picture.reach).forEach((each, index) => {
      const piece = shadow.pieces[index] ??= new Piece(this.surfaces.create(), window);
      piece.place(each, outline, picture.buffer);
    });
  }

  remove(window: RiverWindow): void {
    const shadow = this.#shadows.get(window);
    if (!shadow) return;
    for (const piece of shadow.pieces) piece.destroy();
    this.#shadows.delete(window);
  }

  #pictureFor(reach: number, color: Color): Picture {
    if (this.#picture?.reach === reach && this.#picture.color === color) return this.#picture;
    const side = shadowPictureSide(reach);
    const memory = SharedMemory.create(side * side * 4);
    drawShadow(new Uint32Array(memory.bytes.buffer), reach, color);
    const size = { width: side, height: side };
    const buffer = this.surfaces.createPicture(memory.fd, size, WlShmFormat.argb8888);
    memory.close();
    this.#picture?.buffer.destroy();
    return this.#picture = { buffer, reach, color };
  }
}
