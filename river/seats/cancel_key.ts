import { MODIFIER } from "../../input/keys.ts";
import { RiverSeatV1 } from "../../protocol/generated/river_window_management_v1.ts";
import {
  RiverXkbBindingsV1,
  RiverXkbBindingV1,
} from "../../protocol/generated/river_xkb_bindings_v1.ts";

const ESCAPE = 0xff1b;

/** Escape, for as long as a drag lasts, with whatever modifiers began that. */
export class CancelKey {
  #proxies: RiverXkbBindingV1[];

  /** Call before the user's keys are bound: river takes the earliest match. */
  constructor(global: RiverXkbBindingsV1, seat: RiverSeatV1, pressed: () => void) {
    const { Super, Ctrl, Alt, Shift } = MODIFIER;
    this.#proxies = [Super, Ctrl, Alt, Shift]
      .reduce((masks, bit) => masks.flatMap((mask) => [mask, mask | bit]), [0])
      .map((mask) => global.getXkbBinding(seat, ESCAPE, mask).listen({ pressed }));
  }

  /** Only for a manage sequence. */
  setEnabled(isEnabled: boolean): void {
    for (const proxy of this.#proxies) proxy[isEnabled ? "enable" : "disable"]();
  }

  destroy(): void {
    for (const proxy of this.#proxies) proxy.destroy();
  }
}
