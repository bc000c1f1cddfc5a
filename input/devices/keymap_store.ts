import {
  type RiverXkbConfigV1,
  RiverXkbConfigV1KeymapFormat,
  type RiverXkbKeymapV1,
} from "../../protocol/generated/river_xkb_config_v1.ts";
import { SharedMemory } from "../../system/native/shared_memory.ts";
import type { WantedKeymap } from "./device_setup.ts";

/** The keymaps that river has been handed, by their text. Only an accepted one may be used. */
export class KeymapStore {
  #entries = new Map<string, { proxy: RiverXkbKeymapV1; state: WantedKeymap }>();

  constructor(
    private global: RiverXkbConfigV1,
    private onAnswer: () => void,
    private warn: (message: string) => void,
  ) {}

  /** Hands the keymap to river if that has not been done. */
  get(text: string): WantedKeymap {
    const known = this.#entries.get(text);
    if (known) return known.state;
    const memory = SharedMemory.withText(text);
    const proxy = this.global.createKeymap(memory.fd, RiverXkbConfigV1KeymapFormat.text_v1);
    // libwayland has its own copy of the descriptor by now.
    memory.close();
    const answer = (state: WantedKeymap): void => {
      this.#entries.set(text, { proxy, state });
      this.onAnswer();
    };
    proxy.listen({
      success: () => answer(proxy),
      failure: (reason) => {
        this.warn(`river refused a keymap, so the former one stays: ${reason}`);
        answer("keep");
      },
    });
    this.#entries.set(text, { proxy, state: "pending" });
    return "pending";
  }

  keepOnly(texts: string[]): void {
    for (const [text, { proxy }] of this.#entries) {
      if (texts.includes(text)) continue;
      proxy.destroy();
      this.#entries.delete(text);
    }
  }
}
