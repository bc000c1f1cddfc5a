// Generated from the wlr_output_power_management_unstable_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlOutput } from "./wayland.ts";

export class ZwlrOutputPowerManagerV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "zwlr_output_power_manager_v1",
    version: 1,
    requests: [{
      name: "get_output_power",
      signature: "no",
      types: () => [ZwlrOutputPowerV1, WlOutput],
    }, { name: "destroy", signature: "", destructor: true }],
    events: [],
  };

  getOutputPower(output: WlOutput): ZwlrOutputPowerV1 {
    this.requireReady(0, 1);
    put.object(1, output);
    return this.construct(0, ZwlrOutputPowerV1, this.version);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }
}

export const ZwlrOutputPowerV1Mode = { off: 0, on: 1 } as const;
export type ZwlrOutputPowerV1Mode =
  (typeof ZwlrOutputPowerV1Mode)[keyof typeof ZwlrOutputPowerV1Mode];

export const ZwlrOutputPowerV1Error = { invalid_mode: 1 } as const;
export type ZwlrOutputPowerV1Error =
  (typeof ZwlrOutputPowerV1Error)[keyof typeof ZwlrOutputPowerV1Error];

export interface ZwlrOutputPowerV1Events {
  mode?(mode: ZwlrOutputPowerV1Mode): void;
  failed?(): void;
}

export class ZwlrOutputPowerV1 extends WaylandProxy<ZwlrOutputPowerV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwlr_output_power_v1",
    version: 1,
    requests: [{ name: "set_mode", signature: "u" }, {
      name: "destroy",
      signature: "",
      destructor: true,
    }],
    events: [{ name: "mode", signature: "u" }, { name: "failed", signature: "" }],
    errors: ZwlrOutputPowerV1Error,
  };

  setMode(mode: ZwlrOutputPowerV1Mode): void {
    if (!this.ready(0, 1)) return;
    put.uint(0, mode);
    this.send(0);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }
}
