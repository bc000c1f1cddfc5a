// Surfaces with shared-memory buffers, for clients of the layer shell.
import { crc32 } from "node:zlib";
import { WpFractionalScaleManagerV1 } from "../../protocol/generated/fractional_scale_v1.ts";
import { WpSinglePixelBufferManagerV1 } from "../../protocol/generated/single_pixel_buffer_v1.ts";
import { WpViewporter } from "../../protocol/generated/viewporter.ts";
import { WlCompositor, WlShm } from "../../protocol/generated/wayland.ts";
import { ZwlrLayerShellV1 } from "../../protocol/generated/wlr_layer_shell_unstable_v1.ts";
import { SharedMemory } from "../../system/native/shared_memory.ts";
import { containsPoint, containsRect } from "../../wm/layouts/geometry.ts";
import { isStrideOf } from "./pixels.ts";

const ANCHOR = { top: 1, bottom: 2, left: 4, right: 8 };

/** Where something of `length` lies on one axis of `area`. Zero stretches it. */
function span(start, room, length, [isNear, near], [isFar, far]) {
  if (length === 0) return [start + near, room - near - far];
  if (isNear === isFar) return [start + (room >> 1) - (length >> 1), length];
  return [isNear ? start + near : start + room - far - length, length];
}

class Surface {
  /** What is on screen: `{ width, height, bytes, isOpaque }`. */
  image = null;
  /** How many buffers it has shown. */
  frames = 0;
  /** The parts that take input, or null for the whole. */
  region = null;
  layer = null;
  #pending = { size: [0, 0], anchor: 0, margins: [0, 0, 0, 0], zone: 0 };
  #state = this.#pending;
  #attached = null;
  #held = null;
  #sent = {};
  #isAcknowledged = false;
  #isCommitted = false;
  #lacksOutput = false;

  constructor(river, resource) {
    Object.assign(this, { river, resource });
    resource.on({
      attach: (buffer) => buffer ? this.#attached = buffer : this.image = null,
      set_input_region: (region) => this.region = region && [...region.data],
      frame: (callback) => this.river.frameCallbacks.push(callback) && this.river.scheduleFrame(),
      commit: () => this.#commit(),
    }, this);
    resource.onDestroy = () => this.isDestroyed = true;
  }

  get takesInput() {
    return this.region?.length !== 0;
  }

  takesInputAt(point) {
    const { x, y } = this.box;
    const inside = { x: point.x - x, y: point.y - y };
    return containsPoint(this.box, point) &&
      (this.region?.some((it) => containsPoint(it, inside)) ?? true);
  }

  /** The edge whose space it reserves, as `river.layers` has it. */
  get edge() {
    return this.#state.anchor & ANCHOR.top ? "top" : "bottom";
  }

  get zone() {
    const { zone, margins } = this.#state;
    return this.image && zone > 0 ? zone + margins[this.edge === "top" ? 0 : 2] : 0;
  }

  get box() {
    if (this.role) {
      const [{ x, y }, origin] = [this.role.position, this.role.window?.position ?? { x: 0, y: 0 }];
      return { x: origin.x + x, y: origin.y + y, ...this.destination };
    }
    const { size, anchor, margins: [top, right, bottom, left], zone } = this.#state;
    const area = zone === 0 ? this.output.usable : this.output.box;
    const side = (edge, margin) => [(anchor & ANCHOR[edge]) !== 0, margin];
    const [x, width] = span(area.x, area.width, size[0], side("left", left), side("right", right));
    const [y, height] = span(
      area.y,
      area.height,
      size[1],
      side("top", top),
      side("bottom", bottom),
    );
    return { x, y, width, height };
  }

  becomeLayer(resource, output, level, name) {
    Object.assign(this, { layer: resource, output, level, name });
    const set = (change) => this.#pending = { ...this.#pending, ...change };
    resource.on({
      set_size: (...size) => set({ size }),
      set_layer: (level) => this.level = level,
      set_anchor: (anchor) => set({ anchor }),
      set_margin: (...margins) => set({ margins }),
      set_exclusive_zone: (zone) => set({ zone }),
      ack_configure: () => this.#isAcknowledged = true,
    });
    resource.onDestroy = () => this.#leave();
    // River takes the default output instead, which may be the same half-removed one.
    if (output?.isUnplugged) this.#lacksOutput = true;
    else if (!output || output.isGone) resource.send("closed");
    else this.river.layers.push(this);
  }

