import { MODIFIER } from "../../input/keys.ts";
import type { RiverXkbBindingsSeatV1 } from "../../protocol/generated/river_xkb_bindings_v1.ts";

const BITS: number[] = Object.values(MODIFIER);
const ALL = BITS.reduce((all, bit) => all | bit);

/**
 * Knows which modifiers a seat holds, as far as that matters. Each change of a watched modifier costs
 * a sequence, so Shift is not watched for the sake of Super+Shift until Super is down.
 */
export class ModifierWatch {
  /** A modifier that is not watched counts as up, as does one that was down before cress started. */
  held = 0;
  #sent = 0;

  constructor(private proxy: RiverXkbBindingsSeatV1) {}

  /** False before river 0.4.5. */
  get isPossible(): boolean {
    return this.proxy.version >= 3;
  }

  hear(modifiers: number): void {
    this.held = modifiers & ALL;
  }

  /** Watches for exactly each of `combinations`, and for any change in `others`. Only for a manage sequence. */
  sync(combinations: readonly number[], others: number): void {
    const firsts = combinations.reduce((all, each) => all | BITS.find((bit) => each & bit)!, 0);
    const wanted = this.held & firsts ? ALL : firsts | others;
    this.held &= wanted;
    if (wanted !== this.#sent && this.isPossible) this.proxy.modifiersWatch(this.#sent = wanted);
  }
}
