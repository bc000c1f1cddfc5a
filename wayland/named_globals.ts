import { WlOutput, WlOutputMode, WlSeat, WlSeatCapability } from "../protocol/generated/wayland.ts";
import type { Registry } from "./registry.ts";

export interface NamedOutput {
  proxy: WlOutput;
  name: string;
  description: string;
  /** In the screen's own pixels, before any turning. */
  mode: { width: number; height: number };
  /** The scale, rounded up. */
  wholeScale: number;
}

export interface NamedSeat {
  proxy: WlSeat;
  name: string;
  /** Asking for the pointer of a seat that has never had one is a protocol error. */
  hasPointer: boolean;
  hasTouch: boolean;
  hasKeyboard: boolean;
  /** Called when `hasKeyboard` changes. */
  onKeyboard: (() => void) | null;
}

/** Every `wl_output` and `wl_seat` that has told its name, by registry name. */
export class NamedGlobals {
  readonly outputs = new Map<number, NamedOutput>();
  readonly seats = new Map<number, NamedSeat>();
  #listeners: (() => void)[] = [];

  constructor(registry: Registry) {
    registry.bindEach(WlOutput, (proxy, id) => {
      const output = {
        proxy,
        name: `output-${id}`,
        description: "",
        mode: { width: 0, height: 0 },
        wholeScale: 1,
      };
      proxy.listen({
        name: (name) => output.name = name,
        description: (description) => output.description = description,
        mode: (flags, width, height) => {
          if (flags & WlOutputMode.current) output.mode = { width, height };
        },
        scale: (factor) => output.wholeScale = factor,
        done: () => {
          this.outputs.set(id, output);
          this.#tell();
        },
      });
      return () => this.#remove(this.outputs, id, proxy, proxy.version >= 3);
    });
    registry.bindEach(WlSeat, (proxy, id) => {
      const seat: NamedSeat = {
        proxy,
        name: "",
        hasPointer: false,
        hasTouch: false,
        hasKeyboard: false,
        onKeyboard: null,
      };
      proxy.listen({
        name: (name) => this.#add(this.seats, id, Object.assign(seat, { name })),
        capabilities: (all) => {
          const { hasKeyboard, hasPointer, hasTouch } = seat;
          seat.hasKeyboard = (all & WlSeatCapability.keyboard) !== 0;
          seat.hasPointer ||= (all & WlSeatCapability.pointer) !== 0;
          seat.hasTouch = (all & WlSeatCapability.touch) !== 0;
          if (seat.hasKeyboard !== hasKeyboard) seat.onKeyboard?.();
          const isNews = seat.hasPointer !== hasPointer || seat.hasTouch !== hasTouch;
          if (isNews && this.seats.has(id)) this.#tell();
        },
      });
      return () => this.#remove(this.seats, id, proxy, proxy.version >= 5);
    });
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  #add<T>(map: Map<number, T>, id: number, value: T): void {
    if (map.has(id)) return;
    map.set(id, value);
    this.#tell();
  }

  #tell(): void {
    for (const listener of this.#listeners) listener();
  }

  #remove(
    map: Map<number, unknown>,
    id: number,
    proxy: WlOutput | WlSeat,
    canRelease: boolean,
  ): void {
    map.delete(id);
    if (canRelease) proxy.release();
    else proxy.forget();
    this.#tell();
  }
}
