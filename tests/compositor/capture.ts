// The list of windows, and pictures of them. A window is all of one colour.
import { ExtForeignToplevelListV1 } from "../../protocol/generated/ext_foreign_toplevel_list_v1.ts";
import { ExtForeignToplevelImageCaptureSourceManagerV1 } from "../../protocol/generated/ext_image_capture_source_v1.ts";
import { ExtImageCopyCaptureManagerV1 } from "../../protocol/generated/ext_image_copy_capture_v1.ts";
import { WlShmFormat } from "../../protocol/generated/wayland.ts";
import { opaque, WINDOW_COLOR } from "./picture.ts";
import { PIXELS } from "./pixels.ts";

const [BUFFER_CONSTRAINTS, STOPPED] = [1, 2];

/** `spec.format` names the window's pixel format, and `spec.isMute` leaves frames unanswered. */
class Session {
  #frame = null;
  #told = "";
  #copied = null;

  constructor(resource, window) {
    Object.assign(this, { resource, window });
    resource.on({ create_frame: (frame) => this.#addFrame(frame) });
  }

  #addFrame(resource) {
    if (this.#frame) this.resource.fail("duplicate_frame");
    const frame = this.#frame = { resource, buffer: null, isWaiting: false };
    resource.onDestroy = () => this.#frame = null;
    resource.on({
      attach_buffer: (buffer) => frame.buffer = buffer.data,
      capture: () => {
        if (!frame.buffer) resource.fail("no_buffer");
        frame.isWaiting = true;
        this.update();
      },
    });
  }

  #answer(...event) {
    this.#frame.isWaiting = false;
    this.#frame.resource.send(...event);
  }

  update() {
    const { resource, window: { size, isClosed, spec } } = this;

    const { color = WINDOW_COLOR, format = "xrgb8888" } = spec;
    if (this.#told === "stopped") return;
    if (isClosed) {
      if (this.#frame?.isWaiting) this.#answer("failed", STOPPED);
      return resource.send(this.#told = "stopped");
    }
    if (this.#told !== size.join()) {
      [this.#told, this.#copied] = [size.join(), null];
      resource.send("buffer_size", ...size);
      resource.send("shm_format", WlShmFormat[format]);
      resource.send("done");
    }
    if (!this.#frame?.isWaiting || this.#copied === color || spec.isMute) return;
    const { width, height, stride, pool } = this.#frame.buffer;
    if (`${width},${height}` !== this.#told) return this.#answer("failed", BUFFER_CONSTRAINTS);
    const [pixel, { bytes }] = [PIXELS[format](...opaque(this.#copied = color)), pool.memory];
    for (let x = 0; x < width; x++) bytes.set(pixel, x * pixel.length);
    for (let y = 1; y < height; y++) bytes.copyWithin(y * stride, 0, stride);
    this.#answer("ready");
  }
}

export class Captures {
  sessions = new Set();
  /** The window of each session that there has been. */
  history = [];
  /** The handles of each list, by window. */
  #lists = new Map();

  constructor(river) {
    this.river = river;
    const { server } = river;
    server.addGlobal(ExtForeignToplevelListV1, 1, (list) => {
      list.onDestroy = () => this.#lists.delete(list);
      list.on({ stop: () => this.#lists.delete(list) && list.send("finished") });
      this.#lists.set(list, new Map());
      this.update();
    });
    server.addGlobal(
      ExtForeignToplevelImageCaptureSourceManagerV1,
      1,
      (manager) =>
        manager.on({
          create_source: (made, { data: window }) => {
            // If such a window closes, river keeps its handle, which then points to freed memory.
            // No client can rule out that it has closed just now.
            if (!window.size) manager.fail("crash", "river may die of a window that has not drawn");
            made.on({}, window);
          },
        }),
    );
    server.addGlobal(ExtImageCopyCaptureManagerV1, 1, (manager) =>
      manager.on({
        create_session: (made, { data }) => {
          const session = new Session(made, data);
          this.sessions.add(session);
          this.history.push(data);
          made.onDestroy = () => this.sessions.delete(session);
          session.update();
        },
      }));
  }

  update() {
    for (const [list, handles] of this.#lists) {
      for (
        const window of this.river.windows.filter((it) =>
          (it.resource || it.size) && !handles.has(it)
        )
      ) {
        handles.set(window, list.announce("toplevel").on({}, window));
        handles.get(window).send("identifier", window.identifier);
        handles.get(window).send("done");
      }
      for (const [window, handle] of handles) {
        if (window.isClosed && window.size && handles.delete(window)) handle.send("closed");
      }
    }
    for (const session of this.sessions) session.update();
  }
}
