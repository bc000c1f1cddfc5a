// What a client with the keyboard hears. In the stand-in, only a window manager's surface gets it.
import { systemXkb } from "../../input/xkb/system.ts";
import { WlKeyboard } from "../../protocol/generated/wayland.ts";
import { SharedMemory } from "../../system/native/shared_memory.ts";
import { keycodeOf } from "./layouts.ts";

const keymaps = new Map();

function keymapOf(layout) {
  const names = { rules: null, model: null, layout, variant: null, options: null };
  if (!keymaps.has(layout)) {
    keymaps.set(layout, SharedMemory.withText(systemXkb().compile(names).text));
  }
  return keymaps.get(layout);
}

export class ClientKeyboards {
  #entered = null;

  constructor(seat) {
    this.seat = seat;
  }

  add(resource) {
    const { fd, size } = keymapOf(this.seat.keyboard.layouts.join());
    resource.on({}, this).send("keymap", 1, fd, size);
    resource.send("repeat_info", 40, 400);
    if (this.#entered?.client === resource.client) this.#enter(resource);
  }

  /** Call when the focus may have changed. */
  follow() {
    const { focused } = this.seat;
    const surface = focused?.role ? focused.resource : null;
    if (surface === this.#entered) return;
    for (const each of this.#listeners()) each.send("leave", 0, this.#entered);
    this.#entered = surface;
    for (const each of this.#listeners()) this.#enter(each);
  }

  tellModifiers(listeners = this.#listeners()) {
    const { modifiers, activeLayout } = this.seat.keyboard;
    for (const each of listeners) each.send("modifiers", 0, modifiers, 0, 0, activeLayout);
  }

  /** False if no surface has the keyboard. */
  tellKey(key, isDown) {
    for (const each of this.#listeners()) each.send("key", 0, 0, keycodeOf(key), Number(isDown));
    return this.#entered !== null;
  }

  #enter(resource) {
    resource.send("enter", 0, this.#entered, new Uint8Array());
    this.tellModifiers([resource]);
  }

  #listeners() {
    if (!this.#entered) return [];
    return this.seat.river.server.resources(WlKeyboard)
      .filter((each) => each.data === this && each.client === this.#entered.client);
  }
}
