// Generated from the viewporter protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlSurface } from "./wayland.ts";

export const WpViewporterError = { viewport_exists: 0 } as const;
export type WpViewporterError = (typeof WpViewporterError)[keyof typeof WpViewporterError];

export class WpViewporter extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wp_viewporter",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "get_viewport",
      signature: "no",
      types: () => [WpViewport, WlSurface],
    }],
    events: [],
    errors: WpViewporterError,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  getViewport(surface: WlSurface): WpViewport {
    this.requireReady(1, 1);
    put.object(1, surface);
    return this.construct(1, WpViewport, this.version);
  }
}

export const WpViewportError = {
  bad_value: 0,
  bad_size: 1,
  out_of_buffer: 2,
  no_surface: 3,
} as const;
export type WpViewportError = (typeof WpViewportError)[keyof typeof WpViewportError];

export class WpViewport extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wp_viewport",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "set_source",
      signature: "ffff",
    }, { name: "set_destination", signature: "ii" }],
    events: [],
    errors: WpViewportError,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setSource(x: number, y: number, width: number, height: number): void {
    if (!this.ready(1, 1)) return;
    put.fixed(0, x);
    put.fixed(1, y);
    put.fixed(2, width);
    put.fixed(3, height);
    this.send(1);
  }

  setDestination(width: number, height: number): void {
    if (!this.ready(2, 1)) return;
    put.int(0, width);
    put.int(1, height);
    this.send(2);
  }
}
