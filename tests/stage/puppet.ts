// A real Wayland client that does what a scenario says: windows, layer surfaces, the lock screen,
// and a virtual keyboard and pointer.
import { systemXkb } from "../../input/xkb/system.ts";
import { ExtSessionLockManagerV1 } from "../../protocol/generated/ext_session_lock_v1.ts";
import { WpFractionalScaleManagerV1 } from "../../protocol/generated/fractional_scale_v1.ts";
import { ZwpPointerConstraintsV1 } from "../../protocol/generated/pointer_constraints_unstable_v1.ts";
import { WpSinglePixelBufferManagerV1 } from "../../protocol/generated/single_pixel_buffer_v1.ts";
import { WpViewporter } from "../../protocol/generated/viewporter.ts";
import { ZwpVirtualKeyboardManagerV1 } from "../../protocol/generated/virtual_keyboard_unstable_v1.ts";
import {
  WlCompositor,
  WlDataDeviceManager,
  WlSeat,
  WlShm,
  WlShmFormat,
} from "../../protocol/generated/wayland.ts";
import { ZwlrLayerShellV1 } from "../../protocol/generated/wlr_layer_shell_unstable_v1.ts";
import { ZwlrVirtualPointerManagerV1 } from "../../protocol/generated/wlr_virtual_pointer_unstable_v1.ts";
import { XdgWmBase } from "../../protocol/generated/xdg_shell.ts";
import { PollSet } from "../../system/native/descriptors.ts";
import { SharedMemory } from "../../system/native/shared_memory.ts";
import { Connection } from "../../wayland/connection.ts";
import { NamedGlobals } from "../../wayland/named_globals.ts";
import { Registry } from "../../wayland/registry.ts";
import { keycodeOf, parseKeys } from "../compositor/layouts.ts";
import { opaque, WINDOW_COLOR } from "../compositor/picture.ts";

/** A surface of one colour. */
class Canvas {
  constructor(puppet, color = WINDOW_COLOR) {
    this.puppet = puppet;
    this.surface = puppet.compositor.createSurface();
    this.viewport = puppet.viewporter.getViewport(this.surface);
    this.fill(color);
  }

  fill(color) {
    const channels = opaque(color).map((it) => it * 0x01010101);
    this.buffer = this.puppet.pixels.createU32RgbaBuffer(...channels);
  }

  get hasKeyboard() {
    return this.puppet.focused === this.surface;
  }

  draw(width, height) {
    this.viewport.setDestination(width, height);
    this.surface.attach(this.buffer, 0, 0);
    this.surface.damage(0, 0, width, height);
    this.surface.commit();
  }

  destroy() {
    this.viewport.destroy();
    this.surface.destroy();
  }
}

class PuppetWindow extends Canvas {
  told = { fullscreen: false, maximized: false };
  size = null;
  #isFrozen = false;
  #unanswered = null;

