import { WlPointer, WlSeat, WlTouch } from "../../protocol/generated/wayland.ts";
import { Keyboard } from "./keyboard.ts";
import { parseKeys } from "./layouts.ts";
import { Window } from "./window.ts";

export class Seat {
  resource = null;
  keyboard = new Keyboard(this);
  pointer = { x: 100, y: 100 };
  /** The window or layer surface that has the keyboard. */
  focused = null;
  isGone = false;
  capabilities = 3;

  #global;
  #events = [];
  #hovered = null;
  /** The client's surface under the pointer. */
  #pointed = null;
  #sent = {};
  #requested = {};
  #operation = null;
  #buttons = new Set();
  #buttonBindings = [];
  #layers = null;
  #layerFocus = null;
  #sentLayerFocus = null;
  /** A drag and drop holds the keyboard where it is. */
  #isDraggingData = false;
  /** What river counts as focused though the keyboard never got there; else undefined. */
  #missedFocus = undefined;
  #gestureTime = 0;

  constructor(river, name) {
    Object.assign(this, { river, name });
    this.#global = river.server.addGlobal(WlSeat, 9, (resource) => {
      resource.on({
        get_keyboard: (made) => this.keyboard.clients.add(made),
        get_touch: (touch) => touch.on({}, this),
        get_pointer: (pointer) => {
          if (!this.capabilities) resource.fail("missing_capability");
          pointer.on({}, this);
          const over = this.#pointed;
          if (over?.resource.client === pointer.client) {
            pointer.send("enter", 0, over.resource, 0, 0);
          }
        },
      }, this);
      resource.send("name", name);
      resource.send("capabilities", this.capabilities);
    });
  }

  /** Until its first device comes, a seat of river's has none. */
  setCapabilities(capabilities) {
    this.capabilities = capabilities;
    for (const each of this.river.server.resources(WlSeat)) {
      if (each.data === this) each.send("capabilities", capabilities);
    }
  }

  /** Queues an event for the next manage sequence. */
  tell(event) {
    this.#events.push(event);
    this.river.dirty();
  }

  keyDown(keys) {
    const { modifiers, key } = parseKeys(keys);
    this.river.input(() => {
      this.keyboard.setModifiers(modifiers);
      if (key) this.keyboard.press(key);
    });
  }

  keyUp(keys, { keepsModifiers = false } = {}) {
    const { key } = parseKeys(keys);
    this.river.input(() => {
      if (key) this.keyboard.release(key);
      if (!keepsModifiers) this.keyboard.setModifiers(0);
    });
  }

  movePointer(x, y) {
    this.river.input(() => {
      this.pointer = { x, y };
      if (this.#operation) this.river.dirty();
      this.updateHover();
      this.#tellSurface((pointer, { box }) => pointer.send("motion", 0, x - box.x, y - box.y));
    });
  }

  button(code, isDown) {
    this.river.input(() => isDown ? this.#buttonDown(code) : this.#buttonUp(code));
  }

  /** A program starts a drag and drop, which lasts until the buttons are up. */
  dragData() {
    this.river.input(() => this.#isDraggingData = true);
  }

  /** A finger comes down and lifts. Touch does not wait for the window manager. */
  tap(x, y) {
    const top = this.river.scene.findLast((each) => each.takesInputAt({ x, y }));
    this.#interact(top instanceof Window ? top : top?.role?.window);
    for (const touch of this.river.server.resources(WlTouch)) {
      if (top instanceof Window || touch.client !== top?.resource.client) continue;
      touch.send("down", 0, 0, top.resource, 0, x - top.box.x, y - top.box.y);
      touch.send("up", 0, 0, 0);
    }
  }

  #interact(window) {
    if (!window) return;
    this.tell(() => window.resource && this.resource.send("window_interaction", window.resource));
  }

  /** Notches of the wheel, or with `fingers` pixels of a touchpad. Axis 1 is sideways. */
  scroll(amount, { axis = 0, fingers = false } = {}) {
    this.river.input(() =>
      this.#tellSurface((pointer) => {
        if (!fingers) pointer.send("axis_value120", axis, 120 * amount);
        pointer.send("axis", 0, axis, fingers ? amount : 15 * amount);
      })
    );
  }

  /** An event of a `swipe` or a `pinch`: `begin` with fingers, `update` with its values, or `end`. */
  gesture(kind, event, ...values) {
    this.river.input(() =>
      this.#tellSurface((pointer, { resource }) => {
        // Each event comes a second after the last, so a swipe has no momentum.
        const time = this.#gestureTime += 1000;
        const args = { begin: [0, time, resource], update: [time], end: [0, time, 0] }[event];
        pointer[kind]?.send(event, ...args, ...values);
      })
    );
  }

  #tellSurface(send) {
    const surface = this.#pointed;
    for (const pointer of surface ? this.river.server.resources(WlPointer) : []) {
      if (pointer.data === this && pointer.client === surface.resource.client) {
        send(pointer, surface);
      }
    }
  }

  #pointAt(surface) {
    const inside = ({ box }) => [this.pointer.x - box.x, this.pointer.y - box.y];
    if (surface === this.#pointed) return;
    if (!this.#pointed?.isDestroyed) {
      this.#tellSurface((pointer, { resource }) => pointer.send("leave", 0, resource));
    }
    this.#pointed = surface;
    this.#tellSurface((pointer) => pointer.send("enter", 0, surface.resource, ...inside(surface)));
  }

  #buttonDown(code) {
    this.updateHover();
    this.#buttons.add(code);
    const binding = this.#buttonBindings.find((each) =>
      each.isEnabled && each.button === code && each.modifiers === this.keyboard.modifiers
    );
    const window = this.#hovered;
    if (binding) {
      this.#pointAt(null);
      return this.tell(() => binding.resource.send("pressed"));
    }
    this.#tellSurface((pointer) => pointer.send("button", 0, 0, code, 1));
    // A press on a shell surface starts a sequence, which holds later input back.
    if (this.#pointed?.role) this.river.dirty();
    if (!this.#operation) this.#interact(window);
  }

  #buttonUp(code) {
    this.#buttons.delete(code);
    this.#isDraggingData &&= this.#buttons.size > 0;
    this.#tellSurface((pointer) => pointer.send("button", 0, 0, code, 0));
    if (this.#operation && this.#buttons.size === 0) {
      this.tell(() => this.resource.send("op_release"));
    }
  }

  updateHover() {
    if (this.#operation) return;
    const { pointer, river } = this;
    const top = river.isLocked ? null : river.scene.findLast((each) => each.takesInputAt(pointer));
    const under = top instanceof Window ? top : top?.role?.window ?? null;
    this.#pointAt(top instanceof Window ? null : top ?? null);
    if (under === this.#hovered) return;
    this.#hovered = under;
    river.dirty();
  }

  /** An X11 popup takes the keyboard without a word. Returns the function that closes it. */
  showPopup() {
    this.focused = "popup";
    this.keyboard.clients.follow();
    return () => this.river.dirty();
  }

  layerAppeared(layer) {
    if (layer.keyboard && this.#layerFocus?.keyboard !== "exclusive") this.#layerFocus = layer;
  }

  layerGone(layer) {
    if (this.#layerFocus === layer) this.#layerFocus = null;
    if (this.focused === layer) this.focused = null;
  }

  attachLayers(resource, shell) {
    if (this.#layers) shell.fail("object_already_created");
    this.#layers = resource;
    resource.onDestroy = () => this.#layers = null;
    this.river.dirty();
  }

  remove() {
    this.isGone = true;
    this.river.dirty();
  }

  detach(saysGoodbye) {
    this.resource?.retire(saysGoodbye && "removed");
    this.#layers?.retire();
    for (const { resource } of this.#buttonBindings.splice(0)) resource.retire();
    this.keyboard.detach();
    if (this.focused?.role) this.focused = null;
    this.resource = this.#layers = this.#operation = null;
    this.#sent = {};
    this.#events = [];
  }

  #addButtonBinding(resource, button, modifiers) {
    const binding = { resource, button, modifiers, isEnabled: false };
    this.#buttonBindings.push(binding);
    this.river.police(resource).on({
      enable: () => binding.isEnabled = true,
      disable: () => binding.isEnabled = false,
    });
    resource.onDestroy = () =>
      this.#buttonBindings.splice(this.#buttonBindings.indexOf(binding), 1);
  }

  #announce() {
    this.resource = this.river.police(this.river.manager.announce("seat")).on({
      focus_window: ({ data }) => data && (this.#requested.focus = data),
      focus_shell_surface: ({ data }) => this.#requested.focus = data,
      clear_focus: () => this.#requested.focus = null,
      op_start_pointer: () => this.#requested.operation = true,
      op_end: () => this.#requested.operation = false,
      pointer_warp: (x, y) => this.#requested.warp = { x, y },
      get_pointer_binding: (...args) => this.#addButtonBinding(...args),
    }, this);
    this.resource.send("wl_seat", this.#global.name);
  }

  manageStart() {
    const { river, pointer } = this;
    if (this.isGone) {
      this.detach(true);
      river.server.removeGlobal(this.#global);
      river.seats = river.seats.filter((each) => each !== this);
      return;
    }
    if (this.#layerFocus?.keyboard !== this.#sentLayerFocus?.keyboard) {
      const kind =
        { exclusive: "exclusive", on_demand: "non_exclusive" }[this.#layerFocus?.keyboard];
      this.#layers?.send(`focus_${kind ?? "none"}`);
    }
    this.#sentLayerFocus = this.#layerFocus;
    if (!river.manager) return this.#events = [];
    if (!this.resource) this.#announce();
    const { resource } = this;
    const hovered = this.#hovered?.resource ?? undefined;
    if (hovered !== this.#sent.hovered) {
      if (this.#sent.hovered) resource.send("pointer_leave");
      if (hovered) resource.send("pointer_enter", hovered);
    }
    if (pointer.x !== this.#sent.pointer?.x || pointer.y !== this.#sent.pointer.y) {
      resource.send("pointer_position", pointer.x, pointer.y);
    }
    this.#sent = { hovered, pointer };
    const start = this.#operation;
    if (start) resource.send("op_delta", pointer.x - start.x, pointer.y - start.y);
    for (const event of this.#events.splice(0)) event();
  }

  #focus(target) {
    if (target instanceof Window && !this.river.windows.includes(target)) {
      this.river.server.crash("a window was focused after it had gone");
    }
    if (this.#isDraggingData) this.#missedFocus = target === this.focused ? undefined : target;
    else if (target !== this.#missedFocus) [this.focused, this.#missedFocus] = [target, undefined];
  }

  manageFinish() {
    if (this.river.isLocked || this.river.isLocking) return;
    const { focus, warp, operation } = this.#requested;
    this.#requested = {};
    const layer = this.#sentLayerFocus;
    if (layer?.keyboard === "exclusive" || (layer && focus === undefined)) this.focused = layer;
    else if (focus !== undefined) {
      this.#focus(focus);
      if (layer) {
        this.#layerFocus = null;
        this.river.dirty();
      }
    }
    this.keyboard.clients.follow();
    if (warp) this.pointer = warp;
    if (operation !== undefined) {
      this.#operation = operation ? this.#operation ?? this.pointer : null;
    }
  }
}
