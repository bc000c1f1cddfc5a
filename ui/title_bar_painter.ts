import { collectInNextLull } from "../system/loops/garbage_collection.ts";
import { MissingLibraryError } from "../system/native/library.ts";
import { SharedMemory } from "../system/native/shared_memory.ts";
import type { TitleBarPicture, UiTitleBar } from "../threads/ui_messages.ts";
import type { Size } from "../wm/layouts/geometry.ts";
import { paintShapes } from "./drawing/paint.ts";
import { measureText } from "./drawing/pango.ts";
import type { Shape } from "./drawing/shapes.ts";
import { Icons } from "./overview/icons.ts";
import { titleBar, type TitleBarLook, type TitleBarTools } from "./widgets/title_bar.ts";

function fillBoxes(memory: SharedMemory, { width, height }: Size, shapes: Shape[]): void {
  const pixels = new Uint32Array(memory.bytes.buffer);
  for (const box of shapes) {
    if ("text" in box || "bitmap" in box) continue;
    for (let y = box.y; y < Math.min(height, box.y + box.height); y++) {
      pixels.fill(box.color >>> 8 | 0xff000000, y * width + box.x, y * width + box.x + box.width);
    }
  }
}

/** Draws title bars for the main thread, whose surfaces they are. Without pango they are plain boxes. */
export class TitleBarPainter {
  #painted = new Map<number, string>();
  /** The title bars that were painted while an icon of theirs was loading. */
  #lackingIcons = new Set<number>();
  #icons: Icons;
  #hasPango = true;

  constructor(
    private deliver: (picture: TitleBarPicture) => void,
    refresh: () => void,
    private onFailure: (error: unknown) => void,
  ) {
    this.#icons = new Icons(() => {
      for (const id of this.#lackingIcons) this.#painted.delete(id);
      this.#lackingIcons.clear();
      refresh();
      // A slow icon may come after the collection that followed the last message.
      collectInNextLull();
    });
  }

  show(titleBars: UiTitleBar[], look: TitleBarLook): void {
    const before = this.#painted;
    this.#painted = new Map(titleBars.map((each) => [each.id, JSON.stringify([each, look])]));
    for (const each of titleBars) {
      if (this.#painted.get(each.id) !== before.get(each.id)) this.#paint(each, look);
    }
    if (titleBars.length === 0 && before.size > 0) this.#icons.rest();
  }

  #shapesOf(record: UiTitleBar, look: TitleBarLook): Shape[] {
    const tools: TitleBarTools = {
      measure: (run) => measureText(run, 1),
      icon: (appId, length) => {
        const bitmap = this.#icons.get(appId, length);
        if (bitmap === undefined) this.#lackingIcons.add(record.id);
        return bitmap;
      },
    };
    try {
      return titleBar(record, look, this.#hasPango ? tools : null);
    } catch (error) {
      if (!(error instanceof MissingLibraryError)) throw error;
      this.onFailure(error);
      this.#hasPango = false;
      return titleBar(record, look, null);
    }
  }

  #paint(record: UiTitleBar, look: TitleBarLook): void {
    const { id, pixels } = record;
    const shapes = this.#shapesOf(record, look);
    const memory = SharedMemory.create(pixels.width * pixels.height * 4);
    if (this.#hasPango) paintShapes(memory.address, pixels, shapes, 1);
    else fillBoxes(memory, pixels, shapes);
    this.deliver({ kind: "title_bar", id, fd: memory.unmap(), pixels });
  }
}