  constructor(puppet, spec) {
    super(puppet, spec.color);
    this.spec = { size: [400, 300], ...spec };
    let wanted;
    this.xdg = puppet.shell.getXdgSurface(this.surface).listen({
      configure: (serial) => {
        this.#unanswered = { serial, wanted };
        if (!this.#isFrozen) this.thaw();
      },
    });
    this.toplevel = this.xdg.getToplevel().listen({
      configure: (width, height, bytes) => {
        const states = new Uint32Array(bytes.buffer);
        this.told = { fullscreen: states.includes(2), maximized: states.includes(1) };
        wanted = [width, height];
      },
      close: () => this.close(),
    });
    if (spec.title) this.setTitle(spec.title);
    if (spec.appId) this.setAppId(spec.appId);
    if (spec.parent) this.setParent(spec.parent);
    if (spec.min) this.toplevel.setMinSize(...spec.min);
    if (spec.max) this.toplevel.setMaxSize(...spec.max);
    if (spec.fullscreen) this.request("fullscreen");
    this.surface.commit();
  }

  setTitle(title) {
    this.toplevel.setTitle(title);
  }

  setAppId(appId) {
    this.toplevel.setAppId(appId);
  }

  setParent(parent) {
    this.toplevel.setParent(parent?.toplevel ?? null);
  }

  request(what, edges) {
    const { toplevel, puppet: { seat, serial } } = this;
    ({
      fullscreen: () => toplevel.setFullscreen(null),
      exit_fullscreen: () => toplevel.unsetFullscreen(),
      maximize: () => toplevel.setMaximized(),
      unmaximize: () => toplevel.unsetMaximized(),
      minimize: () => toplevel.setMinimized(),
      pointer_move: () => toplevel.move(seat, serial),
      pointer_resize: () => toplevel.resize(seat, serial, edges),
    })[what]();
  }

  resizeItself(width, height) {
    this.draw(...this.size = [width, height]);
  }

  setColor(color) {
    this.fill(color);
    this.draw(...this.size);
  }

  /** As a game does, with `lock` or `confine`. Once river ends the constraint, it stays ended. */
  constrainPointer(how) {
    const { constraints, ownPointer } = this.puppet;
    const [begin, end] = [true, false].map((value) => () => this.holdsPointer = value);
    const ONCE = 1;
    constraints[`${how}Pointer`](this.surface, ownPointer, null, ONCE)
      .listen({ locked: begin, confined: begin, unlocked: end, unconfined: end });
    this.surface.commit();
  }

  freeze() {
    this.#isFrozen = true;
  }

  thaw() {
    this.#isFrozen = false;
    if (!this.#unanswered) return;
    const own = this.size ?? this.spec.size;
    const wanted = this.#unanswered.wanted.map((value, axis) => value || own[axis]);
    this.xdg.ackConfigure(this.#unanswered.serial);
    this.#unanswered = null;
    this.resizeItself(...this.spec.takes?.(...wanted) ?? wanted);
  }

  close() {
    this.toplevel.destroy();
    this.xdg.destroy();
    this.destroy();
  }
}

/** Draws single pixels of the screen, as a chessboard of `color` and black, at any scale. */
class ChessboardWindow extends PuppetWindow {
  /** The size of the last buffer. */
  pixels = null;
  #in120ths = 120;

  constructor(puppet, spec) {
    super(puppet, spec);
    puppet.scales.getFractionalScale(this.surface).listen({
      preferredScale: (in120ths) => {
        this.#in120ths = in120ths;
        if (this.size) this.draw(...this.size);
      },
    });
  }

  draw(...size) {
    const [width, height] = this.pixels = size.map((it) => Math.round(it * this.#in120ths / 120));
    const memory = SharedMemory.create(width * height * 4);
    const words = new Uint32Array(memory.bytes.buffer);
    for (let y = 0; y < height; y++) {
      for (let x = y & 1; x < width; x += 2) words[y * width + x] = this.spec.color;
    }
    const [pool, last] = [this.puppet.shm.createPool(memory.fd, memory.size), this.buffer];
    this.buffer = pool.createBuffer(0, width, height, width * 4, WlShmFormat.xrgb8888);
    pool.destroy();
    memory.close();
    super.draw(...size);
    last.destroy();
  }
}

export class Puppet {
  focused = null;
  serial = 0;
  /** The keys that reached any of its surfaces. */
  delivered = [];
  /** What the buttons and the wheel did on any of its surfaces. */
  pointerEvents = [];
  #lockedModifiers = 0;
  #group = 0;

  constructor(displayPath) {
    this.connection = new Connection((error) => this.failure = error, displayPath);
    const registry = new Registry(this.connection);
    this.named = new NamedGlobals(registry);
    this.compositor = registry.bind(WlCompositor);
    this.viewporter = registry.bind(WpViewporter);
    this.pixels = registry.bind(WpSinglePixelBufferManagerV1);
    this.shm = registry.bind(WlShm);
    this.scales = registry.bind(WpFractionalScaleManagerV1);
    this.layers = registry.bind(ZwlrLayerShellV1);
    this.locks = registry.bind(ExtSessionLockManagerV1);
    this.shell = registry.bind(XdgWmBase).listen({ ping: (serial) => this.shell.pong(serial) });
    this.seat = registry.bind(WlSeat);
    this.keyboard = registry.bind(ZwpVirtualKeyboardManagerV1).createVirtualKeyboard(this.seat);
    this.pointer = registry.bind(ZwlrVirtualPointerManagerV1).createVirtualPointer(this.seat);
    this.marker = this.compositor.createSurface();
    this.useLayouts(["us"]);
    this.dataDevices = registry.bind(WlDataDeviceManager);
    this.dataDevice = this.dataDevices.getDataDevice(this.seat);
    this.constraints = registry.bind(ZwpPointerConstraintsV1);
    this.ownPointer = this.seat.getPointer().listen({
      enter: (_, surface) => this.pointed = surface,
      leave: () => this.pointed = null,
      button: (serial, _time, _button, state) => {
        this.serial = serial;
        this.pointerEvents.push(state === 1 ? "press" : "release");
      },
      axis: () => this.pointerEvents.push("scroll"),
    });
    this.seat.getKeyboard().listen({
      enter: (_, surface) => this.focused = surface,
      leave: () => this.focused = null,
      key: (_serial, _time, code, state) => state === 1 && this.delivered.push(code),
    });
    this.done = this.#serve();
  }

  /** Ends when river does. */
  async #serve() {
    const readable = new PollSet([this.connection.fd]);
    try {
      for (;;) {
        this.connection.flush();
        await readable.waitAsync();
        this.connection.dispatch();
      }
    } catch (error) {
      this.failure ??= error;
      this.connection.close();
    }
  }

  flush() {
    if (!this.failure) this.connection.flush();
  }

  useLayouts(layouts, active = 0, capsLock = false) {
    const names = {
      rules: null,
      model: null,
      layout: layouts.join(),
      variant: null,
      options: null,
    };
    const keymap = SharedMemory.withText(systemXkb().compile(names).text);
    this.keyboard.keymap(1, keymap.fd, keymap.size);
    keymap.close();
    this.#group = active;
    this.#lockedModifiers = capsLock ? 2 | 16 : 0;
  }

  key(keys, isDown, { keepsModifiers = false } = {}) {
    const { modifiers, key } = parseKeys(keys);
    if (isDown) this.keyboard.modifiers(modifiers, 0, this.#lockedModifiers, this.#group);
    if (key) this.keyboard.key(0, keycodeOf(key), isDown ? 1 : 0);
    if (!isDown && !keepsModifiers) {
      this.keyboard.modifiers(0, 0, this.#lockedModifiers, this.#group);
    }
  }

  openWindow(spec) {
    return new (spec.chessboard ? ChessboardWindow : PuppetWindow)(this, spec);
  }

  /** River ignores it unless a button is down on one of this client's surfaces. */
  dragData() {
    if (!this.pointed?.address) return;
    const source = this.dataDevices.createDataSource().listen({
      cancelled: () => source.destroy(),
    });
    source.offer("text/plain");
    this.dataDevice.startDrag(source, this.pointed, null, this.serial);
  }

  /** A bar along the top with `zone`, or else a launcher in the middle. */
  addLayer({ zone, keyboard, color }) {
    const canvas = new Canvas(this, color);
    const [TOP_LAYER, TOP_LEFT_RIGHT] = [2, 13];
    const layer = this.layers.getLayerSurface(canvas.surface, null, TOP_LAYER, "test").listen({
      configure: (serial, width, height) => {
        layer.ackConfigure(serial);
        canvas.draw(width, height);
      },
    });
    layer.setSize(...zone ? [0, zone] : [200, 100]);
    layer.setAnchor(zone ? TOP_LEFT_RIGHT : 0);
    layer.setExclusiveZone(zone ?? 0);
    layer.setKeyboardInteractivity({ exclusive: 1, on_demand: 2 }[keyboard] ?? 0);
    canvas.surface.commit();
    canvas.close = () => {
      layer.destroy();
      canvas.destroy();
    };
    return canvas;
  }

  /** Returns the function that unlocks. */
  lock() {
    const lock = this.locks.lock();
    for (const { proxy } of this.named.outputs.values()) {
      const canvas = new Canvas(this);
      const surface = lock.getLockSurface(canvas.surface, proxy).listen({
        configure: (serial, width, height) => {
          surface.ackConfigure(serial);
          canvas.draw(width, height);
        },
      });
    }
    return () => lock.unlockAndDestroy();
  }
}
