import { WlPointerButtonState as State } from "../../protocol/generated/wayland.ts";
import {
  ZwlrVirtualPointerManagerV1,
  type ZwlrVirtualPointerV1,
} from "../../protocol/generated/wlr_virtual_pointer_unstable_v1.ts";
import type { Registry } from "../../wayland/registry.ts";

/**
 * Gives the window below a press that the gesture surface took. River keeps the pointer on a pressed
 * surface, so a virtual pointer lets the button go and presses it again, once that surface is hidden.
 * River counts buttons by seat, so the user's own release then ends the new press.
 */
export class ClickRelay {
  #pointer: ZwlrVirtualPointerV1 | null = null;
  /** The presses whose release the gesture surface has yet to hear, with their times. */
  #pressed = new Map<number, number>();
  #due: [button: number, state: State, time: number][] = [];

  constructor(private registry: Registry) {}

  /** A button went down or up on the gesture surface. */
  hear(button: number, state: State, time: number): void {
    if (state === State.pressed) {
      // No real release is earlier than its press, which tells the virtual one apart.
      this.#due.push([button, State.released, time - 1 >>> 0], [button, state, time]);
      this.#pressed.set(button, time);
      return;
    }
    const pressedAt = this.#pressed.get(button);
    this.#pressed.delete(button);
    // The user let go before the new press, which nothing would end now.
    if (pressedAt !== undefined && time !== pressedAt - 1 >>> 0) {
      this.#due.push([button, state, time]);
    }
  }

  /** Call only while the gesture surface is hidden. */
  send(): void {
    if (this.#due.length === 0) return;
    this.#pointer ??= this.registry.bind(ZwlrVirtualPointerManagerV1)?.createVirtualPointer(null) ??
      null;
    for (const [button, state, time] of this.#due.splice(0)) {
      this.#pointer?.button(time, button, state);
      this.#pointer?.frame();
    }
  }

  destroy(): void {
    this.#pointer?.destroy();
  }
}
