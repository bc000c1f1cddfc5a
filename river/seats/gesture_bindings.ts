import type { Gesture } from "../../input/gestures.ts";
import type { PointerBinding } from "../../input/keys.ts";
import { type WlKeyboard, WlPointerButtonState } from "../../protocol/generated/wayland.ts";
import { closeDescriptor } from "../../system/native/descriptors.ts";
import { log } from "../../system/text/log.ts";
import type { NamedSeat } from "../../wayland/named_globals.ts";
import type { Registry } from "../../wayland/registry.ts";
import { continueStripDrag, endStripDrag, stripUnder } from "../../wm/pointer/strip_drag.ts";
import type { Seat } from "../../wm/state/seat.ts";
import type { Context } from "../context.ts";
import type { GestureSurface } from "../surfaces/gesture_surface.ts";
import { ClickRelay } from "./click_relay.ts";
import { type GestureEvents, GesturePointer } from "./gesture_pointer.ts";
import type { ModifierWatch } from "./modifier_watch.ts";

export interface GestureHost {
  context: Context;
  seat: Seat;
  registry: Registry;
  surface: GestureSurface;
  modifiers: ModifierWatch;
  /** Runs as a deferred change. */
  run(binding: PointerBinding): void;
}

/** One seat's bindings of the wheel and the touchpad: when they need the surface, and what they do. */
export class GestureBindings {
  /** The modifiers of each binding. */
  combinations: number[] = [];
  #all: PointerBinding[] = [];
  #bindings: PointerBinding[] = [];
  #areEnabled = false;
  #pointer: GesturePointer | null = null;
  #keyboard: WlKeyboard | null = null;
  #relay: ClickRelay;
  /** The modifiers with which the user has clicked or dragged. While they last, windows get all. */
  #yieldsTo: number | null = null;
  #wasOnSurface = false;

  constructor(private host: GestureHost) {
    this.#relay = new ClickRelay(host.registry);
  }

  /** A drag of the strip lasts until the fingers lift, whatever the modifiers do. */
  get wantsSurface(): boolean {
    const { modifiers: { held }, seat } = this.host;
    return this.#areEnabled && this.#pointer !== null && this.#yieldsTo === null &&
      (seat.stripDrag !== null || this.combinations.includes(held));
  }

  /** Whether the surface keeps river from naming the window under the pointer, or did in this batch. */
  get hidesWindows(): boolean {
    return this.#wasOnSurface || (this.#pointer?.isOnSurface ?? false);
  }

  /** Call in every manage sequence. */
  sync(all: PointerBinding[], areEnabled: boolean, named: NamedSeat | undefined): void {
    const { registry, surface, modifiers } = this.host;
    if (all !== this.#all) this.#adopt(all);
    this.#areEnabled = areEnabled;
    if (modifiers.held !== this.#yieldsTo) this.#yieldsTo = null;
    if (this.#pointer || this.#bindings.length === 0 || !named?.hasPointer) return;
    this.#pointer = new GesturePointer(registry, named.proxy, surface, this.#events());
    this.followKeyboard(named);
  }

  /**
   * River does not tell when a virtual keyboard goes with modifiers down, as wtype's does. But it
   * sends the keymap of the keyboard that takes over. Call when the seat gains or loses keyboards.
   */
  followKeyboard(named: NamedSeat): void {
    const { context, modifiers } = this.host;
    this.#keyboard?.release();
    this.#keyboard = null;
    if (!this.#pointer) return;
    const forgetModifiers = (): void => {
      if (modifiers.held !== 0) context.wake();
      modifiers.hear(0);
    };
    if (!named.hasKeyboard) return forgetModifiers();
    let lastSize: number | null = null;
    this.#keyboard = named.proxy.getKeyboard().listen({
      keymap: (_format, fd, size) => {
        closeDescriptor(fd);
        // The same keymap comes again whenever this thread makes another `wl_keyboard`.
        if (lastSize !== null && size !== lastSize) forgetModifiers();
        lastSize = size;
      },
    });
  }

  /** Something that is meant for a window has met the surface. */
  yieldToWindows(): void {
    if (this.host.surface.isShown) this.#yieldsTo = this.host.modifiers.held;
  }

  /** River says that the pointer has left a window. */
  noteLeaving(): void {
    // In a drag and drop, the surface gets no `wl_pointer.enter`, and would get the drop.
    if (!this.hidesWindows) this.yieldToWindows();
  }

  /** Call at the end of every manage sequence. */
  endBatch(): void {
    this.#wasOnSurface = false;
  }

  /** Passes on the clicks that the surface took, once it is hidden. */
  relayClicks(): void {
    if (!this.host.surface.isShown) this.#relay.send();
  }

  destroy(): void {
    this.#pointer?.destroy();
    this.#keyboard?.release();
    this.#relay.destroy();
  }

  #adopt(all: PointerBinding[]): void {
    const hadAny = this.#bindings.length > 0;
    this.#all = all;
    this.#bindings = all.filter(({ button }) => typeof button === "string");
    this.combinations = [...new Set(this.#bindings.map(({ modifiers }) => modifiers))];
    if (this.#bindings.length === 0 || hadAny || this.host.modifiers.isPossible) return;
    log("warning", "bindings of the wheel and the touchpad need river 0.4.5 or later");
  }

  #bindingOf(gesture: Gesture): PointerBinding | undefined {
    const { held } = this.host.modifiers;
    return this.#areEnabled
      ? this.#bindings.find(({ modifiers, button }) => modifiers === held && button === gesture)
      : undefined;
  }

  #events(): GestureEvents {
    const { context, context: { desktop }, seat, run } = this.host;
    return {
      made: (gesture) => {
        const binding = this.#bindingOf(gesture);
        if (binding) context.deferAndWake(() => run(binding));
      },
      startsDrag: (swipe) => {
        const binding = this.#bindingOf(swipe);
        if (!binding || !stripUnder(desktop, seat)) return false;
        context.deferAndWake(() => run(binding));
        return true;
      },
      dragged: (pixels) => context.deferAndWake(() => continueStripDrag(desktop, seat, pixels)),
      dropped: (momentum) => context.deferAndWake(() => endStripDrag(desktop, seat, momentum)),
      moved: () => {
        this.#wasOnSurface = true;
        context.wake();
      },
      button: (button, state, time) => {
        if (state === WlPointerButtonState.pressed) {
          // While one button holds the pointer here, a second one would come back without end.
          if (this.#yieldsTo !== null || !this.host.surface.isShown) return;
          this.yieldToWindows();
        }
        // River puts every virtual pointer on its first seat.
        if (seat === desktop.seats[0]) this.#relay.hear(button, state, time);
        this.relayClicks();
      },
    };
  }
}
