import { ClientKeyboards } from "./client_keyboards.ts";
import { levelsOf, MODIFIER_BITS } from "./layouts.ts";

/** One seat's keyboard, and river's way of matching its keys to bindings. */
export class Keyboard {
  layouts = ["us"];
  activeLayout = 0;
  capsLock = false;
  modifiers = 0;
  /** The keys that reached a program. */
  delivered = [];
  #bindings = [];
  #held = new Map();
  #resource = null;
  #eatsNextKey = false;
  #watched = 0;

  constructor(seat) {
    this.seat = seat;
    this.clients = new ClientKeyboards(seat);
  }

  attach(resource, global) {
    if (this.#resource) global.fail("object_already_created");
    this.#resource = this.seat.river.police(resource).on({
      ensure_next_key_eaten: () => this.#eatsNextKey = true,
      cancel_ensure_next_key_eaten: () => this.#eatsNextKey = false,
      modifiers_watch: (modifiers) => this.#watched = modifiers,
    });
    resource.onDestroy = () => this.#resource = null;
  }

  addBinding(resource, keysym, modifiers) {
    const binding = { resource, keysym, modifiers, layout: null, isEnabled: false };
    this.#bindings.push(binding);
    this.seat.river.police(resource).on({
      enable: () => binding.isEnabled = true,
      disable: () => binding.isEnabled = false,
      set_layout_override: (layout) => binding.layout = layout,
    });
    resource.onDestroy = () => this.#bindings = this.#bindings.filter((each) => each !== binding);
  }

  detach() {
    for (const { resource } of this.#bindings.splice(0)) resource.retire();
    this.#resource?.retire();
    this.#resource = null;
    this.#watched = 0;
    this.#held.clear();
  }

  #match(key) {
    const { modifiers } = this;
    const levels = (binding) =>
      levelsOf(this.layouts[(binding.layout ?? this.activeLayout) % this.layouts.length], key);
    const enabled = this.#bindings.filter((each) => each.isEnabled);
    const translated = (binding) => {
      const all = levels(binding);
      // A key with one level consumes no Shift.
      if (all.length === 1) return false;
      const isShifted = (modifiers & MODIFIER_BITS.Shift) !== 0;
      const level = isShifted !== (this.capsLock && /[a-z]/.test(key)) ? 1 : 0;
      return binding.modifiers === (modifiers & ~MODIFIER_BITS.Shift) &&
        all[level] === binding.keysym;
    };
    return enabled.find((each) =>
      each.modifiers === modifiers && levels(each)[0] === each.keysym
    ) ??
      enabled.find(translated);
  }

  #stopRepeats(except) {
    for (const [key, { resource }] of this.#held) {
      if (key !== except) this.seat.tell(() => resource.send("stop_repeat"));
    }
  }

  setModifiers(now) {
    const before = this.modifiers;
    this.modifiers = now;
    if ((before ^ now) & this.#watched) {
      this.seat.tell(() => this.#resource?.send("modifiers_update", before, now));
    }
    if (before !== now) this.clients.tellModifiers();
  }

  press(key) {
    this.#stopRepeats();
    const binding = this.#match(key);
    if (binding) {
      this.#held.set(key, binding);
      this.seat.tell(() => binding.resource.send("pressed"));
    } else if (this.#eatsNextKey) this.seat.tell(() => this.#resource?.send("ate_unbound_key"));
    else if (!this.clients.tellKey(key, true)) this.delivered.push(key);
    this.#eatsNextKey = false;
  }

  release(key) {
    this.#stopRepeats(key);
    const binding = this.#held.get(key);
    this.#held.delete(key);
    if (binding) this.seat.tell(() => binding.resource.send("released"));
    else this.clients.tellKey(key, false);
  }
}
