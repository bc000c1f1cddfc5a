import {
  type ExtForeignToplevelHandleV1,
  ExtForeignToplevelListV1,
} from "../../protocol/generated/ext_foreign_toplevel_list_v1.ts";
import { ExtForeignToplevelImageCaptureSourceManagerV1 } from "../../protocol/generated/ext_image_capture_source_v1.ts";
import {
  type ExtImageCopyCaptureFrameV1,
  ExtImageCopyCaptureFrameV1FailureReason,
  ExtImageCopyCaptureManagerV1,
  type ExtImageCopyCaptureSessionV1,
} from "../../protocol/generated/ext_image_copy_capture_v1.ts";
import type { WlBuffer, WlShm, WlShmFormat } from "../../protocol/generated/wayland.ts";
import type { Registry } from "../../wayland/registry.ts";
import type { Size } from "../../wm/layouts/geometry.ts";
import { Bitmap } from "../drawing/cairo.ts";
import { sameSize } from "../layer_surface.ts";
import { type CaptureBuffer, CaptureBuffers } from "./capture_buffers.ts";
import { nameOfFormat, PixelFormat } from "./pixel_formats.ts";

const MOST_PIXELS = 8192 * 4608;

/** The protocols for capturing windows, bound for as long as pictures are shown. */
export class Capturer {
  readonly buffers: CaptureBuffers;
  #handles = new Map<ExtForeignToplevelHandleV1, string>();
  #formats = new Map<WlShmFormat, PixelFormat | null>();

  private constructor(
    shm: WlShm,
    private list: ExtForeignToplevelListV1,
    private sources: ExtForeignToplevelImageCaptureSourceManagerV1,
    private copier: ExtImageCopyCaptureManagerV1,
    onWindow: () => void,
  ) {
    this.buffers = new CaptureBuffers(shm);
    list.listen({
      toplevel: (handle) => {
        this.#handles.set(handle, "");
        handle.listen({
          identifier: (id) => {
            this.#handles.set(handle, id);
            onWindow();
          },
          closed: () => this.#handles.delete(handle) && handle.destroy(),
        });
      },
      finished: () => {
        for (const handle of this.#handles.keys()) handle.destroy();
        list.destroy();
      },
    });
  }

  /** Null where river cannot capture windows. */
  static open(registry: Registry, shm: WlShm, onWindow: () => void): Capturer | null {
    const [list, sources, copier] = [
      ExtForeignToplevelListV1,
      ExtForeignToplevelImageCaptureSourceManagerV1,
      ExtImageCopyCaptureManagerV1,
    ];
    if (![list, sources, copier].every((each) => registry.find(each))) return null;
    return new Capturer(
      shm,
      registry.bind(list)!,
      registry.bind(sources)!,
      registry.bind(copier)!,
      onWindow,
    );
  }

  /** Null if it cannot be read. All windows share a format's tables. */
  format(code: WlShmFormat): PixelFormat | null {
    if (!this.#formats.has(code)) this.#formats.set(code, PixelFormat.of(code));
    return this.#formats.get(code)!;
  }

  /**
   * Null until river has named the window. The window must have drawn: river keeps the handle of
   * one that closes before that, and crashes when it is used.
   */
  startSession(id: string): ExtImageCopyCaptureSessionV1 | null {
    const [handle] = this.#handles.entries().find(([, each]) => each === id) ?? [];
    if (!handle) return null;
    const source = this.sources.createSource(handle);
    const session = this.copier.createSession(source, 0);
    source.destroy();
    return session;
  }

  close(): void {
    for (const each of [this.sources, this.copier]) each.destroy();
    this.buffers.close();
    // Windows may be announced until river has answered.
    this.list.stop();
  }
}

export interface CaptureEvents {
  /** `shrink` works only once, during the call. */
  frame(shrink: (size: Size) => Bitmap): void;
  /** There will be no more frames. */
  failed(): void;
  /** Nor will there be in another session: river offers only these formats. */
  unreadable(formats: string[]): void;
}

/** One window's session. Its first frame comes at once, and any other when the window changes. */
export class Capture {
  #offer: { size: Size; format: PixelFormat } | null = null;
  #pending: { frame: ExtImageCopyCaptureFrameV1; buffer: WlBuffer; target: CaptureBuffer } | null =
    null;
  #isFirst = true;
  /** A frame has been asked for, and has not come. */
  isWaiting = true;

  constructor(
    private capturer: Capturer,
    private session: ExtImageCopyCaptureSessionV1,
    private events: CaptureEvents,
  ) {
    let size = { width: 0, height: 0 };
    const formats: WlShmFormat[] = [];
    session.listen({
      bufferSize: (width, height) => size = { width, height },
      shmFormat: (format) => formats.push(format),
      done: () => {
        const offered = formats.splice(0);
        const format = offered.map((each) => capturer.format(each)).find(Boolean);
        if (!format && offered.length > 0) return events.unreadable(offered.map(nameOfFormat));
        const pixels = size.width * size.height;
        if (!format || pixels < 1 || pixels > MOST_PIXELS) return events.failed();
        this.#offer = { size, format };
        if (this.isWaiting && !this.#pending) this.request();
      },
      stopped: () => events.failed(),
    });
  }

  request(): void {
    const { size, format } = this.#offer!;
    const target = this.capturer.buffers.take(size, this.#isFirst, format.pixelBytes);
    const buffer = target.bufferOf(size, format);
    const frame = this.session.createFrame().listen({
      ready: () => {
        frame.destroy();
        buffer.destroy();
        this.#pending = null;
        this.isWaiting = this.#isFirst = false;
        try {
          this.events.frame((to) => {
            format.makeDrawable(target.memory.bytes, size);
            return Bitmap.shrunk(target.memory.address, size, format, to);
          });
        } finally {
          this.capturer.buffers.giveBack(target);
        }
      },
      failed: (reason) => {
        this.#cancel();
        const isResized = reason === ExtImageCopyCaptureFrameV1FailureReason.buffer_constraints;
        if (!isResized) this.events.failed();
        // Otherwise the new size is still to be told.
        else if (!sameSize(size, this.#offer!.size)) this.request();
      },
    });
    frame.attachBuffer(buffer);
    frame.damageBuffer(0, 0, size.width, size.height);
    frame.capture();
    this.#pending = { frame, buffer, target };
    this.isWaiting = true;
  }

  close(): void {
    this.#cancel();
    this.session.destroy();
  }

  #cancel(): void {
    for (const each of Object.values(this.#pending ?? {})) each.destroy();
    this.#pending = null;
  }
}
