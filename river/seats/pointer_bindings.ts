import type { PointerBinding } from "../../input/keys.ts";
import type {
  RiverPointerBindingV1,
  RiverSeatV1,
} from "../../protocol/generated/river_window_management_v1.ts";

/** One seat's pointer bindings, as river knows them. */
export class PointerBindings {
  #bindings: PointerBinding[] = [];
  #proxies: RiverPointerBindingV1[] = [];
  #areEnabled = false;

  constructor(private seat: RiverSeatV1, private onPress: (binding: PointerBinding) => void) {}

  /** Only for a manage sequence. */
  sync(bindings: PointerBinding[], enabled: boolean): void {
    if (
      bindings !== this.#bindings && JSON.stringify(bindings) !== JSON.stringify(this.#bindings)
    ) {
      this.destroy();
      // River takes the earliest match, and the config the latest.
      this.#proxies = bindings.toReversed().flatMap((binding) =>
        typeof binding.button === "string"
          ? []
          : this.seat.getPointerBinding(binding.button, binding.modifiers)
            .listen({ pressed: () => this.onPress(binding) })
      );
      this.#areEnabled = false;
    }
    this.#bindings = bindings;
    if (enabled === this.#areEnabled) return;
    this.#areEnabled = enabled;
    for (const proxy of this.#proxies) {
      if (enabled) proxy.enable();
      else proxy.disable();
    }
  }

  destroy(): void {
    for (const proxy of this.#proxies) proxy.destroy();
  }
}
