import type { BarSettings } from "../config/ui.ts";
import { MissingLibraryError } from "../system/native/library.ts";
import { SharedMemory } from "../system/native/shared_memory.ts";
import type { TitleBarPicture, UiTitleBar } from "../threads/ui_messages.ts";
import type { Size } from "../wm/layouts/geometry.ts";
import { paintShapes } from "./drawing/paint.ts";
import { measureText } from "./drawing/pango.ts";
import type { Measure, Shape } from "./drawing/shapes.ts";
import { titleBar } from "./widgets/title_bar.ts";

function fillBoxes(memory: SharedMemory, { width }: Size, shapes: Shape[]): void {
  const pixels = new Uint32Array(memory.bytes.buffer);
  for (const box of shapes) {
    if ("text" in box || "bitmap" in box) continue;
    for (let y = box.y; y < box.y + box.height; y++) {
      pixels.fill(box.color >>> 8 | 0xff000000, y * width + box.x, y * width + box.x + box.width);
    }
  }
}

/** Draws title bars for the main thread, whose surfaces they are. Without pango they lack only titles. */
export class TitleBarPainter {
  #painted = new Map<number, string>();
  #measure: Measure | null = (run) => measureText(run, 1);

  constructor(
    private deliver: (picture: TitleBarPicture) => void,
    private onFailure: (error: unknown) => void,
  ) {}

  show(titleBars: UiTitleBar[], settings: BarSettings): void {
    const before = this.#painted;
    this.#painted = new Map(titleBars.map((each) => [each.id, JSON.stringify([each, settings])]));
    for (const each of titleBars) {
      if (this.#painted.get(each.id) !== before.get(each.id)) this.#paint(each, settings);
    }
  }

  #shapesOf(record: UiTitleBar, settings: BarSettings): Shape[] {
    try {
      return titleBar(record, settings, this.#measure);
    } catch (error) {
      if (!(error instanceof MissingLibraryError)) throw error;
      this.onFailure(error);
      return titleBar(record, settings, this.#measure = null);
    }
  }

  #paint(record: UiTitleBar, settings: BarSettings): void {
    const { id, pixels } = record;
    const shapes = this.#shapesOf(record, settings);
    const memory = SharedMemory.create(pixels.width * pixels.height * 4);
    fillBoxes(memory, pixels, shapes);
    const texts = shapes.filter((each) => "text" in each);
    if (texts.length > 0) paintShapes(memory.address, pixels, texts, 1);
    this.deliver({ kind: "title_bar", id, fd: memory.unmap(), pixels });
  }
}
