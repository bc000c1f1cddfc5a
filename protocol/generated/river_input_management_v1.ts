// Generated from the river_input_management_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlOutput } from "./wayland.ts";

export const RiverInputManagerV1Error = { invalid_destroy: 0 } as const;
export type RiverInputManagerV1Error =
  (typeof RiverInputManagerV1Error)[keyof typeof RiverInputManagerV1Error];

export interface RiverInputManagerV1Events {
  finished?(): void;
  inputDevice?(id: RiverInputDeviceV1): void;
}

export class RiverInputManagerV1 extends WaylandProxy<RiverInputManagerV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_input_manager_v1",
    version: 2,
    requests: [
      { name: "stop", signature: "" },
      { name: "destroy", signature: "", destructor: true },
      { name: "create_seat", signature: "s" },
      { name: "destroy_seat", signature: "s" },
    ],
    events: [{ name: "finished", signature: "" }, {
      name: "input_device",
      signature: "n",
      types: () => [RiverInputDeviceV1],
    }],
    errors: RiverInputManagerV1Error,
  };

  stop(): void {
    if (!this.ready(0, 1)) return;
    this.send(0);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }

  createSeat(name: string): void {
    if (!this.ready(2, 1)) return;
    put.string(0, name);
    this.send(2);
  }

  destroySeat(name: string): void {
    if (!this.ready(3, 1)) return;
    put.string(0, name);
    this.send(3);
  }
}

export const RiverInputDeviceV1Error = {
  invalid_repeat_info: 0,
  invalid_scroll_factor: 1,
  invalid_map_to_rectangle: 2,
} as const;
export type RiverInputDeviceV1Error =
  (typeof RiverInputDeviceV1Error)[keyof typeof RiverInputDeviceV1Error];

export const RiverInputDeviceV1Type = { keyboard: 0, pointer: 1, touch: 2, tablet: 3 } as const;
export type RiverInputDeviceV1Type =
  (typeof RiverInputDeviceV1Type)[keyof typeof RiverInputDeviceV1Type];

export interface RiverInputDeviceV1Events {
  removed?(): void;
  type?(type: RiverInputDeviceV1Type): void;
  name?(name: string): void;
  /** Since version 2. */
  done?(): void;
}

export class RiverInputDeviceV1 extends WaylandProxy<RiverInputDeviceV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_input_device_v1",
    version: 2,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "assign_to_seat", signature: "s" },
      { name: "set_repeat_info", signature: "ii" },
      { name: "set_scroll_factor", signature: "f" },
      { name: "map_to_output", signature: "?o", types: () => [WlOutput] },
      { name: "map_to_rectangle", signature: "iiii" },
    ],
    events: [{ name: "removed", signature: "" }, { name: "type", signature: "u" }, {
      name: "name",
      signature: "s",
    }, { name: "done", signature: "", since: 2 }],
    errors: RiverInputDeviceV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  assignToSeat(name: string): void {
    if (!this.ready(1, 1)) return;
    put.string(0, name);
    this.send(1);
  }

  setRepeatInfo(rate: number, delay: number): void {
    if (!this.ready(2, 1)) return;
    put.int(0, rate);
    put.int(1, delay);
    this.send(2);
  }

  setScrollFactor(factor: number): void {
    if (!this.ready(3, 1)) return;
    put.fixed(0, factor);
    this.send(3);
  }

  mapToOutput(output: WlOutput | null): void {
    if (!this.ready(4, 1)) return;
    put.object(0, output);
    this.send(4);
  }

  mapToRectangle(x: number, y: number, width: number, height: number): void {
    if (!this.ready(5, 1)) return;
    put.int(0, x);
    put.int(1, y);
    put.int(2, width);
    put.int(3, height);
    this.send(5);
  }
}
