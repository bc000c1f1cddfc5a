import type { InputBlock } from "../settings.ts";
import { complaint, type DeviceSetup } from "./device_setup.ts";

/** Whether the block is about certain devices, so that an option which they lack is a mistake. */
export function isNaming({ name }: InputBlock): boolean {
  return name !== null && /[^*]/.test(name);
}

/**
 * Finds the options that do nothing for any device that their block names. One piece of hardware
 * can be several devices, of which one takes the option. Each is told of once.
 */
export class UnsupportedOptions {
  #told = new Set<string>();

  constructor(private warn: (message: string) => void) {}

  forget(): void {
    this.#told.clear();
  }

  review(blocks: InputBlock[], setups: DeviceSetup[]): void {
    for (const [index, block] of blocks.entries()) {
      const matching = isNaming(block) ? setups.filter(({ device }) => device.matches(block)) : [];
      for (const [option, wish] of Object.entries(block.options)) {
        if (!matching.every((setup) => setup.lacks(option, wish.value))) continue;
        for (const { device: { name } } of matching) {
          const id = `${index} ${option} ${name}`;
          if (!this.#told.has(id)) this.warn(complaint(name, "does not support", option, wish));
          this.#told.add(id);
        }
      }
    }
  }
}