  #leave() {
    if (!this.river.layers.includes(this)) return;
    this.river.layers = this.river.layers.filter((each) => each !== this);
    if (this.zone > 0) this.river.dirty();
  }

  /** Tells the client of any change in its size, its scale or its output. */
  arrange() {
    if (!this.#isCommitted) return;
    if (this.output.isGone || this.zone > this.output.box.height / 2) {
      this.#leave();
      return this.layer.send("closed");
    }
    const { width, height } = this.box;
    if (this.#sent.scale !== this.output.scale) {
      this.scaleObject?.send("preferred_scale", Math.round(this.output.scale * 120));
    }
    if (this.#sent.size !== `${width} ${height}`) this.layer.send("configure", 1, width, height);
    this.#sent = { size: `${width} ${height}`, scale: this.output.scale };
  }

  #commit() {
    if (this.role) {
      this.role.checkCommit?.();
      this.role.owesCommit = false;
      if (this.#attached) this.#show(this.#attached);
      if (this.source && !containsRect({ x: 0, y: 0, ...this.image }, this.source)) {
        this.river.server.violations.push("a viewport's source lies outside its buffer");
      }
      return this.#attached = null;
    }
    if (this.#lacksOutput) return this.river.server.crash(`${this.name} has no output`);
    const before = this.zone;
    const { size, anchor } = this.#state = this.#pending;
    const stretches = (edges) => (anchor & edges) === edges;
    if ((size[0] === 0 && !stretches(12)) || (size[1] === 0 && !stretches(3))) {
      this.layer.fail("invalid_size");
    }
    if (this.#attached) this.#show(this.#attached);
    this.#attached = null;
    this.#isCommitted = true;
    if (!this.river.layers.includes(this)) return;
    this.arrange();
    if (this.zone !== before) this.river.dirty();
  }

  /** Like river's software renderer, this holds a buffer until the next one comes. */
  #show(buffer) {
    if (this.layer && !this.#isAcknowledged) {
      this.layer.fail("invalid_surface_state", "a buffer before configure");
    }
    const held = this.#held;
    if (held?.buffer.data.pool?.users && crc32(held.buffer.data.pool.memory.bytes) !== held.sum) {
      this.river.server.violations.push(`${this.name} drew on a buffer before its release`);
    }
    if (held?.buffer !== buffer) held?.buffer.send("release");
    const { pool, ...image } = buffer.data;
    this.image = { ...image, bytes: image.bytes ?? pool.memory.bytes.slice() };
    this.#held = { buffer, sum: crc32(this.image.bytes) };
    this.frames++;
  }
}

function createPool(resource, fd, size) {
  const pool = { memory: new SharedMemory(fd, size), users: 1 };
  resource.onDestroy = () => --pool.users || pool.memory.close();
  resource.on({
    create_buffer: (buffer, offset, width, height, stride, format) => {
      const fits = offset === 0 && isStrideOf(format, width, stride) && stride * height <= size;
      if (!fits || width < 1 || height < 1) resource.fail("invalid_stride");
      pool.users++;
      buffer.on({}, { pool, width, height, stride, isOpaque: format === 1 }).onDestroy =
        resource.onDestroy;
    },
  });
}

export function offerSurfaces(river) {
  const offer = (type, version, handlers) =>
    river.server.addGlobal(type, version, (resource) => resource.on(handlers));
  offer(WlCompositor, 6, {
    create_surface: (made) => new Surface(river, made),
    create_region: (made) =>
      made.on({ add: (x, y, width, height) => made.data.push({ x, y, width, height }) }, []),
  });
  offer(WpSinglePixelBufferManagerV1, 1, {
    create_u32_rgba_buffer: (made, red, green, blue, alpha) =>
      made.on({}, {
        width: 1,
        height: 1,
        bytes: Uint8Array.from([blue, green, red, alpha], (it) => it >>> 24),
      }),
  });
  offer(WlShm, 1, { create_pool: createPool });
  offer(WpViewporter, 1, {
    get_viewport: (made, { data }) =>
      made.on({
        set_source: (x, y, width, height) => data.source = { x, y, width, height },
        set_destination: (width, height) => {
          if (width < 1 || height < 1) made.fail("bad_value");
          data.destination = { width, height };
        },
      }),
  });
  offer(WpFractionalScaleManagerV1, 1, {
    get_fractional_scale: (made, { data }) => data.scaleObject = made,
  });
  offer(ZwlrLayerShellV1, 4, {
    get_layer_surface: (made, { data }, output, level, name) =>
      data.becomeLayer(made, output?.data, level, name),
  });
}
