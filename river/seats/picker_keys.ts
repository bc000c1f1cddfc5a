import { MODIFIER } from "../../input/keys.ts";
import type { RiverSeatV1 } from "../../protocol/generated/river_window_management_v1.ts";
import type {
  RiverXkbBindingsV1,
  RiverXkbBindingV1,
} from "../../protocol/generated/river_xkb_bindings_v1.ts";
import {
  type WlKeyboard,
  type WlKeyboardEvents,
  WlKeyboardKeyState,
} from "../../protocol/generated/wayland.ts";
import type { NamedSeat } from "../../wayland/named_globals.ts";
import { closePicker, stopPicking } from "../../wm/focus/seats.ts";
import { finishSwitcher, stepSwitcher } from "../../wm/moving/picking.ts";
import type { KeyboardEvent } from "../../wm/state/effects.ts";
import type { Overview, Seat, Switcher } from "../../wm/state/seat.ts";
import type { Context } from "../context.ts";
import { CancelKey } from "./cancel_key.ts";

/** These keys are in the same place in every layout, so the switcher needs no keymap. */
const [TAB, ENTER, LEFT, RIGHT] = [15, 28, 105, 106];
/** The keysyms of Return and its twin on the keypad. */
const RETURNS = [0xff0d, 0xff8d];

/**
 * Hears a seat's keys for the overview or the switcher. The seat focuses a surface of this thread in
 * the sequence that opens them, so no key slips through to a program, and giving the keyboard back
 * needs no other thread.
 */
export class PickerKeys {
  #escape: CancelKey | null;
  /** Bindings, unlike keys, start a sequence, in which the focus can move before the next key. */
  #returns: RiverXkbBindingV1[];
  #keyboard: WlKeyboard | null = null;
  #picker: Overview | Switcher | null = null;

  constructor(
    private context: Context,
    private seat: Seat,
    riverSeat: RiverSeatV1,
    bindings: RiverXkbBindingsV1 | null,
  ) {
    this.#escape = bindings && new CancelKey(bindings, riverSeat, () => this.#cancel());
    const events = { pressed: () => this.#pick() };
    this.#returns = RETURNS.flatMap((keysym) =>
      [0, MODIFIER.Shift]
        .flatMap((mask) => bindings?.getXkbBinding(riverSeat, keysym, mask).listen(events) ?? [])
    );
  }

  /** Only for a manage sequence. */
  sync(named: NamedSeat | undefined): void {
    const [before, picker] = [this.#picker, this.seat.picker];
    if (picker === before) return;
    this.#picker = picker;
    if (!picker || !before) this.#escape?.setEnabled(picker !== null);
    for (const each of this.#returns) each[this.context.desktop.overview ? "enable" : "disable"]();
    this.followKeyboard(named);
    if (before?.kind === "overview") this.context.post({ kind: "keyboard_released" });
  }

  destroy(): void {
    this.#picker = null;
    this.followKeyboard(undefined);
    for (const each of [this.#escape, ...this.#returns]) each?.destroy();
  }

  #tell({ id }: Overview, event: KeyboardEvent): void {
    this.context.post({ kind: "keyboard", overview: id, seat: this.seat.name, event });
  }

  /** Only the UI knows what the keys before Return have selected. */
  #pick(): void {
    const { overview } = this.context.desktop;
    if (!overview) return;
    this.#tell(overview, { kind: "order", order: "pick" });
    this.context.awaitAnswer(overview.id);
  }

  #cancel(): void {
    const { context, context: { desktop, desktop: { overview } }, seat } = this;
    if (!overview?.isDragging) return context.defer(() => closePicker(desktop, seat));
    // The next Escape closes the overview, even if the UI hangs.
    overview.isDragging = false;
    this.#tell(overview, { kind: "order", order: "let_go" });
  }

  /** A new `wl_keyboard` is told the keymap, and with the focus, which modifiers are down. */
  followKeyboard(named: NamedSeat | undefined): void {
    const picker = this.#picker;
    this.#keyboard?.release();
    this.#keyboard = null;
    if (!picker || !named?.hasKeyboard) return;
    this.#keyboard = named.proxy.getKeyboard().listen(
      picker.kind === "switcher"
        ? this.#switcherEvents(picker)
        : this.#overviewEvents(picker, named),
    );
  }

  #whileOpen(picker: Overview | Switcher, change: () => void): void {
    const { context, seat } = this;
    context.deferAndWake(() => seat.picker === picker && change());
  }

  #switcherEvents(switcher: Switcher): WlKeyboardEvents {
    const { context: { desktop }, seat } = this;
    const finish = (): void => this.#whileOpen(switcher, () => finishSwitcher(desktop, seat));
    let isShifted = false;
    return {
      leave: () => this.#whileOpen(switcher, () => seat.end("switcher")),
      modifiers: (_serial, depressed, latched) => {
        isShifted = (depressed & MODIFIER.Shift) !== 0;
        if (((depressed | latched) & switcher.modifiers) === 0) finish();
      },
      key: (_serial, _time, code, state) => {
        if (state === WlKeyboardKeyState.released) return;
        if (code === ENTER) finish();
        const step = code === LEFT || (code === TAB && isShifted) ? -1 : 1;
        if ([TAB, LEFT, RIGHT].includes(code)) {
          this.#whileOpen(switcher, () => stepSwitcher(switcher, step));
        }
      },
    };
  }

  /** Reading a keymap is slow, so the services do that. */
  #overviewEvents(overview: Overview, named: NamedSeat): WlKeyboardEvents {
    const { context } = this;
    const post = (event: KeyboardEvent): void => this.#tell(overview, event);
    return {
      keymap: (_format, fd, size) => post({ kind: "keymap", fd, size }),
      repeatInfo: (rate, delay) => post({ kind: "repeat", rate, delay }),
      modifiers: (_serial, depressed, latched, locked, layout) =>
        post({ kind: "modifiers", depressed, latched, locked, layout }),
      key: (_serial, _time, code, state) =>
        post({ kind: "key", code, isDown: state !== WlKeyboardKeyState.released }),
      // Whatever has taken the keys, such as an X11 menu, must not get them unseen.
      leave: () =>
        this.#whileOpen(overview, () => {
          if (named.hasKeyboard) stopPicking(context.desktop);
        }),
    };
  }
}
