// Generated from the fractional_scale_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlSurface } from "./wayland.ts";

export const WpFractionalScaleManagerV1Error = { fractional_scale_exists: 0 } as const;
export type WpFractionalScaleManagerV1Error =
  (typeof WpFractionalScaleManagerV1Error)[keyof typeof WpFractionalScaleManagerV1Error];

export class WpFractionalScaleManagerV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wp_fractional_scale_manager_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "get_fractional_scale",
      signature: "no",
      types: () => [WpFractionalScaleV1, WlSurface],
    }],
    events: [],
    errors: WpFractionalScaleManagerV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  getFractionalScale(surface: WlSurface): WpFractionalScaleV1 {
    this.requireReady(1, 1);
    put.object(1, surface);
    return this.construct(1, WpFractionalScaleV1, this.version);
  }
}

export interface WpFractionalScaleV1Events {
  preferredScale?(scale: number): void;
}

export class WpFractionalScaleV1 extends WaylandProxy<WpFractionalScaleV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "wp_fractional_scale_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }],
    events: [{ name: "preferred_scale", signature: "u" }],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }
}
