// Generated from the river_layer_shell_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { RiverOutputV1, RiverSeatV1 } from "./river_window_management_v1.ts";

export const RiverLayerShellV1Error = { object_already_created: 0 } as const;
export type RiverLayerShellV1Error =
  (typeof RiverLayerShellV1Error)[keyof typeof RiverLayerShellV1Error];

export class RiverLayerShellV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "river_layer_shell_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "get_output",
      signature: "no",
      types: () => [RiverLayerShellOutputV1, RiverOutputV1],
    }, { name: "get_seat", signature: "no", types: () => [RiverLayerShellSeatV1, RiverSeatV1] }],
    events: [],
    errors: RiverLayerShellV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  getOutput(output: RiverOutputV1): RiverLayerShellOutputV1 {
    this.requireReady(1, 1);
    put.object(1, output);
    return this.construct(1, RiverLayerShellOutputV1, this.version);
  }

  getSeat(seat: RiverSeatV1): RiverLayerShellSeatV1 {
    this.requireReady(2, 1);
    put.object(1, seat);
    return this.construct(2, RiverLayerShellSeatV1, this.version);
  }
}

export interface RiverLayerShellOutputV1Events {
  nonExclusiveArea?(x: number, y: number, width: number, height: number): void;
}

export class RiverLayerShellOutputV1 extends WaylandProxy<RiverLayerShellOutputV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_layer_shell_output_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "set_default",
      signature: "",
    }],
    events: [{ name: "non_exclusive_area", signature: "iiii" }],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setDefault(): void {
    if (!this.ready(1, 1)) return;
    this.send(1);
  }
}

export interface RiverLayerShellSeatV1Events {
  focusExclusive?(): void;
  focusNonExclusive?(): void;
  focusNone?(): void;
}

export class RiverLayerShellSeatV1 extends WaylandProxy<RiverLayerShellSeatV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_layer_shell_seat_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }],
    events: [{ name: "focus_exclusive", signature: "" }, {
      name: "focus_non_exclusive",
      signature: "",
    }, { name: "focus_none", signature: "" }],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }
}
