import { UserError } from "../../wm/language/user_error.ts";
import { parseNumber, quote } from "../../wm/language/values.ts";
import type { ActiveLayout } from "../../wm/snapshot/snapshot.ts";
import type { Effect } from "../../wm/state/effects.ts";
import type { Seat } from "../../wm/state/seat.ts";
import type { Window } from "../../wm/state/window.ts";
import type { KeymapLayout } from "../keymap.ts";
import type { Keyboard, Keyboards } from "./keyboards.ts";
import type { SavedInputs } from "./saved.ts";

/** Switches the layouts of a seat's keyboards together, on request or with the focus. */
export class LayoutSwitcher {
  #lastUsed: Keyboard | null = null;
  #focus = new WeakMap<Seat, Window>();
  /** By identifier, for the windows that are not in the first layout. */
  #ofWindow: Map<string, number>;

  constructor(private keyboards: Keyboards, saved: SavedInputs, private onChange: () => void) {
    this.#ofWindow = new Map(saved.windowLayouts);
  }

  get windowLayouts(): SavedInputs["windowLayouts"] {
    return [...this.#ofWindow];
  }

  noteChange(keyboard: Keyboard): void {
    this.#lastUsed = keyboard;
  }

  /** The layout of the keyboard that changed last. Null for a seat without a keyboard. */
  active(seat: Seat): ActiveLayout | null {
    const keyboard = this.#leader(seat);
    if (!keyboard) return null;
    const { device, layouts, has: { layout: index = 0 } } = keyboard;
    const reported = device.reported.layout === index ? device.layoutName : null;
    const known = layouts[index];
    const available = layouts.map((each) => each.name);
    return { index, name: reported ?? known?.name ?? "", code: known?.code ?? "", available };
  }

  switch({ seat, to }: Extract<Effect, { kind: "keyboard_layout" }>): void {
    const leader = this.#leader(seat);
    if (!leader) throw new UserError("this seat has no keyboard that river lists");
    if (typeof to === "number") {
      const count = Math.max(1, leader.layouts.length);
      const next = ((leader.has.layout ?? 0) + to + count) % count;
      return this.#choose(seat, () => next);
    }
    const keyboards = this.keyboards.of(seat.name);
    const index = parseNumber(to);
    if (keyboards.some(({ layouts }) => index in layouts)) return this.#choose(seat, () => index);
    const isIt = ({ name, code }: KeymapLayout): boolean =>
      [name, code].some((each) => each.toLowerCase() === to.toLowerCase());
    const all = keyboards.flatMap(({ layouts }) => layouts);
    if (!all.some(isIt)) {
      const names = all.flatMap(({ name, code }) => [name, code]);
      throw new UserError(`no keyboard has the layout ${quote(to)}`, to, names);
    }
    this.#choose(seat, (layouts) => layouts.findIndex(isIt));
  }

  /** Gives the focused window the layout that it had; a new one gets the first. */
  followFocus(seat: Seat, windows: readonly Window[]): void {
    const [before, now] = [this.#focus.get(seat), seat.focus];
    if (!now || now === before) return;
    this.#focus.set(seat, now);
    const index = this.active(seat)?.index;
    if (index === undefined || !before) return;
    this.#ofWindow.set(before.identifier, index);
    for (const [identifier, layout] of this.#ofWindow) {
      const isOpen = layout > 0 && windows.some((each) => each.identifier === identifier);
      if (!isOpen) this.#ofWindow.delete(identifier);
    }
    const wanted = this.#ofWindow.get(now.identifier) ?? 0;
    if (wanted !== index) this.#choose(seat, () => wanted);
    else if (index > 0) this.onChange();
  }

  #leader(seat: Seat): Keyboard | undefined {
    // Power buttons and the like are keyboards too, but one with several layouts is a real one.
    const keyboards = this.keyboards.of(seat.name);
    const switchable = keyboards.filter(({ layouts }) => layouts.length > 1);
    return switchable.find((each) => each === this.#lastUsed) ?? switchable[0] ?? keyboards[0];
  }

  #choose(seat: Seat, indexIn: (layouts: KeymapLayout[]) => number): void {
    for (const keyboard of this.keyboards.of(seat.name)) {
      const index = indexIn(keyboard.layouts);
      if (index in keyboard.layouts) this.keyboards.chooseLayout(keyboard, index);
    }
    this.keyboards.restore();
    this.onChange();
  }
}
