import { UserError } from "../../wm/language/user_error.ts";
import { parseNumber, quote } from "../../wm/language/values.ts";
import type { Seat, Window } from "../../wm/model/desktop.ts";
import type { Effect } from "../../wm/model/effects.ts";
import type { ActiveLayout } from "../../wm/model/snapshot.ts";
import type { KeymapLayout } from "../keymap.ts";
import type { Device } from "./device_list.ts";

export interface SeatKeyboard {
  device: Device;
  layouts: KeymapLayout[];
}

/** Switches the layouts of a seat's keyboards together, on request or with the focus. */
export class LayoutSwitcher {
  #lastUsed: Device | null = null;
  #focus = new WeakMap<Seat, Window>();
  #ofWindow = new WeakMap<Window, number>();

  constructor(private keyboardsOf: (seat: Seat) => SeatKeyboard[]) {}

  noteChange(device: Device): void {
    this.#lastUsed = device;
  }

  /** The layout of the keyboard that changed last. Null for a seat without a keyboard. */
  active(seat: Seat): ActiveLayout | null {
    const keyboard = this.#leader(seat);
    if (!keyboard) return null;
    const { index, name } = keyboard.device.layout;
    const known = keyboard.layouts[index];
    const available = keyboard.layouts.map((each) => each.name);
    return { index, name: name ?? known?.name ?? "", code: known?.code ?? "", available };
  }

  switch({ seat, to }: Extract<Effect, { kind: "keyboard_layout" }>): void {
    const leader = this.#leader(seat);
    if (!leader) throw new UserError("this seat has no keyboard that river lists");
    if (typeof to === "number") {
      const count = Math.max(1, leader.layouts.length);
      return this.#setIndex(seat, (leader.device.layout.index + to + count) % count);
    }
    const keyboards = this.keyboardsOf(seat);
    const index = parseNumber(to);
    if (keyboards.some(({ layouts }) => index in layouts)) return this.#setIndex(seat, index);
    const isIt = ({ name, code }: KeymapLayout): boolean =>
      [name, code].some((each) => each.toLowerCase() === to.toLowerCase());
    const all = keyboards.flatMap(({ layouts }) => layouts);
    if (!all.some(isIt)) {
      const names = all.flatMap(({ name, code }) => [name, code]);
      throw new UserError(`no keyboard has the layout ${quote(to)}`, to, names);
    }
    for (const { device, layouts } of keyboards) {
      const found = layouts.find(isIt);
      if (!found) continue;
      device.keyboard?.setLayoutByName(found.name);
      device.layout = { index: layouts.indexOf(found), name: found.name };
    }
  }

  /** Gives the focused window the layout that it had; a new one gets the first. */
  followFocus(seat: Seat): void {
    const [before, now] = [this.#focus.get(seat), seat.focus];
    if (!now || now === before) return;
    this.#focus.set(seat, now);
    const index = this.active(seat)?.index;
    if (index === undefined || !before) return;
    this.#ofWindow.set(before, index);
    const wanted = this.#ofWindow.get(now) ?? 0;
    if (wanted !== index) this.#setIndex(seat, wanted);
  }

  #leader(seat: Seat): SeatKeyboard | undefined {
    // Power buttons and the like are keyboards too, but one with several layouts is a real one.
    const keyboards = this.keyboardsOf(seat);
    const switchable = keyboards.filter(({ layouts }) => layouts.length > 1);
    return switchable.find(({ device }) => device === this.#lastUsed) ?? switchable[0] ??
      keyboards[0];
  }

  #setIndex(seat: Seat, index: number): void {
    for (const { device, layouts } of this.keyboardsOf(seat)) {
      if (!(index in layouts)) continue;
      device.keyboard?.setLayoutByIndex(index);
      // The next switch may come before river's confirmation.
      device.layout = { index, name: layouts[index]!.name };
    }
  }
}
