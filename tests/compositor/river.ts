// A stand-in for river: its sequences, and the globals that a window manager sees.
import { WpCursorShapeManagerV1 } from "../../protocol/generated/cursor_shape_v1.ts";
import { ExtSessionLockManagerV1 } from "../../protocol/generated/ext_session_lock_v1.ts";
import { ZwpPointerGesturesV1 } from "../../protocol/generated/pointer_gestures_unstable_v1.ts";
import { RiverLayerShellV1 } from "../../protocol/generated/river_layer_shell_v1.ts";
import { RiverWindowManagerV1 } from "../../protocol/generated/river_window_management_v1.ts";
import { RiverXkbBindingsV1 } from "../../protocol/generated/river_xkb_bindings_v1.ts";
import { Captures } from "./capture.ts";
import { Inputs } from "./inputs.ts";
import { becomeShellSurface } from "./managed_surfaces.ts";
import { Output } from "./output.ts";
import { Seat } from "./seat.ts";
import { offerSurfaces } from "./surfaces.ts";
import { Window } from "./window.ts";
import { Server } from "./wire.ts";

export const RELEASES = {
  "0.4.0": { management: 4, bindings: 2, input: 1 },
  "0.4.5": { management: 4, bindings: 3, input: 1, captures: true },
  "0.4.8": { management: 5, bindings: 3, input: 2, captures: true },
};

const MANAGEMENT_STATE = new Set(
  `close propose_dimensions use_csd use_ssd set_tiled inform_resize_start inform_resize_end
  set_capabilities inform_maximized inform_unmaximized inform_fullscreen inform_not_fullscreen
  fullscreen exit_fullscreen set_dimension_bounds focus_window focus_shell_surface op_start_pointer
  op_end pointer_warp enable disable set_layout_override ensure_next_key_eaten
  cancel_ensure_next_key_eaten modifiers_watch manage_finish`.split(/\s+/),
);
const RENDERING_STATE = new Set(
  `hide show set_borders set_clip_box set_content_clip_box set_position place_top place_bottom
  place_above place_below set_presentation_mode set_offset sync_next_commit`.split(/\s+/),
);

export class River {
  state = "idle";
  manager = null;
  outputs = [];
  /** From bottom to top. */
  windows = [];
  seats = [];
  layers = [];
  managedSurfaces = [];
  frameCallbacks = [];
  isLocked = false;
  /** The lock screen has not drawn yet. The window manager is not told, but its requests wait. */
  isLocking = false;
  onExit = null;
  /** Set by a test that makes `Monitors`. */
  monitors = null;
  #sentLocked = false;
  #isDirty = false;
  /** `manage_dirty` lets the input that waits go first. */
  #isLazilyDirty = false;
  #isRenderDirty = false;
  #inputQueue = [];
  #timer;
  #patience;
  #frame;

  constructor(path, release = "0.4.8") {
    this.versions = RELEASES[release];
    const server = this.server = new Server(path);
    server.addGlobal(RiverWindowManagerV1, this.versions.management, (it) => this.#bindManager(it));
    server.addGlobal(RiverLayerShellV1, 1, (resource) =>
      resource.on({
        get_output: (made, { data }) => data ? data.attachLayers(made, resource) : made.abandon(),
        get_seat: (made, { data }) => data ? data.attachLayers(made, resource) : made.abandon(),
      }));
    server.addGlobal(RiverXkbBindingsV1, this.versions.bindings, (resource) =>
      resource.on({
        get_xkb_binding: ({ data }, made, keysym, modifiers) =>
          data ? data.keyboard.addBinding(made, keysym, modifiers) : made.abandon(),
        get_seat: (made, { data }) => data ? data.keyboard.attach(made, resource) : made.abandon(),
      }));
    server.addGlobal(WpCursorShapeManagerV1, 1, (resource) =>
      resource.on({
        get_pointer: (device, { data }) =>
          device.on({ set_shape: (_, shape) => data.cursor = shape }),
      }));
    server.addGlobal(ZwpPointerGesturesV1, 3, (resource) =>
      resource.on({
        get_swipe_gesture: (made, pointer) => pointer.swipe = made,
        get_pinch_gesture: (made, pointer) => pointer.pinch = made,
      }));
    server.addGlobal(ExtSessionLockManagerV1, 1, () => {});
    offerSurfaces(this);
    this.captures = this.versions.captures && new Captures(this);
    this.addSeat("default");
    this.inputs = new Inputs(this);
  }

  /** Makes an object obey the rules of sequences. */
  police(resource) {
    resource.guard = (request) => {
      const isAllowed = MANAGEMENT_STATE.has(request)
        ? this.state === "manage"
        : request === "render_finish"
        ? this.state === "render"
        : !RENDERING_STATE.has(request) || this.state !== "idle";
      if (!isAllowed) this.manager.fail("sequence_order", `${request} while ${this.state}`);
    };
    return resource;
  }

  #bindManager(resource) {
    if (this.manager) return resource.retire("unavailable");
    this.manager = this.police(resource).on({
      manage_finish: () => this.#manageFinish(),
      render_finish: () => this.#renderFinish(),
      manage_dirty: () => {
        this.#isLazilyDirty = true;
        queueMicrotask(() => this.#advance());
      },
      get_shell_surface: (made, { data }) => becomeShellSurface(this, made, data),
      exit_session: () => this.onExit?.(),
      stop: () => {
        this.#loseManager(this.versions.management >= 5);
        resource.retire("finished");
      },
    });
    resource.onDestroy = () => this.#loseManager(true);
    this.dirty();
  }

  #loseManager(saysGoodbye) {
    this.manager = null;
    this.#sentLocked = false;
    for (const each of [...this.outputs, ...this.seats, ...this.windows]) each.detach(saysGoodbye);
    if (this.state === "manage") this.#manageFinish();
    else if (this.state === "render") this.#renderFinish();
  }

  get isIdle() {
    return this.state === "idle" && !this.#isDirty && !this.#isLazilyDirty &&
      !this.#isRenderDirty &&
      this.#inputQueue.length === 0;
  }

  dirty() {
    this.#isDirty = true;
    queueMicrotask(() => this.#advance());
  }

  renderDirty() {
    this.#isRenderDirty = true;
    queueMicrotask(() => this.#advance());
  }

  /** Outputs draw 60 frames a second. */
  scheduleFrame() {
    this.#frame ??= setTimeout(() => {
      this.#frame = null;
      for (const each of this.frameCallbacks.splice(0)) each.send("done", 0);
    }, 16);
  }

  /** Input waits until the window manager has answered all that came before. */
  input(event) {
    this.#inputQueue.push(event);
    queueMicrotask(() => this.#advance());
  }

  #advance() {
    while (this.state === "idle" && !this.isIdle) {
      if (this.#isRenderDirty) this.#renderStart();
      else if (this.#isDirty || this.#inputQueue.length === 0) this.#manageStart();
      else this.#inputQueue.shift()();
    }
  }

  #begin(event, finish) {
    const { manager } = this;
    if (!manager) return finish();
    manager.send(event);
    if (this.versions.management >= 5) return;
    this.#patience = setTimeout(
      () => manager.client.guarded(() => manager.fail("unresponsive")),
      3000,
    );
  }

  #manageStart() {
    this.state = "manage";
    this.#isDirty = this.#isLazilyDirty = false;
    // As in river, a sequence without a window manager uses up the news.
    if (this.isLocked !== this.#sentLocked) {
      this.#sentLocked = this.isLocked;
      this.manager?.send(this.isLocked ? "session_locked" : "session_unlocked");
    }
    this.monitors?.manageStart();
    for (const layer of this.layers) layer.arrange?.();
    for (const each of [...this.outputs, ...this.windows, ...this.seats]) each.manageStart();
    this.#begin("manage_start", () => this.#manageFinish());
  }

  #manageFinish() {
    clearTimeout(this.#patience);
    for (const seat of this.seats) seat.manageFinish();
    this.state = "waiting";
    const slow = this.windows.filter((window) => window.manageFinish());
    if (slow.length === 0) this.#renderStart();
    else this.#timer = setTimeout(() => this.#renderStart(), 100);
  }

  #renderStart() {
    this.state = "render";
    this.#isRenderDirty = false;
    for (const window of this.windows) window.renderStart();
    this.#begin("render_start", () => this.#renderFinish());
  }

  #renderFinish() {
    clearTimeout(this.#patience);
    this.state = "idle";
    for (const window of this.windows) window.renderFinish();
    for (const surface of this.managedSurfaces) surface.role.renderFinish();
    for (const output of this.outputs) output.renderFinish();
    this.monitors?.renderFinish();
    for (const seat of this.seats) seat.updateHover();
    this.captures?.update();
    queueMicrotask(() => this.#advance());
  }

  #add(list, item) {
    list.push(item);
    this.dirty();
    return item;
  }

  addOutput(name, box) {
    return this.#add(this.outputs, new Output(this, name, box));
  }

  addSeat(name) {
    return this.#add(this.seats, new Seat(this, name));
  }

  openWindow(spec) {
    return this.#add(this.windows, new Window(this, spec));
  }

  /** A layer surface: `{ output, edge, zone, keyboard }`. */
  addLayer(layer) {
    for (const seat of this.seats) seat.layerAppeared(layer);
    return this.#add(this.layers, layer);
  }

  removeLayer(layer) {
    this.layers = this.layers.filter((each) => each !== layer);
    for (const seat of this.seats) seat.layerGone(layer);
    this.dirty();
  }

  setLocked(isLocked) {
    this.isLocked = isLocked;
    this.isLocking = false;
    for (const seat of this.seats) seat.focused = null;
    this.dirty();
  }

  /** The layer surfaces that clients have drawn, from bottom to top. */
  get surfaces() {
    return this.layers.filter((each) => each.image).sort((a, b) => a.level - b.level);
  }

  /** The windows on screen, from bottom to top. Fullscreen ones cover all others. */
  get drawn() {
    const shown = this.windows.filter((window) => window.drawn);
    return [
      ...shown.filter((it) => !it.drawn.fullscreen),
      ...shown.filter((it) => it.drawn.fullscreen),
    ];
  }

  /** All that is on screen, from bottom to top. */
  get scene() {
    const { surfaces, drawn } = this;
    const layer = (...levels) => surfaces.filter((each) => levels.includes(each.level));
    const managed = (window, isBelow = false) =>
      this.managedSurfaces.filter(({ image, role }) =>
        image && role.window === window && !!role.isBelow === isBelow
      );
    const windows = (areFullscreen) =>
      drawn.filter((it) => !!it.drawn.fullscreen === areFullscreen).flatMap((
        window,
      ) => [...managed(window, true), window, ...managed(window)]);
    const fullscreen = windows(true);
    return [
      ...layer(0, 1),
      ...windows(false),
      // Shell surfaces that are ordered above a fullscreen window go along to its layer.
      ...fullscreen.length > 0
        ? [...layer(2), ...fullscreen, ...managed(undefined)]
        : [...managed(undefined), ...layer(2)],
      ...layer(3),
    ];
  }

  async close() {
    await this.server.close();
    clearTimeout(this.#timer);
    clearTimeout(this.#frame);
    clearTimeout(this.#patience);
  }
}
